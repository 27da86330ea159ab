import { computed, effect, untracked } from '@preact/signals';
import { render } from 'preact';
import { answer } from './plan/gestures.ts';
import { pick, placed } from './plan/tools.ts';
import { Shell } from './shell.tsx';
import { openServed, save } from './state/disk.ts';
import { data, listAt, redo, undo, work } from './state/document.ts';
import { keepDrafts, resume } from './state/drafts.ts';
import { receive } from './state/dropping.ts';
import { followStudy } from './state/results.ts';
import { connect, served } from './state/server.ts';
import { followText } from './state/study.ts';
import { chosen, compared, isSolving, selection, tab } from './state/view.ts';
import { complain, language, say } from './state/words.ts';

function onKey(event: KeyboardEvent): void {
  if (!work.value || document.querySelector('dialog[open]')) return;
  const letter = event.key.toLowerCase();
  const isCommand = event.ctrlKey || event.metaKey;
  const isTyping =
    (event.target as Element).matches('input, textarea, select') ||
    (event.key === 'Enter' && (event.target as Element).matches('button, summary'));
  if (isCommand && letter === 's') {
    // A name that is being typed only counts once it is left.
    (document.activeElement as HTMLElement | null)?.blur();
    save().catch(complain);
  } else if (isCommand && letter === 'z' && placed.value.length > 0) placed.value = placed.value.slice(0, -1);
  else if (isCommand && (letter === 'y' || letter === 'z')) (letter === 'y' || event.shiftKey ? redo : undo)();
  else if (isTyping || event.altKey || tab.value !== 'plan' || !answer(event)) return;
  event.preventDefault();
}

function freshView(): void {
  const isIndoors = listAt(data.value, ['compartments']).length > 0 && listAt(data.value, ['fires']).length === 0;
  selection.value = undefined;
  chosen.value = undefined;
  compared.value = undefined;
  isSolving.value = false;
  tab.value = !data.value ? 'text' : isIndoors ? 'indoors' : 'plan';
  pick('select');
}

async function start(): Promise<void> {
  await connect().catch(() =>
    complain(
      say(
        'The command that serves this page does not answer: saving will download the study.',
        'La commande qui sert cette page ne répond pas : l’étude sera enregistrée par téléchargement.',
      ),
    ),
  );
  const isResumed = location.hash.length > 1 && (await resume(location.hash.slice(1)).catch(() => false));
  if (!isResumed && served.value?.study) await openServed(served.value.study).catch(complain);
  const key = computed(() => work.value?.key);
  effect(() => void (key.value && untracked(freshView)));
  effect(() => {
    document.documentElement.lang = language.value;
    document.title = [work.value?.name, 'Brasier'].filter(Boolean).join(' – ');
  });
  followText();
  followStudy();
  keepDrafts();
  render(<Shell />, document.getElementById('app') as HTMLElement);
}

addEventListener('keydown', onKey);
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  void receive([...event.dataTransfer.files]);
});
start().catch(complain);
