import { withCapacity } from '../../core/math/buffers.ts';

export const SPAN_SIZE = 4;

/** The upper envelope of straight lines over the interval from 0 to 1. */
export class Skyline {
  /** Left end, right end, height at the left and height at the right of each span, from left to right. */
  spans = new Float64Array(64);
  end = 0;
  private spare = new Float64Array(64);

  reset(height: number): void {
    const { spans } = this;
    spans[0] = 0;
    spans[1] = 1;
    spans[2] = height;
    spans[3] = height;
    this.end = SPAN_SIZE;
  }

  lowest(): number {
    const { spans } = this;
    let min = Infinity;
    for (let i = 0; i < this.end; i += SPAN_SIZE) min = Math.min(min, spans[i + 2], spans[i + 3]);
    return min;
  }

  /** Whether a line, held like a span at an offset, is anywhere as high as the envelope. */
  isReachedBy(lines: Float64Array, at: number): boolean {
    if (lines[at + 2] === Infinity) return true;
    const { spans } = this;
    const slope = (lines[at + 3] - lines[at + 2]) / (lines[at + 1] - lines[at]);
    for (let i = 0; i < this.end; i += SPAN_SIZE) {
      const from = Math.max(spans[i], lines[at]);
      const to = Math.min(spans[i + 1], lines[at + 1]);
      if (from >= to) continue;
      const spanSlope = (spans[i + 3] - spans[i + 2]) / (spans[i + 1] - spans[i]);
      const excess = lines[at + 2] + slope * (from - lines[at]) - spans[i + 2] - spanSlope * (from - spans[i]);
      if (excess >= 0 || excess + (slope - spanSlope) * (to - from) >= 0) return true;
    }
    return false;
  }

  /** Raises the envelope to a line, given like a span, wherever that line is higher. */
  raise(line: Float64Array): void {
    if (this.end === SPAN_SIZE && line[0] === 0 && line[1] === 1) {
      const only = this.spans;
      if (line[2] <= only[2] && line[3] <= only[3]) return;
      if (line[2] >= only[2] && line[3] >= only[3]) {
        only[2] = line[2];
        only[3] = line[3];
        return;
      }
    }
    if (3 * this.end > this.spare.length) this.spare = withCapacity(this.spare, 3 * this.end);
    const { spans, spare } = this;
    const slope = (line[3] - line[2]) / (line[1] - line[0]);
    let used = 0;
    let lastRaised = -1;
    for (let i = 0; i < this.end; i += SPAN_SIZE) {
      const left = spans[i];
      const right = spans[i + 1];
      if (right <= line[0] || left >= line[1]) {
        for (let k = 0; k < SPAN_SIZE; k++) spare[used++] = spans[i + k];
        continue;
      }
      const spanSlope = (spans[i + 3] - spans[i + 2]) / (right - left);
      let from = left > line[0] ? left : line[0];
      let to = right < line[1] ? right : line[1];
      const excessFrom = line[2] + slope * (from - line[0]) - spans[i + 2] - spanSlope * (from - left);
      const excessTo = line[2] + slope * (to - line[0]) - spans[i + 2] - spanSlope * (to - left);
      if (from < to && excessFrom > 0 !== excessTo > 0) {
        const crossing = from + ((to - from) * excessFrom) / (excessFrom - excessTo);
        if (excessFrom > 0) to = crossing < to ? crossing : to;
        else from = crossing;
      }
      const isRaised = from < to && (excessFrom > 0 || excessTo > 0);
      if (!isRaised || from > left) {
        spare[used] = left;
        spare[used + 1] = isRaised ? from : right;
        spare[used + 2] = spans[i + 2];
        spare[used + 3] = isRaised ? spans[i + 2] + spanSlope * (from - left) : spans[i + 3];
        used += SPAN_SIZE;
      }
      if (!isRaised) continue;
      // A line that covers several spans in a row stays one span.
      if (lastRaised < 0 || lastRaised !== used - SPAN_SIZE) {
        lastRaised = used;
        spare[used] = from;
        spare[used + 2] = line[2] + slope * (from - line[0]);
        used += SPAN_SIZE;
      }
      spare[lastRaised + 1] = to;
      spare[lastRaised + 3] = line[2] + slope * (to - line[0]);
      if (to < right) {
        spare[used] = to;
        spare[used + 1] = right;
        spare[used + 2] = spans[i + 2] + spanSlope * (to - left);
        spare[used + 3] = spans[i + 3];
        used += SPAN_SIZE;
      }
    }
    this.spans = spare;
    this.spare = spans;
    this.end = used;
  }
}
