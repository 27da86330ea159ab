import Flatbush from 'flatbush';
import { boxAround, type Box } from './box.ts';
import type { Segment } from './point.ts';

/** Finds the segments near a place without looking at them all. */
export class SegmentIndex {
  private readonly tree: Flatbush | undefined;

  constructor(readonly segments: readonly Segment[]) {
    if (segments.length === 0) return;
    this.tree = new Flatbush(segments.length);
    for (const { minX, minY, maxX, maxY } of segments.map(boxAround)) this.tree.add(minX, minY, maxX, maxY);
    this.tree.finish();
  }

  /** The indices of the segments whose own box meets this one. */
  indicesNear({ minX, minY, maxX, maxY }: Box): number[] {
    return this.tree?.search(minX, minY, maxX, maxY) ?? [];
  }

  near(box: Box): Segment[] {
    return this.indicesNear(box).map((index) => this.segments[index]);
  }
}
