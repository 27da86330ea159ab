import { prefixed, unreadable, UnreadableFile } from '../../core/files/unreadable.ts';
import { pathText, type Fault, type Path } from '../../core/problems.ts';
import { measure } from '../../core/text/numbers.ts';
import type { BilingualWarning } from '../../core/warnings.ts';
import type { FileWarningCode } from '../file-warnings.ts';
import type { Study } from '../schema/study.ts';
import { distributionOf, spanWords } from './distributions.ts';
import { readValue, valuesOf } from './factors.ts';
import { inputAt } from './inputs.ts';

const MAX_ROW_FAULTS = 20;
/** Cutting off a smaller share of a distribution changes no figure, so it gives no warning. */
const MIN_WARNED_CUT_OFF = 1e-4;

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
    throw error instanceof UnreadableFile ? new UnreadableFile(prefixed(path, error.words)) : error;
  }
}

/** The faults of paths that name no input, or the same input as an earlier path. */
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
  const { vary = [], paths = [], rows = [] } = study.sweep ?? {};
  const inputs = study.uncertainty?.inputs ?? [];
  const unknown = [
    ...pathFaults(study, [
      ...vary.map(({ path }, index) => [['sweep', 'vary', index, 'path'], path] as const),
      ...paths.map((path, index) => [['sweep', 'paths', index], path] as const),
    ]),
    ...pathFaults(
      study,
      inputs.map(({ path }, index) => [['uncertainty', 'inputs', index, 'path'], path]),
    ),
  ];
  if (unknown.length > 0) return unknown;
  const columns = paths.map((path) => inputAt(study, path));
  const readRow = (row: readonly unknown[]): unknown =>
    row.length === paths.length
      ? row.map((value, index) => inColumn(paths[index], () => readValue(columns[index], value)))
      : unreadable(
          `expected ${paths.length} values, one for each of "paths"`,
          `attendu : ${paths.length} valeurs, une par chemin de « paths »`,
        );
  return [
    ...vary.flatMap((each, index) => faultsOf(['sweep', 'vary', index], () => valuesOf(study, each))),
    ...rows.flatMap((row, index) => faultsOf(['sweep', 'rows', index], () => readRow(row))).slice(0, MAX_ROW_FAULTS),
    ...inputs.flatMap((each, index) => faultsOf(['uncertainty', 'inputs', index], () => distributionOf(study, each))),
  ];
}

export function variationWarnings(study: Study): BilingualWarning<FileWarningCode>[] {
  return (study.uncertainty?.inputs ?? []).flatMap((stated, index) => {
    const { cutOff, from, to, unit } = distributionOf(study, stated);
    const share = measure(100 * cutOff, '%', 2);
    const span = spanWords(from, to, unit);
    const message = {
      en: `${share.en} of the distribution of ${stated.path} lies outside what this key accepts, and is cut off: it is drawn from ${span.en}.`,
      fr: `${share.fr} de la loi de ${stated.path} sort de ce que cette clé accepte, et en est retranché : elle est tirée de ${span.fr}.`,
    };
    return cutOff >= MIN_WARNED_CUT_OFF ? [{ code: 'truncated', path: `uncertainty.inputs[${index}]`, message }] : [];
  });
}
