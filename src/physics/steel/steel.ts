/** In kg/m³. */
export const STEEL_DENSITY = 7850;
export const STEEL_EMISSIVITY = 0.7;
/** The lower end of the range of the critical temperature's formula. */
export const MIN_UTILISATION = 0.013;

/**
 * The specific heat of steel (EN 1993-1-2), in J/kg/K, at a temperature θ in °C:
 * 425 + 0.773 θ − 1.69e-3 θ² + 2.22e-6 θ³ under 600 °C; 666 + 13002 / (738 − θ) under 735 °C;
 * 545 + 17820 / (θ − 731) under 900 °C; then 650. The peak at 735 °C is the change of phase.
 */
export function steelSpecificHeat(temperature: number): number {
  if (temperature < 600) return 425 + temperature * (0.773 + temperature * (-1.69e-3 + 2.22e-6 * temperature));
  if (temperature < 735) return 666 + 13002 / (738 - temperature);
  return temperature < 900 ? 545 + 17820 / (temperature - 731) : 650;
}

/**
 * The critical temperature of steel (EN 1993-1-2), in °C: θcr = 39.19 ln(1 / (0.9674 μ0^3.833) − 1) + 482.
 * Range: a utilisation μ0 from 0.013, which replaces any lower one, to 1.
 * It does not cover buckling, class 4 sections, joints or restraint.
 */
export function criticalTemperatureOf(utilisation: number): number {
  return 39.19 * Math.log(1 / (0.9674 * Math.max(utilisation, MIN_UTILISATION) ** 3.833) - 1) + 482;
}
