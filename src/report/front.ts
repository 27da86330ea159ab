import type { Document } from '../document/blocks.ts';
import type { Context } from './context.ts';

const PARTICULARS = [
  ['client', { en: 'Client', fr: 'Client' }],
  ['reference', { en: 'Reference', fr: 'Référence' }],
  ['date', { en: 'Date', fr: 'Date' }],
] as const;

/** What a cover and a title block say. */
export function frontOf({ study, result, voice, pictures }: Context): Omit<Document, 'blocks'> {
  const topics = [
    ...(study.fires.length > 0 ? [{ en: 'thermal radiation', fr: 'flux thermiques' }] : []),
    ...(study.compartments?.length ? [{ en: 'compartment fire', fr: 'feu de compartiment' }] : []),
  ].map((topic) => voice.say(topic));
  return {
    language: result.language,
    title: study.title || voice.say({ en: 'Thermal effects of a fire', fr: 'Effets thermiques d’un incendie' }),
    subject: voice.say({ en: `Calculation note: ${voice.list(topics)}`, fr: `Note de calcul : ${voice.list(topics)}` }),
    imprint: `Brasier ${result.version} · ${voice.say({ en: 'study', fr: 'étude' })} ${result.studyHash.slice(0, 12)}`,
    firm: study.dossier?.firm,
    particulars: PARTICULARS.flatMap(([key, label]) => {
      const value = study.dossier?.[key];
      return value === undefined ? [] : [[voice.say(label), value] as const];
    }),
    pictures,
  };
}
