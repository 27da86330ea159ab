import type { Block } from '../../document/blocks.ts';
import type { ReportContext } from '../context.ts';
import { exceedanceFigure, mapFigures } from './figures.ts';
import { chanceTable, inputTable, percentileTable, rankingTable } from './tables.ts';
import { problemBlocks } from './words.ts';

export function uncertainty(context: ReportContext): Block[] {
  const { formatter, study, result } = context;
  if (!study.uncertainty) return [];
  const heading: Block = {
    kind: 'heading',
    level: 1,
    text: formatter.say({ en: 'Uncertainty', fr: 'Incertitudes' }),
    startsPage: result.uncertainty !== undefined,
  };
  const sampled = result.uncertainty;
  if (!sampled)
    return [
      heading,
      {
        kind: 'paragraph',
        content: formatter.say({
          en: 'The study has distributions, which were not sampled for this report.',
          fr: 'L’étude comporte des lois de probabilité, qui n’ont pas été tirées pour ce rapport.',
        }),
      },
    ];
  const count = formatter.number(sampled.count);
  const method =
    sampled.method === 'sobol'
      ? { en: 'Sobol’s sequence', fr: 'suite de Sobol' }
      : { en: 'Latin hypercube', fr: 'hypercube latin' };
  const lead = {
    en: `${count} samples, by ${method.en} with seed ${sampled.seed}. The inputs are independent. The spread is theirs alone: it does not cover the error of the models.`,
    fr: `${count} tirages, par ${method.fr} (graine ${sampled.seed}). Les données sont tirées indépendamment. La dispersion des résultats ne vient que d’elles : elle ne couvre pas l’erreur des modèles.`,
  };
  return [
    heading,
    { kind: 'paragraph', content: formatter.say(lead) },
    ...problemBlocks(formatter, sampled),
    ...inputTable(context),
    ...[chanceTable, percentileTable, exceedanceFigure, rankingTable, mapFigures].flatMap((part) =>
      part(context, sampled),
    ),
  ];
}
