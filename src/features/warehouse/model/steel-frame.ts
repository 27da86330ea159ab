import { KELVIN, SIGMA } from '../../../core/math/constants.ts';
import { NATURAL_CONVECTION } from '../../../physics/room-fires/nominal.ts';
import type { NationalChoices } from '../../../physics/steel/actions.ts';
import { exposureOf } from '../../../physics/steel/exposure.ts';
import { memberOf } from '../../../physics/steel/member.ts';
import { Heating } from '../../../physics/steel/response.ts';
import { STANDARD_AMBIENT } from '../../compartment/index.ts';
import { TIME_STEP } from '../../members/index.ts';
import type { SteelFrame } from '../schema/envelope.ts';
import { ASSUMPTIONS } from './assumptions.ts';
import { FrameRecorder } from './recorder.ts';

/** In s. A frame that still holds at this time gets it as its rating. */
const MAX_RATING = 4 * 3600;

/**
 * The time that a bare steel frame holds once the front has reached it, in s. It is heated by a constant gas at the
 * black-body temperature of the flame: σ T⁴ = 1000 El, with the luminous power El in kW/m² and T in K.
 */
export function frameFailure(
  frame: SteelFrame,
  statedPower: number | undefined,
  national: NationalChoices,
): { time: number; recorder: FrameRecorder } {
  const recorder = new FrameRecorder();
  const member = memberOf(frame, { kind: 'natural', convection: NATURAL_CONVECTION, national }, recorder);
  const { value, unit, source } = ASSUMPTIONS.luminousPower;
  const luminousPower = recorder.statedOr('luminousPower', unit, statedPower, { value, source, isAssumption: true });
  const gas = recorder.derived('equivalentGas', '°C', {
    value: ((1000 * luminousPower) / SIGMA) ** 0.25 - KELVIN,
    formula: 'σ T⁴ = 1000 El',
    isAssumption: true,
  });
  const { failureTime } = new Heating(member, STANDARD_AMBIENT).under(
    exposureOf(() => gas, MAX_RATING, TIME_STEP),
    0,
  );
  return {
    time: recorder.derived('frameTime', 's', { value: failureTime ?? MAX_RATING, formula: 'θa = θcr' }),
    recorder,
  };
}
