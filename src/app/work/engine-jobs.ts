import { solveStudy, type Solution } from '../../analysis/solve/solve.ts';
import type { Point } from '../../core/geometry/point.ts';
import { multiPolygon, type MultiPolygon } from '../../core/geometry/ring.ts';
import type { Language } from '../../core/text/language.ts';
import { numbered } from '../../document/blocks.ts';
import { blockHtml } from '../../document/html.ts';
import { combinedOf } from '../../features/assessment/model/domino.ts';
import { HotSpotSearch } from '../../features/assessment/model/hot-spot-search.ts';
import { compartments } from '../../features/compartment/report/compartments.ts';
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
import { vary } from './variations.ts';

export type Zones = readonly { readonly threshold: number; readonly geometry: MultiPolygon }[];

/** One scenario of a study; with `chain`, one that a domino effect adds. */
export interface Subject {
  readonly study: Study;
  readonly scenario: string;
  readonly chain?: StudyResult['domino'][number];
}

export interface Space {
  readonly flames: readonly Solid[];
  readonly screens: readonly Solid[];
  /** The level at which the zones are drawn. */
  readonly level: number;
  readonly floor: number;
}

/** Of a sketch's lattice, across the zones. */
const SKETCH_STEPS = 110;

function settingOf({ study, scenario, chain }: Subject): [ResolvedSite, ResolvedScenario] {
  const site = resolveStudy(study);
  const found = site.scenarios.find(({ id }) => id === (chain?.scenario ?? scenario)) ?? site.scenarios[0];
  return [site, chain ? site.scenarioOf(combinedOf(found.stated, scenario, chain.fires)) : found];
}

function sketch(subject: Subject): Zones {
  const [site, setting] = settingOf(subject);
  const { map } = new HotSpotSearch(setting, site.ground);
  const { minX, minY, maxX, maxY } = map.extent(Math.min(...site.thresholds));
  const contours = contoursOf(map, site.thresholds, Math.max(maxX - minX, maxY - minY) / SKETCH_STEPS);
  return contours.map(({ threshold, polygons }) => ({ threshold, geometry: multiPolygon(polygons) }));
}

/** As a run gives it, but without sections. The zones of a fire that changes are told before its timeline is worked out. */
function exact(subject: Subject, tell: (early: ScenarioResult) => void): ScenarioResult {
  const [site, setting] = settingOf(subject);
  const result = new ScenarioRun({ ...subject.study, sections: [] }, site, setting, () => undefined).result();
  if (!setting.timeline) return result;
  tell(result);
  return { ...result, ...resultsOfKinds(site, setting, result).fields };
}

let probed: { key: string; map: ScalarField } | undefined;

function probe({ at, ...subject }: Subject & { at: Point }): number {
  const key = JSON.stringify(subject);
  if (probed?.key !== key) {
    const [site, setting] = settingOf(subject);
    probed = { key, map: new HotSpotSearch(setting, site.ground).map };
  }
  return probed.map.at(...at);
}

const NOTHING_RUN = {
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

/** A scale means nothing on a screen. */
const ON_PAPER = />(Scale|Échelle) 1\/[^.<]*\. /;

/** As SVG, each with its name. */
function sections({ language, ...subject }: Subject & { language: Language }): { name: string; svg: string }[] {
  const [site, setting] = settingOf(subject);
  const study = { ...subject.study, sections: subject.study.sections?.length ? subject.study.sections : undefined };
  const result = new ScenarioRun(study, site, setting, () => undefined).result();
  const context = contextOf(study, { ...NOTHING_RUN, language });
  return result.sections.map((section, index) => ({
    name: [
      `${sectionLetter(index)}–${sectionLetter(index)}′`,
      section.id,
      `${context.formatter.point(section.from, 1)} → ${context.formatter.point(section.to, 1)}`,
    ]
      .filter(Boolean)
      .join(' · '),
    svg: sectionDrawing(context, { setting, result }, section, sectionLetter(index)).svg.replace(ON_PAPER, '>'),
  }));
}

function space(subject: Subject): Space {
  const [{ ground }, setting] = settingOf(subject);
  const { flames, screens } = drawnScene(setting, ground, setting.atmosphere.windFrom ?? 270);
  const plain = ({ shape, base, top, lean }: Solid): Solid => ({
    shape,
    base: Math.max(base, ground.lowestLevel),
    top,
    lean,
  });
  // The ground's own solids may be endless.
  const built = screens.filter((solid) => !ground.solids.includes(solid));
  const banks = ground.areas
    .filter(({ level }) => level > ground.level)
    .map(({ shape, level }) => ({ shape, base: ground.level, top: level }));
  return {
    flames: flames.map(plain),
    screens: [...built, ...banks].map(plain),
    level: ground.level + setting.receiver.height,
    floor: ground.level,
  };
}

/** The report's own verdicts and figures, as HTML. */
async function indoors({
  study,
  language,
}: {
  study: Study;
  language: Language;
}): Promise<{ html: string; warnings: StudyResult['warnings'] }> {
  const { format, compartments: stated, actions } = study;
  const inside: Study = { format, compartments: stated, actions, fires: [] };
  const context = contextOf(inside, await runStudy(inside, { language }));
  const figures = compartments(context).filter(
    (block) => block.kind === 'figure' || (block.kind === 'heading' && block.level === 1),
  );
  const blocks = [...steelVerdict(context), ...smokeVerdict(context), ...indoorFindings(context), ...figures];
  return { html: numbered(blocks, language).map(blockHtml).join(''), warnings: context.result.warnings };
}

export const ENGINE_JOBS = {
  open,
  sketch,
  exact,
  probe,
  sections,
  space,
  indoors,
  vary,
  whole: (
    { study, language }: { study: Study; language: Language },
    tell: (progress: Progress) => void,
  ): Promise<StudyResult> =>
    runStudy(study, { language, onProgress: (progress) => progress.points === 0 && tell(progress) }),
  solve: (
    { study, language }: { study: Study; language: Language },
    tell: (trials: number) => void,
  ): Promise<Solution> => solveStudy(study, { language, onProgress: (trials) => trials % 25 === 0 && tell(trials) }),
};

export type EngineJobs = typeof ENGINE_JOBS;
