import type { Fault, Path } from '../../../core/problems.ts';
import { gotButExpected, KeyChecks } from '../../../core/schema/key-checks.ts';
import { nameAt, repeats } from '../../../core/schema/names.ts';
import { itemsOf, valueAt } from '../../../core/schema/navigation.ts';
import { matchesPattern, pathsMatching } from '../../../core/schema/references.ts';
import { quoted } from '../../../core/text/language.ts';
import { materialFaults, memberFaults } from '../../members/index.ts';
import { compartment, isZoneModel } from '../schema/compartments.ts';
import { OUTSIDE, PARTS } from '../schema/rooms.ts';
import type { CompartmentStudy } from '../schema/study.ts';
import { loadFaults } from './fire-load.ts';
import { roomFaults } from './rooms.ts';

/** Checks the keys of compartments and members against each other. Like the other checks, it reads raw data. */
export function compartmentFaults(
  data: unknown,
  study: CompartmentStudy | undefined,
  unknownNames: readonly Fault[],
): Fault[] {
  const compartments = itemsOf(data, ['compartments']);
  return compartments.flatMap((path, index) => {
    const within = (key: string): Path[] => itemsOf(data, [...path, key]);
    const names = reservedNameFaults(data, path);
    const areNamesKnown =
      names.length === 0 && !unknownNames.some((fault) => matchesPattern(fault.path.slice(0, 2), path));
    const faults = [
      ...names,
      ...['rooms', 'openings', 'vents', 'fans', 'fires', 'members'].flatMap((key) =>
        repeats(
          within(key).map((item) => [...item, 'id']),
          (at) => nameAt(data, at),
        ),
      ),
      ...modelFaults(data, path),
      ...loadFaults(data, [...path, 'fireLoad']),
      ...within('rooms')
        .flatMap((room) => liningsOf(data, room))
        .flatMap((layer) => materialFaults(data, layer)),
      ...within('members').flatMap((member) => memberFaults(data, member, [...path, 'duration'])),
    ];
    // Sizes can only be checked once they are parsed and every room that is named exists.
    const parsed = study?.compartments?.[index] ?? compartment.safeParse(valueAt(data, path)).data;
    return parsed && areNamesKnown ? [...faults, ...roomFaults(parsed, path)] : faults;
  });
}

function liningsOf(data: unknown, room: Path): Path[] {
  const others = itemsOf(data, [...room, 'otherLinings']).map((lining) => [...lining, 'layers']);
  return [...PARTS.map((part) => [...room, part]), ...others].flatMap((lining) => itemsOf(data, lining));
}

function reservedNameFaults(data: unknown, path: Path): Fault[] {
  return pathsMatching(data, [...path, 'rooms', '*', 'id'])
    .filter((at) => nameAt(data, at) === OUTSIDE)
    .map((at) =>
      gotButExpected(at, quoted(OUTSIDE), {
        en: 'another name: that one is the open air',
        fr: 'un autre nom : celui-ci désigne l’air libre',
      }),
    );
}

/** Checks that a compartment has the keys that its model needs. */
function modelFaults(data: unknown, path: Path): Fault[] {
  const model = valueAt(data, [...path, 'model']);
  const isZoned = isZoneModel(model);
  if (model !== 'parametric' && model !== 'localised' && !isZoned) return [];
  const reason = { en: `for "model: ${String(model)}"`, fr: `pour « model: ${String(model)} »` };
  const keys = new KeyChecks(data, path);
  const rooms = itemsOf(data, [...path, 'rooms']);
  const fires = itemsOf(data, [...path, 'fires']);
  const openings = itemsOf(data, [...path, 'openings']);
  const faults = fires.flatMap((fire) => new KeyChecks(data, fire).atMostOneOf('area', 'diameter').faults);
  if (isZoned && rooms.length > 1) {
    const several = { en: 'since there are several rooms', fr: 'puisqu’il y a plusieurs locaux' };
    if (fires.length === 0 && keys.has('fireLoad'))
      faults.push({
        path: [...path, 'fires'],
        message: {
          en: `missing; expected a fire with its "room", ${several.en}`,
          fr: `absent ; attendu : un foyer avec son « room », ${several.fr}`,
        },
      });
    faults.push(...fires.flatMap((fire) => new KeyChecks(data, fire).atLeastOneOf(['room'], several).faults));
  } else if (rooms.length !== 1) {
    const more =
      rooms.length > 1
        ? { en: '; for several, use "model: two-zone"', fr: ' ; pour plusieurs, employez « model: two-zone »' }
        : { en: '', fr: '' };
    const got = { en: `${rooms.length} rooms`, fr: rooms.length > 1 ? `${rooms.length} locaux` : '0 local' };
    faults.push(
      gotButExpected([...path, 'rooms'], got, {
        en: `${isZoned ? 'at least ' : ''}one, ${reason.en}${more.en}`,
        fr: `un ${isZoned ? 'au moins' : 'seul'}, ${reason.fr}${more.fr}`,
      }),
    );
  }
  if (model !== 'parametric') {
    if (fires.length === 0) keys.atLeastOneOf(['fireLoad'], { en: 'or else "fires"', fr: 'ou bien « fires »' });
    if (!keys.has('fireLoad'))
      faults.push(
        ...fires.flatMap(
          (fire) =>
            new KeyChecks(data, fire).atLeastOneOf(['heatRelease'], {
              en: 'or a "fireLoad" for the compartment',
              fr: 'ou un « fireLoad » pour le compartiment',
            }).faults,
        ),
      );
    return [...faults, ...keys.faults];
  }
  keys.atLeastOneOf(['fireLoad'], reason);
  if (openings.length === 0) {
    const message = {
      en: 'missing; expected an opening, since a parametric fire is set by its air; for a closed room, use "model: two-zone"',
      fr: 'absent ; attendu : une ouverture, un feu paramétrique dépendant de sa ventilation ; pour un local clos, employez « model: two-zone »',
    };
    faults.push({ path: [...path, 'openings'], message });
  }
  return [
    ...faults,
    ...keys.faults,
    ...rooms.flatMap((room) => PARTS.flatMap((part) => new KeyChecks(data, room).atLeastOneOf([part], reason).faults)),
  ];
}
