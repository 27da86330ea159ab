import type { Box } from '../geometry/box.ts';
import type { Point } from '../geometry/point.ts';
import { SegmentIndex } from '../geometry/segment-index.ts';
import { edgesOf, verticesOf } from '../geometry/shape.ts';
import { FluxCeiling } from '../radiation/ceiling.ts';
import type { RadiationField } from '../radiation/field.ts';
import type { Receiver } from '../radiation/receivers.ts';
import type { Ground } from './ground.ts';

/** The flux over a plane, the plan or a vertical section, with what a search must know in order to miss nothing. */
export interface FluxMap {
  readonly at: (x: number, y: number) => number;
  /** A flux that is not exceeded in a box. */
  readonly ceiling: (box: Box) => number;
  /** A box outside which the flux is under a threshold. */
  readonly extent: (threshold: number) => Box;
  /** Where the flux may jump: the outlines of solids. */
  readonly breaklines: SegmentIndex;
  /** Where beams and shadows start. The flux has no feature much narrower than its distance to the nearest of these. */
  readonly landmarks: readonly Point[];
}

/** The flux on the plan, at a height above the local ground. */
export function planMap(field: RadiationField, receiver: Receiver, ground: Ground, height: number): FluxMap {
  const shapes = [...field.scene.flames, ...field.scene.screens].map(({ shape }) => shape);
  const ceiling = new FluxCeiling(field.scene.flames);
  return {
    at: (x, y) => field.flux(x, y, ground.levelAt([x, y]) + height, receiver),
    ceiling: (box) => ceiling.over(box),
    extent: (threshold) => ceiling.extent(threshold),
    breaklines: new SegmentIndex(shapes.flatMap(edgesOf)),
    landmarks: shapes.flatMap(verticesOf),
  };
}
