import { indexOfPeak } from '../../../core/math/curve.ts';
import { greatestBy } from '../../../core/math/lists.ts';
import type { Text } from '../../../core/text/language.ts';
import { measure } from '../../../core/text/numbers.ts';
import type { IndoorRecorder } from '../../../physics/indoors/recorder.ts';
import { NATURAL_CONVECTION } from '../../../physics/room-fires/nominal.ts';
import { checkRange } from '../../../physics/room-fires/range.ts';
import { exposureOf } from '../../../physics/steel/exposure.ts';
import { STEEL_EMISSIVITY } from '../../../physics/steel/steel.ts';
import { TIME_STEP, type MemberPlace } from '../../members/index.ts';
import type { Compartment } from '../schema/compartments.ts';
import { durationOf, STANDARD_AMBIENT, type CompartmentFire } from './compartment-fire.ts';
import { candidatePointsOf, ceilingContacts, localFireAt, LocalHeat } from './local-heat.ts';
import { lastKnotOf, roomFiresOf, type RoomFire } from './room-fires.ts';
import { floorAreaOf } from './rooms.ts';

const METHOD: Text = { en: 'The localised fire', fr: 'Le feu localisé' };
const REMEDY: Text = {
  en: 'Use "model: combined", or "parametric" for a room that is all on fire.',
  fr: 'Employez « model: combined », ou « parametric » pour un local entièrement en feu.',
};
/** A fire is localised up to this share of the floor (DIFISEK, criterion C4). */
const MAX_FLOOR_SHARE = 0.5;

export function localisedModel(compartment: Compartment, recorder: IndoorRecorder): CompartmentFire {
  const { fires, fireLoad } = roomFiresOf(compartment, compartment.fires, true, recorder);
  const duration = durationOf(compartment, lastKnotOf(fires));
  const knots = fires.flatMap((fire) => fire.knots);
  for (const fire of fires) checkFloorShare(fire, checkLocalRange(fire, duration, recorder, REMEDY), recorder);
  const placesOf: NonNullable<CompartmentFire['placesOf']> = (member, exchange) =>
    candidatePointsOf(member, fires).map((spot): MemberPlace => {
      const heat = new LocalHeat(fires, spot.position, member.level, exchange);
      const exposure = exposureOf(heat.gasAt, duration, compartment.timeStep ?? TIME_STEP, knots);
      return { ...spot, exposure, explain: (steps) => heat.explain(exposure.time, steps) };
    });
  const ceiling = placesOf({ id: '' }, { emissivity: STEEL_EMISSIVITY, convection: NATURAL_CONVECTION });
  const hottest = greatestBy(ceiling, ({ exposure: { gas } }) => gas[indexOfPeak(gas)]) ?? ceiling[0];
  hottest.explain?.(recorder);
  return {
    gas: hottest.exposure,
    ambient: STANDARD_AMBIENT,
    isNominal: false,
    convection: NATURAL_CONVECTION,
    fireLoad,
    fires,
    end: Math.max(...fires.map(({ end }) => end)),
    placesOf,
    regime: { limits: [], contacts: ceilingContacts(fires) },
  };
}

const STILL_USED: Text = {
  en: 'Members above it still take the hotter of it and the layer.',
  fr: 'Les éléments qui le surplombent retiennent toujours le plus chaud de ce feu et de la couche.',
};

/** Warns if a fire exceeds D = 10 m or Q = 50 MW within `duration`. Returns its greatest diameter, in m. */
export function checkLocalRange(
  fire: RoomFire,
  duration: number,
  recorder: IndoorRecorder,
  remedy = STILL_USED,
): number {
  const moments = [...fire.knots, fire.peakTime, duration]
    .filter((time) => time >= 0 && time <= duration)
    .map((time) => localFireAt(fire, time));
  const heatReleaseRate = moments.reduce((max, moment) => Math.max(max, moment.heatReleaseRate), 0);
  const diameter = moments.reduce((max, moment) => Math.max(max, moment.diameter), 0);
  checkRange(recorder, fire.key, { symbol: 'D', value: diameter, min: 0, max: 10, unit: 'm' }, METHOD, remedy);
  checkRange(
    recorder,
    fire.key,
    { symbol: 'Q', value: heatReleaseRate / 1000, min: 0, max: 50, unit: 'MW' },
    METHOD,
    remedy,
  );
  return diameter;
}

function checkFloorShare(fire: RoomFire, diameter: number, recorder: IndoorRecorder): void {
  const share = (Math.PI * diameter ** 2) / 4 / floorAreaOf(fire.room);
  if (share <= MAX_FLOOR_SHARE) return;
  const { en, fr } = measure(100 * share, '%', 0);
  recorder.warn('outside-model', fire.key, {
    en: `The fire covers ${en} of the floor, and is local only up to 50 %. ${REMEDY.en}`,
    fr: `Le feu couvre ${fr} du plancher, et n’est localisé que jusqu’à 50 %. ${REMEDY.fr}`,
  });
}
