import { curveThrough, valueOn } from '../../../core/math/curve.ts';
import { HEAT_RELEASE, type Curves } from '../../../document/curves.ts';
import type { WarehouseScenarioResult } from '../result.ts';
import { CELL_WORDING } from './trace.ts';

export function timelineCurves({ id, course, targets }: WarehouseScenarioResult): Curves[] {
  if (!course) return [];
  const series = course.cells.flatMap(({ id: owner, power, radiatedPower, flameHeight, emissivePower }) => [
    { name: HEAT_RELEASE, owner, unit: 'kW', values: power },
    { name: CELL_WORDING.label('radiatedPower'), owner, unit: 'kW', values: radiatedPower },
    { name: CELL_WORDING.label('flameHeight'), owner, unit: 'm', values: flameHeight },
    { name: CELL_WORDING.label('emissivePower'), owner, unit: 'kW/m²', values: emissivePower },
  ]);
  // Each target has its own worst ignition, and so its own times.
  const time = [...new Set(targets.flatMap(({ history }) => history?.time ?? []))].sort((a, b) => a - b);
  const fluxes = targets.flatMap(({ id: owner, history }) => {
    const curve = history ? curveThrough(history.time, history.flux) : 0;
    return { name: { en: 'Flux', fr: 'Flux' }, owner, unit: 'kW/m²', values: time.map((at) => valueOn(curve, at)) };
  });
  return [
    { name: id, time: course.time, series },
    ...(fluxes.length > 0 ? [{ name: `${id}-flux`, time, series: fluxes }] : []),
  ];
}
