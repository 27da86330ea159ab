import { indexOfPeak } from '../../src/core/math/curve.ts';
import { scatterPlot } from './plot.ts';
import { QUANTITIES, ranCase, ROOM_SERIES, roomPoints, type RoomPoint } from './room-scores.ts';
import { cfastRuns } from './rooms.ts';
import { scoreOf, type Score } from './scores.ts';

export const ROOM_PAGE = 'docs/validation-zones.md';
const PLOT = 'validation/zones.svg';

const NAMES: Readonly<Record<(typeof ROOM_SERIES)[number], string>> = {
  steckler_k0p1: 'Steckler, walls of 0.1 W/m/K',
  steckler: 'Steckler, walls of 1 W/m/K',
  nist_nrc: 'NIST/NRC',
  nbs_multiroom: 'NBS multi-room',
  llnl: 'LLNL',
  nist_e119: 'NIST E119',
};
/** The runs whose peak rise is to be within 15 % of CFAST's. Its others are not a target. */
const HELD = /^(01|05|07|10)/;

const scoreBy = (points: readonly RoomPoint[], who: 'ours' | 'cfast'): Score =>
  scoreOf(points.map((point) => ({ measured: point.measured, predicted: point[who] ?? NaN })));
const words = ({ bias, scatter }: Score): string =>
  `${bias.toFixed(2)} / ${Number.isNaN(scatter) ? '–' : scatter.toFixed(3)}`;
const table = (rows: readonly (readonly (string | number)[])[]): string =>
  [rows[0], rows[0].map(() => '---'), ...rows.slice(1)].map((row) => `| ${row.join(' | ')} |`).join('\n');

/** Runs every measured test and every CFAST case; returns the files of the page, and the aims that are missed. */
export async function validateRooms(): Promise<{ files: [string, string][]; faults: string[]; summary: string }> {
  const { points, runs } = await roomPoints();
  const faults = runs.flatMap(({ id, isComplete, zones }) =>
    isComplete && Math.abs(zones?.balance.energy ?? 1) < 0.001 && Math.abs(zones?.balance.mass ?? 1) < 0.001
      ? []
      : [`${id} is incomplete or out of balance`],
  );
  const shared = points.filter(({ cfast }) => cfast !== null);
  const groups = [
    ...ROOM_SERIES.map((name) => ({
      name: NAMES[name],
      isAll: false,
      points: shared.filter(({ series }) => series === name),
    })),
    { name: '**All**, Steckler at 0.1', isAll: true, points: shared.filter(({ series }) => series !== 'steckler') },
    { name: '**All**, Steckler at 1', isAll: true, points: shared.filter(({ series }) => series !== 'steckler_k0p1') },
  ];
  const [rise, depth] = QUANTITIES.map((quantity, index) => {
    const rows = groups.flatMap(({ name, isAll, points: all }) => {
      const own = all.filter((point) => point.quantity === quantity);
      if (own.length === 0) return [];
      const ours = scoreBy(own, 'ours');
      const theirs = scoreBy(own, 'cfast');
      const isBiased = index === 0 && !(ours.bias >= 0.9 && ours.bias <= 1.15);
      if (isAll && (isBiased || !(ours.scatter <= theirs.scatter)))
        faults.push(`${name}, ${quantity}: ${words(ours)} against ${words(theirs)}`);
      return [[name, own.length, words(ours), words(theirs), `${Math.round(100 * ours.short)} %`]];
    });
    return table([['Series', 'Points', 'Brasier', 'CFAST', 'Brasier is under'], ...rows]);
  });
  const stalled = points
    .filter(({ cfast }) => cfast === null)
    .map(({ test, location, quantity, measured, ours }) => {
      const [unit, decimals] = quantity === QUANTITIES[0] ? ['rise, K', 0] : ['depth, m', 2];
      return [`${test}, ${location}`, unit, measured.toFixed(decimals), ours.toFixed(decimals)];
    });

  const peers: (string | number)[][] = [];
  for (const test of cfastRuns()) {
    const [room] = (await ranCase(test)).rooms;
    const [ours, theirs] = [room.upperTemperature, test.cfast.results?.rooms[room.id].upper_temperature_C ?? []].map(
      (values) => values[indexOfPeak(values)] - test.ambient.interior_temperature_C,
    );
    const name = String(test.id).replaceAll('_', ' ');
    if (HELD.test(name) && !(Math.abs(ours / theirs - 1) <= 0.15))
      faults.push(`${name}: ${ours} K against ${theirs} K`);
    peers.push([
      name,
      ours.toFixed(0),
      theirs.toFixed(0),
      (ours / theirs).toFixed(2),
      HELD.test(name) ? '0.85 to 1.15' : 'none',
    ]);
  }

  const panels = (['steckler_k0p1', 'nist_nrc', 'nbs_multiroom', 'llnl'] as const).map((name) => {
    const own = points.filter(({ series, quantity }) => series === name && quantity === QUANTITIES[0]);
    return {
      title: NAMES[name],
      caption: 'upper layer’s rise',
      pairs: own.map(({ measured, ours }) => ({ measured, predicted: ours })),
    };
  });
  const page = [
    '# Validation of the zone models',
    '<!-- Written by `npm run validate`. -->',
    'The two-zone model against 138 measured tests, beside NIST’s CFAST (commit 213c6488) on the same inputs. Scores are bias / scatter: the geometric mean of predicted over measured, and the standard deviation of its logarithm. The aims are a bias of 0.9 to 1.15 on the temperature, and no more scatter than CFAST’s; `npm run validate` fails if one is missed.',
    '**This is no blind test.** One set of constants serves all, but [four were fitted](zones.md#fitted-constants) on these tests and on the CFAST runs below. No test here is past flashover but E119, none has a sloped roof or breaking glass, and the one-zone and combined models, CO and visibility are not scored.',
    '## Rise of the upper layer’s temperature',
    'Its peak; for Steckler its steady value.',
    rise,
    `![Predicted against measured rise, for each series](${PLOT})`,
    'NIST gives Steckler’s walls 1 W/m/K for CFAST and 0.1 for FDS, which is the likelier; both are scored. LLNL’s plenum exchanges heat with the room under it in CFAST, and not here.',
    '## Depth of the upper layer',
    'Its mean over the second half of the burn. Measured layers are NIST’s reduction of thermocouple trees. Brasier’s layer is more often too thin than too deep, which is the unsafe side for people.',
    depth,
    '## Where CFAST stalls',
    'These two tests are left out of the scores above.',
    table([['Test', 'Quantity', 'Measured', 'Brasier'], ...stalled]),
    '## Against CFAST’s own runs',
    'The peak rise in the room of the fire, in K. These are another model’s answers, not measurements.',
    table([['Case', 'Brasier', 'CFAST', 'Ratio', 'Aim'], ...peers]),
    '## Credit',
    'The measurements come from the National Institute of Standards and Technology (github.com/firemodels/exp), and the inputs from its CFAST and FDS repositories; they are not in this one. The tests are those of Steckler, Quintiere and Rinkinen (NBSIR 82-2520); Hamins and others (NIST SP 1013-1); Peacock, Davis and Lee (NBSIR 88-3752); Foote (UCID-21236); and Sauca and others (NIST TN 2070). `BRASIER_COMPARTMENTS` names their folder.',
  ];
  const plot = scatterPlot(panels, { unit: 'K', lowest: 1, highest: 3 });
  return {
    files: [
      [ROOM_PAGE, `${page.join('\n\n')}\n`],
      [`docs/${PLOT}`, plot],
    ],
    faults,
    summary: `${rise}\n\n${depth}`,
  };
}
