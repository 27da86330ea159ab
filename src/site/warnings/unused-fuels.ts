import { askedOfFuel, type FuelKey } from '../../physics/flames/burning.ts';
import { PROPERTY_NAMES } from '../../physics/fuels/fuel.ts';
import { fuelFinder, type StatedFuel } from '../../physics/fuels/own-fuels.ts';
import { inertHeatOf } from '../../features/warehouse/model/pallets.ts';
import type { Text } from '../../core/text/language.ts';
import { folded } from '../../core/text/nearest.ts';
import type { ResolvedFire } from '../../features/steady-fires/model/resolve.ts';
import type { Study } from '../../study/schema/study.ts';
import { inEach, statedAmong, type UnusedKey } from '../../core/unused-keys.ts';

/** A fuel by name, and what is asked of it. */
type Request = readonly [name: string, keys: readonly FuelKey[]];

const KEYS: readonly FuelKey[] = [...PROPERTY_NAMES, 'family'];
const OF_SOLIDS: readonly FuelKey[] = ['burningRate', 'heatOfCombustion'];

const NEVER_NAMED: Text = { en: 'no fire burns this fuel', fr: 'aucun foyer ne brûle ce combustible' };
const NEVER_ASKED: Text = {
  en: 'no fire of this fuel reads it, or each states its own',
  fr: 'aucun foyer de ce combustible ne s’en sert, ou chacun indique sa propre valeur',
};
const NOTHING_TAKEN: Text = {
  en: 'every value that is read is stated in its place',
  fr: 'toutes les valeurs employées sont indiquées à sa place',
};

export function unusedInFuels(study: Study, fires: readonly ResolvedFire[]): UnusedKey[] {
  const { fuels = [] } = study;
  if (fuels.length === 0) return [];
  // For each of the study's fuels; undefined if nothing names it.
  const asked: (Set<FuelKey> | undefined)[] = [];
  const ask = ([name, keys]: Request, before: number): void => {
    const index = fuels.findIndex(({ id }, at) => at < before && folded(id) === folded(name));
    if (index >= 0) asked[index] = new Set([...(asked[index] ?? []), ...keys]);
  };
  for (const request of [...fires.flatMap((fire) => requestsOf(study, fire)), ...sweptNames(study)])
    ask(request, fuels.length);
  // Each builds only on those before it.
  const passedOn: Request[][] = [];
  for (let index = fuels.length - 1; index >= 0; index--) {
    const keys = asked[index];
    passedOn[index] = keys ? requestsOfModels(fuels, index, [...keys]) : [];
    for (const request of passedOn[index]) ask(request, index);
  }
  return inEach('fuels', fuels, (fuel, index) => {
    const keys = asked[index];
    if (!keys) return [{ path: [], reason: NEVER_NAMED }];
    const unread = KEYS.filter((key) => !keys.has(key));
    const takesNothing = keys.size > 0 && passedOn[index].every(([, taken]) => taken.length === 0);
    return [
      ...statedAmong(fuel, unread, NEVER_ASKED),
      ...statedAmong(fuel, takesNothing ? ['like', 'mixture'] : [], NOTHING_TAKEN),
    ];
  });
}

function requestsOf(study: Study, { rank, trace, cell }: ResolvedFire): Request[] {
  const fire = study.fires[rank];
  if (fire.kind === 'flame') return [];
  if (fire.kind !== 'warehouse') return fire.fuel === undefined ? [] : [[fire.fuel, askedOfFuel(trace, fire)]];
  return fire.storage.flatMap((storage, index): Request[] => {
    if (storage.kind === 'liquid') return [[storage.fuel, askedOfFuel(cell?.storages[index].ledger.trace ?? [], {})]];
    if (storage.kind === 'bulk') return [[storage.fuel, OF_SOLIDS]];
    const materials = (storage.pallet.composition ?? []).map(({ material }) => material);
    return materials.filter((name) => inertHeatOf(name) === undefined).map((name) => [name, OF_SOLIDS]);
  });
}

/** A sweep may try a fuel that no fire names. */
function sweptNames({ sweep }: Study): Request[] {
  const values = [...(sweep?.vary ?? []).flatMap((varied) => varied.values ?? []), ...(sweep?.rows ?? []).flat()];
  return [...new Set(values)].filter((value) => typeof value === 'string').map((name) => [name, KEYS]);
}

/** What a fuel takes, of what is asked of it, from the one that it is like or from its parts. */
function requestsOfModels(fuels: readonly StatedFuel[], index: number, keys: readonly FuelKey[]): Request[] {
  const fuel = fuels[index];
  const { properties } = fuelFinder(fuels.slice(0, index + 1))(fuel.id);
  const taken = keys.filter((key) => fuel[key] === undefined && (key === 'family' || properties[key] !== undefined));
  if (fuel.like !== undefined) return [[fuel.like, taken]];
  const findEarlier = fuelFinder(fuels.slice(0, index));
  return (fuel.mixture ?? []).map(({ fuel: name }) => {
    // A part without a smoke cover gives the mixture that of its family.
    const lendsFamily = taken.includes('smokeCover') && !findEarlier(name).properties.smokeCover;
    return [name, lendsFamily ? [...taken, 'family'] : taken];
  });
}
