import type { Text } from '../../../core/text/language.ts';
import { statedAmong, unusedInEach, type UnusedKey } from '../../../core/unused-keys.ts';
import { occupancyOf } from '../../../physics/fire-load/fire-load.ts';
import type { Compartment } from '../schema/compartments.ts';

const OTHER_ROUTE: Text = {
  en: 'the design load comes from "route: reliability", which does not read it',
  fr: 'la charge de calcul vient de « route: reliability », qui ne s’en sert pas',
};
const ALL_STATED: Text = {
  en: 'the load, the growth and the power for each m² are stated in its place',
  fr: 'la charge, la croissance et la puissance par m² sont indiquées à sa place',
};
const EACH_ITEM: Text = {
  en: 'each item of the inventory states its own',
  fr: 'chaque article de l’inventaire indique sa propre valeur',
};
const HEAT_STATED: Text = {
  en: 'it only gives the heat of combustion, which is stated',
  fr: 'cette clé ne donne que le pouvoir calorifique, qui est imposé',
};

/** The unused keys of a load that feeds a design fire. Imported rows are skipped: their material is only a label. */
export function unusedInFireLoad(
  { fireLoad, growth, heatReleaseDensity }: Compartment,
  isImported: boolean,
): UnusedKey[] {
  if (!fireLoad) return [];
  const { design, characteristic, inventory, route, reliability } = fireLoad;
  const givesActivity = design === undefined && !reliability?.activity && occupancyOf(fireLoad)?.activity !== undefined;
  const isReplaced = [design ?? characteristic ?? inventory, growth, heatReleaseDensity].every(
    (each) => each !== undefined,
  );
  const isItemised = inventory?.every(({ combustionFactor }) => combustionFactor !== undefined);
  return [
    ...statedAmong(fireLoad, route === 'reliability' ? ['danger', 'areaFactor'] : [], OTHER_ROUTE),
    ...statedAmong(fireLoad, isReplaced && !givesActivity ? ['occupancy'] : [], ALL_STATED),
    ...statedAmong(fireLoad, isItemised ? ['combustionFactor'] : [], EACH_ITEM),
    ...unusedInEach('inventory', isImported ? [] : inventory, (item) =>
      statedAmong(item, item.heatOfCombustion === undefined ? [] : ['material'], HEAT_STATED),
    ),
  ];
}
