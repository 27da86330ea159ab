import { isRecord, valueAt } from '../core/schema/navigation.ts';
import { unreadCurves } from '../features/compartment/validate/curve-files.ts';
import { studyFrom, uncheckedStudyOf } from '../study/parse.ts';
import type { Study } from '../study/schema/study.ts';
import { Folder, type OpenOptions } from './linking/folder.ts';
import type { ImportedPlan, LayerSummary, PlanChoices } from './plan-choices.ts';

/** Like `parseStudy`, but it also reads the plans and tables that the study names, and `readFile` may be asynchronous. */
export async function openStudy(
  input: string | Uint8Array,
  { readFile, allowOutside, ...options }: OpenOptions = {},
): Promise<Study> {
  const draft = uncheckedStudyOf(input);
  const { data } = draft;
  if (
    !isRecord(data) ||
    (data.imports === undefined && valueAt(data, ['sweep', 'file']) === undefined && unreadCurves(data).length === 0)
  )
    return studyFrom(draft, options);
  const { link } = await import('./linking/link.ts');
  return studyFrom(draft, options, await link(data, new Folder({ readFile, allowOutside })));
}

/** The layers of a plan or the sheets of a table, which `readFile` gives by its name. Throws a StudyError. */
export async function listLayers(name: string, options: OpenOptions): Promise<LayerSummary[]> {
  return (await import('./plan-import.ts')).layersIn(name, options);
}

/** Writes a study from some of them. Throws a StudyError; the study that it gives is not checked. */
export async function importPlan(name: string, choices: PlanChoices, options: OpenOptions): Promise<ImportedPlan> {
  return (await import('./plan-import.ts')).studyOfPlan(name, choices, options);
}
