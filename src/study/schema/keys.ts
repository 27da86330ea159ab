import { fieldsUnder, referenceKeysOf, type ReferenceKey } from '../../core/schema/references.ts';
import type { Text } from '../../core/text/language.ts';
import { studySchema } from './study.ts';

// Tables derived from the declarations of all the keys. Each is built on first use.

let references: readonly ReferenceKey[] | undefined;
let labels: ReadonlyMap<string, Text> | undefined;

/** The keys that name other items. */
export function referenceKeys(): readonly ReferenceKey[] {
  references ??= referenceKeysOf(studySchema);
  return references;
}

/** For a key that is cited without its place: the label of the first key of that name. */
export function labelOfKey(key: string): Text | undefined {
  labels ??= new Map(
    fieldsUnder(studySchema)
      .toReversed()
      .flatMap(({ pattern, info: { label } }) => (label ? [[String(pattern.at(-1)), label] as const] : [])),
  );
  return labels.get(key);
}
