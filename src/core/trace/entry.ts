/** One figure of a calculation, and where it comes from. Reports print these. */
export interface TraceEntry {
  readonly name: string;
  readonly value: number | string;
  readonly unit: string;
  readonly origin: 'stated' | 'default' | 'catalogue' | 'derived';
  /** For a derived figure: its formula, whose inputs are the entries before it. */
  readonly formula?: string;
  /** Where the figure or its formula is published. */
  readonly source?: string;
  /** No source that we could open confirms it. The study can state another. */
  readonly isAssumption?: boolean;
}

/** An entry whose name is known to have a label. */
export type NamedEntry<Name extends string> = TraceEntry & { readonly name: Name };

export function isTraced(trace: readonly TraceEntry[], name: string): boolean {
  return trace.some((entry) => entry.name === name);
}

/** The entry for a value that the study may state. */
export function statedOr<Name extends string, Value extends number | string>(
  name: Name,
  unit: string,
  stated: Value | undefined,
  fallback: Value,
): NamedEntry<Name> & { readonly value: Value } {
  return { name, value: stated ?? fallback, unit, origin: stated === undefined ? 'default' : 'stated' };
}

/** What a report calls each figure: in English, in French, and the symbol that formulas use. */
export type TraceLabels<Name extends string = string> = Readonly<
  Record<Name, readonly [en: string, fr: string, symbol?: string]>
>;
