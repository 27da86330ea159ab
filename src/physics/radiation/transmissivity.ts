import { KELVIN } from '../../core/math/constants.ts';

export interface Air {
  /** °C. */
  readonly temperature: number;
  /** %. */
  readonly relativeHumidity: number;
  /** g of water per kg of dry air, for Lannoy's law. Default: from the two above, at sea level. */
  readonly absoluteHumidity?: number;
}

export interface TransmissivityLaw {
  /** The law as a function of the path, in m, for one atmosphere. May exceed 1 on short paths. */
  readonly through: (air: Air) => (distance: number) => number;
  /** The longest path, in m, for which a source gives the law; absent where none of ours states one. */
  readonly longestPath?: (air: Air) => number;
}

/** None of the laws holds on a shorter path, in m (Omega 2, §5.3.1). */
export const NEAR_FIELD = 10;

const SEA_LEVEL_PRESSURE = 1.013e5;

export const TRANSMISSIVITY_LAWS = {
  brzustowski: { through: brzustowski },
  lannoy: { through: lannoy },
  bagster: { through: bagster, longestPath: (air: Air) => 1e5 / vapourPressure(air) },
  wayne: { through: wayne },
} satisfies Record<string, TransmissivityLaw>;

export type TransmissivityName = keyof typeof TRANSMISSIVITY_LAWS;

/** The atmospheric transmissivity τ, from 0 to 1, as a function of the path in m: by a law, or a fixed value. */
export function transmissivityOf(law: TransmissivityName | number, air: Air): (distance: number) => number {
  if (typeof law === 'number') return () => law;
  const unbounded = TRANSMISSIVITY_LAWS[law].through(air);
  return (distance) => Math.max(0, Math.min(1, unbounded(distance)));
}

/**
 * The partial pressure of water vapour, in Pa (Omega 2, §5.3.1.3, with the humidity RH as a fraction):
 * pw = 101300 RH exp(14.4114 − 5328 / T), with T in K.
 */
function vapourPressure({ temperature, relativeHumidity }: Air): number {
  return (relativeHumidity / 100) * Math.exp(14.4114 - 5328 / (temperature + KELVIN)) * SEA_LEVEL_PRESSURE;
}

/**
 * The absolute humidity, in g/kg of dry air: as stated, or else w = 622 pw / (101300 − pw), with pw in Pa.
 * 622 is a thousand times the ratio of the molar masses of water and air.
 */
export function absoluteHumidityOf(air: Air): number {
  const pressure = vapourPressure(air);
  return air.absoluteHumidity ?? (622 * pressure) / (SEA_LEVEL_PRESSURE - pressure);
}

/**
 * Brzustowski and Sommer's transmissivity (Omega 2, eq. 9): τ = 0.79 (100/d)^(1/16) (30.5/RH)^(1/16).
 * d in m, RH in %. Range: d from 10 m.
 */
function brzustowski({ relativeHumidity }: Air): (distance: number) => number {
  return (distance) => 0.79 * Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(3050 / (distance * relativeHumidity)))));
}

/**
 * Lannoy's transmissivity (Omega 2, eq. 10): τ = 0.33 + 0.67 exp(−0.0002 w d).
 * d in m, the absolute humidity w in g/kg. Range: d from 10 m.
 */
function lannoy(air: Air): (distance: number) => number {
  const humidity = absoluteHumidityOf(air);
  return (distance) => 0.33 + 0.67 * Math.exp(-0.0002 * humidity * distance);
}

/**
 * Bagster's transmissivity (Omega 2, §5.3.1.3): τ = 2.02 (pw d)^−0.09.
 * d in m, the vapour pressure pw in Pa. Range: d from 10 m; advised for pw d from 1e4 to 1e5.
 */
function bagster(air: Air): (distance: number) => number {
  const pressure = vapourPressure(air);
  return (distance) => 2.02 * (pressure * distance) ** -0.09;
}

/**
 * Wayne's transmissivity (1991), whose coefficients Omega 2 misprints in §5.3.1.4:
 * τ = 1.006 − 0.01171 log Xw − 0.02368 (log Xw)² − 0.03188 log Xc + 0.001164 (log Xc)², in decimal logarithms.
 * The H₂O path is Xw = 288.651 RH d exp(20.386 − 5132 / T) / T, and the CO₂ path Xc = 273 d / T.
 * d in m, T in K, RH as a fraction. Range: d from 10 m.
 */
function wayne({ temperature, relativeHumidity }: Air): (distance: number) => number {
  const kelvins = temperature + KELVIN;
  const saturationInMmHg = Math.exp(20.386 - 5132 / kelvins);
  const waterPerMetre = Math.log10(((relativeHumidity / 100) * saturationInMmHg * 288.651) / kelvins);
  const carbonPerMetre = Math.log10(273 / kelvins);
  // The fit peaks at a few centimetres and falls again below; a shorter path cannot absorb more, so the peak is held.
  const peak = (0.01171 + 0.03188 + 0.04736 * waterPerMetre - 0.002328 * carbonPerMetre) / (0.002328 - 0.04736);
  return (distance) => {
    const path = Math.max(peak, Math.log10(distance));
    const water = path + waterPerMetre;
    const carbon = path + carbonPerMetre;
    return 1.006 - 0.01171 * water - 0.02368 * water ** 2 - 0.03188 * carbon + 0.001164 * carbon ** 2;
  };
}
