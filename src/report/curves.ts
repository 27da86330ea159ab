import type { Reading } from '../physics/zone-model/readings.ts';
import { curveThrough, valueOn } from '../core/math/curve.ts';
import type { CompartmentResult, MemberResult } from '../features/compartment/result.ts';
import type { ScenarioResult, StudyResult } from '../site/result.ts';
import { OUTSIDE } from '../features/compartment/schema/rooms.ts';
import { csvLines } from '../core/text/csv.ts';
import type { Language, Text } from '../core/text/language.ts';
import { fileNamer } from '../core/text/names.ts';
import { indoorWord } from '../features/members/report/names.ts';
import { traceName } from '../document/trace-table.ts';
import { LINK_NAMES } from '../features/compartment/report/findings.ts';

interface Series {
  readonly name: Text;
  /** What it is of, in the study's words. */
  readonly owner?: string;
  readonly unit: string;
  readonly values: readonly number[];
}

export interface CurveTable {
  readonly name: string;
  readonly headings: string[];
  readonly rows: number[][];
}

const GAS: Text = { en: 'Gas', fr: 'Gaz' };
const POWER: Text = { en: 'Heat release', fr: 'Débit calorifique' };

/**
 * The curves of a result as CSV files, by file name: for each compartment, member at a target, and scenario with a warehouse.
 * In French they have semicolons and decimal commas, as a French spreadsheet expects.
 */
export function curveFiles(result: StudyResult): Record<string, string> {
  const stemOf = fileNamer('curves');
  return Object.fromEntries(
    curveTables(result).map((table) => [`${stemOf(table.name)}.csv`, csvOf(table, result.language)]),
  );
}

export function curveTables({ compartments, scenarios, language }: StudyResult): CurveTable[] {
  const tables = [
    ...compartments.map((compartment) => ({
      name: compartment.id,
      time: compartment.time,
      series: [...seriesOf(compartment), ...zoneSeriesOf(compartment, language)],
    })),
    ...scenarios.flatMap(({ id, targets }) =>
      targets.flatMap(({ member }) =>
        member ? [{ name: `${id}-${member.id}`, time: member.time, series: [steelOf(member)] }] : [],
      ),
    ),
    ...scenarios.flatMap(courseTables),
  ];
  return tables.map(({ name, time, series }) => {
    const all: Series[] = [{ name: { en: 'Time', fr: 'Temps' }, unit: 's', values: time }, ...series];
    return {
      name,
      // A heading starts with our own word, so that no id can be taken for a formula.
      headings: all.map((each) => `${each.name[language]}${each.owner ? ` ${each.owner}` : ''} (${each.unit})`),
      rows: time.map((_, row) => all.map(({ values }) => Number(values[row].toFixed(4)))),
    };
  });
}

function courseTables({
  id,
  course,
  targets,
}: ScenarioResult): { name: string; time: readonly number[]; series: Series[] }[] {
  if (!course) return [];
  const series = course.cells.flatMap(({ id: owner, power, radiatedPower, flameHeight, emissivePower }) => [
    { name: POWER, owner, unit: 'kW', values: power },
    { name: traceName('radiatedPower'), owner, unit: 'kW', values: radiatedPower },
    { name: traceName('flameHeight'), owner, unit: 'm', values: flameHeight },
    { name: traceName('emissivePower'), owner, unit: 'kW/m²', values: emissivePower },
  ]);
  // Each target has its own worst ignition, and so its own times.
  const time = [...new Set(targets.flatMap(({ history }) => history?.time ?? []))].sort((a, b) => a - b);
  const fluxes = targets.flatMap(({ id: owner, history }) => {
    const curve = history ? curveThrough(history.time, history.flux) : 0;
    return { name: { en: 'Flux', fr: 'Flux' }, owner, unit: 'kW/m²', values: time.map((at) => valueOn(curve, at)) };
  });
  return [
    { name: id, time: course.time, series },
    ...(fluxes.length > 0 ? [{ name: `${id}-flux`, time, series: fluxes }] : []),
  ];
}

function steelOf({ id, temperature }: MemberResult): Series {
  return { name: { en: 'Steel', fr: 'Acier' }, owner: id, unit: '°C', values: temperature };
}

const READINGS: readonly (readonly [keyof Reading, Text, string])[] = [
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
    ...(heatRelease ? [{ name: POWER, unit: 'kW', values: heatRelease }] : []),
    ...(fires.length > 1
      ? fires.map(({ id, heatRelease: values }) => ({ name: POWER, owner: id, unit: 'kW', values }))
      : []),
    { name: GAS, unit: '°C', values: gasTemperature },
    ...members.flatMap((member) => [
      ...(member.position ? [{ name: GAS, owner: member.id, unit: '°C', values: member.gasTemperature }] : []),
      steelOf(member),
    ]),
  ];
}

function csvOf({ headings, rows }: CurveTable, language: Language): string {
  return `\ufeff${csvLines([headings, ...rows], language)}`;
}
