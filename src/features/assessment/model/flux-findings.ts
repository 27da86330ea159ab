import { distanceBetween } from '../../../core/geometry/point.ts';
import { quoted, quotedList, type Text } from '../../../core/text/language.ts';
import { measure } from '../../../core/text/numbers.ts';
import { COMMON_WARNINGS, type WarningCodes } from '../../../core/warning-codes.ts';
import { POINT_SOURCE_RANGE } from '../../../physics/flames/point.ts';
import { FLAME_WARNINGS } from '../../../physics/flames/warning-codes.ts';
import type { ResolvedFire, ResolvedScenario } from '../../../site/model/resolved.ts';
import type { VerdictMeasure } from '../result.ts';
import { OFF_SITE } from '../schema/assessment.ts';
import {
  aboutItem,
  measureAgainst,
  notAssessed,
  sentences,
  withStatus,
  type Caveat,
  type RuleFinding,
} from './findings.ts';
import type { FireCase } from './fire-cases.ts';
import type { HotSpot } from './hot-spot-search.ts';
import type { Receptor } from './receptors.ts';

/** Finds the highest flux of a scenario on a receptor. `limit` is what that flux will be compared with, in kW/m². */
export type FindHotSpot = (scenario: ResolvedScenario, receptor: Receptor, limit: number) => HotSpot;

const FIRE_WARNINGS: WarningCodes = { ...COMMON_WARNINGS, ...FLAME_WARNINGS };

/** The flux of one case on one receptor. A flux that equals its limit is in the zone. */
export function fluxFinding(search: FindHotSpot, fireCase: FireCase, receptor: Receptor, limit: number): RuleFinding {
  const { scenario, fires, isListed } = fireCase;
  const source = caseWords(fireCase);
  if (!scenario)
    return notAssessed(
      `The fire of ${source.en} cannot be computed as the study stands: give it a scenario to see why.`,
      `Le feu de ${source.fr} ne peut être calculé en l’état : donnez-lui un scénario pour en voir la raison.`,
    );
  const { flux, position } = search(scenario, receptor, limit);
  const verdictMeasure: VerdictMeasure = {
    value: flux,
    limit,
    unit: 'kW/m²',
    margin: limit - flux,
    subject: receptor.id,
    scenario: isListed ? scenario.id : null,
    fires,
    position,
  };
  const value = measureAgainst(flux, limit, 'kW/m²');
  const limitText = measure(limit, 'kW/m²');
  const name = quoted(receptor.id);
  const place =
    receptor.id === OFF_SITE ? { en: 'off site', fr: 'hors du site' } : { en: `on ${name.en}`, fr: `sur ${name.fr}` };
  const reason = {
    en: `The fire of ${source.en} gives ${value.en} ${place.en}, for a limit of ${limitText.en}.`,
    fr: `Le feu de ${source.fr} donne ${value.fr} ${place.fr}, pour une limite de ${limitText.fr}.`,
  };
  if (!(flux < limit)) return { status: 'not-met', reason, measure: verdictMeasure };
  const finding: RuleFinding = {
    status: 'met',
    reason,
    figures: reason,
    measure: verdictMeasure,
    caveats: [...scenario.fires.flatMap(modelCaveats), ...positionCaveats(receptor)],
    passes: [{ scenario, receptor, limit, position }],
  };
  const doubt = heightDoubt(receptor) ?? scenario.fires.flatMap((fire) => rangeDoubt(fire, verdictMeasure) ?? []).at(0);
  return doubt ? withStatus(finding, 'not-assessed', doubt) : finding;
}

function caseWords({ fires, conditions: { from } }: FireCase): Text {
  const names =
    fires.length > 3 ? { en: `${fires.length} items`, fr: `${fires.length} foyers` } : quotedList(fires, 'and');
  if (from === undefined) return names;
  const scenario = quoted(from);
  return {
    en: `${names.en}, in the conditions of the scenario ${scenario.en},`,
    fr: `${names.fr}, dans les conditions du scénario ${scenario.fr},`,
  };
}

function heightDoubt({ id, missingHeight: key, isUnderground }: Receptor): Text | undefined {
  const name = quoted(id);
  if (isUnderground)
    return {
      en: `But ${name.en} is wholly under the ground: check its level, which is not a height above the ground.`,
      fr: `Mais ${name.fr} est entièrement sous le sol : vérifiez sa cote, qui n’est pas une hauteur au-dessus du sol.`,
    };
  if (key === undefined) return undefined;
  return {
    en: `That is at the height of the receivers alone, and its top may take more: state "${key}" for ${name.en}.`,
    fr: `Ce flux ne vaut qu’à la hauteur des récepteurs, et son sommet peut recevoir davantage : indiquez « ${key} » pour ${name.fr}.`,
  };
}

function rangeDoubt(fire: ResolvedFire, { position }: VerdictMeasure): Text | undefined {
  const { id, remarks, pointSource } = fire;
  const name = quoted(id);
  const lead = {
    en: `But ${name.en} is outside the range of its model.`,
    fr: `Mais ${name.fr} est hors du domaine de son modèle.`,
  };
  if (
    pointSource &&
    distanceBetween(pointSource.position, [position[0], position[1]]) < POINT_SOURCE_RANGE * pointSource.diameter
  )
    return sentences(lead, {
      en: `A point source holds only beyond ${POINT_SOURCE_RANGE} diameters: use the kind "pool".`,
      fr: `Une source ponctuelle ne vaut qu’au-delà de ${POINT_SOURCE_RANGE} diamètres : employez le type « pool ».`,
    });
  // A long footprint only makes the equivalent diameter larger than its width, and the flame taller: that is a caveat.
  const remark = remarks.find(({ code, key }) => code === 'out-of-range' && key !== 'diameter');
  const message = remark?.message ?? fire.outOfRange;
  return message && sentences(lead, message);
}

function modelCaveats({ id, remarks, parts = [] }: ResolvedFire): Caveat[] {
  const all = [...remarks, ...parts.flatMap((part) => part.remarks)];
  return all
    .filter(({ code }) => FIRE_WARNINGS[code]?.weakensPass)
    .map(({ message }) => ({ code: 'model', message: aboutItem(id, message) }));
}

function positionCaveats({ id, lacksFootprint }: Receptor): Caveat[] {
  const name = quoted(id);
  const message = {
    en: `The flux on ${name.en} is taken at its position; its near face takes more. State "footprint".`,
    fr: `Le flux sur ${name.fr} est pris à sa position ; sa face exposée en reçoit davantage. Indiquez « footprint ».`,
  };
  return lacksFootprint ? [{ code: 'no-footprint', message }] : [];
}
