import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { changeSentence, solutionHeadline, solutionTone } from '../../report/solution.ts';
import { parseValue } from '../forms/variants.ts';
import { IconButton } from '../parts/icons.tsx';
import { TextField } from '../parts/text-field.tsx';
import { formatterFor, language, say } from '../state/language.ts';
import { acceptSolution, candidateWalls, hasTooManyFaces, lastSolution, proposal } from '../state/solving.ts';
import { isTextInvalid, lastValid } from '../state/study.ts';
import { isSolving } from '../state/view.ts';
import type { EngineJobs } from '../work/engine-jobs.ts';
import { LatestJobWorker } from '../work/latest-job-worker.ts';
import { ScenarioChoice } from './results.tsx';
import { Verdicts } from './verdicts.tsx';

const worker = new LatestJobWorker<EngineJobs>('engine');

/** It takes the place of the results panel, so that the plan stays in view to show the proposal. */
export function Solver(): VNode {
  const study = lastValid.value?.study;
  const solution = proposal.value;
  const formatter = formatterFor();
  const [under, setUnder] = useState(String(lastValid.value?.layout.thresholds[0] ?? 3));
  const [height, setHeight] = useState('8');
  const [trials, setTrials] = useState<number | undefined>(undefined);
  const [failure, setFailure] = useState('');
  useEffect(() => () => worker.cancel(), [study]);
  const requirementCount = study?.requirements?.length ?? 0;
  const changeCount = Object.values(study?.solve ?? {})
    .filter(Array.isArray)
    .flat().length;
  const lacksBoundary = requirementCount === 0 && !study?.site?.boundary;
  const search = (): void => {
    if (!study) return;
    const requirements =
      requirementCount > 0 ? study.requirements : [{ under: parseValue(under) as number, at: 'off-site' }];
    const solve = changeCount > 0 ? study.solve : { walls: candidateWalls(parseValue(height) as number) };
    setTrials(0);
    setFailure('');
    worker
      .run('solve', { study: { ...study, requirements, solve }, language: language.value }, 0, setTrials)
      .then(
        (result) => (lastSolution.value = result && { from: study, solution: result }),
        ({ message }: Error) => setFailure(message.split('\n')[0]),
      )
      .finally(() => setTrials(undefined));
  };
  return (
    <aside class="panel right solver" aria-label={say('Find the wall', 'Trouver le mur')}>
      <div class="row head">
        <h2>{say('Find the wall', 'Trouver le mur')}</h2>
        <IconButton icon="close" label={say('Close', 'Fermer')} onClick={() => (isSolving.value = false)} />
      </div>
      {solution ? (
        <>
          <p class={`finding ${solutionTone(solution)}`}>
            <strong>{solutionHeadline(formatter, solution)}</strong>
          </p>
          <div class="actions">
            <button class="button" onClick={() => (lastSolution.value = undefined)}>
              {say('Discard', 'Écarter')}
            </button>
            {solution.isMet && solution.changes.length > 0 && (
              <button class="button primary" onClick={() => acceptSolution(solution)}>
                {say('Accept', 'Accepter')}
              </button>
            )}
          </div>
          <ul class="changes">
            {solution.changes.map((change) => (
              <li key={change.kind + change.id}>{changeSentence(formatter, change)}</li>
            ))}
          </ul>
          <Verdicts formatter={formatter} result={solution.after} />
          <ScenarioChoice />
          <p class="help">
            {say(
              'The plan shows the proposed walls in green, and today’s zones dashed. Sizes have next to no margin, and a wall must stand for the whole fire.',
              'Le plan montre en vert les murs proposés, et en tirets les zones actuelles. Les dimensions sont presque sans marge, et un mur doit tenir pendant tout l’incendie.',
            )}
          </p>
        </>
      ) : (
        <>
          <h3>{say('What must hold', 'Ce qui doit être tenu')}</h3>
          {requirementCount > 0 ? (
            <p>
              {say(
                `The study’s requirements (${requirementCount}).`,
                `Les exigences de l’étude (${requirementCount}).`,
              )}
            </p>
          ) : (
            <TextField
              id="solve-under"
              label={say('Off site, a flux under', 'Hors site, un flux inférieur à')}
              value={under}
              unit="kW/m²"
              onInput={setUnder}
            />
          )}
          {lacksBoundary && (
            <p class="error">
              {say(
                'Draw the boundary first, or add a requirement.',
                'Dessinez d’abord la limite du site, ou ajoutez une exigence.',
              )}
            </p>
          )}
          <h3>{say('What may change', 'Ce qui peut changer')}</h3>
          {changeCount > 0 ? (
            <p>
              {say(
                `The study’s allowed changes (${changeCount}).`,
                `Les modifications permises de l’étude (${changeCount}).`,
              )}
            </p>
          ) : (
            <>
              <TextField
                id="solve-height"
                label={say('Walls on the faces of the fires, up to', 'Des murs sur les faces des foyers, jusqu’à')}
                value={height}
                unit="m"
                onInput={setHeight}
              />
              <p class="help">
                {hasTooManyFaces() &&
                  say('Only the first 30 faces are tried. ', 'Seules les 30 premières faces sont essayées. ')}
                {say(
                  'For other lines, lower stocks or set-backs, see “Other settings”.',
                  'Pour d’autres tracés, un stock abaissé ou un recul, voyez « Autres réglages ».',
                )}
              </p>
            </>
          )}
          {failure && (
            <p class="error" role="alert">
              {failure}
            </p>
          )}
          <div class="actions">
            {trials !== undefined && (
              <span class="status" role="status">
                <i class="spinner" />
                {say(`${trials} designs tried`, `${trials} variantes essayées`)}
              </span>
            )}
            {trials === undefined ? (
              <button class="button primary" disabled={lacksBoundary || isTextInvalid.value} onClick={search}>
                {say('Search', 'Chercher')}
              </button>
            ) : (
              <button class="button" onClick={() => worker.cancel()}>
                {say('Stop', 'Arrêter')}
              </button>
            )}
          </div>
        </>
      )}
    </aside>
  );
}
