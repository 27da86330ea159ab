import type { Jobs, WorkerReply, WorkerRequest } from './protocol.ts';

interface PendingJob extends WorkerRequest {
  readonly onProgress?: (progress: never) => void;
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: Error) => void;
}

const scriptUrls = new Map<string, string>();

/** Each worker's script is in the page, so that one file is the whole workbench. */
function spawn(script: string): Worker {
  if (!scriptUrls.has(script))
    scriptUrls.set(
      script,
      URL.createObjectURL(new Blob([document.getElementById(script)?.textContent ?? ''], { type: 'text/javascript' })),
    );
  return new Worker(scriptUrls.get(script) as string);
}

/**
 * A worker that runs only the latest job. A superseded job has `graceMs` from its start to finish, since a new worker
 * starts cold; then it is stopped. A job that is stopped or never started resolves to undefined.
 */
export class LatestJobWorker<Known extends Jobs> {
  private worker?: Worker;
  private running?: PendingJob & { readonly deadline: number };
  private waiting?: PendingJob & { readonly graceMs: number };
  private timer?: number;

  constructor(private readonly script: 'engine' | 'files') {}

  run<Name extends keyof Known & string>(
    name: Name,
    input: Parameters<Known[Name]>[0],
    graceMs = 300,
    onProgress?: Parameters<Known[Name]>[1],
  ): Promise<Awaited<ReturnType<Known[Name]>> | undefined> {
    this.waiting?.resolve(undefined);
    return new Promise((resolve, reject) => {
      this.waiting = { name, input, onProgress, graceMs, resolve: resolve as PendingJob['resolve'], reject };
      if (!this.running) return this.start();
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => this.restart(), this.running.deadline - performance.now());
    });
  }

  cancel(): void {
    this.waiting?.resolve(undefined);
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
    this.running?.resolve(undefined);
    this.start();
  }

  private start(): void {
    clearTimeout(this.timer);
    const job = this.waiting;
    this.running = job && { ...job, deadline: performance.now() + job.graceMs };
    this.waiting = undefined;
    if (!job) return;
    this.worker ??= spawn(this.script);
    const worker = this.worker;
    worker.onmessage = ({ data }: MessageEvent<WorkerReply>) => {
      if (worker !== this.worker) return;
      if ('progress' in data) return job.onProgress?.(data.progress as never);
      if ('failure' in data) job.reject(new Error(data.failure));
      else job.resolve(data.result);
      this.start();
    };
    worker.onerror = ({ message }) => {
      job.reject(new Error(message));
      this.restart();
    };
    worker.postMessage({ name: job.name, input: job.input } satisfies WorkerRequest);
  }
}
