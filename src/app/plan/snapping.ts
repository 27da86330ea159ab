import { distanceBetween, moved, nearestOnSegment, type Point, type Segment } from '../../core/geometry/point.ts';
import { edgesOf } from '../../core/geometry/shape.ts';
import { greatestBy } from '../../core/math/lists.ts';
import { camera, roundLength } from './camera.ts';
import { items, type PlanItem } from './items.ts';
import { bearingOf, cornersOf, shapeOfOutline, tidied, unitVector } from './outline.ts';

/** A corner or an edge attracts within this distance, in pixels. */
const SNAP_RADIUS_PX = 9;
/** The approximate step of the snapping grid, in pixels. */
const GRID_PX = 5;
/** The step of angles while Shift is held, in degrees. */
export const ANGLE_STEP = 15;
/** Only this many corners of a dragged shape can snap. */
const MAX_CORNERS = 24;

export interface ModifierKeys {
  readonly shiftKey: boolean;
  readonly altKey: boolean;
}

export interface Snap {
  readonly at: Point;
  /** Whether it lies on a corner or an edge of something. */
  readonly isSnapped: boolean;
}

const onGrid = (value: number): number => Math.round(value / roundLength(GRID_PX)) * roundLength(GRID_PX);

/** Snaps to the corners and edges of all items but one, so that a wall can lie exactly on a face. */
export class Snapper {
  private readonly corners: Point[];
  private readonly edges: Segment[];

  constructor(except?: PlanItem, more: readonly Point[] = []) {
    const outlines = items.value
      .filter(({ path }) => path.join() !== except?.path.join())
      .map(({ places }) => places[0].outline);
    this.corners = [...outlines.flatMap(cornersOf), ...more];
    this.edges = outlines.flatMap((outline) =>
      outline.circle || outline.point ? [] : edgesOf(shapeOfOutline(outline)),
    );
  }

  /** Snaps one point. Shift rounds its angle and distance from `from`, and Alt turns snapping off. */
  point(wanted: Point, { shiftKey, altKey }: ModifierKeys, from?: Point): Snap {
    if (altKey) return { at: tidied(wanted), isSnapped: false };
    if (shiftKey && from)
      return {
        at: tidied(
          moved(
            from,
            unitVector(ANGLE_STEP * Math.round(bearingOf(from, wanted) / ANGLE_STEP)),
            onGrid(distanceBetween(from, wanted)),
          ),
        ),
        isSnapped: false,
      };
    const rounded: Point = [onGrid(wanted[0]), onGrid(wanted[1])];
    const target = this.nearestTarget([wanted], [rounded]);
    return { at: tidied(target?.to ?? rounded), isSnapped: target !== undefined };
  }

  /** Snaps the displacement of a shape, and says where one of its corners has snapped. */
  shift(corners: readonly Point[], wanted: Point, { shiftKey, altKey }: ModifierKeys): { by: Point; snap?: Snap } {
    const isHorizontal = Math.abs(wanted[0]) > Math.abs(wanted[1]);
    const free: Point = shiftKey ? (isHorizontal ? [wanted[0], 0] : [0, wanted[1]]) : wanted;
    const by: Point = altKey ? free : [onGrid(free[0]), onGrid(free[1])];
    const few = altKey || shiftKey ? [] : corners.slice(0, MAX_CORNERS);
    const target = this.nearestTarget(
      few.map((corner) => moved(corner, free, 1)),
      few.map((corner) => moved(corner, by, 1)),
    );
    return target
      ? { by: moved(target.to, corners[target.index], -1), snap: { at: target.to, isSnapped: true } }
      : { by };
  }

  /** The nearest corner in reach, or else the nearest edge. The position along an edge still follows the grid. */
  private nearestTarget(points: readonly Point[], rounded: readonly Point[]): { index: number; to: Point } | undefined {
    const reach = SNAP_RADIUS_PX / camera.value.scale;
    const nearest = (targetsOf: (index: number) => Point[]): { index: number; to: Point } | undefined =>
      greatestBy(
        points.flatMap((point, index) =>
          targetsOf(index)
            .filter((to) => distanceBetween(point, to) < reach)
            .map((to) => ({ index, to })),
        ),
        ({ index, to }) => -distanceBetween(points[index], to),
      );
    return (
      nearest(() => this.corners) ??
      nearest((index) => this.edges.map((edge) => nearestOnSegment(rounded[index], edge)))
    );
  }
}
