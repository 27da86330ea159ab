import type { Text } from '../core/text/language.ts';
import { withUnit } from '../core/text/numbers.ts';
import type { TraceEntry, TraceLabels } from '../core/trace/entry.ts';
import type { Block, Content, Span } from './blocks.ts';
import { wordColumn } from './columns.ts';
import type { Voice } from './formatter.ts';

const ORIGINS: Readonly<Record<TraceEntry['origin'], Text>> = {
  stated: { en: 'stated', fr: 'imposé' },
  default: { en: 'default', fr: 'par\u00a0défaut' },
  catalogue: { en: 'catalogue', fr: 'catalogue' },
  derived: { en: 'computed', fr: 'calculé' },
};

export function traceOrigin(voice: Voice, { origin, source, isAssumption }: TraceEntry): Content {
  const words =
    origin === 'derived' && source ? source : [voice.say(ORIGINS[origin]), source].filter(Boolean).join(', ');
  return isAssumption
    ? [{ text: voice.say({ en: 'Assumption', fr: 'Hypothèse' }), style: 'strong' }, ` (${words})`]
    : words;
}

/** A value as words, followed by its origin unless the study states it. */
export function withOrigin(
  voice: Voice,
  words: string,
  { origin, formula }: Pick<TraceEntry, 'origin' | 'formula'>,
): Content {
  const aside = (text: string): Span => ({ text: ` (${text})`, style: 'muted' });
  if (origin === 'default') return [words, aside(voice.say(ORIGINS.default))];
  return formula ? [words, aside(formula)] : words;
}

/** Puts into words the traces whose figures have some labels. */
export class TraceWording<Name extends string> {
  /** `wordsOf` says a value that is not a number. */
  constructor(
    private readonly labels: TraceLabels<Name>,
    private readonly wordsOf: (value: string, name: string) => Text,
  ) {}

  label(name: Name): Text {
    const [en, fr, symbol] = this.labels[name];
    return symbol ? { en: `${en}, ${symbol}`, fr: `${fr}, ${symbol}` } : { en, fr };
  }

  /** For a name that comes from a result, which another release may have computed. */
  labelOf(name: string): Text {
    return name in this.labels ? this.label(name as Name) : { en: name, fr: name };
  }

  value(voice: Voice, { name, value, unit, origin }: TraceEntry): string {
    if (typeof value === 'number') return withUnit(voice.small(value, origin === 'derived' ? 4 : 8), voice.unit(unit));
    const words = this.wordsOf(value, name);
    // A name that the study gives is printed as it is written.
    return words.en === value && words.fr === value ? value : voice.say(words);
  }

  /** Each figure with its formula and its origin. An entry may bring its own label. */
  table(voice: Voice, caption: string, trace: readonly (TraceEntry & { label?: string })[]): Block {
    const columns = [
      wordColumn(voice, { en: 'Quantity', fr: 'Grandeur' }),
      { header: voice.say({ en: 'Value', fr: 'Valeur' }), isNumeric: true },
      wordColumn(voice, { en: 'Formula', fr: 'Formule' }),
      wordColumn(voice, { en: 'Origin', fr: 'Origine' }),
    ];
    const rows = trace.map((entry) => [
      entry.label ?? voice.say(this.labelOf(entry.name)),
      this.value(voice, entry),
      voice.formula(entry.formula ?? ''),
      traceOrigin(voice, entry),
    ]);
    return { kind: 'table', caption, columns, rows };
  }
}
