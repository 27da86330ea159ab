import { batch, computed, effect, signal, untracked } from '@preact/signals';
import type { ScenarioResult, StudyResult } from '../../study/result.ts';
import type { Study } from '../../study/schema/study.ts';
import type { EngineJobs, Subject, Zones } from '../work/engine-jobs.ts';
import { LatestJobWorker } from '../work/latest-job-worker.ts';
import { dragged, good } from './study.ts';
import { chosen, moment } from './view.ts';
import { complain, language } from './words.ts';

// Results come in three waves: a sketch of the scenario that is shown, then that scenario exactly, then the whole study.

const settled = computed(() => good.value?.study);
export const whole = signal<{ readonly study: Study; readonly result: StudyResult } | undefined>(undefined);
export const shown = signal<{ readonly study: Study; readonly result: ScenarioResult } | undefined>(undefined);
export const zones = signal<{ readonly all: Zones; readonly isExact: boolean; readonly study?: Study }>({
  all: [],
  isExact: false,
});
/** The scenario that the whole run has come to. */
export const progress = signal('');

export const scenarios = computed(() => {
  const listed = good.value?.layout.scenarios ?? [];
  const chains = settled.value?.domino ? (whole.value?.result.domino ?? []) : [];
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
export const scenario = computed(() => scenarios.value.find(({ id }) => id === chosen.value) ?? scenarios.value.at(0));
const scenarioKey = computed(() => JSON.stringify([scenario.value?.id, scenario.value?.chain?.fires]));

export const subject = computed((): Subject | undefined => {
  const study = settled.value;
  const current = scenarioKey.value && scenario.peek();
  return study && current ? { study, scenario: current.id, chain: current.chain } : undefined;
});

/** Whether each is that of the study as it stands. */
export const isShownFresh = computed(
  () => !dragged.value && shown.value?.study === settled.value && shown.value?.result.id === scenario.value?.id,
);
export const isWholeFresh = computed(
  () => !dragged.value && whole.value?.study === settled.value && whole.value?.result.language === language.value,
);

const front = new LatestJobWorker<EngineJobs>('engine');
const back = new LatestJobWorker<EngineJobs>('engine');
/** A sketch is never stopped lightly: in a drag there would then be none. */
const SKETCH_PATIENCE = 3000;
let turn = 0;

async function sketch(asked: Subject): Promise<void> {
  const before = shown.value;
  // A shape is often invalid halfway through a drag; the text says so if it ends there.
  const all = await front.run('sketch', asked, SKETCH_PATIENCE).catch(() => undefined);
  if (all && shown.value === before && subject.value) zones.value = { all, isExact: false, study: asked.study };
}

function show(study: Study, result: ScenarioResult): void {
  batch(() => {
    shown.value = { study, result };
    zones.value = { all: result.zones, isExact: true, study };
  });
}

async function compute(asked: Subject | undefined, isAfterDrag: boolean): Promise<void> {
  const own = ++turn;
  const study = settled.value;
  const known =
    whole.value?.study === study ? whole.value?.result.scenarios.find(({ id }) => id === asked?.scenario) : undefined;
  if (!isWholeFresh.value) back.cancel();
  if (!asked) {
    shown.value = undefined;
    zones.value = { all: [], isExact: true };
  } else if (known) show(asked.study, known);
  else {
    if (!isAfterDrag) await sketch(asked);
    const hear = (result: ScenarioResult | undefined): unknown => result && own === turn && show(asked.study, result);
    if (own === turn) hear(await front.run('exact', asked, 400, hear));
  }
  if (own !== turn || isWholeFresh.value) return;
  if (!study || (study.fires.length === 0 && !study.compartments?.length)) return void (whole.value = undefined);
  const result = await back.run(
    'whole',
    { study, language: language.value },
    0,
    ({ index, count }) => (progress.value = `${index + 1}/${count}`),
  );
  if (result) whole.value = { study, result };
}

export function followStudy(): void {
  let wasDragging = false;
  effect(() => {
    const asked = subject.value;
    const moving = dragged.value;
    void [language.value, settled.value];
    untracked(() => {
      moment.value = undefined;
      if (!settled.value) whole.value = undefined;
      if (moving) {
        turn++;
        back.cancel();
        if (asked) void sketch({ ...asked, study: moving });
      } else compute(asked, wasDragging).catch(complain);
      wasDragging = moving !== undefined;
    });
  });
}
