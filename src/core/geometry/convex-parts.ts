import earcut from 'earcut';
import { counterClockwise, isConvex, type Polygon, type Ring } from './ring.ts';

/** Counter-clockwise convex rings that tile the polygon. */
export function convexParts(polygon: Polygon): Ring[] {
  if (polygon.length === 1 && isConvex(polygon[0])) return [polygon[0]];
  const points = polygon.flat();
  const [x0, y0] = points[0];
  const holeStarts = polygon.slice(1).map((hole) => points.indexOf(hole[0]));
  const corners = earcut(
    points.flatMap(([x, y]) => [x - x0, y - y0]),
    holeStarts,
  );
  return Array.from({ length: corners.length / 3 }, (_, i) =>
    counterClockwise(corners.slice(3 * i, 3 * i + 3).map((index) => points[index])),
  );
}
