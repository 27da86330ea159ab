import { sumOf } from '../../../core/math/lists.ts';
import type { Text } from '../../../core/text/language.ts';
import { measure } from '../../../core/text/numbers.ts';
import type { IndoorRecorder } from '../../../physics/indoors/recorder.ts';
import { layersOf } from '../../../physics/materials.ts';
import { GROWTHS } from '../../../physics/room-fires/design-fire.ts';
import { liningInertia, openingArea, ventilationFactorOf } from '../../../physics/room-fires/enclosure.ts';
import { NATURAL_CONVECTION } from '../../../physics/room-fires/nominal.ts';
import { burnTime, parametricFire } from '../../../physics/room-fires/parametric.ts';
import { checkRange } from '../../../physics/room-fires/range.ts';
import { difisek, EUROCODES } from '../../../physics/sources.ts';
import { exposureOf } from '../../../physics/steel/exposure.ts';
import { TIME_STEP } from '../../members/index.ts';
import type { CompartmentResult } from '../result.ts';
import type { Compartment } from '../schema/compartments.ts';
import { PARTS, type Room } from '../schema/rooms.ts';
import { durationOf, STANDARD_AMBIENT, type CompartmentFire } from './compartment-fire.ts';
import { growthTimeOf, roomFiresOf } from './room-fires.ts';
import { floorAreaOf, roomOf, wallAreaOf } from './rooms.ts';

const METHOD: Text = { en: 'The parametric fire', fr: 'Le feu paramétrique' };
const ONE_ZONE: Text = { en: 'Use "model: one-zone".', fr: 'Employez « model: one-zone ».' };
const COMBINED: Text = {
  en: 'Use "model: combined", or "localised" for the steel above the fire.',
  fr: 'Employez « model: combined », ou « localised » pour l’acier au-dessus du foyer.',
};

export function parametricModel(compartment: Compartment, recorder: IndoorRecorder): CompartmentFire {
  const room = roomOf(compartment, undefined);
  const { openings = [] } = compartment;
  const { fires, fireLoad } = roomFiresOf(compartment, undefined, true, recorder);
  const floorArea = recorder.derived('floorArea', 'm²', { value: floorAreaOf(room), formula: 'L W' });
  const enclosureArea = recorder.derived('enclosureArea', 'm²', {
    value: 2 * floorArea + wallAreaOf(room),
    formula: '2 Af + 2 (L + W) H',
  });
  const openingFactor = recorder.derived('openingFactor', 'm^½', {
    value: ventilationFactorOf(openings, recorder) / enclosureArea,
    formula: 'Av √heq / At',
    source: difisek('6.14'),
  });
  const load = recorder.derived('enclosureLoad', 'MJ/m²', {
    value: ((fireLoad?.design ?? 0) * floorArea) / enclosureArea,
    formula: 'qf,d Af / At',
  });
  const shortestFire = shortestFireOf(compartment, recorder);
  const linings = liningsOf(
    room,
    sumOf(openings, openingArea),
    Math.max(shortestFire, burnTime({ load, openingFactor })),
    recorder,
  );
  const inertia = recorder.derived('inertia', 'J/m²/s^½/K', {
    value: sumOf(linings, (lining) => lining.inertia * lining.area) / sumOf(linings, ({ area }) => area),
    formula: 'Σ bj Aj / (At − Av)',
    source: difisek('3.3'),
  });
  const check = (
    key: string,
    symbol: string,
    value: number,
    min: number,
    max: number,
    unit: string,
    remedy: Text,
  ): void => checkRange(recorder, key, { symbol, value, min, max, unit }, METHOD, remedy);
  check('rooms[0]', 'Af', floorArea, 0, 500, 'm²', COMBINED);
  check('rooms[0].height', 'H', room.height, 0, 4, 'm', COMBINED);
  check('openings', 'O', openingFactor, 0.02, 0.2, 'm^½', ONE_ZONE);
  check('rooms[0]', 'b', inertia, 100, 2200, 'J/m²/s^½/K', ONE_ZONE);
  check('fireLoad', 'qt,d', load, 50, 1000, 'MJ/m²', ONE_ZONE);

  if (compartment.vents?.length) {
    recorder.warn('outside-model', 'vents', {
      en: `The parametric fire holds for a room without roof vents, and leaves them out. ${ONE_ZONE.en}`,
      fr: `Le feu paramétrique ne vaut que sans ouverture en toiture, et ne compte pas les exutoires. ${ONE_ZONE.fr}`,
    });
  }

  const { at, knots } = parametricFire({ openingFactor, inertia, load, shortestFire }, recorder);
  const duration = durationOf(compartment, Math.max(knots[1], fires[0].end));
  return {
    gas: exposureOf(at, duration, compartment.timeStep ?? TIME_STEP, knots),
    ambient: STANDARD_AMBIENT,
    isNominal: false,
    convection: NATURAL_CONVECTION,
    fireLoad,
    fires,
    linings,
    end: knots[1],
    roomsAt: (_, gas) => [
      { id: room.id, upperTemperature: gas, lowerTemperature: gas, interfaceHeight: gas.map(() => 0) },
    ],
  };
}

/**
 * t_lim, in s. DIFISEK only gives the 20 min of a medium growth rate, so the other values are marked as assumptions.
 */
function shortestFireOf(compartment: Compartment, recorder: IndoorRecorder): number {
  const growthTime = growthTimeOf(compartment);
  const minutes = growthTime >= GROWTHS.slow ? 25 : growthTime >= GROWTHS.medium ? 20 : 15;
  const stated = compartment.shortestFire && compartment.shortestFire / 60;
  const citation = minutes === 20 ? { source: difisek('6.15') } : EUROCODES.actions;
  return 60 * recorder.statedOr('shortestFire', 'min', stated, { value: minutes, ...citation });
}

function liningsOf(
  room: Room,
  openArea: number,
  heatingTime: number,
  recorder: IndoorRecorder,
): CompartmentResult['linings'] {
  const others = (room.otherLinings ?? []).map((lining, index) => ({ ...lining, key: `otherLinings[${index}]` }));
  const main = PARTS.map((part) => ({
    part,
    key: part,
    layers: room[part] ?? [],
    area:
      (part === 'walls' ? wallAreaOf(room) - openArea : floorAreaOf(room)) -
      sumOf(others, (other) => (other.part === part ? other.area : 0)),
  }));
  return [...main, ...others].map(({ part, key, area, layers }) => {
    const lining = liningInertia(layersOf(layers), heatingTime);
    if (lining.second === null && lining.thickness < lining.reach / 2) {
      const thickness = measure(1000 * lining.thickness, 'mm', 1);
      const reach = measure(1000 * lining.reach, 'mm', 1);
      recorder.warn('thin-lining', `rooms[0].${key}`, {
        en: `This lining is ${thickness.en} thick, and the heat would go ${reach.en} into it. The parametric fire takes it as thick, and may run too cool: state the layer behind it, or use "model: one-zone".`,
        fr: `Cette paroi fait ${thickness.fr}, et la chaleur y pénétrerait de ${reach.fr}. Le feu paramétrique la suppose épaisse et peut être trop froid : indiquez la couche suivante, ou employez « model: one-zone ».`,
      });
    }
    return { part, area, ...lining };
  });
}
