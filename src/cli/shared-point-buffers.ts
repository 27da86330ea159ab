import { POINT_SIZE, type PointComputer, type PointDispatcher } from '../physics/radiation/flux-prefetcher.ts';

/** Words that all threads share: the next place in the queue of scenarios, how many threads are idle, and a count that wakes them. */
const TURN = 0;
const IDLE = 1;
const BELL = 2;
const SHARED_WORDS = 4;
/** Words of one board: slices not yet taken, and not yet done; their size; how many points; the task's length; 1 after a failure. */
const UNTAKEN = 0;
const UNDONE = 1;
const SLICE = 2;
const COUNT = 3;
const TASK_LENGTH = 4;
const FAILED = 5;
const BOARD_WORDS = 8;
const MAX_POINTS = 2048;
const LONGEST_TASK = 2 ** 16;
const BOARD_BYTES = 4 * BOARD_WORDS + 8 * POINT_SIZE * MAX_POINTS + LONGEST_TASK;
/** Several for each thread, so that all end together although points differ in cost. */
const SLICES_PER_THREAD = 12;
/** In ms. A slice that is not back by then is taken for lost with its thread. */
const LONGEST_WAIT = 30_000;

interface SharedPointBuffer {
  readonly words: Int32Array;
  readonly points: Float64Array;
  readonly task: Uint8Array;
}

/** Shared memory in which each thread posts points on a board of its own, for idle threads to take by slices. */
export class SharedPointBuffers implements PointDispatcher {
  private readonly shared: Int32Array;
  private readonly buffers: readonly SharedPointBuffer[];
  private posted = '';
  private isBroken = false;

  static memoryFor(threads: number): SharedArrayBuffer {
    return new SharedArrayBuffer(4 * SHARED_WORDS + threads * BOARD_BYTES);
  }

  /** `seat` is this thread's index. */
  constructor(
    memory: SharedArrayBuffer,
    private readonly flameBase: number,
  ) {
    this.shared = new Int32Array(memory, 0, SHARED_WORDS);
    this.buffers = Array.from({ length: Math.floor(memory.byteLength / BOARD_BYTES) }, (_, index) => {
      const start = 4 * SHARED_WORDS + index * BOARD_BYTES;
      return {
        words: new Int32Array(memory, start, BOARD_WORDS),
        points: new Float64Array(memory, start + 4 * BOARD_WORDS, POINT_SIZE * MAX_POINTS),
        task: new Uint8Array(memory, start + BOARD_BYTES - LONGEST_TASK, LONGEST_TASK),
      };
    });
  }

  get turnsTaken(): number {
    return Atomics.load(this.shared, TURN);
  }

  takeTurn(): number {
    return Atomics.add(this.shared, TURN, 1);
  }

  areFree(): boolean {
    return !this.isBroken && Atomics.load(this.shared, IDLE) > 0;
  }

  fillIn(task: string, points: Float64Array, own: PointComputer): boolean {
    const buffer = this.buffers[this.flameBase];
    const { words } = buffer;
    if (task !== this.posted) {
      const bytes = Buffer.from(task);
      if (bytes.length > LONGEST_TASK) return false;
      buffer.task.set(bytes);
      words[TASK_LENGTH] = bytes.length;
      this.posted = task;
    }
    for (let start = 0; start < points.length && !this.isBroken; start += buffer.points.length) {
      const part = points.subarray(start, start + buffer.points.length);
      buffer.points.set(part);
      words[COUNT] = part.length / POINT_SIZE;
      words[SLICE] = Math.ceil(words[COUNT] / (SLICES_PER_THREAD * this.buffers.length));
      const slices = Math.ceil(words[COUNT] / words[SLICE]);
      Atomics.store(words, UNDONE, slices);
      Atomics.store(words, UNTAKEN, slices);
      this.ring();
      while (workOn(buffer, () => own));
      for (let left; (left = Atomics.load(words, UNDONE)) > 0 && !this.isBroken;)
        this.isBroken = Atomics.wait(words, UNDONE, left, LONGEST_WAIT) === 'timed-out';
      this.isBroken ||= Atomics.load(words, FAILED) === 1;
      part.set(buffer.points.subarray(0, part.length));
    }
    return !this.isBroken;
  }

  /** Works on the others' points, or waits for some, for about so many ms. */
  help(computerFor: (task: string) => PointComputer, duration: number): void {
    const end = performance.now() + duration;
    const fillerOf = ({ task, words }: SharedPointBuffer): PointComputer =>
      computerFor(Buffer.from(task.subarray(0, words[TASK_LENGTH])).toString());
    while (performance.now() < end) {
      const bell = Atomics.load(this.shared, BELL);
      // Each thread starts from a board of its own choosing, so that few have to prepare the same field.
      const hasWorked = this.buffers.some((_, i, all) => workOn(all[(this.flameBase + i) % all.length], fillerOf));
      if (!hasWorked) Atomics.wait(this.shared, BELL, bell, end - performance.now());
    }
  }

  setIdle(isIdle: boolean): void {
    Atomics.add(this.shared, IDLE, isIdle ? 1 : -1);
  }

  private ring(): void {
    Atomics.add(this.shared, BELL, 1);
    Atomics.notify(this.shared, BELL);
  }
}

/** Takes one slice, if there is any left. The board stays as it is until that slice is done. */
function workOn(buffer: SharedPointBuffer, fillerOf: (buffer: SharedPointBuffer) => PointComputer): boolean {
  const { words, points } = buffer;
  const left = Atomics.load(words, UNTAKEN);
  if (left === 0) return false;
  if (Atomics.compareExchange(words, UNTAKEN, left, left - 1) !== left) return true;
  try {
    fillerOf(buffer)(points, (left - 1) * words[SLICE], Math.min(words[COUNT], left * words[SLICE]));
  } catch {
    // The owner then computes alone, and meets the error where it can be told.
    Atomics.store(words, FAILED, 1);
  }
  if (Atomics.sub(words, UNDONE, 1) === 1) Atomics.notify(words, UNDONE);
  return true;
}
