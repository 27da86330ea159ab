import type { Growth } from '../room-fires/design-fire.ts';

export interface Occupancy {
  /** The mean fire load density, in MJ/m² of floor: DIFISEK, table 4.2. */
  readonly mean: number;
  /** From EN 1991-1-2, table E.5, and unconfirmed. */
  readonly growth: Growth;
  /** RHRf, in kW/m² of fire. From the same table, and unconfirmed. */
  readonly heatReleaseDensity: number;
  /** Where DIFISEK gives the frequency of its fires. */
  readonly activity?: 'dwelling' | 'office';
}

export const OCCUPANCIES = {
  dwelling: { mean: 780, growth: 'medium', heatReleaseDensity: 250, activity: 'dwelling' },
  hospital: { mean: 230, growth: 'medium', heatReleaseDensity: 250 },
  hotel: { mean: 310, growth: 'medium', heatReleaseDensity: 250 },
  library: { mean: 1500, growth: 'fast', heatReleaseDensity: 500 },
  office: { mean: 420, growth: 'medium', heatReleaseDensity: 250, activity: 'office' },
  school: { mean: 285, growth: 'medium', heatReleaseDensity: 250 },
  shopping: { mean: 600, growth: 'fast', heatReleaseDensity: 250 },
  theatre: { mean: 300, growth: 'fast', heatReleaseDensity: 500 },
  transport: { mean: 100, growth: 'slow', heatReleaseDensity: 250 },
} as const satisfies Record<string, Occupancy>;

/** Of the characteristic load. */
export const DEFAULT_FRACTILE = 0.8;
const COEFFICIENT_OF_VARIATION = 0.3;
const EULER_GAMMA = 0.5772156649;

/**
 * A fractile p of the fire load over its mean, for a Gumbel distribution whose coefficient of variation is 0.3
 * (DIFISEK, eq. 5.7): G(p) = 1 − 0.3 (√6 / π) (0.577 + ln(−ln p)), for p strictly between 0 and 1.
 */
export function gumbelRatio(fractile: number): number {
  return 1 - (Math.sqrt(6) / Math.PI) * COEFFICIENT_OF_VARIATION * (EULER_GAMMA + Math.log(-Math.log(fractile)));
}
