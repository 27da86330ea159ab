import { about, unreadable, UnreadableFile } from '../../core/files/unreadable.ts';
import { pathText, type Fault, type Path } from '../../core/problems.ts';
import { measure } from '../../core/text/numbers.ts';
import type { Caution } from '../../core/warnings.ts';
import type { FileWarningCode } from '../file-warnings.ts';
import type { Study } from '../schema/study.ts';
import { readValue, valuesOf } from './factors.ts';
import { inputAt } from './inputs.ts';
import { lawOf, spanWords } from './laws.ts';

const MOST_ROW_FAULTS = 20;
/** A smaller share cut off changes no figure. */
const NOTICEABLE = 1e-4;

function faultsOf(path: Path, check: () => unknown): Fault[] {
  try {
    check();
    return [];
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    return [{ path, message: error.words }];
  }
}

function inColumn(path: string, read: () => unknown): unknown {
  try {
    return read();
  } catch (error) {
    throw error instanceof UnreadableFile ? new UnreadableFile(about(path, error.words)) : error;
  }
}

/** Of each path in turn, and of one that names what an earlier one does. */
function pathFaults(study: Study, written: readonly (readonly [Path, string])[]): Fault[] {
  const taken = new Set<string>();
  return written.flatMap(([at, path]) =>
    faultsOf(at, () => {
      const names = inputAt(study, path).paths.map(pathText);
      if (names.some((name) => taken.has(name)))
        unreadable('this input is varied twice', 'cette donnée varie deux fois');
      for (const name of names) taken.add(name);
    }),
  );
}

export function variationFaults(study: Study): Fault[] {
  const [{ vary = [], paths = [], rows = [] }, inputs] = [study.sweep ?? {}, study.uncertainty?.inputs ?? []];
  const unknown = [
    ...pathFaults(study, [
      ...vary.map(({ path }, rank) => [['sweep', 'vary', rank, 'path'], path] as const),
      ...paths.map((path, rank) => [['sweep', 'paths', rank], path] as const),
    ]),
    ...pathFaults(
      study,
      inputs.map(({ path }, rank) => [['uncertainty', 'inputs', rank, 'path'], path]),
    ),
  ];
  if (unknown.length > 0) return unknown;
  const columns = paths.map((path) => inputAt(study, path));
  const readRow = (row: readonly unknown[]): unknown =>
    row.length === paths.length
      ? row.map((value, rank) => inColumn(paths[rank], () => readValue(columns[rank], value)))
      : unreadable(
          `expected ${paths.length} values, one for each of "paths"`,
          `attendu : ${paths.length} valeurs, une par chemin de « paths »`,
        );
  return [
    ...vary.flatMap((each, rank) => faultsOf(['sweep', 'vary', rank], () => valuesOf(study, each))),
    ...rows.flatMap((row, rank) => faultsOf(['sweep', 'rows', rank], () => readRow(row))).slice(0, MOST_ROW_FAULTS),
    ...inputs.flatMap((each, rank) => faultsOf(['uncertainty', 'inputs', rank], () => lawOf(study, each))),
  ];
}

export function variationCautions(study: Study): Caution<FileWarningCode>[] {
  return (study.uncertainty?.inputs ?? []).flatMap((stated, rank) => {
    const { cutOff, from, to, unit } = lawOf(study, stated);
    const [share, span] = [measure(100 * cutOff, '%', 2), spanWords(from, to, unit)];
    const message = {
      en: `${share.en} of the distribution of ${stated.path} lies outside what this key accepts, and is cut off: it is drawn from ${span.en}.`,
      fr: `${share.fr} de la loi de ${stated.path} sort de ce que cette clé accepte, et en est retranché : elle est tirée de ${span.fr}.`,
    };
    return cutOff >= NOTICEABLE ? [{ code: 'truncated', path: `uncertainty.inputs[${rank}]`, message }] : [];
  });
}
