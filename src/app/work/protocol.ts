/** The jobs of a worker, by name. A job may report its progress before it returns. */
export type Jobs = Record<string, (input: never, reportProgress: (progress: unknown) => void) => unknown>;

export interface WorkerRequest {
  readonly name: string;
  readonly input: unknown;
}

export type WorkerReply = { readonly progress: unknown } | { readonly result: unknown } | { readonly failure: string };

export function serve(jobs: Jobs): void {
  const send = (reply: WorkerReply): void => postMessage(reply);
  addEventListener('message', ({ data: { name, input } }: MessageEvent<WorkerRequest>) => {
    Promise.resolve()
      .then(() => jobs[name](input as never, (progress) => send({ progress })))
      .then(
        (result) => send({ result }),
        (error: unknown) => send({ failure: error instanceof Error ? error.message : String(error) }),
      );
  });
}
