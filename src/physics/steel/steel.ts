/** In kg/m³. */
export const STEEL_DENSITY = 7850;
export const STEEL_EMISSIVITY = 0.7;
/** The formula of the critical temperature stops here. */
export const MIN_UTILISATION = 0.013;

/** EN 1993-1-2, in J/kg/K at a temperature in °C. The peak at 735 °C is the change of phase. */
export function steelSpecificHeat(temperature: number): number {
  if (temperature < 600) return 425 + temperature * (0.773 + temperature * (-1.69e-3 + 2.22e-6 * temperature));
  if (temperature < 735) return 666 + 13002 / (738 - temperature);
  return temperature < 900 ? 545 + 17820 / (temperature - 731) : 650;
}

/** EN 1993-1-2, in °C, for a utilisation μ0 of at most 1. It leaves out buckling. */
export function criticalTemperatureOf(utilisation: number): number {
  return 39.19 * Math.log(1 / (0.9674 * Math.max(utilisation, MIN_UTILISATION) ** 3.833) - 1) + 482;
}
