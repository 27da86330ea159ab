import type { Path } from '../../core/problems.ts';
import { valueAt } from '../../core/schema/navigation.ts';
import { idsIn, listsSearched, matchesPattern } from '../../core/schema/references.ts';
import { CATALOGUE } from '../../physics/fuels/catalogue.ts';
import { A_SCENARIO } from '../../site/schema/references.ts';
import { referenceKeys } from '../../study/schema/keys.ts';
import { data, files } from '../state/document.ts';
import { translate } from '../state/language.ts';
import { lastValid } from '../state/study.ts';

const MAX_PATHS = 400;

/** The paths of the numbers that a study states, by ids where there are some. */
function numbersIn(value: unknown, path: readonly string[]): string[] {
  if (typeof value === 'number') return [path.join('.')];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value)
    .filter(
      ([key]) => !['format', 'sweep', 'uncertainty', 'imports', 'solve', 'polygon', 'line', 'points'].includes(key),
    )
    .flatMap(([key, each]) =>
      numbersIn(each, [...path, (Array.isArray(value) && (valueAt(each, ['id']) as string | undefined)) || key]),
    );
}

/** The names that a field may refer to. */
export function suggestionsFor(path: Path): string[] {
  const key = String(path.findLast((step) => typeof step === 'string'));
  if (key === 'file' || key === 'logo') return [...files.value.keys()];
  if (key === 'path' && path[0] !== 'escapes') return numbersIn(lastValid.value?.study, []).slice(0, MAX_PATHS);
  if (key === 'crs') return ['EPSG:2154'];
  const { target } =
    referenceKeys().find(({ pattern }) => matchesPattern(path, pattern) || matchesPattern([...path, 0], pattern)) ?? {};
  if (!target) return [];
  if (target === A_SCENARIO) return lastValid.value?.layout.scenarios.map(({ id }) => id) ?? [];
  const lists = listsSearched(target, path);
  const catalogue = target.lists.includes('fuels') ? CATALOGUE.map(({ name }) => translate(name)) : [];
  // The study as it was last opened also has the items of its linked files.
  return [
    ...new Set([
      ...(target.words ?? []),
      ...idsIn(data.value, lists),
      ...idsIn(lastValid.value?.study, lists),
      ...catalogue,
    ]),
  ];
}
