import { group } from 'd3-array';
import { fluxField, parseStudy, type Study } from '../../src/index.ts';
import { resolveStudy } from '../../src/study/resolve.ts';
import { cell, type Row } from './series.ts';

export interface Pair {
  readonly measured: number;
  readonly predicted: number;
}

/** kW/m²: under it a gauge reads mostly its own drift. */
export const MIN_READING = 0.1;
export const DEFAULT_AIR = { temperature: 20, relativeHumidity: 50 };
/** CERTEC gives none; this is the one of NIST's input files. */
const DEFAULT_WIND_FROM = 270;
const FUELS: Readonly<Record<string, string>> = { 'LNG on water': 'lng', methane: 'lng' };

/** The study that a user would write of a test: its fuel, its size, how fast it burnt, and the weather. */
function studyOf(test: Row, choices: object): Study {
  const length = cell(test, 'size_x_m');
  const width = cell(test, 'size_y_m');
  const diameter = cell(test, 'diameter_m');
  const footprint =
    length && width
      ? { rectangle: { x: -length / 2, y: -width / 2, length, width } }
      : { circle: { x: 0, y: 0, diameter } };
  const power = cell(test, 'hrr_kW');
  const intensity = power ? { power } : { burningRate: cell(test, 'burning_rate_kg_m2_s') };
  const atmosphere = {
    temperature: cell(test, 'air_temp_C') ?? DEFAULT_AIR.temperature,
    relativeHumidity: cell(test, 'rel_humidity_pct') ?? DEFAULT_AIR.relativeHumidity,
    pressure: cell(test, 'pressure_Pa'),
    wind: { speed: cell(test, 'wind_speed_m_s') ?? 0, from: cell(test, 'wind_from_deg') ?? DEFAULT_WIND_FROM },
  };
  const fire = { id: 'test', kind: 'pool', fuel: FUELS[test.fuel] ?? test.fuel, footprint, ...intensity, ...choices };
  return parseStudy(JSON.stringify({ format: 1, atmosphere, fires: [fire] }));
}

/** The flux on each gauge, where it stood and the way it faced. */
export function gaugeFluxes(rows: readonly Row[], method: string): Pair[] {
  const readings = rows.filter((row) => Number(row.flux_kW_m2) >= MIN_READING);
  return [...group(readings, (row) => row.test).values()].flatMap((gauges) => {
    const triples = (columns: string[]): number[] => gauges.flatMap((row) => columns.map((key) => Number(row[key])));
    const fluxes = fluxField(studyOf(gauges[0], { method })).sample(
      triples(['x_m', 'y_m', 'z_m']),
      triples(['normal_x', 'normal_y', 'normal_z']),
    );
    return gauges.map((row, i) => ({ measured: Number(row.flux_kW_m2), predicted: fluxes[i] }));
  });
}

export function flameLengths(rows: readonly Row[], method: string): Pair[] {
  return rows
    .filter((row) => row.flame_length_m)
    .map((row) => ({
      measured: Number(row.flame_length_m),
      predicted: resolveStudy(studyOf(row, { method })).fires[0].flameLength,
    }));
}
