import { bisectLeft } from 'd3-array';
import { rankOfPeak } from '../../../core/math/curve.ts';
import { greatestBy } from '../../../core/math/lists.ts';
import { capitalised, type Text } from '../../../core/text/language.ts';
import type { Block, Content } from '../../../document/blocks.ts';
import { numberColumn, tableOf, wordColumn } from '../../../document/columns.ts';
import type { Voice } from '../../../document/formatter.ts';
import { HAZARDS } from '../../../physics/zone-model/tenability.ts';
import type { CompartmentResult, RoomResult, ZoneResults } from '../result.ts';
import type { Compartment } from '../schema/compartments.ts';
import type { CompartmentContext } from './context.ts';
import { ROOM } from './enclosure.ts';
import { HAZARD_NAMES, hottestOf, lowestOf, seconds } from './findings.ts';
import { smokeSection } from './smoke-section.ts';
import { zoneFigures } from './zone-curves.ts';

const MOST_DRAWN = 8;

/** What a zone model gives for its rooms. */
export function zoneBlocks(
  context: CompartmentContext,
  stated: Compartment,
  result: CompartmentResult,
  zones: ZoneResults,
): Block[] {
  const { voice } = context;
  const byHeat = result.rooms.toSorted((a, b) => hottestOf(b) - hottestOf(a));
  return [
    ...roomTable(voice, result),
    sectionFigure(context, stated, result, byHeat),
    ...tenabilityTable(voice, result),
    ...zoneFigures(context, result, zones, byHeat),
    { kind: 'paragraph', content: voice.say(balanceWords(voice, zones)) },
  ];
}

function roomTable(voice: Voice, { rooms, model }: CompartmentResult): Block[] {
  const isCombined = model === 'combined';
  const columns = [
    wordColumn(voice, ROOM),
    numberColumn(voice, { en: 'Hottest upper layer', fr: 'Couche haute, maximum' }, '°C'),
    numberColumn(voice, { en: 'Lowest interface', fr: 'Interface, minimum' }, 'm'),
    numberColumn(voice, { en: 'Flashover', fr: 'Embrasement' }, 's'),
    ...(isCombined ? [numberColumn(voice, { en: 'One zone from', fr: 'Une zone dès' }, 's')] : []),
    numberColumn(voice, { en: 'Untenable from', fr: 'Intenable dès' }, 's'),
  ];
  const rows = rooms.map((room): Content[] => [
    room.id,
    voice.number(hottestOf(room), 0),
    voice.number(lowestOf(room)),
    seconds(voice, room.flashoverTime),
    ...(isCombined
      ? [seconds(voice, room.switched?.time) + (room.switched ? ` (${room.switched.criterion})` : '')]
      : []),
    [{ text: seconds(voice, room.untenableTime), style: room.untenableBy ? 'bad' : undefined }],
  ]);
  return tableOf(voice, { en: 'The rooms', fr: 'Les locaux' }, columns, rows);
}

const SMOKE: Text = { en: 'Smoke', fr: 'Fumée' };

function tenabilityTable(voice: Voice, { rooms, trace }: CompartmentResult): Block[] {
  const limit = (name: string): string => {
    const { value = 0, unit = '' } = trace.find((entry) => entry.name === `tenable.${name}`) ?? {};
    return voice.measure(Number(value), unit);
  };
  const isLayered = trace.some(({ name }) => name === 'tenable.height');
  const columns = [
    wordColumn(voice, ROOM),
    { ...(isLayered ? numberColumn(voice, SMOKE, `< ${limit('height')}`) : wordColumn(voice, SMOKE)), isNumeric: true },
    ...HAZARDS.map((hazard) => {
      const { en, fr } = HAZARD_NAMES[hazard];
      return numberColumn(
        voice,
        { en: capitalised(en), fr: capitalised(fr) },
        `${hazard === 'visibility' || hazard === 'oxygen' ? '<' : '>'} ${limit(hazard)}`,
      );
    }),
  ];
  const rows = rooms
    .filter(({ tenability }) => Object.values(tenability ?? {}).some((time) => time !== null))
    .map(({ id, tenability, untenableBy }): Content[] => [
      id,
      seconds(voice, tenability?.smokeAtHead),
      ...HAZARDS.map((hazard): Content => [
        { text: seconds(voice, tenability?.[hazard]), style: hazard === untenableBy ? 'strong' : undefined },
      ]),
    ]);
  const place = {
    en: `All but the heat overhead are taken ${limit('height')} above the floor, or the top landing of a stair. Smoke at that height is not in itself untenable.`,
    fr: `Sauf pour la couche chaude, les seuils sont pris à ${limit('height')} du plancher, ou du dernier palier d’un escalier. La fumée à cette hauteur n’est pas en soi intenable.`,
  };
  const yields = {
    en: 'Visibility and CO follow the yields of the fire, which vary tenfold between fuels.',
    fr: 'Visibilité et CO suivent les rendements du feu, qui varient du simple au décuple selon le combustible.',
  };
  const note = isLayered ? { en: `${place.en} ${yields.en}`, fr: `${place.fr} ${yields.fr}` } : yields;
  return tableOf(
    voice,
    { en: 'When each limit is passed, in s', fr: 'Instant de dépassement de chaque seuil, en s' },
    columns,
    rows,
    [note],
  );
}

function sectionFigure(
  context: CompartmentContext,
  stated: Compartment,
  result: CompartmentResult,
  byHeat: readonly RoomResult[],
): Block {
  const { voice } = context;
  const { time } = result;
  const [main] = byHeat;
  const drawn = new Set(byHeat.slice(0, MOST_DRAWN).map(({ id }) => id));
  const rooms = (stated.rooms ?? []).filter(({ id }) => drawn.has(id));
  const peak = rankOfPeak(main.upperTemperature);
  const rankAt = (when: number): number => Math.min(time.length - 1, bisectLeft(time, when));
  const first = greatestBy(byHeat.slice(0, MOST_DRAWN), ({ untenableTime }) => -(untenableTime ?? Infinity)) ?? main;
  const lost = voice.quote(first.id);
  const turn = main.switched?.time ?? main.flashoverTime;
  const moments: [number, Text][] = [
    [
      rankAt(first.untenableTime ?? time[peak] / 4),
      first.untenableBy ? { en: `, ${lost} just untenable`, fr: `, ${lost} devient intenable` } : { en: '', fr: '' },
    ],
    typeof turn === 'number'
      ? [
          rankAt(turn),
          main.switched
            ? { en: ', at the switch to one zone', fr: ', au passage à une zone' }
            : { en: ', at flashover', fr: ', à l’embrasement' },
        ]
      : [rankAt(time[peak] / 2), { en: '', fr: '' }],
    [peak, { en: ', at its hottest', fr: ', au plus chaud' }],
  ];
  const distinct = [...new Map(moments)].sort(([a], [b]) => a - b);
  const drawings = distinct.map(([rank, words], order) =>
    smokeSection(context, stated, result, rooms, {
      rank,
      title: `${seconds(voice, time[rank])}\u00a0s${voice.say(words)}`,
      hasKey: order === distinct.length - 1,
    }),
  );
  const rest =
    drawn.size < byHeat.length
      ? { en: ' Only the hottest rooms are drawn.', fr: ' Seuls les locaux les plus chauds sont dessinés.' }
      : { en: '', fr: '' };
  const note = {
    en: `Heights are to scale; lengths, and the places of rooms, openings and fires, are not.${rest.en}`,
    fr: `Les hauteurs sont à l’échelle ; ni les longueurs ni la place des locaux, des ouvertures et des foyers ne le sont.${rest.fr}`,
  };
  return {
    kind: 'figure',
    caption: voice.say({ en: 'The layers in section', fr: 'Les couches en coupe' }),
    drawings,
    notes: [voice.say(note)],
  };
}

function balanceWords(voice: Voice, { balance: { mass, energy, released, toLinings, toOutside } }: ZoneResults): Text {
  const [total, stored, lost] = [released, toLinings, toOutside].map((each) =>
    voice.measure(each, 'MJ', released < 100 ? 1 : 0),
  );
  const [ofMass, ofEnergy] = [mass, energy].map((gap) =>
    voice.measure(Math.max(0.001, Math.ceil(1e5 * Math.abs(gap)) / 1000), '%'),
  );
  return {
    en: `Balance: of the ${total} released inside, ${stored} went into the linings and ${lost} through the openings; the rest is in the gas. Mass closes to within ${ofMass}, and energy to within ${ofEnergy}.`,
    fr: `Bilan : des ${total} dégagés à l’intérieur, ${stored} sont passés dans les parois et ${lost} par les ouvertures ; le reste est dans les gaz. La masse est conservée à ${ofMass} près, et l’énergie à ${ofEnergy} près.`,
  };
}
