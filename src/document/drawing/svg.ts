import type { Box } from '../../core/geometry/box.ts';
import type { Point } from '../../core/geometry/point.ts';
import { simplified } from '../../core/geometry/simplify.ts';
import { element, escaped, roundCoordinate, type Attributes } from '../../core/text/markup.ts';
import type { Drawing } from '../blocks.ts';
import { FONT, INK } from './palette.ts';

// Everything here is in mm on paper, with y downwards.

export const TEXT_SIZE = 2.6;
const FINEST_DETAIL = 0.02;

export function drawing(width: number, height: number, parts: readonly string[]): Drawing {
  const size = {
    width: `${roundCoordinate(width)}mm`,
    height: `${roundCoordinate(height)}mm`,
    viewBox: `0 0 ${roundCoordinate(width)} ${roundCoordinate(height)}`,
  };
  const style = { 'font-family': FONT, 'font-size': TEXT_SIZE, 'stroke-linejoin': 'round' };
  return { width, height, svg: element('svg', { xmlns: 'http://www.w3.org/2000/svg', ...size, ...style }, parts) };
}

function pathData(points: readonly Point[]): string {
  return `M${simplified(points, (point) => point, FINEST_DETAIL)
    .map(([x, y]) => `${roundCoordinate(x)} ${roundCoordinate(y)}`)
    .join(' ')}`;
}

export function polyline(points: readonly Point[], style: Attributes): string {
  return element('path', { d: pathData(points), fill: 'none', stroke: INK, 'stroke-width': 0.2, ...style });
}

/** A line in a white casing, which stands out from any zone. */
export function casedLine(points: readonly Point[], style: Attributes): string {
  return (
    polyline(points, { stroke: '#fff', 'stroke-width': Number(style['stroke-width']) + 0.6 }) + polyline(points, style)
  );
}

/** Closed rings; one inside another is a hole. */
export function region(rings: readonly (readonly Point[])[], style: Attributes): string {
  if (rings.length === 0) return '';
  return element('path', { d: rings.map((ring) => `${pathData(ring)}Z`).join(''), 'fill-rule': 'evenodd', ...style });
}

export function rect({ minX, minY, maxX, maxY }: Box, style: Attributes): string {
  return element('rect', { x: minX, y: minY, width: maxX - minX, height: maxY - minY, ...style });
}

export function disc([cx, cy]: Point, r: number, style: Attributes): string {
  return element('circle', { cx, cy, r, ...style });
}

export interface TextStyle {
  readonly size?: number;
  readonly anchor?: 'start' | 'middle' | 'end';
  readonly colour?: string;
  readonly isBold?: boolean;
  /** Reads from the bottom up. */
  readonly isUpright?: boolean;
  /** A white rim, for text over a drawing. */
  readonly hasHalo?: boolean;
}

/** Text whose middle is at the point's height. */
export function text(
  [x, y]: Point,
  words: string,
  { size = TEXT_SIZE, anchor = 'middle', colour = INK, ...style }: TextStyle = {},
): string {
  const shared = {
    x,
    y: y + 0.35 * size,
    'font-size': size,
    'text-anchor': anchor,
    'font-weight': style.isBold ? 'bold' : undefined,
    transform: style.isUpright ? `rotate(-90 ${roundCoordinate(x)} ${roundCoordinate(y)})` : undefined,
  };
  const halo = style.hasHalo
    ? element('text', { ...shared, fill: '#fff', stroke: '#fff', 'stroke-width': 0.7 }, escaped(words))
    : '';
  return halo + element('text', { ...shared, fill: colour }, escaped(words));
}

/** Estimates the width of a text in a sans-serif face, slightly on the high side. */
export function textWidth(words: string, size = TEXT_SIZE): number {
  return (
    size *
    (0.56 * words.length -
      0.25 * words.replace(/[^\sijlt.,:;()/'’-]/g, '').length +
      0.2 * words.replace(/[^A-Zmw]/g, '').length)
  );
}

export function shortened(words: string, maxLength = 28): string {
  const characters = [...words];
  return characters.length > maxLength ? `${characters.slice(0, maxLength - 1).join('')}…` : words;
}

/** Wraps a text to a width. If it needs more than `maxLines`, the last line ends with an ellipsis. */
export function wrapped(words: string, width: number, size: number, maxLines: number): string[] {
  const lines = [''];
  for (const word of words.match(/\s*\S{1,24}/gu) ?? []) {
    const longer = lines[lines.length - 1] + word.replace(/^[^\S\u00a0]+/, ' ');
    if (textWidth(longer, size) <= width || lines[lines.length - 1] === '') lines[lines.length - 1] = longer;
    else lines.push(word.trim());
  }
  return lines
    .slice(0, maxLines)
    .map((line, index) => (index === maxLines - 1 && lines.length > maxLines ? `${line}…` : line));
}

export function clipped(id: string, frame: Box, parts: readonly string[]): string {
  return element('clipPath', { id }, rect(frame, {})) + element('g', { 'clip-path': `url(#${id})` }, parts);
}

/** Defines slanted lines over a pale ground; fill with `url(#id)`. */
export function hatching(id: string, colour: string, angle: number): string {
  const tile = { id, width: 1.4, height: 1.4, patternUnits: 'userSpaceOnUse', patternTransform: `rotate(${angle})` };
  const ground = rect({ minX: 0, minY: 0, maxX: 1.4, maxY: 1.4 }, { fill: '#fff' });
  return element('pattern', tile, ground, rect({ minX: 0.6, minY: 0, maxX: 0.8, maxY: 1.4 }, { fill: colour }));
}

/** Defines dots over whatever is under them; fill with `url(#id)`. */
export function stipple(id: string, colour: string): string {
  const tile = { id, width: 0.9, height: 0.9, patternUnits: 'userSpaceOnUse', patternTransform: 'rotate(45)' };
  return element('pattern', tile, disc([0.45, 0.45], 0.2, { fill: colour, opacity: 0.6 }));
}

export interface LegendEntry {
  readonly label: string;
  /** Draws its symbol, about 6 mm wide, around a point. */
  readonly symbol: (at: Point) => string;
}

export function lineSymbol(style: Attributes): LegendEntry['symbol'] {
  return ([x, y]) =>
    polyline(
      [
        [x - 3, y],
        [x + 3, y],
      ],
      style,
    );
}

export function areaSymbol(style: Attributes): LegendEntry['symbol'] {
  return ([x, y]) => rect({ minX: x - 2.5, minY: y - 1.3, maxX: x + 2.5, maxY: y + 1.3 }, style);
}

/** Lays out a legend in rows between two margins. `bottom` is where it ends. */
export function drawLegend(
  entries: readonly LegendEntry[],
  left: number,
  right: number,
  top: number,
): { parts: string[]; bottom: number } {
  let x = left;
  let y = top + 2;
  const parts = entries.map(({ label, symbol }) => {
    const width = 7.5 + textWidth(label);
    if (x > left && x + width > right) {
      x = left;
      y = y + 4.2;
    }
    const entry = symbol([x + 3, y]) + text([x + 7.2, y], label, { anchor: 'start' });
    x += width + 3.5;
    return entry;
  });
  return { parts, bottom: entries.length > 0 ? y + 2.2 : top };
}
