import { tidy } from '../../../core/math/rounding.ts';
import type { Path } from '../../../core/problems.ts';
import { isRecord, itemsOf, valueAt } from '../../../core/schema/navigation.ts';
import type { FireKindEdits, FirePlace, Loss } from '../../../site/fire-kind.ts';
import type { WarehouseFire } from '../schema.ts';

export const CELL_EDITS: FireKindEdits<WarehouseFire> = {
  placesOf,
  stockHeightOf,
  lowered,
  withStockSetBack,
  palletsToFill,
};

/** Its areas of storage and its point of ignition move with it. */
function placesOf({ storage, ignition }: WarehouseFire): FirePlace[] {
  const places: FirePlace[] = [{ path: ['footprint'], holds: 'footprint' }];
  for (const [index, { footprint }] of storage.entries())
    if (footprint) places.push({ path: ['storage', index, 'footprint'], holds: 'footprint' });
  if (ignition) places.push({ path: ['ignition'], holds: 'point' });
  return places;
}

function stockHeightOf({ storage }: WarehouseFire): number | undefined {
  const heights = storage.flatMap((each) => ('height' in each ? [each.height] : []));
  return heights.length > 0 ? Math.max(...heights) : undefined;
}

/** Racks keep the spacing of their levels, and bulk its density. */
function lowered(fire: WarehouseFire, height: number): { fire: WarehouseFire; losses: Loss[] } {
  const losses: Loss[] = [];
  const reduced = (what: Loss['what'], from: number, to: number): number => {
    if (from !== to) losses.push({ what, from, to });
    return to;
  };
  const storage = fire.storage.map((each) => {
    if (each.kind === 'liquid' || each.height <= height) return each;
    if (each.kind === 'racks' && each.levels) {
      const levels = Math.max(1, Math.floor((each.levels * height) / each.height + 1e-9));
      return { ...each, height, levels: reduced('levels', each.levels, levels) };
    }
    if (each.kind === 'bulk' && each.mass)
      return { ...each, height, mass: reduced('mass', each.mass, tidy((each.mass * height) / each.height)) };
    return { ...each, height };
  });
  return { fire: { ...fire, storage }, losses };
}

function withStockSetBack(fire: WarehouseFire, side: number, distance: number, sideCount: number): WarehouseFire {
  const storage = fire.storage.map((each) => {
    const { setback = 0 } = each;
    const lengths = typeof setback === 'number' ? Array.from({ length: sideCount }, () => setback) : setback;
    return { ...each, setback: lengths.map((length, index) => tidy(length + (index + 1 === side ? distance : 0))) };
  });
  return { ...fire, storage };
}

/** Those that say nothing of what they hold. */
function palletsToFill(fire: unknown): Path[] {
  return itemsOf(fire, ['storage'])
    .map((storage) => [...storage, 'pallet'])
    .filter((path) => {
      const pallet = valueAt(fire, path);
      return isRecord(pallet) && ['type', 'power', 'composition'].every((key) => !(key in pallet));
    });
}
