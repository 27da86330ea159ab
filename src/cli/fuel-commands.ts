import type { Language } from '../core/text/language.ts';
import { folded } from '../core/text/nearest.ts';
import { Formatter } from '../document/formatter.ts';
import { comparisonNotes, comparisonRows, FLAME_COLUMNS } from '../features/steady-fires/report/methods-compared.ts';
import { CATALOGUE, catalogueFuel, fuelNamesOf, type CatalogueFuel } from '../physics/fuels/catalogue.ts';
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
  const formatter = new Formatter(language, []);
  const fuel = name === undefined ? undefined : catalogueFuel(name);
  if (name !== undefined && !fuel) throw new Failure(unknownFuel(name, []));
  if (asJson) process.stdout.write(`${JSON.stringify(fuel ?? CATALOGUE, null, 2)}\n`);
  else print((fuel ? fuelLines(formatter, fuel) : catalogueLines(formatter)).join('\n'));
}

function sourceOf(formatter: Formatter, { source, isAssumption }: FuelValue): string {
  return isAssumption ? formatter.say({ en: 'assumption', fr: 'hypothèse' }) : (source ?? '');
}

function catalogueLines(formatter: Formatter): string[] {
  const sources: string[] = [];
  const cell = (value: FuelValue | undefined): string => {
    if (!value) return '';
    const source = sourceOf(formatter, value);
    if (!sources.includes(source)) sources.push(source);
    return `${formatter.number(value.value, 5)} [${sources.indexOf(source) + 1}]`;
  };
  const rows = CATALOGUE.map(({ id, name, properties }) => [
    id,
    name.fr,
    ...LISTED.map(([key]) => cell(properties[key])),
  ]);
  const header = [
    formatter.say({ en: 'Name', fr: 'Nom' }),
    formatter.say({ en: 'In French', fr: 'En français' }),
    ...LISTED.map(([, symbol]) => symbol),
  ];
  const more = {
    en: 'For other names and details: brasier fuels NAME',
    fr: 'Autres noms et détails : brasier fuels NOM',
  };
  return [
    ...aligned([header, ['', '', ...LISTED.map(([key]) => FUEL_PROPERTIES[key].unit)], ...rows], 2),
    '',
    ...sources.map((source, index) => `[${index + 1}] ${source}`),
    formatter.say(more),
  ];
}

function fuelLines(formatter: Formatter, fuel: CatalogueFuel): string[] {
  const names = new Map(
    fuelNamesOf(fuel)
      .toReversed()
      .map((name) => [folded(name), name]),
  );
  const rows = PROPERTY_NAMES.flatMap((key) => {
    const value = fuel.properties[key];
    const { name, unit } = FUEL_PROPERTIES[key];
    return value
      ? [[`  ${formatter.say(name)}`, formatter.measure(value.value, unit, 5), sourceOf(formatter, value)]]
      : [];
  });
  return [
    [...names.values()].reverse().join(', '),
    ...aligned(rows, 3),
    ...(fuel.caveat ? [formatter.say(fuel.caveat)] : []),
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
  const formatter = new Formatter(language, thresholds);
  const headers = [
    ...FLAME_COLUMNS.map(([name, unit]) => `${formatter.say(name)} (${unit})`),
    ...thresholds.map((each) => formatter.measure(each, 'kW/m²')),
  ];
  const tables = comparisons.map((each) =>
    aligned([[each.fire, ...headers], ...comparisonRows(formatter, each, thresholds)], 1).join('\n'),
  );
  const notes = comparisonNotes(formatter, comparisons);
  print([...tables, [...notes, ...formatter.footnotes(tables.join(' '))].join('\n')].join('\n\n'));
}
