import type { Fault, Path } from '../../core/problems.ts';
import { gotButExpected, KeyChecks } from '../../core/schema/key-checks.ts';
import { itemsOf, valueAt } from '../../core/schema/navigation.ts';
import { memberFaults } from '../members/index.ts';

/** Checks the keys of a cell that exclude or require each other. */
export function cellFaults(data: unknown, path: Path): Fault[] {
  const parts = [[...path, 'roof'], ...itemsOf(data, [...path, 'walls'])].flatMap((part) => {
    const frame = [...part, 'frame'];
    return [
      ...new KeyChecks(data, part).atLeastOneOf(['rating', 'frame']).atMostOneOf('rating', 'frame').faults,
      ...new KeyChecks(data, frame).atLeastOneOf(['utilisation', 'loads', 'criticalTemperature']).faults,
      ...memberFaults(data, frame, [...frame, 'duration']),
    ];
  });
  return [...parts, ...itemsOf(data, [...path, 'storage']).flatMap((storage) => storageFaults(data, storage))];
}

function storageFaults(data: unknown, path: Path): Fault[] {
  const keys = new KeyChecks(data, path);
  const at = (key: string): unknown => valueAt(data, [...path, key]);
  if (at('kind') === 'bulk') keys.atLeastOneOf(['density', 'mass']).atMostOneOf('density', 'mass');
  if (at('kind') === 'liquid') keys.atLeastOneOf(['mass', 'volume']).atMostOneOf('mass', 'volume');
  if (at('count') === 0 && !at('singles'))
    keys.faults.push(
      gotButExpected([...path, 'count'], { en: '0', fr: '0' }, { en: 'at least one rack', fr: 'au moins un rack' }),
    );
  const pallet = new KeyChecks(data, [...path, 'pallet'])
    .atLeastOneOf(['type', 'power', 'composition'])
    .atMostOneOf('type', 'power', 'composition');
  for (const [key, companion] of [
    ['power', 'duration'],
    ['composition', 'mass'],
  ]) {
    if (pallet.has(key)) pallet.atLeastOneOf([companion]);
    else for (const other of ['type', 'power', 'composition']) pallet.atMostOneOf(other, companion);
  }
  return [...keys.faults, ...pallet.faults];
}
