import type { Point } from '../../core/geometry/point.ts';
import { roundedLength } from '../../core/math/rounding.ts';
import type { Footprint } from '../../core/schema/geometry.ts';
import { valueAt } from '../../core/schema/navigation.ts';
import type { FirePlace, Loss } from '../../site/fire-kind.ts';
import { FIRE_KINDS, placesOfFire, type Fire } from '../../study/schema/fire.ts';
import { withValue } from '../../study/variations/inputs.ts';

export function shifted(fire: Fire, [east, north]: Point): Fire {
  const anchor = <Anchored extends { x: number; y: number }>(shape: Anchored): Anchored => ({
    ...shape,
    x: roundedLength(shape.x + east),
    y: roundedLength(shape.y + north),
  });
  const all = (points: readonly Point[]): Point[] =>
    points.map(([x, y]) => [roundedLength(x + east), roundedLength(y + north)]);
  const movedPlace = ({ path, holds }: FirePlace): unknown => {
    const place = valueAt(fire, path);
    if (holds === 'centre') return anchor(place as { x: number; y: number });
    if (holds === 'point') return all([place as Point])[0];
    const { rectangle, circle, polygon, line } = place as Footprint;
    return {
      ...(place as Footprint),
      ...(rectangle && { rectangle: anchor(rectangle) }),
      ...(circle && { circle: anchor(circle) }),
      ...(polygon && { polygon: all(polygon) }),
      ...(line && { line: all(line) }),
    };
  };
  return placesOfFire(fire).reduce((changed, place) => withValue(changed, place.path, movedPlace(place)) as Fire, fire);
}

export function lowered(fire: Fire, height: number): { fire: Fire; losses: readonly Loss[] } {
  const changed = FIRE_KINDS[fire.kind].edits?.lowered?.(fire, height);
  return { fire: (changed?.fire as Fire | undefined) ?? fire, losses: changed?.losses ?? [] };
}
