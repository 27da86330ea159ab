/** dy/dt = f(t, y). The system solves its own linear equations, so that it can use their sparsity. */
export interface StiffSystem {
  /** Writes f(t, y) into `into`. Returns false if the state is not physical. */
  rates(time: number, state: Float64Array, into: Float64Array): boolean;
  /** Computes the Jacobian J at a physical state. */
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
const MIN_STEP = 1e-10;
/** BDF2 is stable while each step is under 1 + √2 times the last. */
const MAX_GROWTH = 2.4;
/** An event is placed to within this time. */
const EVENT_STEP = 0.05;
/** The error that Newton's method may leave, as a share of the tolerances. */
const NEWTON_TOLERANCE = 0.1;

/**
 * BDF2, the backward differentiation formula of order 2, with a variable step, for stiff systems that are not smooth.
 */
export class StiffIntegrator {
  /** Steps tried, kept or not. */
  attempts = 0;
  /** The variable that was furthest from its tolerance in the last attempt. */
  worstVariable = 0;
  /** The times of `states`, the latest first. */
  private times: number[] = [];
  private readonly states: Float64Array[];
  private readonly trial: Float64Array;
  private readonly predicted: Float64Array;
  private readonly known: Float64Array;
  private readonly change: Float64Array;
  private readonly lastChange: Float64Array;
  private readonly tolerances: Float64Array;
  private step = FIRST_STEP;
  private factoredGamma = NaN;
  private isJacobianStale = true;

  constructor(
    private readonly system: StiffSystem,
    start: Float64Array,
  ) {
    const vector = (): Float64Array => new Float64Array(start.length);
    this.states = [start.slice(), vector(), vector()];
    this.trial = vector();
    this.predicted = vector();
    this.known = vector();
    this.change = vector();
    this.lastChange = vector();
    this.tolerances = vector();
    this.times = [0];
  }

  get time(): number {
    return this.times[0];
  }

  /** It may be changed, if `restart` is then called. */
  get state(): Float64Array {
    return this.states[0];
  }

  /** Drops the history, after a jump in the state or in the system. */
  restart(): void {
    this.times = [this.time];
    this.step = FIRST_STEP;
    this.isJacobianStale = true;
  }

  /**
   * Takes one step, not past `limit` nor far past an event. Returns false if `attempts` reaches `maxAttempts` first, or
   * if the step becomes too short.
   */
  advance(limit: number, maxAttempts: number, margin?: Margin): boolean {
    this.system.tolerances(this.state, this.tolerances);
    for (let wasRejected = false; this.attempts < maxAttempts && this.step >= MIN_STEP; wasRejected = true) {
      this.attempts++;
      // Equal steps up to the limit avoid a tiny last one, and let the matrix's factors be reused.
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
      const wanted = step * Math.min(wasRejected ? 1 : MAX_GROWTH, scale);
      this.step = Math.max(MIN_STEP, wanted > step && wanted < 1.2 * step ? step : wanted);
      return true;
    }
    return false;
  }

  /** Extrapolates the last states, and returns γ of y = known + γ f(y). */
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

  /** Newton's method. It keeps an old Jacobian for as long as that converges, and backtracks where it overshoots. */
  private correct(time: number, gamma: number): boolean {
    const { system, trial, change, lastChange } = this;
    trial.set(this.predicted);
    if (!system.rates(time, trial, change)) {
      trial.set(this.state);
      if (!system.rates(time, trial, change)) return false;
    }
    let previous = Infinity;
    let jacobianUpdates = 0;
    let sinceUpdate = Infinity;
    for (let iteration = 0; iteration < 24; iteration++) {
      if (this.isJacobianStale) {
        if (++jacobianUpdates > 5) return false;
        system.linearise(time, trial);
        this.isJacobianStale = false;
        this.factoredGamma = NaN;
        previous = Infinity;
        sinceUpdate = 0;
      }
      if (!(Math.abs(gamma / this.factoredGamma - 1) < 0.1)) {
        this.factoredGamma = gamma;
        system.factor(gamma);
      }
      for (let i = 0; i < change.length; i++) change[i] = this.known[i] + gamma * change[i] - trial[i];
      system.solve(change);
      const size = this.normOf(change);
      const rate = size / previous;
      if (!(size < Infinity)) break;
      if (rate > 0.9 && size > 0.01 * NEWTON_TOLERANCE) {
        // Newton's method oscillates on a flow that varies as a square root; half its last step lands near the root.
        const back = sinceUpdate === 1 ? 0.5 : 1;
        for (let i = 0; i < trial.length; i++) trial[i] -= back * lastChange[i];
        this.isJacobianStale = true;
        if (!system.rates(time, trial, change)) break;
        continue;
      }
      lastChange.set(change);
      for (let i = 0; i < trial.length; i++) trial[i] += lastChange[i];
      const isDone =
        size < 0.01 * NEWTON_TOLERANCE ||
        (previous < Infinity && (size * Math.max(0.2, rate)) / (1 - rate) < NEWTON_TOLERANCE);
      let halvings = 0;
      for (; !system.rates(time, trial, change); halvings++) {
        if (halvings === 6) {
          this.isJacobianStale = true;
          return false;
        }
        for (let i = 0; i < trial.length; i++) {
          lastChange[i] /= 2;
          trial[i] -= lastChange[i];
        }
      }
      if (isDone && halvings === 0) return true;
      this.isJacobianStale = rate > 0.5 || halvings > 0;
      previous = size;
      sinceUpdate++;
    }
    this.isJacobianStale = true;
    return false;
  }

  /** The local error, from the gap to the prediction. Solving with the matrix damps the stiff components. */
  private errorOf(end: number, gamma: number): number {
    const { change, trial, predicted, times } = this;
    const share = times.length > 2 ? gamma / (end - times[2]) : 0.5;
    for (let i = 0; i < change.length; i++) change[i] = share * (trial[i] - predicted[i]);
    this.system.solve(change);
    return this.normOf(change);
  }

  /** The largest ratio to a tolerance, so that quiet parts of a system do not hide the errors of a busy one. */
  private normOf(vector: Float64Array): number {
    let size = 0;
    for (let i = 0; i < vector.length; i++) {
      if (Math.abs(vector[i]) <= size * this.tolerances[i]) continue;
      const ratio = Math.abs(vector[i]) / this.tolerances[i];
      if (ratio <= size) continue;
      this.worstVariable = i;
      if (Number.isNaN(ratio)) return NaN;
      size = ratio;
    }
    return size;
  }
}
