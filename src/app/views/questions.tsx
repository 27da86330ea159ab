import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog } from '../parts/dialog.tsx';
import { question } from '../state/disk.ts';
import { openDocument } from '../state/document.ts';
import { say } from '../state/language.ts';

function NameQuestion({ answer }: { answer: (name?: string) => void }): VNode {
  const [name, setName] = useState(openDocument.value?.name ?? '');
  const run = (): void => answer(/\.(ya?ml|json)$/i.test(name.trim()) ? name.trim() : `${name.trim()}.yaml`);
  return (
    <Dialog
      title={say('Save the study', 'Enregistrer l’étude')}
      onClose={() => answer()}
      action={{ label: say('Save', 'Enregistrer'), run, isDisabled: !/^[^./\\][^/\\]*$/.test(name.trim()) }}
    >
      <div class="field wide">
        <label for="file-name">{say('File name', 'Nom du fichier')}</label>
        <div class="control">
          <input id="file-name" value={name} onInput={({ currentTarget }) => setName(currentTarget.value)} />
        </div>
        <p class="help">
          {say(
            'In the folder where the workbench was started, with its plans and its background.',
            'Dans le dossier où l’atelier a été lancé, avec ses plans et son fond.',
          )}
        </p>
      </div>
    </Dialog>
  );
}

export function Question(): VNode | null {
  const asked = question.value;
  if (!asked) return null;
  if (asked.kind === 'name') return <NameQuestion answer={asked.answer} />;
  const { name, isStudy, answer } = asked;
  const button = (choice: Parameters<typeof answer>[0], label: string): VNode => (
    <button type="button" class="button" onClick={() => answer(choice)}>
      {label}
    </button>
  );
  const others = [
    button('load', say('Use the one on disk', 'Prendre celui du disque')),
    isStudy && button('rename', say('Save as…', 'Enregistrer sous…')),
    button('overwrite', say('Overwrite', 'Écraser')),
  ];
  return (
    <Dialog
      key={name}
      title={say('Another version is on disk', 'Une autre version est sur le disque')}
      onClose={() => answer()}
      others={others}
    >
      <p>
        {say(
          `${name} is not as the workbench last saw it. Overwriting it loses what it holds.`,
          `${name} n’est pas tel que l’atelier l’a vu. L’écraser fait perdre son contenu.`,
        )}
      </p>
      {isStudy && (
        <p class="help">
          {say(
            'If you use the one on disk, Undo brings yours back.',
            'Si vous prenez celui du disque, Annuler rétablit le vôtre.',
          )}
        </p>
      )}
    </Dialog>
  );
}
