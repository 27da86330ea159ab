import type { Fault, Path } from '../../core/problems.ts';
import { KeyChecks } from '../../core/schema/key-checks.ts';
import { valueAt } from '../../core/schema/navigation.ts';

/** Keys of a fire that say the same thing in two ways. */
const RIVALS = [
  ['footprint', 'spill'],
  ['mass', 'volume'],
  ['spill.volume', 'mass'],
  ['spill.volume', 'volume'],
  ['spill.volume', 'spill.rate'],
  ['spill.rate', 'spill.depth'],
  ['spill.rate', 'power'],
  ['burningRate', 'power'],
  ['flameLength', 'flameHeight'],
  ['storageHeight', 'ridgeHeight'],
];

export function steadyFireFaults(data: unknown, path: Path): Fault[] {
  const keys = new KeyChecks(data, path);
  for (const pair of RIVALS) keys.atMostOneOf(...pair);
  if (keys.has('flameCap')) keys.atLeastOneOf(['storageHeight', 'ridgeHeight']);
  if (Array.isArray(valueAt(data, [...path, 'zones']))) keys.atMostOneOf('zones', 'emissivePower');
  return [...keys.faults, ...new KeyChecks(data, [...path, 'spill']).atLeastOneOf(['volume', 'rate']).faults];
}

export function poolFaults(data: unknown, path: Path): Fault[] {
  return [...steadyFireFaults(data, path), ...new KeyChecks(data, path).atLeastOneOf(['footprint', 'spill']).faults];
}
