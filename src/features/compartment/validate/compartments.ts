import { quoted, type Text } from '../../../core/text/language.ts';
import { nearestName } from '../../../core/text/nearest.ts';
import type { Fault, Path } from '../../../core/problems.ts';
import { compartment, isZoneModel } from '../schema/compartments.ts';
import { id } from '../../../core/schema/fields.ts';
import { isRecord, valueAt } from '../../../core/schema/navigation.ts';
import { OUTSIDE, PARTS } from '../schema/rooms.ts';
import type { Study } from '../../../study/schema/study.ts';
import { gotButExpected, Keys } from '../../../core/schema/key-checks.ts';
import { loadFaults } from './fire-load.ts';
import { materialFaults, memberFaults } from '../../members/validate.ts';
import { itemsOf, repeats } from '../../../study/reading/reference-faults.ts';
import { roomFaults } from './rooms.ts';
import { unknownName } from '../../../study/reading/schema-faults.ts';

const OUTDOORS = ['site', 'screens', 'targets', 'profiles', 'sections', 'scenarios'];
const UNKNOWN_ROOM: Text = { en: 'unknown room', fr: 'local inconnu' };
const MOST_SUGGESTIONS = 20;

/** What is wrong between the keys of compartments and members. Like the other checks, these read raw data. */
export function compartmentFaults(data: unknown, study: Study | undefined): Fault[] {
  const compartments = itemsOf(data, ['compartments']);
  const nameAt = (path: Path): string | undefined => id.safeParse(valueAt(data, path)).data;
  return [
    ...(isRecord(data) ? subjectFaults(data, compartments.length > 0) : []),
    ...repeats(
      itemsOf(data, ['actions', 'psi']).map((row) => [...row, 'category']),
      nameAt,
    ),
    ...itemsOf(data, ['targets']).flatMap((target) =>
      memberFaults(data, [...target, 'member'], [...target, 'member', 'duration']),
    ),
    ...compartments.flatMap((path, rank) => {
      const within = (key: string): Path[] => itemsOf(data, [...path, key]);
      const names = nameFaults(data, path, nameAt);
      const faults = [
        ...names,
        ...['rooms', 'openings', 'vents', 'fans', 'fires', 'members'].flatMap((key) =>
          repeats(
            within(key).map((item) => [...item, 'id']),
            nameAt,
          ),
        ),
        ...modelFaults(data, path),
        ...loadFaults(data, [...path, 'fireLoad']),
        ...within('rooms')
          .flatMap((room) => liningsOf(data, room))
          .flatMap((layer) => materialFaults(data, layer)),
        ...within('members').flatMap((member) => memberFaults(data, member, [...path, 'duration'])),
      ];
      // Sizes can be judged only once they are read.
      const parsed = study?.compartments?.[rank] ?? compartment.safeParse(valueAt(data, path)).data;
      return parsed && names.length === 0 ? [...faults, ...roomFaults(parsed, path)] : faults;
    }),
  ];
}

/** A study is about fires outdoors, compartments, or both; what lies outdoors needs a fire. */
function subjectFaults(data: Record<string, unknown>, hasCompartments: boolean): Fault[] {
  const isEmpty = (value: unknown): boolean => value === undefined || (Array.isArray(value) && value.length === 0);
  if (!isEmpty(data.fires)) return [];
  const outdoors = OUTDOORS.find((key) => !isEmpty(data[key]));
  if (hasCompartments && !outdoors) return [];
  const message = hasCompartments
    ? {
        en: `missing; expected a fire outdoors, which "${outdoors}" is about`,
        fr: `absent ; attendu : un feu extérieur, auquel « ${outdoors} » se rapporte`,
      }
    : {
        en: 'missing; expected a list of fires, or "compartments"',
        fr: 'absent ; attendu : une liste de feux, ou « compartments »',
      };
  return [{ path: ['fires'], message }];
}

function liningsOf(data: unknown, room: Path): Path[] {
  const others = itemsOf(data, [...room, 'otherLinings']).map((lining) => [...lining, 'layers']);
  return [...PARTS.map((part) => [...room, part]), ...others].flatMap((lining) => itemsOf(data, lining));
}

function nameFaults(data: unknown, path: Path, nameAt: (path: Path) => string | undefined): Fault[] {
  const within = (key: string, ...inner: Path): Path[] =>
    itemsOf(data, [...path, key]).map((item) => [...item, ...inner]);
  const rooms = within('rooms', 'id').flatMap((at) => nameAt(at) ?? []);
  const faults = within('rooms', 'id')
    .filter((at) => nameAt(at) === OUTSIDE)
    .map((at) =>
      gotButExpected(at, quoted(OUTSIDE), {
        en: 'another name: that one is the open air',
        fr: 'un autre nom : celui-ci désigne l’air libre',
      }),
    );
  const check = (paths: readonly Path[], known: readonly string[]): void => {
    const names = new Set(known);
    for (const at of paths) {
      const name = nameAt(at);
      if (name === undefined || names.has(name)) continue;
      const nearest = faults.length < MOST_SUGGESTIONS ? nearestName(name, known) : undefined;
      faults.push({ path: at, message: unknownName(UNKNOWN_ROOM, name, known, nearest) });
    }
  };
  check(
    within('openings', 'between').flatMap((at) => itemsOf(data, at)),
    [...rooms, OUTSIDE],
  );
  check(
    [...within('vents', 'below'), ...within('vents', 'above'), ...within('fans', 'from'), ...within('fans', 'to')],
    [...rooms, OUTSIDE],
  );
  check([...within('fires', 'room'), ...within('members', 'room')], rooms);
  return faults;
}

/** What each model needs. */
function modelFaults(data: unknown, path: Path): Fault[] {
  const model = valueAt(data, [...path, 'model']);
  const isZoned = isZoneModel(model);
  if (model !== 'parametric' && model !== 'localised' && !isZoned) return [];
  const why = { en: `for "model: ${String(model)}"`, fr: `pour « model: ${String(model)} »` };
  const keys = new Keys(data, path);
  const [rooms, fires, openings] = ['rooms', 'fires', 'openings'].map((key) => itemsOf(data, [...path, key]));
  const faults = fires.flatMap((fire) => new Keys(data, fire).rivals('area', 'diameter').faults);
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
    faults.push(...fires.flatMap((fire) => new Keys(data, fire).needs(['room'], several).faults));
  } else if (rooms.length !== 1) {
    const more =
      rooms.length > 1
        ? { en: '; for several, use "model: two-zone"', fr: ' ; pour plusieurs, employez « model: two-zone »' }
        : { en: '', fr: '' };
    const got = { en: `${rooms.length} rooms`, fr: rooms.length > 1 ? `${rooms.length} locaux` : '0 local' };
    faults.push(
      gotButExpected([...path, 'rooms'], got, {
        en: `${isZoned ? 'at least ' : ''}one, ${why.en}${more.en}`,
        fr: `un ${isZoned ? 'au moins' : 'seul'}, ${why.fr}${more.fr}`,
      }),
    );
  }
  if (model !== 'parametric') {
    if (fires.length === 0) keys.needs(['fireLoad'], { en: 'or else "fires"', fr: 'ou bien « fires »' });
    if (!keys.has('fireLoad'))
      faults.push(
        ...fires.flatMap(
          (fire) =>
            new Keys(data, fire).needs(['heatRelease'], {
              en: 'or a "fireLoad" for the compartment',
              fr: 'ou un « fireLoad » pour le compartiment',
            }).faults,
        ),
      );
    return [...faults, ...keys.faults];
  }
  keys.needs(['fireLoad'], why);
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
    ...rooms.flatMap((room) => PARTS.flatMap((part) => new Keys(data, room).needs([part], why).faults)),
  ];
}
