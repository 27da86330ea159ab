import type { Field } from '../../physics/radiation/field.ts';
import { FluxPrefetcher, pointComputerOf, type PointComputer } from '../../physics/radiation/flux-prefetcher.ts';
import { orWorst, receiverFor, type Receiver, type ReceiverModel } from '../../physics/radiation/receivers.ts';
import { WindEnvelope } from '../../physics/radiation/wind-envelope.ts';
import type { SiteScenario } from '../schema/site.ts';
import type { ResolvedScenario, ResolvedSite } from './resolved.ts';
import { fieldOf } from './scenes.ts';

/** A receiver as plain data. */
export interface ReceiverSpec {
  readonly model: ReceiverModel;
  readonly angle: number;
  /** Whether to use the flux of the model "worst" wherever that is higher. */
  readonly isOrWorst?: boolean;
}

/** What a worker thread needs to rebuild a scenario's field. It is sent as JSON. */
interface Task {
  readonly scenario: SiteScenario;
  /** In kW/m²: see `fieldOf`. */
  readonly negligibleFlux: number;
  readonly receiver: ReceiverSpec;
}

/** How many fields a worker thread caches. */
const MAX_TASKS = 4;

export function receiverFromSpec({ model, angle, isOrWorst }: ReceiverSpec): Receiver {
  return isOrWorst ? orWorst(receiverFor(model, angle)) : receiverFor(model, angle);
}

/**
 * Shares a field's points among the worker threads, if there are any. An envelope over time is never shared, because
 * its search starts from the worst moment of the previous point.
 */
export function prefetcherOf(
  { stated, timeline, dispatcher }: ResolvedScenario,
  field: Field,
  receiver: ReceiverSpec,
): FluxPrefetcher {
  if (!dispatcher || timeline) return new FluxPrefetcher(field, receiverFromSpec(receiver));
  const negligibleFlux = field instanceof WindEnvelope ? field.negligibleFlux : 0;
  const task = JSON.stringify({ scenario: stated, negligibleFlux, receiver } satisfies Task);
  return new FluxPrefetcher(field, receiverFromSpec(receiver), dispatcher, task);
}

/** For a worker thread: turns a task from `prefetcherOf` into the function that computes its points. */
export function taskReader(site: ResolvedSite): (task: string) => PointComputer {
  const computers = new Map<string, PointComputer>();
  return (task) => {
    const cached = computers.get(task);
    if (cached) return cached;
    const { scenario, negligibleFlux, receiver } = JSON.parse(task) as Task;
    const computer = pointComputerOf(
      fieldOf(site.scenarioOf(scenario), site.ground, negligibleFlux),
      receiverFromSpec(receiver),
    );
    for (const oldest of [...computers.keys()].slice(0, 1 - MAX_TASKS)) computers.delete(oldest);
    computers.set(task, computer);
    return computer;
  };
}
