/** Far above any real study, and low enough that a file past them is refused at once. */
export const LIMITS = {
  fileBytes: 2_000_000,
  /** Keys, values, brackets and commas as written; then values, lists and objects with aliases written out. */
  tokens: 250_000,
  values: 100_000,
  aliases: 2_000,
  nesting: 40,
  fires: 500,
  fuels: 500,
  screens: 5_000,
  groundAreas: 500,
  targets: 10_000,
  scenarios: 500,
  lines: 100,
  thresholds: 30,
  vertices: 5_000,
  textLength: 10_000,
  /** In m: of a coordinate, across the whole study, of a height or level, and from a fire to the end of its zones. */
  coordinate: 100_000_000,
  extent: 50_000,
  height: 5_000,
  reach: 20_000,
} as const;
