import { distanceBetween } from '../../../core/geometry/point.ts';
import type { StackFlame } from './flame.ts';
import { fallenOf, framesOf, type Episode } from './scenes.ts';
import { without, type Stretch } from './walls.ts';

/** What a moment has of each stack and of each wall of the cells that burn. */
interface State {
  readonly flames: readonly (StackFlame | undefined)[];
  readonly brightest: number;
  readonly standing: readonly (readonly Stretch[])[];
}

/** In m and kW/m²: rounding. */
const SAME = 1e-9;

/**
 * For each episode, the moments that no other eclipses with flames as large and as bright behind no more wall: only
 * those can be the worst anywhere. `brightestOther` is the emissive power of any fire that burns beside the cells.
 */
export function undominatedMoments(episodes: readonly Episode[], brightestOther: number): number[][] {
  const moments = episodes.map(() => new Set<number>());
  // Trying every pair would cost more than it saves: a moment meets the last one kept of each episode of the same cells.
  const champions = new Map<string, Map<number, { state: State; moment: number }>>();
  episodes.forEach(({ burningCells: unsorted, times }, episode) => {
    const burningCells = unsorted.toSorted((a, b) => a.index - b.index);
    const cells = burningCells.map(({ index }) => index).join();
    const rivals = champions.get(cells) ?? new Map<number, { state: State; moment: number }>();
    champions.set(cells, rivals);
    // From the end, since walls only fall.
    for (let moment = times.length - 2; moment >= 0; moment--) {
      const from = times[moment];
      const to = times[moment + 1];
      const flames = burningCells.flatMap((burningCell) => framesOf(burningCell, from, to)[0].flames);
      const state = {
        flames,
        brightest: Math.max(brightestOther, ...flames.map((flame) => flame?.emissivePower ?? 0)),
        standing: burningCells.flatMap((burningCell) =>
          burningCell.fire.cell.walls.map((wall) =>
            without([[0, distanceBetween(...wall.line)]], fallenOf(burningCell, wall, to)),
          ),
        ),
      };
      if ([...rivals.values()].some((rival) => dominates(rival.state, state))) continue;
      for (const [other, rival] of rivals) if (dominates(state, rival.state)) moments[other].delete(rival.moment);
      moments[episode].add(moment);
      rivals.set(episode, { state, moment });
    }
  });
  return moments.map((kept) => [...kept].reverse());
}

function dominates(one: State, other: State): boolean {
  return (
    one.flames.every((flame, index) => covers(flame, other.flames[index], other.brightest)) &&
    one.standing.every((stretches, wall) =>
      stretches.every(([from, to]) =>
        other.standing[wall].some(([start, end]) => start <= from + SAME && end >= to - SAME),
      ),
    )
  );
}

/** Where a flame is the larger it may hide any other, so it must then be as bright as the brightest. */
function covers(flame: StackFlame | undefined, other: StackFlame | undefined, brightest: number): boolean {
  if (!flame) return !other;
  if (!other) return flame.emissivePower >= brightest - SAME;
  if (flame.emissivePower < other.emissivePower - SAME) return false;
  const a = flame.box;
  const b = other.box;
  const margins = [flame.height - other.height, b.minX - a.minX, b.minY - a.minY, a.maxX - b.maxX, a.maxY - b.maxY];
  return Math.min(...margins) >= -SAME && (flame.emissivePower >= brightest - SAME || Math.max(...margins) <= SAME);
}
