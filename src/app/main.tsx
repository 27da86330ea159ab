import { computed, effect, untracked } from '@preact/signals';
import { render } from 'preact';
import { onPlanKeyDown } from './plan/gestures.ts';
import { pickTool, placedPoints } from './plan/tools.ts';
import { Shell } from './shell.tsx';
import { openServed, save } from './state/disk.ts';
import { data, listAt, openDocument, redo, undo } from './state/document.ts';
import { autosaveDrafts, resumeDraft } from './state/drafts.ts';
import { receiveFiles } from './state/dropping.ts';
import { language, say } from './state/language.ts';
import { showError } from './state/notice.ts';
import { watchStudy } from './state/results.ts';
import { connect, servedFolder } from './state/server.ts';
import { watchText } from './state/study.ts';
import { chosenScenario, comparedScenario, isSolving, selection, tab } from './state/view.ts';

function onKeyDown(event: KeyboardEvent): void {
  if (!openDocument.value || document.querySelector('dialog[open]')) return;
  const letter = event.key.toLowerCase();
  const isCommand = event.ctrlKey || event.metaKey;
  const isTyping =
    (event.target as Element).matches('input, textarea, select') ||
    (event.key === 'Enter' && (event.target as Element).matches('button, summary'));
  if (isCommand && letter === 's') {
    // A name that is being typed is only committed when its field loses the focus.
    (document.activeElement as HTMLElement | null)?.blur();
    save().catch(showError);
  } else if (isCommand && letter === 'z' && placedPoints.value.length > 0)
    placedPoints.value = placedPoints.value.slice(0, -1);
  else if (isCommand && (letter === 'y' || letter === 'z')) (letter === 'y' || event.shiftKey ? redo : undo)();
  else if (isTyping || event.altKey || tab.value !== 'plan' || !onPlanKeyDown(event)) return;
  event.preventDefault();
}

function resetView(): void {
  const isIndoors = listAt(data.value, ['compartments']).length > 0 && listAt(data.value, ['fires']).length === 0;
  selection.value = undefined;
  chosenScenario.value = undefined;
  comparedScenario.value = undefined;
  isSolving.value = false;
  tab.value = !data.value ? 'text' : isIndoors ? 'indoors' : 'plan';
  pickTool('select');
}

async function start(): Promise<void> {
  await connect().catch(() =>
    showError(
      say(
        'The command that serves this page does not answer: saving will download the study.',
        'La commande qui sert cette page ne répond pas : l’étude sera enregistrée par téléchargement.',
      ),
    ),
  );
  const isResumed = location.hash.length > 1 && (await resumeDraft(location.hash.slice(1)).catch(() => false));
  if (!isResumed && servedFolder.value?.study) await openServed(servedFolder.value.study).catch(showError);
  const key = computed(() => openDocument.value?.key);
  effect(() => void (key.value && untracked(resetView)));
  effect(() => {
    document.documentElement.lang = language.value;
    document.title = [openDocument.value?.name, 'Brasier'].filter(Boolean).join(' – ');
  });
  watchText();
  watchStudy();
  autosaveDrafts();
  render(<Shell />, document.getElementById('app') as HTMLElement);
}

addEventListener('keydown', onKeyDown);
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  void receiveFiles([...event.dataTransfer.files]);
});
start().catch(showError);
