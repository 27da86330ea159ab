import { sumOf } from '../../core/math/lists.ts';
import { measure } from '../../core/text/numbers.ts';
import type { TraceEntry } from '../../core/trace/entry.ts';
import { IndoorRecorder } from '../indoors/recorder.ts';
import { difisek } from '../sources.ts';
import { tabulatedFactor, type StatedFactors } from './factors.ts';
import { itemOf, type InventoryItem, type StatedItem } from './inventory.ts';
import { MEASURES, toggled, type MeasureName } from './measures.ts';
import { DEFAULT_FRACTILE, gumbelRatio, OCCUPANCIES, type Occupancy } from './occupancies.ts';
import { reliabilityRoute, type EventTree, type StatedReliability } from './reliability.ts';

export const ROUTES = ['factors', 'reliability'] as const;
export type LoadRoute = (typeof ROUTES)[number];
/** m: DIFISEK, 4.1. */
export const COMBUSTION_FACTOR = 0.8;

/** It has a design load, a characteristic load, an inventory or an occupancy; the first of these counts. */
export interface StatedLoad extends StatedFactors {
  readonly design?: number;
  readonly characteristic?: number;
  readonly inventory?: readonly StatedItem[];
  readonly occupancy?: keyof typeof OCCUPANCIES;
  readonly fractile?: number;
  readonly combustionFactor?: number;
  readonly route?: LoadRoute;
  readonly measures?: readonly MeasureName[];
  readonly reliability?: StatedReliability;
}

/** Loads are in MJ/m² of floor. */
export interface FireLoad {
  readonly design: number;
  /** The one that gives the design load; null if that is stated. */
  readonly route: LoadRoute | null;
  readonly inventory: readonly InventoryItem[];
  /** Up to the load that the factors multiply. */
  readonly trace: readonly TraceEntry[];
  /** The reliability route is there if the activity or p1 is known. */
  readonly routes: readonly {
    readonly route: LoadRoute;
    readonly factor: number;
    readonly design: number;
    readonly trace: readonly TraceEntry[];
  }[];
  readonly eventTree: EventTree | null;
  /** For each active measure, the design load by each route if it were taken away, or added. */
  readonly measures: readonly {
    readonly measure: string;
    readonly isInPlace: boolean;
    readonly otherwise: readonly number[];
  }[];
}

/** The effects of the measures take ten times as long to compute as the load, so they are computed on demand. */
export interface DesignLoad extends Omit<FireLoad, 'measures'> {
  readonly measures: () => FireLoad['measures'];
}

export function occupancyOf(load: StatedLoad | undefined): Occupancy | undefined {
  return load?.occupancy && OCCUPANCIES[load.occupancy];
}

/** The inputs of the reliability route; undefined if they give neither an activity nor p1. */
export function reliabilityOf(load: StatedLoad): StatedReliability | undefined {
  const activity = load.reliability?.activity ?? occupancyOf(load)?.activity;
  return activity || load.reliability?.p1 ? { ...load.reliability, activity } : undefined;
}

/**
 * The design fire load density (DIFISEK, 4.1 and 5): qf,d = δ m qf,k, in MJ/m², for a floor area in m².
 * δ comes from `tabulatedFactor` or `reliabilityRoute`. `warnings` takes the warnings of the route in use.
 */
export function fireLoadOf(stated: StatedLoad, area: number, warnings: IndoorRecorder): DesignLoad {
  const recorder = new IndoorRecorder();
  recorder.derived('floorArea', 'm²', { value: area, formula: 'L W' });
  if (stated.design !== undefined) {
    const design = recorder.stated('designLoad', 'MJ/m²', stated.design);
    return {
      design,
      route: null,
      inventory: [],
      trace: recorder.trace,
      routes: [],
      eventTree: null,
      measures: () => [],
    };
  }
  const { load, inventory } = effectiveLoad(stated, area, recorder);
  const { measures = [], route: chosen = 'factors' } = stated;
  const reliability = reliabilityOf(stated);
  const available = ROUTES.filter((route) => route === 'factors' || reliability);
  const factorBy = (route: LoadRoute, names: readonly MeasureName[], steps: IndoorRecorder): number =>
    route === 'reliability' && reliability
      ? reliabilityRoute(reliability, names, area, steps).factor
      : tabulatedFactor(stated, names, area, steps);

  const routes = available.map((route) => {
    const steps = new IndoorRecorder();
    const factor = factorBy(route, measures, steps);
    const design = steps.derived('designLoad', 'MJ/m²', { value: factor * load, formula: 'δ qf' });
    if (route === chosen) warnings.remarks.push(...steps.remarks);
    return { route, factor, design, trace: steps.trace };
  });
  const outcome = reliability && reliabilityRoute(reliability, measures, area, new IndoorRecorder());
  if (chosen === 'reliability' && outcome && outcome.index < 0) warnOfLowIndex(outcome.index, warnings);
  return {
    design: routes[available.indexOf(chosen)].design,
    route: chosen,
    inventory,
    trace: recorder.trace,
    routes,
    eventTree: outcome?.tree ?? null,
    measures: () =>
      activeMeasures(measures).map((name) => ({
        measure: name,
        isInPlace: measures.includes(name),
        otherwise: available.map((route) => load * factorBy(route, toggled(measures, name), new IndoorRecorder())),
      })),
  };
}

/** Those in place, and those that could be added to lower the load. */
function activeMeasures(inPlace: readonly MeasureName[]): MeasureName[] {
  return (Object.keys(MEASURES) as MeasureName[]).filter((name) => {
    const { factor, needs } = MEASURES[name];
    return inPlace.includes(name) || (factor < 1 && (!needs || inPlace.includes(needs)));
  });
}

/** The fire load that can burn, in MJ/m²: m qf,k, or Σ ψ m Hu M / Af for an inventory (DIFISEK, eq. 4.1). */
function effectiveLoad(
  stated: StatedLoad,
  area: number,
  recorder: IndoorRecorder,
): { load: number; inventory: InventoryItem[] } {
  const source = difisek('4.1');
  if (stated.inventory) {
    const inventory = stated.inventory.map((item) => itemOf(item, stated.combustionFactor ?? COMBUSTION_FACTOR));
    const value = sumOf(inventory, ({ energy }) => energy) / area;
    return { load: recorder.derived('load', 'MJ/m²', { value, formula: 'Σ ψ m Hu M / Af', source }), inventory };
  }
  const characteristic =
    stated.characteristic === undefined
      ? statisticalLoad(stated, recorder)
      : recorder.stated('characteristicLoad', 'MJ/m²', stated.characteristic);
  const factor = recorder.statedOr('combustionFactor', '', stated.combustionFactor, {
    value: COMBUSTION_FACTOR,
    source,
  });
  return {
    load: recorder.derived('load', 'MJ/m²', { value: factor * characteristic, formula: 'm qf,k' }),
    inventory: [],
  };
}

/** The characteristic fire load of an occupancy, in MJ/m²: qf,k = qm G(p), from the mean of DIFISEK's table 4.2. */
function statisticalLoad(stated: StatedLoad, recorder: IndoorRecorder): number {
  const source = difisek('tab. 4.2');
  const { mean } = OCCUPANCIES[recorder.stated('occupancy', '', stated.occupancy as keyof typeof OCCUPANCIES)];
  recorder.record({ name: 'meanLoad', value: mean, unit: 'MJ/m²', origin: 'catalogue', source });
  const fractile = recorder.statedOr('fractile', '', stated.fractile, { value: DEFAULT_FRACTILE, source });
  const ratio = recorder.derived('gumbelRatio', '', {
    value: gumbelRatio(fractile),
    formula: '1 − 0.3 (√6 / π) [0.577 + ln(−ln p)]',
    source: difisek('5.7'),
  });
  return recorder.derived('characteristicLoad', 'MJ/m²', { value: mean * ratio, formula: 'qm G(p)' });
}

function warnOfLowIndex(index: number, recorder: IndoorRecorder): void {
  const { en, fr } = measure(index, '', 2);
  recorder.warn('low-reliability-index', 'fireLoad.route', {
    en: `With these measures a severe fire is so rare that β is ${en} (it is held at −3 or more), and the design load is under the median one. The steel then relies on the measures working: compare with "route: factors".`,
    fr: `Avec ces mesures, un feu sévère est si rare que β vaut ${fr} (il est borné à −3) et la charge de calcul est sous la charge médiane. L’acier dépend alors du bon fonctionnement des mesures : comparez avec « route: factors ».`,
  });
}
