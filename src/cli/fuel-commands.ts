import type { Language } from '../core/text/language.ts';
import { folded } from '../core/text/nearest.ts';
import { Voice } from '../document/formatter.ts';
import { comparisonNotes, comparisonRows, FLAME_COLUMNS } from '../features/steady-fires/report/methods-compared.ts';
import { CATALOGUE, catalogueFuel, namesOf, type CatalogueFuel } from '../physics/fuels/catalogue.ts';
import { FUEL_PROPERTIES, PROPERTY_NAMES, type FuelProperty, type FuelValue } from '../physics/fuels/fuel.ts';
import { DEFAULTS } from '../site/model/defaults.ts';
import { unknownFuel } from '../site/validate/fuels.ts';
import { compareMethods } from '../study/compare.ts';
import type { Study } from '../study/schema/study.ts';
import { Failure } from './failure.ts';
import { aligned, print } from './terminal.ts';

const LISTED: readonly (readonly [FuelProperty, symbol: string])[] = [
  ['burningRate', 'm″∞'],
  ['extinction', 'kβ'],
  ['heatOfCombustion', 'ΔHc'],
  ['density', 'ρ'],
];

/** The catalogue, or one fuel of it in full. */
export function fuels(name: string | undefined, language: Language, asJson: boolean): void {
  const voice = new Voice(language, []);
  const fuel = name === undefined ? undefined : catalogueFuel(name);
  if (name !== undefined && !fuel) throw new Failure(unknownFuel(name, []));
  if (asJson) process.stdout.write(`${JSON.stringify(fuel ?? CATALOGUE, null, 2)}\n`);
  else print((fuel ? fuelLines(voice, fuel) : catalogueLines(voice)).join('\n'));
}

function standingOf(voice: Voice, { source, isAssumption }: FuelValue): string {
  return isAssumption ? voice.say({ en: 'assumption', fr: 'hypothèse' }) : (source ?? '');
}

function catalogueLines(voice: Voice): string[] {
  const standings: string[] = [];
  const cell = (value: FuelValue | undefined): string => {
    if (!value) return '';
    const standing = standingOf(voice, value);
    if (!standings.includes(standing)) standings.push(standing);
    return `${voice.number(value.value, 5)} [${standings.indexOf(standing) + 1}]`;
  };
  const rows = CATALOGUE.map(({ id, name, properties }) => [
    id,
    name.fr,
    ...LISTED.map(([key]) => cell(properties[key])),
  ]);
  const header = [
    voice.say({ en: 'Name', fr: 'Nom' }),
    voice.say({ en: 'In French', fr: 'En français' }),
    ...LISTED.map(([, symbol]) => symbol),
  ];
  const more = {
    en: 'For other names and details: brasier fuels NAME',
    fr: 'Autres noms et détails : brasier fuels NOM',
  };
  return [
    ...aligned([header, ['', '', ...LISTED.map(([key]) => FUEL_PROPERTIES[key].unit)], ...rows], 2),
    '',
    ...standings.map((standing, rank) => `[${rank + 1}] ${standing}`),
    voice.say(more),
  ];
}

function fuelLines(voice: Voice, fuel: CatalogueFuel): string[] {
  const names = new Map(
    namesOf(fuel)
      .toReversed()
      .map((name) => [folded(name), name]),
  );
  const rows = PROPERTY_NAMES.flatMap((key) => {
    const [value, { name, unit }] = [fuel.properties[key], FUEL_PROPERTIES[key]];
    return value ? [[`  ${voice.say(name)}`, voice.measure(value.value, unit, 5), standingOf(voice, value)]] : [];
  });
  return [
    [...names.values()].reverse().join(', '),
    ...aligned(rows, 3),
    ...(fuel.caveat ? [voice.say(fuel.caveat)] : []),
  ];
}

export function compare(study: Study, language: Language, asJson: boolean): void {
  const comparisons = compareMethods(study);
  if (comparisons.length === 0) {
    throw new Failure({
      en: 'this study has no fire of kind "pool" or "tank", so there are no methods to compare',
      fr: 'cette étude n’a aucun foyer de type « pool » ou « tank » : il n’y a pas de méthodes à comparer',
    });
  }
  if (asJson) {
    process.stdout.write(`${JSON.stringify(comparisons)}\n`);
    return;
  }
  const thresholds = (study.thresholds ?? DEFAULTS.thresholds).toSorted((a, b) => a - b);
  const voice = new Voice(language, thresholds);
  const headers = [
    ...FLAME_COLUMNS.map(([name, unit]) => `${voice.say(name)} (${unit})`),
    ...thresholds.map((each) => voice.measure(each, 'kW/m²')),
  ];
  const tables = comparisons.map((each) =>
    aligned([[each.fire, ...headers], ...comparisonRows(voice, each, thresholds)], 1).join('\n'),
  );
  const notes = comparisonNotes(voice, comparisons);
  print([...tables, [...notes, ...voice.footnotes(tables.join(' '))].join('\n')].join('\n\n'));
}
