import { batch, computed, effect, signal, untracked } from '@preact/signals';
import type { Problem } from '../../core/problems.ts';
import type { Pictures } from '../../document/pictures.ts';
import type { Study } from '../../study/schema/study.ts';
import type { EngineJobs } from '../work/engine-jobs.ts';
import type { FileJobs } from '../work/file-jobs.ts';
import { LatestJobWorker } from '../work/latest-job-worker.ts';
import type { PlanLayout } from '../work/opening.ts';
import { addFiles, files, text, work } from './document.ts';
import { fetchFile, served } from './server.ts';
import { fits } from './view.ts';
import { complain, language } from './words.ts';

/** The last text that was valid, as a study. */
export const good = signal<{ readonly study: Study; readonly layout: PlanLayout } | undefined>(undefined);
/** The same while something is dragged, and until the text has caught up. */
export const dragged = signal<Study | undefined>(undefined);
export const study = computed(() => dragged.value ?? good.value?.study);
export const pictures = signal<Pictures>({});
export const isChecking = signal(false);

const textProblems = signal<readonly Problem[]>([]);
const pictureProblems = signal<readonly Problem[]>([]);
export const problems = computed(() => [...textProblems.value, ...pictureProblems.value]);
/** Whether what is shown is no longer that of the text. */
export const isBroken = computed(() => textProblems.value.length > 0);

const reader = new LatestJobWorker<EngineJobs>('engine');
const painter = new LatestJobWorker<FileJobs>('files');
const workKey = computed(() => work.value?.key);
let sought = new Set<string>();
let wantsFit = false;
/** The last text that was valid, by the key of its work: it outlives a reload. */
export const goodTexts = new Map<string | undefined, string | undefined>();

/** Has the plan show the whole of the next valid study. */
export function refit(): void {
  wantsFit = true;
}

/** Whether any of them was found beside the study. */
async function fetched(names: readonly string[]): Promise<boolean> {
  const fresh = names.filter((name) => !sought.has(name));
  const key = workKey.value;
  if (!served.value || work.value?.folder !== served.value.folder) return false;
  for (const name of fresh) sought.add(name);
  const found = (
    await Promise.all(fresh.map(async (name) => [name, await fetchFile(name).catch(complain)] as const))
  ).flatMap(([name, file]) => (file ? [{ name, ...file }] : []));
  const now = work.value;
  if (found.length === 0 || !now || now.key !== key) return false;
  batch(() => {
    work.value = {
      ...now,
      versions: { ...now.versions, ...Object.fromEntries(found.map(({ name, version }) => [name, version])) },
    };
    addFiles(new Map(found.map(({ name, bytes }) => [name, bytes])));
  });
  return true;
}

async function read(input: Parameters<EngineJobs['open']>[0]): Promise<void> {
  isChecking.value = true;
  const opening = await reader.run('open', input, 1000);
  const isStale = (): boolean => input.text !== text.value || input.files !== files.value;
  if (!opening || isStale() || (await fetched(opening.missing)) || isStale()) return;
  const earlier = !opening.study && !good.value && goodTexts.get(workKey.value);
  const { study: opened, layout } =
    (earlier && (await reader.run('open', { ...input, text: earlier }, 1000))) || opening;
  if (isStale()) return;
  if (opening.study) goodTexts.set(workKey.value, input.text);
  batch(() => {
    if (opened && (!good.value || wantsFit)) {
      wantsFit = false;
      fits.value = fits.value + 1;
    }
    // An edit that changes no value, such as a comment, keeps the results.
    const same = JSON.stringify(opened) === JSON.stringify(good.value?.study) ? good.value?.study : undefined;
    if (opened && layout) good.value = { study: same ?? opened, layout };
    textProblems.value = opening.problems;
    dragged.value = undefined;
    isChecking.value = false;
  });
}

const pictured = computed(() => {
  const { site, dossier } = good.value?.study ?? {};
  return (site?.background ?? dossier?.logo) ? JSON.stringify([site?.background, site?.crs, dossier?.logo]) : '';
});

async function paint(input: Parameters<FileJobs['pictures']>[0]): Promise<void> {
  const found = await painter.run('pictures', input, 3000);
  if (!found || (await fetched(found.missing)) || !pictured.value) return;
  batch(() => {
    if (found.pictures.background && !pictures.value.background && input.study.fires.length === 0) fits.value++;
    pictures.value = found.pictures;
    pictureProblems.value = found.problems;
  });
}

export function followText(): void {
  effect(() => {
    void workKey.value;
    sought = new Set();
    good.value = undefined;
    dragged.value = undefined;
    textProblems.value = [];
  });
  effect(() => {
    const input = { text: text.value, files: files.value, language: language.value };
    if (workKey.value) untracked(() => read(input)).catch(complain);
  });
  effect(() => {
    const current = good.peek()?.study;
    if (pictured.value && current)
      paint({ study: current, files: files.value, language: language.value }).catch(complain);
    else {
      pictures.value = {};
      pictureProblems.value = [];
    }
  });
}
