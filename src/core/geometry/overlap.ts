import { gapBetween } from './box.ts';
import { between, crossingOf, distanceBetween, type Point } from './point.ts';
import { nearestOnEdges } from './ring.ts';
import { boxOf, edgesOf, insideTest, type Shape } from './shape.ts';

/** In m. A shallower overlap counts as touching. */
const MIN_DEPTH = 0.002;

/** Whether one shape enters the other. Two that only touch do not. */
export function overlap(a: Shape, b: Shape): boolean {
  return gapBetween(boxOf(a), boxOf(b)) === 0 && (enters(a, b) || enters(b, a));
}

/** Between two crossings, an edge is either inside or outside: its middle tells which. */
function enters(shape: Shape, area: Shape): boolean {
  if (area.kind === 'line') return false;
  const isInside = insideTest(area);
  const outline = edgesOf(area);
  const isDeep = (point: Point): boolean =>
    isInside(point) && distanceBetween(point, nearestOnEdges(point, outline)) > MIN_DEPTH;
  return edgesOf(shape).some((edge) => {
    const cuts = [0, ...outline.flatMap((other) => crossingOf(edge, other) ?? []).sort((a, b) => a - b), 1];
    return cuts.slice(1).some((cut, i) => isDeep(between(...edge, (cuts[i] + cut) / 2)));
  });
}
