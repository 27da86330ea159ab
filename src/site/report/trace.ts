import type { Text } from '../../core/text/language.ts';
import { TraceWording } from '../../document/trace-table.ts';
import { FLAME_LABELS } from '../../physics/flames/trace-labels.ts';
import { catalogueFuel } from '../../physics/fuels/catalogue.ts';

/** The words that a trace holds as values. */
const WORDS: Readonly<Record<string, Text>> = {
  brzustowski: { en: 'Brzustowski and Sommer', fr: 'Brzustowski et Sommer' },
  lannoy: { en: 'Lannoy', fr: 'Lannoy' },
  bagster: { en: 'Bagster', fr: 'Bagster' },
  wayne: { en: 'Wayne', fr: 'Wayne' },
  method: { en: "that of each fire's method", fr: 'selon la méthode de chaque foyer' },
  any: { en: 'any direction', fr: 'toutes directions' },
  alcohol: { en: 'pale', fr: 'pâle' },
  methane: { en: 'as methane', fr: 'type méthane' },
  light: { en: 'bright', fr: 'lumineuse' },
  sooty: { en: 'smoky', fr: 'fumigène' },
};

export function flameWord(value: string, name: string): Text {
  const asWritten = { en: value, fr: value };
  if (name === 'method') return asWritten;
  if (name !== 'fuel') return WORDS[value] ?? asWritten;
  const fuel = catalogueFuel(value);
  return fuel?.id === value ? fuel.name : asWritten;
}

export const FLAME_WORDING = new TraceWording(FLAME_LABELS, flameWord);
