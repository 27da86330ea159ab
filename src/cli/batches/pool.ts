import { Worker } from 'node:worker_threads';
import type { Batch } from '../../analysis/batch/batch.ts';
import type { CaseRow } from '../../analysis/batch/cases.ts';

/** The batch is left out if the thread has it already. */
export interface ThreadRequest {
  readonly batch?: Batch;
  readonly start: number;
  readonly end: number;
}

/** In MB. A case allocates only short-lived objects, which a larger young generation collects less often. */
const YOUNG_HEAP_MB = 96;

interface Thread {
  readonly worker: Worker;
  batch?: Batch;
}

/** Threads that each take the next job, and are only started when there is one. */
export class ThreadPool {
  private readonly threads = new Set<Thread>();
  private readonly idle: Thread[] = [];
  private readonly waiting: ((thread: Thread) => void)[] = [];

  constructor(readonly size: number) {}

  async compute(batch: Batch, start: number, end: number): Promise<CaseRow[]> {
    let thread =
      this.idle.pop() ??
      (this.threads.size < this.size
        ? this.startThread()
        : await new Promise<Thread>((resolve) => this.waiting.push(resolve)));
    const { worker } = thread;
    try {
      return await new Promise<CaseRow[]>((resolve, reject) => {
        worker.once('message', resolve).once('error', reject);
        worker.postMessage({ batch: thread.batch === batch ? undefined : batch, start, end } satisfies ThreadRequest);
        thread.batch = batch;
      });
    } catch (error) {
      this.threads.delete(thread);
      thread = this.startThread();
      throw error;
    } finally {
      worker.removeAllListeners('error');
      const next = this.waiting.shift();
      if (next) next(thread);
      else this.idle.push(thread);
    }
  }

  close(): void {
    this.waiting.length = 0;
    for (const { worker } of this.threads) void worker.terminate();
  }

  private startThread(): Thread {
    const thread = {
      worker: new Worker(new URL('./case-thread.js', import.meta.url), {
        execArgv: [],
        resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
      }),
    };
    this.threads.add(thread);
    return thread;
  }
}
