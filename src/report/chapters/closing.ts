import type { Context } from '../context.ts';
import type { Block } from '../document.ts';

export function warnings({ voice, result }: Context): Block[] {
  const items = result.warnings.map(({ message }) => message);
  return [
    { kind: 'heading', level: 1, text: voice.say({ en: 'Warnings', fr: 'Avertissements' }) },
    items.length > 0
      ? { kind: 'list', items }
      : { kind: 'paragraph', content: voice.say({ en: 'None.', fr: 'Aucun.' }) },
  ];
}

export function traceability({ voice, result: { version, studyHash } }: Context): Block[] {
  const identity = {
    en: `Computed with Brasier ${version}. SHA-256 of the study’s content, which changes with any of its values:\n${studyHash}`,
    fr: `Calcul réalisé avec Brasier ${version}. Empreinte SHA-256 du contenu de l’étude, qui change avec chacune de ses valeurs :\n${studyHash}`,
  };
  return [
    { kind: 'heading', level: 1, text: voice.say({ en: 'Traceability', fr: 'Traçabilité' }) },
    { kind: 'paragraph', content: voice.say(identity) },
  ];
}
