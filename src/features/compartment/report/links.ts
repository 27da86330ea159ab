import type { Curve, Varying } from '../../../core/math/curve.ts';
import type { Block, Column } from '../../../document/blocks.ts';
import { numberColumn, tableOf, textColumn } from '../../../document/columns.ts';
import type { Formatter } from '../../../document/formatter.ts';
import { indoorWord } from '../../members/report/index.ts';
import { ZONE_DEFAULTS } from '../model/defaults.ts';
import type { ZoneResults } from '../result.ts';
import type { Compartment } from '../schema/compartments.ts';
import { OUTSIDE } from '../schema/rooms.ts';
import { formatSeconds, LINK_NAMES } from './findings.ts';

type Flow = ZoneResults['flows'][number];

export function sideName(formatter: Formatter, name: string): string {
  return name === OUTSIDE ? formatter.say(indoorWord(OUTSIDE)) : name;
}

/** "door: room → outside". */
export function linkName(formatter: Formatter, { id, kind, from, to }: Flow, isBackward: boolean): string {
  const name = /^\d+$/.test(id)
    ? `${formatter.say(LINK_NAMES[kind])} ${id}`
    : kind === 'leak'
      ? formatter.say(LINK_NAMES.leak)
      : id;
  const way = (isBackward ? [to, from] : [from, to]).map((side) => sideName(formatter, side)).join(' → ');
  return formatter.say({ en: `${name}: ${way}`, fr: `${name} : ${way}` });
}

/** Lists the vents, fans, leaks and controlled openings, which the table of openings does not describe. */
export function linkTables(
  formatter: Formatter,
  { openings = [], vents = [], fans = [], rooms = [] }: Compartment,
  { flows }: ZoneResults,
): Block[] {
  const flowsOfKind = (kind: Flow['kind']): Flow[] => flows.filter((flow) => flow.kind === kind);
  const percent = (share: number): string => formatter.measure(100 * share, '%', 1);
  const control = (byTime: Varying | undefined, byHeat: Curve = [], { opened }: Flow): string => {
    const timed =
      typeof byTime === 'object'
        ? byTime.map(([time, share]) => `${percent(share)} (${formatter.measure(time, 's')})`)
        : [percent(byTime ?? (byHeat.length > 0 ? 0 : 1))];
    const heated = byHeat.map(([temperature, share]) => {
      const time = opened.find((each) => each.share === share)?.time;
      const when =
        time === undefined
          ? formatter.say({ en: 'never', fr: 'jamais atteint' })
          : `${formatSeconds(formatter, time)}\u00a0s`;
      return formatter.say({
        en: `${percent(share)} from ${formatter.measure(temperature, '°C')} (${when})`,
        fr: `${percent(share)} dès ${formatter.measure(temperature, '°C')} (${when})`,
      });
    });
    return [...(timed.length > 12 ? [`${timed.length} points`] : timed), ...heated].join(' ; ');
  };
  const rows = [
    ...flowsOfKind('opening').flatMap((flow, index) => {
      const { open, openWhenHot, discharge } = openings[index];
      const isPlain = open === undefined && !openWhenHot && discharge === undefined;
      return isPlain
        ? []
        : [
            [
              linkName(formatter, flow, false),
              `Cd = ${formatter.number(discharge ?? ZONE_DEFAULTS.discharge)}`,
              control(open, openWhenHot, flow),
            ],
          ];
    }),
    ...flowsOfKind('vent').map((flow, index) => {
      const { count = 1, area, discharge = ZONE_DEFAULTS.ventDischarge, open, openWhenHot } = vents[index];
      return [
        linkName(formatter, flow, false),
        `${count} × ${formatter.measure(area, 'm²')} ; Cd = ${formatter.number(discharge)}`,
        control(open, openWhenHot, flow),
      ];
    }),
    ...flowsOfKind('fan').map((flow, index) => {
      const {
        count = 1,
        flow: volume,
        height,
        stallPressure = ZONE_DEFAULTS.stallPressure,
        running,
        runningWhenHot,
      } = fans[index];
      const place =
        height === undefined ? formatter.say(indoorWord('ceiling')) : `z = ${formatter.measure(height, 'm')}`;
      return [
        linkName(formatter, flow, false),
        `${count} × ${formatter.measure(volume, 'm³/s')} ; ${place} ; Δp ≤ ${formatter.measure(stallPressure, 'Pa')}`,
        control(running, runningWhenHot, flow),
      ];
    }),
    ...flowsOfKind('leak').map((flow) => [
      linkName(formatter, flow, false),
      formatter.measure(rooms.find(({ id }) => id === flow.from)?.leakArea ?? 0, 'm²', 6),
      percent(1),
    ]),
  ];
  const columns: Column[] = [
    { en: 'Passage', fr: 'Passage' },
    { en: 'Size', fr: 'Dimensions' },
    { en: 'Open, or running', fr: 'Ouverture, ou marche' },
  ].map((header) => textColumn(formatter, header));
  const sloped = rooms.flatMap(({ id, crossSection = [] }) =>
    crossSection.map(([height, area], index) => [
      index === 0 ? id : '',
      formatter.number(height),
      formatter.number(area),
    ]),
  );
  return [
    ...tableOf(
      formatter,
      {
        en: 'Vents, fans, leaks, and openings that change',
        fr: 'Exutoires, ventilateurs, fuites et ouvertures variables',
      },
      columns,
      rows.map((row) => row.map((cell) => (formatter.language === 'fr' ? cell : cell.replaceAll(' ; ', '; ')))),
    ),
    ...tableOf(
      formatter,
      { en: 'Sloped roofs', fr: 'Toitures en pente' },
      [
        textColumn(formatter, { en: 'Room', fr: 'Local' }),
        numberColumn(formatter, { en: 'Height', fr: 'Hauteur' }, 'm'),
        numberColumn(formatter, { en: 'Area', fr: 'Surface' }, 'm²'),
      ],
      sloped,
    ),
  ];
}
