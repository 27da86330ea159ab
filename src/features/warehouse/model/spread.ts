import { boxAround, gapBetween } from '../../../core/geometry/box.ts';
import {
  directionOf,
  distanceBetween,
  moved,
  nearestOnSegment,
  type Point,
  type Segment,
} from '../../../core/geometry/point.ts';
import { edgesOfRing } from '../../../core/geometry/ring.ts';
import { greatestBy } from '../../../core/math/lists.ts';
import { THICKEST_WALL } from '../../../site/model/fire-body.ts';
import { OF_FLAMES, type AssumptionName } from './assumptions.ts';
import { burnCell, withFlamesOf, type CellFire } from './burn.ts';
import type { WarehouseCell } from './cell.ts';
import { abreast, type Stretch, type Wall } from './walls.ts';

/** Where a side of a cell runs along another cell. */
export interface PartyWall {
  readonly side: number;
  readonly stretch: Stretch;
  readonly line: Segment;
  /** The index of the other cell, and its side. */
  readonly other: number;
  readonly otherSide: number;
  /** Of either cell. */
  readonly walls: readonly Wall[];
  /** How long it holds a fire back, in s. */
  readonly rating: number;
}

/** For each cell, by its index. */
function partyWallsOf(cells: readonly WarehouseCell[]): PartyWall[][] {
  const boxes = cells.map(({ outline }) => boxAround(outline));
  return cells.map((cell, index) =>
    cells.flatMap((other, otherIndex) =>
      otherIndex === index || gapBetween(boxes[index], boxes[otherIndex]) > THICKEST_WALL + 1e-6
        ? []
        : between(cell, other, otherIndex),
    ),
  );
}

function between(cell: WarehouseCell, neighbour: WarehouseCell, other: number): PartyWall[] {
  // Fire goes over a wall that stops short of a roof or of the stock, and through an open door.
  const both = [cell, neighbour];
  const roofs = both.flatMap(({ roof, base }) => (roof ? [base + roof.height] : []));
  const stocks = both.flatMap(({ storages, base }) => storages.map(({ height }) => base + height));
  const least = Math.max(...stocks, ...(roofs.length > 0 ? [Math.min(...roofs)] : []));
  return edgesOfRing(cell.outline).flatMap((edge, i) =>
    edgesOfRing(neighbour.outline).flatMap((facing, j): PartyWall[] => {
      const ends = facing.map((end) => abreast(edge, end)[0]);
      const stretch: Stretch = [Math.max(0, Math.min(...ends)), Math.min(distanceBetween(...edge), Math.max(...ends))];
      const [from, to] = stretch.map((along) => moved(edge[0], directionOf(...edge), along));
      const isAlong = [from, to].every((end) => abreast(facing, end)[1] <= THICKEST_WALL + 1e-6);
      if (stretch[1] - stretch[0] < THICKEST_WALL + 0.01 || !isAlong) return [];
      const [own, theirs] = [i, j].map((edge, order) => both[order].walls.filter(({ side }) => side === edge + 1));
      const walls = [...own, ...theirs];
      const top = Math.max(
        ...own.map(({ height }) => cell.base + height),
        ...theirs.map(({ height }) => neighbour.base + height),
      );
      const closes = top >= least - 1e-6 && walls.every(({ doors }) => doors.length === 0);
      const rating = closes ? Math.min(...walls.map((wall) => wall.rating)) : 0;
      return [{ side: i + 1, stretch, line: [from, to], other, otherSide: j + 1, walls, rating }];
    }),
  );
}

/** A cell's fire in the course of a building's. */
export interface BurningCell {
  readonly index: number;
  readonly fire: CellFire;
  /** In s from the first ignition. */
  readonly start: number;
  /** The index of the cell that lit it, and its own walls that the fire came through. */
  readonly from?: number;
  readonly breaches: readonly PartyWall[];
}

/** One way in which the fire may go, in the order in which the cells catch it. */
export type FireHistory = readonly BurningCell[];

const MAX_LATE_WALLS = 6;

export class Warehouse<Own extends WarehouseCell = WarehouseCell> {
  private readonly known = new Map<string, CellFire>();

  constructor(
    readonly cells: readonly Own[],
    readonly partyWalls: readonly (readonly PartyWall[])[] = partyWallsOf(cells),
    private readonly burnsLike?: Warehouse,
  ) {}

  /** The same cells, with one assumption changed in each. */
  assuming(name: AssumptionName, change: (value: number) => number): Warehouse {
    const cells = this.cells.map((cell) => ({
      ...cell,
      assumptions: { ...cell.assumptions, [name]: change(cell.assumptions[name]) },
    }));
    return new Warehouse(cells, this.partyWalls, OF_FLAMES.includes(name) ? this : undefined);
  }

  /** The cells that one touches, directly or through others, and itself. */
  buildingOf(first: number): number[] {
    const building = new Set([first]);
    for (const index of building) for (const { other } of this.partyWalls[index]) building.add(other);
    return [...building];
  }

  /** Whether the middle of a side of a cell, where its axis starts, is against another cell. */
  isShared(index: number, side: number): boolean {
    const middle = distanceBetween(...edgesOfRing(this.cells[index].outline)[side - 1]) / 2;
    return this.partyWalls[index].some(
      (partyWall) => partyWall.side === side && partyWall.stretch[0] <= middle && partyWall.stretch[1] >= middle,
    );
  }

  /** One for each point at which the fire may start in the cells that are lit. */
  histories(lit: readonly number[], spreads: boolean): FireHistory[] {
    const points = lit.map((index) => this.ignitionsOf(index));
    return Array.from({ length: Math.max(0, ...points.map(({ length }) => length)) }, (_, choice) =>
      this.follow(
        lit.map((index, i) => ({ index, start: 0, near: points[i].at(choice) ?? points[i][0] })),
        spreads,
      ),
    );
  }

  /** A wall that only falls late is at its worst if the fire starts against its middle. */
  private ignitionsOf(index: number): Point[] {
    const { ignitions, isIgnitionStated, walls } = this.cells[index];
    const fires = ignitions.map((point) => this.fireOf(index, point));
    const [{ engulfed }] = fires;
    const late = walls.filter(
      ({ rating }) =>
        !isIgnitionStated && engulfed > 0 && rating > engulfed && fires.some(({ duration }) => duration > rating),
    );
    const longest = late
      .toSorted((a, b) => Math.round(1e3 * (distanceBetween(...b.line) - distanceBetween(...a.line))))
      .slice(0, MAX_LATE_WALLS);
    return [
      ...ignitions,
      ...longest.map(({ line: [from, to] }): Point => [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]),
    ];
  }

  private follow(
    first: readonly { index: number; start: number; near: Point; from?: number }[],
    spreads: boolean,
  ): FireHistory {
    const burningCells: BurningCell[] = [];
    let waiting = [...first];
    for (let next; (next = greatestBy(waiting, ({ start }) => -start));) {
      const { index, start, near, from } = next;
      const fire = this.fireOf(index, near);
      burningCells.push({
        index,
        fire,
        start,
        from,
        breaches: this.partyWalls[index].filter(({ other }) => other === from),
      });
      const passed = this.partyWalls[index].filter(({ rating }) => spreads && fire.duration > rating);
      waiting = [
        ...waiting,
        ...passed.map(({ other, rating, line }) => ({
          index: other,
          start: start + rating,
          near: nearestOnSegment(fire.ignition, line),
          from: index,
        })),
      ].filter((each) => !burningCells.some((burningCell) => burningCell.index === each.index));
    }
    return burningCells;
  }

  private fireOf(index: number, near: Point): CellFire {
    const cell = this.cells[index];
    const key = `${index} ${cell.axes
      .toLocal(near)
      .map((each) => Math.round(1000 * each))
      .join()}`;
    const fire =
      this.known.get(key) ??
      (this.burnsLike ? withFlamesOf(cell, this.burnsLike.fireOf(index, near)) : burnCell(cell, near));
    this.known.set(key, fire);
    return fire;
  }
}
