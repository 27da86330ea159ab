import { isTraced } from '../../../core/trace/entry.ts';
import type { Text } from '../../../core/text/language.ts';
import type { ResolvedFire } from '../model/resolve.ts';
import type { ResolvedStudy } from '../../../site/model/resolve.ts';
import type { Fire } from '../schema.ts';
import { valueAt } from '../../../core/schema/navigation.ts';
import type { Study } from '../../../study/schema/study.ts';
import { hasRules, type Cast } from '../../../site/warnings/possible-fires.ts';
import { unusedInCell } from '../../warehouse/warnings/unused.ts';
import { statedAmong, under, type UnusedKey } from '../../../core/unused-keys.ts';
import { unusedInMember } from '../../members/warnings/unused.ts';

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
const NO_DOMINO: Text = {
  en: 'the study does not state "domino: true"',
  fr: 'l’étude n’indique pas « domino: true »',
};
const NEVER_SET_OFF: Text = {
  en: 'in no scenario can the flux of another fire set this one off',
  fr: 'dans aucun scénario le flux d’un autre foyer ne peut déclencher celui-ci',
};
const NO_VERDICT: Text = {
  en: 'this steel only tells when the fire starts, and gets no verdict',
  fr: 'cet acier ne sert qu’à dater le départ du feu, et ne reçoit pas de verdict',
};

export function unusedInFire(study: Study, site: ResolvedStudy, casts: readonly Cast[], index: number): UnusedKey[] {
  const burning = casts.flatMap(({ fires }) => fires.filter(({ rank }) => rank === index));
  const { cell } = site.fires[index];
  // A fire that never burns has a warning of its own.
  const own =
    burning.length === 0
      ? []
      : cell
        ? unusedInCell(study, site, cell)
        : unusedInFlame(study, study.fires[index], burning);
  return [...own, ...under(['domino'], unusedInDomino(study, site, casts, index))];
}

function unusedInFlame(study: Study, fire: Fire, burning: readonly ResolvedFire[]): UnusedKey[] {
  const unread = (keys: readonly string[]): string[] =>
    keys.filter((key) => !burning.some(({ trace }) => isTraced(trace, key)));
  const bending = ['tilt', 'drag'].filter((key) => valueAt(fire, [key]) !== 'none');
  // The height of a stock is also that up to which it takes the flux of other fires, and rules limit it.
  const isHeightRead =
    (study.domino === true && study.fires.length > 1) ||
    hasRules(study) ||
    study.requirements?.some(({ at }) => at === fire.id) === true;
  return [
    ...statedAmong(fire, unread(SOMETIMES_READ), NO_CORRELATION),
    // Rules tell liquids from solids by their fuel.
    ...statedAmong(fire, hasRules(study) ? [] : unread(['fuel']), ALL_STATED),
    ...statedAmong(fire, unread(bending), CALM),
    ...statedAmong(
      fire,
      unread(isHeightRead ? ['flameCap'] : ['storageHeight', 'ridgeHeight', 'flameCap']),
      NOT_CAPPED,
    ),
  ];
}

function unusedInDomino(study: Study, site: ResolvedStudy, casts: readonly Cast[], index: number): UnusedKey[] {
  const { domino } = study.fires[index];
  if (!domino) return [];
  const { warehouse } = site;
  const { cell } = site.fires[index];
  const building = cell ? warehouse.buildingOf(warehouse.cells.indexOf(cell)) : [];
  const isInBuilding = (fire: ResolvedFire): boolean => building.some((each) => warehouse.cells[each] === fire.cell);
  const sparing = casts
    .map(({ scenario }) => scenario.fires)
    .filter((fires) => fires.every(({ rank }) => rank !== index));
  if (!study.domino) {
    // A cell's threshold also decides the warning that its domino effect is left out.
    const isWatched = cell !== undefined && sparing.some((fires) => !fires.some(isInBuilding));
    return statedAmong(domino, isWatched ? ['member'] : ['threshold', 'member'], NO_DOMINO);
  }
  // Between the cells of a building, their walls decide.
  if (sparing.length === 0 || (cell?.roof && site.fires.every(isInBuilding)))
    return statedAmong(domino, ['threshold', 'member'], NEVER_SET_OFF);
  const { member } = domino;
  return member
    ? under(['member'], [...statedAmong(member, ['requiredTime'], NO_VERDICT), ...unusedInMember(member, false)])
    : [];
}
