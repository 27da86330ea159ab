import { distanceBetween, moved, nearestOnSegment, type Point, type Segment } from '../../core/geometry/point.ts';
import { edgesOf } from '../../core/geometry/shape.ts';
import { greatestBy } from '../../core/math/lists.ts';
import { camera, roundLength } from './camera.ts';
import { items, type PlanItem } from './items.ts';
import { bearingOf, cornersOf, heading, shapeOfOutline, tidied } from './outline.ts';

/** In pixels. */
const REACH = 9;
const GRID = 5;
/** In degrees, with Shift. */
export const NOTCH = 15;
/** Of a dragged shape, so many corners may catch. */
const MAX_CORNERS = 24;

export interface ModifierKeys {
  readonly shiftKey: boolean;
  readonly altKey: boolean;
}

export interface Snap {
  readonly at: Point;
  /** Whether it lies on a corner or an edge of something. */
  readonly isCaught: boolean;
}

const onGrid = (value: number): number => Math.round(value / roundLength(GRID)) * roundLength(GRID);

/** The corners and the edges of all but one item. A wall that is caught lies exactly on the face. */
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

  /** `from` is the point before, for Shift. */
  point(wanted: Point, { shiftKey, altKey }: ModifierKeys, from?: Point): Snap {
    if (altKey) return { at: tidied(wanted), isCaught: false };
    if (shiftKey && from)
      return {
        at: tidied(
          moved(
            from,
            heading(NOTCH * Math.round(bearingOf(from, wanted) / NOTCH)),
            onGrid(distanceBetween(from, wanted)),
          ),
        ),
        isCaught: false,
      };
    const rounded: Point = [onGrid(wanted[0]), onGrid(wanted[1])];
    const pull = this.pullOn([wanted], [rounded]);
    return { at: tidied(pull?.to ?? rounded), isCaught: pull !== undefined };
  }

  /** How far some corners move together, and where one of them is caught. */
  shift(corners: readonly Point[], wanted: Point, { shiftKey, altKey }: ModifierKeys): { by: Point; snap?: Snap } {
    const isLevel = Math.abs(wanted[0]) > Math.abs(wanted[1]);
    const free: Point = shiftKey ? (isLevel ? [wanted[0], 0] : [0, wanted[1]]) : wanted;
    const by: Point = altKey ? free : [onGrid(free[0]), onGrid(free[1])];
    const few = altKey || shiftKey ? [] : corners.slice(0, MAX_CORNERS);
    const pull = this.pullOn(
      few.map((corner) => moved(corner, free, 1)),
      few.map((corner) => moved(corner, by, 1)),
    );
    return pull ? { by: moved(pull.to, corners[pull.index], -1), snap: { at: pull.to, isCaught: true } } : { by };
  }

  /** A corner draws more than an edge, along which the grid still counts. */
  private pullOn(points: readonly Point[], rounded: readonly Point[]): { index: number; to: Point } | undefined {
    const reach = REACH / camera.value.scale;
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
