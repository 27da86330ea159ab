import { useSignal, useSignalEffect } from '@preact/signals';
import { useEffect, useMemo } from 'preact/hooks';
import { showError } from '../state/notice.ts';
import type { EngineJobs } from '../work/engine-jobs.ts';
import { LatestJobWorker } from '../work/latest-job-worker.ts';

type JobOutput<Name extends keyof EngineJobs> = Awaited<ReturnType<EngineJobs[Name]>>;

/** Runs a job again whenever the signals that its input reads change. The last result stays meanwhile. */
export function useJob<Name extends keyof EngineJobs>(
  name: Name,
  inputOf: () => Parameters<EngineJobs[Name]>[0] | undefined,
): { result?: JobOutput<Name>; isBusy: boolean } {
  const worker = useMemo(() => new LatestJobWorker<EngineJobs>('engine'), []);
  const state = useSignal<{ result?: JobOutput<Name>; isBusy: boolean }>({ isBusy: false });
  useSignalEffect(() => {
    const input = inputOf();
    let isLatest = true;
    state.value = { result: input && state.peek().result, isBusy: input !== undefined };
    if (input)
      worker.run(name, input).then(
        (result) => {
          if (isLatest && result) state.value = { result, isBusy: false };
        },
        (error: unknown) => {
          if (isLatest) state.value = { isBusy: false };
          showError(error);
        },
      );
    return () => {
      isLatest = false;
    };
  });
  useEffect(() => () => worker.close(), []);
  return state.value;
}
