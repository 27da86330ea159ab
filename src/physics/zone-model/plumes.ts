/**
 * Plume entrainment: the mass flow ṁ, in kg/s, at a height z above the fire. The heat release rate Q and its convective
 * part Qc are in kW; z and the fire's diameter D are in m. The original papers were not read: see docs/zones.md.
 */
export type Plume = (height: number, heatReleaseRate: number, convected: number, diameter: number) => number;

/** Heskestad's mean flame height: L = 0.235 Q^0.4 − 1.02 D, with Q in kW and L and D in m. It may be negative. */
export function meanFlameHeight(heatReleaseRate: number, diameter: number): number {
  return 0.235 * heatReleaseRate ** 0.4 - 1.02 * diameter;
}

/**
 * Heskestad's plume: ṁ = 0.071 Qc^(1/3) (z − z0)^(5/3) + 0.00185 Qc, with the virtual origin z0 = 0.083 Q^0.4 − 1.02 D.
 * Within the flame, ṁ grows linearly from zero.
 */
const heskestad: Plume = (height, heatReleaseRate, convected, diameter) => {
  const scale = heatReleaseRate ** 0.4;
  // The formula gives a wide, weak fire no flame. The minimum keeps the linear part, and the origin under its top.
  const flame = Math.max(0.235 * scale - 1.02 * diameter, 0.1 * diameter);
  const above = Math.max(height, flame) - (0.083 * scale - 1.02 * diameter);
  const entrained = 0.071 * Math.cbrt(convected * above ** 5) + 0.00185 * convected;
  return height < flame ? (entrained * height) / flame : entrained;
};

/**
 * McCaffrey's plume, with x = z / Q^0.4: ṁ / Q is 0.011 x^0.566 in the flame, 0.026 x^0.909 in the intermittent region
 * and 0.124 x^1.895 above. The largest is taken, so that the regions change where their curves meet.
 */
const mccaffrey: Plume = (height, heatReleaseRate) => {
  const scaled = height / heatReleaseRate ** 0.4;
  return heatReleaseRate * Math.max(0.011 * scaled ** 0.566, 0.026 * scaled ** 0.909, 0.124 * scaled ** 1.895);
};

/** Zukoski's plume, from a point source: ṁ = 0.071 Qc^(1/3) z^(5/3). */
const zukoski: Plume = (height, _, convected) => 0.071 * Math.cbrt(convected * height ** 5);

/** Thomas's plume, for a large fire: ṁ = 0.188 P z^1.5, where P = π D is the fire's perimeter. */
const thomas: Plume = (height, _power, _convected, diameter) => 0.188 * Math.PI * diameter * height ** 1.5;

export const PLUMES = { heskestad, mccaffrey, zukoski, thomas } as const;
export type PlumeName = keyof typeof PLUMES;
