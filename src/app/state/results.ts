import { batch, computed, effect, signal, untracked } from '@preact/signals';
import type { ScenarioResult, StudyResult } from '../../study/result.ts';
import type { Study } from '../../study/schema/study.ts';
import type { EngineJobs, ScenarioRequest, Zones } from '../work/engine-jobs.ts';
import { LatestJobWorker } from '../work/latest-job-worker.ts';
import { language } from './language.ts';
import { showError } from './notice.ts';
import { draggedStudy, lastValid } from './study.ts';
import { chosenScenario, timeIndex } from './view.ts';

// Results come in three stages: a sketch of the shown scenario, then its exact result, then that of the whole study.

const validStudy = computed(() => lastValid.value?.study);
export const studyRun = signal<{ readonly study: Study; readonly result: StudyResult } | undefined>(undefined);
export const scenarioRun = signal<{ readonly study: Study; readonly result: ScenarioResult } | undefined>(undefined);
export const zones = signal<{ readonly all: Zones; readonly isExact: boolean; readonly study?: Study }>({
  all: [],
  isExact: false,
});
/** How far the run of the whole study has come, such as "2/5". */
export const progress = signal('');

export const scenarios = computed(() => {
  const listed = lastValid.value?.layout.scenarios ?? [];
  const chains = validStudy.value?.domino ? (studyRun.value?.result.domino ?? []) : [];
  const added = chains.flatMap((chain) => {
    const first = listed.find(({ id }) => id === chain.scenario);
    return first && !listed.some(({ id }) => id === chain.combined)
      ? [{ ...first, id: chain.combined, fires: chain.fires, chain }]
      : [];
  });
  return [
    ...new Map(
      [...listed.map((each) => ({ ...each, chain: undefined })), ...added].map((each) => [each.id, each]),
    ).values(),
  ];
});
export const scenario = computed(
  () => scenarios.value.find(({ id }) => id === chosenScenario.value) ?? scenarios.value.at(0),
);
const scenarioKey = computed(() => JSON.stringify([scenario.value?.id, scenario.value?.chain?.fires]));

export const scenarioRequest = computed((): ScenarioRequest | undefined => {
  const study = validStudy.value;
  const current = scenarioKey.value && scenario.peek();
  return study && current ? { study, scenario: current.id, chain: current.chain } : undefined;
});

/** Whether the shown scenario's result matches the current study. */
export const isScenarioRunFresh = computed(
  () =>
    !draggedStudy.value &&
    scenarioRun.value?.study === validStudy.value &&
    scenarioRun.value?.result.id === scenario.value?.id,
);
/** Whether the whole study's result matches the current study and language. */
export const isStudyRunFresh = computed(
  () =>
    !draggedStudy.value &&
    studyRun.value?.study === validStudy.value &&
    studyRun.value?.result.language === language.value,
);

const scenarioWorker = new LatestJobWorker<EngineJobs>('engine');
const studyWorker = new LatestJobWorker<EngineJobs>('engine');
/** In ms. It is long because a drag would otherwise stop every sketch before it ends. */
const SKETCH_GRACE_MS = 3000;
/** Counts the requests, so that a late result of an earlier one is ignored. */
let latestRequestId = 0;

async function sketch(request: ScenarioRequest): Promise<void> {
  const before = scenarioRun.value;
  // A shape is often invalid during a drag. If it still is at the end, the problem is shown when the text is checked.
  const all = await scenarioWorker.run('sketch', request, SKETCH_GRACE_MS).catch(() => undefined);
  if (all && scenarioRun.value === before && scenarioRequest.value)
    zones.value = { all, isExact: false, study: request.study };
}

function show(study: Study, result: ScenarioResult): void {
  batch(() => {
    scenarioRun.value = { study, result };
    zones.value = { all: result.zones, isExact: true, study };
  });
}

async function compute(request: ScenarioRequest | undefined, isAfterDrag: boolean): Promise<void> {
  const requestId = ++latestRequestId;
  const study = validStudy.value;
  const cached =
    studyRun.value?.study === study
      ? studyRun.value?.result.scenarios.find(({ id }) => id === request?.scenario)
      : undefined;
  if (!isStudyRunFresh.value) studyWorker.cancel();
  if (!request) {
    scenarioRun.value = undefined;
    zones.value = { all: [], isExact: true };
  } else if (cached) show(request.study, cached);
  else {
    if (!isAfterDrag) await sketch(request);
    const onResult = (result: ScenarioResult | undefined): unknown =>
      result && requestId === latestRequestId && show(request.study, result);
    if (requestId === latestRequestId) onResult(await scenarioWorker.run('runScenario', request, 400, onResult));
  }
  if (requestId !== latestRequestId || isStudyRunFresh.value) return;
  if (!study || (study.fires.length === 0 && !study.compartments?.length)) {
    studyRun.value = undefined;
    return;
  }
  const result = await studyWorker.run(
    'runStudy',
    { study, language: language.value },
    0,
    ({ index, count }) => (progress.value = `${index + 1}/${count}`),
  );
  if (result) studyRun.value = { study, result };
}

export function watchStudy(): void {
  let wasDragging = false;
  effect(() => {
    const request = scenarioRequest.value;
    const draggedState = draggedStudy.value;
    // Reading these signals subscribes the effect to them.
    void [language.value, validStudy.value];
    untracked(() => {
      timeIndex.value = undefined;
      if (!validStudy.value) studyRun.value = undefined;
      if (draggedState) {
        latestRequestId++;
        studyWorker.cancel();
        if (request) void sketch({ ...request, study: draggedState });
      } else compute(request, wasDragging).catch(showError);
      wasDragging = draggedState !== undefined;
    });
  });
}
