import { boxAround, boxHolds, cornersOf, type Box } from '../geometry/box.ts';
import {
  between,
  crossingOf,
  directionOf,
  distanceBetween,
  moved,
  type Point,
  type Segment,
} from '../geometry/point.ts';
import { edgesOfRing, type Ring } from '../geometry/ring.ts';
import { SegmentIndex } from '../geometry/segment-index.ts';
import { edgesOf, insideTest, verticesOf } from '../geometry/shape.ts';
import { FluxCeiling } from '../radiation/ceiling.ts';
import type { RadiationField } from '../radiation/field.ts';
import type { Receiver } from '../radiation/receivers.ts';
import type { Solid } from '../radiation/scene.ts';
import type { FluxMap } from './flux-map.ts';

/** The outlines, as [distance along the line, level], in which the vertical plane of a line cuts an upright solid. */
export function cutThrough({ shape, base, top }: Solid, line: Segment): Ring[] {
  const length = distanceBetween(...line);
  const crossings = [...new Set(edgesOf(shape).flatMap((edge) => crossingOf(line, edge) ?? []))].sort((a, b) => a - b);
  const outline = (from: number, to: number): Ring =>
    cornersOf({ minX: from * length, minY: base, maxX: to * length, maxY: top });
  if (shape.kind === 'line') return crossings.map((at) => outline(at, at));
  const isInside = insideTest(shape);
  return [0, ...crossings].flatMap((from, i) => {
    const to = crossings[i] ?? 1;
    return to > from && isInside(between(...line, (from + to) / 2)) ? [outline(from, to)] : [];
  });
}

/** The flux in the vertical plane of a line, above a floor, against the distance along it and the level; nil elsewhere. */
export function sectionMap(field: RadiationField, receiver: Receiver, line: Segment, floor: number): FluxMap {
  const { flames, screens } = field.scene;
  const ceiling = new FluxCeiling(flames);
  const direction = directionOf(...line);
  const frame: Box = { minX: 0, minY: floor, maxX: distanceBetween(...line), maxY: Infinity };
  const highest = Math.max(floor, ...flames.map(({ top }) => top));
  const outlines = [...flames, ...screens].flatMap((solid) => cutThrough(solid, line));
  // A flame beside the plane heats it too, most of all abreast of its corners.
  const abreast = flames.flatMap(({ shape, base, top }) =>
    verticesOf(shape).map(([x, y]): Point => [
      (x - line[0][0]) * direction[0] + (y - line[0][1]) * direction[1],
      (base + top) / 2,
    ]),
  );
  const edges = [...outlines, cornersOf({ ...frame, maxY: highest + 1e5 })].flatMap(edgesOfRing);
  return {
    at: (along, z) => (boxHolds(frame, [along, z]) ? field.flux(...moved(line[0], direction, along), z, receiver) : 0),
    ceiling: ({ minX, maxX, minY, maxY }) =>
      maxX < 0 || minX > frame.maxX || maxY < floor
        ? 0
        : ceiling.over(boxAround([minX, maxX].map((along) => moved(line[0], direction, along))), minY),
    extent: (threshold) => ({ ...frame, maxY: highest + ceiling.range(threshold) }),
    breaklines: new SegmentIndex(edges.filter(([a, b]) => distanceBetween(a, b) > 0)),
    landmarks: [...outlines.flat(), ...abreast],
  };
}
