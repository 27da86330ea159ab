import { cornersOf, gapBetween, grown, mergeBoxes } from '../core/geometry/box.ts';
import { differenceOf, intersectionOf } from '../core/geometry/clipping.ts';
import { between, distanceBetween, moved, rightOf, type Point } from '../core/geometry/point.ts';
import { areaOf, perimeterOf, type Polygon } from '../core/geometry/ring.ts';
import { boxOf, edgesOf, insideTest, polygonOf, type Shape } from '../core/geometry/shape.ts';
import { FLUSH_TOLERANCE, JUST_OUTSIDE, type Solid } from '../physics/radiation/scene.ts';

export interface GroundArea {
  readonly shape: Shape;
  readonly level: number;
}

/**
 * How much ground is built around the hollows, in m. Any width will do: a sight line that goes underground crosses it.
 */
const PLAIN_MARGIN = 10;

/** A level plain, with flat areas at other levels whose edges are vertical. Where areas overlap, the later one wins. */
export class Ground {
  /** The earth, as far as it can hide anything. */
  readonly solids: readonly Solid[];
  readonly lowestLevel: number;
  private readonly latestFirst: readonly { level: number; contains: (point: Point) => boolean }[];

  constructor(
    /** The level of the plain, in m. */
    readonly level: number,
    readonly areas: readonly GroundArea[],
  ) {
    this.latestFirst = areas.map(({ shape, level }) => ({ level, contains: insideTest(shape) })).reverse();
    this.lowestLevel = Math.min(level, ...areas.map(({ level }) => level));
    const hollows = areas.filter((area) => area.level < level).map(({ shape }) => boxOf(shape));
    const plain: GroundArea[] =
      hollows.length > 0
        ? [{ shape: { kind: 'area', outline: cornersOf(grown(mergeBoxes(hollows), PLAIN_MARGIN)) }, level }]
        : [];
    this.solids = [...plain, ...areas].flatMap((area, i, all) =>
      withoutLowerAreas(area, all.slice(i + 1)).map((shape) => ({
        shape,
        base: this.lowestLevel - 1,
        top: area.level,
      })),
    );
  }

  levelAt(point: Point): number {
    for (const { level, contains } of this.latestFirst) if (contains(point)) return level;
    return this.level;
  }

  /** The levels that a shape stands on, from the lowest. A line on a step stands on both. */
  levelsUnder(shape: Shape): number[] {
    if (this.areas.length === 0) return [this.level];
    const levels = shape.kind === 'line' ? this.levelsAlong(shape) : this.levelsWithin(polygonOf(shape));
    return [...new Set(levels)].sort((a, b) => a - b);
  }

  private levelsAlong(line: Shape): number[] {
    return edgesOf(line).flatMap(([a, b]) => {
      const count = Math.min(1000, Math.ceil(distanceBetween(a, b) * 2));
      return Array.from({ length: count }, (_, i) => between(a, b, (i + 0.5) / count)).flatMap((point) =>
        [JUST_OUTSIDE, -JUST_OUTSIDE].map((offset) => this.levelAt(moved(point, rightOf(a, b), offset))),
      );
    });
  }

  private levelsWithin(polygon: Polygon): number[] {
    const levels: number[] = [];
    let rest = polygon;
    for (const { shape, level } of this.areas.toReversed()) {
      if (intersectionOf(rest, polygonOf(shape)).some(isMoreThanSliver)) levels.push(level);
      rest = differenceOf(rest, polygonOf(shape)).filter(isMoreThanSliver).flat();
    }
    return rest.length > 0 || levels.length === 0 ? [...levels, this.level] : levels;
  }
}

/** Whether a polygon is wider, on average, than the tolerance within which two outlines coincide. */
export function isMoreThanSliver(polygon: Polygon): boolean {
  return 2 * areaOf([polygon]) > FLUSH_TOLERANCE * perimeterOf(polygon[0]);
}

/** A later area that is higher simply stands in an earlier one; only a lower one has to be dug out of it. */
function withoutLowerAreas({ shape, level }: GroundArea, later: readonly GroundArea[]): Shape[] {
  const dug = later.filter((other) => other.level < level && gapBetween(boxOf(other.shape), boxOf(shape)) === 0);
  if (dug.length === 0) return [shape];
  const removed = dug.flatMap((other) => polygonOf(other.shape));
  return differenceOf(polygonOf(shape), removed).map(([outline, ...holes]) => ({ kind: 'area', outline, holes }));
}
