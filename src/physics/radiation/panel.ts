import { withCapacity } from '../../core/math/buffers.ts';
import { ON_PLANE, type PolygonPool } from './polygon-pool.ts';
import { Skyline, SPAN_SIZE } from './skyline.ts';

/**
 * An upright side of a flame seen from the receiver, with the skyline of what stands before it. Its measures are fields
 * because the engine allocates every fraction that is passed as an argument.
 */
export class Panel {
  /** Its start, and the vector from there to its end. */
  x = NaN;
  y = NaN;
  alongX = NaN;
  alongY = NaN;
  /** Of the receiver. */
  level = NaN;
  /** Heights above the receiver. */
  low = NaN;
  high = NaN;
  readonly skyline = new Skyline();
  /** Room for a line that is about to raise the skyline. */
  readonly image = new Float64Array(SPAN_SIZE);
  /** The polygons left by the last `collectPieces`. They need not be convex. */
  readonly pieces: number[] = [];
  private outline = new Float64Array(96);

  constructor(private readonly pool: PolygonPool) {}

  /** What stands above the skyline. Neighbouring spans make one piece, since the edges between them would cancel. */
  collectPieces(): number {
    const { spans, end } = this.skyline;
    if (2 * end + 6 > this.outline.length) this.outline = withCapacity(this.outline, 2 * end + 6);
    const { outline, x, y, alongX, alongY, high } = this;
    const sliver = ON_PLANE / (Math.abs(alongX) + Math.abs(alongY));
    let count = 0;
    let used = 0;
    let reached = 0;
    for (let i = 0; i < end; i += SPAN_SIZE) {
      let left = spans[i];
      let right = spans[i + 1];
      const leftGap = high - spans[i + 2];
      const rightGap = high - spans[i + 3];
      if (leftGap <= ON_PLANE && rightGap <= ON_PLANE) continue;
      if (leftGap < 0) left += ((right - left) * leftGap) / (leftGap - rightGap);
      else if (rightGap < 0) right += ((left - right) * rightGap) / (rightGap - leftGap);
      if (right - left <= sliver) continue;
      if (used > 0 && left !== reached) {
        this.pieces[count++] = this.closed(used);
        used = 0;
      }
      const foot = leftGap > 0 ? spans[i + 2] : high;
      if (used === 0 || foot !== outline[used - 1]) {
        outline[used++] = x + alongX * left;
        outline[used++] = y + alongY * left;
        outline[used++] = foot;
      }
      outline[used++] = x + alongX * right;
      outline[used++] = y + alongY * right;
      outline[used++] = rightGap > 0 ? spans[i + 3] : high;
      reached = right;
    }
    if (used > 0) this.pieces[count++] = this.closed(used);
    return count;
  }

  /** Takes the outline back along the top. */
  private closed(used: number): number {
    const { outline, high } = this;
    outline[used] = outline[used - 3];
    outline[used + 1] = outline[used - 2];
    outline[used + 3] = outline[0];
    outline[used + 4] = outline[1];
    outline[used + 2] = high;
    outline[used + 5] = high;
    return this.pool.add(outline, used + 6);
  }
}
