import {
  between,
  directionOf,
  distanceBetween,
  moved,
  RADIANS_PER_DEGREE,
  type Point,
} from '../../core/geometry/point.ts';
import { edgesOfLine, edgesOfRing } from '../../core/geometry/ring.ts';
import { rectangle as oblong, type Shape } from '../../core/geometry/shape.ts';
import { tidy } from '../../core/math/rounding.ts';
import { shapeOf, type Footprint } from '../../core/schema/geometry.ts';

/** What can be dragged: a footprint as the study states it, or a point. */
export type Outline = Footprint & { readonly point?: Point };

export interface Handle {
  readonly at: Point;
  /** It adds a vertex. */
  readonly isNew?: boolean;
  readonly draggedTo: (to: Point) => Outline;
  readonly without?: () => Outline;
}

/** A move or a turn: where each point goes, and by how many degrees. */
export interface Motion {
  readonly place: (point: Point) => Point;
  readonly turn: number;
}

const LEAST = 0.05;
export const tidied = ([x, y]: Point): Point => [tidy(x), tidy(y)];
export const bearingOf = (from: Point, to: Point): number =>
  Math.atan2(to[1] - from[1], to[0] - from[0]) / RADIANS_PER_DEGREE;
export const heading = (degrees: number): Point => [
  Math.cos(degrees * RADIANS_PER_DEGREE),
  Math.sin(degrees * RADIANS_PER_DEGREE),
];

export function cornersOf({ rectangle, circle, polygon, line, point }: Outline): readonly Point[] {
  const shape =
    rectangle && oblong([rectangle.x, rectangle.y], rectangle.length, rectangle.width, rectangle.angle ?? 0);
  if (shape?.kind === 'area') return shape.outline;
  return circle ? [[circle.x, circle.y]] : (polygon ?? line ?? (point ? [point] : []));
}

export const shapeOfOutline = (outline: Outline): Shape =>
  shapeOf(outline.point ? { line: [outline.point, outline.point] } : outline);

export const shift = (by: Point): Motion => ({ place: (point) => moved(point, by, 1), turn: 0 });

export function turning(centre: Point, turn: number): Motion {
  const [cos, sin] = heading(turn);
  const place = ([x, y]: Point): Point => moved(moved(centre, [cos, sin], x - centre[0]), [-sin, cos], y - centre[1]);
  return { place, turn };
}

export function afterMotion(outline: Outline, { place, turn }: Motion): Outline {
  const { rectangle, circle, polygon, line } = outline;
  const points = cornersOf(outline).map((point) => tidied(place(point)));
  const [[x, y]] = points;
  if (rectangle)
    return {
      rectangle: { ...rectangle, x, y, ...(turn !== 0 && { angle: tidy(((rectangle.angle ?? 0) + turn) % 360) }) },
    };
  if (circle) return { circle: { ...circle, x, y } };
  return polygon ? { polygon: points } : line ? { line: points } : { point: points[0] };
}

/** The rectangle at an angle that has two points for opposite corners. */
export function rectangleBetween(a: Point, b: Point, angle?: number): Outline {
  const [cos, sin] = heading(angle ?? 0);
  const [along, across] = [(b[0] - a[0]) * cos + (b[1] - a[1]) * sin, (b[1] - a[1]) * cos - (b[0] - a[0]) * sin];
  const [x, y] = tidied(moved(moved(a, [cos, sin], Math.min(0, along)), [-sin, cos], Math.min(0, across)));
  const [length, width] = [along, across].map((side) => tidy(Math.max(LEAST, Math.abs(side))));
  return { rectangle: { x, y, length, width, ...(angle !== undefined && { angle }) } };
}

export const circleThrough = ([x, y]: Point, rim: Point): Outline => ({
  circle: { x, y, diameter: tidy(Math.max(LEAST, 2 * distanceBetween([x, y], rim))) },
});

export function handlesOf(outline: Outline, isStraight: boolean): Handle[] {
  const [{ rectangle, circle, polygon, point }, corners] = [outline, cornersOf(outline)];
  if (point) return [];
  if (rectangle)
    return corners.map((at, rank) => ({
      at,
      draggedTo: (to) => rectangleBetween(corners[(rank + 2) % 4], to, rectangle.angle),
    }));
  if (circle)
    return [{ at: moved(corners[0], [1, 0], circle.diameter / 2), draggedTo: (to) => circleThrough(corners[0], to) }];
  const through = (points: Point[]): Outline => (polygon ? { polygon: points } : { line: points });
  const middles = isStraight ? [] : polygon ? edgesOfRing(corners) : edgesOfLine(corners);
  return [
    ...corners.map((at, rank) => ({
      at,
      draggedTo: (to: Point) => through(corners.with(rank, to)),
      ...(corners.length > (polygon ? 3 : 2) && { without: () => through(corners.toSpliced(rank, 1)) }),
    })),
    ...middles.map((edge, rank) => ({
      at: between(...edge, 0.5),
      isNew: true,
      draggedTo: (to: Point) => through(corners.toSpliced(rank + 1, 0, to)),
    })),
  ];
}

/** A point at a length from another, towards a third. */
export const towards = (from: Point, to: Point | undefined, length: number): Point =>
  tidied(moved(from, to && distanceBetween(from, to) > 0 ? directionOf(from, to) : [1, 0], length));
