import type { Language, Text } from '../../../core/text/language.ts';
import { HEAT_RELEASE, type Curves, type Series } from '../../../document/curves.ts';
import type { RoomState } from '../../../physics/zone-model/readings.ts';
import { indoorWord, steelOf } from '../../members/report/index.ts';
import type { CompartmentResult } from '../result.ts';
import { OUTSIDE } from '../schema/rooms.ts';
import { LINK_NAMES } from './findings.ts';

const GAS: Text = { en: 'Gas', fr: 'Gaz' };

const READINGS: readonly (readonly [keyof RoomState, Text, string])[] = [
  ['upperTemperature', { en: 'Upper layer', fr: 'Couche haute' }, '°C'],
  ['lowerTemperature', { en: 'Lower layer', fr: 'Couche basse' }, '°C'],
  ['interfaceHeight', { en: 'Interface', fr: 'Interface' }, 'm'],
  ['upperOxygen', { en: 'Upper oxygen', fr: 'Oxygène haut' }, '%'],
  ['lowerOxygen', { en: 'Lower oxygen', fr: 'Oxygène bas' }, '%'],
  ['upperCo', { en: 'Upper CO', fr: 'CO haut' }, 'ppm'],
  ['lowerCo', { en: 'Lower CO', fr: 'CO bas' }, 'ppm'],
  ['upperVisibility', { en: 'Upper visibility', fr: 'Visibilité haute' }, 'm'],
  ['lowerVisibility', { en: 'Lower visibility', fr: 'Visibilité basse' }, 'm'],
  ['pressure', { en: 'Pressure', fr: 'Pression' }, 'Pa'],
  ['ceilingTemperature', { en: 'Ceiling', fr: 'Plafond' }, '°C'],
  ['upperWallTemperature', { en: 'Top of the walls', fr: 'Haut des murs' }, '°C'],
  ['lowerWallTemperature', { en: 'Foot of the walls', fr: 'Bas des murs' }, '°C'],
  ['floorTemperature', { en: 'Floor', fr: 'Plancher' }, '°C'],
];

function zoneSeriesOf({ rooms, zones }: CompartmentResult, language: Language): Series[] {
  if (!zones) return [];
  const name = { en: 'Flow', fr: 'Débit' };
  const way = (...sides: string[]): string =>
    sides.map((side) => (side === OUTSIDE ? indoorWord(side)[language] : side)).join(' > ');
  return [
    {
      name: { en: 'Heat release with air to spare', fr: 'Débit calorifique en air suffisant' },
      unit: 'kW',
      values: zones.heatDemand,
    },
    { name: { en: 'Heat release outside', fr: 'Débit calorifique extérieur' }, unit: 'kW', values: zones.heatOutside },
    ...rooms.flatMap((room) =>
      READINGS.map(([key, name, unit]) => ({ name, owner: room.id, unit, values: room[key] ?? [] })),
    ),
    ...zones.flows.flatMap(({ id, kind, from, to, forward, backward }) => [
      { name, owner: `${LINK_NAMES[kind][language]} ${id} ${way(from, to)}`, unit: 'kg/s', values: forward },
      { name, owner: `${LINK_NAMES[kind][language]} ${id} ${way(to, from)}`, unit: 'kg/s', values: backward },
    ]),
  ];
}

function seriesOf({ gasTemperature, heatRelease, fires, members }: CompartmentResult): Series[] {
  return [
    ...(heatRelease ? [{ name: HEAT_RELEASE, unit: 'kW', values: heatRelease }] : []),
    ...(fires.length > 1
      ? fires.map(({ id, heatRelease: values }) => ({ name: HEAT_RELEASE, owner: id, unit: 'kW', values }))
      : []),
    { name: GAS, unit: '°C', values: gasTemperature },
    ...members.flatMap((member) => [
      ...(member.position ? [{ name: GAS, owner: member.id, unit: '°C', values: member.gasTemperature }] : []),
      steelOf(member),
    ]),
  ];
}

export function compartmentCurves(compartment: CompartmentResult, language: Language): Curves {
  const series = [...seriesOf(compartment), ...zoneSeriesOf(compartment, language)];
  return { name: compartment.id, time: compartment.time, series };
}
