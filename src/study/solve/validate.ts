import { distanceBetween } from '../../core/geometry/point.ts';
import { edgesOfLine } from '../../core/geometry/ring.ts';
import { sidesOf } from '../../core/geometry/shape.ts';
import { sumOf } from '../../core/math/lists.ts';
import type { Fault } from '../../core/problems.ts';
import { atMost, gotButExpected } from '../../core/schema/key-checks.ts';
import { repeats } from '../../core/schema/names.ts';
import { quoted } from '../../core/text/language.ts';
import type { ResolvedSite } from '../../site/model/resolved.ts';
import { stockHeightOf } from '../schema/fire.ts';
import type { Study } from '../schema/study.ts';

/** Bounds that contradict each other, and changes to what the study does not have. */
export function solveFaults({ solve, fires, screens = [] }: Study, site: ResolvedSite): Fault[] {
  const { walls = [], stocks = [], setbacks = [] } = solve ?? {};
  const ids = fires.map(({ id }) => id);
  const wallIds = [
    ...screens.map((_, index) => ['screens', index, 'id']),
    ...walls.map((_, index) => ['solve', 'walls', index, 'id']),
  ];
  return [
    ...repeats(wallIds, (path) => (path[0] === 'screens' ? screens[Number(path[1])] : walls[Number(path[2])]).id),
    ...repeats(
      stocks.map((_, index) => ['solve', 'stocks', index, 'fire']),
      (path) => stocks[Number(path[2])].fire,
    ),
    ...walls.flatMap(({ line, minHeight = 0, maxHeight, minLength = 0 }, index) => [
      ...atMost(['solve', 'walls', index, 'minHeight'], minHeight, maxHeight, 'm', {
        en: 'its "maxHeight"',
        fr: 'son « maxHeight »',
      }),
      ...atMost(
        ['solve', 'walls', index, 'minLength'],
        minLength,
        sumOf(edgesOfLine(line), (edge) => distanceBetween(...edge)) + 0.005,
        'm',
        { en: 'the length of its line', fr: 'la longueur de son tracé' },
      ),
    ]),
    ...stocks.flatMap(({ fire, minHeight }, index) => {
      const height = stockHeightOf(fires[ids.indexOf(fire)]);
      return height === undefined
        ? [
            gotButExpected(['solve', 'stocks', index, 'fire'], quoted(fire), {
              en: 'a "stock" with a "storageHeight", or a cell of solid goods',
              fr: 'un « stock » avec « storageHeight », ou une cellule de solides',
            }),
          ]
        : atMost(['solve', 'stocks', index, 'minHeight'], minHeight, height, 'm', {
            en: 'the height of the stock',
            fr: 'la hauteur du stockage',
          });
    }),
    ...setbacks.flatMap(({ fire, side }, index) =>
      atMost(['solve', 'setbacks', index, 'side'], side, sidesOf(site.fires[ids.indexOf(fire)].shape).length, '', {
        en: 'its number of sides',
        fr: 'son nombre de côtés',
      }),
    ),
  ];
}
