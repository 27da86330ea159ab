import { distanceBetween } from '../../core/geometry/point.ts';
import { edgesOfLine } from '../../core/geometry/ring.ts';
import { sidesOf } from '../../core/geometry/shape.ts';
import { sumOf } from '../../core/math/lists.ts';
import { quoted } from '../../core/text/language.ts';
import type { Fault } from '../../core/problems.ts';
import type { ResolvedStudy } from '../../site/model/resolve.ts';
import type { Fire } from '../../features/steady-fires/schema.ts';
import type { Study } from '../schema/study.ts';
import { nameFaults } from '../../features/assessment/validate/assessment.ts';
import { atMost, gotButExpected } from '../../core/schema/key-checks.ts';
import { repeats } from '../reading/reference-faults.ts';

/** The height of a fire's tallest stock, if the study gives one. */
export function stockHeightOf(fire: Fire): number | undefined {
  if (fire.kind === 'stock') return fire.storageHeight;
  const heights =
    fire.kind === 'warehouse' ? fire.storage.flatMap((each) => ('height' in each ? [each.height] : [])) : [];
  return heights.length > 0 ? Math.max(...heights) : undefined;
}

/** Bounds that contradict each other, and changes to what the study does not have. */
export function solveFaults({ solve, fires, screens = [] }: Study, site: ResolvedStudy): Fault[] {
  const { walls = [], stocks = [], setbacks = [] } = solve ?? {};
  const ids = fires.map(({ id }) => id);
  const withFire = (list: string, rank: number, id: string, check: (order: number) => Fault[]): Fault[] =>
    ids.includes(id)
      ? check(ids.indexOf(id))
      : nameFaults(['solve', list, rank, 'fire'], id, ids, { en: 'unknown fire', fr: 'foyer inconnu' });
  const wallIds = [
    ...screens.map((_, rank) => ['screens', rank, 'id']),
    ...walls.map((_, rank) => ['solve', 'walls', rank, 'id']),
  ];
  return [
    ...repeats(wallIds, (path) => (path[0] === 'screens' ? screens[Number(path[1])] : walls[Number(path[2])]).id),
    ...repeats(
      stocks.map((_, rank) => ['solve', 'stocks', rank, 'fire']),
      (path) => stocks[Number(path[2])].fire,
    ),
    ...walls.flatMap(({ line, minHeight = 0, maxHeight, minLength = 0 }, rank) => [
      ...atMost(['solve', 'walls', rank, 'minHeight'], minHeight, maxHeight, 'm', {
        en: 'its "maxHeight"',
        fr: 'son « maxHeight »',
      }),
      ...atMost(
        ['solve', 'walls', rank, 'minLength'],
        minLength,
        sumOf(edgesOfLine(line), (edge) => distanceBetween(...edge)) + 0.005,
        'm',
        { en: 'the length of its line', fr: 'la longueur de son tracé' },
      ),
    ]),
    ...stocks.flatMap(({ fire, minHeight }, rank) =>
      withFire('stocks', rank, fire, (order) => {
        const height = stockHeightOf(fires[order]);
        return height === undefined
          ? [
              gotButExpected(['solve', 'stocks', rank, 'fire'], quoted(fire), {
                en: 'a "stock" with a "storageHeight", or a cell of solid goods',
                fr: 'un « stock » avec « storageHeight », ou une cellule de solides',
              }),
            ]
          : atMost(['solve', 'stocks', rank, 'minHeight'], minHeight, height, 'm', {
              en: 'the height of the stock',
              fr: 'la hauteur du stockage',
            });
      }),
    ),
    ...setbacks.flatMap(({ fire, side }, rank) =>
      withFire('setbacks', rank, fire, (order) =>
        atMost(['solve', 'setbacks', rank, 'side'], side, sidesOf(site.fires[order].shape).length, '', {
          en: 'its number of sides',
          fr: 'son nombre de côtés',
        }),
      ),
    ),
  ];
}
