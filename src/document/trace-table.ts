import type { Text } from '../core/text/language.ts';
import { withUnit } from '../core/text/numbers.ts';
import type { TraceEntry, TraceLabels } from '../core/trace/entry.ts';
import type { Block, Content, Span } from './blocks.ts';
import { textColumn } from './columns.ts';
import type { Formatter } from './formatter.ts';

const ORIGINS: Readonly<Record<TraceEntry['origin'], Text>> = {
  stated: { en: 'stated', fr: 'imposé' },
  default: { en: 'default', fr: 'par\u00a0défaut' },
  catalogue: { en: 'catalogue', fr: 'catalogue' },
  derived: { en: 'computed', fr: 'calculé' },
};

function traceOrigin(formatter: Formatter, { origin, source, isAssumption }: TraceEntry): Content {
  const words =
    origin === 'derived' && source ? source : [formatter.say(ORIGINS[origin]), source].filter(Boolean).join(', ');
  return isAssumption
    ? [{ text: formatter.say({ en: 'Assumption', fr: 'Hypothèse' }), style: 'strong' }, ` (${words})`]
    : words;
}

/** A value as words, followed by its origin unless the study states it. */
export function withOrigin(
  formatter: Formatter,
  words: string,
  { origin, formula }: Pick<TraceEntry, 'origin' | 'formula'>,
): Content {
  const aside = (text: string): Span => ({ text: ` (${text})`, style: 'muted' });
  if (origin === 'default') return [words, aside(formatter.say(ORIGINS.default))];
  return formula ? [words, aside(formula)] : words;
}

/** Formats the entries of a trace with a set of labels. */
export class TraceWording<Name extends string> {
  /** `wordsOf` translates a value that is not a number. */
  constructor(
    private readonly labels: TraceLabels<Name>,
    private readonly wordsOf: (value: string, name: string) => Text,
  ) {}

  label(name: Name): Text {
    const [en, fr, symbol] = this.labels[name];
    return symbol ? { en: `${en}, ${symbol}`, fr: `${fr}, ${symbol}` } : { en, fr };
  }

  /** Like `label`, but accepts an unknown name, since a result may come from another release. */
  labelOf(name: string): Text {
    return name in this.labels ? this.label(name as Name) : { en: name, fr: name };
  }

  value(formatter: Formatter, { name, value, unit, origin }: TraceEntry): string {
    if (typeof value === 'number')
      return withUnit(formatter.small(value, origin === 'derived' ? 4 : 8), formatter.unit(unit));
    const words = this.wordsOf(value, name);
    // A name that the study gives is printed as it is written.
    return words.en === value && words.fr === value ? value : formatter.say(words);
  }

  /** Each figure with its formula and its origin. An entry may bring its own label. */
  table(formatter: Formatter, caption: string, trace: readonly (TraceEntry & { label?: string })[]): Block {
    const columns = [
      textColumn(formatter, { en: 'Quantity', fr: 'Grandeur' }),
      { header: formatter.say({ en: 'Value', fr: 'Valeur' }), isNumeric: true },
      textColumn(formatter, { en: 'Formula', fr: 'Formule' }),
      textColumn(formatter, { en: 'Origin', fr: 'Origine' }),
    ];
    const rows = trace.map((entry) => [
      entry.label ?? formatter.say(this.labelOf(entry.name)),
      this.value(formatter, entry),
      formatter.formula(entry.formula ?? ''),
      traceOrigin(formatter, entry),
    ]);
    return { kind: 'table', caption, columns, rows };
  }
}
