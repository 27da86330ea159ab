import { REGULATORY_THRESHOLDS } from '../../effects/thresholds.ts';
import type { Text } from '../../text/language.ts';
import type { Context } from '../context.ts';
import type { Column, Content } from '../document.ts';
import { INDICATIVE, type Voice } from '../voice.ts';

export const SCENARIO: Text = { en: 'Scenario', fr: 'Scénario' };
export const FIRE: Text = { en: 'Fire', fr: 'Foyer' };
export const TARGET: Text = { en: 'Target', fr: 'Cible' };

export function wordColumn(voice: Voice, header: Text): Column {
  return { header: voice.say(header) };
}

export function numberColumn(voice: Voice, header: Text, unit: string): Column {
  return { header: [voice.say(header), { text: `\n${unit}`, style: 'muted' }], isNumeric: true };
}

export function thresholdColumn({ voice }: Context, threshold: number): Column {
  const code = REGULATORY_THRESHOLDS.get(threshold)?.code;
  return {
    header: [{ text: code ? `${code}\n` : '', style: 'muted' }, voice.measure(threshold, 'kW/m²')],
    isNumeric: true,
  };
}

/** A distance, paler if its threshold is not reached. A blank as wide as a star keeps the digits of a column in line. */
export function distanceCell(voice: Voice, distance: number | null | undefined, mark = ''): Content {
  if (distance === null || distance === undefined) return [{ text: voice.distance(null), style: 'muted' }];
  const words = voice.distance(distance) + mark;
  return /\d$/.test(words) ? `${words}\u2004` : words;
}

/** The footnote on short distances, if the table has any. */
export function indicativeNote(voice: Voice, rows: readonly (readonly Content[])[]): string[] {
  return rows.some((row) => row.some((cell) => typeof cell === 'string' && /\d\*/.test(cell)))
    ? [voice.say(INDICATIVE)]
    : [];
}
