// Everything exported here is kept working in every later release.
export { exportFormatsOf } from './dossier/needs.ts';
export { exportStudy, type Exported, type ExportOptions } from './dossier/export.ts';
export type { ExportFormat } from './dossier/formats.ts';
export { solveStudy, type Change, type Solution, type SolveOptions } from './explore/solve.ts';
export { sampleStudy, sweepStudy, type BatchOptions } from './explore/vary.ts';
export { importCfast, type Imported } from './formats/cfast/import.ts';
export type { OpenOptions } from './formats/linking/folder.ts';
export { importPlan, listLayers, openStudy } from './formats/open.ts';
export type { ImportedPlan, LayerSummary, PlanChoices } from './formats/plan-choices.ts';
export { readPictures } from './formats/pictures/read.ts';
export { rewriteStudy } from './formats/rewrite.ts';
export type { TraceEntry } from './fires/trace.ts';
export {
  cylinderViewFactors,
  pointSourceFlux,
  rectangleViewFactor,
  wallViewFactors,
} from './radiation/closed-forms.ts';
export type { ViewFactors } from './radiation/closed-forms.ts';
export type { ReceiverModel } from './radiation/receivers.ts';
export { curveFiles } from './report/curves.ts';
export { htmlReport } from './report/report.ts';
export { solutionReport } from './report/solution.ts';
export { sweepReport } from './report/sweep.ts';
export type * from './study/assessment/result.ts';
export { compareMethods } from './study/compare.ts';
export type * from './study/compartments/result.ts';
export { fluxField, type FluxField } from './study/flux-field.ts';
export { parseStudy, type ParseOptions } from './study/parse.ts';
export type { Pictures } from './study/pictures.ts';
export { StudyError, type Problem } from './study/problems.ts';
export type * from './study/result.ts';
export { runStudy, type Progress, type RunOptions } from './study/run.ts';
export { studyJsonSchema } from './study/schema/json-schema.ts';
export type { Study } from './study/schema/study.ts';
export type * from './study/variations/result.ts';
export type * from './study/warehouses/result.ts';
export { version } from './study/version.ts';
export type { Language } from './text/language.ts';
