import type { Point } from './point.ts';

export interface Box {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

export function boxAround(points: readonly Point[]): Box {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (let i = 0; i < points.length; i++) {
    box.minX = Math.min(box.minX, points[i][0]);
    box.minY = Math.min(box.minY, points[i][1]);
    box.maxX = Math.max(box.maxX, points[i][0]);
    box.maxY = Math.max(box.maxY, points[i][1]);
  }
  return box;
}

/** Counter-clockwise from the south-west. */
export function cornersOf({ minX, minY, maxX, maxY }: Box): Point[] {
  return [
    [minX, minY],
    [maxX, minY],
    [maxX, maxY],
    [minX, maxY],
  ];
}

export function mergeBoxes(boxes: readonly Box[]): Box {
  const whole = boxAround([]) as Record<keyof Box, number>;
  for (const { minX, minY, maxX, maxY } of boxes) {
    whole.minX = Math.min(whole.minX, minX);
    whole.minY = Math.min(whole.minY, minY);
    whole.maxX = Math.max(whole.maxX, maxX);
    whole.maxY = Math.max(whole.maxY, maxY);
  }
  return whole;
}

export function grown({ minX, minY, maxX, maxY }: Box, margin: number): Box {
  return { minX: minX - margin, minY: minY - margin, maxX: maxX + margin, maxY: maxY + margin };
}

export function centreOf({ minX, minY, maxX, maxY }: Box): Point {
  return [(minX + maxX) / 2, (minY + maxY) / 2];
}

export function diagonalOf({ minX, minY, maxX, maxY }: Box): number {
  return Math.hypot(maxX - minX, maxY - minY);
}

export function boxHolds(box: Box, point: Point): boolean {
  return point[0] >= box.minX && point[0] <= box.maxX && point[1] >= box.minY && point[1] <= box.maxY;
}

/** The shortest distance between two boxes; 0 if they meet. */
export function gapBetween(a: Box, b: Box): number {
  const x = Math.max(0, a.minX - b.maxX, b.minX - a.maxX);
  const y = Math.max(0, a.minY - b.maxY, b.minY - a.maxY);
  return Math.sqrt(x * x + y * y);
}
