import type { Point } from '../../../core/geometry/point.ts';
import { valuesOf } from '../../../core/math/curve.ts';
import { sumOf } from '../../../core/math/lists.ts';
import type { Fault, Path } from '../../../core/problems.ts';
import { atMost, gotButExpected, sameSides } from '../../../core/schema/key-checks.ts';
import { measure } from '../../../core/text/numbers.ts';
import { openingArea } from '../../../physics/room-fires/enclosure.ts';
import { floorAreaOf, roomOf, wallAreaOf } from '../model/rooms.ts';
import type { Compartment } from '../schema/compartments.ts';
import { OUTSIDE, PARTS, type Room } from '../schema/rooms.ts';
import { zoneFaults } from './zones.ts';

/**
 * Checks that everything fits in its room. The compartment must be well formed, and the rooms that it names must exist.
 */
export function roomFaults(compartment: Compartment, path: Path): Fault[] {
  if (!compartment.rooms?.length) return [];
  return [openingFaults, liningFaults, fireFaults, memberFaults, zoneFaults]
    .flatMap((faults) => faults(compartment))
    .map((fault) => ({ ...fault, path: [...path, ...fault.path] }));
}

function openingFaults(compartment: Compartment): Fault[] {
  const openAreas = new Map<Room, number>();
  return (compartment.openings ?? []).flatMap((opening, index) => {
    const at = (key: string): Path => ['openings', index, key];
    if (opening.between[0] === opening.between[1]) return [sameSides(at('between'))];
    const rooms = opening.between.filter((name) => name !== OUTSIDE).map((name) => roomOf(compartment, name));
    const { sill = 0, height, width } = opening;
    const firstElevation = rooms[0].elevation ?? 0;
    const floor = Math.max(...rooms.map(({ elevation = 0 }) => elevation)) - firstElevation;
    const ceiling = Math.min(...rooms.map((room) => (room.elevation ?? 0) + room.height)) - firstElevation;
    const longest = Math.min(...rooms.map((room) => Math.max(room.length, room.width)));
    const lowest = measure(floor, 'm', 3);
    const faults = [
      ...atMost(at('width'), width, longest, 'm', {
        en: 'the length of its wall; for several openings, state "count"',
        fr: 'la longueur de son mur ; pour plusieurs ouvertures, indiquez « count »',
      }),
      ...(sill >= ceiling
        ? atMost(at('sill'), sill, Math.max(0, ceiling - height), 'm', {
            en: 'to stay under the ceiling',
            fr: 'pour rester sous le plafond',
          })
        : atMost(at('height'), height, ceiling - sill, 'm', {
            en: 'from its sill to the ceiling',
            fr: 'de son allège au plafond',
          })),
      ...(sill + 1e-9 < floor
        ? [
            gotButExpected(at('sill'), measure(sill, 'm'), {
              en: `at least ${lowest.en}, the floor of the other room`,
              fr: `au moins ${lowest.fr}, le plancher de l’autre local`,
            }),
          ]
        : []),
    ];
    // Between rooms on different floors, only the sill is reported, since it causes the other faults.
    if (faults.length > 0) return sill + 1e-9 < floor ? faults.slice(-1) : faults;
    return rooms.flatMap((room) => {
      const before = openAreas.get(room) ?? 0;
      openAreas.set(room, before + openingArea(opening));
      const reason = { en: 'which is what is left of the walls', fr: 'soit ce qui reste des murs' };
      return before > wallAreaOf(room)
        ? []
        : atMost(['openings', index], openingArea(opening), wallAreaOf(room) - before, 'm²', reason);
    });
  });
}

function liningFaults({ rooms = [], openings = [] }: Compartment): Fault[] {
  return rooms.flatMap((room, index) =>
    (room.otherLinings ? PARTS : []).flatMap((part) => {
      const openArea = sumOf(openings, (opening) => (opening.between.includes(room.id) ? openingArea(opening) : 0));
      const partArea = part === 'walls' ? Math.max(0, wallAreaOf(room) - openArea) : floorAreaOf(room);
      const lined = sumOf(room.otherLinings ?? [], (lining) => (lining.part === part ? lining.area : 0));
      return atMost(['rooms', index, 'otherLinings'], lined, partArea, 'm²', {
        en: `the area of "${part}"`,
        fr: `la surface de « ${part} »`,
      });
    }),
  );
}

function withinPlan(path: Path, point: Point | undefined, room: Room): Fault[] {
  if (!point || point.every((value, axis) => value >= 0 && value <= [room.length, room.width][axis])) return [];
  const got = `[${point.join(', ')}]`;
  const corner = `[${[room.length, room.width].join(', ')}]`;
  const expected = {
    en: `a point in the room, from [0, 0] to ${corner}`,
    fr: `un point du local, de [0, 0] à ${corner}`,
  };
  return [gotButExpected(path, { en: got, fr: got }, expected)];
}

function fireFaults(compartment: Compartment): Fault[] {
  return (compartment.fires ?? []).flatMap(
    ({ room: name, position, base = 0, area, diameter = 0, heatRelease }, index) => {
      const room = roomOf(compartment, name);
      const at = (key: string): Path => ['fires', index, key];
      const floor = { en: 'which covers the floor', fr: 'soit tout le plancher' };
      const maxArea = Math.max(...valuesOf(area ?? 0));
      const isAreaInvalid = area !== undefined && (maxArea === 0 || (!heatRelease && typeof area !== 'number'));
      return [
        ...withinPlan(at('position'), position, room),
        ...atMost(at('base'), base, room.height - 0.01, 'm', {
          en: 'to stay under the ceiling',
          fr: 'pour rester sous le plafond',
        }),
        ...atMost(at('area'), maxArea, floorAreaOf(room), 'm²', floor),
        ...atMost(at('diameter'), diameter, Math.sqrt((4 * floorAreaOf(room)) / Math.PI), 'm', floor),
        ...(isAreaInvalid
          ? [
              {
                path: at('area'),
                message:
                  maxArea > 0
                    ? {
                        en: 'expected one number, for a design fire',
                        fr: 'attendu : un seul nombre, pour un feu de calcul',
                      }
                    : { en: 'expected an area above zero', fr: 'attendu : une surface non nulle' },
              },
            ]
          : []),
      ];
    },
  );
}

function memberFaults(compartment: Compartment): Fault[] {
  return (compartment.members ?? []).flatMap((member, index) => {
    const room = roomOf(compartment, member.room ?? compartment.fires?.at(0)?.room);
    return [
      ...(['position', 'from', 'to'] as const).flatMap((key) => withinPlan(['members', index, key], member[key], room)),
      ...atMost(['members', index, 'level'], member.level ?? 0, room.height, 'm', {
        en: 'the ceiling',
        fr: 'le plafond',
      }),
    ];
  });
}
