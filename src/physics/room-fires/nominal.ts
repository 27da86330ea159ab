export interface NominalCurve {
  /** In °C, at a time in s. */
  readonly at: (time: number) => number;
  /** With t in minutes. */
  readonly formula: string;
  /** In W/m²/K. */
  readonly convection: number;
}

/**
 * The nominal fire curves of EN 1991-1-2: the ISO 834 standard fire, the external fire and the hydrocarbon curve.
 * The last two are unconfirmed.
 */
export const NOMINAL_CURVES = {
  iso: { at: (time) => 20 + 345 * Math.log10((8 * time) / 60 + 1), formula: '20 + 345 log(8 t + 1)', convection: 25 },
  external: {
    at: (time) => 20 + 660 * (1 - 0.687 * Math.exp((-0.32 * time) / 60) - 0.313 * Math.exp((-3.8 * time) / 60)),
    formula: '20 + 660 [1 − 0.687 exp(−0.32 t) − 0.313 exp(−3.8 t)]',
    convection: 25,
  },
  hydrocarbon: {
    at: (time) => 20 + 1080 * (1 - 0.325 * Math.exp((-0.167 * time) / 60) - 0.675 * Math.exp((-2.5 * time) / 60)),
    formula: '20 + 1080 [1 − 0.325 exp(−0.167 t) − 0.675 exp(−2.5 t)]',
    convection: 50,
  },
} as const satisfies Record<string, NominalCurve>;

/** The convection coefficient in any natural fire, in W/m²/K. */
export const NATURAL_CONVECTION = 35;
