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

/** The transmissivity of air as a function of the path, between 0 and 1: by a law, or a fixed value. */
export function transmissivityOf(law: TransmissivityName | number, air: Air): (distance: number) => number {
  if (typeof law === 'number') return () => law;
  const unbounded = TRANSMISSIVITY_LAWS[law].through(air);
  return (distance) => Math.max(0, Math.min(1, unbounded(distance)));
}

/** Partial pressure of water, in Pa (Omega 2, §5.3.1.3, with the humidity as a fraction). */
function vapourPressure({ temperature, relativeHumidity }: Air): number {
  return (relativeHumidity / 100) * Math.exp(14.4114 - 5328 / (temperature + KELVIN)) * SEA_LEVEL_PRESSURE;
}

/** In g/kg of dry air; 622 is a thousand times the ratio of the molar masses of water and air. */
export function absoluteHumidityOf(air: Air): number {
  const pressure = vapourPressure(air);
  return air.absoluteHumidity ?? (622 * pressure) / (SEA_LEVEL_PRESSURE - pressure);
}

/** Brzustowski and Sommer (Omega 2, eq. 9): τ = 0.79 (100/d)^(1/16) (30.5/RH)^(1/16), RH in %. */
function brzustowski({ relativeHumidity }: Air): (distance: number) => number {
  return (distance) => 0.79 * Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(3050 / (distance * relativeHumidity)))));
}

/** Lannoy (Omega 2, eq. 10): τ = 0.33 + 0.67 exp(−0.0002 w d), w in g/kg. */
function lannoy(air: Air): (distance: number) => number {
  const humidity = absoluteHumidityOf(air);
  return (distance) => 0.33 + 0.67 * Math.exp(-0.0002 * humidity * distance);
}

/** Bagster (Omega 2, §5.3.1.3): τ = 2.02 (pw d)^−0.09, pw in Pa; advised for pw d from 1e4 to 1e5. */
function bagster(air: Air): (distance: number) => number {
  const pressure = vapourPressure(air);
  return (distance) => 2.02 * (pressure * distance) ** -0.09;
}

/** Wayne (1991), with the coefficients that Omega 2 §5.3.1.4 misprints: a quadratic in the logarithms of the H₂O and CO₂ paths. */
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
