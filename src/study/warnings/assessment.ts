import { kindOf } from '../../effects/occupants.ts';
import { LOWEST_REGULATORY } from '../../effects/thresholds.ts';
import { polygonHolds } from '../../geometry/ring.ts';
import { centroidOf, surfaceOf, verticesOf } from '../../geometry/shape.ts';
import { between } from '../../geometry/point.ts';
import { quoted, quotedList } from '../../text/language.ts';
import { measure } from '../../text/numbers.ts';
import { asksGravity } from '../assessment/headcount.ts';
import { Subjects } from '../assessment/subjects.ts';
import type { ResolvedStudy } from '../resolve.ts';
import type { ScenarioResult } from '../result.ts';
import { shapeOf } from '../schema/geometry.ts';
import type { Study } from '../schema/study.ts';
import type { Caution } from './caution.ts';
import { when, type Finding } from './unit-slips.ts';

/** In m² on the ground. */
const LARGEST_HOUSE = 400;

const asCaution = ([code, path, message]: Finding): Caution => ({ code, path, message });

/** What is valid in the surroundings, but probably not what their author meant. */
export function surroundingCautions(study: Study, site: ResolvedStudy): Caution[] {
  const [{ surroundings = [], fires, domino, scenarios }, { boundary, ground }] = [study, site];
  const findings = surroundings.flatMap(({ id, kind, footprint, position, height, base, people, dwellings }, rank) => {
    const { en, fr } = quoted(id);
    const { counting, isOwn } = kindOf(kind);
    const shape = footprint && shapeOf(footprint);
    const points = shape
      ? verticesOf(shape).map((vertex) => between(vertex, centroidOf(shape), 0.01))
      : position
        ? [position]
        : [];
    const flat = {
      en: `${en} has no "height", so the flux is only sought at that of the receivers. Behind a wall, its upper floors take more.`,
      fr: `${fr} n’a pas de « height » : le flux n’est cherché qu’à la hauteur des récepteurs. Derrière un mur, ses étages en reçoivent davantage.`,
    };
    const inside = {
      en: `${en} is inside the site, but its kind is that of a third party. Check its coordinates.`,
      fr: `${fr} est dans le site, alors que son type est celui d’un tiers. Vérifiez ses coordonnées.`,
    };
    const buried = {
      en: `${en} is wholly under the ground, where it takes nothing. "base" is a level: if levels are altitudes, so is it.`,
      fr: `${fr} est entièrement sous le sol, où il ne reçoit rien. « base » est une cote : si les cotes sont des altitudes, elle aussi.`,
    };
    const crowded = {
      en: `${en} is large, but counts as one dwelling. State "dwellings" or "people".`,
      fr: `${fr} est vaste, mais compte pour un seul logement. Indiquez « dwellings » ou « people ».`,
    };
    const isOneHome = kind === 'dwelling' && people === undefined && dwellings === undefined && asksGravity(study);
    return [
      ...when(base !== undefined && points.every((point) => base + (height ?? 0) < ground.levelAt(point)), () => [
        'below-ground',
        `surroundings[${rank}].base`,
        buried,
      ]),
      ...when(isOneHome && shape !== undefined && surfaceOf(shape) > LARGEST_HOUSE, () => [
        'one-dwelling',
        `surroundings[${rank}]`,
        crowded,
      ]),
      ...when(height === undefined && (counting === 'whole' || kind === 'own-building' || kind === 'tank'), () => [
        'no-height',
        `surroundings[${rank}]`,
        flat,
      ]),
      ...when(!isOwn && boundary !== undefined && points.every((point) => polygonHolds([boundary], point)), () => [
        'inside-site',
        `surroundings[${rank}]`,
        inside,
      ]),
    ];
  });
  const together = {
    en: 'With no "scenarios", all the fires burn at once, and none is left to set off. List a scenario for each fire that may start.',
    fr: 'Sans « scenarios », tous les foyers brûlent ensemble et il n’en reste aucun à déclencher. Listez un scénario par départ de feu.',
  };
  const isIdle = domino === true && !scenarios && fires.length > 1 && fires.every(({ kind }) => kind !== 'warehouse');
  return [
    ...findings,
    ...exposedFires(study, site),
    ...when(isIdle, () => ['nothing-to-set-off', 'domino', together]),
  ].map(asCaution);
}

/** Fires that take the flux of others before they burn. A pool has no height to give. */
function exposedFires(study: Study, site: ResolvedStudy): Finding[] {
  const subjects = new Subjects(study, site);
  return site.fires.flatMap(({ id, kind, path, rank }) => {
    const [{ body }, { en, fr }] = [subjects.fire(rank), quoted(id)];
    const isSpared = site.scenarios.map(({ fires }) => fires.every((fire) => fire.id !== id));
    const isExposed =
      isSpared.includes(true) && (study.domino === true || study.requirements?.some(({ at }) => at === id) === true);
    const flat = {
      en: `${en} has no height, so the flux on it is only sought at that of the receivers. Behind a wall, its top takes more: state "domino.height".`,
      fr: `${fr} n’a pas de hauteur : le flux n’y est cherché qu’à celle des récepteurs. Derrière un mur, son sommet en reçoit davantage : indiquez « domino.height ».`,
    };
    const unjudged = {
      en: `The fire ${en} starts in no scenario: the rules only judge its flux if another sets it off.`,
      fr: `Le foyer ${fr} ne démarre dans aucun scénario : les règles ne jugent son flux que si un autre le déclenche.`,
    };
    const hasRules = study.requirements?.some(({ rules }) => rules) === true;
    return [
      ...when(isExposed && kind !== 'pool' && body.kind === 'within' && !body.levels, () => ['no-height', path, flat]),
      ...when(study.domino === true && hasRules && !isSpared.includes(false), () => ['unused-fire', path, unjudged]),
    ];
  });
}

/** What a scenario's headcount and doses leave out. */
export function assessmentCautions({ gravity, escapes = [] }: Pick<ScenarioResult, 'gravity' | 'escapes'>): Caution[] {
  const names = quotedList(gravity?.uncounted ?? [], 'and');
  const uncounted = {
    en: `A zone reaches ${names.en}, whose people are not given, so the gravity may be higher. State "people", or "traffic" along a line.`,
    fr: `Une zone atteint ${names.fr}, dont les occupants ne sont pas indiqués : la gravité peut être supérieure. Indiquez « people », ou « traffic » le long d’une ligne.`,
  };
  return [
    ...when(names.en !== '', () => ['uncounted', 'surroundings', uncounted]),
    ...escapes.flatMap(({ id, history: { flux } }, rank) => {
      const [last, name] = [measure(flux[flux.length - 1], 'kW/m²', 1), quoted(id)];
      const message = {
        en: `The path ${name.en} ends under ${last.en}, where the dose would go on rising. Lengthen it, or end it behind a screen.`,
        fr: `Le trajet ${name.fr} s’achève sous ${last.fr}, où la dose continuerait de croître. Prolongez-le, ou terminez-le derrière un écran.`,
      };
      return when(flux[flux.length - 1] >= LOWEST_REGULATORY, () => ['no-shelter', `escapes[${rank}].path`, message]);
    }),
  ].map(asCaution);
}
