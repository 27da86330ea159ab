import type { Document } from '../document/blocks.ts';
import type { ReportContext } from './context.ts';

const PARTICULARS = [
  ['client', { en: 'Client', fr: 'Client' }],
  ['reference', { en: 'Reference', fr: 'Référence' }],
  ['date', { en: 'Date', fr: 'Date' }],
] as const;

/** What a cover and a title block say. */
export function frontMatterOf({ study, result, formatter, pictures }: ReportContext): Omit<Document, 'blocks'> {
  const topics = [
    ...(study.fires.length > 0 ? [{ en: 'thermal radiation', fr: 'flux thermiques' }] : []),
    ...(study.compartments?.length ? [{ en: 'compartment fire', fr: 'feu de compartiment' }] : []),
  ].map((topic) => formatter.say(topic));
  return {
    language: result.language,
    title: study.title || formatter.say({ en: 'Thermal effects of a fire', fr: 'Effets thermiques d’un incendie' }),
    subject: formatter.say({
      en: `Calculation note: ${formatter.list(topics)}`,
      fr: `Note de calcul : ${formatter.list(topics)}`,
    }),
    imprint: `Brasier ${result.version} · ${formatter.say({ en: 'study', fr: 'étude' })} ${result.studyHash.slice(0, 12)}`,
    firm: study.dossier?.firm,
    particulars: PARTICULARS.flatMap(([key, label]) => {
      const value = study.dossier?.[key];
      return value === undefined ? [] : [[formatter.say(label), value] as const];
    }),
    pictures,
  };
}
