import type { Path } from '../../core/problems.ts';
import { fieldsOf, valueAt } from '../../core/schema/navigation.ts';
import { kindOf, SURROUNDING_KINDS, type SurroundingName } from '../../features/assessment/model/occupants.ts';
import { FIRE_KINDS, kindOfFire } from '../../study/schema/fire.ts';
import { data, listAt, openDocument, type Data } from '../state/document.ts';
import { language, say } from '../state/language.ts';
import { isRequired, kindChoices, type Schema } from './variants.ts';

// What a new item starts with, so that it is valid at once. Its form opens on these values.

const lining = (material: string, thickness: number): Data[] => [{ material, thickness }];

function roomNamed(id: string): Data {
  return {
    id,
    length: 8,
    width: 6,
    height: 3,
    walls: lining('brick', 0.2),
    ceiling: lining('normal-concrete', 0.15),
    floor: lining('normal-concrete', 0.15),
  };
}

function fireTemplates(): Record<string, object> {
  const all = Object.entries(FIRE_KINDS).flatMap(([kind, { form }]): [string, object][] => [
    [`fires ${kind}`, form.template(language.value)],
    ...Object.entries(form.itemTemplates?.(language.value) ?? {}).map(([key, item]): [string, object] => [
      `fires.${key}`,
      item,
    ]),
  ]);
  return Object.fromEntries(all);
}

/** The templates, by the keys that lead to the item, without indices, followed by its kind if it has one. */
function templates(path: Path): Readonly<Record<string, unknown>> {
  const room = valueAt(data.value, [...path.slice(0, 2), 'rooms', 0, 'id']) ?? say('room', 'local');
  const opening = (id: unknown): Data => ({ between: [id, 'outside'], height: 1.5, width: 3 });
  const firstFire = valueAt(listAt(data.value, ['fires']), [0, 'id']);
  return {
    ...fireTemplates(),
    fuels: { id: say('fuel', 'combustible'), like: say('wood', 'bois') },
    requirements: { under: 5, at: 'off-site' },
    declarations: { absent: [] },
    scenarios: { id: say('scenario', 'scénario') },
    'sweep.vary': { path: 'atmosphere.relativeHumidity', from: 30, to: 90 },
    'uncertainty.inputs': { path: 'atmosphere.relativeHumidity', distribution: 'uniform', min: 30, max: 95 },
    'solve.stocks': { fire: firstFire },
    'solve.setbacks': { fire: firstFire },
    compartments: {
      id: say('compartment', 'compartiment'),
      model: 'parametric',
      rooms: [roomNamed(say('room', 'local'))],
      openings: [opening(say('room', 'local'))],
      fireLoad: { occupancy: 'office' },
    },
    'compartments.rooms': roomNamed(say('room', 'local')),
    ...Object.fromEntries(
      ['walls', 'ceiling', 'floor'].map((part) => [`compartments.rooms.${part}`, lining('gypsum-board', 0.0125)[0]]),
    ),
    'compartments.openings': opening(room),
    'compartments.vents': { below: room, above: 'outside', area: 1 },
    'compartments.fans': { from: room, to: 'outside', flow: 1 },
    'compartments.fireLoad': { occupancy: 'office' },
    'compartments.members': { id: say('beam', 'poutre'), sectionFactor: 150, utilisation: 0.5 },
    'compartments.members.protection': { material: 'calcium-silicate' },
  };
}

export function templateOf(path: Path, kind?: string): Data {
  if (path[0] === 'surroundings' && path.length === 2 && kind && kind in SURROUNDING_KINDS)
    return kindOf(kind as SurroundingName).counting === 'whole' || kind === 'own-building' || kind === 'tank'
      ? { height: 6 }
      : {};
  const keys = path.filter((step) => typeof step === 'string').join('.');
  return (templates(path)[kind ? `${keys} ${kind}` : keys] ?? {}) as Data;
}

export function newObject(schema: Schema, path: Path): Data {
  const [kind] = kindChoices(schema);
  const { id } = fieldsOf(schema, { kind });
  return {
    ...(id && isRequired(id) && { id: say('new', 'nouveau') }),
    ...(kind && { kind }),
    ...templateOf(path, kind),
  };
}

/** What each item held under the kinds that it had before. */
const valuesByKind = new Map<string, Data>();

/**
 * Changes an item's kind. Shared keys are kept, except those that the old kind owns. The others come from what the item
 * last held as that kind, or else from the template.
 */
export function withKind(schema: Schema, path: Path, value: Data, kind: string): Data {
  const fields = fieldsOf(schema, { kind });
  const ownKeys = kindOfFire(value)?.form.ownKeys ?? [];
  const kept = Object.entries(value).filter(([key]) => key in fields && !ownKeys.includes(key));
  const keyAs = (each: unknown): string => JSON.stringify([openDocument.value?.key, path, value.id, each]);
  valuesByKind.set(keyAs(value.kind), value);
  const defaults = Object.entries(valuesByKind.get(keyAs(kind)) ?? templateOf(path, kind)).filter(
    ([key]) => !kept.some(([other]) => other === key),
  );
  return { ...Object.fromEntries([...kept, ...defaults]), kind };
}
