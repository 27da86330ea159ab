import type { Text } from '../../../core/text/language.ts';
import { statedAmong, unusedInEach, withPathPrefix, type UnusedKey } from '../../../core/unused-keys.ts';
import { materialOf } from '../../../physics/materials.ts';
import { inertiaOf } from '../../../physics/room-fires/enclosure.ts';
import {
  BARE_ONLY,
  hasCriticalTemperature,
  unusedInMaterial,
  unusedInMember,
  type RoomMember,
} from '../../members/index.ts';
import { STANDARD_AMBIENT } from '../model/compartment-fire.ts';
import { runCompartment } from '../model/run.ts';
import { isZoneModel, type Compartment } from '../schema/compartments.ts';
import { PARTS, type Room } from '../schema/rooms.ts';
import type { CompartmentStudy } from '../schema/study.ts';
import { unusedInFireLoad } from './unused-fire-load.ts';

type ModelName = Compartment['model'];
type StatedLayers = NonNullable<Room['walls']>;

/** The keys that a model never reads, in the compartment itself and in each item of its lists. */
type Unread = Partial<Record<'topLevel' | 'rooms' | 'openings' | 'fans' | 'fires' | 'members', readonly string[]>>;

const DESIGN_FIRE_KEYS = ['growth', 'heatReleaseDensity', 'ventilationLimit'];
const ZONE_MODEL_KEYS = [
  'vents',
  'fans',
  'plume',
  'unburntFuel',
  'oxygenLimit',
  'criteria',
  'tenability',
  'stepBudget',
];
const GAS_CURVE_KEYS = ['curve', 'shortestFire'];
const SWITCH_KEYS = ['ignition', 'fuelHeight', 'interfaceShare', 'fireShare'].map((key) => `criteria.${key}`);
const ZONE_ROOM_KEYS = ['elevation', 'crossSection', 'leakArea'];
const FLOW_KEYS = ['sill', 'open', 'openWhenHot', 'discharge'];
const POSITION_KEYS = ['position', 'from', 'to', 'level'];

const UNREAD: Readonly<Record<ModelName, Unread>> = {
  nominal: {
    topLevel: ['rooms', 'openings', 'fireLoad', 'fires', 'shortestFire', ...DESIGN_FIRE_KEYS, ...ZONE_MODEL_KEYS],
    members: POSITION_KEYS,
  },
  parametric: {
    topLevel: ['curve', 'fires', ...ZONE_MODEL_KEYS],
    rooms: ZONE_ROOM_KEYS,
    openings: FLOW_KEYS,
    members: POSITION_KEYS,
  },
  localised: {
    topLevel: [...GAS_CURVE_KEYS, ...ZONE_MODEL_KEYS],
    rooms: [...PARTS, 'otherLinings', ...ZONE_ROOM_KEYS],
    openings: FLOW_KEYS,
    fires: ['placement', 'radiativeFraction', 'heatOfCombustion', 'sootYield', 'coYield'],
  },
  'two-zone': { topLevel: [...GAS_CURVE_KEYS, ...SWITCH_KEYS], rooms: ['otherLinings'] },
  'one-zone': {
    topLevel: [...GAS_CURVE_KEYS, ...SWITCH_KEYS, 'plume', 'tenability.height'],
    rooms: ['otherLinings'],
    fans: ['area'],
    fires: ['position', 'placement'],
    members: POSITION_KEYS,
  },
  combined: { topLevel: GAS_CURVE_KEYS, rooms: ['otherLinings'] },
};

const MEASURED: Text = {
  en: 'every fire has its own "heatRelease"',
  fr: 'chaque feu a son propre « heatRelease »',
};
const SIZED: Text = {
  en: 'every fire has its own "heatRelease" and its own size',
  fr: 'chaque feu a son propre « heatRelease » et sa propre taille',
};
const NOT_CAPPED: Text = {
  en: 'the openings of a localised fire only cap a lone design fire without "ventilationLimit"',
  fr: 'les ouvertures d’un feu localisé ne plafonnent qu’un feu de calcul unique, sans « ventilationLimit »',
};
const NEVER_STARVED: Text = {
  en: 'with "oxygenLimit: none", all the fuel burns',
  fr: 'avec « oxygenLimit: none », tout le combustible brûle',
};
const TOO_DEEP: Text = {
  en: 'a parametric fire only counts the first two materials of a lining',
  fr: 'un feu paramétrique ne compte que les deux premiers matériaux d’une paroi',
};
const BURIED: Text = {
  en: 'this layer is at neither face of the lining',
  fr: 'cette couche n’est sur aucune face de la paroi',
};
const NO_FIRE_THERE: Text = {
  en: 'no fire burns in its room, so it only sees the layers of gas',
  fr: 'aucun feu ne brûle dans son local : il ne voit que les couches de gaz',
};

const byModel = (model: ModelName): Text => ({
  en: `the model "${model}" does not read it`,
  fr: `le modèle « ${model} » ne s’en sert pas`,
});

export function unusedInCompartment(
  compartment: Compartment,
  study: CompartmentStudy,
  isLoadImported: boolean,
): UnusedKey[] {
  const { model, ambient } = compartment;
  const { topLevel = [], ...listKeys } = UNREAD[model];
  const isAmbientIgnored = !isZoneModel(model) && (ambient?.temperature ?? STANDARD_AMBIENT) !== STANDARD_AMBIENT;
  const all = [
    ...statedAmong(compartment, isAmbientIgnored ? [...topLevel, 'ambient'] : topLevel, byModel(model)),
    ...(['rooms', 'openings', 'fans', 'fires', 'members'] as const).flatMap((list) =>
      unusedInEach<object>(list, compartment[list], (item) => statedAmong(item, listKeys[list] ?? [], byModel(model))),
    ),
    ...unusedByFires(compartment, isLoadImported),
    ...unusedInEach('rooms', compartment.rooms, (room) => unusedInLinings(room, model)),
    ...unusedInEach('members', compartment.members, (member) => unusedInRoomMember(member, compartment, study)),
  ];
  // A key is not reported if it, or a key that contains it, already is.
  return all.filter(
    ({ path }, index) => !all.slice(0, index).some((other) => other.path.every((step, depth) => path[depth] === step)),
  );
}

/** The keys that the stated fires make useless. */
function unusedByFires(compartment: Compartment, isImported: boolean): UnusedKey[] {
  const { model, fires = [], ventilationLimit, oxygenLimit } = compartment;
  const isMeasured = model !== 'parametric' && fires.length > 0 && fires.every(({ heatRelease }) => heatRelease);
  const isSized = isMeasured && fires.every(({ area, diameter }) => (area ?? diameter) !== undefined);
  const isCapped = !isMeasured && fires.length <= 1 && ventilationLimit === undefined;
  return [
    ...statedAmong(compartment, isMeasured ? ['growth', 'ventilationLimit'] : [], MEASURED),
    ...statedAmong(compartment, isSized ? ['heatReleaseDensity'] : [], SIZED),
    ...statedAmong(compartment, model === 'localised' && !isCapped ? ['openings'] : [], NOT_CAPPED),
    ...statedAmong(compartment, oxygenLimit === 'none' ? ['unburntFuel'] : [], NEVER_STARVED),
    ...withPathPrefix(
      ['fireLoad'],
      isMeasured ? unusedBesideCurves(compartment, isSized) : unusedInFireLoad(compartment, isImported),
    ),
  ];
}

/** The occupancy still gives the power per m², which sets the area of a fire that has no stated size. */
function unusedBesideCurves({ fireLoad, heatReleaseDensity }: Compartment, isSized: boolean): UnusedKey[] {
  if (!fireLoad) return [];
  if (isSized || heatReleaseDensity !== undefined || !fireLoad.occupancy) return [{ path: [], reason: MEASURED }];
  const others = Object.keys(fireLoad).filter((key) => key !== 'occupancy' && key !== 'note');
  return statedAmong(fireLoad, others, MEASURED);
}

function unusedInLinings(room: Room, model: ModelName): UnusedKey[] {
  const unusedIn = (key: string, layers: StatedLayers = []): UnusedKey[] => {
    const inertias = layers.map((layer) => inertiaOf(materialOf(layer)));
    const second = inertias.findIndex((inertia) => inertia !== inertias[0]);
    return unusedInEach(key, layers, (layer, index) => {
      if (model === 'parametric' && second > 0 && index > second) return [{ path: [], reason: TOO_DEEP }];
      const isRadiating = isZoneModel(model) && (index === 0 || index === layers.length - 1);
      const reason = isZoneModel(model) ? BURIED : byModel(model);
      return [...unusedInMaterial(layer), ...statedAmong(layer, isRadiating ? [] : ['emissivity'], reason)];
    });
  };
  return [
    ...PARTS.flatMap((part) => unusedIn(part, room[part])),
    ...unusedInEach('otherLinings', room.otherLinings, ({ layers }) => unusedIn('layers', layers)),
  ];
}

function unusedInRoomMember(member: RoomMember, compartment: Compartment, study: CompartmentStudy): UnusedKey[] {
  const { model, fires = [] } = compartment;
  const isInRoomWithoutFire =
    isZoneModel(model) &&
    fires.length > 0 &&
    fires.every(({ room }) => room && room !== (member.room ?? fires[0].room));
  // Near a fire, the exchange at its surface also turns the flux into a gas temperature.
  const isInGas = isInRoomWithoutFire || model === 'nominal' || model === 'parametric' || model === 'one-zone';
  const surfaceKeys = isInGas ? ['shadowFactor', 'emissivity', 'convection'] : ['shadowFactor'];
  const bare = member.protection?.thickness === undefined ? [] : statedAmong(member, surfaceKeys, BARE_ONLY);
  return [
    ...statedAmong(member, isInRoomWithoutFire ? ['position', 'from', 'to'] : [], NO_FIRE_THERE),
    ...(bare.length > 0 && hasCriticalTemperature(member) && mayHoldBare(member, compartment, study) ? [] : bare),
    ...unusedInMember(member, true),
  ];
}

/** A member that holds bare needs no protection, so the keys of its surface affect its minimum protection. */
function mayHoldBare(member: RoomMember, compartment: Compartment, { actions = {} }: CompartmentStudy): boolean {
  const bare = { ...member, protection: undefined };
  const bareWithDefaults = { ...bare, shadowFactor: undefined, emissivity: undefined, convection: undefined };
  // The other members are kept, because their required times may lengthen the calculation.
  const others = compartment.members ?? [];
  const { result } = runCompartment({ ...compartment, members: [bare, bareWithDefaults, ...others] }, 0, actions, true);
  return result.members.slice(0, 2).some(({ holds }) => holds);
}
