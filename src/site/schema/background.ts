import { anyCrs } from '../../core/schema/crs.ts';
import { group, list, optional, required, text } from '../../core/schema/fields.ts';
import { point } from '../../core/schema/geometry.ts';
import { fraction, wholeNumber } from '../../core/schema/quantities.ts';

export const fileName = required({ en: 'File', fr: 'Fichier' }, text, {
  en: 'In the study’s folder, or below it.',
  fr: 'Dans le dossier de l’étude, ou dessous.',
});

const landmark = group({
  on: required({ en: 'On the image', fr: 'Sur l’image' }, point, {
    en: 'From the top left corner, rightwards and down: in pixels, or in mm on a PDF page.',
    fr: 'Depuis le coin haut gauche, vers la droite et le bas : en pixels, ou en mm sur une page PDF.',
  }),
  at: required({ en: 'Where', fr: 'Lieu' }, point, {
    en: 'The same point on the plan.',
    fr: 'Le même point sur le plan.',
  }),
});

export const background = group({
  file: fileName,
  page: optional({ en: 'Page', fr: 'Page' }, wholeNumber(1, 10_000), { en: 'Of a PDF.', fr: 'D’un PDF.' }, 1),
  points: optional(
    { en: 'Points', fr: 'Points' },
    list(landmark, { en: 'points', fr: 'points' }, { min: 2, max: 2 }),
    { en: 'Two, far apart, that place it.', fr: 'Deux points éloignés qui le calent.' },
    { en: 'its world file, or a GeoTIFF’s own tags', fr: 'son fichier de calage, ou les balises d’un GeoTIFF' },
  ),
  crs: optional(
    { en: 'Projection', fr: 'Projection' },
    anyCrs,
    { en: 'Of those tags or that file.', fr: 'De ces balises ou de ce fichier.' },
    { en: 'what it says, else the study’s', fr: 'ce qu’il indique, sinon celle de l’étude' },
  ),
  opacity: optional(
    { en: 'Opacity', fr: 'Opacité' },
    fraction(0.05),
    { en: 'Under the zones.', fr: 'Sous les zones.' },
    0.8,
  ),
});
