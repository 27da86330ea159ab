import { pathText, type Path } from './problems.ts';
import { valueAt } from './schema/navigation.ts';
import { quoted, type Text } from './text/language.ts';
import type { CommonWarningCode } from './warning-codes.ts';
import type { BilingualWarning } from './warnings.ts';

/** A key that the study states and nothing reads. The reason is a clause, without a capital or a full stop. */
export interface UnusedKey {
  readonly path: Path;
  readonly reason: Text;
}

/** Those of some keys that an object states. A key may be nested, as in "roof.type". */
export function statedAmong(holder: unknown, keys: readonly string[], reason: Text): UnusedKey[] {
  return keys
    .map((key) => ({ path: key.split('.'), reason }))
    .filter(({ path }) => valueAt(holder, path) !== undefined);
}

export function withPathPrefix(prefix: Path, keys: readonly UnusedKey[]): UnusedKey[] {
  return keys.map(({ path, reason }) => ({ path: [...prefix, ...path], reason }));
}

/** The unused keys of each item of a list. */
export function unusedInEach<Item>(
  list: string,
  items: readonly Item[] | undefined,
  unusedIn: (item: Item, index: number) => UnusedKey[],
): UnusedKey[] {
  return (items ?? []).flatMap((item, index) => withPathPrefix([list, index], unusedIn(item, index)));
}

/** The message holds the whole path, so that the same key in two fires gives two warnings. */
export function unusedKeyWarning(
  { path, reason }: UnusedKey,
  about: Pick<BilingualWarning, 'fire' | 'compartment'> = {},
): BilingualWarning<CommonWarningCode> {
  const { en, fr } = quoted(pathText(path));
  return {
    code: 'unused-key',
    path: pathText(path),
    message: { en: `${en} has no effect: ${reason.en}.`, fr: `${fr} est sans effet : ${reason.fr}.` },
    ...about,
  };
}
