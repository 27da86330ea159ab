import type { Point } from '../../core/geometry/point.ts';
import type { Fire } from '../../features/steady-fires/schema.ts';
import type { Study } from '../../study/schema/study.ts';

/** What a cell gives up with its height: levels of its racks, or kg of its bulk. */
export interface Loss {
  readonly what: 'levels' | 'mass';
  readonly from: number;
  readonly to: number;
}

type Footprint = NonNullable<Study['screens']>[number]['footprint'];

/** To a tenth of a mm, so that a wall stays on the face that it was drawn on. */
export const tidy = (value: number): number => Number(value.toFixed(4)) + 0;

export function lossesOf(fire: Fire, height: number): Loss[] {
  const after = lowered(fire, height);
  if (fire.kind !== 'warehouse' || after.kind !== 'warehouse') return [];
  return fire.storage.flatMap((each, rank) =>
    (['levels', 'mass'] as const).flatMap((what) => {
      const [from, to] = [each, after.storage[rank]].map(
        (storage) => (storage as Partial<Record<Loss['what'], number>>)[what] ?? 0,
      );
      return from === to ? [] : [{ what, from, to }];
    }),
  );
}

/** Racks keep the spacing of their levels, and bulk its density. */
export function lowered(fire: Fire, height: number): Fire {
  if (fire.kind === 'stock') return { ...fire, storageHeight: height };
  if (fire.kind !== 'warehouse') return fire;
  const storage = fire.storage.map((each) => {
    if (each.kind === 'liquid' || each.height <= height) return each;
    const levels =
      each.kind === 'racks' && each.levels && Math.max(1, Math.floor((each.levels * height) / each.height + 1e-9));
    const mass = each.kind === 'bulk' && each.mass && tidy((each.mass * height) / each.height);
    return { ...each, height, ...(levels && { levels }), ...(mass && { mass }) };
  });
  return { ...fire, storage };
}

export function shifted(fire: Fire, [east, north]: Point): Fire {
  const anchor = <Anchored extends { x: number; y: number }>(shape: Anchored): Anchored => ({
    ...shape,
    x: tidy(shape.x + east),
    y: tidy(shape.y + north),
  });
  const all = (points: readonly Point[]): Point[] => points.map(([x, y]) => [tidy(x + east), tidy(y + north)]);
  if (fire.kind === 'pool' && fire.spill) return { ...fire, spill: anchor(fire.spill) };
  const { rectangle, circle, polygon, line }: Footprint = fire.footprint ?? {};
  const footprint = {
    ...fire.footprint,
    ...(rectangle && { rectangle: anchor(rectangle) }),
    ...(circle && { circle: anchor(circle) }),
    ...(polygon && { polygon: all(polygon) }),
    ...(line && { line: all(line) }),
  };
  return { ...fire, footprint };
}
