import type { Curve, Varying } from '../../../core/math/curve.ts';
import type { Block, Column } from '../../../document/blocks.ts';
import { numberColumn, tableOf, wordColumn } from '../../../document/columns.ts';
import type { Voice } from '../../../document/formatter.ts';
import { indoorWord } from '../../members/report/index.ts';
import { ZONE_DEFAULTS } from '../model/defaults.ts';
import type { ZoneResults } from '../result.ts';
import type { Compartment } from '../schema/compartments.ts';
import { OUTSIDE } from '../schema/rooms.ts';
import { LINK_NAMES, seconds } from './findings.ts';

type Flow = ZoneResults['flows'][number];

export function sideName(voice: Voice, name: string): string {
  return name === OUTSIDE ? voice.say(indoorWord(OUTSIDE)) : name;
}

/** "door: room → outside". */
export function linkName(voice: Voice, { id, kind, from, to }: Flow, isBackward: boolean): string {
  const name = /^\d+$/.test(id)
    ? `${voice.say(LINK_NAMES[kind])} ${id}`
    : kind === 'leak'
      ? voice.say(LINK_NAMES.leak)
      : id;
  const way = (isBackward ? [to, from] : [from, to]).map((side) => sideName(voice, side)).join(' → ');
  return voice.say({ en: `${name}: ${way}`, fr: `${name} : ${way}` });
}

/** The vents and fans, and whatever else lets gas through in a way that the table of openings does not show. */
export function linkTables(
  voice: Voice,
  { openings = [], vents = [], fans = [], rooms = [] }: Compartment,
  { flows }: ZoneResults,
): Block[] {
  const of = (kind: Flow['kind']): Flow[] => flows.filter((flow) => flow.kind === kind);
  const percent = (share: number): string => voice.measure(100 * share, '%', 1);
  const control = (byTime: Varying | undefined, byHeat: Curve = [], { opened }: Flow): string => {
    const timed =
      typeof byTime === 'object'
        ? byTime.map(([time, share]) => `${percent(share)} (${voice.measure(time, 's')})`)
        : [percent(byTime ?? (byHeat.length > 0 ? 0 : 1))];
    const heated = byHeat.map(([temperature, share]) => {
      const time = opened.find((each) => each.share === share)?.time;
      const when =
        time === undefined ? voice.say({ en: 'never', fr: 'jamais atteint' }) : `${seconds(voice, time)}\u00a0s`;
      return voice.say({
        en: `${percent(share)} from ${voice.measure(temperature, '°C')} (${when})`,
        fr: `${percent(share)} dès ${voice.measure(temperature, '°C')} (${when})`,
      });
    });
    return [...(timed.length > 12 ? [`${timed.length} points`] : timed), ...heated].join(' ; ');
  };
  const rows = [
    ...of('opening').flatMap((flow, rank) => {
      const { open, openWhenHot, discharge } = openings[rank];
      const isPlain = open === undefined && !openWhenHot && discharge === undefined;
      return isPlain
        ? []
        : [
            [
              linkName(voice, flow, false),
              `Cd = ${voice.number(discharge ?? ZONE_DEFAULTS.discharge)}`,
              control(open, openWhenHot, flow),
            ],
          ];
    }),
    ...of('vent').map((flow, rank) => {
      const { count = 1, area, discharge = ZONE_DEFAULTS.ventDischarge, open, openWhenHot } = vents[rank];
      return [
        linkName(voice, flow, false),
        `${count} × ${voice.measure(area, 'm²')} ; Cd = ${voice.number(discharge)}`,
        control(open, openWhenHot, flow),
      ];
    }),
    ...of('fan').map((flow, rank) => {
      const {
        count = 1,
        flow: volume,
        height,
        stallPressure = ZONE_DEFAULTS.stallPressure,
        running,
        runningWhenHot,
      } = fans[rank];
      const place = height === undefined ? voice.say(indoorWord('ceiling')) : `z = ${voice.measure(height, 'm')}`;
      return [
        linkName(voice, flow, false),
        `${count} × ${voice.measure(volume, 'm³/s')} ; ${place} ; Δp ≤ ${voice.measure(stallPressure, 'Pa')}`,
        control(running, runningWhenHot, flow),
      ];
    }),
    ...of('leak').map((flow) => [
      linkName(voice, flow, false),
      voice.measure(rooms.find(({ id }) => id === flow.from)?.leakArea ?? 0, 'm²', 6),
      percent(1),
    ]),
  ];
  const columns: Column[] = [
    { en: 'Passage', fr: 'Passage' },
    { en: 'Size', fr: 'Dimensions' },
    { en: 'Open, or running', fr: 'Ouverture, ou marche' },
  ].map((header) => wordColumn(voice, header));
  const sloped = rooms.flatMap(({ id, crossSection = [] }) =>
    crossSection.map(([height, area], rank) => [rank === 0 ? id : '', voice.number(height), voice.number(area)]),
  );
  return [
    ...tableOf(
      voice,
      {
        en: 'Vents, fans, leaks, and openings that change',
        fr: 'Exutoires, ventilateurs, fuites et ouvertures variables',
      },
      columns,
      rows.map((row) => row.map((cell) => (voice.language === 'fr' ? cell : cell.replaceAll(' ; ', '; ')))),
    ),
    ...tableOf(
      voice,
      { en: 'Sloped roofs', fr: 'Toitures en pente' },
      [
        wordColumn(voice, { en: 'Room', fr: 'Local' }),
        numberColumn(voice, { en: 'Height', fr: 'Hauteur' }, 'm'),
        numberColumn(voice, { en: 'Area', fr: 'Surface' }, 'm²'),
      ],
      sloped,
    ),
  ];
}
