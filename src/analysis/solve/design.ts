import { overlap } from '../../core/geometry/overlap.ts';
import { distanceBetween, moved, type Point } from '../../core/geometry/point.ts';
import { edgesOfLine, partOfLine, polygonHolds } from '../../core/geometry/ring.ts';
import { centroidOf, shifted as shiftedShape, sidesOf, type Shape } from '../../core/geometry/shape.ts';
import { sumOf } from '../../core/math/lists.ts';
import { roundedLength } from '../../core/math/rounding.ts';
import { shapeOf } from '../../core/schema/geometry.ts';
import type { Ground } from '../../fields/ground.ts';
import type { Loss } from '../../site/fire-kind.ts';
import type { ResolvedSite } from '../../site/model/resolved.ts';
import { FIRE_KINDS, stockHeightOf, type Fire } from '../../study/schema/fire.ts';
import type { Study } from '../../study/schema/study.ts';
import { lowered, shifted } from './edits.ts';

/** Lengths are in m; costs are in the study's own unit. */
export type DesignChange = { readonly id: string; readonly cost: number } & (
  | { readonly kind: 'wall'; readonly line: readonly Point[]; readonly length: number; readonly height: number }
  | { readonly kind: 'stock'; readonly from: number; readonly to: number; readonly losses: readonly Loss[] }
  | { readonly kind: 'setback'; readonly side: number; readonly distance: number; readonly isStockOnly: boolean }
);

/** A design: for each variable, its number of steps. More steps cost more, and are usually safer. */
export type Steps = readonly number[];

export type Screen = NonNullable<Study['screens']>[number];
type Solve = NonNullable<Study['solve']>;
type CandidateWall = NonNullable<Solve['walls']>[number];

/** In m. */
const STEP = 0.1;
/** In m². The search adds this to the area of each wall. */
const WALL_OVERHEAD = 1;
const stepsIn = (length: number): number => Math.floor(length / STEP + 1e-6);
const lengthOf = (line: readonly Point[]): number => sumOf(edgesOfLine(line), (edge) => distanceBetween(...edge));

/**
 * What a study allows to change. Each wall has three variables: its height, and how far it runs towards each end. Then
 * each stock has one, and so has each set-back.
 */
export class DesignSpace {
  readonly maxSteps: Steps;
  private readonly walls: readonly CandidateWall[];
  private readonly stocks: NonNullable<Solve['stocks']>;
  private readonly setbacks: NonNullable<Solve['setbacks']>;

  constructor(
    private readonly study: Study,
    private readonly site: ResolvedSite,
  ) {
    this.walls = study.solve?.walls ?? [];
    this.stocks = study.solve?.stocks ?? [];
    this.setbacks = study.solve?.setbacks ?? [];
    this.maxSteps = [
      ...this.walls.flatMap(({ line, minHeight = STEP, maxHeight, minLength = STEP }) => {
        const spare = Math.max(0, stepsIn(lengthOf(line) - minLength));
        return [1 + Math.ceil((maxHeight - minHeight) / STEP - 1e-6), spare, spare];
      }),
      ...this.stocks.map(({ fire, minHeight }) => stepsIn(this.heightOf(fire) - minHeight)),
      ...this.setbacks.map(({ maxDistance }) => stepsIn(maxDistance)),
    ];
  }

  /** The variables that decide whether a change is made at all: all but the ends of walls. */
  get mainIndices(): number[] {
    return [...this.maxSteps.keys()].filter((index) => index >= 3 * this.walls.length || index % 3 === 0);
  }

  get setbackIndices(): number[] {
    return [...this.maxSteps.keys()].slice(this.maxSteps.length - this.setbacks.length);
  }

  /** Steps with the same key have the same fires. */
  firesKey(steps: Steps): string {
    return steps.slice(3 * this.walls.length).join();
  }

  /** Undefined if a wall is cut back past its least length, or a fire has no room to move. */
  changesOf(steps: Steps): DesignChange[] | undefined {
    const changes: DesignChange[] = [];
    for (const [index, { id, line, minHeight = STEP, maxHeight, cost = 1 }] of this.walls.entries()) {
      const [rise, ...ends] = steps.slice(3 * index, 3 * index + 3);
      const spare = this.maxSteps[3 * index + 1];
      if (rise === 0) continue;
      if (ends[0] + ends[1] < spare) return undefined;
      const from = STEP * (spare - ends[0]);
      const to = lengthOf(line) - STEP * (spare - ends[1]);
      const part = partOfLine(line, from, to).map(([x, y]): Point => [roundedLength(x), roundedLength(y)]);
      const length = roundedLength(to - from);
      const height = roundedLength(Math.min(maxHeight, minHeight + STEP * (rise - 1)));
      changes.push({ kind: 'wall', id, line: part, length, height, cost: cost * length * height });
    }
    const rest = steps.slice(3 * this.walls.length).map((count) => roundedLength(STEP * count));
    for (const [index, { fire: id, cost }] of this.stocks.entries()) {
      const from = this.heightOf(id);
      const to = roundedLength(this.heightOf(id) - rest[index]);
      if (rest[index] > 0)
        changes.push({
          kind: 'stock',
          id,
          from,
          to,
          losses: lowered(this.fireOf(id), to).losses,
          cost: cost * rest[index],
        });
    }
    for (const [index, { fire: id, side, cost }] of this.setbacks.entries()) {
      const distance = rest[this.stocks.length + index];
      const isStockOnly = FIRE_KINDS[this.fireOf(id).kind].edits?.withStockSetBack !== undefined;
      if (distance > 0) changes.push({ kind: 'setback', id, side, distance, isStockOnly, cost: cost * distance });
    }
    return this.hasRoom(changes) ? changes : undefined;
  }

  /** A fire that is set back must not cross the boundary, or run into anything that it was clear of. */
  private hasRoom(changes: readonly DesignChange[]): boolean {
    const { fires, screens, boundary } = this.site;
    const moves = changes.flatMap((change) => (change.kind === 'setback' && !change.isStockOnly ? [change] : []));
    if (moves.length === 0) return true;
    const after = fires.map(({ id, shape }) =>
      moves
        .filter((move) => move.id === id)
        .reduce((placed, move) => shiftedShape(placed, offsetOf(shape, move)), shape),
    );
    const obstacles: Shape[] = [
      ...screens.filter(({ isShell }) => !isShell).map(({ shape }) => shape),
      ...[...this.screensOf(changes), ...(this.study.surroundings ?? [])].flatMap(({ footprint }) =>
        footprint ? [shapeOf(footprint)] : [],
      ),
      ...(boundary ? [{ kind: 'line', points: [...boundary, boundary[0]] } as const] : []),
    ];
    const isOnSite = (shape: Shape): boolean => !boundary || polygonHolds([boundary], centroidOf(shape));
    return fires.every(({ shape }, index) => {
      const place = after[index];
      return (
        place === shape ||
        ((isOnSite(place) || !isOnSite(shape)) &&
          obstacles.every((other) => !overlap(place, other) || overlap(shape, other)) &&
          after.every((other, i) => i === index || !overlap(place, other) || overlap(shape, fires[i].shape)))
      );
    });
  }

  /** The cost that the search minimises. Each wall has an overhead, so that no tiny one is built. */
  costOf(steps: Steps): number {
    const changes = this.changesOf(steps);
    return changes
      ? sumOf(
          changes,
          (change) => change.cost * (change.kind === 'wall' ? 1 + WALL_OVERHEAD / (change.length * change.height) : 1),
        )
      : Infinity;
  }

  screensOf(changes: readonly DesignChange[]): Screen[] {
    return changes.flatMap((change): Screen[] => {
      if (change.kind !== 'wall') return [];
      const { id, line, height } = change;
      const base = baseOf(this.walls.find((wall) => wall.id === id) ?? this.walls[0], this.site.ground);
      return [{ id, footprint: { line: [...line] }, height, ...(base !== undefined && { base }) }];
    });
  }

  /** The study with some changes made, and nothing left to solve. */
  studyWith(changes: readonly DesignChange[]): Study {
    const study = { ...this.study };
    delete study.solve;
    const built = this.screensOf(changes);
    const fires = study.fires.map((fire, index) =>
      changes.reduce(
        (changed, change) => (change.id === fire.id ? this.changed(changed, index, change) : changed),
        fire,
      ),
    );
    const scenarios = study.scenarios?.map((scenario) =>
      scenario.screens && this.hasRequirement(scenario.id)
        ? { ...scenario, screens: [...scenario.screens, ...built.map(({ id }) => id)] }
        : scenario,
    );
    return {
      ...study,
      fires,
      ...(built.length > 0 && { screens: [...(study.screens ?? []), ...built] }),
      ...(scenarios && { scenarios }),
    };
  }

  /** A scenario that no requirement covers keeps its own list of screens, as a case for comparison. */
  private hasRequirement(id: string): boolean {
    return (this.study.requirements ?? []).some(({ scenarios }) => scenarios?.includes(id) ?? true);
  }

  private fireOf(id: string): Fire {
    return this.study.fires.find((fire) => fire.id === id) ?? this.study.fires[0];
  }

  private heightOf(id: string): number {
    return stockHeightOf(this.fireOf(id)) ?? 0;
  }

  private changed(fire: Fire, index: number, change: DesignChange): Fire {
    if (change.kind === 'wall') return fire;
    if (change.kind === 'stock') return lowered(fire, change.to).fire;
    const { shape } = this.site.fires[index];
    const { edits } = FIRE_KINDS[fire.kind];
    const setBack = edits?.withStockSetBack?.(fire, change.side, change.distance, sidesOf(shape).length);
    return (setBack as Fire | undefined) ?? shifted(fire, offsetOf(shape, change));
  }
}

/** The base of a wall is stated where the ground is uneven, since shortening the wall must not move its top. */
function baseOf({ base, line }: CandidateWall, ground: Ground): number | undefined {
  const levels =
    base === undefined && ground.areas.length > 0 ? ground.levelsUnder({ kind: 'line', points: line }) : [];
  return levels.length > 1 ? levels[0] : base;
}

function offsetOf(shape: Shape, { side, distance }: { side: number; distance: number }): Point {
  return moved([0, 0], sidesOf(shape)[side - 1].normal, -distance);
}
