import type { Ground } from '../../../fields/ground.ts';
import { Ledger } from '../../../core/trace/recorder.ts';
import { statedOr } from '../../../core/trace/entry.ts';
import type { CellFire } from './burn.ts';
import type { StackFlame } from './flame.ts';
import { shapesOf } from './scenes.ts';
import type { History, Warehouse } from './spread.ts';
import { boxAround } from '../../../core/geometry/box.ts';
import type { Solid } from '../../../physics/radiation/scene.ts';
import type { Atmosphere } from '../../../site/model/conditions.ts';
import { DEFAULTS } from '../../../site/model/defaults.ts';
import { placed } from '../../../site/model/placed.ts';
import type { ResolvedFire } from '../../steady-fires/model/resolve.ts';
import type { StudyCell } from './resolve.ts';

/** How the cells of a scenario burn. */
export interface Course {
  /** Ranks among the warehouse's cells. */
  readonly lit: readonly number[];
  readonly spreads: boolean;
  readonly histories: readonly History[];
  /** Those that burn in any history. */
  readonly cells: readonly StudyCell[];
}

/** Undefined if none of the fires, given by their ranks in the study, is a cell. */
export function courseOf(
  warehouse: Warehouse<StudyCell>,
  fires: readonly number[],
  spreads: boolean,
): Course | undefined {
  const lit = warehouse.cells.flatMap(({ rank }, order) => (fires.includes(rank) ? [order] : []));
  if (lit.length === 0) return undefined;
  const histories = warehouse.histories(lit, spreads);
  const burnt = new Set(histories.flat().map(({ rank }) => rank));
  return { lit, spreads, histories, cells: warehouse.cells.filter((_, order) => burnt.has(order)) };
}

/** Each different way in which a cell burns. */
export function firesOf({ histories }: Course, cell: StudyCell): CellFire[] {
  return [...new Set(histories.flat().map(({ fire }) => fire))].filter((fire) => fire.cell === cell);
}

/** The most that the flames of a cell's fires reach, over all its stacks or over one. */
export function highestOf(fires: readonly CellFire[], name: Exclude<keyof StackFlame, 'box'>, stack?: number): number {
  let most = 0;
  for (const { frames } of fires)
    for (const { flames } of frames)
      for (let rank = 0; rank < flames.length; rank++)
        if ((stack ?? rank) === rank) most = Math.max(most, flames[rank]?.[name] ?? 0);
  return most;
}

export function tallestFlames(course: Course, cell: StudyCell): Solid[] {
  const { base, stacks } = cell;
  return stacks.flatMap(({ outline }, stack) => {
    const top = base + highestOf(firesOf(course, cell), 'height', stack);
    return shapesOf(cell, stack, boxAround(outline.flat(2))).map((shape) => ({ shape, base, top }));
  });
}

/** A cell as a fire, by the highest of each of its figures; none if the cell could not be worked out. */
export function cellFire(course: Course, rank: number, atmosphere: Atmosphere, ground: Ground): ResolvedFire[] {
  return course.cells
    .filter((cell) => cell.rank === rank)
    .map((cell) => {
      const fires = firesOf(course, cell);
      const [height, emissivePower] = [highestOf(fires, 'height'), highestOf(fires, 'emissivePower')];
      const seat = placed(cell.stated, { kind: 'area', outline: cell.outline }, height, `fires[${rank}]`, ground);
      const ledger = new Ledger();
      if (atmosphere.weather.windSpeed)
        ledger.windIgnored({ en: 'the flame of a warehouse', fr: 'la flamme d’un entrepôt' });
      const law = atmosphere.transmissivity ?? DEFAULTS.transmissivity;
      return {
        ...seat,
        ...ledger.upright(height),
        kind: 'warehouse',
        rank,
        law,
        cell,
        emissivePower,
        bands: [{ top: seat.top, emissivePower }],
        power: Math.max(...fires.map(({ frames }) => frames.reduce((most, { power }) => Math.max(most, power), 0))),
        duration: Math.max(...fires.map(({ duration }) => duration)),
        method: null,
        trace: [
          ...structuredClone(cell.ledger.trace),
          statedOr('base', 'm', cell.stated.base, cell.base),
          statedOr('transmissivity', '', atmosphere.transmissivity, law),
        ],
      };
    });
}
