import { greatestBy } from '../../core/math/lists.ts';
import type { DesignChecker } from './design-checker.ts';
import type { DesignSpace, Steps } from './design.ts';

type Test = (steps: Steps) => boolean;

/** Rounds of quick checks and then a full one. Each adds failing points, so few are needed. */
const MAX_ROUNDS = 25;
/** The numbers of steps that are added to one variable, to see whether the others can then be reduced. */
const TRADES = [1, 4, 12];
const MAX_SWEEPS = 4;
/** The share by which fluxes are kept under their limits while lengths are chosen. */
const FLUX_RESERVE = 0.005;

/**
 * Looks for the cheapest design, starting from one that passes. It is a local search: each height and set-back is the
 * smallest that passes, to one step, but a quite different design may be cheaper still.
 */
export class DesignSearch {
  /** The cheapest so far that a full check has passed. */
  private best: Steps;
  private readonly passesQuickCheck: Test = (steps) => this.checker.quickCheck(steps).isMet;

  constructor(
    private readonly design: DesignSpace,
    private readonly checker: DesignChecker,
    private readonly passing: Steps,
  ) {
    this.best = passing;
  }

  /** Lengths leave a reserve if they can, so that a design does not depend on its last digit. Heights use it up. */
  run(): Steps {
    const { design, checker } = this;
    checker.setReserve(FLUX_RESERVE);
    if (!checker.passes(this.passing)) checker.setReserve(0);
    this.explore();
    checker.setReserve(0);
    this.trimWithFullChecks(design.mainIndices);
    return this.best;
  }

  private explore(): void {
    this.improveAndCheck(this.passing, (steps) => this.descend(steps));
    // Small steps cannot reach a design that does without one change, or relies on one alone, so these are tried too.
    for (const index of this.design.mainIndices) {
      const without = this.passing.with(index, 0);
      if (this.best[index] > 0 && this.passesQuickCheck(without))
        this.improveAndCheck(without, (steps) => this.descend(steps));
    }
    for (const index of this.design.mainIndices) {
      const only = this.passing.map((count, other) =>
        other !== index && this.design.mainIndices.includes(other) ? 0 : count,
      );
      if (this.passesQuickCheck(only)) this.improveAndCheck(only, (steps) => this.descend(steps));
    }
    this.improveAndCheck(this.best, (steps) => this.trade(steps));
    this.trimWithFullChecks([...this.best.keys()]);
  }

  private trimWithFullChecks(indices: readonly number[]): void {
    const passesBoth: Test = (steps) => this.passesQuickCheck(steps) && this.checker.passes(steps);
    let before = Infinity;
    while (this.design.costOf(this.best) < before) {
      before = this.design.costOf(this.best);
      this.best = this.trim(this.best, passesBoth, indices);
    }
  }

  /** Improves with quick checks alone, then checks in full. A failure adds failing points for the next round. */
  private improveAndCheck(start: Steps, improve: (steps: Steps) => Steps): void {
    for (let round = 0; round < MAX_ROUNDS && this.passesQuickCheck(start); round++) {
      const found = improve(start);
      if (this.design.costOf(found) >= this.design.costOf(this.best)) return;
      if (this.checker.passes(found)) this.best = found;
      // Either it passed, or it fails on something that a quick check cannot see, such as the heating of steel.
      if (this.passesQuickCheck(found)) return;
    }
  }

  /** In ever smaller strides, reduces the variable that saves the most cost for the penalty that it adds. */
  private descend(start: Steps): Steps {
    const { design, checker } = this;
    let steps = start;
    for (let share = 1 / 4; ; share /= 2) {
      const strides = design.maxSteps.map((max) => Math.ceil(share * max));
      const reduced = (index: number): Steps => steps.with(index, Math.max(0, steps[index] - strides[index]));
      const gainOf = (index: number): number => {
        const saved = design.costOf(steps) - design.costOf(reduced(index));
        if (!(saved > 0) || !this.passesQuickCheck(reduced(index))) return 0;
        return saved / Math.max(1e-9, checker.quickCheck(reduced(index)).penalty - checker.quickCheck(steps).penalty);
      };
      // A gain only falls as other variables are reduced, so only the best one is computed again.
      const gains = strides.map((_, index) => gainOf(index));
      for (;;) {
        const bestIndex = greatestBy(gains.keys(), (index) => gains[index]) ?? 0;
        if (!(gains[bestIndex] > 0)) break;
        gains[bestIndex] = gainOf(bestIndex);
        if (gains[bestIndex] === 0 || gains[bestIndex] < Math.max(...gains)) continue;
        steps = reduced(bestIndex);
      }
      if (Math.max(...strides) <= 1) return steps;
    }
  }

  /** Raises each variable in turn, and keeps the change if reducing the others then saves more than it costs. */
  private trade(start: Steps): Steps {
    const { design } = this;
    let steps = start;
    for (let sweep = 0, before = Infinity; sweep < MAX_SWEEPS && design.costOf(steps) < before; sweep++) {
      before = design.costOf(steps);
      for (const index of steps.keys())
        for (const more of TRADES) {
          const raised = steps.with(index, Math.min(design.maxSteps[index], steps[index] + more));
          if (design.costOf(raised) <= design.costOf(steps) || !this.passesQuickCheck(raised)) continue;
          const traded = this.trim(raised, this.passesQuickCheck, [...steps.keys()].toSpliced(index, 1));
          if (design.costOf(traded) < design.costOf(steps) - 1e-9) steps = traded;
        }
    }
    return steps;
  }

  /** Reduces each variable in turn, as far as a test passes. */
  private trim(start: Steps, passes: Test, indices: readonly number[]): Steps {
    let steps = start;
    for (const index of indices) {
      for (let stride = 1, isGrowing = true; stride >= 1; stride = isGrowing ? 2 * stride : stride >> 1) {
        const reduced = steps.with(index, Math.max(0, steps[index] - stride));
        if (this.design.costOf(reduced) < this.design.costOf(steps) && passes(reduced)) steps = reduced;
        else isGrowing = false;
      }
    }
    return steps;
  }
}
