import type { Text } from '../../../core/text/language.ts';
import { inEach, statedAmong, under, type UnusedKey } from '../../../core/unused-keys.ts';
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

/** What a model never reads: of the compartment, and of each item of its lists. */
type Unread = Partial<Record<'own' | 'rooms' | 'openings' | 'fans' | 'fires' | 'members', readonly string[]>>;

const OF_DESIGN_FIRE = ['growth', 'heatReleaseDensity', 'ventilationLimit'];
const OF_ZONES = ['vents', 'fans', 'plume', 'unburntFuel', 'oxygenLimit', 'criteria', 'tenability', 'stepBudget'];
const OF_CURVES = ['curve', 'shortestFire'];
const OF_SWITCH = ['ignition', 'fuelHeight', 'interfaceShare', 'fireShare'].map((key) => `criteria.${key}`);
const OF_ZONE_ROOM = ['elevation', 'crossSection', 'leakArea'];
const OF_FLOWS = ['sill', 'open', 'openWhenHot', 'discharge'];
const OF_PLACE = ['position', 'from', 'to', 'level'];

const UNREAD: Readonly<Record<ModelName, Unread>> = {
  nominal: {
    own: ['rooms', 'openings', 'fireLoad', 'fires', 'shortestFire', ...OF_DESIGN_FIRE, ...OF_ZONES],
    members: OF_PLACE,
  },
  parametric: { own: ['curve', 'fires', ...OF_ZONES], rooms: OF_ZONE_ROOM, openings: OF_FLOWS, members: OF_PLACE },
  localised: {
    own: [...OF_CURVES, ...OF_ZONES],
    rooms: [...PARTS, 'otherLinings', ...OF_ZONE_ROOM],
    openings: OF_FLOWS,
    fires: ['placement', 'radiativeFraction', 'heatOfCombustion', 'sootYield', 'coYield'],
  },
  'two-zone': { own: [...OF_CURVES, ...OF_SWITCH], rooms: ['otherLinings'] },
  'one-zone': {
    own: [...OF_CURVES, ...OF_SWITCH, 'plume', 'tenability.height'],
    rooms: ['otherLinings'],
    fans: ['area'],
    fires: ['position', 'placement'],
    members: OF_PLACE,
  },
  combined: { own: OF_CURVES, rooms: ['otherLinings'] },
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
  const { own = [], ...ofLists } = UNREAD[model];
  const isAmbientIgnored = !isZoneModel(model) && (ambient?.temperature ?? STANDARD_AMBIENT) !== STANDARD_AMBIENT;
  const all = [
    ...statedAmong(compartment, isAmbientIgnored ? [...own, 'ambient'] : own, byModel(model)),
    ...(['rooms', 'openings', 'fans', 'fires', 'members'] as const).flatMap((list) =>
      inEach<object>(list, compartment[list], (item) => statedAmong(item, ofLists[list] ?? [], byModel(model))),
    ),
    ...unusedByFires(compartment, isLoadImported),
    ...inEach('rooms', compartment.rooms, (room) => unusedInLinings(room, model)),
    ...inEach('members', compartment.members, (member) => unusedInRoomMember(member, compartment, study)),
  ];
  // What is unused as a whole is said once.
  return all.filter(
    ({ path }, index) => !all.slice(0, index).some((other) => other.path.every((step, depth) => path[depth] === step)),
  );
}

/** What the fires that are stated leave without a use. */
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
    ...under(
      ['fireLoad'],
      isMeasured ? unusedBesideCurves(compartment, isSized) : unusedInFireLoad(compartment, isImported),
    ),
  ];
}

/** The occupancy still gives the power for each m² that spreads a fire without a size. */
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
    return inEach(key, layers, (layer, index) => {
      if (model === 'parametric' && second > 0 && index > second) return [{ path: [], reason: TOO_DEEP }];
      const isRadiating = isZoneModel(model) && (index === 0 || index === layers.length - 1);
      const reason = isZoneModel(model) ? BURIED : byModel(model);
      return [...unusedInMaterial(layer), ...statedAmong(layer, isRadiating ? [] : ['emissivity'], reason)];
    });
  };
  return [
    ...PARTS.flatMap((part) => unusedIn(part, room[part])),
    ...inEach('otherLinings', room.otherLinings, ({ layers }) => unusedIn('layers', layers)),
  ];
}

function unusedInRoomMember(member: RoomMember, compartment: Compartment, study: CompartmentStudy): UnusedKey[] {
  const { model, fires = [] } = compartment;
  const isAway =
    isZoneModel(model) &&
    fires.length > 0 &&
    fires.every(({ room }) => room && room !== (member.room ?? fires[0].room));
  // Near a fire, the exchange at its surface also turns the flux into a gas temperature.
  const isInGas = isAway || model === 'nominal' || model === 'parametric' || model === 'one-zone';
  const ofSurface = isInGas ? ['shadowFactor', 'emissivity', 'convection'] : ['shadowFactor'];
  const bare = member.protection?.thickness === undefined ? [] : statedAmong(member, ofSurface, BARE_ONLY);
  return [
    ...statedAmong(member, isAway ? ['position', 'from', 'to'] : [], NO_FIRE_THERE),
    ...(bare.length > 0 && hasCriticalTemperature(member) && mayHoldBare(member, compartment, study) ? [] : bare),
    ...unusedInMember(member, true),
  ];
}

/** The least protection is nil for a member that holds bare, which the keys of its surface then decide. */
function mayHoldBare(member: RoomMember, compartment: Compartment, { actions = {} }: CompartmentStudy): boolean {
  const bare = { ...member, protection: undefined };
  const usual = { ...bare, shadowFactor: undefined, emissivity: undefined, convection: undefined };
  // The others may lengthen the calculation.
  const others = compartment.members ?? [];
  const { result } = runCompartment({ ...compartment, members: [bare, usual, ...others] }, 0, actions, true);
  return result.members.slice(0, 2).some(({ holds }) => holds);
}
