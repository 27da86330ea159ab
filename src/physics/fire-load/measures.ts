export interface FireMeasure {
  /** δn: DIFISEK, table 5.6. */
  readonly factor: number;
  /** What it multiplies p3 by: table 5.4. */
  readonly p3?: number;
  /** What it multiplies p4 by: table 5.5. */
  readonly p4?: number;
  /** Measures of one family exclude each other. */
  readonly family?: string;
  readonly needs?: 'sprinklers';
}

const TABLE = {
  sprinklers: { factor: 0.61, p4: 0.02 },
  'one-water-supply': { factor: 0.87, family: 'water', needs: 'sprinklers' },
  // Table 5.5 gives 0.01 to 0.005 for such sprinklers; this makes the higher of the two.
  'two-water-supplies': { factor: 0.7, p4: 0.5, family: 'water', needs: 'sprinklers' },
  'heat-detection': { factor: 0.87, p3: 0.25, family: 'detection' },
  'smoke-detection': { factor: 0.73, p3: 0.0625, family: 'detection' },
  'alarm-transmission': { factor: 0.87, p3: 0.25 },
  'works-brigade': { factor: 0.61, family: 'brigade' },
  'public-brigade': { factor: 0.78, family: 'brigade' },
  'protected-access': { factor: 0.9, family: 'access' },
  'no-safe-access': { factor: 1.5, family: 'access' },
  'no-fire-fighting-devices': { factor: 1.5 },
  'no-smoke-exhaust': { factor: 1.5 },
} as const;

export type MeasureName = keyof typeof TABLE;
export const MEASURES: Readonly<Record<MeasureName, FireMeasure>> = TABLE;

export function productOf(names: readonly MeasureName[], key: 'factor' | 'p3' | 'p4'): number {
  return names.reduce((product, name) => product * (MEASURES[name][key] ?? 1), 1);
}

/** Removes a measure that is in place, with those that need it; or else adds it, in place of any of its family. */
export function toggled(names: readonly MeasureName[], name: MeasureName): MeasureName[] {
  if (names.includes(name)) return names.filter((each) => each !== name && MEASURES[each].needs !== name);
  const { family } = MEASURES[name];
  return [...names.filter((each) => !family || MEASURES[each].family !== family), name];
}
