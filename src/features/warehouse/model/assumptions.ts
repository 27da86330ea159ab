import type { Sourced } from '../../../core/trace/recorder.ts';
import { SOURCES } from '../../../physics/sources.ts';
import type { CellRecorder } from './recorder.ts';

interface Assumption extends Sourced {
  readonly unit: string;
  /** What the report tries in its place. */
  readonly lower: (value: number) => number;
  readonly higher: (value: number) => number;
}

const within = (ratio: number, most = Infinity): Pick<Assumption, 'lower' | 'higher'> => ({
  lower: (value) => value / ratio,
  higher: (value) => Math.min(most, value * ratio),
});

/** None is confirmed for a warehouse. A source is that of the value for another kind of fire; see docs/warehouses.md. */
export const ASSUMPTIONS = {
  spreadSpeed: { value: 0.03, unit: 'm/s', ...within(2) },
  climbSpeed: { value: 0.1, unit: 'm/s', ...within(2) },
  powerFactor: { value: 1, unit: '', ...within(1.5) },
  powerDensity: { value: 1500, unit: 'kW/m²', ...within(1.5) },
  airPower: { value: 1400, unit: 'kW/m^2.5', source: 'EN 1991-1-2', ...within(2) },
  roofingShare: { value: 1, unit: '', ...within(1.25, 1) },
  flameCap: { value: 2.5, unit: '', lower: (value) => Math.max(1, value - 1), higher: (value) => value + 1 },
  radiativeFraction: { value: 0.3, unit: '', ...within(1.5, 1) },
  luminousPower: { value: 140, unit: 'kW/m²', source: SOURCES.mudanCroce, ...within(1.25) },
  smokeCover: {
    value: 0.8,
    unit: '',
    source: SOURCES.yellowBook,
    lower: (value) => Math.max(0, value - 0.1),
    higher: (value) => Math.min(1, value + 0.1),
  },
} as const satisfies Record<string, Assumption>;

export type AssumptionName = keyof typeof ASSUMPTIONS;
export type Assumptions = Readonly<Record<AssumptionName, number>>;
export const ASSUMPTION_NAMES = Object.keys(ASSUMPTIONS) as AssumptionName[];

/** Those that shape the flames, and leave the burning as it is. */
export const OF_FLAMES: readonly AssumptionName[] = ['flameCap', 'radiativeFraction', 'luminousPower', 'smokeCover'];

/** How fast the stock burns under each kind of fallen roof, as a share of its pace in the open. */
export const ROOFING_SHARES = { light: 1, steel: 0.8, concrete: 0.5 } as const;
export type RoofType = keyof typeof ROOFING_SHARES;
export const DEFAULT_ROOF = { type: 'steel', vents: 0.02 } as const;

/** In s and m. */
export const DEFAULT_GRAIN = { timeStep: 60, parcelSize: 2 } as const;

/** What decides which constants a cell's fire reads. */
export interface Contents {
  readonly hasSolids: boolean;
  readonly hasLiquid: boolean;
  readonly roof?: { readonly rating: number };
}

/** A liquid has the flame of a pool and lights the whole cell at once; a roof of no rating never limits the air. */
export function assumptionsInUse({ hasSolids, hasLiquid, roof }: Contents): AssumptionName[] {
  return ASSUMPTION_NAMES.filter((name) => {
    if (name === 'airPower') return roof !== undefined && roof.rating > 0;
    if (name === 'roofingShare') return roof !== undefined && hasSolids;
    return name === 'spreadSpeed' ? !hasLiquid : hasSolids;
  });
}

/** Only those that are used are taken from the study, and traced. */
export function assumptionsOf(
  stated: Partial<Assumptions>,
  used: readonly AssumptionName[],
  roof: RoofType,
  recorder: CellRecorder,
): Assumptions {
  const entries = ASSUMPTION_NAMES.map((name) => {
    const { value, unit, source }: Assumption = ASSUMPTIONS[name];
    if (!used.includes(name)) return [name, value];
    const usual = name === 'roofingShare' ? ROOFING_SHARES[roof] : value;
    return [name, recorder.statedOr(name, unit, stated[name], { value: usual, source, isAssumption: true })];
  });
  return Object.fromEntries(entries) as Assumptions;
}
