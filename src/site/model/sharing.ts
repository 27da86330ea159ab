import type { Field } from '../../physics/radiation/field.ts';
import { fillerOf, Foresight, type Filler } from '../../physics/radiation/foresight.ts';
import { orWorst, receiverFor, type Receiver, type ReceiverModel } from '../../physics/radiation/receivers.ts';
import { WindEnvelope } from '../../physics/radiation/wind-envelope.ts';
import type { SiteScenario } from '../schema/site.ts';
import type { ResolvedScenario, ResolvedStudy } from './resolved.ts';
import { fieldOf } from './scenes.ts';

/** A receiver as plain data. */
export interface Facing {
  readonly model: ReceiverModel;
  readonly angle: number;
  /** Whether the worst surface counts where it takes more. */
  readonly isOrWorst?: boolean;
}

interface Task {
  readonly scenario: SiteScenario;
  readonly slight: number;
  readonly facing: Facing;
}

/** A helper keeps the fields of so many tasks. */
const MOST_TASKS = 4;

export function receiverFacing({ model, angle, isOrWorst }: Facing): Receiver {
  return isOrWorst ? orWorst(receiverFor(model, angle)) : receiverFor(model, angle);
}

/** The envelope over time is never shared: its search starts from the last point's worst moment. */
export function foresightOf({ stated, timeline, relay }: ResolvedScenario, field: Field, facing: Facing): Foresight {
  if (!relay || timeline) return new Foresight(field, receiverFacing(facing));
  const slight = field instanceof WindEnvelope ? field.slight : 0;
  const task = JSON.stringify({ scenario: stated, slight, facing } satisfies Task);
  return new Foresight(field, receiverFacing(facing), relay, task);
}

export function taskReader(site: ResolvedStudy): (task: string) => Filler {
  const fillers = new Map<string, Filler>();
  return (task) => {
    const known = fillers.get(task);
    if (known) return known;
    const { scenario, slight, facing } = JSON.parse(task) as Task;
    const filler = fillerOf(fieldOf(site.scenarioOf(scenario), site.ground, slight), receiverFacing(facing));
    for (const oldest of [...fillers.keys()].slice(0, 1 - MOST_TASKS)) fillers.delete(oldest);
    fillers.set(task, filler);
    return filler;
  };
}
