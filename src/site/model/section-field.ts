import { boxAround, boxHolds, cornersOf, type Box } from '../../core/geometry/box.ts';
import { unionOf } from '../../core/geometry/clipping.ts';
import {
  between,
  crossingOf,
  directionOf,
  distanceBetween,
  moved,
  type Point,
  type Segment,
} from '../../core/geometry/point.ts';
import { edgesOfRing, type Ring } from '../../core/geometry/ring.ts';
import { SegmentIndex } from '../../core/geometry/segment-index.ts';
import { edgesOf, insideTest, verticesOf, type Shape } from '../../core/geometry/shape.ts';
import { simplified } from '../../core/geometry/simplify.ts';
import type { ScalarField } from '../../fields/scalar-field.ts';
import { NEGLIGIBLE_FLUX } from '../../fields/thresholds.ts';
import type { Field } from '../../physics/radiation/field.ts';
import type { Receiver } from '../../physics/radiation/receivers.ts';
import { sectionAt, type Scene, type Solid } from '../../physics/radiation/scene.ts';

/** A leaning solid is cut at this many levels. */
const SLICES = 24;

/** The outlines, as [distance along the line, level], in which the vertical plane of a line cuts a solid. */
export function cutThrough(solid: Solid, line: Segment): Ring[] {
  const { shape, base, top, lean } = solid;
  if (!lean)
    return intervalsInside(shape, line).map(([minX, maxX]) => cornersOf({ minX, minY: base, maxX, maxY: top }));
  const levels = Array.from({ length: SLICES + 1 }, (_, i) => base + ((top - base) * i) / SLICES);
  const intervals = levels.map((level) => intervalsInside(sectionAt(solid, level), line));
  const slices = levels.slice(1).flatMap((high, i) =>
    intervals[i].map(([from, to], index): Ring => {
      const [upperFrom, upperTo] =
        intervals[i + 1].length === intervals[i].length ? intervals[i + 1][index] : [from, to];
      return [
        [from, levels[i]],
        [to, levels[i]],
        [upperTo, high],
        [upperFrom, high],
      ];
    }),
  );
  return unionOf(slices).map(([outline]) => simplified([...outline, outline[0]], (point) => point, 1e-3).slice(1));
}

/**
 * The intervals of distance over which a line is inside a shape. A shape that is a line gives intervals of no length.
 */
function intervalsInside(shape: Shape, line: Segment): [number, number][] {
  const length = distanceBetween(...line);
  const crossings = [...new Set(edgesOf(shape).flatMap((edge) => crossingOf(line, edge) ?? []))].sort((a, b) => a - b);
  if (shape.kind === 'line') return crossings.map((at) => [at * length, at * length]);
  const isInside = insideTest(shape);
  return [0, ...crossings].flatMap((from, i): [number, number][] => {
    const to = crossings[i] ?? 1;
    return to - from > 1e-9 && isInside(between(...line, (from + to) / 2)) ? [[from * length, to * length]] : [];
  });
}

/**
 * The flux in the vertical plane of a line, by distance along the line and by level. It is 0 under `floor` and past the
 * ends of the line.
 */
export function sectionField(
  field: Field,
  { flames, screens }: Scene,
  receiver: Receiver,
  line: Segment,
  floor: number,
): ScalarField {
  const { upperBound } = field;
  const direction = directionOf(...line);
  const frame: Box = { minX: 0, minY: floor, maxX: distanceBetween(...line), maxY: Infinity };
  const highest = Math.max(floor, ...flames.map(({ top }) => top));
  const outlines = [...flames, ...screens].flatMap((solid) => cutThrough(solid, line));
  // A flame beside the plane heats it too, most of all where its corners project onto it.
  const flameCorners = flames.flatMap(({ shape, base, top }) =>
    verticesOf(shape).map(([x, y]): Point => [
      (x - line[0][0]) * direction[0] + (y - line[0][1]) * direction[1],
      (base + top) / 2,
    ]),
  );
  const edges = [...outlines, cornersOf({ ...frame, maxY: highest + 1e5 })].flatMap(edgesOfRing);
  return {
    at: (along, z) => (boxHolds(frame, [along, z]) ? field.flux(...moved(line[0], direction, along), z, receiver) : 0),
    upperBound: ({ minX, maxX, minY, maxY }) =>
      maxX < 0 || minX > frame.maxX || maxY < floor
        ? 0
        : upperBound.over(boxAround([minX, maxX].map((along) => moved(line[0], direction, along))), minY),
    extent: (threshold) => ({ ...frame, maxY: highest + upperBound.range(threshold) }),
    negligible: NEGLIGIBLE_FLUX,
    breaklines: new SegmentIndex(edges.filter(([a, b]) => distanceBetween(a, b) > 0)),
    isCostly: field.isCostly,
    landmarks: [...outlines.flat(), ...flameCorners],
  };
}
