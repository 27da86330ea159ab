import { signedArea } from '../../../core/geometry/ring.ts';
import { measure } from '../../../core/text/numbers.ts';
import { warnIf, type KeyWarning } from '../../../core/warnings.ts';
import type { WarehouseWarningCode } from '../warnings/codes.ts';
import type { StudyCell } from './resolve.ts';

/** The height (m) and the area (m²) that the order of 11 April 2017 normally allows for a cell. */
const MAX_HEIGHT = 23;
const MAX_AREA = 12_000;

/** Warns if a cell is taller or larger than the model is meant for. */
export function rangeWarnings({ roof, storages, outline }: StudyCell): KeyWarning<WarehouseWarningCode>[] {
  const height = Math.max(roof?.height ?? 0, ...storages.map((storage) => storage.height));
  const area = Math.abs(signedArea(outline));
  const warnIfAbove = (key: string, value: number, max: number, unit: string): KeyWarning<WarehouseWarningCode>[] =>
    warnIf(value > max + 1e-6, () => {
      const got = measure(value, unit, 1);
      const limit = measure(max, unit, 1);
      const message = {
        en: `A cell of ${got.en} is past the ${limit.en} of usual practice, and far from any fire test: the result is an extrapolation.`,
        fr: `Une cellule de ${got.fr} dépasse les ${limit.fr} de la pratique courante, loin de tout essai : le résultat est une extrapolation.`,
      };
      return ['outside-model', key, message];
    });
  return [
    ...warnIfAbove(roof ? 'roof.height' : 'storage', height, MAX_HEIGHT, 'm'),
    ...warnIfAbove('footprint', area, MAX_AREA, 'm²'),
  ];
}
