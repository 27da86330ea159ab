import { boxAround, centreOf, diagonalOf, grown, type Box } from '../core/geometry/box.ts';
import {
  between,
  directionOf,
  distanceBetween,
  distanceToSegment,
  moved,
  rightOf,
  type Point,
  type Segment,
  type Vector,
} from '../core/geometry/point.ts';
import { edgesOfRing, nearestOnEdges, offsetRing, polygonHolds, type Ring } from '../core/geometry/ring.ts';
import { boxOf, edgesOf, insideTest, polygonOf, type Shape } from '../core/geometry/shape.ts';
import { climb } from '../core/math/search.ts';
import { JUST_OUTSIDE } from '../physics/radiation/scene.ts';
import { isClearAt } from './boundary.ts';
import type { Ground } from './ground.ts';
import type { ScalarField } from './scalar-field.ts';
import { Transect } from './transect.ts';

/** Something over which the highest value is sought. */
export type Body =
  | {
      readonly kind: 'beyond';
      readonly boundary: Ring;
      /** If given, the body is the air just past the boundary between these levels, and not the land beyond. */
      readonly levels?: readonly [number, number];
    }
  | {
      readonly kind: 'within';
      readonly place: Shape | Point;
      /** The levels of its foot and its top. Without them, it is at the height of the receivers. */
      readonly levels?: readonly [number, number];
      /** A screen takes the value just outside its faces; anything else just inside, behind a wall that lies on them. */
      readonly isScreen?: boolean;
    };

export interface Peak {
  readonly value: number;
  readonly position: Vector;
}

/** What a search needs of a scenario. The field gives the landmarks and the upper bound, which hold at any level. */
export interface SearchSetting {
  readonly field: ScalarField;
  readonly ground: Ground;
  readonly receiverHeight: number;
  readonly valueAt: (x: number, y: number, z: number) => number;
  /** Like `ScalarField.prefetch`, in three dimensions. */
  readonly prefetch?: (positions: () => readonly Vector[]) => boolean;
}

/**
 * Each pair is for an ordinary field, then for a costly one. `edge` and `area` are steps as shares of the distance to
 * the nearest landmark; `levels` and `climbs` are counts; the others are in m.
 */
const RESOLUTION = {
  edge: [0.03, 0.03],
  area: [0.2, 0.5],
  smallestCell: [0.5, 2],
  arc: [0.4, 3],
  levels: [8, 3],
  climbs: [4, 2],
  tolerance: [0.004, 0.05],
} as const;

const QUARTERS: readonly Point[] = [
  [-1, -1],
  [-1, 1],
  [1, -1],
  [1, 1],
];

/** A square of the search over an area, with the landmarks and the area's edges that are near it. */
interface SearchSquare {
  readonly centre: Point;
  readonly landmarks: readonly Point[];
  readonly nearEdges: readonly Segment[];
}

/** The highest value on a body, over its whole extent and height. */
export function hotSpotOn(body: Body, setting: SearchSetting): Peak {
  const search = new PeakSearch(setting);
  if (body.kind === 'beyond') {
    const outside = offsetRing(body.boundary, JUST_OUTSIDE);
    const edges = edgesOfRing(outside);
    search.searchEdges(edges, body.levels);
    if (body.levels) return search.best;
    search.searchArea(
      setting.field.extent(Math.max(setting.field.negligible, search.best.value)),
      edges,
      (point) => !polygonHolds([outside], point),
      undefined,
    );
    search.finishOn((point) => nearestOnEdges(point, edgesOfRing(body.boundary)));
    return search.best;
  }
  const { place, levels, isScreen = false } = body;
  if (!('kind' in place)) search.searchCurve(() => place, 0, levels);
  else if (place.kind === 'circle') {
    const radius = place.radius + (isScreen ? JUST_OUTSIDE : -JUST_OUTSIDE);
    search.searchCurve(
      (arc) => moved(place.centre, [Math.cos(arc / radius), Math.sin(arc / radius)], radius),
      2 * Math.PI * radius,
      levels,
    );
  } else search.searchEdges(facesOf(place, isScreen), levels);
  if ('kind' in place && place.kind !== 'line') {
    const inner = place.kind === 'circle' ? [] : facesOf(place, false);
    const rings = place.kind === 'area' ? polygonOf(place).map((ring) => offsetRing(ring, -JUST_OUTSIDE)) : undefined;
    const contains = rings ? (point: Point): boolean => polygonHolds(rings, point) : insideTest(place);
    search.searchArea(boxOf(place), inner, contains, levels?.[1]);
  }
  if ('kind' in place)
    search.finishOn((point) =>
      place.kind === 'circle'
        ? moved(place.centre, directionOf(place.centre, point), place.radius)
        : nearestOnEdges(point, edgesOf(place)),
    );
  return search.best;
}

function facesOf(shape: Shape, isScreen: boolean): Segment[] {
  if (shape.kind !== 'line')
    return polygonOf(shape).flatMap((ring) => edgesOfRing(offsetRing(ring, isScreen ? JUST_OUTSIDE : -JUST_OUTSIDE)));
  return edgesOf(shape).flatMap(([a, b]) =>
    [JUST_OUTSIDE, -JUST_OUTSIDE].map((offset): Segment => [
      moved(a, rightOf(a, b), offset),
      moved(b, rightOf(a, b), offset),
    ]),
  );
}

class PeakSearch {
  best: Peak = { value: -1, position: [0, 0, 0] };

  constructor(private readonly setting: SearchSetting) {}

  /** Searches vertical faces, or lines at the height of the receivers. */
  searchEdges(edges: readonly Segment[], levels: readonly [number, number] | undefined): void {
    const { field } = this.setting;
    const byCeiling = edges
      .map((edge) => ({ edge, upperBound: field.upperBound(boxAround(edge)) }))
      .sort((a, b) => b.upperBound - a.upperBound);
    for (const { edge, upperBound } of byCeiling) {
      if (upperBound <= this.best.value) return;
      const before = this.best;
      let highest = { value: -1, distance: 0, z: 0 };
      for (const z of this.levelsIn(levels)) {
        const fieldAtLevel: ScalarField = {
          ...field,
          at: (x, y) => this.at([x, y], z),
          prefetch: (places) => this.prefetch(() => places().map(([x, y]) => [x, y]), z),
        };
        const { samples } = new Transect(fieldAtLevel, edge, this.resolution('edge'));
        for (const sample of samples) if (sample.value > highest.value) highest = { ...sample, z: z ?? 0 };
      }
      const length = distanceBetween(...edge);
      if (levels && highest.value > 0.9 * before.value)
        this.refine(
          (along) => between(...edge, Math.min(1, Math.max(0, along / length))),
          highest.distance,
          highest.z,
          levels,
        );
    }
  }

  /** Searches a closed curve of a given length, which may be a single point. */
  searchCurve(placeAt: (arc: number) => Point, length: number, levels: readonly [number, number] | undefined): void {
    const count = length === 0 ? 1 : Math.min(2000, Math.max(16, Math.ceil(length / this.resolution('arc'))));
    let highest = { value: -1, arc: 0, z: 0 };
    const arcs = Array.from({ length: count }, (_, i) => (i * length) / count);
    for (const z of this.levelsIn(levels)) {
      this.prefetch(() => arcs.map(placeAt), z);
      for (const arc of arcs) {
        const value = this.at(placeAt(arc), z);
        if (value > highest.value) highest = { value, arc, z: z ?? 0 };
      }
    }
    if (levels || length > 0) this.refine(placeAt, highest.arc, highest.z, levels);
  }

  /** Searches inside an area, where the value may peak past a wall's shadow. Its edges only serve to rule cells out. */
  searchArea(
    box: Box,
    edges: readonly Segment[],
    contains: (point: Point) => boolean,
    level: number | undefined,
  ): void {
    const { field } = this.setting;
    const samples: { point: Point; value: number; side: number }[] = [];
    let squares: SearchSquare[] = [{ centre: centreOf(box), landmarks: field.landmarks, nearEdges: edges }];
    for (let side = diagonalOf(box); squares.length > 0; side /= 2) {
      const inside: Point[] = [];
      squares = squares.flatMap(({ centre, landmarks, nearEdges }): SearchSquare[] => {
        const cell = grown(boxAround([centre]), side / 2);
        if (field.upperBound(cell) <= Math.max(field.negligible, this.best.value)) return [];
        const crossing = nearEdges.filter((edge) => distanceToSegment(centre, edge) < 0.71 * side);
        if (contains(centre)) inside.push(centre);
        else if (crossing.length === 0 && edges.length > 0) return [];
        const near = landmarks.filter((landmark) => this.resolution('area') * distanceBetween(landmark, centre) < side);
        const isByWall =
          side > 4 * this.resolution('smallestCell') && field.breaklines.near(grown(cell, side / 2)).length > 0;
        if (side <= this.resolution('smallestCell') || (near.length === 0 && !isByWall)) return [];
        return QUARTERS.map((quarter) => ({
          centre: moved(centre, quarter, side / 4),
          landmarks: near,
          nearEdges: crossing,
        }));
      });
      this.prefetch(() => inside, level);
      for (const point of inside) samples.push({ point, value: this.at(point, level), side });
    }
    let rest = samples.filter(({ value }) => value > 0).sort((a, b) => b.value - a.value);
    for (
      let tried = 0;
      tried < this.resolution('climbs') && rest.length > 0 && rest[0].value > 0.6 * this.best.value;
      tried++
    ) {
      const [{ point, side }] = rest;
      climb(
        (x, y) => (contains([x, y]) ? this.at([x, y], level) : -Infinity),
        ...point,
        side / 2,
        this.resolution('tolerance'),
      );
      rest = rest.filter((other) => distanceBetween(other.point, point) > 3 * Math.max(side, other.side));
    }
  }

  /** Edges are searched slightly to one side, in case a wall lies on them. Where none does, the edge itself counts. */
  finishOn(nearestOnEdge: (point: Point) => Point): void {
    const [x, y, z] = this.best.position;
    const point = nearestOnEdge([x, y]);
    if (distanceBetween(point, [x, y]) < 2 * JUST_OUTSIDE && isClearAt(this.setting.field, point)) this.at(point, z);
  }

  private refine(
    placeAt: (along: number) => Point,
    along: number,
    z: number,
    levels: readonly [number, number] | undefined,
  ): void {
    const within = (level: number): number | undefined => levels && Math.min(levels[1], Math.max(levels[0], level));
    const step = Math.max(this.resolution('arc'), levels ? (levels[1] - levels[0]) / this.resolution('levels') : 0) / 2;
    climb((u, v) => this.at(placeAt(u), within(v)), along, z, step, this.resolution('tolerance'));
  }

  private levelsIn(levels: readonly [number, number] | undefined): (number | undefined)[] {
    if (!levels) return [undefined];
    const [low, high] = levels;
    const count = Math.min(this.resolution('levels'), Math.ceil(high - low));
    return Array.from({ length: count + 1 }, (_, i) => high - ((high - low) * i) / Math.max(1, count));
  }

  private prefetch(points: () => readonly Point[], level: number | undefined): boolean {
    return this.setting.prefetch?.(() => points().map((point) => [...point, this.levelOf(point, level)])) ?? false;
  }

  private levelOf(point: Point, level: number | undefined): number {
    return level ?? this.setting.ground.levelAt(point) + this.setting.receiverHeight;
  }

  private at(point: Point, level: number | undefined): number {
    const z = this.levelOf(point, level);
    const value = this.setting.valueAt(point[0], point[1], z);
    if (value > this.best.value) this.best = { value, position: [point[0], point[1], z] };
    return value;
  }

  private resolution(name: keyof typeof RESOLUTION): number {
    return RESOLUTION[name][this.setting.field.isCostly ? 1 : 0];
  }
}
