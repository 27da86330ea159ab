import { polygonHull } from 'd3-polygon';
import { boxAround, centreOf, type Box } from '../../../core/geometry/box.ts';
import { clippedToBox, intersectionOf } from '../../../core/geometry/clipping.ts';
import { distanceBetween, type Point } from '../../../core/geometry/point.ts';
import {
  areaOf,
  counterClockwise,
  edgesOfRing,
  nearestOnEdges,
  perimeterOf,
  signedArea,
  type Polygon,
} from '../../../core/geometry/ring.ts';
import { simplified } from '../../../core/geometry/simplify.ts';
import { sumOf } from '../../../core/math/lists.ts';
import type { FireModel, Weather } from '../../../physics/flames/fire.ts';
import { poolFire } from '../../../physics/flames/pool.ts';
import { mixtureOf } from '../../../physics/fuels/fuel.ts';
import type { Storage } from './storage.ts';

/** A bit of stock that catches fire at one time, in its cell's axes. */
export interface Parcel {
  readonly box: Box;
  readonly centre: Point;
  readonly height: number;
  /** In kW with air to spare, and kJ. */
  readonly power: number;
  readonly energy: number;
  /** Its share of the stack's top and sides, through which the air comes, in m². */
  readonly exposed: number;
}

/** Storages so close together that they have one flame. */
export interface Stack {
  readonly outline: readonly Polygon[];
  readonly parcels: readonly Parcel[];
  readonly pool: Storage['pool'];
}

/** In m: how far a flame may stray from a round heap. */
const ROUGHNESS = 0.03;
const NARROW_GAP = 2;
/** The most that the heights of two storages, and their powers for each m², may differ by. */
const ALIKE = 1.5;
/** In m: the size of the parcels at the ends of a stack. */
const RIM = 0.5;

export function stacksOf(storages: readonly Storage[], cell: Polygon, parcelSize: number, weather: Weather): Stack[] {
  let groups: Storage[][] = [];
  for (const storage of storages) {
    const near = groups.filter((group) => group.some((other) => shareFlame(storage, other)));
    groups = [...groups.filter((group) => !near.includes(group)), [...near.flat(), storage]];
  }
  return groups.map((group) => {
    const outline = group.length === 1 && group[0].pool ? group[0].area : outlineAround(group, cell);
    const pool = group[0].pool && (group.length === 1 ? group[0].pool : poolOver(outline, group, weather));
    const covered = sumOf(group, ({ pieces }) => areaOf(pieces));
    const meanHeight = sumOf(group, ({ pieces, height }) => areaOf(pieces) * height) / covered;
    // The air goes where it is asked for.
    const exposure =
      (areaOf(outline) + meanHeight * sumOf(outline.flat(), perimeterOf)) / sumOf(group, ({ power }) => power);
    const around = boxAround(outline.flat(2));
    // A pool is alight all over at once.
    const mesh = (box: Box): Box[] =>
      pool ? [box] : gridOver(box, parcelSize).flatMap((square) => cutAtRim(square, around));
    return { outline, pool, parcels: group.flatMap((each) => parcelsOf(each, mesh, exposure)) };
  });
}

/** Flames merge over a gap narrower than the stock is tall; but only if they are alike, or the weaker would dilute the other. */
function shareFlame(one: Storage, other: Storage): boolean {
  const isNear = (from: Storage, to: Storage): boolean => {
    const edges = to.area.flat().flatMap(edgesOfRing);
    const reach = Math.max(NARROW_GAP, Math.min(one.height, other.height));
    return from.area.flat(2).some((point) => distanceBetween(point, nearestOnEdges(point, edges)) < reach);
  };
  const isAlike = (figure: (storage: Storage) => number): boolean =>
    Math.max(figure(one), figure(other)) <= ALIKE * Math.min(figure(one), figure(other));
  const figures = [
    ({ height }: Storage) => height,
    ({ power, area }: Storage) => power / areaOf(area),
    ({ pool }: Storage) => pool?.emissivePower ?? 0,
  ];
  return figures.every(isAlike) && (isNear(one, other) || isNear(other, one));
}

function poolOver([[outline, ...holes]]: readonly Polygon[], group: readonly Storage[], weather: Weather): FireModel {
  const fuel = mixtureOf(
    '',
    group.map(({ fuel, power }) => ({ fuel, share: power })),
  );
  return poolFire({ shape: { kind: 'area', outline, holes }, base: 0 }, {}, fuel, { ...weather, windSpeed: 0 });
}

function outlineAround(group: readonly Storage[], cell: Polygon): Polygon[] {
  const points = group.flatMap(({ pieces }) => pieces.flat(2)).map(([x, y]): [number, number] => [x, y]);
  const hull = counterClockwise(polygonHull(points) ?? points);
  const smooth = simplified([...hull, hull[0]], (point) => point, ROUGHNESS).slice(1);
  return intersectionOf([smooth.length > 2 ? smooth : hull], cell);
}

/**
 * A flame spans all that burns, so it shrinks at a stroke when the stock at one of its ends goes out. A parcel goes out
 * when its centre does, which is early for its outer edge: so the rim of the box around the stack is cut finer.
 */
function cutAtRim(square: Box, around: Box): Box[] {
  const core = {
    minX: square.minX < around.minX + RIM / 2 ? square.minX + RIM : square.minX,
    minY: square.minY < around.minY + RIM / 2 ? square.minY + RIM : square.minY,
    maxX: square.maxX > around.maxX - RIM / 2 ? square.maxX - RIM : square.maxX,
    maxY: square.maxY > around.maxY - RIM / 2 ? square.maxY - RIM : square.maxY,
  };
  if (Math.min(core.maxX - core.minX, core.maxY - core.minY) < RIM / 2) return gridOver(square, RIM);
  const strips = [
    { ...square, maxX: core.minX },
    { ...square, minX: core.maxX },
    { ...core, minY: square.minY, maxY: core.minY },
    { ...core, minY: core.maxY, maxY: square.maxY },
  ].filter(({ minX, minY, maxX, maxY }) => maxX > minX && maxY > minY);
  return [core, ...strips.flatMap((strip) => gridOver(strip, RIM))];
}

function gridOver({ minX, minY, maxX, maxY }: Box, size: number): Box[] {
  const columns = Math.max(1, Math.round((maxX - minX) / size));
  const rows = Math.max(1, Math.round((maxY - minY) / size));
  const width = (maxX - minX) / columns;
  const depth = (maxY - minY) / rows;
  return Array.from({ length: columns * rows }, (_, index) => {
    const x = minX + (index % columns) * width;
    const y = minY + Math.floor(index / columns) * depth;
    return { minX: x, minY: y, maxX: x + width, maxY: y + depth };
  });
}

function parcelsOf(
  { pieces, height, power, duration }: Storage,
  mesh: (box: Box) => Box[],
  exposure: number,
): Parcel[] {
  const density = power / areaOf(pieces);
  return pieces.flatMap((piece) =>
    mesh(boxAround(piece[0])).flatMap((square): Parcel[] => {
      const rings = piece.map((ring) => clippedToBox(ring, square)).filter(({ length }) => length > 2);
      const area = sumOf(rings, signedArea);
      if (area < 1e-6) return [];
      const box = boxAround(rings[0]);
      const own = density * area;
      return [{ box, centre: centreOf(box), height, power: own, energy: own * duration, exposed: exposure * own }];
    }),
  );
}
