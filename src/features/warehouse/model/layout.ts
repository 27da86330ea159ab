import { Axes } from '../../../core/geometry/axes.ts';
import { boxAround, cornersOf, type Box } from '../../../core/geometry/box.ts';
import { differenceOf, intersectionOf } from '../../../core/geometry/clipping.ts';
import { moved, rightOf, type Segment } from '../../../core/geometry/point.ts';
import { counterClockwise, edgesOfRing, signedArea, type Polygon, type Ring } from '../../../core/geometry/ring.ts';
import { measure } from '../../../core/text/numbers.ts';
import type { CellRecorder } from './recorder.ts';
import { refusal } from './refusal.ts';

/** In m. */
export const DEFAULT_LAYOUT = { rackWidth: 2.4, rackAisle: 3.2, blockAisle: 2, clearance: 0.2 } as const;
const MIN_AISLE = 0.5;
const MAX_BLOCKS = 5000;

export interface StatedRows {
  readonly count?: number;
  readonly singles?: number;
  readonly rackWidth?: number;
  readonly blockLength?: number;
  readonly blockWidth?: number;
  readonly aisle?: number;
}

type RowSpan = readonly [from: number, to: number];

/** Removes from an area a strip along each side of an outline. */
export function setBack(area: readonly Ring[], outline: Ring, distanceOf: (side: number) => number): Polygon[] {
  const inwards = -Math.sign(signedArea(outline));
  const strips = edgesOfRing(outline).flatMap(([a, b], side) => {
    const normal = rightOf(a, b);
    const depth = inwards * distanceOf(side);
    // The strip starts 1 cm outside, so that rounding leaves no sliver along the wall.
    const ends = [a, b].flatMap((end) => [moved(end, normal, -0.01 * inwards), moved(end, normal, depth)]);
    return depth === 0 ? [] : [counterClockwise([ends[0], ends[2], ends[3], ends[1]])];
  });
  return differenceOf(area, strips);
}

/** Lays out racks parallel to a segment, evenly spaced from one edge of the area to the other. */
export function racksIn(
  area: readonly Polygon[],
  along: Segment,
  stated: StatedRows,
  key: string,
  recorder: CellRecorder,
): Polygon[] {
  return cutOut(area, along, ({ minX, maxX, minY, maxY }) => {
    const width = recorder.statedOr('rackWidth', 'm', stated.rackWidth, { value: DEFAULT_LAYOUT.rackWidth });
    const { singles = 0, aisle = DEFAULT_LAYOUT.rackAisle } = stated;
    const fitting = Math.floor((maxY - minY + aisle - singles * (width / 2 + aisle)) / (width + aisle) + 1e-6);
    const count = recorder.statedOr('rackCount', '', stated.count, { value: Math.max(singles > 0 ? 0 : 1, fitting) });
    if (singles > 0) recorder.stated('singleRacks', '', singles);
    const widths = [...Array<number>(Math.min(1, singles)).fill(width / 2), ...Array<number>(count).fill(width)];
    if (singles > 1) widths.push(width / 2);
    const minAisle = stated.count === undefined ? aisle : (stated.aisle ?? MIN_AISLE);
    const rows = spaceEvenly(
      widths,
      [minY, maxY],
      minAisle,
      `${key}.${stated.count === undefined ? 'rackWidth' : 'count'}`,
    );
    if (rows.length > 1) recorder.derived('aisle', 'm', { value: rows[1][0] - rows[0][1], formula: '' });
    return rows.map(([from, to]) => ({ minX, maxX, minY: from, maxY: to }));
  });
}

/** Lays out as many whole blocks as fit in each direction. */
export function blocksIn(
  area: readonly Polygon[],
  along: Segment,
  stated: StatedRows,
  key: string,
  recorder: CellRecorder,
): Polygon[] {
  return cutOut(area, along, ({ minX, maxX, minY, maxY }) => {
    const { aisle = DEFAULT_LAYOUT.blockAisle } = stated;
    const blocksAlong = (name: 'blockLength' | 'blockWidth', span: RowSpan): RowSpan[] => {
      const size = recorder.statedOr(name, 'm', stated[name], { value: span[1] - span[0] });
      const count = Math.max(1, Math.floor((span[1] - span[0] + aisle) / (size + aisle) + 1e-6));
      const emptyLength = span[1] - span[0] - count * (size + aisle) + aisle;
      if (emptyLength > 0.75 * size && emptyLength > 0.25 * (span[1] - span[0])) {
        const { en, fr } = measure(emptyLength, 'm', 1);
        recorder.warn('stock-left-out', name, {
          en: `With this "${name}", ${en} of the area stay empty, since one more block does not quite fit. Check it, and the aisle.`,
          fr: `Avec ce « ${name} », ${fr} de la zone restent vides : un îlot de plus n’y tient pas tout à fait. Vérifiez-le, ainsi que l’allée.`,
        });
      }
      return spaceEvenly(Array<number>(count).fill(size), span, aisle, `${key}.${name}`);
    };
    const columns = blocksAlong('blockLength', [minX, maxX]);
    const rows = blocksAlong('blockWidth', [minY, maxY]);
    const count = recorder.derived('blockCount', '', {
      value: columns.length * rows.length,
      formula: `${columns.length} × ${rows.length}`,
    });
    if (count > MAX_BLOCKS)
      throw refusal(
        `${key}.blockLength`,
        { en: `this makes ${count} blocks`, fr: `cela fait ${count} îlots` },
        { en: `at most ${MAX_BLOCKS}: larger blocks`, fr: `${MAX_BLOCKS} au plus : des îlots plus grands` },
      );
    return columns.flatMap(([minX, maxX]) => rows.map(([minY, maxY]) => ({ minX, maxX, minY, maxY })));
  });
}

function cutOut(area: readonly Polygon[], along: Segment, boxesIn: (bounds: Box) => Box[]): Polygon[] {
  const axes = new Axes(along);
  const rings = area.flat();
  const boxes = boxesIn(boxAround(rings.flat().map(axes.toLocal)));
  return boxes.flatMap((box) => intersectionOf([cornersOf(box).map(axes.toPlan)], rings));
}

/** Places rows of the given widths with equal gaps, from one end of the span to the other. A single row is centred. */
function spaceEvenly(widths: readonly number[], [from, to]: RowSpan, minGap: number, key: string): RowSpan[] {
  const filled = widths.reduce((sum, width) => sum + width, 0);
  const taken = filled + minGap * (widths.length - 1);
  if (taken > to - from + 1e-3) {
    const required = measure(taken, 'm', 2);
    const available = measure(to - from, 'm', 2);
    const gap = measure(minGap, 'm', 2);
    const aisles =
      widths.length > 1
        ? { en: `, with aisles of ${gap.en}`, fr: `, avec des allées de ${gap.fr}` }
        : { en: '', fr: '' };
    throw refusal(
      key,
      {
        en: `the stock does not fit: it takes ${required.en}${aisles.en}`,
        fr: `le stockage ne tient pas : il occupe ${required.fr}${aisles.fr}`,
      },
      { en: `at most the ${available.en} of its area`, fr: `au plus les ${available.fr} de sa zone` },
    );
  }
  const gap = widths.length > 1 ? (to - from - filled) / (widths.length - 1) : 0;
  let edge = widths.length > 1 ? from : (from + to - filled) / 2;
  return widths.map((width) => {
    edge += width + gap;
    return [edge - width - gap, edge - gap];
  });
}
