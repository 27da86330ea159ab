import { group, ticks } from 'd3-array';
import { resampled } from '../../../core/math/curve.ts';
import type { Text } from '../../../core/text/language.ts';
import { PAGE_WIDTH, type Block } from '../../../document/blocks.ts';
import { FIRE, numberColumn, tableOf, textColumn } from '../../../document/columns.ts';
import { timeChart } from '../../../document/drawing/line-chart.ts';
import { CURVE_STYLES } from '../../../document/drawing/palette.ts';
import type { Formatter } from '../../../document/formatter.ts';
import { GAS_STYLE, INDOOR_WORDING, isoLine, memberBlocks, TEMPERATURE } from '../../members/report/index.ts';
import type { CompartmentResult } from '../result.ts';
import type { Compartment } from '../schema/compartments.ts';
import type { CompartmentContext } from './context.ts';
import { enclosureTables, inertiaTable, ROOM } from './enclosure.ts';
import { gasFinding, modelName } from './findings.ts';
import { fireLoadBlocks } from './fire-load.ts';
import { linkTables } from './links.ts';
import { roomPlan } from './room-plan.ts';
import { zoneBlocks } from './zones.ts';

export const COMPARTMENT: Text = { en: 'Compartment', fr: 'Compartiment' };
/** A longer curve is left to the plot and the CSV file. */
const MAX_POINTS = 12;
/** The palette without its orange, which is too near the red of the gas. */
const STYLES = CURVE_STYLES.filter((_, index) => index !== 1);
const MAX_CURVES = STYLES.length;

/** A chapter for each compartment, in the order in which a checker would redo it. */
export function compartmentChapters(context: CompartmentContext): Block[] {
  const { formatter, study } = context;
  const heading = (text: Text): Block => ({ kind: 'heading', level: 2, text: formatter.say(text) });
  const section = (title: Text, blocks: Block[]): Block[] => (blocks.length > 0 ? [heading(title), ...blocks] : []);
  return (study.compartments ?? []).flatMap((stated, index): Block[] => {
    const result = context.result.compartments[index];
    const { zones } = result;
    const hasOpenings = !context.result.warnings.some(
      ({ code, path }) => code === 'unused-key' && path === `compartments[${index}].openings`,
    );
    const hasIso = stated.model !== 'nominal' || (stated.curve ?? 'iso') !== 'iso';
    const gasTitle = zones
      ? { en: 'Settings of the model', fr: 'Paramètres du modèle' }
      : { en: 'Gas temperature', fr: 'Température des gaz' };
    const traceCaption =
      stated.model === 'localised'
        ? { en: 'At the hottest place under the ceiling', fr: 'Au point le plus chaud du plafond' }
        : gasTitle;
    return [
      {
        kind: 'heading',
        level: 1,
        text: `${formatter.say(COMPARTMENT)} ${formatter.quote(stated.id)}`,
        startsPage: true,
      },
      {
        kind: 'paragraph',
        content: [zones ? modelName(formatter, result) : gasFinding(formatter, result), stated.note]
          .filter(Boolean)
          .join('\n'),
      },
      ...(zones ? zoneBlocks(context, stated, result, zones) : []),
      ...(zones && result.members.length === 0
        ? []
        : [temperatureFigure(context, result, hasIso), ...valueTable(formatter, result)]),
      ...section({ en: 'Enclosure', fr: 'Locaux et parois' }, [
        ...(stated.model === 'nominal'
          ? []
          : enclosureTables(formatter, hasOpenings ? stated : { ...stated, openings: [] })),
        ...(zones ? linkTables(formatter, stated, zones) : []),
      ]),
      ...(result.fireLoad ? fireLoadBlocks(formatter, result.fireLoad) : []),
      ...section({ en: 'Heat release', fr: 'Débit calorifique' }, heatReleaseBlocks(context, stated, result)),
      ...section(gasTitle, [
        ...inertiaTable(formatter, result),
        ...(result.trace.length > 0
          ? [INDOOR_WORDING.table(formatter, formatter.say(traceCaption), result.trace)]
          : []),
      ]),
      ...result.members.flatMap((member, memberIndex) => [
        heading({ en: `Member ${formatter.quote(member.id)}`, fr: `Élément ${formatter.quote(member.id)}` }),
        ...memberBlocks(context, member, (stated.members ?? [])[memberIndex], result.time, hasIso),
      ]),
    ];
  });
}

function temperatureFigure(
  context: CompartmentContext,
  { time, gasTemperature, members, zones }: CompartmentResult,
  hasIso: boolean,
): Block {
  const { formatter } = context;
  const shown =
    members.length > MAX_CURVES
      ? members.toSorted((a, b) => b.peakTemperature - a.peakTemperature).slice(0, MAX_CURVES)
      : members;
  const lines = [
    {
      label: formatter.say(
        zones ? { en: 'gas at the hottest place', fr: 'gaz au point le plus chaud' } : { en: 'gas', fr: 'gaz' },
      ),
      y: gasTemperature,
      style: { ...GAS_STYLE, 'stroke-width': 0.6 },
    },
    ...(hasIso ? [isoLine(time)] : []),
    ...shown.map(({ id, temperature }, index) => ({ label: id, y: temperature, style: STYLES[index] })),
  ];
  const marks = shown.flatMap(({ failureTime, criticalTemperature }) =>
    failureTime === null ? [] : [[failureTime, criticalTemperature ?? 0] as const],
  );
  const notes = [
    ...(marks.length > 0
      ? [
          {
            en: 'A ring marks a member that reaches its critical temperature.',
            fr: 'Un cercle marque l’atteinte de la température critique.',
          },
        ]
      : []),
    ...(shown.length < members.length
      ? [{ en: 'Only the hottest members are drawn.', fr: 'Seuls les éléments les plus chauds sont tracés.' }]
      : []),
  ];
  return {
    kind: 'figure',
    caption: formatter.say(
      members.length > 0
        ? { en: 'Gas and steel temperatures', fr: 'Températures des gaz et de l’acier' }
        : { en: 'Gas temperature', fr: 'Température des gaz' },
    ),
    drawings: [timeChart(context, time, { yLabel: formatter.say(TEMPERATURE), lines, marks, height: 62 }, PAGE_WIDTH)],
    notes: notes.map((note) => formatter.say(note)),
  };
}

/** Gives the temperatures at a few round times, for checking against another calculation. */
function valueTable(formatter: Formatter, { time, gasTemperature, members }: CompartmentResult): Block[] {
  const minutes = ticks(0, time[time.length - 1] / 60, 9).slice(1);
  const at = minutes.map((each) => 60 * each);
  const curves = [{ id: formatter.say({ en: 'Gas', fr: 'Gaz' }), temperature: gasTemperature }, ...members];
  const columns = [
    textColumn(formatter, { en: 'Time (min)', fr: 'Temps (min)' }),
    ...minutes.map((each) => ({ header: formatter.number(each), isNumeric: true })),
  ];
  const rows = curves.map(({ id, temperature }) => [
    id,
    ...resampled(time, temperature, at).map((each) => formatter.number(each, 0)),
  ]);
  return tableOf(formatter, { en: 'Temperatures, in °C', fr: 'Températures, en °C' }, columns, rows);
}

function heatReleaseBlocks(context: CompartmentContext, stated: Compartment, result: CompartmentResult): Block[] {
  const { formatter } = context;
  const { fires, heatRelease, time, zones } = result;
  if (!heatRelease) return [];
  const megawatts = (powers: readonly number[]): number[] => powers.map((power) => power / 1000);
  const lines = zones
    ? [
        {
          label: formatter.say({ en: 'with air to spare', fr: 'en air suffisant' }),
          y: megawatts(zones.heatDemand),
          style: STYLES[4],
        },
        {
          label: formatter.say({ en: 'released inside', fr: 'dégagée à l’intérieur' }),
          y: megawatts(heatRelease),
          style: GAS_STYLE,
        },
        {
          label: formatter.say({ en: 'released outside', fr: 'dégagée à l’extérieur' }),
          y: megawatts(zones.heatOutside),
          style: STYLES[2],
        },
      ]
    : [
        { label: fires.length > 1 ? 'total' : '', y: megawatts(heatRelease), style: GAS_STYLE },
        ...(fires.length > 1
          ? fires
              .slice(0, MAX_CURVES)
              .map((fire, index) => ({ label: fire.id, y: megawatts(fire.heatRelease), style: STYLES[index] }))
          : []),
      ];
  const parametricNote = {
    en: 'The parametric curve follows from the load and the openings, not from this curve, so their peaks need not coincide.',
    fr: 'La courbe paramétrique découle de la charge et des ouvertures, non de cette courbe : leurs pics peuvent différer.',
  };
  return [
    {
      kind: 'figure',
      caption: formatter.say({ en: 'Heat release', fr: 'Débit calorifique' }),
      drawings: [
        timeChart(
          context,
          time,
          { yLabel: formatter.say({ en: 'Power (MW)', fr: 'Puissance (MW)' }), lines, height: 38 },
          PAGE_WIDTH,
        ),
      ],
      notes: stated.model === 'parametric' ? [formatter.say(parametricNote)] : [],
    },
    ...(stated.model === 'parametric' ? [] : fireTable(formatter, stated, result)),
    ...planFigure(formatter, stated, result),
    ...[...group(fires, ({ trace }) => JSON.stringify(trace)).values()].map((alike) => {
      const kind = alike[0].control
        ? { en: 'Design fire', fr: 'Feu de calcul' }
        : { en: 'Stated fire', fr: 'Feu imposé' };
      const names = fires.length > 1 ? ` ${formatter.list(alike.map(({ id }) => formatter.quote(id)))}` : '';
      return INDOOR_WORDING.table(formatter, formatter.say(kind) + names, alike[0].trace);
    }),
  ];
}

function planFigure(formatter: Formatter, stated: Compartment, result: CompartmentResult): Block[] {
  if (stated.model !== 'localised' || !stated.rooms) return [];
  const caption = {
    en: 'The room from above: each fire at its peak, and the worst place of each member',
    fr: 'Le local en plan : chaque foyer à son maximum, et le point le plus exposé de chaque élément',
  };
  return [
    {
      kind: 'figure',
      caption: formatter.say(caption),
      drawings: [roomPlan(formatter, stated.rooms[0], stated, result)],
    },
  ];
}

function fireTable(formatter: Formatter, stated: Compartment, { fires }: CompartmentResult): Block[] {
  const points = (curve: readonly (readonly [number, number])[]): string =>
    curve.length > MAX_POINTS
      ? `${formatter.number(curve.length)} points`
      : curve.map((point) => formatter.point(point)).join(' ');
  const columns = [
    ...[FIRE, ROOM, { en: 'Position', fr: 'Position' }].map((header) => textColumn(formatter, header)),
    numberColumn(formatter, { en: 'Base', fr: 'Base' }, 'm'),
    numberColumn(formatter, { en: 'Lit at', fr: 'Allumage' }, 's'),
    textColumn(formatter, { en: 'Size', fr: 'Étendue' }),
    textColumn(formatter, { en: 'Curve (s, kW)', fr: 'Courbe (s ; kW)' }),
  ];
  const rows = fires.map(({ id, room, position }, index) => {
    const { base = 0, start = 0, area, diameter, heatRelease } = stated.fires?.at(index) ?? {};
    const size = diameter
      ? `Ø\u00a0${formatter.measure(diameter, 'm')}`
      : typeof area === 'number'
        ? formatter.measure(area, 'm²')
        : area
          ? `${points(area)} (s, m²)`
          : 'Q / RHRf';
    const curve = !heatRelease
      ? formatter.say({ en: 'design fire', fr: 'feu de calcul' })
      : 'file' in heatRelease
        ? `${heatRelease.file}, ${points(heatRelease.points ?? [])}`
        : points(heatRelease);
    return [id, room, formatter.point(position), formatter.number(base), formatter.number(start), size, curve];
  });
  return tableOf(formatter, { en: 'The fires', fr: 'Les foyers' }, columns, rows);
}
