import { areaUnder, curveThrough, indexOfPeak, resampled, valueOn } from '../../core/math/curve.ts';
import type { StatedRoomFire } from '../../features/compartment/schema/compartments.ts';
import { rounded, type CfastCase } from './case.ts';
import type { Namelist } from './namelists.ts';

const COLUMNS = ['TIME', 'HRR', 'HEIGHT', 'AREA', 'CO_YIELD', 'SOOT_YIELD', 'HCN_YIELD', 'HCL_YIELD', 'TRACE_YIELD'];
const IMPORTED_COLUMNS = COLUMNS.slice(0, 6);

export function fireOf(list: Namelist, source: CfastCase): StatedRoomFire[] {
  const room = source.room(list.word('COMP_ID'), list);
  if (!room) throw list.fault('COMP_ID: expected a room', 'COMP_ID : attendu : un local');
  const [chemistry] = source.named('CHEM', list.word('FIRE_ID'), list);
  const tables = source.named('TABL', chemistry.word('TABLE_ID') ?? list.word('FIRE_ID'), list);
  const labels =
    tables.map((table) => table.words('LABELS').map((label) => label.toUpperCase())).find(({ length }) => length > 0) ??
    COLUMNS;
  const rows = tables.map((table) => table.numbers('DATA')).filter(({ length }) => length > 0);
  if (rows.length === 0 || !['TIME', 'HRR'].every((label) => labels.includes(label)))
    throw tables[0].fault('expected DATA, with a TIME and an HRR', 'attendu : des DATA, avec TIME et HRR');
  const ragged = tables.find(
    (table) => ![0, rows[0].length].includes(table.words('DATA').length) || table.words('DATA').length > labels.length,
  );
  if (ragged)
    throw ragged.fault(
      'DATA: expected one value for each label, with decimal points',
      'DATA : attendu : une valeur par colonne, avec des points décimaux',
    );
  const column = (label: string): number[] =>
    rows.map((row) => row[labels.indexOf(label)] ?? chemistry.number(label) ?? 0);
  const times = column('TIME');
  const powers = column('HRR');
  const areas = column('AREA');
  // A row of no power still counts next to one that burns, since values are interpolated between them.
  const isBurning = (row: number): boolean => powers.slice(Math.max(0, row - 1), row + 2).some((power) => power > 0);
  const varies = (values: readonly number[]): boolean => new Set(values.filter((_, row) => isBurning(row))).size > 1;
  const burnDuration = (source.first('TIME').number('SIMULATION') ?? Infinity) - (list.number('SETPOINT') ?? 0);
  const simulated = times.map((time) => Math.min(time, Math.max(0, burnDuration)));
  const peakTime = simulated[indexOfPeak(resampled(times, powers, simulated))];
  const atPeak = (values: readonly number[]): number => rounded(valueOn(curveThrough(times, values), peakTime));
  const end = times[times.length - 1];
  const yieldOf = (label: string): number => {
    const values = column(label);
    if (!varies(values) || end <= 0) return atPeak(values);
    source.note(
      list,
      `${label} varies: its mean over the fuel burnt is taken`,
      `${label} varie : sa moyenne sur le combustible brûlé est retenue`,
    );
    return Number(
      (
        areaUnder(
          curveThrough(
            times,
            values.map((value, i) => value * powers[i]),
          ),
          0,
          end,
        ) / areaUnder(curveThrough(times, powers), 0, end)
      ).toPrecision(4),
    );
  };
  if (varies(column('HEIGHT')))
    source.note(list, 'HEIGHT varies: that at the peak is taken', 'HEIGHT varie : sa valeur au pic est retenue');
  for (const label of labels)
    if (!IMPORTED_COLUMNS.includes(label) && column(label).some(Boolean))
      source.note(list, `${label} is not followed`, `${label} n’est pas suivi`);

  const criterion = list.choice('IGNITION_CRITERION') ?? 'TIME';
  const fire = {
    id: list.word('ID'),
    room: room.id,
    // A negative coordinate counts from the far wall.
    position: [room.length, room.width].map((span, axis) => {
      const at = list.numbers('LOCATION').at(axis) ?? 0;
      return at < 0 ? rounded(span + at) : at;
    }) as [number, number],
    base: atPeak(column('HEIGHT')) || undefined,
    start: list.number('SETPOINT') || undefined,
    heatRelease: curveThrough(times, powers),
    area: varies(areas) ? curveThrough(times, areas) : atPeak(areas) || undefined,
    radiativeFraction: chemistry.number('RADIATIVE_FRACTION'),
    heatOfCombustion: rounded((chemistry.number('HEAT_OF_COMBUSTION') ?? 50_000) / 1000),
    sootYield: yieldOf('SOOT_YIELD'),
    coYield: yieldOf('CO_YIELD'),
    note: list.word('FYI'),
  };
  if (fire.radiativeFraction === undefined)
    source.note(chemistry, 'no RADIATIVE_FRACTION: Brasier takes 0.3', 'pas de RADIATIVE_FRACTION : Brasier prend 0,3');
  if (criterion !== 'TEMPERATURE' && criterion !== 'FLUX') return [fire];
  // Marks the key as read.
  list.word('DEVC_ID');
  source.note(
    list,
    `IGNITION_CRITERION = ${criterion}: it is lit from the start; give it a "start"`,
    `IGNITION_CRITERION = ${criterion} : il est allumé dès le départ ; donnez-lui un « start »`,
  );
  return [{ ...fire, start: undefined }];
}
