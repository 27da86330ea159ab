import { bisectLeft } from 'd3-array';
import { indexOfPeak } from '../../../core/math/curve.ts';
import { greatestBy } from '../../../core/math/lists.ts';
import { capitalised, type Text } from '../../../core/text/language.ts';
import type { Block, Content } from '../../../document/blocks.ts';
import { numberColumn, tableOf, textColumn } from '../../../document/columns.ts';
import type { Formatter } from '../../../document/formatter.ts';
import { HAZARDS } from '../../../physics/zone-model/tenability.ts';
import type { CompartmentResult, RoomResult, ZoneResults } from '../result.ts';
import type { Compartment } from '../schema/compartments.ts';
import type { CompartmentContext } from './context.ts';
import { ROOM } from './enclosure.ts';
import { formatSeconds, HAZARD_NAMES, lowestInterfaceOf, peakUpperTemperatureOf } from './findings.ts';
import { smokeSection } from './smoke-section.ts';
import { zoneFigures } from './zone-curves.ts';

const MAX_DRAWN = 8;

/** What a zone model gives for its rooms. */
export function zoneBlocks(
  context: CompartmentContext,
  stated: Compartment,
  result: CompartmentResult,
  zones: ZoneResults,
): Block[] {
  const { formatter } = context;
  const hottestFirst = result.rooms.toSorted((a, b) => peakUpperTemperatureOf(b) - peakUpperTemperatureOf(a));
  return [
    ...roomTable(formatter, result),
    sectionFigure(context, stated, result, hottestFirst),
    ...tenabilityTable(formatter, result),
    ...zoneFigures(context, result, zones, hottestFirst),
    { kind: 'paragraph', content: formatter.say(balanceWords(formatter, zones)) },
  ];
}

function roomTable(formatter: Formatter, { rooms, model }: CompartmentResult): Block[] {
  const isCombined = model === 'combined';
  const columns = [
    textColumn(formatter, ROOM),
    numberColumn(formatter, { en: 'Hottest upper layer', fr: 'Couche haute, maximum' }, '°C'),
    numberColumn(formatter, { en: 'Lowest interface', fr: 'Interface, minimum' }, 'm'),
    numberColumn(formatter, { en: 'Flashover', fr: 'Embrasement' }, 's'),
    ...(isCombined ? [numberColumn(formatter, { en: 'One zone from', fr: 'Une zone dès' }, 's')] : []),
    numberColumn(formatter, { en: 'Untenable from', fr: 'Intenable dès' }, 's'),
  ];
  const rows = rooms.map((room): Content[] => [
    room.id,
    formatter.number(peakUpperTemperatureOf(room), 0),
    formatter.number(lowestInterfaceOf(room)),
    formatSeconds(formatter, room.flashoverTime),
    ...(isCombined
      ? [formatSeconds(formatter, room.switched?.time) + (room.switched ? ` (${room.switched.criterion})` : '')]
      : []),
    [{ text: formatSeconds(formatter, room.untenableTime), style: room.untenableBy ? 'bad' : undefined }],
  ]);
  return tableOf(formatter, { en: 'The rooms', fr: 'Les locaux' }, columns, rows);
}

const SMOKE: Text = { en: 'Smoke', fr: 'Fumée' };

function tenabilityTable(formatter: Formatter, { rooms, trace }: CompartmentResult): Block[] {
  const limit = (name: string): string => {
    const { value = 0, unit = '' } = trace.find((entry) => entry.name === `tenable.${name}`) ?? {};
    return formatter.measure(Number(value), unit);
  };
  const isLayered = trace.some(({ name }) => name === 'tenable.height');
  const columns = [
    textColumn(formatter, ROOM),
    {
      ...(isLayered ? numberColumn(formatter, SMOKE, `< ${limit('height')}`) : textColumn(formatter, SMOKE)),
      isNumeric: true,
    },
    ...HAZARDS.map((hazard) => {
      const { en, fr } = HAZARD_NAMES[hazard];
      return numberColumn(
        formatter,
        { en: capitalised(en), fr: capitalised(fr) },
        `${hazard === 'visibility' || hazard === 'oxygen' ? '<' : '>'} ${limit(hazard)}`,
      );
    }),
  ];
  const rows = rooms
    .filter(({ tenability }) => Object.values(tenability ?? {}).some((time) => time !== null))
    .map(({ id, tenability, untenableBy }): Content[] => [
      id,
      formatSeconds(formatter, tenability?.smokeAtHead),
      ...HAZARDS.map((hazard): Content => [
        { text: formatSeconds(formatter, tenability?.[hazard]), style: hazard === untenableBy ? 'strong' : undefined },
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
    formatter,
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
  hottestFirst: readonly RoomResult[],
): Block {
  const { formatter } = context;
  const { time } = result;
  const [main] = hottestFirst;
  const drawn = new Set(hottestFirst.slice(0, MAX_DRAWN).map(({ id }) => id));
  const rooms = (stated.rooms ?? []).filter(({ id }) => drawn.has(id));
  const peak = indexOfPeak(main.upperTemperature);
  const indexAt = (when: number): number => Math.min(time.length - 1, bisectLeft(time, when));
  const first =
    greatestBy(hottestFirst.slice(0, MAX_DRAWN), ({ untenableTime }) => -(untenableTime ?? Infinity)) ?? main;
  const firstName = formatter.quote(first.id);
  const transitionTime = main.switched?.time ?? main.flashoverTime;
  const moments: [number, Text][] = [
    [
      indexAt(first.untenableTime ?? time[peak] / 4),
      first.untenableBy
        ? { en: `, ${firstName} just untenable`, fr: `, ${firstName} devient intenable` }
        : { en: '', fr: '' },
    ],
    typeof transitionTime === 'number'
      ? [
          indexAt(transitionTime),
          main.switched
            ? { en: ', at the switch to one zone', fr: ', au passage à une zone' }
            : { en: ', at flashover', fr: ', à l’embrasement' },
        ]
      : [indexAt(time[peak] / 2), { en: '', fr: '' }],
    [peak, { en: ', at its hottest', fr: ', au plus chaud' }],
  ];
  const distinct = [...new Map(moments)].sort(([a], [b]) => a - b);
  const drawings = distinct.map(([index, words], position) =>
    smokeSection(context, stated, result, rooms, {
      index,
      title: `${formatSeconds(formatter, time[index])}\u00a0s${formatter.say(words)}`,
      hasKey: position === distinct.length - 1,
    }),
  );
  const omittedNote =
    drawn.size < hottestFirst.length
      ? { en: ' Only the hottest rooms are drawn.', fr: ' Seuls les locaux les plus chauds sont dessinés.' }
      : { en: '', fr: '' };
  const note = {
    en: `Heights are to scale; lengths, and the places of rooms, openings and fires, are not.${omittedNote.en}`,
    fr: `Les hauteurs sont à l’échelle ; ni les longueurs ni la place des locaux, des ouvertures et des foyers ne le sont.${omittedNote.fr}`,
  };
  return {
    kind: 'figure',
    caption: formatter.say({ en: 'The layers in section', fr: 'Les couches en coupe' }),
    drawings,
    notes: [formatter.say(note)],
  };
}

function balanceWords(
  formatter: Formatter,
  { balance: { mass, energy, released, toLinings, toOutside } }: ZoneResults,
): Text {
  const total = formatter.measure(released, 'MJ', released < 100 ? 1 : 0);
  const stored = formatter.measure(toLinings, 'MJ', released < 100 ? 1 : 0);
  const lost = formatter.measure(toOutside, 'MJ', released < 100 ? 1 : 0);
  const ofMass = formatter.measure(Math.max(0.001, Math.ceil(1e5 * Math.abs(mass)) / 1000), '%');
  const ofEnergy = formatter.measure(Math.max(0.001, Math.ceil(1e5 * Math.abs(energy)) / 1000), '%');
  return {
    en: `Balance: of the ${total} released inside, ${stored} went into the linings and ${lost} through the openings; the rest is in the gas. Mass closes to within ${ofMass}, and energy to within ${ofEnergy}.`,
    fr: `Bilan : des ${total} dégagés à l’intérieur, ${stored} sont passés dans les parois et ${lost} par les ouvertures ; le reste est dans les gaz. La masse est conservée à ${ofMass} près, et l’énergie à ${ofEnergy} près.`,
  };
}
