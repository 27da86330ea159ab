import { signedArea } from '../../../core/geometry/ring.ts';
import { measure } from '../../../core/text/numbers.ts';
import { when, type KeyWarning } from '../../../core/warnings.ts';
import type { WarehouseWarningCode } from '../warnings/codes.ts';
import type { StudyCell } from './resolve.ts';

/** In m and m²: the most that the order of 11 April 2017 allows as a rule. */
const TALLEST = 23;
const LARGEST = 12_000;

/** Where a cell is larger than any that the model is meant for. */
export function rangeWarnings({ roof, storages, outline }: StudyCell): KeyWarning<WarehouseWarningCode>[] {
  const height = Math.max(roof?.height ?? 0, ...storages.map((storage) => storage.height));
  const area = Math.abs(signedArea(outline));
  const beyond = (key: string, value: number, most: number, unit: string): KeyWarning<WarehouseWarningCode>[] =>
    when(value > most + 1e-6, () => {
      const got = measure(value, unit, 1);
      const usual = measure(most, unit, 1);
      const message = {
        en: `A cell of ${got.en} is past the ${usual.en} of usual practice, and far from any fire test: the result is an extrapolation.`,
        fr: `Une cellule de ${got.fr} dépasse les ${usual.fr} de la pratique courante, loin de tout essai : le résultat est une extrapolation.`,
      };
      return ['outside-model', key, message];
    });
  return [
    ...beyond(roof ? 'roof.height' : 'storage', height, TALLEST, 'm'),
    ...beyond('footprint', area, LARGEST, 'm²'),
  ];
}
