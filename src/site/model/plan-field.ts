import { directionOf, type Point } from '../../core/geometry/point.ts';
import { edgesOfRing } from '../../core/geometry/ring.ts';
import { SegmentIndex } from '../../core/geometry/segment-index.ts';
import { edgesOf, verticesOf, type Shape } from '../../core/geometry/shape.ts';
import type { Ground } from '../../fields/ground.ts';
import type { ScalarField } from '../../fields/scalar-field.ts';
import { NEGLIGIBLE_FLUX } from '../../fields/thresholds.ts';
import type { Field } from '../../physics/radiation/field.ts';
import { FluxPrefetcher } from '../../physics/radiation/flux-prefetcher.ts';
import type { Receiver } from '../../physics/radiation/receivers.ts';
import { sectionAt, type Solid } from '../../physics/radiation/scene.ts';
import { WindEnvelope } from '../../physics/radiation/wind-envelope.ts';

/** The flux on the plan, at a height above the local ground. */
export function planField(
  field: Field,
  footprints: readonly Shape[],
  receiver: Receiver | FluxPrefetcher,
  ground: Ground,
  height: number,
): ScalarField {
  const { upperBound, fixedSolids } = field;
  const sectionLevelOf = ({ base, top }: Solid): number => Math.min(top, Math.max(base, ground.level + height));
  const shapes = fixedSolids.map((solid) => sectionAt(solid, sectionLevelOf(solid)));
  const tips = fixedSolids.filter(({ lean }) => lean).map((solid) => sectionAt(solid, solid.top));
  const prefetcher = receiver instanceof FluxPrefetcher ? receiver : new FluxPrefetcher(field, receiver);
  const levelAt = (x: number, y: number): number => ground.levelAt([x, y]) + height;
  return {
    at: (x, y, worstWind) => prefetcher.flux(x, y, levelAt(x, y), worstWind),
    prefetch: (places) => prefetcher.prefetch(() => places().map(([x, y, wind]) => [x, y, levelAt(x, y), wind ?? NaN])),
    isCostly: field.isCostly,
    envelope: field instanceof WindEnvelope ? prefetcher : undefined,
    upperBound: (box) => upperBound.over(box),
    extent: (threshold) => upperBound.extent(threshold),
    negligible: NEGLIGIBLE_FLUX,
    breaklines: new SegmentIndex(shapes.flatMap(edgesOf)),
    landmarks: [...new Set([...shapes, ...tips, ...footprints])].flatMap(cornersOfShape),
  };
}

/**
 * In radians. A vertex that turns by less is part of a curve, which gets one landmark each time it has turned so much.
 */
const CORNER_ANGLE = 0.7;

function cornersOfShape(shape: Shape): readonly Point[] {
  const vertices = verticesOf(shape);
  if (shape.kind !== 'area' || shape.holes?.length) return vertices;
  const directions = edgesOfRing(vertices).map(([a, b]) => directionOf(a, b));
  let totalTurn = CORNER_ANGLE;
  return vertices.filter((_, i) => {
    const before = directions[(i || vertices.length) - 1];
    const after = directions[i];
    totalTurn += Math.acos(Math.min(1, before[0] * after[0] + before[1] * after[1]));
    if (totalTurn < CORNER_ANGLE) return false;
    totalTurn = 0;
    return true;
  });
}
