import type { Text } from '../../core/text/language.ts';
import { folded } from '../../core/text/nearest.ts';
import { statedAmong, unusedInEach, type UnusedKey } from '../../core/unused-keys.ts';
import type { FuelKey } from '../../physics/flames/burning.ts';
import { PROPERTY_NAMES } from '../../physics/fuels/fuel.ts';
import { fuelFinder, type StatedFuel } from '../../physics/fuels/own-fuels.ts';
import { modelOf, type FuelUse, type ResolvedFire, type ResolvedSite } from '../model/resolved.ts';
import type { SiteStudy } from '../schema/site.ts';

const KEYS: readonly FuelKey[] = [...PROPERTY_NAMES, 'family'];

const NEVER_NAMED: Text = { en: 'no fire burns this fuel', fr: 'aucun foyer ne brûle ce combustible' };
const NEVER_READ: Text = {
  en: 'no fire of this fuel reads it, or each states its own',
  fr: 'aucun foyer de ce combustible ne s’en sert, ou chacun indique sa propre valeur',
};
const NOTHING_TAKEN: Text = {
  en: 'every value that is read is stated in its place',
  fr: 'toutes les valeurs employées sont indiquées à sa place',
};

/**
 * The unused keys of the study's own fuels. `swept` holds the words that a sweep tries, which may be fuels that no fire
 * names.
 */
export function unusedInFuels(
  study: SiteStudy,
  site: ResolvedSite,
  fires: readonly ResolvedFire[],
  swept: readonly string[],
): UnusedKey[] {
  const { fuels = [] } = study;
  if (fuels.length === 0) return [];
  // The properties that are read, for each of the study's fuels; undefined if nothing names the fuel.
  const keysRead: (Set<FuelKey> | undefined)[] = [];
  const markRead = ([name, keys]: FuelUse, before: number): void => {
    const index = fuels.findIndex(({ id }, at) => at < before && folded(id) === folded(name));
    if (index >= 0) keysRead[index] = new Set([...(keysRead[index] ?? []), ...keys]);
  };
  for (const fire of fires)
    for (const use of modelOf(site, fire).fuelUses?.(study.fires[fire.index], fire, site) ?? [])
      markRead(use, fuels.length);
  for (const name of swept) markRead([name, KEYS], fuels.length);
  // A fuel only inherits from earlier ones, so one pass backwards is enough.
  const inheritedUses: FuelUse[][] = [];
  for (let index = fuels.length - 1; index >= 0; index--) {
    const keys = keysRead[index];
    inheritedUses[index] = keys ? usesOfParents(fuels, index, [...keys]) : [];
    for (const use of inheritedUses[index]) markRead(use, index);
  }
  return unusedInEach('fuels', fuels, (fuel, index) => {
    const keys = keysRead[index];
    if (!keys) return [{ path: [], reason: NEVER_NAMED }];
    const unread = KEYS.filter((key) => !keys.has(key));
    const takesNothing = keys.size > 0 && inheritedUses[index].every(([, taken]) => taken.length === 0);
    return [
      ...statedAmong(fuel, unread, NEVER_READ),
      ...statedAmong(fuel, takesNothing ? ['like', 'mixture'] : [], NOTHING_TAKEN),
    ];
  });
}

/** Which of some properties a fuel inherits, from the fuel that it is `like` or from the parts of its mixture. */
function usesOfParents(fuels: readonly StatedFuel[], index: number, keys: readonly FuelKey[]): FuelUse[] {
  const fuel = fuels[index];
  const { properties } = fuelFinder(fuels.slice(0, index + 1))(fuel.id);
  const taken = keys.filter((key) => fuel[key] === undefined && (key === 'family' || properties[key] !== undefined));
  if (fuel.like !== undefined) return [[fuel.like, taken]];
  const findEarlier = fuelFinder(fuels.slice(0, index));
  return (fuel.mixture ?? []).map(({ fuel: name }) => {
    // A part without a smoke cover gives the mixture that of its family.
    const needsFamily = taken.includes('smokeCover') && !findEarlier(name).properties.smokeCover;
    return [name, needsFamily ? [...taken, 'family'] : taken];
  });
}
