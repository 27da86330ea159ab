import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { LANGUAGES, type Text } from '../core/text/language.ts';
import { Inspector, pageOf, select } from './forms/inspector.tsx';
import { Icon, IconButton } from './parts/icons.tsx';
import { Plan } from './plan/plan.tsx';
import { save } from './state/disk.ts';
import { data, isSaved, openDocument, redo, redoStack, undo, undoStack } from './state/document.ts';
import { receiveFiles } from './state/dropping.ts';
import { language, say, setLanguage, translate } from './state/language.ts';
import { notice, showError } from './state/notice.ts';
import { lastValid, problems } from './state/study.ts';
import { isExporting, isSolving, pendingImport, tab, type Tab } from './state/view.ts';
import { Exporter } from './views/exporter.tsx';
import { Gallery } from './views/gallery.tsx';
import { LayerDialog, PictureDialog } from './views/import-dialogs.tsx';
import { Indoors } from './views/indoors.tsx';
import { Question } from './views/questions.tsx';
import { Results } from './views/results.tsx';
import { Sections } from './views/sections.tsx';
import { Solver } from './views/solver.tsx';
import { lineToShow, TextView } from './views/text.tsx';
import { Variations } from './views/variations.tsx';
import { View3d } from './views/view-3d.tsx';

const TABS: Readonly<Record<Tab, readonly [Text, () => VNode]>> = {
  plan: [{ en: 'Plan', fr: 'Plan' }, Plan],
  section: [{ en: 'Section', fr: 'Coupe' }, Sections],
  space: [{ en: '3D', fr: '3D' }, View3d],
  indoors: [{ en: 'Compartments', fr: 'Compartiments' }, Indoors],
  variations: [{ en: 'Variations', fr: 'Variations' }, Variations],
  text: [{ en: 'Text', fr: 'Texte' }, TextView],
};
/** How long a notice is shown, in ms. An error stays until it is dismissed. */
const NOTICE_MS = 5000;
const hasPanels = signal(true);

function browse(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.onchange = () => void receiveFiles([...(input.files ?? [])]);
  input.click();
}

function Commands(): VNode {
  const { fires = [], compartments = [] } = lastValid.value?.study ?? {};
  const title = typeof data.value?.title === 'string' ? data.value.title : openDocument.value?.name;
  const solve = (): void => {
    isSolving.value = true;
    hasPanels.value = true;
    tab.value = 'plan';
  };
  return (
    <>
      <h1 title={openDocument.value?.name}>{title}</h1>
      <nav class="tabs" aria-label={say('Views', 'Vues')}>
        {(Object.keys(TABS) as Tab[]).map((name) => (
          <button key={name} aria-current={tab.value === name ? 'page' : undefined} onClick={() => (tab.value = name)}>
            {translate(TABS[name][0])}
          </button>
        ))}
      </nav>
      <IconButton
        icon="undo"
        label={say('Undo', 'Annuler')}
        shortcut="Ctrl+Z"
        isDisabled={undoStack.value.length === 0}
        onClick={undo}
      />
      <IconButton
        icon="redo"
        label={say('Redo', 'Rétablir')}
        shortcut="Ctrl+Y"
        isDisabled={redoStack.value.length === 0}
        onClick={redo}
      />
      <IconButton
        icon="panels"
        label={say('Side panels', 'Panneaux latéraux')}
        isPressed={hasPanels.value}
        onClick={() => (hasPanels.value = !hasPanels.value)}
      />
      <button class="button" onClick={browse}>
        {say('Open…', 'Ouvrir…')}
      </button>
      <button class="button" disabled={fires.length === 0} onClick={solve}>
        {say('Find the wall', 'Trouver le mur')}
      </button>
      <button
        class="button"
        disabled={fires.length + compartments.length === 0}
        onClick={() => (isExporting.value = true)}
      >
        {say('Export', 'Exporter')}
      </button>
      <button
        class={isSaved.value ? 'button' : 'button primary'}
        title="Ctrl+S"
        onClick={() => void save().catch(showError)}
      >
        {say('Save', 'Enregistrer')}
      </button>
    </>
  );
}

function Problems(): VNode | null {
  const all = problems.value;
  if (all.length === 0) return null;
  const showProblem = (path: string, line = 1): void => {
    if (tab.value === 'text' || !data.value || !path) {
      tab.value = 'text';
      lineToShow.value = line;
    } else {
      select(pageOf(path));
      hasPanels.value = true;
    }
  };
  return (
    <div class="problems" role="region" aria-label={say('Problems', 'Erreurs')}>
      <strong>
        {lastValid.value
          ? say('The last valid study stays in view.', 'La dernière étude valide reste affichée.')
          : say('This study cannot be computed yet.', 'Cette étude ne peut pas encore être calculée.')}
      </strong>
      {all.slice(0, 30).map(({ path, line, message }) => (
        <button key={path + message} onClick={() => showProblem(path, line)}>
          <code>{[line && `${say('line', 'ligne')} ${line}`, path].filter(Boolean).join(', ')}</code> {message}
        </button>
      ))}
    </div>
  );
}

function Notice(): VNode | null {
  const current = notice.value;
  useEffect(() => {
    const timer = current && !current.isBad ? setTimeout(() => (notice.value = undefined), NOTICE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [current]);
  if (!current) return null;
  return (
    <div class={current.isBad ? 'notice card bad' : 'notice card'} role={current.isBad ? 'alert' : 'status'}>
      <p>{current.words}</p>
      <IconButton icon="close" label={say('Dismiss', 'Fermer')} onClick={() => (notice.value = undefined)} />
    </div>
  );
}

export function Shell(): VNode {
  const View = TABS[tab.value][1];
  const dropped = pendingImport.value;
  const other = LANGUAGES.find((each) => each !== language.value) ?? 'en';
  const hasResults =
    tab.value !== 'indoors' &&
    tab.value !== 'variations' &&
    (tab.value !== 'text' || lastValid.value?.study.fires.length !== 0);
  return (
    <>
      <header>
        <button
          class="brand"
          title={say('Examples and recent work', 'Exemples et travail récent')}
          onClick={() => (openDocument.value = undefined)}
        >
          <Icon name="fire" />
          Brasier
        </button>
        {openDocument.value ? <Commands /> : <span class="spacer" />}
        <button
          class="language"
          lang={other}
          aria-label={{ en: 'English', fr: 'Français' }[other]}
          onClick={() => setLanguage(other)}
        >
          {other.toUpperCase()}
        </button>
      </header>
      {openDocument.value ? (
        <div class="bench" key={openDocument.value.key}>
          {hasPanels.value && <Inspector />}
          <main>
            <View />
            <Problems />
          </main>
          {hasPanels.value && hasResults && (isSolving.value ? <Solver /> : <Results />)}
        </div>
      ) : (
        <Gallery browse={browse} />
      )}
      {isExporting.value && <Exporter />}
      {dropped &&
        (dropped.kind === 'picture' ? (
          <PictureDialog key={dropped.name} name={dropped.name} />
        ) : (
          <LayerDialog key={dropped.name} name={dropped.name} />
        ))}
      <Question />
      <Notice />
    </>
  );
}
