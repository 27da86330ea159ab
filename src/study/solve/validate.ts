import { distanceBetween } from '../../core/geometry/point.ts';
import { edgesOfLine } from '../../core/geometry/ring.ts';
import { sidesOf } from '../../core/geometry/shape.ts';
import { sumOf } from '../../core/math/lists.ts';
import type { Fault } from '../../core/problems.ts';
import { atMost, gotButExpected } from '../../core/schema/key-checks.ts';
import { repeats } from '../../core/schema/names.ts';
import { quoted } from '../../core/text/language.ts';
import type { ResolvedStudy } from '../../site/model/resolved.ts';
import { stockHeightOf } from '../schema/fire.ts';
import type { Study } from '../schema/study.ts';

/** Bounds that contradict each other, and changes to what the study does not have. */
export function solveFaults({ solve, fires, screens = [] }: Study, site: ResolvedStudy): Fault[] {
  const { walls = [], stocks = [], setbacks = [] } = solve ?? {};
  const ids = fires.map(({ id }) => id);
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
    ...stocks.flatMap(({ fire, minHeight }, rank) => {
      const height = stockHeightOf(fires[ids.indexOf(fire)]);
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
    ...setbacks.flatMap(({ fire, side }, rank) =>
      atMost(['solve', 'setbacks', rank, 'side'], side, sidesOf(site.fires[ids.indexOf(fire)].shape).length, '', {
        en: 'its number of sides',
        fr: 'son nombre de côtés',
      }),
    ),
  ];
}
