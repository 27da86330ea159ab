import { POINT_SIZE, type PointComputer, type PointDispatcher } from '../physics/radiation/flux-prefetcher.ts';

// The indices of the 32-bit words that all threads share.
/** The next position in the queue of scenarios. */
const NEXT_SCENARIO = 0;
/** How many threads are idle. */
const IDLE_THREADS = 1;
/** A counter that idle threads wait on. */
const WAKE_COUNT = 2;
const SHARED_WORDS = 4;

// The indices of the 32-bit words in the header of each thread's buffer.
/** How many slices no thread has taken yet. */
const SLICES_UNTAKEN = 0;
/** How many slices are not finished yet. */
const SLICES_UNFINISHED = 1;
/** How many points a slice has. */
const SLICE_SIZE = 2;
/** How many points the buffer holds. */
const POINT_COUNT = 3;
/** The length of the task's text, in bytes. */
const TASK_LENGTH = 4;
/** Set to 1 when a slice has thrown. */
const FAILED = 5;
const HEADER_WORDS = 8;

const MAX_POINTS = 2048;
const MAX_TASK_BYTES = 2 ** 16;
const BUFFER_BYTES = 4 * HEADER_WORDS + 8 * POINT_SIZE * MAX_POINTS + MAX_TASK_BYTES;
/** Each thread gets several slices, so that all finish together although points differ in cost. */
const SLICES_PER_THREAD = 12;
/** In ms. If a slice is not finished by then, its thread is assumed to have died. */
const MAX_WAIT_MS = 30_000;

interface SharedPointBuffer {
  readonly words: Int32Array;
  readonly points: Float64Array;
  readonly task: Uint8Array;
}

/** Shared memory in which each thread posts points in its own buffer, for idle threads to compute slice by slice. */
export class SharedPointBuffers implements PointDispatcher {
  private readonly shared: Int32Array;
  private readonly buffers: readonly SharedPointBuffer[];
  private posted = '';
  private isBroken = false;

  static memoryFor(threads: number): SharedArrayBuffer {
    return new SharedArrayBuffer(4 * SHARED_WORDS + threads * BUFFER_BYTES);
  }

  constructor(
    memory: SharedArrayBuffer,
    private readonly threadIndex: number,
  ) {
    this.shared = new Int32Array(memory, 0, SHARED_WORDS);
    this.buffers = Array.from({ length: Math.floor(memory.byteLength / BUFFER_BYTES) }, (_, index) => {
      const start = 4 * SHARED_WORDS + index * BUFFER_BYTES;
      return {
        words: new Int32Array(memory, start, HEADER_WORDS),
        points: new Float64Array(memory, start + 4 * HEADER_WORDS, POINT_SIZE * MAX_POINTS),
        task: new Uint8Array(memory, start + BUFFER_BYTES - MAX_TASK_BYTES, MAX_TASK_BYTES),
      };
    });
  }

  get turnsTaken(): number {
    return Atomics.load(this.shared, NEXT_SCENARIO);
  }

  takeTurn(): number {
    return Atomics.add(this.shared, NEXT_SCENARIO, 1);
  }

  areFree(): boolean {
    return !this.isBroken && Atomics.load(this.shared, IDLE_THREADS) > 0;
  }

  fillIn(task: string, points: Float64Array, computeHere: PointComputer): boolean {
    const buffer = this.buffers[this.threadIndex];
    const { words } = buffer;
    if (task !== this.posted) {
      const bytes = Buffer.from(task);
      if (bytes.length > MAX_TASK_BYTES) return false;
      buffer.task.set(bytes);
      words[TASK_LENGTH] = bytes.length;
      this.posted = task;
    }
    for (let start = 0; start < points.length && !this.isBroken; start += buffer.points.length) {
      const part = points.subarray(start, start + buffer.points.length);
      buffer.points.set(part);
      words[POINT_COUNT] = part.length / POINT_SIZE;
      words[SLICE_SIZE] = Math.ceil(words[POINT_COUNT] / (SLICES_PER_THREAD * this.buffers.length));
      const slices = Math.ceil(words[POINT_COUNT] / words[SLICE_SIZE]);
      Atomics.store(words, SLICES_UNFINISHED, slices);
      Atomics.store(words, SLICES_UNTAKEN, slices);
      this.wakeIdleThreads();
      while (computeSlice(buffer, () => computeHere));
      let left = Atomics.load(words, SLICES_UNFINISHED);
      while (left > 0 && !this.isBroken) {
        this.isBroken = Atomics.wait(words, SLICES_UNFINISHED, left, MAX_WAIT_MS) === 'timed-out';
        left = Atomics.load(words, SLICES_UNFINISHED);
      }
      this.isBroken ||= Atomics.load(words, FAILED) === 1;
      part.set(buffer.points.subarray(0, part.length));
    }
    return !this.isBroken;
  }

  /** Computes other threads' points, or waits for some, for about `duration` ms. */
  help(computerFor: (task: string) => PointComputer, duration: number): void {
    const end = performance.now() + duration;
    const computerOf = ({ task, words }: SharedPointBuffer): PointComputer =>
      computerFor(Buffer.from(task.subarray(0, words[TASK_LENGTH])).toString());
    while (performance.now() < end) {
      const wakeCount = Atomics.load(this.shared, WAKE_COUNT);
      // Each thread starts at a different buffer, so that few of them have to prepare the same field.
      const hasWorked = this.buffers.some((_, i, all) =>
        computeSlice(all[(this.threadIndex + i) % all.length], computerOf),
      );
      if (!hasWorked) Atomics.wait(this.shared, WAKE_COUNT, wakeCount, end - performance.now());
    }
  }

  setIdle(isIdle: boolean): void {
    Atomics.add(this.shared, IDLE_THREADS, isIdle ? 1 : -1);
  }

  private wakeIdleThreads(): void {
    Atomics.add(this.shared, WAKE_COUNT, 1);
    Atomics.notify(this.shared, WAKE_COUNT);
  }
}

/** Computes one slice, and returns false if none was left. The buffer does not change until that slice is finished. */
function computeSlice(buffer: SharedPointBuffer, computerOf: (buffer: SharedPointBuffer) => PointComputer): boolean {
  const { words, points } = buffer;
  const left = Atomics.load(words, SLICES_UNTAKEN);
  if (left === 0) return false;
  if (Atomics.compareExchange(words, SLICES_UNTAKEN, left, left - 1) !== left) return true;
  try {
    computerOf(buffer)(points, (left - 1) * words[SLICE_SIZE], Math.min(words[POINT_COUNT], left * words[SLICE_SIZE]));
  } catch {
    // The buffer's owner then computes alone, and meets the same error where it can be reported.
    Atomics.store(words, FAILED, 1);
  }
  if (Atomics.sub(words, SLICES_UNFINISHED, 1) === 1) Atomics.notify(words, SLICES_UNFINISHED);
  return true;
}
