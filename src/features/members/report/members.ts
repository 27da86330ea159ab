import { capitalised, type Text } from '../../../core/text/language.ts';
import { PAGE_WIDTH, type Block, type Content } from '../../../document/blocks.ts';
import { numberColumn, tableOf, textColumn } from '../../../document/columns.ts';
import { lineChart, timeChart, type ChartLine } from '../../../document/drawing/line-chart.ts';
import { FLAME, INK, MUTED, STEEL } from '../../../document/drawing/palette.ts';
import type { Formatter } from '../../../document/formatter.ts';
import { NOMINAL_CURVES } from '../../../physics/room-fires/nominal.ts';
import type { MemberResult } from '../result.ts';
import type { OutdoorMember, RoomMember } from '../schema/members.ts';
import type { MemberContext, MemberReportCase } from './context.ts';
import { formatMinutes, memberFinding, temperatures } from './findings.ts';
import { layerTable } from './layers.ts';
import { indoorWord } from './names.ts';
import { INDOOR_WORDING } from './trace.ts';

export const TEMPERATURE: Text = { en: 'Temperature (°C)', fr: 'Température (°C)' };
export const GAS_STYLE = { stroke: FLAME };
const MEMBER: Text = { en: 'Member', fr: 'Élément' };

export function isoLine(time: readonly number[]): Omit<ChartLine, 'x'> {
  return {
    label: 'ISO 834',
    y: time.map(NOMINAL_CURVES.iso.at),
    style: { stroke: MUTED, 'stroke-width': 0.25, 'stroke-dasharray': '1.2 0.8' },
  };
}

/** A member, the compartment or scenario that heats it, and the duration of the heating in s. */
export interface OwnedMember {
  readonly owner: string;
  readonly member: MemberResult;
  readonly duration: number;
}

/** One row for each member, wherever it is. */
export function memberTable(formatter: Formatter, members: readonly OwnedMember[]): Block[] {
  const hasOwners = new Set(members.map(({ owner }) => owner)).size > 1;
  const columns = [
    textColumn(formatter, MEMBER),
    numberColumn(formatter, { en: 'Protection', fr: 'Protection' }, 'mm'),
    numberColumn(formatter, { en: 'Least that holds', fr: 'Minimum requis' }, 'mm'),
    numberColumn(formatter, { en: 'Peak', fr: 'Maximum' }, '°C'),
    numberColumn(formatter, { en: 'Critical', fr: 'Critique' }, '°C'),
    numberColumn(formatter, { en: 'Reached at', fr: 'Atteinte à' }, 'min'),
    numberColumn(formatter, { en: 'Required', fr: 'Exigé' }, 'min'),
    numberColumn(formatter, { en: 'ISO equivalent', fr: 'Équivalent ISO' }, 'min'),
    textColumn(formatter, { en: 'Verdict', fr: 'Verdict' }),
  ];
  const thickness = (value: number | null): string => (value === null ? '–' : formatter.number(1000 * value, 2));
  const rows = members.map(({ owner, member, duration }): Content[] => {
    const { tone, brief } = memberFinding(formatter, member, duration);
    return [
      [member.id, { text: hasOwners && owner ? ` (${owner})` : '', style: 'muted' }],
      thickness(member.protectionThickness),
      thickness(member.leastProtection),
      ...temperatures(formatter, member),
      member.failureTime === null ? '–' : formatter.tenths(Math.floor(member.failureTime / 6) / 10),
      member.requiredTime === null ? '–' : formatter.number(member.requiredTime / 60, 1),
      member.equivalentIsoTime === null ? '> 360' : formatter.tenths(member.equivalentIsoTime / 60),
      [{ text: brief, style: tone === 'neutral' ? undefined : tone }],
    ];
  });
  return tableOf(formatter, { en: 'The steel members', fr: 'Les éléments en acier' }, columns, rows);
}

/** The members at a scenario's targets. */
export function targetMembers(context: MemberContext, { result }: MemberReportCase): Block[] {
  return result.targets.flatMap(({ member }, index) => {
    const stated = context.study.targets?.[index].member;
    if (!member || !stated) return [];
    const scenario = context.cases.length > 1 ? ` (${result.id})` : '';
    const text = `${context.formatter.say(MEMBER)} ${context.formatter.quote(member.id)}${scenario}`;
    return [{ kind: 'heading', level: 2, text } as const, ...memberBlocks(context, member, stated, member.time, false)];
  });
}

/** A member's verdict, its curves and its working. */
export function memberBlocks(
  context: MemberContext,
  member: MemberResult,
  stated: RoomMember | OutdoorMember,
  time: readonly number[],
  hasIso: boolean,
): Block[] {
  const { formatter } = context;
  const { tone, brief, detail } = memberFinding(formatter, member, time[time.length - 1]);
  const name = `${formatter.say(MEMBER)} ${formatter.quote(member.id)}`;
  const headline = formatter.say({ en: `${name}: ${brief}.`, fr: `${name} : ${brief}.` });
  const { protection } = stated;
  const protectionCaption = { en: `${name}: its protection`, fr: `${name} : sa protection` };
  return [
    { kind: 'verdict', tone, content: [{ text: headline, style: 'strong' }, ` ${detail}`] },
    {
      kind: 'paragraph',
      content: [sectionWords(formatter, stated), placeWords(formatter, stated, member), isoWords(formatter, member)]
        .filter(Boolean)
        .join(' '),
    },
    heatingFigure(context, member, time, hasIso),
    ...(protection
      ? layerTable(formatter, protectionCaption, [
          { label: '', layers: [{ ...protection, thickness: member.protectionThickness ?? 0 }] },
        ])
      : []),
    ...actionTable(formatter, member),
    INDOOR_WORDING.table(
      formatter,
      formatter.say({ en: `${name}: working`, fr: `${name} : détail du calcul` }),
      member.trace,
    ),
  ];
}

function sectionWords(formatter: Formatter, { section }: RoomMember | OutdoorMember): string {
  if (!section) return '';
  const symbols = { height: 'h', width: 'b', diameter: 'd', web: 'tw', flange: 'tf', rootRadius: 'r', thickness: 't' };
  const sizes = Object.entries(symbols).flatMap(([key, symbol]) => {
    const value: unknown = Reflect.get(section, key);
    return typeof value === 'number' ? [`${symbol}\u00a0=\u00a0${formatter.measure(1000 * value, 'mm')}`] : [];
  });
  const kind = {
    i: { en: 'I section', fr: 'Profilé en I' },
    box: { en: 'Rectangular section', fr: 'Section rectangulaire' },
    round: { en: 'Round section', fr: 'Section ronde' },
    plate: { en: 'Plate', fr: 'Tôle' },
  }[section.kind];
  return formatter.say({ en: `${kind.en}: ${sizes.join(', ')}.`, fr: `${kind.fr} : ${sizes.join(' ; ')}.` });
}

function placeWords(
  formatter: Formatter,
  stated: Pick<RoomMember, 'from' | 'to' | 'level' | 'sides'>,
  { position }: MemberResult,
): string {
  if (!position) return '';
  const at = formatter.point(position, 2);
  const from = stated.from && formatter.point(stated.from, 2);
  const to = stated.to && formatter.point(stated.to, 2);
  const level = stated.level === undefined ? undefined : formatter.measure(stated.level, 'm');
  return formatter.say({
    en: `The member ${from ? `runs from ${from} to ${to}, and ` : ''}is judged at ${at}, ${level ? `${level} above the floor` : 'under the ceiling'}.`,
    fr: `L’élément ${from ? `va de ${from} à ${to}, et ` : ''}est vérifié en ${at}, ${level ? `à ${level} du plancher` : 'sous le plafond'}.`,
  });
}

function isoWords(
  formatter: Formatter,
  { equivalentIsoTime, isoFailureTime, criticalTemperature }: MemberResult,
): string {
  const after = (time: number | null, round?: (value: number) => number): string =>
    time === null ? formatter.say({ en: 'more than 6 h', fr: 'plus de 6 h' }) : formatMinutes(formatter, time, round);
  const peak = after(equivalentIsoTime);
  const failure = after(isoFailureTime, Math.floor);
  const hasLimit = criticalTemperature !== null;
  return formatter.say({
    en: `Under the ISO curve it would reach the same peak in ${peak}${hasLimit ? `, and its critical temperature in ${failure}` : ''}.`,
    fr: `Sous la courbe ISO, l’acier atteindrait le même maximum en ${peak}${hasLimit ? `, et sa température critique en ${failure}` : ''}.`,
  });
}

function heatingFigure(context: MemberContext, member: MemberResult, time: readonly number[], hasIso: boolean): Block {
  const { formatter } = context;
  const { criticalTemperature: critical, failureTime, profile } = member;
  const isGas = !member.trace.some(({ name }) => name === 'equivalentGas');
  const criticalLine = (xValues: readonly number[]): Omit<ChartLine, 'x'>[] =>
    critical === null
      ? []
      : [
          {
            label: formatter.say({ en: 'critical', fr: 'critique' }),
            y: xValues.map(() => critical),
            style: { stroke: INK, 'stroke-width': 0.25, 'stroke-dasharray': '3 0.8 0.5 0.8' },
          },
        ];
  const steel = { label: formatter.say(indoorWord('steel')), style: { stroke: STEEL, 'stroke-width': 0.55 } };
  const gas = formatter.say(isGas ? { en: 'gas', fr: 'gaz' } : { en: 'equivalent gas', fr: 'gaz équivalent' });
  const lines = [
    { label: gas, y: member.gasTemperature, style: GAS_STYLE },
    { ...steel, y: member.temperature },
    ...criticalLine(time),
    ...(hasIso ? [isoLine(time)] : []),
  ];
  const marks = failureTime === null || critical === null ? [] : [[failureTime, critical] as const];
  const width = profile ? PAGE_WIDTH / 2 - 2 : PAGE_WIDTH;
  const drawings = [timeChart(context, time, { yLabel: formatter.say(TEMPERATURE), lines, marks, height: 42 }, width)];
  if (profile) {
    const along = [{ ...steel, y: profile.peakTemperature }, ...criticalLine(profile.distance)].map((line) => ({
      ...line,
      x: profile.distance,
    }));
    const xLabel = formatter.say({ en: 'Distance along the beam (m)', fr: 'Distance le long de la poutre (m)' });
    const yLabel = formatter.say({ en: 'Highest temperature (°C)', fr: 'Température maximale (°C)' });
    drawings.push(lineChart(context, { xLabel, yLabel, lines: along, height: 42 }, width));
  }
  const name = formatter.quote(member.id);
  const jumps = {
    en: 'The equivalent gas heats the steel just as the flux does. It jumps when a flame reaches the ceiling or leaves it, where the method changes.',
    fr: 'Le gaz équivalent chauffe l’acier comme le fait le flux. Il saute quand une flamme atteint le plafond ou le quitte, la méthode changeant alors.',
  };
  const notes = member.position ? [formatter.say(jumps)] : [];
  return {
    kind: 'figure',
    caption: formatter.say({ en: `Heating of ${name}`, fr: `Échauffement de ${name}` }),
    drawings,
    notes,
  };
}

function actionTable(formatter: Formatter, { actions, id }: MemberResult): Block[] {
  const origins = {
    stated: { en: 'stated', fr: 'imposé' },
    catalogue: { en: 'DIFISEK, tab. 7.1', fr: 'DIFISEK, tab. 7.1' },
    assumption: { en: 'Assumption (tab. 7.1, mended)', fr: 'Hypothèse (tab. 7.1, corrigé)' },
  };
  const columns = [
    textColumn(formatter, { en: 'Category', fr: 'Catégorie' }),
    ...['Qk', 'ψ0', 'ψ1', 'ψ2'].map((header) => ({ header, isNumeric: true })),
    textColumn(formatter, { en: 'In fire', fr: 'En incendie' }),
    textColumn(formatter, { en: 'Origin', fr: 'Origine' }),
  ];
  const rows = actions.map(({ category, value, psi0, psi1, psi2, isLeading, origin }) => [
    capitalised(formatter.say(indoorWord(category))),
    ...[value, psi0, psi1, psi2].map((each) => formatter.number(each, 6)),
    formatter.say(isLeading ? { en: 'leading', fr: 'dominante' } : { en: 'accompanying', fr: 'd’accompagnement' }),
    formatter.say(origins[origin]),
  ]);
  const name = formatter.quote(id);
  return tableOf(formatter, { en: `Variable actions on ${name}`, fr: `Actions variables sur ${name}` }, columns, rows);
}
