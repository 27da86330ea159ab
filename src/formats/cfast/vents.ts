import { curveThrough } from '../../core/math/curve.ts';
import { OUTSIDE, type Room, type WallOpening } from '../../features/compartment/schema/rooms.ts';
import type { Fan, Vent } from '../../features/compartment/schema/zones.ts';
import { rounded, type CfastCase } from './case.ts';
import type { Namelist } from './namelists.ts';

/** The pressures at which CFAST's fans start to weaken, and stop, in Pa. */
const DEFAULT_CUTOFFS = [200, 300];

function sidesOf(list: Namelist, source: CfastCase): [Room | undefined, Room | undefined] {
  const one = source.room(list.words('COMP_IDS').at(0), list);
  const other = source.room(list.words('COMP_IDS').at(1), list);
  if (one === other)
    throw list.fault('COMP_IDS: expected two different sides', 'COMP_IDS : attendu : deux côtés distincts');
  return [one, other];
}

const nameOf = (room: Room | undefined): string => room?.id ?? OUTSIDE;
const floorOf = (room: Room): number => room.elevation ?? 0;
/** A negative height counts from the ceiling. */
const heightAboveFloor = (height: number, room: Room): number => (height < 0 ? rounded(room.height + height) : height);

function controlOf(list: Namelist, source: CfastCase): Pick<WallOpening, 'open' | 'openWhenHot'> {
  const criterion = list.choice('CRITERION') ?? 'TIME';
  if (criterion !== 'TEMPERATURE' && criterion !== 'FLUX') {
    const ramp = list.word('OPENING_RAMP_ID');
    const schedule = ramp ? source.named('RAMP', ramp, list)[0] : list;
    const times = schedule.numbers('T');
    const shares = schedule.numbers('F');
    if (times.length !== shares.length) throw list.fault('expected as many F as T', 'attendu : autant de F que de T');
    return { open: times.length > 0 ? curveThrough(times, shares) : undefined };
  }
  const before = list.number('PRE_FRACTION') ?? 1;
  const after = list.number('POST_FRACTION') ?? 1;
  const setpoint = list.number('SETPOINT') ?? 0;
  // Marks the key as read.
  list.word('DEVC_ID');
  if (criterion === 'TEMPERATURE' && after >= before) {
    source.note(
      list,
      'it opens on the temperature of the upper layer, not of its target, so sooner',
      'il s’ouvre sur la température de la couche haute, non de sa cible, donc plus tôt',
    );
    return { open: before, openWhenHot: [[setpoint, after]] };
  }
  source.note(
    list,
    `CRITERION = ${criterion}: it stays as it starts; give it a time in "open"`,
    `CRITERION = ${criterion} : il reste dans son état initial ; donnez-lui un horaire dans « open »`,
  );
  return { open: before };
}

export function openingOf(list: Namelist, source: CfastCase): WallOpening[] {
  // Heights count from the floor of the room that the file declares first.
  const rooms = sidesOf(list, source)
    .filter((room) => room !== undefined)
    .sort((a, b) => source.rooms.indexOf(a) - source.rooms.indexOf(b));
  const [firstRoom] = rooms;
  const bottom = heightAboveFloor(list.number('BOTTOM') ?? 0, firstRoom);
  const statedHeight = list.number('HEIGHT') ?? 0;
  const top = heightAboveFloor(list.number('TOP') ?? 0, firstRoom) || bottom + statedHeight;
  const sill = Math.max(bottom, ...rooms.map((room) => floorOf(room) - floorOf(firstRoom)));
  const height = rounded(
    Math.min(top, ...rooms.map((room) => floorOf(room) + room.height - floorOf(firstRoom))) - sill,
  );
  const totalWidth = list.number('WIDTH') ?? 0;
  const rest = { discharge: list.number('FLOW_COEFFICIENT'), ...controlOf(list, source), note: list.word('FYI') };
  if (height <= 0 || totalWidth <= 0) {
    source.note(list, 'left out: it has no area within its rooms', 'omis : sa surface dans ses locaux est nulle');
    return [];
  }
  if (height < top - bottom - 1e-9)
    source.note(
      list,
      'cut to fit between the floor and the ceiling',
      'rogné pour tenir entre le plancher et le plafond',
    );
  const count = Math.ceil(totalWidth / Math.min(...rooms.map(({ length, width }) => Math.max(length, width))) - 1e-9);
  return [
    {
      id: list.word('ID'),
      between: [firstRoom.id, nameOf(rooms.at(1))],
      sill: rounded(sill),
      height,
      width: rounded(totalWidth / count),
      count: count > 1 ? count : undefined,
      ...rest,
    },
  ];
}

export function ventOf(list: Namelist, source: CfastCase): Vent[] {
  const sides = sidesOf(list, source);
  const [top, bottom] = sides[0] && sides[1] && floorOf(sides[0]) < floorOf(sides[1]) ? sides.toReversed() : sides;
  if (!bottom)
    source.note(
      list,
      'OUTSIDE comes second, so the vent is in the floor; swap "below" and "above" for a roof vent',
      'OUTSIDE vient en second : l’ouverture est dans le plancher ; échangez « below » et « above » pour un exutoire',
    );
  if (list.choice('SHAPE') === 'ROUND') source.note(list, 'SHAPE: taken as square', 'SHAPE : pris carré');
  return [
    {
      id: list.word('ID'),
      below: nameOf(bottom),
      above: nameOf(top),
      area: list.needed('AREA'),
      ...controlOf(list, source),
      note: list.word('FYI'),
    },
  ];
}

export function fanOf(list: Namelist, source: CfastCase): Fan[] {
  const sides = sidesOf(list, source);
  const [fromHeight, toHeight] = sides.map(
    (room, index) => room && Math.min(room.height, heightAboveFloor(list.numbers('HEIGHTS').at(index) ?? 0, room)),
  );
  const cutoffs = list.numbers('CUTOFFS');
  const weakens = cutoffs.at(0) ?? DEFAULT_CUTOFFS[0];
  const stalls = cutoffs.at(1) ?? DEFAULT_CUTOFFS[1];
  if (Math.abs(weakens / stalls - 2 / 3) > 0.01)
    source.note(
      list,
      'CUTOFFS: it weakens from two thirds of the second',
      'CUTOFFS : il faiblit dès les deux tiers de la seconde valeur',
    );
  const { open, openWhenHot } = controlOf(list, source);
  return [
    {
      id: list.word('ID'),
      from: nameOf(sides[0]),
      to: nameOf(sides[1]),
      flow: list.needed('FLOW'),
      height: fromHeight ?? toHeight,
      toHeight: fromHeight === undefined ? undefined : toHeight,
      area: list.numbers('AREAS').at(sides[0] ? 0 : 1) || undefined,
      stallPressure: stalls,
      running: open,
      runningWhenHot: openWhenHot,
      note: list.word('FYI'),
    },
  ];
}
