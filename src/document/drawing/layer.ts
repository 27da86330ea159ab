import type { Point } from '../../core/geometry/point.ts';
import type { Labels } from './labels.ts';
import type { LegendEntry } from './svg.ts';

/** One kind of thing on a plan. */
export interface Layer {
  readonly parts: readonly string[];
  /** Empty if nothing of it is in view. */
  readonly key: readonly LegendEntry[];
  /** The centres of its symbols, which no label may cover. */
  readonly marks?: readonly Point[];
  readonly label?: (labels: Labels) => void;
}

export function mergedLayers(layers: readonly Layer[]): Layer {
  return {
    parts: layers.flatMap(({ parts }) => parts),
    key: layers.flatMap(({ key }) => key),
    marks: layers.flatMap(({ marks = [] }) => marks),
    label: (labels) => layers.forEach(({ label }) => label?.(labels)),
  };
}
