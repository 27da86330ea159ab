import { group } from 'd3-array';
import { TARGET } from '../../compartment/load/reliability.ts';
import { boxAround, mergeBoxes } from '../../geometry/box.ts';
import type { Estimate } from '../../math/statistics.ts';
import type { UncertainInput } from '../../study/schema/variations.ts';
import { lawOf, spanWords } from '../../study/variations/laws.ts';
import type { OutputSummary, UncertaintyResult } from '../../study/variations/result.ts';
import type { Text } from '../../text/language.ts';
import { fixed, roundUp } from '../../text/numbers.ts';
import type { Context } from '../context.ts';
import type { Block, Content } from '../document.ts';
import { subjectOf, thumbnailPlan } from '../drawing/plan.ts';
import type { Voice } from '../voice.ts';
import { numberColumn, tableOf, wordColumn } from './columns.ts';

export const DISTRIBUTION_NAMES: Readonly<Record<UncertainInput['distribution'], Text>> = {
  uniform: { en: 'uniform', fr: 'uniforme' },
  triangular: { en: 'triangular', fr: 'triangulaire' },
  normal: { en: 'normal', fr: 'normale' },
  'log-normal': { en: 'log-normal', fr: 'log-normale' },
  gumbel: { en: 'Gumbel', fr: 'Gumbel' },
};
const RESULT: Text = { en: 'Result', fr: 'Résultat' };
const SHADES: Readonly<Record<number, string>> = { 5: '#dbe7f5', 50: '#8fb4de', 95: '#4a7fbd' };
const [MOST_ROWS, MOST_MAPS, LEAST_INFLUENCE] = [80, 12, 0.01];

/** Distances are rounded up, as everywhere. */
export function figureOf(voice: Voice, unit: string, value: number | null): string {
  if (value === null) return '–';
  if (unit === 'm') return fixed(roundUp(value, 1), 1, voice.language);
  return unit === 'kW/m²' ? fixed(value, 2, voice.language) : voice.number(value, 0);
}

export function chanceWords(voice: Voice, { value, low, high }: Estimate): [value: string, interval: string] {
  const percent = (share: number): string => voice.figures(100 * share, share > 0.99 && share < 1 ? 5 : 3);
  return [`${percent(value)}\u00a0%`, `${percent(low)} – ${percent(high)}\u00a0%`];
}

export function failureBlocks(
  voice: Voice,
  { count, failed, failures }: Pick<UncertaintyResult, 'count' | 'failed' | 'failures'>,
): Block[] {
  if (failed === 0) return [];
  const [some, all] = [failed, count].map((each) => voice.number(each));
  const words = {
    en: `${some} of ${all} cases could not be computed, and are in no figure. The first of them:`,
    fr: `${some} cas sur ${all} n’ont pu être calculés, et ne comptent dans aucune valeur. Les premiers :`,
  };
  return [
    { kind: 'verdict', tone: 'bad', content: voice.say(words) },
    { kind: 'list', items: failures.slice(0, 5).map(({ rank, failure }) => `${voice.number(rank + 1)}. ${failure}`) },
  ];
}

function inputTable({ voice, study }: Context): Block[] {
  const rows = (study.uncertainty?.inputs ?? []).map((stated) => {
    const { distribution, parameters, from, to, unit } = lawOf(study, stated);
    const [mean, deviation, mode] = [parameters.mean, parameters.deviation, parameters.mode].map((value) =>
      voice.measure(value, unit, 6),
    );
    const parts = [
      stated.deviation !== undefined && {
        en: `mean ${mean}, deviation ${deviation}`,
        fr: `moyenne ${mean}, écart type ${deviation}`,
      },
      (stated.min ?? stated.max) !== undefined && spanWords(from, to, unit),
      distribution === 'triangular' && { en: `peak at ${mode}`, fr: `sommet à ${mode}` },
    ];
    return [
      stated.path,
      voice.say(DISTRIBUTION_NAMES[distribution]),
      parts.flatMap((part) => (part ? voice.say(part) : [])).join(voice.say({ en: '; ', fr: ' ; ' })),
    ];
  });
  const columns = [
    { en: 'Input', fr: 'Donnée' },
    { en: 'Distribution', fr: 'Loi' },
    { en: 'Parameters', fr: 'Paramètres' },
  ].map((header) => wordColumn(voice, header));
  return tableOf(voice, { en: 'The uncertain inputs', fr: 'Les données incertaines' }, columns, rows);
}

/** A sampled member fails given that the fire happens; DIFISEK's target is over the building's life. */
function targetOf({ voice, result }: Context, { kind, owner }: OutputSummary): string {
  const room = kind === 'member-fails' ? result.compartments.find(({ id }) => id === owner) : undefined;
  const traced = (name: string): unknown =>
    [room?.trace ?? [], room?.fireLoad?.routes.map(({ trace }) => trace).flat() ?? []]
      .flat()
      .find((entry) => entry.name === name)?.value;
  const [severe, target = TARGET] = [traced('severeFire'), traced('target')];
  const isUnfactored = room?.fireLoad?.routes.some(
    ({ route, factor }) => route === room.fireLoad?.route && factor === 1,
  );
  return isUnfactored && typeof severe === 'number' && typeof target === 'number'
    ? `${voice.figures(100 * Math.min(1, target / severe), 3)}\u00a0%`
    : '–';
}

function chanceTable(context: Context, { outputs }: UncertaintyResult): Block[] {
  const { voice } = context;
  const events = outputs.filter(({ kind }) => kind.endsWith('fails'));
  const hasMembers = events.some(({ kind }) => kind === 'member-fails');
  const headers = [
    { en: 'Probability', fr: 'Probabilité' },
    { en: '95 % interval', fr: 'Intervalle à 95 %' },
    ...(hasMembers ? [{ en: 'DIFISEK’s target', fr: 'Objectif DIFISEK' }] : []),
  ];
  const rows = events.map((output): Content[] => {
    const [value, interval] = output.probability
      ? chanceWords(voice, output.probability)
      : [voice.say({ en: 'not assessed', fr: 'non évalué' }), '–'];
    return [
      output.name,
      [{ text: value, style: 'strong' }],
      interval,
      ...(hasMembers ? [targetOf(context, output)] : []),
    ];
  });
  const target = voice.small(TARGET, 3);
  const notes = [
    {
      en: 'Given that the fire happens. The upper bound counts as failing each sample that gave no answer.',
      fr: 'Sachant que l’incendie a lieu. La borne haute compte en défaut tout tirage resté sans réponse.',
    },
    ...(hasMembers
      ? [
          {
            en: `The target is that over the building’s life (${target} unless stated) divided by the probability of a severe fire. It suits a sampled real load, so it is only shown where the fire load gives that probability and its δ factors are 1. A protection that the study leaves to be sized keeps the size found for the study as written.`,
            fr: `L’objectif est celui de la vie du bâtiment (${target} sauf mention), divisé par la probabilité d’un feu sévère. Il vaut pour une charge réelle tirée au sort : il n’est donné que si la charge calorifique fournit cette probabilité et que ses facteurs δ valent 1. Une protection à dimensionner garde l’épaisseur trouvée pour l’étude telle qu’écrite.`,
          },
        ]
      : []),
  ];
  return tableOf(
    voice,
    { en: 'Probabilities of failure', fr: 'Probabilités de défaut' },
    [wordColumn(voice, RESULT), ...headers.map((header) => ({ header: voice.say(header), isNumeric: true }))],
    rows,
    notes,
  );
}

/** Each side's distance is left to the files. */
export function headlineOutputs<Each extends Pick<OutputSummary, 'kind'>>(outputs: readonly Each[]): Each[] {
  return outputs.filter(({ kind }) => kind !== 'distance').slice(0, MOST_ROWS);
}

function percentileTable({ voice }: Context, { outputs, count, failed }: UncertaintyResult): Block[] {
  const shown = headlineOutputs(outputs).filter(({ percentiles, mean }) => percentiles.length > 0 && mean !== 0);
  const rows = shown.map(({ name, unit, stated, percentiles, count: own }): Content[] => [
    [
      `${name} (${unit})`,
      {
        text:
          own < count - failed
            ? `\n${voice.say({ en: `in ${voice.number(own)} samples`, fr: `dans ${voice.number(own)} tirages` })}`
            : '',
        style: 'muted',
      },
    ],
    figureOf(voice, unit, stated),
    ...percentiles.map(({ value, low, high }): Content => [
      figureOf(voice, unit, value),
      { text: `\n${figureOf(voice, unit, low)} – ${figureOf(voice, unit, high)}`, style: 'muted' },
    ]),
  ]);
  const columns = (shown.at(0)?.percentiles ?? []).map(({ share }) => ({
    header: voice.measure(100 * share, '%'),
    isNumeric: true,
  }));
  const note = {
    en: 'Under each percentile, its 95 % confidence interval. The reach is taken on the axes of the sides, from the nearest fire: a zone may reach further between them. A result that is always nil is left out.',
    fr: 'Sous chaque centile, son intervalle de confiance à 95 %. La portée est prise sur les axes des côtés, depuis le foyer le plus proche : une zone peut aller plus loin entre eux. Un résultat toujours nul est omis.',
  };
  return tableOf(
    voice,
    { en: 'Percentiles', fr: 'Centiles' },
    [
      wordColumn(voice, RESULT),
      { header: voice.say({ en: 'As written', fr: 'Telle qu’écrite' }), isNumeric: true },
      ...columns,
    ],
    rows,
    [note],
  );
}

function rankingTable({ voice, study }: Context, { outputs }: UncertaintyResult): Block[] {
  const paths = (study.uncertainty?.inputs ?? []).map(({ path }) => path);
  const varying = headlineOutputs(outputs).filter(({ deviation }) => deviation);
  const rows = paths
    .map((path, input) => {
      const [most] = varying.toSorted((a, b) => b.influences[input] - a.influences[input]);
      const mean = varying.reduce((sum, { influences }) => sum + influences[input] / varying.length, 0);
      return { path, mean, most: most?.influences[input] ?? 0, name: most?.name ?? '' };
    })
    .sort((a, b) => b.mean - a.mean)
    .map(({ path, mean, most, name }) => [
      path,
      voice.number(100 * mean, 0),
      voice.number(100 * most, 0),
      most >= LEAST_INFLUENCE ? name : '–',
    ]);
  const columns = [
    wordColumn(voice, { en: 'Input', fr: 'Donnée' }),
    numberColumn(voice, { en: 'On average', fr: 'En moyenne' }, '%'),
    numberColumn(voice, { en: 'At most', fr: 'Au plus' }, '%'),
    wordColumn(voice, { en: 'On', fr: 'Sur' }),
  ];
  const note = {
    en: 'The share of a result’s variance that each input explains alone; the rest comes of inputs acting together.',
    fr: 'Part de la variance d’un résultat que chaque donnée explique seule ; le reste vient de leurs interactions.',
  };
  return tableOf(
    voice,
    { en: 'The inputs that matter', fr: 'Les données qui comptent' },
    columns,
    varying.length > 0 ? rows : [],
    [note],
  );
}

function mapFigures(context: Context, { maps, mapSamples }: UncertaintyResult): Block[] {
  const { voice } = context;
  const drawn = maps.filter(({ contours }) => contours[0].geometry.coordinates.length > 0);
  return [...group(drawn, ({ scenario }) => scenario)].slice(0, MOST_MAPS).flatMap(([id, all]): Block[] => {
    const [scenario, own] = [context.cases.find(({ result }) => result.id === id), all.slice(0, 4)];
    if (!scenario) return [];
    const subject = mergeBoxes([subjectOf(scenario), boxAround(own[0].contours[0].geometry.coordinates.flat(2))]);
    const drawings = own.map(({ threshold, contours }, rank) => {
      const zones = contours.map(({ probability, geometry }) => ({
        ...scenario.result.zones[0],
        threshold: Math.round(100 * probability),
        geometry,
      }));
      return thumbnailPlan(
        { ...context, colourOf: (percent) => SHADES[percent] },
        { ...scenario, result: { ...scenario.result, id: voice.threshold(threshold), zones } },
        subject,
        rank === 0,
      );
    });
    const [name, cut] = [context.cases.length > 1 ? ` (${id})` : '', own.some(({ isCut }) => isCut)];
    const notes = [
      {
        en: `At least 5, 50 and 95 %, from pale to dark. From ${mapSamples} samples on a coarse grid: a narrow beam may be missed.`,
        fr: `Au moins 5, 50 et 95 %, du clair au foncé. D’après ${mapSamples} tirages sur une grille lâche : un faisceau étroit peut échapper.`,
      },
      ...(cut
        ? [
            {
              en: 'A straight edge is that of the ground that was mapped: the zone goes on beyond it.',
              fr: 'Un bord droit est celui du terrain cartographié : la zone se poursuit au-delà.',
            },
          ]
        : []),
    ];
    return [
      {
        kind: 'figure',
        caption: voice.say({
          en: `Probability that each threshold is reached${name}`,
          fr: `Probabilité d’atteindre chaque seuil${name}`,
        }),
        drawings,
        notes: notes.map((note) => voice.say(note)),
      },
    ];
  });
}

export function uncertainty(context: Context): Block[] {
  const { voice, study, result } = context;
  if (!study.uncertainty) return [];
  const heading: Block = {
    kind: 'heading',
    level: 1,
    text: voice.say({ en: 'Uncertainty', fr: 'Incertitudes' }),
    startsPage: result.uncertainty !== undefined,
  };
  const sampled = result.uncertainty;
  if (!sampled)
    return [
      heading,
      {
        kind: 'paragraph',
        content: voice.say({
          en: 'The study has distributions, which were not sampled for this report.',
          fr: 'L’étude comporte des lois de probabilité, qui n’ont pas été tirées pour ce rapport.',
        }),
      },
    ];
  const [count, method] = [
    voice.number(sampled.count),
    sampled.method === 'sobol'
      ? { en: 'Sobol’s sequence', fr: 'suite de Sobol' }
      : { en: 'Latin hypercube', fr: 'hypercube latin' },
  ];
  const lead = {
    en: `${count} samples, by ${method.en} with seed ${sampled.seed}. The inputs are independent. The spread is theirs alone: it does not cover the error of the models.`,
    fr: `${count} tirages, par ${method.fr} de graine ${sampled.seed}. Les données sont indépendantes. La dispersion est la leur : elle ne couvre pas l’erreur des modèles.`,
  };
  return [
    heading,
    { kind: 'paragraph', content: voice.say(lead) },
    ...failureBlocks(voice, sampled),
    ...inputTable(context),
    ...[chanceTable, percentileTable, rankingTable, mapFigures].flatMap((part) => part(context, sampled)),
  ];
}
