import { greatestBy } from '../../core/math/lists.ts';
import type { DesignChecker } from './design-checker.ts';
import type { Design, Steps } from './design.ts';

type Test = (steps: Steps) => boolean;

/** Of glances and checks in turn; each adds witnesses, so few are needed. */
const MAX_ROUNDS = 25;
/** How many steps of one thing are traded for less of the others. */
const TRADES = [1, 4, 12];
const MAX_SWEEPS = 4;
const RESERVE = 0.005;

/**
 * Looks for the cheapest design, from one that holds. It is a local search: no height or set-back
 * that it returns can lose a step, but a quite different design may be cheaper still.
 */
export class DesignSearch {
  /** The cheapest so far that a full check has passed. */
  private best: Steps;
  private readonly seems: Test = (steps) => this.trials.quickCheck(steps).isMet;

  constructor(
    private readonly design: Design,
    private readonly trials: DesignChecker,
    private readonly safe: Steps,
  ) {
    this.best = safe;
  }

  /** Lengths leave a reserve if they can, so that a design does not depend on its last digit. Heights use it up. */
  run(): Steps {
    const { design, trials } = this;
    trials.keepInReserve(RESERVE);
    if (!trials.holds(this.safe)) trials.keepInReserve(0);
    this.explore();
    trials.keepInReserve(0);
    this.trimWell(design.switches);
    return this.best;
  }

  private explore(): void {
    this.settle(this.safe, (steps) => this.descend(steps));
    // Doing without something, or with much more of it, is too long a way for small steps.
    for (const index of this.design.switches) {
      const without = this.safe.with(index, 0);
      if (this.best[index] > 0 && this.seems(without)) this.settle(without, (steps) => this.descend(steps));
    }
    for (const index of this.design.switches) {
      const only = this.safe.map((count, other) =>
        other !== index && this.design.switches.includes(other) ? 0 : count,
      );
      if (this.seems(only)) this.settle(only, (steps) => this.descend(steps));
    }
    this.settle(this.best, (steps) => this.trade(steps));
    this.trimWell([...this.best.keys()]);
  }

  private trimWell(indices: readonly number[]): void {
    const holds: Test = (steps) => this.seems(steps) && this.trials.holds(steps);
    for (
      let before = Infinity;
      this.design.costOf(this.best) < before;
      this.best = this.trim(this.best, holds, indices)
    )
      before = this.design.costOf(this.best);
  }

  /** Improves on glances alone, then checks; a failure adds witnesses, and the next round knows better. */
  private settle(start: Steps, improve: (steps: Steps) => Steps): void {
    for (let round = 0; round < MAX_ROUNDS && this.seems(start); round++) {
      const found = improve(start);
      if (this.design.costOf(found) >= this.design.costOf(this.best)) return;
      if (this.trials.holds(found)) this.best = found;
      // What fails is then out of a glance's sight, as the heating of steel is.
      if (this.seems(found)) return;
    }
  }

  /** In ever smaller strides, takes off whatever saves the most for the strain that it adds. */
  private descend(start: Steps): Steps {
    const { design, trials } = this;
    let steps = start;
    for (let share = 1 / 4; ; share /= 2) {
      const strides = design.most.map((most) => Math.ceil(share * most));
      const less = (index: number): Steps => steps.with(index, Math.max(0, steps[index] - strides[index]));
      const worthOf = (index: number): number => {
        const saved = design.costOf(steps) - design.costOf(less(index));
        if (!(saved > 0) || !this.seems(less(index))) return 0;
        return saved / Math.max(1e-9, trials.quickCheck(less(index)).strain - trials.quickCheck(steps).strain);
      };
      // A worth only falls as the others are taken off, so that of the leader alone is worked out again.
      const worths = strides.map((_, index) => worthOf(index));
      for (let leader; worths[(leader = greatestBy(worths.keys(), (index) => worths[index]) ?? 0)] > 0;) {
        worths[leader] = worthOf(leader);
        if (worths[leader] === 0 || worths[leader] < Math.max(...worths)) continue;
        steps = less(leader);
      }
      if (Math.max(...strides) <= 1) return steps;
    }
  }

  private trade(start: Steps): Steps {
    const { design } = this;
    let steps = start;
    for (let sweep = 0, before = Infinity; sweep < MAX_SWEEPS && design.costOf(steps) < before; sweep++) {
      before = design.costOf(steps);
      for (const index of steps.keys())
        for (const more of TRADES) {
          const raised = steps.with(index, Math.min(design.most[index], steps[index] + more));
          if (design.costOf(raised) <= design.costOf(steps) || !this.seems(raised)) continue;
          const traded = this.trim(raised, this.seems, [...steps.keys()].toSpliced(index, 1));
          if (design.costOf(traded) < design.costOf(steps) - 1e-9) steps = traded;
        }
    }
    return steps;
  }

  /** Takes off as much of each thing in turn as passes a test. */
  private trim(start: Steps, passes: Test, indices: readonly number[]): Steps {
    let steps = start;
    for (const index of indices) {
      for (let stride = 1, isGrowing = true; stride >= 1; stride = isGrowing ? 2 * stride : stride >> 1) {
        const less = steps.with(index, Math.max(0, steps[index] - stride));
        if (this.design.costOf(less) < this.design.costOf(steps) && passes(less)) steps = less;
        else isGrowing = false;
      }
    }
    return steps;
  }
}
