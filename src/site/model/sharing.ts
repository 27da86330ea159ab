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
  /** Whether the worst surface counts where it takes more. */
  readonly isOrWorst?: boolean;
}

interface Task {
  readonly scenario: SiteScenario;
  readonly slight: number;
  readonly facing: ReceiverSpec;
}

/** A helper keeps the fields of so many tasks. */
const MAX_TASKS = 4;

export function receiverFromSpec({ model, angle, isOrWorst }: ReceiverSpec): Receiver {
  return isOrWorst ? orWorst(receiverFor(model, angle)) : receiverFor(model, angle);
}

/** The envelope over time is never shared: its search starts from the last point's worst moment. */
export function prefetcherOf(
  { stated, timeline, dispatcher }: ResolvedScenario,
  field: Field,
  facing: ReceiverSpec,
): FluxPrefetcher {
  if (!dispatcher || timeline) return new FluxPrefetcher(field, receiverFromSpec(facing));
  const slight = field instanceof WindEnvelope ? field.slight : 0;
  const task = JSON.stringify({ scenario: stated, slight, facing } satisfies Task);
  return new FluxPrefetcher(field, receiverFromSpec(facing), dispatcher, task);
}

export function taskReader(site: ResolvedSite): (task: string) => PointComputer {
  const computers = new Map<string, PointComputer>();
  return (task) => {
    const known = computers.get(task);
    if (known) return known;
    const { scenario, slight, facing } = JSON.parse(task) as Task;
    const computer = pointComputerOf(fieldOf(site.scenarioOf(scenario), site.ground, slight), receiverFromSpec(facing));
    for (const oldest of [...computers.keys()].slice(0, 1 - MAX_TASKS)) computers.delete(oldest);
    computers.set(task, computer);
    return computer;
  };
}
