import { CATALOGUE } from '../../physics/fuels/catalogue.ts';
import type { Path } from '../../core/problems.ts';
import { valueAt } from '../../core/schema/navigation.ts';
import { data, files, listAt } from '../state/document.ts';
import { good } from '../state/study.ts';
import { said } from '../state/words.ts';

function idsIn(...lists: Path[]): string[] {
  const items = lists.flatMap((list) => [...listAt(data.value, list), ...listAt(good.value?.study, list)]);
  return [
    ...new Set(items.flatMap((item) => (valueAt(item, ['id']) as string | number | undefined)?.toString() ?? [])),
  ];
}

const MOST_PATHS = 400;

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
  if (key === 'path' && path[0] !== 'escapes') return numbersIn(good.value?.study, []).slice(0, MOST_PATHS);
  if (path[0] === 'compartments')
    return ['room', 'between', 'below', 'above'].includes(key) || (path[2] === 'fans' && ['from', 'to'].includes(key))
      ? [...idsIn([...path.slice(0, 2), 'rooms']), ...(key === 'room' ? [] : ['outside'])]
      : [];
  if (['fuel', 'like', 'material'].includes(key))
    return [...idsIn(['fuels']), ...CATALOGUE.map(({ name }) => said(name))];
  if (key === 'at' && path[0] === 'requirements')
    return ['off-site', ...idsIn(['surroundings'], ['targets'], ['screens'], ['fires'])];
  if (key === 'fires' || key === 'fire') return idsIn(['fires']);
  if (key === 'into') return idsIn(['fires'], ['compartments']);
  if (key === 'scenarios') return good.value?.layout.scenarios.map(({ id }) => id) ?? [];
  return key === 'screens' ? idsIn(['screens']) : key === 'crs' ? ['EPSG:2154'] : [];
}
