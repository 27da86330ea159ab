import type { Text } from '../text/language.ts';
import { formulaText, measure } from '../text/numbers.ts';
import type { CommonWarningCode } from '../warning-codes.ts';
import type { NamedEntry, TraceEntry } from './entry.ts';

/** A figure with its provenance: either a source confirms it, or it is an assumption. */
export interface Sourced {
  readonly value: number;
  readonly source?: string;
  readonly isAssumption?: boolean;
}

/** Where a correlation is taken to hold. */
export interface ValidityRange {
  readonly symbol: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly unit?: string;
}

export interface Derived extends Sourced {
  readonly formula: string;
  readonly range?: ValidityRange;
}

/** A warning or an error about one fire; the key is the one to look at, or to state. */
export interface ModelWarning {
  readonly code: string;
  readonly key?: string;
  readonly message: Text;
}

/**
 * Records the figures of one calculation in the order in which they are computed, and its warnings. The types only
 * admit names that have a label and codes that are declared.
 */
export class TraceRecorder<Name extends string, Code extends string> {
  readonly trace: TraceEntry[] = [];
  readonly remarks: ModelWarning[] = [];

  stated<Value extends number | string>(name: Name, unit: string, value: Value): Value {
    this.record({ name, value, unit, origin: 'stated' });
    return value;
  }

  /** What the study states, or else a default. */
  statedOr(name: Name, unit: string, stated: number | undefined, fallback: Sourced): number {
    if (stated !== undefined) return this.stated(name, unit, stated);
    this.addOnce(name, unit, 'default', fallback);
    return fallback.value;
  }

  /** A figure from a formula; outside the formula's range it is kept, with a warning. */
  derived(name: Name, unit: string, figure: Derived): number {
    const { range } = figure;
    if (range && !(range.value >= range.min && range.value <= range.max)) {
      const value = measure(range.value, range.unit ?? '', 3);
      const min = measure(range.min, range.unit ?? '', 3);
      const max = measure(range.max, range.unit ?? '', 3);
      this.warn('out-of-range', name, {
        en: `${figure.formula} is used at ${range.symbol} = ${value.en}, outside its range of ${min.en} to ${max.en}.`,
        fr: `La formule ${formulaText(figure.formula).fr} est employée à ${range.symbol} = ${value.fr}, hors de son domaine de ${min.fr} à ${max.fr}.`,
      });
    }
    this.addOnce(name, unit, 'derived', figure);
    return figure.value;
  }

  record(entry: NamedEntry<Name>): void {
    this.addOnce(entry.name, entry.unit, entry.origin, entry);
  }

  /** Copies the trace of a sub-calculation, and files its warnings under one key. */
  include(
    part: { readonly trace: readonly TraceEntry[]; readonly remarks: readonly ModelWarning[] },
    key: string,
  ): void {
    for (const entry of part.trace) this.addOnce(entry.name, entry.unit, entry.origin, entry);
    for (const remark of part.remarks) this.remarks.push({ ...remark, key });
  }

  /** A figure that several formulas need is listed once, before the first. */
  private addOnce(
    name: string,
    unit: string,
    origin: TraceEntry['origin'],
    { value, formula, source, isAssumption }: Omit<TraceEntry, 'name' | 'unit' | 'origin'>,
  ): void {
    for (const known of this.trace) if (known.name === name) return;
    // Key by key, since spreading objects of many shapes is slow.
    const entry: { -readonly [Key in keyof TraceEntry]: TraceEntry[Key] } = { name, value, unit, origin };
    if (formula !== undefined) entry.formula = formula;
    if (source !== undefined) entry.source = source;
    if (isAssumption !== undefined) entry.isAssumption = isAssumption;
    this.trace.push(entry);
  }

  /** Removes a figure that turned out to be unused, and its warnings. */
  withdraw(name: Name): void {
    this.trace.splice(0, Infinity, ...this.trace.filter((entry) => entry.name !== name));
    this.remarks.splice(0, Infinity, ...this.remarks.filter(({ key }) => key !== name));
  }

  warn(code: Code | CommonWarningCode, key: string | undefined, message: Text): void {
    this.remarks.push({ code, key, message });
  }
}
