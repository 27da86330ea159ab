import { signal } from '@preact/signals';
import { tickStep } from 'd3-array';
import { centreOf, type Box } from '../../core/geometry/box.ts';
import type { Point } from '../../core/geometry/point.ts';

/** The point of the plan at the middle of the window, and the pixels in a metre. */
export const camera = signal({ x: 0, y: 0, scale: 8 });
export const size = signal({ width: 1000, height: 700 });
/** Where the pointer is on the plan. */
export const cursor = signal<Point | undefined>(undefined);

export function toScreen([x, y]: Point): Point {
  const { scale, ...middle } = camera.value;
  const { width, height } = size.value;
  return [width / 2 + (x - middle.x) * scale, height / 2 - (y - middle.y) * scale];
}

export function toPlan([left, top]: Point): Point {
  const { x, y, scale } = camera.value;
  const { width, height } = size.value;
  return [x + (left - width / 2) / scale, y - (top - height / 2) / scale];
}

export function pathOf(lines: readonly (readonly Point[])[], isClosed = true): string {
  const written = (point: Point): string =>
    toScreen(point)
      .map((value) => value.toFixed(1))
      .join(' ');
  return lines.map((line) => `M${line.map(written).join(' ')}${isClosed ? 'Z' : ''}`).join('');
}

export function fit(box: Box): void {
  const [x, y] = centreOf(box);
  const { width, height } = size.value;
  const scale = Math.min(
    (width - 150) / Math.max(10, box.maxX - box.minX),
    (height - 130) / Math.max(10, box.maxY - box.minY),
  );
  camera.value = { x, y, scale: Math.max(0.005, scale) };
}

export function zoom(factor: number, [x, y]: Point = [camera.value.x, camera.value.y]): void {
  const before = camera.value;
  const scale = Math.min(2000, Math.max(0.005, before.scale * factor));
  const kept = before.scale / scale;
  camera.value = { x: x + (before.x - x) * kept, y: y + (before.y - y) * kept, scale };
}

/** A round length, in m, of about so many pixels. */
export const roundLength = (pixels: number): number => tickStep(0, pixels / camera.value.scale, 1);
