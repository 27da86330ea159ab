import type { Vector } from '../core/geometry/point.ts';
import type { Field } from '../physics/radiation/field.ts';
import { receiverFor, RECEIVERS, type Receiver, type ReceiverModel } from '../physics/radiation/receivers.ts';
import { fieldOf } from '../site/model/scenes.ts';
import { expandStudy } from './expand.ts';
import { validStudy } from './parse.ts';
import { resolveStudy } from './resolve.ts';
import type { Study } from './schema/study.ts';

/** The flux of one scenario, in kW/m², at any point. z is a level, not a height above the ground. */
export interface FluxField {
  /** With the scenario's receiver model, or another. */
  at(position: Vector | readonly number[], model?: ReceiverModel): number;
  /** For many points, as x, y, z in a row: on surfaces with these normals if given, else with the scenario's model. */
  sample(positions: ArrayLike<number>, normals?: ArrayLike<number>): Float64Array;
}

/** The field of a scenario; by default, of the first. */
export function fluxField(study: Study, scenarioId?: string): FluxField {
  const valid = validStudy(study);
  const site = resolveStudy(valid);
  const isListed = scenarioId === undefined || site.scenarios.some(({ id }) => id === scenarioId);
  const { scenarios, ground } = isListed ? site : expandStudy(valid).site;
  const scenario = scenarioId === undefined ? scenarios[0] : scenarios.find(({ id }) => id === scenarioId);
  if (!scenario)
    throw new RangeError(`Expected a scenario among ${scenarios.map(({ id }) => id).join(', ')}, got "${scenarioId}".`);
  const field = fieldOf(scenario, ground);
  const { angle } = scenario.receiver;
  const defaultReceiver = receiverFor(scenario.receiver.model, angle);
  return {
    at(position, model) {
      expectTriples('a position [x, y, z]', position, 3);
      return field.flux(
        position[0],
        position[1],
        position[2],
        model === undefined ? defaultReceiver : checkedReceiver(model, angle),
      );
    },
    sample(positions, normals) {
      expectTriples('positions', positions, 3 * Math.ceil(positions?.length / 3));
      if (normals) expectTriples('normals', normals, positions.length);
      return normals ? sampleSurfaces(field, positions, normals) : sampleReceivers(field, positions, defaultReceiver);
    },
  };
}

function sampleReceivers(field: Field, positions: ArrayLike<number>, receiver: Receiver): Float64Array {
  const fluxes = new Float64Array(positions.length / 3);
  for (let i = 0; i < positions.length; i += 3)
    fluxes[i / 3] = field.flux(positions[i], positions[i + 1], positions[i + 2], receiver);
  return fluxes;
}

function sampleSurfaces(field: Field, positions: ArrayLike<number>, normals: ArrayLike<number>): Float64Array {
  const fluxes = new Float64Array(positions.length / 3);
  for (let i = 0; i < positions.length; i += 3) {
    const scale = 1 / Math.sqrt(normals[i] ** 2 + normals[i + 1] ** 2 + normals[i + 2] ** 2);
    if (!(scale > 0 && scale < Infinity))
      throw new RangeError(`Expected a normal of non-zero length at rank ${i / 3}.`);
    const x = positions[i];
    const y = positions[i + 1];
    const z = positions[i + 2];
    fluxes[i / 3] = field.fluxOn(x, y, z, normals[i] * scale, normals[i + 1] * scale, normals[i + 2] * scale);
  }
  return fluxes;
}

function checkedReceiver(model: ReceiverModel, angle: number): Receiver {
  if (typeof model !== 'string') {
    expectTriples('a normal [x, y, z]', model?.normal, 3);
    if (Math.hypot(...model.normal) === 0) throw new RangeError('Expected a normal of non-zero length, got [0, 0, 0].');
  } else if (!Object.hasOwn(RECEIVERS, model)) {
    throw new RangeError(`Expected the model ${Object.keys(RECEIVERS).join(', ')} or { normal }, got "${model}".`);
  }
  return receiverFor(model, angle);
}

function expectTriples(what: string, values: ArrayLike<number> | undefined, length: number): void {
  if (values === undefined || values?.length !== length) {
    throw new RangeError(`Expected ${what} as ${length || 'x, y, z'} numbers, got ${values?.length ?? 'none'}.`);
  }
  for (let i = 0; i < length; i++) {
    if (!Number.isFinite(values[i]))
      throw new RangeError(`Expected finite numbers for ${what}, got ${values[i]} at rank ${i}.`);
  }
}
