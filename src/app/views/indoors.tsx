import { computed } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { schemaAt } from '../../core/schema/navigation.ts';
import { studySchema, type Study } from '../../study/schema/study.ts';
import { newObject } from '../forms/templates.ts';
import { useJob } from '../parts/use-job.ts';
import { data, listAt } from '../state/document.ts';
import { add } from '../state/editing.ts';
import { language, say } from '../state/language.ts';
import { isChecking, isTextInvalid, lastValid } from '../state/study.ts';
import { selection } from '../state/view.ts';
import { Warnings } from './results.tsx';

const study = computed((): Study | undefined => lastValid.value?.study);

export function Indoors(): VNode {
  const { result, isBusy } = useJob('compartmentReport', () =>
    study.value?.compartments?.length ? { study: study.value, language: language.value } : undefined,
  );
  const count = listAt(data.value, ['compartments']).length;
  useEffect(() => {
    if (count === 1) selection.value ??= ['compartments', 0];
  }, []);
  const isStale = isBusy || isTextInvalid.value || isChecking.value;
  const path = ['compartments', 0];
  return (
    <div class="stage paper" aria-busy={isStale} tabindex={0}>
      {/* Blocks of our own report, in which the study's words are escaped. */}
      {result && <div class={isStale ? 'report stale' : 'report'} dangerouslySetInnerHTML={{ __html: result.html }} />}
      {result && <Warnings warnings={result.warnings} />}
      {isBusy && !result && (
        <p class="status">
          <i class="spinner" />
          {say('computing', 'calcul')}
        </p>
      )}
      {count === 0 && (
        <div class="empty">
          <p>
            {say(
              'How hot does a burning room get, and does its steel hold?',
              'Quelle température atteint un local en feu, et son acier tient-il ?',
            )}
          </p>
          <button
            class="button primary"
            onClick={() => add(['compartments'], newObject(schemaAt(studySchema, {}, path) ?? studySchema, path))}
          >
            {say('Add a compartment', 'Ajouter un compartiment')}
          </button>
        </div>
      )}
    </div>
  );
}
