import type { Text } from '../../core/text/language.ts';
import type { Block, Content } from '../../document/blocks.ts';
import { numberColumn, RESULT, tableOf, textColumn } from '../../document/columns.ts';
import { TARGET_PROBABILITY } from '../../physics/fire-load/reliability.ts';
import { distributionOf, spanWords } from '../../study/variations/distributions.ts';
import { inputAt, inputName } from '../../study/variations/inputs.ts';
import type { OutputSummary, UncertaintyResult } from '../../study/variations/result.ts';
import type { UncertainInput } from '../../study/variations/schema.ts';
import type { ReportContext } from '../context.ts';
import { chanceWords, figureOf, headlineOutputs, REACH_NOTE, spreadOutputs } from './words.ts';

const DISTRIBUTION_NAMES: Readonly<Record<UncertainInput['distribution'], Text>> = {
  uniform: { en: 'uniform', fr: 'uniforme' },
  triangular: { en: 'triangular', fr: 'triangulaire' },
  normal: { en: 'normal', fr: 'normale' },
  'log-normal': { en: 'log-normal', fr: 'log-normale' },
  gumbel: { en: 'Gumbel', fr: 'Gumbel' },
};

const MIN_INFLUENCE = 0.01;

function nameOf({ study, formatter }: ReportContext, path: string): string {
  return inputName(study, inputAt(study, path))[formatter.language];
}

export function inputTable(context: ReportContext): Block[] {
  const { formatter, study } = context;
  const rows = (study.uncertainty?.inputs ?? []).map((stated) => {
    const { distribution, parameters, from, to, unit } = distributionOf(study, stated);
    const mean = formatter.measure(parameters.mean, unit, 6);
    const deviation = formatter.measure(parameters.deviation, unit, 6);
    const mode = formatter.measure(parameters.mode, unit, 6);
    const parts = [
      stated.deviation !== undefined && {
        en: `mean ${mean}, deviation ${deviation}`,
        fr: `moyenne ${mean}, écart type ${deviation}`,
      },
      (stated.min ?? stated.max) !== undefined && spanWords(from, to, unit),
      distribution === 'triangular' && { en: `peak at ${mode}`, fr: `sommet à ${mode}` },
    ];
    return [
      nameOf(context, stated.path),
      formatter.say(DISTRIBUTION_NAMES[distribution]),
      parts.flatMap((part) => (part ? formatter.say(part) : [])).join(formatter.say({ en: '; ', fr: ' ; ' })),
    ];
  });
  const columns = [
    { en: 'Input', fr: 'Donnée' },
    { en: 'Distribution', fr: 'Loi' },
    { en: 'Parameters', fr: 'Paramètres' },
  ].map((header) => textColumn(formatter, header));
  return tableOf(formatter, { en: 'The uncertain inputs', fr: 'Les données incertaines' }, columns, rows);
}

/** A sampled member fails given that the fire happens; DIFISEK's target is over the building's life. */
export function targetOf({ result }: ReportContext, { kind, owner }: OutputSummary): number | undefined {
  const room = kind === 'member-fails' ? result.compartments.find(({ id }) => id === owner) : undefined;
  const traced = (name: string): unknown =>
    [room?.trace ?? [], room?.fireLoad?.routes.map(({ trace }) => trace).flat() ?? []]
      .flat()
      .find((entry) => entry.name === name)?.value;
  const severe = traced('severeFire');
  const target = traced('target') ?? TARGET_PROBABILITY;
  const isUnfactored = room?.fireLoad?.routes.some(
    ({ route, factor }) => route === room.fireLoad?.route && factor === 1,
  );
  return isUnfactored && typeof severe === 'number' && typeof target === 'number'
    ? Math.min(1, target / severe)
    : undefined;
}

export function chanceTable(context: ReportContext, { outputs }: UncertaintyResult): Block[] {
  const { formatter } = context;
  const events = outputs.filter(({ kind }) => kind.endsWith('fails'));
  const hasMembers = events.some(({ kind }) => kind === 'member-fails');
  const targets = events.map((output) => targetOf(context, output));
  const hasTargets = targets.some((target) => target !== undefined);
  const headers = [
    { en: 'Probability', fr: 'Probabilité' },
    { en: '95 % interval', fr: 'Intervalle à 95 %' },
    ...(hasTargets ? [{ en: 'DIFISEK’s target', fr: 'Objectif DIFISEK' }] : []),
  ];
  const rows = events.map((output, index): Content[] => {
    const allowed = targets[index];
    const [value, interval] = output.probability
      ? chanceWords(formatter, output.probability)
      : [formatter.say({ en: 'not assessed', fr: 'non évalué' }), '–'];
    return [
      output.name,
      [{ text: value, style: 'strong' }],
      interval,
      ...(hasTargets ? [allowed === undefined ? '–' : `${formatter.figures(100 * allowed, 3)}\u00a0%`] : []),
    ];
  });
  const target = formatter.small(TARGET_PROBABILITY, 3);
  const notes = [
    {
      en: 'Given that the fire happens. The upper bound counts as failing each sample that gave no answer.',
      fr: 'Sachant que l’incendie a lieu. La borne haute compte comme défaillant tout tirage resté sans réponse.',
    },
    hasTargets && {
      en: `The target is the probability of collapse allowed over the building’s life (${target} unless stated), divided by that of a severe fire.`,
      fr: `L’objectif est la probabilité de ruine admise sur la vie du bâtiment (${target} sauf mention), divisée par celle d’un feu sévère.`,
    },
    targets.includes(1) && {
      en: 'A target of 100 % means that a severe fire is itself rarer than the collapse allowed.',
      fr: 'Un objectif de 100 % signifie qu’un feu sévère est déjà plus rare que la ruine admise.',
    },
    hasMembers &&
      !hasTargets && {
        en: 'DIFISEK’s target is not given: it needs a fire load with the probability of a severe fire, and δ factors of 1.',
        fr: 'L’objectif DIFISEK n’est pas donné : il faut une charge calorifique avec la probabilité d’un feu sévère, et des facteurs δ de 1.',
      },
    hasMembers && {
      en: 'A protection that is left to be sized keeps the size found for the study as written.',
      fr: 'Une protection à dimensionner garde l’épaisseur trouvée pour les valeurs de l’étude.',
    },
  ];
  return tableOf(
    formatter,
    { en: 'Probabilities of failure', fr: 'Probabilités de défaillance' },
    [textColumn(formatter, RESULT), ...headers.map((header) => ({ header: formatter.say(header), isNumeric: true }))],
    rows,
    notes.flatMap((note) => note || []),
  );
}

export function percentileTable({ formatter }: ReportContext, { outputs, count, failed }: UncertaintyResult): Block[] {
  const shown = spreadOutputs(outputs);
  const rows = shown.map(({ name, unit, stated, percentiles, count: own }): Content[] => [
    [
      `${name} (${unit})`,
      {
        text:
          own < count - failed
            ? `\n${formatter.say({ en: `in ${formatter.number(own)} samples`, fr: `dans ${formatter.number(own)} tirages` })}`
            : '',
        style: 'muted',
      },
    ],
    figureOf(formatter, unit, stated),
    ...percentiles.map(({ value, low, high }): Content => [
      figureOf(formatter, unit, value),
      { text: `\n${figureOf(formatter, unit, low)} – ${figureOf(formatter, unit, high)}`, style: 'muted' },
    ]),
  ]);
  const columns = (shown.at(0)?.percentiles ?? []).map(({ share }) => ({
    header: formatter.measure(100 * share, '%'),
    isNumeric: true,
  }));
  const notes = [
    {
      en: 'Under each percentile, its 95 % confidence interval. A result that is always nil is left out.',
      fr: 'Sous chaque centile, son intervalle de confiance à 95 %. Un résultat toujours nul est omis.',
    },
    ...(shown.some(({ kind }) => kind === 'reach') ? [REACH_NOTE] : []),
  ];
  return tableOf(
    formatter,
    { en: 'Percentiles', fr: 'Centiles' },
    [
      textColumn(formatter, RESULT),
      { header: formatter.say({ en: 'As written', fr: 'Valeurs de l’étude' }), isNumeric: true },
      ...columns,
    ],
    rows,
    notes,
  );
}

export function rankingTable(context: ReportContext, { outputs }: UncertaintyResult): Block[] {
  const { formatter, study } = context;
  const paths = (study.uncertainty?.inputs ?? []).map(({ path }) => path);
  const varying = headlineOutputs(outputs).filter(({ deviation }) => deviation);
  const rows = paths
    .map((path, input) => {
      const [strongest] = varying.toSorted((a, b) => b.influences[input] - a.influences[input]);
      const mean = varying.reduce((sum, { influences }) => sum + influences[input] / varying.length, 0);
      return { path, mean, strongest: strongest?.influences[input] ?? 0, name: strongest?.name ?? '' };
    })
    .sort((a, b) => b.mean - a.mean)
    .map(({ path, mean, strongest, name }) => [
      nameOf(context, path),
      formatter.number(100 * mean, 0),
      formatter.number(100 * strongest, 0),
      strongest >= MIN_INFLUENCE ? name : '–',
    ]);
  const columns = [
    textColumn(formatter, { en: 'Input', fr: 'Donnée' }),
    numberColumn(formatter, { en: 'On average', fr: 'En moyenne' }, '%'),
    numberColumn(formatter, { en: 'At most', fr: 'Au plus' }, '%'),
    textColumn(formatter, { en: 'On', fr: 'Sur' }),
  ];
  const note = {
    en: 'The share of a result’s variance that each input explains alone; the rest comes of inputs acting together. A share too small to be told from the chance of sampling is given as 0.',
    fr: 'Part de la variance d’un résultat que chaque donnée explique seule ; le reste vient de leurs interactions. Une part trop faible pour se distinguer du hasard des tirages est notée 0.',
  };
  return tableOf(
    formatter,
    { en: 'The inputs that matter', fr: 'Les données qui comptent' },
    columns,
    varying.length > 0 ? rows : [],
    [note],
  );
}
