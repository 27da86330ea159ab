import { valueAt } from '../../../core/schema/navigation.ts';
import type { Text } from '../../../core/text/language.ts';
import { isTraced } from '../../../core/trace/entry.ts';
import { statedAmong, type UnusedKey } from '../../../core/unused-keys.ts';
import type { ResolvedFire } from '../../../site/model/resolved.ts';
import { hasRules, type AssessedStudy } from '../../assessment/index.ts';
import type { SteadyFire } from '../schema.ts';

/** Keys that only some correlations read. Each is traced under its own name when one does. */
const SOMETIMES_READ = [
  'diameter',
  'burningRate',
  'heatOfCombustion',
  'density',
  'regressionSpeed',
  'radiativeFraction',
  'vapourDensity',
  'smokeCover',
  'flameTemperature',
  'emissivity',
  'brightShare',
  'floorShare',
];

const NO_CORRELATION: Text = {
  en: 'none of the correlations in use reads it',
  fr: 'aucune des corrélations employées ne s’en sert',
};
const ALL_STATED: Text = {
  en: 'the fire itself states every figure that it needs',
  fr: 'le foyer indique lui-même toutes les valeurs dont il a besoin',
};
const CALM: Text = {
  en: 'this correlation needs a wind, and the air is calm',
  fr: 'cette corrélation suppose du vent, et l’air est calme',
};
const NOT_CAPPED: Text = {
  en: 'a flame whose size is stated is not capped',
  fr: 'une flamme de taille imposée n’est pas plafonnée',
};

export function unusedInFlame(fire: SteadyFire, burning: readonly ResolvedFire[], study: AssessedStudy): UnusedKey[] {
  const unread = (keys: readonly string[]): string[] =>
    keys.filter((key) => !burning.some(({ trace }) => isTraced(trace, key)));
  const windKeys = ['tilt', 'drag'].filter((key) => valueAt(fire, [key]) !== 'none');
  // The height of a stock is also read by the rules, and by any search for the flux on that stock.
  const isHeightRead =
    (study.domino === true && study.fires.length > 1) ||
    hasRules(study) ||
    study.requirements?.some(({ at }) => at === fire.id) === true;
  return [
    ...statedAmong(fire, unread(SOMETIMES_READ), NO_CORRELATION),
    // Rules tell liquids from solids by their fuel.
    ...statedAmong(fire, hasRules(study) ? [] : unread(['fuel']), ALL_STATED),
    ...statedAmong(fire, unread(windKeys), CALM),
    ...statedAmong(
      fire,
      unread(isHeightRead ? ['flameCap'] : ['storageHeight', 'ridgeHeight', 'flameCap']),
      NOT_CAPPED,
    ),
  ];
}
