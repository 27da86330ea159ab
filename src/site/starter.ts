import type { Text } from '../core/text/language.ts';

export interface Starter {
  readonly about: Text;
  /** Commented YAML; `say` picks the language of each comment. */
  readonly write: (say: (en: string, fr: string) => string) => string;
}

type Say = Parameters<Starter['write']>[0];

export function starterHead(
  say: Say,
  title: string,
  units = say(
    'Lengths in m, fluxes in kW/m²; x is east, y north, z up.',
    'Longueurs en m, flux en kW/m² ; x vers l’est, y vers le nord, z vers le haut.',
  ),
): string {
  return `# ${say('A Brasier study. Change the values, then: brasier run THIS-FILE', 'Une étude Brasier. Modifiez les valeurs, puis : brasier run CE-FICHIER')}
# ${units} ${say('The figures below are only examples.', 'Les valeurs ci-dessous ne sont que des exemples.')}
format: 1
title: ${title}
language: ${say('en', 'fr')}
`;
}
