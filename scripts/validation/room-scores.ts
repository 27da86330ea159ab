import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mean } from 'd3-array';
import Papa from 'papaparse';
import { parseStudy, runStudy, type CompartmentResult } from '../../src/index.ts';
import { COMPARTMENTS, measuredTests, studyOfCase, type RoomCase } from './rooms.ts';

export const QUANTITIES = ['upper_temperature_rise_K', 'layer_depth_m'] as const;
export const ROOM_SERIES = ['steckler_k0p1', 'steckler', 'nist_nrc', 'nbs_multiroom', 'llnl', 'nist_e119'] as const;

/** A measured value, with CFAST's and ours. CFAST's is null where it stalled. */
export interface RoomPoint {
  readonly series: string;
  readonly test: string;
  readonly location: string;
  readonly quantity: string;
  readonly measured: number;
  readonly cfast: number | null;
  readonly ours: number;
}

type Row = Record<'series' | 'test' | 'location' | 'quantity' | 'measured' | 'cfast', string>;
interface Tree {
  location: string;
  room: string;
  depth_averaging_window_s: [number, number];
}

/** In s: Steckler's tests are steady from then on. */
const STEADY = 1500;

export async function ranCase(test: RoomCase, conductivity?: number): Promise<CompartmentResult> {
  return (await runStudy(parseStudy(studyOfCase(test, conductivity)))).compartments[0];
}

/** Each pair of the reference, with our value taken as its README says that CFAST's was. */
export async function roomPoints(): Promise<{ points: RoomPoint[]; runs: CompartmentResult[] }> {
  const text = readFileSync(join(COMPARTMENTS, 'measured', 'comparison.csv'), 'utf8');
  const rows = Papa.parse<Row>(text, { header: true, skipEmptyLines: true }).data;
  const points: RoomPoint[] = [];
  const runs: CompartmentResult[] = [];
  for (const series of ROOM_SERIES) {
    for (const test of measuredTests(series.replace('_k0p1', ''))) {
      const result = await ranCase(test, series.endsWith('k0p1') ? 0.1 : undefined);
      runs.push(result);
      for (const row of rows.filter((each) => each.series === series && each.test === String(test.id))) {
        const ours = predicted(test, result, row);
        points.push({ ...row, measured: Number(row.measured), cfast: row.cfast ? Number(row.cfast) : null, ours });
      }
    }
  }
  return { points, runs };
}

function predicted(test: RoomCase, { time, rooms }: CompartmentResult, { series, location, quantity }: Row): number {
  const tree = Array.isArray(test.measured)
    ? (test.measured as Tree[]).find((each) => each.location === location)
    : undefined;
  const index = Math.max(
    0,
    rooms.findIndex(({ id }) => id === (tree?.room ?? location)),
  );
  const { upperTemperature, interfaceHeight } = rooms[index];
  const [from, to] = tree?.depth_averaging_window_s ?? [STEADY, test.duration_s];
  const over = (values: readonly number[]): number =>
    mean(values.filter((_, i) => time[i] >= from && time[i] <= to)) ?? NaN;
  if (quantity === 'layer_depth_m') return test.rooms[index].height_m - over(interfaceHeight);
  return (
    (series.startsWith('steckler') ? over(upperTemperature) : Math.max(...upperTemperature)) -
    test.ambient.interior_temperature_C
  );
}
