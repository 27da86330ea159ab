import { catalogueFuel } from '../physics/fuels/catalogue.ts';
import type { TraceEntry } from '../core/trace/entry.ts';
import type { Text } from '../core/text/language.ts';
import { withUnit } from '../core/text/numbers.ts';
import type { Block, Content, Span } from './blocks.ts';
import type { Voice } from './formatter.ts';
import { wordColumn } from './columns.ts';
import { INDOOR_NAMES, indoorWord } from '../features/members/report/names.ts';
import { CELL_NAMES } from '../features/warehouse/report/names.ts';

/** English, French, and the symbol that formulas use. */
const NAMES: Readonly<Record<string, readonly [en: string, fr: string, symbol?: string]>> = {
  temperature: ['Air temperature', 'Température de l’air'],
  relativeHumidity: ['Relative humidity', 'Humidité relative'],
  absoluteHumidity: ['Absolute humidity', 'Humidité absolue'],
  transmissivity: ['Transmissivity', 'Transmissivité'],
  windSpeed: ['Wind speed', 'Vitesse du vent', 'u'],
  windFrom: ['Wind from', 'Provenance du vent'],
  pressure: ['Air pressure', 'Pression de l’air', 'p'],
  airDensity: ['Air density', 'Masse volumique de l’air', 'ρ'],
  airViscosity: ['Air viscosity', 'Viscosité de l’air', 'ν'],
  receiverHeight: ['Height of the receivers', 'Hauteur des récepteurs'],
  receiverModel: ['Receiver model', 'Modèle de récepteur'],
  receiverAngle: ['Angle of the cube', 'Angle du cube'],
  fuel: ['Fuel', 'Combustible'],
  family: ['Look of the flame', 'Aspect de la flamme'],
  method: ['Method', 'Méthode'],
  base: ['Base', 'Base'],
  shellHeight: ['Height of the shell', 'Hauteur de la robe'],
  area: ['Area', 'Surface'],
  burningArea: ['Area less the tanks', 'Surface hors bacs'],
  perimeter: ['Perimeter', 'Périmètre', 'P'],
  elongation: ['Length over width', 'Allongement', 'a/b'],
  diameter: ['Equivalent diameter', 'Diamètre équivalent'],
  leakRate: ['Leak rate', 'Débit de fuite', 'ṁ'],
  depth: ['Depth', 'Épaisseur', 'e'],
  spillDiameter: ['Diameter of the spill', 'Diamètre de l’épandage'],
  fuelBurningRate: ['Burning rate, large fire', 'Taux de combustion, grand feu', 'm″∞'],
  extinction: ['Extinction coefficient', 'Coefficient d’extinction', 'kβ'],
  density: ['Density', 'Masse volumique', 'ρf'],
  vapourDensity: ['Vapour density', 'Masse volumique de la vapeur', 'ρv'],
  regressionSpeed: ['Regression speed', 'Vitesse de régression', 'v'],
  burningRate: ['Burning rate', 'Taux de combustion'],
  floorShare: ['Share of the floor in use', 'Part du sol occupée', 'f'],
  floorBurningRate: ['Burning rate over the floor', 'Taux de combustion pondéré'],
  heatOfCombustion: ['Heat of combustion', 'Chaleur de combustion', 'ΔHc'],
  power: ['Power', 'Puissance'],
  discPower: ['Power of the equivalent disc', 'Puissance du disque équivalent'],
  radiativeFraction: ['Radiative fraction', 'Fraction radiative', 'η'],
  radiatedPower: ['Radiated power', 'Puissance rayonnée'],
  sourceHeight: ['Height of the source', 'Hauteur de la source'],
  scaledBurningRate: ['Scaled burning rate', 'Taux de combustion réduit'],
  scaledWind: ['Scaled wind', 'Vent réduit'],
  scaledLength: ['Scaled length', 'Longueur réduite'],
  froude: ['Froude number', 'Nombre de Froude'],
  reynolds: ['Reynolds number', 'Nombre de Reynolds'],
  tilt: ['Tilt', 'Inclinaison'],
  drag: ['Drag', 'Étirement de la base'],
  flameLength: ['Flame length', 'Longueur de flamme'],
  flameHeight: ['Flame height', 'Hauteur de flamme'],
  storageHeight: ['Storage height', 'Hauteur de stockage', 'h'],
  ridgeHeight: ['Ridge height', 'Hauteur au faîtage', 'h'],
  flameCap: ['Cap on the flame, as a multiple of h', 'Plafond de la flamme, en multiple de h', 'k'],
  cappedLength: ['Flame length retained', 'Longueur de flamme retenue'],
  flameSurface: ['Area of the flame', 'Surface de la flamme'],
  smokeCover: ['Smoke cover', 'Part masquée par les fumées', 'ζ'],
  emissivity: ['Emissivity', 'Émissivité', 'ε'],
  flameTemperature: ['Flame temperature', 'Température de flamme', 'Tf'],
  grossEmissivePower: ['Gross emissive power', 'Pouvoir émissif brut'],
  limitEmissivePower: ['Limit for a thick flame', 'Limite d’une flamme épaisse'],
  emissivePower: ['Emissive power', 'Pouvoir émissif'],
  brightShare: ['Bright share of the length', 'Part lumineuse de la longueur'],
  topToBase: ['Top over base', 'Rapport du haut à la base'],
  volume: ['Volume', 'Volume', 'V'],
  mass: ['Mass', 'Masse'],
  duration: ['Duration', 'Durée'],
};

/** The words that a trace holds as values. */
const WORDS: Readonly<Record<string, Text>> = {
  brzustowski: { en: 'Brzustowski and Sommer', fr: 'Brzustowski et Sommer' },
  lannoy: { en: 'Lannoy', fr: 'Lannoy' },
  bagster: { en: 'Bagster', fr: 'Bagster' },
  wayne: { en: 'Wayne', fr: 'Wayne' },
  method: { en: "that of each fire's method", fr: 'selon la méthode de chaque foyer' },
  any: { en: 'any direction', fr: 'toutes directions' },
  alcohol: { en: 'pale', fr: 'pâle' },
  methane: { en: 'as methane', fr: 'type méthane' },
  light: { en: 'bright', fr: 'lumineuse' },
  sooty: { en: 'smoky', fr: 'fumigène' },
};

const ORIGINS: Readonly<Record<TraceEntry['origin'], Text>> = {
  stated: { en: 'stated', fr: 'imposé' },
  default: { en: 'default', fr: 'par\u00a0défaut' },
  catalogue: { en: 'catalogue', fr: 'catalogue' },
  derived: { en: 'computed', fr: 'calculé' },
};

export function traceName(name: string): Text {
  const [en, fr, symbol] = NAMES[name] ?? CELL_NAMES[name] ?? INDOOR_NAMES[name];
  return symbol ? { en: `${en}, ${symbol}`, fr: `${fr}, ${symbol}` } : { en, fr };
}

export function traceValue(voice: Voice, { name, value, unit, origin }: TraceEntry): string {
  if (typeof value === 'number') return withUnit(voice.small(value, origin === 'derived' ? 4 : 8), voice.unit(unit));
  if (name === 'fuel') {
    const fuel = catalogueFuel(value);
    return fuel?.id === value ? voice.say(fuel.name) : value;
  }
  if (name === 'method' || name === 'mainFire') return value;
  return voice.say(name in NAMES ? WORDS[value] : indoorWord(value, name));
}

export function traceOrigin(voice: Voice, { origin, source, isAssumption }: TraceEntry): Content {
  const words =
    origin === 'derived' && source ? source : [voice.say(ORIGINS[origin]), source].filter(Boolean).join(', ');
  return isAssumption
    ? [{ text: voice.say({ en: 'Assumption', fr: 'Hypothèse' }), style: 'strong' }, ` (${words})`]
    : words;
}

/** Each figure with its formula and its origin. An entry that has a label is not named from the tables above. */
export function workingTable(
  voice: Voice,
  caption: string,
  trace: readonly (TraceEntry & { label?: string })[],
): Block {
  const columns = [
    wordColumn(voice, { en: 'Quantity', fr: 'Grandeur' }),
    { header: voice.say({ en: 'Value', fr: 'Valeur' }), isNumeric: true },
    wordColumn(voice, { en: 'Formula', fr: 'Formule' }),
    wordColumn(voice, { en: 'Origin', fr: 'Origine' }),
  ];
  const rows = trace.map((entry) => [
    entry.label ?? voice.say(traceName(entry.name)),
    traceValue(voice, entry),
    voice.formula(entry.formula ?? ''),
    traceOrigin(voice, entry),
  ]);
  return { kind: 'table', caption, columns, rows };
}

/** A value as words, followed by its origin unless the study states it. */
export function withOrigin(
  voice: Voice,
  words: string,
  { origin, formula }: Pick<TraceEntry, 'origin' | 'formula'>,
): Content {
  const aside = (text: string): Span => ({ text: ` (${text})`, style: 'muted' });
  if (origin === 'default') return [words, aside(voice.say(ORIGINS.default))];
  return formula ? [words, aside(formula)] : words;
}
