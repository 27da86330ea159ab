import type { Jobs, WorkerReply, WorkerRequest } from './protocol.ts';

interface PendingJob extends WorkerRequest {
  readonly hear?: (news: never) => void;
  readonly settle: (result: unknown) => void;
  readonly fail: (error: Error) => void;
}

const sources = new Map<string, string>();

/** Each worker's script is in the page, so that one file is the whole workbench. */
function spawn(script: string): Worker {
  if (!sources.has(script))
    sources.set(
      script,
      URL.createObjectURL(new Blob([document.getElementById(script)?.textContent ?? ''], { type: 'text/javascript' })),
    );
  return new Worker(sources.get(script) as string);
}

/**
 * A worker that only cares for the latest job. A stale one is left `patience` ms to end, since a new worker starts
 * cold; then it is stopped. A job that is overtaken gives undefined.
 */
export class LatestJobWorker<Known extends Jobs> {
  private worker?: Worker;
  private running?: PendingJob & { readonly stopBy: number };
  private waiting?: PendingJob & { readonly patience: number };
  private timer?: number;

  constructor(private readonly script: 'engine' | 'files') {}

  run<Name extends keyof Known & string>(
    name: Name,
    input: Parameters<Known[Name]>[0],
    patience = 300,
    hear?: Parameters<Known[Name]>[1],
  ): Promise<Awaited<ReturnType<Known[Name]>> | undefined> {
    this.waiting?.settle(undefined);
    return new Promise((settle, fail) => {
      this.waiting = { name, input, hear, patience, settle: settle as PendingJob['settle'], fail };
      if (!this.running) return this.start();
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => this.restart(), this.running.stopBy - performance.now());
    });
  }

  cancel(): void {
    this.waiting?.settle(undefined);
    this.waiting = undefined;
    if (this.running) this.restart();
  }

  close(): void {
    this.cancel();
    this.restart();
  }

  private restart(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.running?.settle(undefined);
    this.start();
  }

  private start(): void {
    clearTimeout(this.timer);
    const job = this.waiting;
    this.running = job && { ...job, stopBy: performance.now() + job.patience };
    this.waiting = undefined;
    if (!job) return;
    const worker = (this.worker ??= spawn(this.script));
    worker.onmessage = ({ data }: MessageEvent<WorkerReply>) => {
      if (worker !== this.worker) return;
      if ('news' in data) return job.hear?.(data.news as never);
      if ('failure' in data) job.fail(new Error(data.failure));
      else job.settle(data.result);
      this.start();
    };
    worker.onerror = ({ message }) => {
      job.fail(new Error(message));
      this.restart();
    };
    worker.postMessage({ name: job.name, input: job.input } satisfies WorkerRequest);
  }
}
