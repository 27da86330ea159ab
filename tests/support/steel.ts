// The formulas of EN 1993-1-2 as it writes them, sharing no code with the product.

export const iso = (seconds) => 20 + 345 * Math.log10((8 * seconds) / 60 + 1);

export const specificHeat = (t) =>
  t < 600
    ? 425 + 0.773 * t - 1.69e-3 * t ** 2 + 2.22e-6 * t ** 3
    : t < 735
      ? 666 + 13002 / (738 - t)
      : t < 900
        ? 545 + 17820 / (t - 731)
        : 650;

export const netHeat = ({ emissivity, convection }, gas, steel) =>
  convection * (gas - steel) + emissivity * 5.67e-8 * ((gas + 273.15) ** 4 - (steel + 273.15) ** 4);

/** A law gives what the steel gains in one explicit step, during which the gas rises by so much. */
export const bare = (factor, exchange) => (steel, gas, _rise, step) =>
  (factor * netHeat(exchange, gas, steel) * step) / (7850 * specificHeat(steel));

/** Its lag is held to 4/π − 1, and its properties are read at the mean temperature, as docs/steel.md says. */
export const covered = (factor, cover, thickness) => (steel, gas, rise, step) => {
  const read = (property) => (typeof property === 'function' ? property((steel + gas) / 2) : property);
  const stored = 7850 * specificHeat(steel);
  const phi = (read(cover.specificHeat) * cover.density * thickness * factor) / stored;
  const conducted = (read(cover.conductivity) * factor * (gas - steel) * step) / (thickness * stored * (1 + phi / 3));
  const gain = conducted - Math.min(4 / Math.PI - 1, Math.exp(phi / 10) - 1) * rise;
  return rise > 0 ? Math.max(0, gain) : gain;
};

/** Very short explicit steps from 20 °C: the last temperature, the peak, and when a level is first reached. */
export function stepped(law, gasAt, seconds, { step = 0.1, level = Infinity } = {}) {
  const found = { last: 20, peak: 20, peakTime: 0, reached: null };
  for (let index = 0; index < Math.round(seconds / step); index++) {
    const time = index * step;
    found.last += law(found.last, gasAt(time + step / 2), gasAt(time + step) - gasAt(time), step);
    if (found.last > found.peak) Object.assign(found, { peak: found.last, peakTime: time + step });
    if (found.last >= level) found.reached ??= time + step;
  }
  return found;
}

/** A gas that rises straight from 20 °C, falls straight back, and stays there. */
export const triangle = (peak, up, down) => (time) =>
  20 + (peak - 20) * Math.max(0, Math.min(time / up, 1 - (time - up) / down));

export function sampled(gasAt, seconds, step = 5) {
  const time = Array.from({ length: seconds / step + 1 }, (_, index) => index * step);
  return { time, gas: time.map(gasAt) };
}

/** A trace as the report words it: the value, then its unit and how it was got, then its standing. */
export const rowsOf = (trace) =>
  Object.fromEntries(
    trace.map(({ name, value, unit, origin, formula, source, isAssumption }) => [
      name,
      [value, ...[unit, formula || origin, source, isAssumption && 'assumed'].filter(Boolean)],
    ]),
  );
