import * as z from 'zod';
import type { Text } from '../../core/text/language.ts';
import { anyCrs } from '../../core/schema/crs.ts';
import { choice, described, flag, group, id, list, optional, refuse, required, text } from '../../core/schema/fields.ts';
import { fraction } from '../../site/schema/fuels.ts';
import { point, size } from '../../core/schema/geometry.ts';
import { isRecord } from '../../core/schema/navigation.ts';
import { wholeNumber } from '../../core/schema/quantities.ts';

export const FROM_PLANS = ['boundary', 'fires', 'screens', 'surroundings', 'tanks', 'targets'] as const;
export const INVENTORIES = ['stock', 'fire-load'] as const;

function anyKeys(expected: Text): z.ZodType<Record<string, unknown>> {
  const schema = z.unknown().transform((written, context) => (isRecord(written) ? written : refuse(context)));
  return described(schema, { expected, json: { type: 'object' } });
}

const file = required(text, {
  en: 'In the study’s folder, or below it.',
  fr: 'Dans le dossier de l’étude, ou dessous.',
});

const remark = group({
  en: required(text, { en: 'In English.', fr: 'En anglais.' }),
  fr: required(text, { en: 'In French.', fr: 'En français.' }),
});

const read = group({
  sha256: required(text, { en: 'Of the file.', fr: 'Du fichier.' }),
  count: required(wholeNumber(0, 1e9), { en: 'Of the shapes or rows taken.', fr: 'Des formes ou lignes reprises.' }),
  remarks: required(list(remark, { en: 'remarks', fr: 'remarques' }, { min: 0, max: 200 }), {
    en: 'What was left out or assumed.',
    fr: 'Ce qui a été omis ou supposé.',
  }),
});

export const fileImport = group({
  file,
  as: required(choice([...FROM_PLANS, ...INVENTORIES]), {
    en: 'What it gives.',
    fr: 'Ce qu’il fournit.',
  }),
  layer: optional(text, { en: 'Of a plan.', fr: 'Le calque d’un plan.' }, { en: 'the only one', fr: 'le seul' }),
  sheet: optional(
    text,
    { en: 'Of a workbook.', fr: 'La feuille d’un classeur.' },
    { en: 'the only one', fr: 'le seul' },
  ),
  each: optional(anyKeys({ en: 'keys of the items', fr: 'des clés des éléments' }), {
    en: 'What each item takes where the file says nothing.',
    fr: 'Ce que prend chaque élément là où le fichier ne dit rien.',
  }),
  only: optional(
    list(id, { en: 'names', fr: 'noms' }, { min: 1, max: 1000 }),
    { en: 'The items to take.', fr: 'Les éléments à reprendre.' },
    { en: 'all', fr: 'tous' },
  ),
  keep: optional(
    choice(['areas', 'lines', 'points']),
    { en: 'The shapes to take from a layer.', fr: 'Les formes à reprendre d’un calque.' },
    { en: 'all', fr: 'tous' },
  ),
  hollow: optional(
    flag,
    {
      en: 'Whether a closed outline is a wall all round, not a block.',
      fr: 'Si un contour fermé est un mur, non un bloc.',
    },
    { en: 'if a fire is inside', fr: 'si un foyer s’y trouve' },
  ),
  into: optional(
    id,
    { en: 'The fire or compartment that holds an inventory.', fr: 'Le foyer ou le compartiment d’un inventaire.' },
    { en: 'each row’s place, else the only one', fr: 'l’emplacement de chaque ligne, sinon le seul' },
  ),
  crs: optional(
    anyCrs,
    { en: 'Of the file.', fr: 'Celle du fichier.' },
    { en: 'what it says, else the study’s', fr: 'ce qu’il indique, sinon celle de l’étude' },
  ),
  unit: optional(id, {
    en: 'Of a drawing (m, cm, mm), or of a column that gives none (kg, t, m³, L).',
    fr: 'D’un dessin (m, cm, mm), ou d’une colonne qui n’en donne pas (kg, t, m³, L).',
  }),
  decimal: optional(
    choice(['comma', 'point']),
    { en: 'The decimal mark of a table.', fr: 'Le séparateur décimal d’un tableau.' },
    { en: 'as its other numbers show', fr: 'd’après ses autres nombres' },
  ),
  columns: optional(anyKeys({ en: 'a heading for each key', fr: 'un en-tête pour chaque clé' }), {
    en: 'Such as `{ mass: Poids net }`, where a heading is not recognised.',
    fr: 'Par exemple `{ mass: Poids net }`, si un en-tête n’est pas reconnu.',
  }),
  read: optional(read, {
    en: 'Filled in when the study is opened. With it, the file is not read again.',
    fr: 'Rempli à l’ouverture de l’étude. S’il est présent, le fichier n’est pas relu.',
  }),
});
export type FileImport = z.output<typeof fileImport>;

const landmark = group({
  on: required(point, {
    en: 'From the top left corner, rightwards and down: in pixels, or in mm on a PDF page.',
    fr: 'Depuis le coin haut gauche, vers la droite et le bas : en pixels, ou en mm sur une page PDF.',
  }),
  at: required(point, { en: 'The same point on the plan.', fr: 'Le même point sur le plan.' }),
});

export const background = group({
  file,
  page: optional(wholeNumber(1, 10_000), { en: 'Of a PDF.', fr: 'D’un PDF.' }, 1),
  points: optional(
    list(landmark, { en: 'points', fr: 'points' }, { min: 2, max: 2 }),
    { en: 'Two, far apart, that place it.', fr: 'Deux points éloignés qui le calent.' },
    { en: 'its world file, or a GeoTIFF’s own tags', fr: 'son fichier de calage, ou les balises d’un GeoTIFF' },
  ),
  crs: optional(
    anyCrs,
    { en: 'Of those tags or that file.', fr: 'De ces balises ou de ce fichier.' },
    { en: 'what it says, else the study’s', fr: 'ce qu’il indique, sinon celle de l’étude' },
  ),
  opacity: optional(fraction(0.05), { en: 'Under the zones.', fr: 'Sous les zones.' }, 0.8),
});

export const PAPERS = ['A4', 'A3'] as const;

const scale = described(
  z.preprocess(
    (written) => (typeof written === 'string' ? written.replace(/^\s*1\s*[/:]/, '') : written),
    wholeNumber(10, 1e6),
  ),
  {
    expected: { en: 'a scale such as 1/2000', fr: 'une échelle telle que 1/2000' },
    json: { type: ['integer', 'string'] },
  },
);

export const dossier = group({
  firm: optional(id, { en: 'On the cover and the title block.', fr: 'Sur la couverture et le cartouche.' }),
  logo: optional(text, { en: 'A PNG or JPEG file.', fr: 'Un fichier PNG ou JPEG.' }),
  client: optional(id, { en: 'Whom the study is for.', fr: 'Le destinataire de l’étude.' }),
  reference: optional(id, { en: 'Its number and revision.', fr: 'Son numéro et son indice.' }),
  date: optional(id, { en: 'Printed as it is written.', fr: 'Imprimée telle qu’elle est écrite.' }),
  paper: optional(choice(PAPERS), { en: 'Of the plan sheets.', fr: 'Des planches.' }, 'A3'),
  scale: optional(
    scale,
    { en: 'Of the plan sheets.', fr: 'Des planches.' },
    { en: 'the largest usual one that fits', fr: 'la plus grande échelle usuelle qui tienne' },
  ),
  pixel: optional(
    size,
    { en: 'Of the GeoTIFF.', fr: 'Du GeoTIFF.' },
    { en: '100 to 250 across', fr: '100 à 250 pixels de large' },
  ),
});
