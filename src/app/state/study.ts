import { batch, computed, effect, signal, untracked } from '@preact/signals';
import type { Problem } from '../../core/problems.ts';
import type { Pictures } from '../../document/pictures.ts';
import type { Study } from '../../study/schema/study.ts';
import type { EngineJobs } from '../work/engine-jobs.ts';
import type { FileJobs } from '../work/file-jobs.ts';
import { LatestJobWorker } from '../work/latest-job-worker.ts';
import type { PlanLayout } from '../work/opening.ts';
import { addFiles, files, openDocument, text } from './document.ts';
import { language } from './language.ts';
import { showError } from './notice.ts';
import { fetchFile, servedFolder } from './server.ts';
import { fitRequests } from './view.ts';

/** The last text that was valid, as a study. */
export const lastValid = signal<{ readonly study: Study; readonly layout: PlanLayout } | undefined>(undefined);
/** The study with a drag applied, until the text has caught up. */
export const draggedStudy = signal<Study | undefined>(undefined);
export const study = computed(() => draggedStudy.value ?? lastValid.value?.study);
export const pictures = signal<Pictures>({});
export const isChecking = signal(false);

const textProblems = signal<readonly Problem[]>([]);
const pictureProblems = signal<readonly Problem[]>([]);
export const problems = computed(() => [...textProblems.value, ...pictureProblems.value]);
/** Whether the text has problems, in which case the views show the last valid study. */
export const isTextInvalid = computed(() => textProblems.value.length > 0);

const parseWorker = new LatestJobWorker<EngineJobs>('engine');
const pictureWorker = new LatestJobWorker<FileJobs>('files');
const documentKey = computed(() => openDocument.value?.key);
/** The files that were already requested from the served folder. */
let requestedFiles = new Set<string>();
let wantsFit = false;
/** The last valid text of each document, by its key. It is saved with the draft, so it survives a reload. */
export const lastValidTexts = new Map<string | undefined, string | undefined>();

/** Makes the plan zoom to fit the next valid study. */
export function refit(): void {
  wantsFit = true;
}

/** Fetches missing files from the served folder. Returns whether any was found. */
async function fetchMissingFiles(names: readonly string[]): Promise<boolean> {
  const fresh = names.filter((name) => !requestedFiles.has(name));
  const key = documentKey.value;
  if (!servedFolder.value || openDocument.value?.folder !== servedFolder.value.folder) return false;
  for (const name of fresh) requestedFiles.add(name);
  const found = (
    await Promise.all(fresh.map(async (name) => [name, await fetchFile(name).catch(showError)] as const))
  ).flatMap(([name, file]) => (file ? [{ name, ...file }] : []));
  const now = openDocument.value;
  if (found.length === 0 || !now || now.key !== key) return false;
  batch(() => {
    openDocument.value = {
      ...now,
      versions: { ...now.versions, ...Object.fromEntries(found.map(({ name, version }) => [name, version])) },
    };
    addFiles(new Map(found.map(({ name, bytes }) => [name, bytes])));
  });
  return true;
}

async function checkText(input: Parameters<EngineJobs['open']>[0]): Promise<void> {
  isChecking.value = true;
  const opening = await parseWorker.run('open', input, 1000);
  const isStale = (): boolean => input.text !== text.value || input.files !== files.value;
  if (!opening || isStale() || (await fetchMissingFiles(opening.missing)) || isStale()) return;
  const earlier = !opening.study && !lastValid.value && lastValidTexts.get(documentKey.value);
  const { study: opened, layout } =
    (earlier && (await parseWorker.run('open', { ...input, text: earlier }, 1000))) || opening;
  if (isStale()) return;
  if (opening.study) lastValidTexts.set(documentKey.value, input.text);
  batch(() => {
    if (opened && (!lastValid.value || wantsFit)) {
      wantsFit = false;
      fitRequests.value = fitRequests.value + 1;
    }
    // An edit that changes no value, such as a comment, keeps the results.
    const same = JSON.stringify(opened) === JSON.stringify(lastValid.value?.study) ? lastValid.value?.study : undefined;
    if (opened && layout) lastValid.value = { study: same ?? opened, layout };
    textProblems.value = opening.problems;
    draggedStudy.value = undefined;
    isChecking.value = false;
  });
}

/** Changes only when the pictures must be read again. It is empty if the study has none. */
const picturesKey = computed(() => {
  const { site, dossier } = lastValid.value?.study ?? {};
  return (site?.background ?? dossier?.logo) ? JSON.stringify([site?.background, site?.crs, dossier?.logo]) : '';
});

async function loadPictures(input: Parameters<FileJobs['pictures']>[0]): Promise<void> {
  const found = await pictureWorker.run('pictures', input, 3000);
  if (!found || (await fetchMissingFiles(found.missing)) || !picturesKey.value) return;
  batch(() => {
    if (found.pictures.background && !pictures.value.background && input.study.fires.length === 0) fitRequests.value++;
    pictures.value = found.pictures;
    pictureProblems.value = found.problems;
  });
}

export function watchText(): void {
  effect(() => {
    void documentKey.value;
    requestedFiles = new Set();
    lastValid.value = undefined;
    draggedStudy.value = undefined;
    textProblems.value = [];
  });
  effect(() => {
    const input = { text: text.value, files: files.value, language: language.value };
    if (documentKey.value) untracked(() => checkText(input)).catch(showError);
  });
  effect(() => {
    const current = lastValid.peek()?.study;
    if (picturesKey.value && current)
      loadPictures({ study: current, files: files.value, language: language.value }).catch(showError);
    else {
      pictures.value = {};
      pictureProblems.value = [];
    }
  });
}
