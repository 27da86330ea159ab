import type { Growth } from '../room-fires/design-fire.ts';

export interface Occupancy {
  /** In MJ/m² of floor: DIFISEK, table 4.2. */
  readonly mean: number;
  /** These two are from EN 1991-1-2, table E.5, and unconfirmed. In kW/m² of fire. */
  readonly growth: Growth;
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
const VARIATION = 0.3;
const EULER = 0.5772156649;

/** A fractile of the fire load over its mean, for a Gumbel law whose coefficient of variation is 0.3. */
export function gumbelRatio(fractile: number): number {
  return 1 - (Math.sqrt(6) / Math.PI) * VARIATION * (EULER + Math.log(-Math.log(fractile)));
}
