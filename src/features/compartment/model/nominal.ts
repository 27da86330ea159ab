import { statedOr } from '../../../core/trace/entry.ts';
import type { IndoorRecorder } from '../../../physics/indoors/recorder.ts';
import { NOMINAL_CURVES } from '../../../physics/room-fires/nominal.ts';
import { EUROCODES } from '../../../physics/sources.ts';
import { exposureOf } from '../../../physics/steel/exposure.ts';
import { TIME_STEP } from '../../members/index.ts';
import type { Compartment } from '../schema/compartments.ts';
import { durationOf, STANDARD_AMBIENT, type CompartmentFire } from './compartment-fire.ts';

export function nominalModel(compartment: Compartment, recorder: IndoorRecorder): CompartmentFire {
  const entry = statedOr('curve', '', compartment.curve, 'iso');
  const { at, formula, convection } = NOMINAL_CURVES[entry.value];
  const duration = durationOf(compartment, 7200);
  recorder.record(entry);
  recorder.derived('curveTime', 'min', { value: duration / 60, formula: '' });
  const citation = entry.value === 'iso' ? { source: 'ISO 834' } : EUROCODES.actions;
  recorder.derived('peakGas', '°C', { value: at(duration), formula, ...citation });
  return {
    gas: exposureOf(at, duration, compartment.timeStep ?? TIME_STEP),
    ambient: STANDARD_AMBIENT,
    isNominal: true,
    convection,
    fireLoad: null,
    fires: [],
    end: Infinity,
  };
}
