import { group } from 'd3-array';
import { capitalised, type Text } from '../../../core/text/language.ts';
import type { Block } from '../../../document/blocks.ts';
import { numberColumn, tableOf, textColumn } from '../../../document/columns.ts';
import type { Formatter } from '../../../document/formatter.ts';
import { indoorWord, layerTable, SURFACE } from '../../members/report/index.ts';
import type { CompartmentResult } from '../result.ts';
import { isZoneModel, type Compartment } from '../schema/compartments.ts';
import { PARTS } from '../schema/rooms.ts';
import { sideName } from './links.ts';

export const ROOM: Text = { en: 'Room', fr: 'Local' };
const WIDTH: Text = { en: 'Width', fr: 'Largeur' };
const HEIGHT: Text = { en: 'Height', fr: 'Hauteur' };

/** Lists only what the model reads: levels matter only to zone models, and a localised fire has no linings. */
export function enclosureTables(formatter: Formatter, { model, rooms = [], openings = [] }: Compartment): Block[] {
  const ifLevels = <Value>(value: Value): Value[] => (isZoneModel(model) ? [value] : []);
  const roomColumns = [
    { en: 'Length', fr: 'Longueur' },
    WIDTH,
    HEIGHT,
    ...ifLevels({ en: 'Floor level', fr: 'Cote du plancher' }),
  ];
  const openingColumns = [...ifLevels({ en: 'Sill', fr: 'Allège' }), HEIGHT, WIDTH];
  const linings = (model === 'localised' ? [] : rooms).flatMap((room) =>
    [...PARTS.map((part) => ({ part, layers: room[part] ?? [] })), ...(room.otherLinings ?? [])].map(
      ({ part, layers }, index) => ({
        room: room.id,
        part:
          capitalised(formatter.say(indoorWord(part))) + (index < PARTS.length ? '' : ` (${index - PARTS.length + 2})`),
        layers,
      }),
    ),
  );
  // Rooms that are built alike share their rows.
  const alike = [...group(linings, ({ part, layers }) => JSON.stringify([part, layers])).values()].map((same) => ({
    label: same[0].part + (same.length < rooms.length ? ` (${same.map(({ room }) => room).join(', ')})` : ''),
    layers: same[0].layers,
  }));
  return [
    ...tableOf(
      formatter,
      { en: 'Inner dimensions', fr: 'Dimensions intérieures' },
      [textColumn(formatter, ROOM), ...roomColumns.map((header) => numberColumn(formatter, header, 'm'))],
      rooms.map(({ id, length, width, height, elevation = 0 }) => [
        id,
        ...[length, width, height, ...ifLevels(elevation)].map((each) => formatter.number(each)),
      ]),
    ),
    ...tableOf(
      formatter,
      { en: 'Openings', fr: 'Ouvertures' },
      [
        textColumn(formatter, { en: 'Opening', fr: 'Ouverture' }),
        textColumn(formatter, { en: 'Between', fr: 'Entre' }),
        { header: formatter.say({ en: 'Count', fr: 'Nombre' }), isNumeric: true },
        ...openingColumns.map((header) => numberColumn(formatter, header, 'm')),
      ],
      openings.map(({ id, between, count = 1, sill = 0, height, width }, index) => [
        id ?? String(index + 1),
        formatter.list(between.map((name) => sideName(formatter, name))),
        ...[count, ...ifLevels(sill), height, width].map((each) => formatter.number(each, 4)),
      ]),
    ),
    ...layerTable(formatter, { en: 'Linings, from the room outwards', fr: 'Parois, du local vers l’extérieur' }, alike),
  ];
}

export function inertiaTable(formatter: Formatter, { linings }: CompartmentResult): Block[] {
  const symbol = (name: string, unit: string): ReturnType<typeof numberColumn> =>
    numberColumn(formatter, { en: name, fr: name }, unit);
  const inertia = 'J/m²/s^½/K';
  const columns = [
    textColumn(formatter, SURFACE),
    symbol('Aj', 'm²'),
    symbol('b1', formatter.unit(inertia)),
    symbol('b2', formatter.unit(inertia)),
    symbol('s1', 'mm'),
    symbol('slim', 'mm'),
    symbol('bj', formatter.unit(inertia)),
  ];
  const rows = linings.map(({ part, area, first, second, thickness, reach, inertia: combined }, index) => [
    capitalised(formatter.say(indoorWord(part))) + (index < PARTS.length ? '' : ` (${index - PARTS.length + 2})`),
    ...[area, first, second, 1000 * thickness, 1000 * reach, combined].map((each) =>
      each === null ? '–' : formatter.figures(each, 4),
    ),
  ]);
  const rule = {
    en: 'b = √(λ ρ c) at 20 °C; slim = √(tmax λ1 / (ρ1 c1)). bj is b1, unless b1 > b2 and s1 < slim: then it is (s1 / slim) b1 + (1 − s1 / slim) b2.',
    fr: 'b = √(λ ρ c) à 20 °C ; slim = √(tmax λ1 / (ρ1 c1)). bj vaut b1, sauf si b1 > b2 et s1 < slim : il vaut alors (s1 / slim) b1 + (1 − s1 / slim) b2.',
  };
  return tableOf(
    formatter,
    { en: 'Thermal inertia of each surface', fr: 'Effusivité de chaque paroi' },
    columns,
    rows,
    [rule],
  );
}
