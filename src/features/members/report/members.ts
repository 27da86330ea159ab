import { capitalised, type Text } from '../../../core/text/language.ts';
import { PAGE_WIDTH, type Block, type Content } from '../../../document/blocks.ts';
import { numberColumn, tableOf, wordColumn } from '../../../document/columns.ts';
import { lineChart, timeChart, type Line } from '../../../document/drawing/line-chart.ts';
import { FLAME, INK, MUTED, STEEL } from '../../../document/drawing/palette.ts';
import type { Voice } from '../../../document/formatter.ts';
import { NOMINAL_CURVES } from '../../../physics/room-fires/nominal.ts';
import type { MemberResult } from '../result.ts';
import type { OutdoorMember, RoomMember } from '../schema/members.ts';
import type { MemberCase, MemberContext } from './context.ts';
import { memberFinding, minutes, temperatures } from './findings.ts';
import { layerTable } from './layers.ts';
import { indoorWord } from './names.ts';
import { INDOOR_WORDING } from './trace.ts';

export const TEMPERATURE: Text = { en: 'Temperature (°C)', fr: 'Température (°C)' };
export const GAS_STYLE = { stroke: FLAME };
const MEMBER: Text = { en: 'Member', fr: 'Élément' };

export function isoLine(time: readonly number[]): Omit<Line, 'x'> {
  return {
    label: 'ISO 834',
    y: time.map(NOMINAL_CURVES.iso.at),
    style: { stroke: MUTED, 'stroke-width': 0.25, 'stroke-dasharray': '1.2 0.8' },
  };
}

/** A member with what heats it, and for how long, in s. */
export interface OwnedMember {
  readonly owner: string;
  readonly member: MemberResult;
  readonly duration: number;
}

/** One row for each member, wherever it is. */
export function memberTable(voice: Voice, members: readonly OwnedMember[]): Block[] {
  const hasOwners = new Set(members.map(({ owner }) => owner)).size > 1;
  const columns = [
    wordColumn(voice, MEMBER),
    numberColumn(voice, { en: 'Protection', fr: 'Protection' }, 'mm'),
    numberColumn(voice, { en: 'Least that holds', fr: 'Minimum requis' }, 'mm'),
    numberColumn(voice, { en: 'Peak', fr: 'Maximum' }, '°C'),
    numberColumn(voice, { en: 'Critical', fr: 'Critique' }, '°C'),
    numberColumn(voice, { en: 'Reached at', fr: 'Atteinte à' }, 'min'),
    numberColumn(voice, { en: 'Required', fr: 'Exigé' }, 'min'),
    numberColumn(voice, { en: 'ISO equivalent', fr: 'Équivalent ISO' }, 'min'),
    wordColumn(voice, { en: 'Verdict', fr: 'Verdict' }),
  ];
  const thickness = (value: number | null): string => (value === null ? '–' : voice.number(1000 * value, 2));
  const rows = members.map(({ owner, member, duration }): Content[] => {
    const { tone, brief } = memberFinding(voice, member, duration);
    return [
      [member.id, { text: hasOwners && owner ? ` (${owner})` : '', style: 'muted' }],
      thickness(member.protectionThickness),
      thickness(member.leastProtection),
      ...temperatures(voice, member),
      member.failureTime === null ? '–' : voice.tenths(Math.floor(member.failureTime / 6) / 10),
      member.requiredTime === null ? '–' : voice.number(member.requiredTime / 60, 1),
      member.equivalentIsoTime === null ? '> 360' : voice.tenths(member.equivalentIsoTime / 60),
      [{ text: brief, style: tone === 'neutral' ? undefined : tone }],
    ];
  });
  return tableOf(voice, { en: 'The steel members', fr: 'Les éléments en acier' }, columns, rows);
}

/** The members at a scenario's targets. */
export function targetMembers(context: MemberContext, { result }: MemberCase): Block[] {
  return result.targets.flatMap(({ member }, rank) => {
    const stated = context.study.targets?.[rank].member;
    if (!member || !stated) return [];
    const scenario = context.cases.length > 1 ? ` (${result.id})` : '';
    const text = `${context.voice.say(MEMBER)} ${context.voice.quote(member.id)}${scenario}`;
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
  const { voice } = context;
  const { tone, brief, detail } = memberFinding(voice, member, time[time.length - 1]);
  const name = `${voice.say(MEMBER)} ${voice.quote(member.id)}`;
  const headline = voice.say({ en: `${name}: ${brief}.`, fr: `${name} : ${brief}.` });
  const { protection } = stated;
  const cover = { en: `${name}: its protection`, fr: `${name} : sa protection` };
  return [
    { kind: 'verdict', tone, content: [{ text: headline, style: 'strong' }, ` ${detail}`] },
    {
      kind: 'paragraph',
      content: [sectionWords(voice, stated), placeWords(voice, stated, member), isoWords(voice, member)]
        .filter(Boolean)
        .join(' '),
    },
    heatingFigure(context, member, time, hasIso),
    ...(protection
      ? layerTable(voice, cover, [
          { label: '', layers: [{ ...protection, thickness: member.protectionThickness ?? 0 }] },
        ])
      : []),
    ...actionTable(voice, member),
    INDOOR_WORDING.table(voice, voice.say({ en: `${name}: working`, fr: `${name} : détail du calcul` }), member.trace),
  ];
}

function sectionWords(voice: Voice, { section }: RoomMember | OutdoorMember): string {
  if (!section) return '';
  const symbols = { height: 'h', width: 'b', diameter: 'd', web: 'tw', flange: 'tf', rootRadius: 'r', thickness: 't' };
  const sizes = Object.entries(symbols).flatMap(([key, symbol]) => {
    const value: unknown = Reflect.get(section, key);
    return typeof value === 'number' ? [`${symbol}\u00a0=\u00a0${voice.measure(1000 * value, 'mm')}`] : [];
  });
  const kind = {
    i: { en: 'I section', fr: 'Profilé en I' },
    box: { en: 'Rectangular section', fr: 'Section rectangulaire' },
    round: { en: 'Round section', fr: 'Section ronde' },
    plate: { en: 'Plate', fr: 'Tôle' },
  }[section.kind];
  return voice.say({ en: `${kind.en}: ${sizes.join(', ')}.`, fr: `${kind.fr} : ${sizes.join(' ; ')}.` });
}

function placeWords(
  voice: Voice,
  stated: Pick<RoomMember, 'from' | 'to' | 'level' | 'sides'>,
  { position }: MemberResult,
): string {
  if (!position) return '';
  const [at, from, to] = [position, stated.from, stated.to].map((point) => point && voice.point(point, 2));
  const level = stated.level === undefined ? undefined : voice.measure(stated.level, 'm');
  return voice.say({
    en: `The member ${from ? `runs from ${from} to ${to}, and ` : ''}is judged at ${at}, ${level ? `${level} above the floor` : 'under the ceiling'}.`,
    fr: `L’élément ${from ? `va de ${from} à ${to}, et ` : ''}est vérifié en ${at}, ${level ? `à ${level} du plancher` : 'sous le plafond'}.`,
  });
}

function isoWords(voice: Voice, { equivalentIsoTime, isoFailureTime, criticalTemperature }: MemberResult): string {
  const after = (time: number | null, round?: (value: number) => number): string =>
    time === null ? voice.say({ en: 'more than 6 h', fr: 'plus de 6 h' }) : minutes(voice, time, round);
  const [peak, failure] = [after(equivalentIsoTime), after(isoFailureTime, Math.floor)];
  const hasLimit = criticalTemperature !== null;
  return voice.say({
    en: `Under the ISO curve it would reach the same peak in ${peak}${hasLimit ? `, and its critical temperature in ${failure}` : ''}.`,
    fr: `Sous la courbe ISO, l’acier atteindrait le même maximum en ${peak}${hasLimit ? `, et sa température critique en ${failure}` : ''}.`,
  });
}

function heatingFigure(context: MemberContext, member: MemberResult, time: readonly number[], hasIso: boolean): Block {
  const { voice } = context;
  const { criticalTemperature: critical, failureTime, profile } = member;
  const isGas = !member.trace.some(({ name }) => name === 'equivalentGas');
  const limit = (count: readonly number[]): Omit<Line, 'x'>[] =>
    critical === null
      ? []
      : [
          {
            label: voice.say({ en: 'critical', fr: 'critique' }),
            y: count.map(() => critical),
            style: { stroke: INK, 'stroke-width': 0.25, 'stroke-dasharray': '3 0.8 0.5 0.8' },
          },
        ];
  const steel = { label: voice.say(indoorWord('steel')), style: { stroke: STEEL, 'stroke-width': 0.55 } };
  const gas = voice.say(isGas ? { en: 'gas', fr: 'gaz' } : { en: 'equivalent gas', fr: 'gaz équivalent' });
  const lines = [
    { label: gas, y: member.gasTemperature, style: GAS_STYLE },
    { ...steel, y: member.temperature },
    ...limit(time),
    ...(hasIso ? [isoLine(time)] : []),
  ];
  const marks = failureTime === null || critical === null ? [] : [[failureTime, critical] as const];
  const width = profile ? PAGE_WIDTH / 2 - 2 : PAGE_WIDTH;
  const drawings = [timeChart(context, time, { yLabel: voice.say(TEMPERATURE), lines, marks, height: 42 }, width)];
  if (profile) {
    const along = [{ ...steel, y: profile.peakTemperature }, ...limit(profile.distance)].map((line) => ({
      ...line,
      x: profile.distance,
    }));
    const xLabel = voice.say({ en: 'Distance along the beam (m)', fr: 'Distance le long de la poutre (m)' });
    const yLabel = voice.say({ en: 'Highest temperature (°C)', fr: 'Température maximale (°C)' });
    drawings.push(lineChart(context, { xLabel, yLabel, lines: along, height: 42 }, width));
  }
  const name = voice.quote(member.id);
  const jumps = {
    en: 'The equivalent gas heats the steel just as the flux does. It jumps when a flame reaches the ceiling or leaves it, where the method changes.',
    fr: 'Le gaz équivalent chauffe l’acier comme le fait le flux. Il saute quand une flamme atteint le plafond ou le quitte, la méthode changeant alors.',
  };
  const notes = member.position ? [voice.say(jumps)] : [];
  return {
    kind: 'figure',
    caption: voice.say({ en: `Heating of ${name}`, fr: `Échauffement de ${name}` }),
    drawings,
    notes,
  };
}

function actionTable(voice: Voice, { actions, id }: MemberResult): Block[] {
  const origins = {
    stated: { en: 'stated', fr: 'imposé' },
    catalogue: { en: 'DIFISEK, tab. 7.1', fr: 'DIFISEK, tab. 7.1' },
    assumption: { en: 'Assumption (tab. 7.1, mended)', fr: 'Hypothèse (tab. 7.1, corrigé)' },
  };
  const columns = [
    wordColumn(voice, { en: 'Category', fr: 'Catégorie' }),
    ...['Qk', 'ψ0', 'ψ1', 'ψ2'].map((header) => ({ header, isNumeric: true })),
    wordColumn(voice, { en: 'In fire', fr: 'En incendie' }),
    wordColumn(voice, { en: 'Origin', fr: 'Origine' }),
  ];
  const rows = actions.map(({ category, value, psi0, psi1, psi2, isLeading, origin }) => [
    capitalised(voice.say(indoorWord(category))),
    ...[value, psi0, psi1, psi2].map((each) => voice.number(each, 6)),
    voice.say(isLeading ? { en: 'leading', fr: 'dominante' } : { en: 'accompanying', fr: 'd’accompagnement' }),
    voice.say(origins[origin]),
  ]);
  const name = voice.quote(id);
  return tableOf(voice, { en: `Variable actions on ${name}`, fr: `Actions variables sur ${name}` }, columns, rows);
}
