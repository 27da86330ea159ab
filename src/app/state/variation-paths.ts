import type { Path } from '../../core/problems.ts';
import { nameAt } from '../../core/schema/names.ts';
import { isRecord, valueAt } from '../../core/schema/navigation.ts';
import { AXES, itemNamed } from '../../study/variations/inputs.ts';
import { listAt, put, startsWith, type Data } from './data.ts';

// The paths of `sweep` and `uncertainty`, read in a study that need not be valid or whole.

/** One step of a written path, and where it stands in the text. */
interface PathToken {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** The path of one value that a written path names, with the token for each step. */
export interface KeyRoute {
  readonly path: Path;
  readonly words: readonly PathToken[];
}

export interface VariedKey {
  /** Where its path is written. */
  readonly at: Path;
  readonly written: string;
  /** Where the values that it takes are written. */
  readonly values: readonly Path[];
}

export function variationsIn(root: Data): VariedKey[] {
  const indices = (list: Path): number[] => [...listAt(root, list).keys()];
  const all = [
    ...indices(['sweep', 'vary']).map((index) => ({
      at: ['sweep', 'vary', index, 'path'],
      values: indices(['sweep', 'vary', index, 'values']).map((each) => ['sweep', 'vary', index, 'values', each]),
    })),
    ...indices(['sweep', 'paths']).map((column) => ({
      at: ['sweep', 'paths', column],
      values: indices(['sweep', 'rows']).map((row) => ['sweep', 'rows', row, column]),
    })),
    ...indices(['uncertainty', 'inputs']).map((index) => ({
      at: ['uncertainty', 'inputs', index, 'path'],
      values: [],
    })),
  ];
  return all.flatMap((each) => {
    const written = valueAt(root, each.at);
    return typeof written === 'string' ? [{ ...each, written }] : [];
  });
}

/** The values that a written path names. There are none if a list on the way lacks the item. */
export function routesOf(study: unknown, written: string): KeyRoute[] {
  const words = [...written.matchAll(/[^.[\]]+/g)].map(({ 0: text, index }) => ({
    text: text.trim(),
    start: index,
    end: index + text.length,
  }));
  return walk(study, words, { path: [], words: [] }) ?? [];
}

function walk(value: unknown, words: readonly PathToken[], route: KeyRoute): KeyRoute[] | undefined {
  if (words.length === 0) return [route];
  const [first] = words;
  const into = (step: string | number, length = 1): KeyRoute[] | undefined =>
    walk(valueAt(value, [step]), words.slice(length), {
      path: [...route.path, step],
      words: [...route.words, { ...first, end: words[length - 1].end }],
    });
  if (!Array.isArray(value)) {
    const keys = isRecord(value) ? Object.keys(value) : [];
    return into(keys.find((key) => key.toLowerCase() === first.text.toLowerCase()) ?? first.text);
  }
  if (first.text === '*') {
    const all = [...value.keys()].map((index) => into(index));
    return all.includes(undefined) ? undefined : all.flatMap((routes) => routes ?? []);
  }
  const names = value.map((item, index) =>
    isRecord(item) || Array.isArray(item) ? (nameAt(item, ['id']) ?? String(index)) : (AXES.at(index) ?? ''),
  );
  const item = itemNamed(
    names,
    words.map(({ text }) => text),
  );
  return item && into(item.index, item.length);
}

/**
 * A path that names the values that `routes` did, after a change to a list: as it was written if it still does, else
 * by the item's id or its index. The routes are those of the study as it now is. Undefined if no path can.
 */
export function pathFor(study: unknown, written: string, routes: readonly KeyRoute[], list: Path): string | undefined {
  const wanted = routes.map(({ path }) => path.join());
  const isRight = (candidate: string): boolean => {
    const found = routesOf(study, candidate);
    // "*" means every item, those that were added too.
    const isEvery = found.some(({ path, words }) => startsWith(path, list) && words.at(list.length)?.text === '*');
    const named = new Set(found.map(({ path }) => path.join()));
    return wanted.every((path) => named.has(path)) && (isEvery || named.size === wanted.length);
  };
  if (isRight(written)) return written;
  const route = routes.find(({ path }) => startsWith(path, list));
  const word = route?.words.at(list.length);
  if (!route || !word) return undefined;
  const index = route.path[list.length];
  const names = [nameAt(study, [...list, index, 'id']) ?? [], String(index)].flat();
  return (/^\d+$/.test(word.text) ? names.toReversed() : names)
    .map((name) => written.slice(0, word.start) + name + written.slice(word.end))
    .find(isRight);
}

/** Removes a varied key, with its column if it has one. A sweep or an uncertainty that is left empty is removed too. */
export function dropVariation(root: Data, { at, values }: VariedKey): void {
  const [section, list, index] = at;
  if (list === 'paths') for (const cell of values) put(root, cell, undefined);
  put(root, [section, list, index], undefined);
  if (listAt(root, [section, list]).length > 0) return;
  put(root, [section, list], undefined);
  if (list === 'paths') put(root, ['sweep', 'rows'], undefined);
  if (['vary', 'paths', 'file', 'inputs'].every((key) => valueAt(root, [section, key]) === undefined))
    put(root, [section], undefined);
}

/** Removes one value of a sweep, with its row if it is in one. */
export function dropValue(root: Data, value: Path): void {
  const list = value[1] === 'rows' ? value.slice(0, 2) : value.slice(0, -1);
  put(root, value.slice(0, list.length + 1), undefined);
  if (listAt(root, list).length > 0) return;
  const start = value[1] === 'rows' ? ['sweep', 'paths'] : value.slice(0, 3);
  for (const variation of variationsIn(root).toReversed())
    if (startsWith(variation.at, start)) dropVariation(root, variation);
}
