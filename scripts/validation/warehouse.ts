import { eventsOf } from '../../src/features/warehouse/model/events.ts';
import { highestOf, timelineOf } from '../../src/features/warehouse/model/timeline.ts';
import { validStudy } from '../../src/study/parse.ts';
import { resolveStudy } from '../../src/study/resolve.ts';

const HEIGHT = 12.5;
const CASES = [
  ['Roof R15, stock 10 m', { rating: 15 }, 10],
  ['Roof R15, stock 8 m', { rating: 15 }, 8],
  ['Bare steel of 150 /m at half its strength, stock 10 m', { frame: { sectionFactor: 150, utilisation: 0.5 } }, 10],
] as const;

function rowOf([name, resistance, height]: (typeof CASES)[number]): string[] {
  const cell = {
    id: 'test',
    kind: 'warehouse',
    footprint: { rectangle: { x: 0, y: 0, length: 860 / 24, width: 24 } },
    roof: { height: HEIGHT, ...resistance },
    walls: [resistance, { sides: [2], rating: 120 }],
    storage: [{ kind: 'racks', height, setback: 1, pallet: { type: '1510' } }],
    ignition: [18, 12],
  };
  const [scenario] = resolveStudy(validStudy({ format: 1, fires: [cell] })).scenarios;
  const [history] = timelineOf(scenario)?.histories ?? [];
  const events = eventsOf(history);
  const minutes = (kind: string): string =>
    ((events.find((event) => event.kind === kind)?.time ?? NaN) / 60).toFixed(0);
  const flames = (['height', 'freeHeight'] as const).map((figure) =>
    (highestOf([history[0].fire], figure) / HEIGHT).toFixed(1),
  );
  const fireWall = events.some(({ side }) => side === 2) ? 'falls' : 'stands';
  return [name, `${minutes('roof-opens')} to ${minutes('roof-down')}`, ...flames, fireWall];
}

export function warehouseSection(
  table: (head: readonly string[], rows: readonly (readonly string[])[]) => string,
): string {
  return `## A warehouse

**No measured flux from a warehouse was available**, so the [warehouse model](warehouses.md) is not validated. All that
we have is a press report (Business Immo) of the full-scale test of 26 September 2008, in a building of 860 m² and
${HEIGHT} m. Its stock and its frame are not given: we take racks of pallets 1510, lit in the middle, and one wall REI 120.

${table(
  ['', 'Roof falls, in min', 'Flame over building height', 'Without the cap', 'Fire wall'],
  [['**Reported**', '20 to 25', 'within 2', '', 'stands'], ...CASES.map(rowOf)],
)}

This is a weak check. The report was known when the constants were chosen. The time follows mostly from the rating that
we assume, and bare steel, which is put in the flame as soon as the front reaches it, falls far too early. The flame is
within twice the height only because of the cap.`;
}
