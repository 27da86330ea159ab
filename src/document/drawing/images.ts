import { dataUrl } from '../../core/text/base64.ts';
import { element } from '../../core/text/markup.ts';
import type { Picture, Pictures } from '../pictures.ts';

// A drawing only names its pictures. Each renderer puts them in, so that a report holds a plan's background once.

export const urlOf = ({ type, bytes }: Picture): string => dataUrl(`image/${type}`, bytes);

/** The largest size of a picture within a space. */
export function fitted({ width, height }: Picture, maxWidth: number, maxHeight: number): [number, number] {
  const scale = Math.min(maxWidth / width, maxHeight / height);
  return [scale * width, scale * height];
}

/** Embeds the pictures that an SVG image names, so that it stands alone. */
export function withPictures(svg: string, pictures: Pictures): string {
  return svg.replace(/<image href="(background|logo)"/g, (found, name: keyof Pictures) => {
    const picture = pictures[name];
    return picture ? `<image xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href="${urlOf(picture)}"` : found;
  });
}

/** Embeds the background once, and makes every drawing of the page refer to it. */
export function sharingBackground(html: string, { background }: Pictures): string {
  if (!background) return html;
  const { width, height } = background;
  const image = element('image', { id: 'background', href: urlOf(background), width, height });
  return (
    element('svg', { style: 'position:absolute;width:0;height:0', 'aria-hidden': 'true' }, element('defs', {}, image)) +
    html.replace(/<image href="background"[^>]*><\/image>/g, '<use href="#background"></use>')
  );
}
