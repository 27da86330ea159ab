/** The air that a plume has drawn in at a height above its fire, in kg/s. Powers are in kW, lengths in m. */
export type Plume = (height: number, heatReleaseRate: number, convected: number, diameter: number) => number;

/** Heskestad, in m. */
export function meanFlameHeight(heatReleaseRate: number, diameter: number): number {
  return 0.235 * heatReleaseRate ** 0.4 - 1.02 * diameter;
}

/** Heskestad, with a virtual origin; within the flame it grows in a straight line from nothing. */
const heskestad: Plume = (height, heatReleaseRate, convected, diameter) => {
  const scale = heatReleaseRate ** 0.4;
  // A wide, weak fire has no flame height by the formula; this one keeps the line, and the origin under its top.
  const flame = Math.max(0.235 * scale - 1.02 * diameter, 0.1 * diameter);
  const above = Math.max(height, flame) - (0.083 * scale - 1.02 * diameter);
  const drawn = 0.071 * Math.cbrt(convected * above ** 5) + 0.00185 * convected;
  return height < flame ? (drawn * height) / flame : drawn;
};

/** McCaffrey's three regions, whose bounds are where they meet. */
const mccaffrey: Plume = (height, heatReleaseRate) => {
  const scaled = height / heatReleaseRate ** 0.4;
  return heatReleaseRate * Math.max(0.011 * scaled ** 0.566, 0.026 * scaled ** 0.909, 0.124 * scaled ** 1.895);
};

/** Zukoski's point source. */
const zukoski: Plume = (height, _, convected) => 0.071 * Math.cbrt(convected * height ** 5);

/** Thomas, for a large fire: by its perimeter alone. */
const thomas: Plume = (height, _power, _convected, diameter) => 0.188 * Math.PI * diameter * height ** 1.5;

export const PLUMES = { heskestad, mccaffrey, zukoski, thomas } as const;
export type PlumeName = keyof typeof PLUMES;
