import * as z from 'zod';
import type { Fault, Path } from '../problems.ts';
import { nearestName } from '../text/nearest.ts';
import type { FieldInfo, ReferenceTarget } from './fields.ts';
import { nameAt, unknownName } from './names.ts';
import { infoOf, itemsOf, unwrapped } from './navigation.ts';

type Schema = z.core.$ZodType;

/** A key that names other items. In its path, "*" stands for every item of a list. */
export interface ReferenceKey {
  readonly pattern: Path;
  readonly target: ReferenceTarget;
}

/** Finding the nearest name is slow, so only the first faults get a suggestion. */
const MAX_SUGGESTIONS = 50;

/** Every key of a schema, in any kind of object that it accepts. The items of a list are at "*". */
export function fieldsUnder(schema: Schema, pattern: Path = []): { pattern: Path; info: FieldInfo }[] {
  const childrenOf = (parent: Schema): (readonly [string, Schema])[] => {
    const core = unwrapped(parent);
    if (core instanceof z.ZodUnion) return core.options.flatMap(childrenOf);
    if (core instanceof z.ZodArray) return [['*', core.element]];
    return core instanceof z.ZodObject ? Object.entries<Schema>(core.shape) : [];
  };
  const seen = new Map<string, Set<Schema>>();
  return childrenOf(schema).flatMap(([key, child]) => {
    // Kinds of object share most of their keys.
    const known = seen.get(key) ?? new Set<Schema>();
    if (known.has(child)) return [];
    seen.set(key, known.add(child));
    const path = [...pattern, key];
    return [{ pattern: path, info: infoOf(child) }, ...fieldsUnder(child, path)];
  });
}

export function referenceKeysOf(schema: Schema): ReferenceKey[] {
  const keys = fieldsUnder(schema).flatMap(({ pattern, info }) =>
    info.refersTo ? [{ pattern, target: info.refersTo }] : [],
  );
  return [...new Map(keys.map((key) => [key.pattern.join(), key])).values()];
}

/** The paths in raw data that a pattern stands for, whether or not they hold a value. */
export function pathsMatching(data: unknown, pattern: Path): Path[] {
  return pattern.reduce<Path[]>(
    (paths, step) => paths.flatMap((path) => (step === '*' ? itemsOf(data, path) : [[...path, step]])),
    [[]],
  );
}

export function matchesPattern(path: Path, pattern: Path): boolean {
  return pattern.length === path.length && pattern.every((step, depth) => step === '*' || step === path[depth]);
}

/** The paths of the lists in which the name at a path is looked up. */
export function listsSearched({ lists, within }: ReferenceTarget, path: Path): Path[] {
  return lists.map((list) => (within === undefined ? [list] : [...path.slice(0, 2), list]));
}

export function isReservedName({ words = [], isReserved }: ReferenceTarget, name: string): boolean {
  return words.includes(name) || (isReserved?.(name) ?? false);
}

/** The names in raw data that refer to nothing. */
export function unknownReferences(data: unknown, keys: readonly ReferenceKey[]): Fault[] {
  const faults: Fault[] = [];
  for (const { pattern, target } of keys) {
    if (!target.unknown) continue;
    const namesByScope = new Map<string, Set<string>>();
    for (const path of pathsMatching(data, pattern)) {
      const name = nameAt(data, path);
      if (name === undefined) continue;
      const lists = listsSearched(target, path);
      const known = namesByScope.get(lists.join()) ?? new Set([...(target.words ?? []), ...idsIn(data, lists)]);
      namesByScope.set(lists.join(), known);
      if (known.has(name)) continue;
      const nearest = faults.length < MAX_SUGGESTIONS ? nearestName(name, [...known]) : undefined;
      faults.push({ path, message: unknownName(target.unknown, name, [...known], nearest) });
    }
  }
  return faults;
}

export function idsIn(data: unknown, lists: readonly Path[]): string[] {
  return lists.flatMap((list) => itemsOf(data, list)).flatMap((item) => nameAt(data, [...item, 'id']) ?? []);
}
