/** dy/dt = f(t, y). The system solves its own linear equations, so that it can use their sparsity. */
export interface StiffSystem {
  /** Writes f; false if the state is not one that can be. */
  rates(time: number, state: Float64Array, into: Float64Array): boolean;
  /** Takes the Jacobian J at a state that can be. */
  linearise(time: number, state: Float64Array): void;
  /** Prepares `solve` for I − γ J. */
  factor(gamma: number): void;
  solve(vector: Float64Array): void;
  /** The error allowed on each variable in one step. */
  tolerances(state: Float64Array, into: Float64Array): void;
}

/** Negative until an event is due. */
export type Margin = (time: number, state: Float64Array) => number;

const FIRST_STEP = 1e-3;
const SHORTEST_STEP = 1e-10;
/** The formula is stable while a step is under 1 + √2 times the last. */
const MAX_GROWTH = 2.4;
/** An event is placed to within this time. */
const EVENT_STEP = 0.05;
/** Of the tolerances: what Newton's method may leave. */
const CONVERGED = 0.1;

/** The backward differentiation formula of order 2, with a variable step, for stiff systems that are not smooth. */
export class StiffIntegrator {
  /** Steps tried, kept or not. */
  attempts = 0;
  /** The variable that was furthest from its tolerance in the last attempt. */
  hardest = 0;
  /** The latest first. */
  private times: number[] = [];
  private readonly states: Float64Array[];
  private readonly trial: Float64Array;
  private readonly predicted: Float64Array;
  private readonly known: Float64Array;
  private readonly change: Float64Array;
  private readonly last: Float64Array;
  private readonly allowed: Float64Array;
  private step = FIRST_STEP;
  private factored = NaN;
  private isStale = true;

  constructor(
    private readonly system: StiffSystem,
    start: Float64Array,
  ) {
    const vector = (): Float64Array => new Float64Array(start.length);
    this.states = [start.slice(), vector(), vector()];
    [this.trial, this.predicted, this.known, this.change, this.last, this.allowed] = Array.from({ length: 6 }, vector);
    this.times = [0];
  }

  get time(): number {
    return this.times[0];
  }

  /** It may be changed, if `restart` is then called. */
  get state(): Float64Array {
    return this.states[0];
  }

  /** Forgets the past, after a jump in the state or in the system. */
  restart(): void {
    this.times = [this.time];
    this.step = FIRST_STEP;
    this.isStale = true;
  }

  /** Takes one step, no further than a time, nor far past an event. False if it cannot within so many attempts in all. */
  advance(limit: number, mostAttempts: number, margin?: Margin): boolean {
    this.system.tolerances(this.state, this.allowed);
    for (let wasRefused = false; this.attempts < mostAttempts && this.step >= SHORTEST_STEP; wasRefused = true) {
      this.attempts++;
      // Equal steps up to the limit leave no sliver, and keep the factors of the matrix.
      const count = Math.ceil((limit - this.time) / this.step - 1e-6);
      const end = count <= 1 ? limit : this.time + (limit - this.time) / count;
      const step = end - this.time;
      const gamma = this.predict(step);
      if (!this.correct(end, gamma)) {
        this.step = step / 4;
        continue;
      }
      const error = this.errorOf(end, gamma);
      const scale = 0.85 / Math.cbrt(error);
      if (!(error <= 1)) {
        this.step = step * (scale > 0.2 ? Math.min(0.7, scale) : 0.2);
        continue;
      }
      const after = margin && step > EVENT_STEP ? margin(end, this.trial) : -1;
      if (margin && after >= 0) {
        const before = margin(this.time, this.state);
        this.step = Math.max(
          0.8 * EVENT_STEP,
          step * Math.min(0.9, Math.max(0.1, (0.98 * before) / (before - after) || 0)),
        );
        continue;
      }
      this.states.unshift(this.states.pop() as Float64Array);
      this.states[0].set(this.trial);
      this.times = [end, ...this.times.slice(0, 2)];
      const wanted = step * Math.min(wasRefused ? 1 : MAX_GROWTH, scale);
      this.step = Math.max(SHORTEST_STEP, wanted > step && wanted < 1.2 * step ? step : wanted);
      return true;
    }
    return false;
  }

  /** Extrapolates the past, and returns γ of y = known + γ f(y). */
  private predict(step: number): number {
    const { times, predicted, known } = this;
    const [now, before, earlier] = this.states;
    if (times.length === 1) {
      predicted.set(now);
      known.set(now);
      return step;
    }
    const first = times[0] - times[1];
    const ratio = step / first;
    const second = times.length > 2 ? times[1] - times[2] : Infinity;
    const bend = (step * (step + first)) / (first + second);
    const byFirst = ratio + bend / first;
    const bySecond = bend / second;
    const carried = (ratio * ratio) / (1 + 2 * ratio);
    for (let i = 0; i < now.length; i++) {
      const rise = now[i] - before[i];
      predicted[i] = now[i] + byFirst * rise - bySecond * (before[i] - earlier[i]);
      known[i] = now[i] + carried * rise;
    }
    return (step * (1 + ratio)) / (1 + 2 * ratio);
  }

  /** Newton's method, with an old Jacobian for as long as that converges, and shorter strides where it overshoots. */
  private correct(time: number, gamma: number): boolean {
    const { system, trial, change, last } = this;
    trial.set(this.predicted);
    if (!system.rates(time, trial, change)) {
      trial.set(this.state);
      if (!system.rates(time, trial, change)) return false;
    }
    let previous = Infinity;
    let renewals = 0;
    let sinceRenewal = Infinity;
    for (let iteration = 0; iteration < 24; iteration++) {
      if (this.isStale) {
        if (++renewals > 5) return false;
        system.linearise(time, trial);
        this.isStale = false;
        this.factored = NaN;
        previous = Infinity;
        sinceRenewal = 0;
      }
      if (!(Math.abs(gamma / this.factored - 1) < 0.1)) system.factor((this.factored = gamma));
      for (let i = 0; i < change.length; i++) change[i] = this.known[i] + gamma * change[i] - trial[i];
      system.solve(change);
      const size = this.sizeOf(change);
      const rate = size / previous;
      if (!(size < Infinity)) break;
      if (rate > 0.9 && size > 0.01 * CONVERGED) {
        // A flow that goes as a square root sends Newton's method back and forth: half its last stride lands near.
        const back = sinceRenewal === 1 ? 0.5 : 1;
        for (let i = 0; i < trial.length; i++) trial[i] -= back * last[i];
        this.isStale = true;
        if (!system.rates(time, trial, change)) break;
        continue;
      }
      last.set(change);
      for (let i = 0; i < trial.length; i++) trial[i] += last[i];
      const isDone =
        size < 0.01 * CONVERGED || (previous < Infinity && (size * Math.max(0.2, rate)) / (1 - rate) < CONVERGED);
      let halvings = 0;
      for (; !system.rates(time, trial, change); halvings++) {
        if (halvings === 6) return !(this.isStale = true);
        for (let i = 0; i < trial.length; i++) trial[i] -= last[i] /= 2;
      }
      if (isDone && halvings === 0) return true;
      this.isStale = rate > 0.5 || halvings > 0;
      previous = size;
      sinceRenewal++;
    }
    this.isStale = true;
    return false;
  }

  /** From the gap to the prediction, passed through the matrix so that what settles at once does not count. */
  private errorOf(end: number, gamma: number): number {
    const { change, trial, predicted, times } = this;
    const share = times.length > 2 ? gamma / (end - times[2]) : 0.5;
    for (let i = 0; i < change.length; i++) change[i] = share * (trial[i] - predicted[i]);
    this.system.solve(change);
    return this.sizeOf(change);
  }

  /** The largest ratio to a tolerance, so that quiet parts of a system do not hide the errors of a busy one. */
  private sizeOf(vector: Float64Array): number {
    let size = 0;
    for (let i = 0; i < vector.length; i++) {
      if (Math.abs(vector[i]) <= size * this.allowed[i]) continue;
      const ratio = Math.abs(vector[i]) / this.allowed[i];
      if (ratio <= size) continue;
      this.hardest = i;
      if (Number.isNaN(ratio)) return NaN;
      size = ratio;
    }
    return size;
  }
}
