import bold from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf?inline';
import regular from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf?inline';

/** As data URLs. About as wide as Helvetica, for which drawings are laid out, and with Greek and every French space. */
export const FONTS = { regular, bold };
export const FAMILY = 'DejaVu Sans Condensed';
