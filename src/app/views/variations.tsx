import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Text } from '../../core/text/language.ts';
import type { Study } from '../../study/schema/study.ts';
import { labelOf } from '../forms/labels.ts';
import { download } from '../state/disk.ts';
import { formatterFor, language, say, translate } from '../state/language.ts';
import { showError } from '../state/notice.ts';
import { isTextInvalid, lastValid } from '../state/study.ts';
import { selection } from '../state/view.ts';
import type { EngineJobs } from '../work/engine-jobs.ts';
import { LatestJobWorker } from '../work/latest-job-worker.ts';
import type { BatchKind } from '../work/variations.ts';

const ABOUT: Readonly<Record<BatchKind, Text>> = {
  sweep: {
    en: 'Compute the study for lists or ranges of its inputs.',
    fr: 'Calculez l’étude pour des listes ou des plages de ses données.',
  },
  uncertainty: {
    en: 'Give inputs a distribution, for percentiles and probabilities.',
    fr: 'Donnez une loi à des données, pour obtenir centiles et probabilités.',
  },
};

// This state is outside the component, so that a long batch goes on while another tab is shown.
const worker = new LatestJobWorker<EngineJobs>('engine');
const running = signal<{ readonly kind: BatchKind; readonly words: string } | undefined>(undefined);
const results = signal<Partial<Record<BatchKind, { study: Study; html: string; table: string }>>>({});

async function run(kind: BatchKind, study: Study): Promise<void> {
  const start = performance.now();
  running.value = { kind, words: say('computing', 'calcul') };
  const onProgress = ({ done, count }: { done: number; count: number }): void => {
    const left = formatterFor().duration((((performance.now() - start) / 1000) * (count - done)) / done);
    running.value = {
      kind,
      words:
        done < 3
          ? `${done} / ${count}`
          : say(`${done} of ${count}, ${left} left`, `${done} sur ${count}, encore ${left}`),
    };
  };
  const result = await worker
    .run('runBatch', { study, kind, language: language.value }, 0, onProgress)
    .catch(showError);
  running.value = undefined;
  if (result) results.value = { ...results.value, [kind]: { study, ...result } };
}

function Part({ kind }: { kind: BatchKind }): VNode {
  const study = lastValid.value?.study;
  const result = results.value[kind]?.study === study && !isTextInvalid.value ? results.value[kind] : undefined;
  return (
    <section class="report" aria-label={labelOf(kind)}>
      <div class="row">
        <div class="spacer">
          <h2>{labelOf(kind)}</h2>
          <p class="help">{translate(ABOUT[kind])}</p>
        </div>
        {running.value?.kind === kind && (
          <span class="status" role="status">
            <i class="spinner" />
            {running.value.words}
          </span>
        )}
        {result && (
          <button class="button" onClick={() => download(`${kind}.csv`, new TextEncoder().encode(result.table))}>
            CSV
          </button>
        )}
        <button class="button" onClick={() => (selection.value = [kind])}>
          {say('Inputs…', 'Données…')}
        </button>
        {running.value?.kind === kind ? (
          <button class="button" onClick={() => worker.cancel()}>
            {say('Stop', 'Arrêter')}
          </button>
        ) : (
          <button
            class="button primary"
            disabled={!study?.[kind] || isTextInvalid.value || running.value !== undefined}
            onClick={() => study && void run(kind, study)}
          >
            {say('Compute', 'Calculer')}
          </button>
        )}
      </div>
      {/* Blocks of our own report, in which the study's words are escaped. */}
      {result && <div class="report" dangerouslySetInnerHTML={{ __html: result.html }} />}
    </section>
  );
}

export function Variations(): VNode {
  return (
    <div class="stage paper" tabindex={0}>
      <Part kind="sweep" />
      <Part kind="uncertainty" />
    </div>
  );
}
