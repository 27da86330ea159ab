import { valueOn, valuesOf, type Varying } from '../../../core/math/curve.ts';
import type { Text } from '../../../core/text/language.ts';
import { measure } from '../../../core/text/numbers.ts';
import { unitSlipWarning, warnIf, type KeyWarning } from '../../../core/warnings.ts';
import type { IndoorWarningCode } from '../../../physics/indoors/warning-codes.ts';
import { floorAreaOf } from '../model/rooms.ts';
import type { Compartment } from '../schema/compartments.ts';
import { OUTSIDE, type Room } from '../schema/rooms.ts';

/** In s. No real fan changes the air of a room faster. */
const MIN_AIR_CHANGE_TIME = 5;
/** A leak larger than this share of the wall area is an opening, not a crack. */
const MAX_LEAK_SHARE = 0.03;
/** In m. */
const MAX_FLOOR_THICKNESS = 2;
/** In m. */
const MAX_HEAD_HEIGHT = 30;

/** Warns of input to a zone model that is valid, but probably not intended. */
export function buildingSlips(compartment: Compartment): KeyWarning<IndoorWarningCode>[] {
  const { rooms = [], openings = [], vents = [], fans = [], fires = [], tenability } = compartment;
  const named = (name: string): Room | undefined => rooms.find(({ id }) => id === name);
  const reached = new Set([
    ...openings.flatMap(({ between }) => between),
    ...vents.flatMap(({ below, above }) => [below, above]),
    ...fans.flatMap(({ from, to }) => [from, to]),
    ...(fires.length > 0 ? fires : [{ room: undefined }]).map(({ room }) => room ?? rooms[0].id),
  ]);
  const headHeight = tenability?.height ?? 0;
  return [
    ...rooms.flatMap((room, index) => roomSlips(room, `rooms[${index}]`, reached.has(room.id))),
    ...openings.flatMap(({ open }, index) => earlyStart(open, `openings[${index}].open`)),
    ...vents.flatMap(({ open, below, above }, index) => [
      ...earlyStart(open, `vents[${index}].open`),
      ...misplacedVent(named(below), named(above), `vents[${index}]`),
    ]),
    ...fans.flatMap(({ running, from, to, flow }, index) => {
      const volumes = [named(from), named(to)].map((room) => (room ? floorAreaOf(room) * room.height : Infinity));
      return [
        ...earlyStart(running, `fans[${index}].running`),
        ...warnIf(flow * MIN_AIR_CHANGE_TIME > Math.min(...volumes), () =>
          unitSlipWarning(`fans[${index}].flow`, { en: 'A flow', fr: 'Un débit' }, flow, 'm³/s', 1 / 3600, 'm³/h'),
        ),
      ];
    }),
    ...warnIf(headHeight > MAX_HEAD_HEIGHT, () =>
      unitSlipWarning('tenability.height', { en: 'A height', fr: 'Une hauteur' }, headHeight, 'm', 0.01, 'cm'),
    ),
  ];
}

function roomSlips(room: Room, key: string, isReached: boolean): KeyWarning<IndoorWarningCode>[] {
  const { length, width, height, leakArea = 0, crossSection } = room;
  const maxArea = Math.max(...valuesOf(crossSection ?? floorAreaOf(room)));
  const got = measure(maxArea, 'm²', 1);
  const floor = measure(floorAreaOf(room), 'm²', 1);
  return [
    ...warnIf(leakArea > MAX_LEAK_SHARE * 2 * (length + width) * height, () =>
      unitSlipWarning(`${key}.leakArea`, { en: 'A leak', fr: 'Une fuite' }, leakArea, 'm²', 1e-4, 'cm²'),
    ),
    ...warnIf(maxArea < floorAreaOf(room) / 2, () => [
      'unit-slip',
      `${key}.crossSection`,
      {
        en: `The cross-section is at most ${got.en}, in a room of ${floor.en}. Each point is a height and an area in plan, not a width.`,
        fr: `La section ne dépasse pas ${got.fr}, dans un local de ${floor.fr}. Chaque point donne une hauteur et une surface en plan, non une largeur.`,
      },
    ]),
    ...warnIf(!isReached, () => [
      'closed-room',
      key,
      {
        en: 'No opening, vent or fan leads to this room, so no smoke can enter it. Even a shut door leaks: give it a narrow opening.',
        fr: 'Aucune ouverture, aucun exutoire ni ventilateur ne dessert ce local : la fumée ne peut y entrer. Même fermée, une porte fuit : donnez-lui une ouverture étroite.',
      },
    ]),
  ];
}

/** `[[300, 1]]` reads as "opens at 300 s", but a curve holds its first value before it starts. */
function earlyStart(control: Varying | undefined, key: string): KeyWarning<IndoorWarningCode>[] {
  if (typeof control !== 'object') return [];
  const [[start, share]] = control;
  const isMeant = start <= 0 || share === 0 || valueOn(control, Infinity) < share;
  const { en, fr } = measure(start, 's');
  const message = {
    en: `A curve holds its first value before it starts, so this one acts from 0 s, not from ${en}. To wait, begin it with [${start}, 0].`,
    fr: `Une courbe garde sa première valeur avant son début : celle-ci agit dès 0 s, et non à ${fr}. Pour attendre, commencez-la par [${start}, 0].`,
  };
  return warnIf(!isMeant, () => ['open-from-start', key, message]);
}

function misplacedVent(below: Room | undefined, above: Room | undefined, key: string): KeyWarning<IndoorWarningCode>[] {
  const gap = below && above ? (above.elevation ?? 0) - (below.elevation ?? 0) - below.height : 0;
  const { en, fr } = measure(gap, 'm', 2);
  const holeInFloor: Text = {
    en: `With "below: ${OUTSIDE}", this vent is a hole in the floor. A roof vent has the room "below", and "above: ${OUTSIDE}".`,
    fr: `Avec « below: ${OUTSIDE} », cet exutoire est un trou dans le plancher. En toiture, le local est « below », avec « above: ${OUTSIDE} ».`,
  };
  const farApart: Text = {
    en: `The two rooms are ${en} apart in height. The draught of a shaft between them is not modelled: make it a room.`,
    fr: `Les deux locaux sont distants de ${fr} en hauteur. Le tirage d’une gaine qui les relie n’est pas modélisé : faites-en un local.`,
  };
  return [
    ...warnIf(!below && (above?.elevation ?? 0) <= 0, () => ['misplaced-vent', key, holeInFloor]),
    ...warnIf(gap > MAX_FLOOR_THICKNESS, () => ['misplaced-vent', key, farApart]),
  ];
}
