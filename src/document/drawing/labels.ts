import { boxAround, boxHolds, gapBetween, grown, type Box } from '../../core/geometry/box.ts';
import type { Point } from '../../core/geometry/point.ts';
import { text, TEXT_SIZE, textWidth, type TextStyle } from './svg.ts';

/** More would not be legible, and finding room for them is slow. */
const MAX_LABELS = 400;

/** Sets labels inside a frame, first come first served, so that none covers another. */
export class Labels {
  readonly parts: string[] = [];
  private readonly taken: Box[] = [];

  constructor(private readonly frame: Box) {}

  keepClear(box: Box): void {
    this.taken.push(box);
  }

  /** Takes room around a point for a symbol, if it is free. */
  claim(at: Point, radius: number): boolean {
    return this.take(grown(boxAround([at]), radius));
  }

  /** Centres the words on the first of these points where they fit; leaves them out if there is none. */
  at(candidates: readonly Point[], words: string, style: TextStyle = {}): boolean {
    const halfWidth = textWidth(words, style.size) / 2 + 0.5;
    const halfHeight = (style.size ?? TEXT_SIZE) * 0.55;
    const place = candidates.find(([x, y]) =>
      this.take({ minX: x - halfWidth, maxX: x + halfWidth, minY: y - halfHeight, maxY: y + halfHeight }),
    );
    if (place) this.parts.push(text(place, words, { hasHalo: true, ...style }));
    return place !== undefined;
  }

  /** Sets the words next to a point, on whichever side has room. */
  beside([x, y]: Point, words: string, style: TextStyle = {}): boolean {
    const across = textWidth(words, style.size) / 2 + 2.1;
    const around = [
      [1, 0],
      [-1, 0],
      [0, -1],
      [0, 1],
      [1, -1],
      [-1, -1],
      [1, 1],
      [-1, 1],
      [0, -2],
      [0, 2],
    ];
    return this.at(
      around.map(([right, down]) => [x + right * across, y + down * 3.3]),
      words,
      style,
    );
  }

  private take(box: Box): boolean {
    const isInFrame = boxHolds(this.frame, [box.minX, box.minY]) && boxHolds(this.frame, [box.maxX, box.maxY]);
    if (!isInFrame || this.taken.length > MAX_LABELS || this.taken.some((other) => gapBetween(other, box) === 0))
      return false;
    this.taken.push(box);
    return true;
  }
}
