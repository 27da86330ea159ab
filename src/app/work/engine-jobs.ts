import { solveStudy, type Solution } from '../../analysis/solve/solve.ts';
import type { Point } from '../../core/geometry/point.ts';
import { multiPolygon, type MultiPolygon } from '../../core/geometry/ring.ts';
import type { Language } from '../../core/text/language.ts';
import { numbered } from '../../document/blocks.ts';
import { blockHtml } from '../../document/html.ts';
import { combinedOf } from '../../features/assessment/model/domino.ts';
import { HotSpotSearch } from '../../features/assessment/model/hot-spot-search.ts';
import { compartmentChapters } from '../../features/compartment/report/compartments.ts';
import { indoorFindings, smokeVerdict, steelVerdict } from '../../features/compartment/report/conclusion.ts';
import { contoursOf } from '../../fields/contours.ts';
import type { ScalarField } from '../../fields/scalar-field.ts';
import type { Solid } from '../../physics/radiation/scene.ts';
import { contextOf } from '../../report/context.ts';
import type { ResolvedScenario, ResolvedSite } from '../../site/model/resolved.ts';
import { resultsOfKinds, ScenarioRun } from '../../site/model/run-scenario.ts';
import { drawnScene } from '../../site/model/scenes.ts';
import { sectionLetter } from '../../site/report/plan-layers.ts';
import { sectionDrawing } from '../../site/report/section.ts';
import { resolveStudy } from '../../study/resolve.ts';
import type { ScenarioResult, StudyResult } from '../../study/result.ts';
import { runStudy, type Progress } from '../../study/run.ts';
import type { Study } from '../../study/schema/study.ts';
import { open } from './opening.ts';
import { runBatch } from './variations.ts';

export type Zones = readonly { readonly threshold: number; readonly geometry: MultiPolygon }[];

/** Names one scenario of a study. `chain` is set for a scenario that a domino effect adds. */
export interface ScenarioRequest {
  readonly study: Study;
  readonly scenario: string;
  readonly chain?: StudyResult['domino'][number];
}

/** What the 3D view draws. Levels are in m. */
export interface SceneSolids {
  readonly flames: readonly Solid[];
  readonly screens: readonly Solid[];
  /** The level at which the zones are drawn. */
  readonly level: number;
  /** The level of the ground. */
  readonly floor: number;
}

/** The number of grid steps across the zones in a sketch. */
const SKETCH_STEPS = 110;

function resolveScenario({ study, scenario, chain }: ScenarioRequest): [ResolvedSite, ResolvedScenario] {
  const site = resolveStudy(study);
  const found = site.scenarios.find(({ id }) => id === (chain?.scenario ?? scenario)) ?? site.scenarios[0];
  return [site, chain ? site.scenarioOf(combinedOf(found.stated, scenario, chain.fires)) : found];
}

/** Coarse zones, quick enough to follow a drag. */
function sketch(request: ScenarioRequest): Zones {
  const [site, setting] = resolveScenario(request);
  const { plan: field } = new HotSpotSearch(setting, site.ground);
  const { minX, minY, maxX, maxY } = field.extent(Math.min(...site.thresholds));
  const contours = contoursOf(field, site.thresholds, Math.max(maxX - minX, maxY - minY) / SKETCH_STEPS);
  return contours.map(({ threshold, polygons }) => ({ threshold, geometry: multiPolygon(polygons) }));
}

/**
 * One scenario without its sections. If the fire changes over time, its zones are reported before its timeline is
 * computed.
 */
function runScenario(request: ScenarioRequest, reportProgress: (early: ScenarioResult) => void): ScenarioResult {
  const [site, setting] = resolveScenario(request);
  const result = new ScenarioRun({ ...request.study, sections: [] }, site, setting, () => undefined).result();
  if (!setting.timeline) return result;
  reportProgress(result);
  return { ...result, ...resultsOfKinds(site, setting, result).fields };
}

let probeCache: { key: string; field: ScalarField } | undefined;

/** The flux at a point, in kW/m². The field is kept for the next point. */
function probe({ at, ...request }: ScenarioRequest & { at: Point }): number {
  const key = JSON.stringify(request);
  if (probeCache?.key !== key) {
    const [site, setting] = resolveScenario(request);
    probeCache = { key, field: new HotSpotSearch(setting, site.ground).plan };
  }
  return probeCache.field.at(...at);
}

const EMPTY_RESULT = {
  format: 1,
  version: '',
  studyHash: '',
  scenarios: [],
  comparisons: [],
  verdicts: [],
  domino: [],
  compartments: [],
  warnings: [],
} as const;

/** The sentence that gives the printed scale, which means nothing on a screen. */
const PRINTED_SCALE = />(Scale|Échelle) 1\/[^.<]*\. /;

/** The vertical sections of a scenario, as SVG. */
function sections({ language, ...request }: ScenarioRequest & { language: Language }): { name: string; svg: string }[] {
  const [site, setting] = resolveScenario(request);
  const study = { ...request.study, sections: request.study.sections?.length ? request.study.sections : undefined };
  const result = new ScenarioRun(study, site, setting, () => undefined).result();
  const context = contextOf(study, { ...EMPTY_RESULT, language });
  return result.sections.map((section, index) => ({
    name: [
      `${sectionLetter(index)}–${sectionLetter(index)}′`,
      section.id,
      `${context.formatter.point(section.from, 1)} → ${context.formatter.point(section.to, 1)}`,
    ]
      .filter(Boolean)
      .join(' · '),
    svg: sectionDrawing(context, { setting, result }, section, sectionLetter(index)).svg.replace(PRINTED_SCALE, '>'),
  }));
}

function solids(request: ScenarioRequest): SceneSolids {
  const [{ ground }, setting] = resolveScenario(request);
  const { flames, screens } = drawnScene(setting, ground, setting.atmosphere.windFrom ?? 270);
  const plain = ({ shape, base, top, lean }: Solid): Solid => ({
    shape,
    base: Math.max(base, ground.lowestLevel),
    top,
    lean,
  });
  // The ground's own solids may be unbounded, so raised areas are drawn from their footprints.
  const built = screens.filter((solid) => !ground.solids.includes(solid));
  const raisedAreas = ground.areas
    .filter(({ level }) => level > ground.level)
    .map(({ shape, level }) => ({ shape, base: ground.level, top: level }));
  return {
    flames: flames.map(plain),
    screens: [...built, ...raisedAreas].map(plain),
    level: ground.level + setting.receiver.height,
    floor: ground.level,
  };
}

/** The report's verdicts and figures for the compartments, as HTML. */
async function compartmentReport({
  study,
  language,
}: {
  study: Study;
  language: Language;
}): Promise<{ html: string; warnings: StudyResult['warnings'] }> {
  const { format, compartments: stated, actions } = study;
  const inside: Study = { format, compartments: stated, actions, fires: [] };
  const context = contextOf(inside, await runStudy(inside, { language }));
  const figures = compartmentChapters(context).filter(
    (block) => block.kind === 'figure' || (block.kind === 'heading' && block.level === 1),
  );
  const blocks = [...steelVerdict(context), ...smokeVerdict(context), ...indoorFindings(context), ...figures];
  return { html: numbered(blocks, language).map(blockHtml).join(''), warnings: context.result.warnings };
}

export const ENGINE_JOBS = {
  open,
  sketch,
  runScenario,
  probe,
  sections,
  solids,
  compartmentReport,
  runBatch,
  runStudy: (
    { study, language }: { study: Study; language: Language },
    reportProgress: (progress: Progress) => void,
  ): Promise<StudyResult> =>
    runStudy(study, { language, onProgress: (progress) => progress.points === 0 && reportProgress(progress) }),
  solve: (
    { study, language }: { study: Study; language: Language },
    reportProgress: (trials: number) => void,
  ): Promise<Solution> =>
    solveStudy(study, { language, onProgress: (trials) => trials % 25 === 0 && reportProgress(trials) }),
};

export type EngineJobs = typeof ENGINE_JOBS;
