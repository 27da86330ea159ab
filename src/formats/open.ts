import { isRecord, valueAt } from '../core/schema/navigation.ts';
import { unreadCurves } from '../features/compartment/validate/curve-files.ts';
import { checkedStudy, uncheckedStudyOf } from '../study/parse.ts';
import type { Study } from '../study/schema/study.ts';
import { Folder, type OpenOptions } from './linking/folder.ts';
import type { ImportedPlan, LayerSummary, PlanChoices } from './plan-choices.ts';

/** Like `parseStudy`, but it also reads the plans and tables that the study names, and `readFile` may be asynchronous. */
export async function openStudy(
  input: string | Uint8Array,
  { readFile, allowOutside, ...options }: OpenOptions = {},
): Promise<Study> {
  const unchecked = uncheckedStudyOf(input);
  const { data } = unchecked;
  if (
    !isRecord(data) ||
    (data.imports === undefined && valueAt(data, ['sweep', 'file']) === undefined && unreadCurves(data).length === 0)
  )
    return checkedStudy(unchecked, options);
  const { link } = await import('./linking/link.ts');
  return checkedStudy(unchecked, options, await link(data, new Folder({ readFile, allowOutside })));
}

/** The layers of a plan or the sheets of a table, which `readFile` gives by its name. Throws a StudyError. */
export async function listLayers(name: string, options: OpenOptions): Promise<LayerSummary[]> {
  return (await import('./plan-import.ts')).layersIn(name, options);
}

/** Writes a study from some layers or sheets of a file. Throws a StudyError; the study that it gives is not checked. */
export async function importPlan(name: string, choices: PlanChoices, options: OpenOptions): Promise<ImportedPlan> {
  return (await import('./plan-import.ts')).studyOfPlan(name, choices, options);
}
