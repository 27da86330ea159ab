import { element } from '../../core/text/markup.ts';
import type { Layer } from '../../document/drawing/layer.ts';
import type { Viewport } from '../../document/drawing/viewport.ts';
import type { SiteContext } from './context.ts';

const DEFAULT_OPACITY = 0.8;

export function backgroundLayer({ pictures: { background }, study }: SiteContext, view: Viewport): Layer {
  if (!background) return { parts: [], key: [] };
  const {
    width,
    height,
    placing: [a, b, c, d, e, f],
  } = background;
  const matrix = [...[a, -b, c, -d].map((term) => term * view.mmPerMetre), ...view.place([e, f])];
  const transform = `matrix(${matrix.map((term) => term.toFixed(9)).join(' ')})`;
  const opacity = study.site?.background?.opacity ?? DEFAULT_OPACITY;
  return {
    parts: [element('g', { transform, opacity }, element('image', { href: 'background', width, height }))],
    key: [],
  };
}
