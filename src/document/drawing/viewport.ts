import { ticks } from 'd3-array';
import { centreOf, type Box } from '../../core/geometry/box.ts';
import type { Point } from '../../core/geometry/point.ts';
import type { Formatter } from '../formatter.ts';
import { INK, MUTED } from './palette.ts';
import { polyline, rect, text } from './svg.ts';

const ROUND_SCALES = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10];

/** The smallest round scale denominator, such as 250 for 1/250, at which a box in m fits a space in mm. */
export function scaleToFit(
  { minX, minY, maxX, maxY }: Box,
  width: number,
  height: number,
  round = ROUND_SCALES,
): number {
  const minScale = Math.max(10, (1000 * (maxX - minX)) / width, (1000 * (maxY - minY)) / height);
  const decade = 10 ** Math.floor(Math.log10(minScale));
  return decade * (round.find((scale) => scale * decade >= minScale && Number.isInteger(scale * decade)) ?? 10);
}

/** A frame on paper that shows part of a plane, y upwards, at one scale in both directions. */
export class Viewport {
  readonly shown: Box;
  readonly mmPerMetre: number;

  constructor(
    readonly frame: Box,
    subject: Box,
    readonly scale: number,
  ) {
    this.mmPerMetre = 1000 / scale;
    const [x, y] = centreOf(subject);
    const halfWidth = (frame.maxX - frame.minX) / 2 / this.mmPerMetre;
    const halfHeight = (frame.maxY - frame.minY) / 2 / this.mmPerMetre;
    this.shown = { minX: x - halfWidth, maxX: x + halfWidth, minY: y - halfHeight, maxY: y + halfHeight };
  }

  readonly place = ([x, y]: Point): Point => [
    this.frame.minX + (x - this.shown.minX) * this.mmPerMetre,
    this.frame.maxY - (y - this.shown.minY) * this.mmPerMetre,
  ];

  placeAll(rings: readonly (readonly Point[])[]): Point[][] {
    return rings.map((ring) => ring.map(this.place));
  }

  border(): string {
    return rect(this.frame, { fill: 'none', stroke: INK, 'stroke-width': 0.25 });
  }

  /** Ticks and coordinates along the bottom and left edges, about every `spacing` mm. */
  graduations(formatter: Formatter, spacing: number): string[] {
    const { frame, shown } = this;
    const style = { size: 2.3, colour: MUTED };
    const count = (frame.maxX - frame.minX) / spacing;
    const rows = (count * (shown.maxY - shown.minY)) / (shown.maxX - shown.minX);
    return [
      ...ticks(shown.minX, shown.maxX, count).map((value) => {
        const [x] = this.place([value, 0]);
        const label = x < frame.maxX - 6 ? text([x, frame.maxY + 2.6], formatter.number(value), style) : '';
        return (
          polyline(
            [
              [x, frame.maxY],
              [x, frame.maxY + 1],
            ],
            {},
          ) + label
        );
      }),
      ...ticks(shown.minY, shown.maxY, Math.max(2, rows)).map((value) => {
        const [, y] = this.place([0, value]);
        const label =
          y > frame.minY + 3 ? text([frame.minX - 2.6, y], formatter.number(value), { ...style, isUpright: true }) : '';
        return (
          polyline(
            [
              [frame.minX - 1, y],
              [frame.minX, y],
            ],
            {},
          ) + label
        );
      }),
    ];
  }
}
