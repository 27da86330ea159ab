import { LIMITS } from '../../../core/limits.ts';
import { valuesOf } from '../../../core/math/curve.ts';
import type { Fault } from '../../../core/problems.ts';
import { atMost, gotButExpected, sameSides } from '../../../core/schema/key-checks.ts';
import { quoted } from '../../../core/text/language.ts';
import { measure } from '../../../core/text/numbers.ts';
import { OUTPUT_STEP } from '../model/compartment-fire.ts';
import { floorAreaOf, roomOf } from '../model/rooms.ts';
import { isZoneModel, type Compartment } from '../schema/compartments.ts';
import { OUTSIDE, type Room } from '../schema/rooms.ts';

const CEILING = { en: 'the ceiling', fr: 'le plafond' };
/** In s. A run lasts at most this long, unless the study or its curves need longer. */
const DEFAULT_DURATION = 6 * 3600;

/** Checks the geometry of a zone model. The compartment must be well formed, and the rooms that it names must exist. */
export function zoneFaults(compartment: Compartment): Fault[] {
  if (!isZoneModel(compartment.model)) return [];
  const { rooms = [], fires = [], openings = [], vents = [], fans = [], duration = DEFAULT_DURATION } = compartment;
  const inside = (name: string): Room[] => (name === OUTSIDE ? [] : [roomOf(compartment, name)]);
  const designFires = fires.filter(({ heatRelease }) => !heatRelease);
  const stray = designFires.find(({ room }) => room && room !== (designFires[0].room ?? rooms[0].id));
  const maxDuration =
    (OUTPUT_STEP * LIMITS.readings) / (rooms.length + (openings.length + vents.length + fans.length) / 7);
  return [
    ...rooms.flatMap((room, index) => sectionFaults(room, index)),
    ...vents.flatMap(({ below, above, area, count = 1 }, index) => {
      if (below === above) return [sameSides(['vents', index, 'above'])];
      const both = [...inside(below), ...inside(above)];
      const maxArea = Math.min(...both.map((room) => Math.max(...valuesOf(room.crossSection ?? floorAreaOf(room)))));
      const joinsRooms = both.length > 1;
      const roof = joinsRooms ? (both[0].elevation ?? 0) + both[0].height : 0;
      const floor = joinsRooms ? (both[1].elevation ?? 0) : 0;
      const { en, fr } = quoted(above);
      const level = measure(roof, 'm', 3);
      const floorTooLow = {
        en: `${en} has its floor under the ceiling of the room below; expected an "elevation" of at least ${level.en}`,
        fr: `${fr} a son plancher sous le plafond du local inférieur ; attendu : une « elevation » d’au moins ${level.fr}`,
      };
      return [
        ...atMost(['vents', index, 'area'], area, maxArea / count, 'm²', {
          en: 'to fit the ceiling',
          fr: 'pour tenir dans le plafond',
        }),
        ...(floor < roof - 0.01 ? [{ path: ['vents', index, 'above'], message: floorTooLow }] : []),
      ];
    }),
    ...fans.flatMap(({ from, to, height = 0, toHeight }, index) => {
      if (from === to) return [sameSides(['fans', index, 'to'])];
      const faults = [
        ...inside(from).flatMap((room) => atMost(['fans', index, 'height'], height, room.height, 'm', CEILING)),
        ...inside(to).flatMap((room) =>
          atMost(
            ['fans', index, toHeight === undefined ? 'height' : 'toHeight'],
            toHeight ?? height,
            room.height,
            'm',
            CEILING,
          ),
        ),
      ];
      return faults.slice(0, 1);
    }),
    ...(stray?.room
      ? [
          gotButExpected(['fires', fires.indexOf(stray), 'room'], quoted(stray.room), {
            en: 'the room of the other design fires, since "fireLoad" is that of one room',
            fr: 'le local des autres feux de calcul, « fireLoad » étant celle d’un seul local',
          }),
        ]
      : []),
    ...atMost(['duration'], duration, Math.floor(maxDuration), 's', {
      en: 'for so many rooms',
      fr: 'pour autant de locaux',
    }),
  ];
}

function sectionFaults({ crossSection = [], height }: Room, index: number): Fault[] {
  return crossSection.flatMap(([level, area], i) => {
    const path = ['rooms', index, 'crossSection', i];
    const isRidge = i > 0 && i === crossSection.length - 1 && level >= height;
    const empty = gotButExpected([...path, 1], measure(area, 'm²'), {
      en: 'an area above zero, except at the ridge',
      fr: 'une surface non nulle, sauf au faîtage',
    });
    return [...atMost([...path, 0], level, height, 'm', CEILING), ...(area > 0 || isRidge ? [] : [empty])];
  });
}
