import { indexOfPeak } from '../../../core/math/curve.ts';
import type { Text } from '../../../core/text/language.ts';
import { PAGE_WIDTH, type Block, type Drawing } from '../../../document/blocks.ts';
import { timeChart, type ChartLine } from '../../../document/drawing/line-chart.ts';
import { CURVE_STYLES } from '../../../document/drawing/palette.ts';
import type { CompartmentResult, RoomResult, ZoneResults } from '../result.ts';
import type { CompartmentContext } from './context.ts';
import { linkName } from './links.ts';

type Lines = readonly Omit<ChartLine, 'x'>[];
const UPPER: Text = { en: 'upper layer', fr: 'couche haute' };
const LOWER: Text = { en: 'lower layer', fr: 'couche basse' };

/** The curves of some rooms, the first being the one that matters most. */
export function zoneFigures(
  context: CompartmentContext,
  { time }: CompartmentResult,
  { flows }: ZoneResults,
  shown: readonly RoomResult[],
): Block[] {
  const { formatter } = context;
  const rooms = shown.slice(0, CURVE_STYLES.length);
  const [main] = rooms;
  const chart = (title: Text, yLabel: string, lines: Lines): Drawing =>
    timeChart(context, time, { title: formatter.say(title), yLabel, lines, height: 34 }, PAGE_WIDTH / 2 - 2);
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
          { label: formatter.say(UPPER), y: main[`upper${name}`] ?? [] },
          { label: formatter.say(LOWER), y: main[`lower${name}`] ?? [] },
        ]);
  const surfaces: [Text, readonly number[] | undefined][] = [
    [{ en: 'ceiling', fr: 'plafond' }, main.ceilingTemperature],
    [{ en: 'top of the walls', fr: 'haut des murs' }, main.upperWallTemperature],
    [{ en: 'foot of the walls', fr: 'bas des murs' }, main.lowerWallTemperature],
    [{ en: 'floor', fr: 'plancher' }, main.floorTemperature],
  ];
  const streams = flows
    .flatMap((flow) => [
      { label: linkName(formatter, flow, false), y: flow.forward },
      { label: linkName(formatter, flow, true), y: flow.backward },
    ])
    .map((line) => ({ ...line, peak: line.y[indexOfPeak(line.y)] }))
    .filter(({ peak }) => peak > 1e-4)
    .sort((a, b) => b.peak - a.peak)
    .slice(0, 4);
  const roomSuffix = rooms.length > 1 ? `, ${main.id}` : '';
  const figure = (caption: Text, drawings: Drawing[]): Block => ({
    kind: 'figure',
    caption: formatter.say(caption),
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
        { en: `Surfaces${roomSuffix}`, fr: `Parois${roomSuffix}` },
        '°C',
        surfaces.map(([label, y = []]) => ({ label: formatter.say(label), y })),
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
