export const ZONE_DEFAULTS = {
  plume: 'heskestad',
  oxygenLimit: 0.15,
  discharge: 0.7,
  ventDischarge: 0.68,
  /** Through a fan's mouth, in m/s. */
  fanSpeed: 5,
  /** In Pa. */
  stallPressure: 1000,
  /** The properties of wood. */
  fuel: { radiativeFraction: 0.3, heatOfCombustion: 17.5, sootYield: 0.015, coYield: 0.004 },
  criteria: { flashover: 500, ignition: 300, fuelHeight: 1, interfaceShare: 0.1, fireShare: 0.5 },
  stepBudget: 50_000,
} as const;
