export const DEFAULTS = {
  temperature: 15,
  relativeHumidity: 70,
  transmissivity: 'brzustowski',
  receiverHeight: 1.8,
  receiverModel: 'cube',
  thresholds: [3, 5, 8, 16, 20, 200],
  scenario: 'all',
  /** In kW/m². */
  domino: 8,
} as const;
