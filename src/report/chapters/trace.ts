import type { TraceEntry } from '../../fires/trace.ts';
import type { Text } from '../../text/language.ts';
import type { Content, Span } from '../document.ts';
import type { Voice } from '../voice.ts';

const NAMES: Readonly<Record<string, Text>> = {
  temperature: { en: 'Air temperature', fr: 'Température de l’air' },
  relativeHumidity: { en: 'Relative humidity', fr: 'Humidité relative' },
  absoluteHumidity: { en: 'Absolute humidity', fr: 'Humidité absolue' },
  transmissivity: { en: 'Transmissivity', fr: 'Transmissivité' },
  windSpeed: { en: 'Wind speed', fr: 'Vitesse du vent' },
  windFrom: { en: 'Wind from', fr: 'Provenance du vent' },
  receiverHeight: { en: 'Height of the receivers', fr: 'Hauteur des récepteurs' },
  receiverModel: { en: 'Receiver model', fr: 'Modèle de récepteur' },
  receiverAngle: { en: 'Angle of the cube', fr: 'Angle du cube' },
  area: { en: 'Area', fr: 'Surface' },
  base: { en: 'Base', fr: 'Base' },
  flameHeight: { en: 'Flame height', fr: 'Hauteur de flamme' },
  emissivePower: { en: 'Emissive power', fr: 'Pouvoir émissif' },
};

export const LAW_NAMES: Readonly<Record<string, Text>> = {
  brzustowski: { en: 'Brzustowski and Sommer', fr: 'Brzustowski et Sommer' },
  lannoy: { en: 'Lannoy', fr: 'Lannoy' },
  bagster: { en: 'Bagster', fr: 'Bagster' },
  wayne: { en: 'Wayne', fr: 'Wayne' },
};

export function traceName(name: string): Text {
  return NAMES[name] ?? { en: name, fr: name };
}

export function defaultMark(voice: Voice): Span {
  return { text: ` (${voice.say({ en: 'default', fr: 'par\u00a0défaut' })})`, style: 'muted' };
}

/** A value as words, followed by its origin unless the study states it. */
export function withOrigin(
  voice: Voice,
  words: string,
  { origin, formula }: Pick<TraceEntry, 'origin' | 'formula'>,
): Content {
  if (origin === 'default') return [words, defaultMark(voice)];
  return formula ? [words, { text: ` (${formula})`, style: 'muted' }] : words;
}
