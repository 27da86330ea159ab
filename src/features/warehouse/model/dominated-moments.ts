import { distanceBetween } from '../../../core/geometry/point.ts';
import type { StackFlame } from './flame.ts';
import { collapsedStretches, framesOf, type Episode } from './scenes.ts';
import { subtractStretches, type Stretch } from './walls.ts';

/** The flame of each stack and the standing stretches of each wall, over all the burning cells. */
interface MomentState {
  readonly flames: readonly (StackFlame | undefined)[];
  readonly brightest: number;
  readonly standing: readonly (readonly Stretch[])[];
}

/** Allows for rounding, in m or kW/m². */
const TOLERANCE = 1e-9;

/**
 * For each episode, the indices of the moments that can give the highest flux somewhere. A moment is dominated, and
 * dropped, if another has flames at least as large and as bright, with no more wall standing. `brightestOther` is the
 * highest emissive power of the steady fires in the scenario.
 */
export function undominatedMoments(episodes: readonly Episode[], brightestOther: number): number[][] {
  const moments = episodes.map(() => new Set<number>());
  // Comparing every pair would cost more than it saves. A moment is only compared with the last moment kept from each
  // episode that has the same burning cells.
  const lastKeptByCells = new Map<string, Map<number, { state: MomentState; moment: number }>>();
  episodes.forEach(({ burningCells: unsorted, times }, episode) => {
    const burningCells = unsorted.toSorted((a, b) => a.index - b.index);
    const cells = burningCells.map(({ index }) => index).join();
    const lastKept = lastKeptByCells.get(cells) ?? new Map<number, { state: MomentState; moment: number }>();
    lastKeptByCells.set(cells, lastKept);
    // Going backwards drops more moments, because later ones have fewer walls standing.
    for (let moment = times.length - 2; moment >= 0; moment--) {
      const from = times[moment];
      const to = times[moment + 1];
      const flames = burningCells.flatMap((burningCell) => framesOf(burningCell, from, to)[0].flames);
      const state = {
        flames,
        brightest: Math.max(brightestOther, ...flames.map((flame) => flame?.emissivePower ?? 0)),
        standing: burningCells.flatMap((burningCell) =>
          burningCell.fire.cell.walls.map((wall) =>
            subtractStretches([[0, distanceBetween(...wall.line)]], collapsedStretches(burningCell, wall, to)),
          ),
        ),
      };
      if ([...lastKept.values()].some((candidate) => dominates(candidate.state, state))) continue;
      for (const [other, candidate] of lastKept)
        if (dominates(state, candidate.state)) moments[other].delete(candidate.moment);
      moments[episode].add(moment);
      lastKept.set(episode, { state, moment });
    }
  });
  return moments.map((kept) => [...kept].reverse());
}

function dominates(one: MomentState, other: MomentState): boolean {
  return (
    one.flames.every((flame, index) => covers(flame, other.flames[index], other.brightest)) &&
    one.standing.every((stretches, wall) =>
      stretches.every(([from, to]) =>
        other.standing[wall].some(([start, end]) => start <= from + TOLERANCE && end >= to - TOLERANCE),
      ),
    )
  );
}

/** A larger flame may hide any other, so it covers a smaller one only if it is as bright as the brightest. */
function covers(flame: StackFlame | undefined, other: StackFlame | undefined, brightest: number): boolean {
  if (!flame) return !other;
  if (!other) return flame.emissivePower >= brightest - TOLERANCE;
  if (flame.emissivePower < other.emissivePower - TOLERANCE) return false;
  const a = flame.box;
  const b = other.box;
  const margins = [flame.height - other.height, b.minX - a.minX, b.minY - a.minY, a.maxX - b.maxX, a.maxY - b.maxY];
  return (
    Math.min(...margins) >= -TOLERANCE &&
    (flame.emissivePower >= brightest - TOLERANCE || Math.max(...margins) <= TOLERANCE)
  );
}
