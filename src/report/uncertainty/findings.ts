import type { Block } from '../../document/blocks.ts';
import type { OutputSummary } from '../../study/variations/result.ts';
import type { ReportContext } from '../context.ts';
import { targetOf } from './tables.ts';
import { chanceWords, failedWords } from './words.ts';

const MAX_EVENTS = 3;

/** The verdicts above it are those of the study as written; this says how far the samples bear them out. */
export function uncertaintyVerdict(context: ReportContext): Block[] {
  const { formatter, result } = context;
  const sampled = result.uncertainty;
  if (!sampled) return [];
  const events = sampled.outputs
    .filter(({ probability }) => probability)
    .sort((a, b) => (b.probability?.value ?? 0) - (a.probability?.value ?? 0));
  const seen = events.filter(({ probability }) => probability?.value);
  const count = formatter.number(sampled.count - sampled.failed);
  const more = seen.length - MAX_EVENTS;
  const sentences = [
    ...seen.slice(0, MAX_EVENTS).map((output) => chanceSentence(context, output)),
    more > 0 && formatter.say({ en: `Other failures: ${more}.`, fr: `Autres défaillances : ${more}.` }),
    events.length > 0 &&
      seen.length === 0 &&
      formatter.say({ en: `None of ${count} samples fails.`, fr: `Aucun des ${count} tirages n’est défaillant.` }),
    sampled.outputs.some(
      ({ kind, count: own }) => kind === 'requirement-fails' && own < sampled.count - sampled.failed,
    ) &&
      formatter.say({
        en: 'A requirement is not assessed in some samples, or in all.',
        fr: 'Une exigence n’est pas évaluée dans certains tirages, ou dans tous.',
      }),
    leavingSentence(context, sampled.outputs),
    sampled.failed > 0 && failedWords(formatter, sampled),
    sampled.warnings?.length &&
      formatter.say({
        en: 'Some samples raise warnings that the study as written does not.',
        fr: 'Des tirages lèvent des avertissements absents pour les valeurs de l’étude.',
      }),
  ].filter(Boolean);
  const lead = formatter.say({ en: 'With the uncertain inputs. ', fr: 'Avec les données incertaines. ' });
  const tone = sampled.failed > 0 ? 'bad' : 'neutral';
  return sentences.length > 0
    ? [{ kind: 'verdict', tone, content: [{ text: lead, style: 'strong' }, sentences.join(' ')] }]
    : [];
}

function chanceSentence(context: ReportContext, output: OutputSummary): string {
  const { formatter } = context;
  const [chance] = output.probability ? chanceWords(formatter, output.probability) : [];
  const allowed = targetOf(context, output);
  const target = allowed === undefined ? '' : `${formatter.figures(100 * allowed, 3)}\u00a0%`;
  const words = {
    en: `: ${chance} of the samples${target && `, for a target of ${target} at most`}.`,
    fr: ` : ${chance} des tirages${target && `, pour un objectif de ${target} au plus`}.`,
  };
  return output.name + formatter.say(words);
}

/**
 * Names the highest threshold that reaches the boundary in at least 5 % of the samples but not in the study as written.
 */
function leavingSentence(
  { formatter, thresholds }: ReportContext,
  outputs: readonly OutputSummary[],
): string | undefined {
  const threshold = thresholds.findLast((level) =>
    outputs.some(
      ({ kind, stated, percentiles }) =>
        kind === 'boundary' &&
        (stated ?? 0) < level &&
        percentiles.some(({ share, value }) => share <= 0.95 && value >= level),
    ),
  );
  if (threshold === undefined) return undefined;
  const name = formatter.threshold(threshold);
  return formatter.say({
    en: `In at least 5 % of the samples, ${name} reaches the boundary, which it does not in the study as written.`,
    fr: `Dans 5 % des tirages au moins, le seuil de ${name} atteint la limite du site, qu’il n’atteint pas pour les valeurs de l’étude.`,
  });
}
