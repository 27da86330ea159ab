import { distanceToSegment, type Point, type Segment } from './point.ts';

/** Douglas-Peucker: drops the points that the line can do without, within a tolerance. Keeps both ends. */
export function simplified<Vertex>(
  line: readonly Vertex[],
  place: (vertex: Vertex) => Point,
  tolerance: number,
): Vertex[] {
  const points = line.map(place);
  const kept = new Uint8Array(line.length);
  kept[0] = 1;
  kept[line.length - 1] = 1;
  const spans = [[0, line.length - 1]];
  for (let span = spans.pop(); span; span = spans.pop()) {
    const [first, last] = span;
    const chord: Segment = [points[first], points[last]];
    let farthest = -1;
    let maxDistance = tolerance;
    for (let i = first + 1; i < last; i++) {
      const distance = distanceToSegment(points[i], chord);
      if (distance <= maxDistance) continue;
      farthest = i;
      maxDistance = distance;
    }
    if (farthest < 0) continue;
    kept[farthest] = 1;
    spans.push([first, farthest], [farthest, last]);
  }
  return line.filter((_, i) => kept[i]);
}
