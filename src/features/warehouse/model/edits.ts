import { roundedLength } from '../../../core/math/rounding.ts';
import type { Path } from '../../../core/problems.ts';
import { isRecord, itemsOf, valueAt } from '../../../core/schema/navigation.ts';
import type { FireKindEdits, FirePlace, Loss } from '../../../site/fire-kind.ts';
import type { WarehouseFire } from '../schema/cell.ts';

export const CELL_EDITS: FireKindEdits<WarehouseFire> = {
  placesOf,
  stockHeightOf,
  lowered,
  withStockSetBack,
  palletsToFill,
};

/** The storage footprints and the ignition point move with the cell. */
function placesOf({ storage, ignition }: WarehouseFire): FirePlace[] {
  const places: FirePlace[] = [{ path: ['footprint'], holds: 'footprint' }];
  for (const [index, { footprint }] of storage.entries())
    if (footprint) places.push({ path: ['storage', index, 'footprint'], holds: 'footprint' });
  if (ignition) places.push({ path: ['ignition'], holds: 'point' });
  return places;
}

function stockHeightOf({ storage }: WarehouseFire): number | undefined {
  const heights = storage.flatMap((stock) => ('height' in stock ? [stock.height] : []));
  return heights.length > 0 ? Math.max(...heights) : undefined;
}

/** Lowers the stock to a height. Racks keep the spacing of their levels, and a heap keeps its density. */
function lowered(fire: WarehouseFire, height: number): { fire: WarehouseFire; losses: Loss[] } {
  const losses: Loss[] = [];
  const recordLoss = (what: Loss['what'], from: number, to: number): number => {
    if (from !== to) losses.push({ what, from, to });
    return to;
  };
  const storage = fire.storage.map((stock) => {
    if (stock.kind === 'liquid' || stock.height <= height) return stock;
    if (stock.kind === 'racks' && stock.levels) {
      const levels = Math.max(1, Math.floor((stock.levels * height) / stock.height + 1e-9));
      return { ...stock, height, levels: recordLoss('levels', stock.levels, levels) };
    }
    if (stock.kind === 'bulk' && stock.mass)
      return {
        ...stock,
        height,
        mass: recordLoss('mass', stock.mass, roundedLength((stock.mass * height) / stock.height)),
      };
    return { ...stock, height };
  });
  return { fire: { ...fire, storage }, losses };
}

function withStockSetBack(fire: WarehouseFire, side: number, distance: number, sideCount: number): WarehouseFire {
  const storage = fire.storage.map((stock) => {
    const { setback = 0 } = stock;
    const lengths = typeof setback === 'number' ? Array.from({ length: sideCount }, () => setback) : setback;
    return {
      ...stock,
      setback: lengths.map((length, index) => roundedLength(length + (index + 1 === side ? distance : 0))),
    };
  });
  return { ...fire, storage };
}

/** The paths of the pallets that state no type, power or composition. */
function palletsToFill(fire: unknown): Path[] {
  return itemsOf(fire, ['storage'])
    .map((storage) => [...storage, 'pallet'])
    .filter((path) => {
      const pallet = valueAt(fire, path);
      return isRecord(pallet) && ['type', 'power', 'composition'].every((key) => !(key in pallet));
    });
}
