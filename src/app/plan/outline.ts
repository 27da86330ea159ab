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
import { roundedLength } from '../../core/math/rounding.ts';
import { shapeOf, type Footprint } from '../../core/schema/geometry.ts';

/** What can be dragged: a footprint as the study states it, or a point. */
export type EditableShape = Footprint & { readonly point?: Point };

export interface Handle {
  readonly at: Point;
  /** Whether dragging it adds a vertex. */
  readonly isNew?: boolean;
  readonly draggedTo: (to: Point) => EditableShape;
  /** The shape without this vertex, if the vertex can be removed. */
  readonly without?: () => EditableShape;
}

/** A move or a turn: where each point goes, and by how many degrees. */
export interface Motion {
  readonly place: (point: Point) => Point;
  readonly turn: number;
}

/** The smallest length, width or diameter that can be drawn, in m. */
const MIN_SIZE = 0.05;
export const tidied = ([x, y]: Point): Point => [roundedLength(x), roundedLength(y)];
/** In degrees, anticlockwise from the x axis. */
export const bearingOf = (from: Point, to: Point): number =>
  Math.atan2(to[1] - from[1], to[0] - from[0]) / RADIANS_PER_DEGREE;
export const unitVector = (degrees: number): Point => [
  Math.cos(degrees * RADIANS_PER_DEGREE),
  Math.sin(degrees * RADIANS_PER_DEGREE),
];

export function cornersOf({ rectangle, circle, polygon, line, point }: EditableShape): readonly Point[] {
  const shape =
    rectangle && oblong([rectangle.x, rectangle.y], rectangle.length, rectangle.width, rectangle.angle ?? 0);
  if (shape?.kind === 'area') return shape.outline;
  return circle ? [[circle.x, circle.y]] : (polygon ?? line ?? (point ? [point] : []));
}

export const shapeOfOutline = (outline: EditableShape): Shape =>
  shapeOf(outline.point ? { line: [outline.point, outline.point] } : outline);

export const translation = (by: Point): Motion => ({ place: (point) => moved(point, by, 1), turn: 0 });

export function rotation(centre: Point, turn: number): Motion {
  const [cos, sin] = unitVector(turn);
  const place = ([x, y]: Point): Point => moved(moved(centre, [cos, sin], x - centre[0]), [-sin, cos], y - centre[1]);
  return { place, turn };
}

export function afterMotion(outline: EditableShape, { place, turn }: Motion): EditableShape {
  const { rectangle, circle, polygon, line } = outline;
  const points = cornersOf(outline).map((point) => tidied(place(point)));
  const [[x, y]] = points;
  if (rectangle)
    return {
      rectangle: {
        ...rectangle,
        x,
        y,
        ...(turn !== 0 && { angle: roundedLength(((rectangle.angle ?? 0) + turn) % 360) }),
      },
    };
  if (circle) return { circle: { ...circle, x, y } };
  return polygon ? { polygon: points } : line ? { line: points } : { point: points[0] };
}

/** The rectangle at an angle that has two points for opposite corners. */
export function rectangleBetween(a: Point, b: Point, angle?: number): EditableShape {
  const [cos, sin] = unitVector(angle ?? 0);
  const along = (b[0] - a[0]) * cos + (b[1] - a[1]) * sin;
  const across = (b[1] - a[1]) * cos - (b[0] - a[0]) * sin;
  const [x, y] = tidied(moved(moved(a, [cos, sin], Math.min(0, along)), [-sin, cos], Math.min(0, across)));
  const length = roundedLength(Math.max(MIN_SIZE, Math.abs(along)));
  const width = roundedLength(Math.max(MIN_SIZE, Math.abs(across)));
  return { rectangle: { x, y, length, width, ...(angle !== undefined && { angle }) } };
}

export const circleThrough = ([x, y]: Point, rim: Point): EditableShape => ({
  circle: { x, y, diameter: roundedLength(Math.max(MIN_SIZE, 2 * distanceBetween([x, y], rim))) },
});

export function handlesOf(outline: EditableShape, isStraight: boolean): Handle[] {
  const { rectangle, circle, polygon, point } = outline;
  const corners = cornersOf(outline);
  if (point) return [];
  if (rectangle)
    return corners.map((at, index) => ({
      at,
      draggedTo: (to) => rectangleBetween(corners[(index + 2) % 4], to, rectangle.angle),
    }));
  if (circle)
    return [{ at: moved(corners[0], [1, 0], circle.diameter / 2), draggedTo: (to) => circleThrough(corners[0], to) }];
  const through = (points: Point[]): EditableShape => (polygon ? { polygon: points } : { line: points });
  const middles = isStraight ? [] : polygon ? edgesOfRing(corners) : edgesOfLine(corners);
  return [
    ...corners.map((at, index) => ({
      at,
      draggedTo: (to: Point) => through(corners.with(index, to)),
      ...(corners.length > (polygon ? 3 : 2) && { without: () => through(corners.toSpliced(index, 1)) }),
    })),
    ...middles.map((edge, index) => ({
      at: between(...edge, 0.5),
      isNew: true,
      draggedTo: (to: Point) => through(corners.toSpliced(index + 1, 0, to)),
    })),
  ];
}

/** A point at a length from another, towards a third. */
export const towards = (from: Point, to: Point | undefined, length: number): Point =>
  tidied(moved(from, to && distanceBetween(from, to) > 0 ? directionOf(from, to) : [1, 0], length));
