import { rankOfPeak } from '../../../core/math/curve.ts';
import type { Text } from '../../../core/text/language.ts';
import { PAGE_WIDTH, type Block, type Drawing } from '../../../document/blocks.ts';
import { timeChart, type Line } from '../../../document/drawing/line-chart.ts';
import { CURVE_STYLES } from '../../../document/drawing/palette.ts';
import type { CompartmentResult, RoomResult, ZoneResults } from '../result.ts';
import type { CompartmentContext } from './context.ts';
import { linkName } from './links.ts';

type Lines = readonly Omit<Line, 'x'>[];
const [UPPER, LOWER]: Text[] = [
  { en: 'upper layer', fr: 'couche haute' },
  { en: 'lower layer', fr: 'couche basse' },
];

/** The curves of some rooms, the first being the one that matters most. */
export function zoneFigures(
  context: CompartmentContext,
  { time }: CompartmentResult,
  { flows }: ZoneResults,
  shown: readonly RoomResult[],
): Block[] {
  const { voice } = context;
  const rooms = shown.slice(0, CURVE_STYLES.length);
  const [main] = rooms;
  const chart = (title: Text, yLabel: string, lines: Lines): Drawing =>
    timeChart(context, time, { title: voice.say(title), yLabel, lines, height: 34 }, PAGE_WIDTH / 2 - 2);
  const byRoom = (values: (room: RoomResult) => readonly number[] | undefined): Lines =>
    rooms.map((room) => ({ label: rooms.length > 1 ? room.id : '', y: values(room) ?? [] }));
  /** One room has both its layers drawn; several have the upper one. */
  const layered = (title: Text, unit: string, name: 'Temperature' | 'Oxygen' | 'Co' | 'Visibility'): Drawing =>
    rooms.length > 1
      ? chart(
          { en: `${title.en}, ${UPPER.en}`, fr: `${title.fr}, ${UPPER.fr}` },
          unit,
          byRoom((room) => room[`upper${name}`]),
        )
      : chart(title, unit, [
          { label: voice.say(UPPER), y: main[`upper${name}`] ?? [] },
          { label: voice.say(LOWER), y: main[`lower${name}`] ?? [] },
        ]);
  const surfaces: [Text, readonly number[] | undefined][] = [
    [{ en: 'ceiling', fr: 'plafond' }, main.ceilingTemperature],
    [{ en: 'top of the walls', fr: 'haut des murs' }, main.upperWallTemperature],
    [{ en: 'foot of the walls', fr: 'bas des murs' }, main.lowerWallTemperature],
    [{ en: 'floor', fr: 'plancher' }, main.floorTemperature],
  ];
  const streams = flows
    .flatMap((flow) => [
      { label: linkName(voice, flow, false), y: flow.forward },
      { label: linkName(voice, flow, true), y: flow.backward },
    ])
    .map((line) => ({ ...line, peak: line.y[rankOfPeak(line.y)] }))
    .filter(({ peak }) => peak > 1e-4)
    .sort((a, b) => b.peak - a.peak)
    .slice(0, 4);
  const of = rooms.length > 1 ? `, ${main.id}` : '';
  const figure = (caption: Text, drawings: Drawing[]): Block => ({
    kind: 'figure',
    caption: voice.say(caption),
    drawings,
  });
  return [
    figure({ en: 'The layers and the surfaces', fr: 'Les couches et les parois' }, [
      layered({ en: 'Temperature', fr: 'Température' }, '°C', 'Temperature'),
      chart(
        { en: 'Height of the interface', fr: 'Hauteur de l’interface' },
        'm',
        byRoom((room) => room.interfaceHeight),
      ),
      chart(
        { en: `Surfaces${of}`, fr: `Parois${of}` },
        '°C',
        surfaces.map(([label, y = []]) => ({ label: voice.say(label), y })),
      ),
      chart(
        { en: 'Pressure at the floor', fr: 'Pression au plancher' },
        'Pa',
        byRoom((room) => room.pressure),
      ),
    ]),
    figure({ en: 'The smoke, and where it goes', fr: 'Les fumées et leurs débits' }, [
      layered({ en: 'Oxygen', fr: 'Oxygène' }, '% vol.', 'Oxygen'),
      layered({ en: 'Carbon monoxide', fr: 'Monoxyde de carbone' }, 'ppm', 'Co'),
      layered({ en: 'Visibility (to 30 m)', fr: 'Visibilité (30 m au plus)' }, 'm', 'Visibility'),
      ...(streams.length > 0 ? [chart({ en: 'The largest flows', fr: 'Principaux débits' }, 'kg/s', streams)] : []),
    ]),
  ];
}
