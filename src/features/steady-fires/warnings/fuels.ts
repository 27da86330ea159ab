import { distanceTest, surfaceOf } from '../../../core/geometry/shape.ts';
import { quoted } from '../../../core/text/language.ts';
import { folded } from '../../../core/text/nearest.ts';
import { measure } from '../../../core/text/numbers.ts';
import type { BilingualWarning, KeyWarning } from '../../../core/warnings.ts';
import { isMovedByWind } from '../../../physics/flames/in-wind.ts';
import { catalogueFuel } from '../../../physics/fuels/catalogue.ts';
import type { ResolvedScenario, ResolvedSite } from '../../../site/model/resolved.ts';
import type { SiteStudy } from '../../../site/schema/site.ts';
import { steadyFiresOf } from '../model/resolve.ts';
import type { SteadyFire } from '../schema.ts';
import type { SteadyFireWarningCode } from './codes.ts';

/** Warnings on inputs of the steady fires that are valid, but probably not what their author meant. */
export function fuelWarnings(study: SiteStudy, site: ResolvedSite): BilingualWarning<SteadyFireWarningCode>[] {
  const ofFires = steadyFiresOf(study).flatMap(({ stated: fire, index }) =>
    [
      ...synonymWarnings(fire, study),
      ...overfullWarnings(fire, index, site),
      ...obstructedSpillWarnings(fire, index, site),
    ].map(([code, key, message]) => ({ code, path: `fires[${index}].${key}`, message, fire: fire.id })),
  );
  return [...ofFires, ...site.scenarios.flatMap(unevenWindWarnings)];
}

/** A study's fuel hides one name of the catalogue, and not its synonyms. */
function synonymWarnings(fire: SteadyFire, { fuels = [] }: SiteStudy): KeyWarning<SteadyFireWarningCode>[] {
  const name = 'fuel' in fire ? fire.fuel : undefined;
  if (name === undefined || fuels.some(({ id }) => folded(id) === folded(name))) return [];
  const redefined = fuels.find(({ id }) => catalogueFuel(id) === catalogueFuel(name));
  if (!redefined) return [];
  const used = quoted(name);
  const described = quoted(redefined.id);
  const message = {
    en: `${used.en} takes the catalogue's values, not those that the study gives to ${described.en}.`,
    fr: `${used.fr} prend les valeurs du catalogue, et non celles que l’étude donne à ${described.fr}.`,
  };
  return [['fuel-synonym', 'fuel', message]];
}

function overfullWarnings(
  fire: SteadyFire,
  index: number,
  { fires }: ResolvedSite,
): KeyWarning<SteadyFireWarningCode>[] {
  if (!('height' in fire) || fire.volume === undefined) return [];
  const capacity = surfaceOf(fires[index].shape) * fire.height;
  if (fire.volume <= 1.05 * capacity) return [];
  const { en, fr } = measure(capacity, 'm³', 0);
  const message = {
    en: `The volume is more than the ${en} that the tank holds. Check its unit.`,
    fr: `Le volume dépasse les ${fr} que contient le bac. Vérifiez son unité.`,
  };
  return [['tank-overfull', 'volume', message]];
}

function obstructedSpillWarnings(
  fire: SteadyFire,
  index: number,
  { fires, screens }: ResolvedSite,
): KeyWarning<SteadyFireWarningCode>[] {
  const { shape } = fires[index];
  if (!('spill' in fire) || !fire.spill || shape.kind !== 'circle') return [];
  const obstacle = screens.find((screen) => distanceTest(screen.shape)(shape.centre) < shape.radius);
  if (!obstacle) return [];
  const { en, fr } = quoted(obstacle.id);
  const message = {
    en: `The spill is a disc that runs through ${en}. To have it stop there, draw its "footprint".`,
    fr: `L’épandage est un disque qui traverse ${fr}. Pour qu’il s’y arrête, dessinez son « footprint ».`,
  };
  return [['spill-obstructed', 'spill', message]];
}

/** A method's own wind blows only on its own fires. */
function unevenWindWarnings({
  id: scenario,
  fires,
  atmosphere,
}: ResolvedScenario): BilingualWarning<SteadyFireWarningCode>[] {
  if (atmosphere.weather.windSpeed !== undefined || !fires.some((fire) => fire.windSpeed > 0)) return [];
  const message = {
    en: 'The method of another fire assumes a wind, but this one is computed in calm air. State "atmosphere.wind", with a method that leans the flame.',
    fr: 'La méthode d’un autre foyer suppose du vent, mais celui-ci est calculé en air calme. Indiquez « atmosphere.wind », avec une méthode qui incline la flamme.',
  };
  return fires
    .filter((fire) => fire.method !== null && !isMovedByWind(fire))
    .map(({ id, path }) => ({ code: 'uneven-wind', path, message, scenario, fire: id }));
}
