import { element, escaped, roundCoordinate } from '../../src/core/text/markup.ts';
import type { Pair } from './predictions.ts';

export interface Panel {
  readonly title: string;
  readonly caption: string;
  readonly pairs: readonly Pair[];
}

const SIDE = 170;
const LEFT = 46;
const TOP = 40;
const BOTTOM = 40;
const GAP = 8;
const COLUMNS = 4;

/** The unit of both axes, and their first and last decades. */
interface Scale {
  readonly unit: string;
  readonly lowest: number;
  readonly highest: number;
}

/** Predicted against measured, on logarithmic axes, with a panel for each series. */
export function scatterPlot(
  panels: readonly Panel[],
  scale: Scale = { unit: 'kW/m²', lowest: -1, highest: 2 },
): string {
  const pitchX = LEFT + SIDE + GAP;
  const pitchY = TOP + SIDE + BOTTOM;
  const width = COLUMNS * pitchX + GAP;
  const height = Math.ceil(panels.length / COLUMNS) * pitchY;
  const placed = panels.map((panel, i) => {
    const transform = `translate(${(i % COLUMNS) * pitchX + LEFT} ${Math.floor(i / COLUMNS) * pitchY + TOP})`;
    return element('g', { transform }, drawn(panel, scale));
  });
  const frame = { xmlns: 'http://www.w3.org/2000/svg', viewBox: `0 0 ${width} ${height}`, width, height };
  const font = { 'font-family': 'sans-serif', 'font-size': 11 };
  return `${element('svg', { ...frame, ...font }, element('rect', { width, height, fill: '#fff' }), placed)}\n`;
}

function drawn({ title, caption, pairs }: Panel, { unit, lowest, highest }: Scale): string[] {
  // A value off the scale sits on its edge, so that no miss is hidden.
  const along = (value: number): number =>
    SIDE * Math.min(1, Math.max(0, (Math.log10(value) - lowest) / (highest - lowest)));
  const text = (words: string, x: number, y: number, more: object = {}): string =>
    element('text', { x, y, 'text-anchor': 'middle', ...more }, escaped(words));
  const decades = Array.from({ length: highest - lowest + 1 }, (_, i) => 10 ** (lowest + i));
  const grid = decades.map(
    (value) => `M${roundCoordinate(along(value))} 0v${SIDE}M0 ${roundCoordinate(along(value))}h${SIDE}`,
  );
  const twice = roundCoordinate(along(2 * 10 ** lowest));
  const dots = pairs.map(
    (pair) => `M${along(pair.measured).toFixed(1)} ${(SIDE - along(pair.predicted)).toFixed(1)}h0`,
  );
  return [
    text(title, SIDE / 2, -22, { 'font-weight': 'bold' }),
    text(caption, SIDE / 2, -8),
    element('path', { d: grid.join(''), stroke: '#ddd' }),
    element('path', { d: `M0 ${SIDE}L${SIDE} 0`, stroke: '#333' }),
    element('path', {
      d: `M${twice} ${SIDE}L${SIDE} ${twice}M0 ${SIDE - twice}L${SIDE - twice} 0`,
      stroke: '#888',
      'stroke-dasharray': '3 3',
    }),
    element('path', {
      d: dots.join(''),
      stroke: '#c2410c',
      'stroke-width': 3,
      'stroke-linecap': 'round',
      opacity: 0.7,
    }),
    ...decades.flatMap((value) => [
      text(String(value), along(value), SIDE + 14),
      text(String(value), -5, SIDE - along(value) + 4, { 'text-anchor': 'end' }),
    ]),
    text(`measured, ${unit}`, SIDE / 2, SIDE + 29),
    text(`predicted, ${unit}`, -SIDE / 2, -29, { transform: 'rotate(-90)' }),
  ];
}
