import { areaUnder, curveThrough, indexOfPeak } from '../../../core/math/curve.ts';
import { greatestBy, sumOf } from '../../../core/math/lists.ts';
import { quoted, quotedList, type Text } from '../../../core/text/language.ts';
import { measure } from '../../../core/text/numbers.ts';
import type { IndoorRecorder } from '../../../physics/indoors/recorder.ts';
import type { IndoorWarningCode } from '../../../physics/indoors/warning-codes.ts';
import type { Building } from '../../../physics/zone-model/building.ts';
import { isStarved, type Simulation } from '../../../physics/zone-model/simulate.ts';
import type { RoomFire } from '../model/room-fires.ts';
import { floorAreaOf } from '../model/rooms.ts';
import type { RoomResult } from '../result.ts';
import type { Compartment } from '../schema/compartments.ts';
import { PARTS } from '../schema/rooms.ts';

/** In Pa. This is about what a window or a light partition withstands. */
const MAX_PRESSURE = 2000;
/** In °C. This is above any measured room fire. */
const MAX_GAS_TEMPERATURE = 1400;
/** A room is a corridor above this ratio of length to width. */
const CORRIDOR_RATIO = 5;
/** A room is a shaft above this ratio of height to length. */
const SHAFT_RATIO = 3;
const MAX_NAMES = 5;

const peakOf = (values: readonly number[]): number => values[indexOfPeak(values)];

/** Warns of whatever puts a zone model's result in doubt. Rooms with the same problem share one warning. */
export function warnOfZones(
  compartment: Compartment,
  building: Building,
  run: Simulation,
  results: readonly RoomResult[],
  fires: readonly RoomFire[],
  recorder: IndoorRecorder,
): void {
  const { rooms = [], model } = compartment;
  const warnWhere = (
    code: IndoorWarningCode,
    applies: (index: number) => boolean,
    words: (names: Text) => Text,
  ): void => {
    const indices = [...rooms.keys()].filter(applies);
    if (indices.length === 0) return;
    const { en, fr } = quotedList(
      indices.slice(0, MAX_NAMES).map((index) => rooms[index].id),
      'and',
    );
    const more = indices.length > MAX_NAMES ? ` (+${indices.length - MAX_NAMES})` : '';
    recorder.warn(code, `rooms[${indices[0]}]`, words({ en: en + more, fr: fr + more }));
  };
  if (run.stuckIn !== null) warnOfStop(compartment, run, run.stuckIn, recorder);
  warnWhere(
    'adiabatic',
    (index) => PARTS.some((part) => !rooms[index][part]),
    ({ en, fr }) => ({
      en: `In ${en}, a surface without layers takes no heat, so the gas is hotter than it would be. State "walls", "ceiling" and "floor".`,
      fr: `Dans ${fr}, une paroi sans couches n’absorbe pas de chaleur : les gaz sont plus chauds qu’en réalité. Indiquez « walls », « ceiling » et « floor ».`,
    }),
  );
  warnWhere(
    'high-pressure',
    (index) => run.rooms[index].pressure.some((pressure) => Math.abs(pressure) > MAX_PRESSURE),
    ({ en, fr }) => ({
      en: `The pressure in ${en} passes 2 kPa, which real doors and glazing would not bear. No room is airtight: state "leakArea", or an opening.`,
      fr: `La pression dans ${fr} dépasse 2 kPa, ce que de vraies portes et vitres ne tiendraient pas. Aucun local n’est étanche : indiquez « leakArea », ou une ouverture.`,
    }),
  );
  warnWhere(
    'outside-model',
    (index) => peakOf(run.rooms[index].upperTemperature) > MAX_GAS_TEMPERATURE,
    ({ en, fr }) => ({
      en: `The gas in ${en} passes 1 400 °C, more than rooms reach; the model’s constant heat capacity overstates it. Check the linings and the power.`,
      fr: `Les gaz de ${fr} dépassent 1 400 °C, plus qu’un local n’atteint ; la chaleur massique constante du modèle les surestime. Vérifiez les parois et la puissance.`,
    }),
  );
  const isLit = (index: number): boolean => building.fires.some(({ room }) => room === index);
  warnWhere(
    'room-shape',
    (index) => {
      const { length, width, height } = rooms[index];
      const longest = Math.max(length, width);
      return (
        (longest > CORRIDOR_RATIO * Math.min(length, width) || height > SHAFT_RATIO * longest) &&
        peakOf(run.rooms[index].upperTemperature) > building.ambient + 20
      );
    },
    ({ en, fr }) => ({
      en: `Layers are taken to form at once over all of ${en}. In a long or tall space smoke takes time to travel, and is hotter near where it enters: split it into several rooms.`,
      fr: `Les couches sont supposées s’établir d’un coup dans tout ${fr}. Dans un volume long ou haut, la fumée met du temps à se propager et reste plus chaude près de son entrée : découpez-le en plusieurs locaux.`,
    }),
  );
  const hasFlashed = (index: number): boolean => results[index].flashoverTime !== null;
  if (model === 'two-zone')
    warnWhere('past-flashover', hasFlashed, ({ en, fr }) => ({
      en: `The upper layer of ${en} reaches flashover, after which there are no longer two zones and all the fuel burns. Use "model: combined".`,
      fr: `La couche haute de ${fr} atteint l’embrasement, après quoi il n’y a plus deux zones et tout le combustible brûle. Employez « model: combined ».`,
    }));
  if (model === 'combined')
    warnWhere(
      'past-flashover',
      (index) => hasFlashed(index) && !fires.some(({ room, control }) => control && room === rooms[index]),
      ({ en, fr }) => ({
        en: `Flashover in ${en} would set its contents on fire, but only the stated curves burn. Only a design fire from "fireLoad" grows at flashover.`,
        fr: `L’embrasement de ${fr} enflammerait son contenu, mais seules les courbes imposées brûlent. Seul un feu de calcul issu de « fireLoad » croît à l’embrasement.`,
      }),
    );
  if (model === 'one-zone' && compartment.members?.length)
    warnWhere(
      'no-flashover',
      (index) => isLit(index) && !hasFlashed(index),
      ({ en, fr }) => ({
        en: `There is no flashover in ${en}, so steel near the flame is far hotter than one stirred zone shows. Use "model: combined".`,
        fr: `Il n’y a pas d’embrasement dans ${fr} : près de la flamme, l’acier est bien plus chaud que ne le montre une zone brassée. Employez « model: combined ».`,
      }),
    );
  const lacksAir = (index: number): boolean =>
    building.fires.some(({ room }, fire) => room === index && isStarved(run.fires[fire], 0.8));
  if (fires.some(({ control }) => !control))
    warnWhere(
      'starved',
      (index) => isLit(index) && lacksAir(index),
      ({ en, fr }) => ({
        en: `The fire in ${en} lacks air, and releases less than its curve; a raised fire does as soon as the smoke reaches it. A door that opens or a window that breaks would make it hotter.`,
        fr: `Le feu de ${fr} manque d’air et dégage moins que sa courbe ; un foyer surélevé s’étouffe dès que la fumée l’atteint. Une porte ouverte ou une vitre brisée le rendrait plus chaud.`,
      }),
    );
  const designIndex = fires.findIndex(({ control }) => control);
  if (designIndex < 0) return;
  const { room } = building.fires[designIndex];
  const isShut = building.links.some(
    ({ from, to, control }, link) =>
      (from === room || to === room) &&
      run.events.filter((event) => event.kind === 'opened' && event.link === link).length < control.byHeat.length,
  );
  const isSmothered = lacksAir(room) && (isShut || !hasFlashed(room));
  warnOfLoad(run, fires, { isSmothered, isShut, hasSpread: model === 'combined' && hasFlashed(room) }, recorder);
}

/** Warns that the rooms' curves come from two runs, because flames in the next room would cut off a fire's air. */
export function warnOfChoking({ rooms = [] }: Compartment, choked: readonly number[], recorder: IndoorRecorder): void {
  if (choked.length === 0) return;
  const { en, fr } = quotedList(
    choked.map((index) => rooms[index].id),
    'and',
  );
  recorder.warn('flames-next-door', `rooms[${choked[0]}]`, {
    en: `Unburnt fuel that lights in another room would cut off the air of the fire in ${en}. That fire, the flows and the balance are computed with this fuel burning outdoors; each other room takes the hotter of the two cases.`,
    fr: `En s’enflammant dans un autre local, les imbrûlés priveraient d’air le feu de ${fr}. Ce feu, les débits et le bilan sont calculés avec des imbrûlés qui brûlent dehors ; chaque autre local retient le plus chaud des deux cas.`,
  });
}

/** The design load is printed with the verdict, so this warns when a different load has actually burnt. */
function warnOfLoad(
  run: Simulation,
  fires: readonly RoomFire[],
  { isSmothered, isShut, hasSpread }: Readonly<Record<'isSmothered' | 'isShut' | 'hasSpread', boolean>>,
  recorder: IndoorRecorder,
): void {
  const designFires = fires.filter(({ control }) => control);
  const [{ key, room }] = designFires;
  const floorShare = sumOf(designFires, ({ fuelArea }) => fuelArea) / floorAreaOf(room);
  if (Math.abs(floorShare - 1) > 0.1 && !(hasSpread && designFires.length === 1)) {
    const { en, fr } = measure(100 * floorShare, '%', 0);
    recorder.warn('part-load', key, {
      en: `Design fires cover ${en} of the floor, so they hold that share of the fire load. Leave "area" out for all of it to burn.`,
      fr: `Les feux de calcul couvrent ${fr} du plancher : ils portent cette part de la charge calorifique. Omettez « area » pour qu’elle brûle en entier.`,
    });
  }
  if (!isSmothered) return;
  const burnt = sumOf(designFires, (fire) =>
    areaUnder(curveThrough(run.time, run.fires[fires.indexOf(fire)].heatReleaseRate), 0, run.time[run.time.length - 1]),
  );
  const { en, fr } = measure(burnt / 1000 / floorAreaOf(room), 'MJ/m²', 0);
  const shut: Text = isShut
    ? { en: ', and not all of "openWhenHot" has opened', fr: ', et « openWhenHot » ne s’est pas tout ouvert' }
    : { en: '', fr: '' };
  recorder.warn('smothered', key, {
    en: `The design fire is held back by want of air: it burns ${en}${shut.en}. A door that opens or a window that breaks would make it far hotter: run that case too.`,
    fr: `Le feu de calcul est bridé par le manque d’air : il brûle ${fr}${shut.fr}. Une porte ouverte ou une vitre brisée le rendrait bien plus chaud : calculez aussi ce cas.`,
  });
}

function warnOfStop(
  { rooms = [], stepBudget }: Compartment,
  run: Simulation,
  index: number,
  recorder: IndoorRecorder,
): void {
  const last = run.time.length - 1;
  const { pressure, upperTemperature, upperOxygen } = run.rooms[index];
  const causes: [number, Text][] = [
    [
      upperTemperature[last] / MAX_GAS_TEMPERATURE,
      {
        en: 'its gas is far too hot: check the power and the linings',
        fr: 'ses gaz sont bien trop chauds : vérifiez la puissance et les parois',
      },
    ],
    [
      Math.abs(pressure[last]) / MAX_PRESSURE,
      { en: 'it is nearly airtight: give it a "leakArea"', fr: 'il est presque étanche : donnez-lui un « leakArea »' },
    ],
    [stepBudget === undefined ? 0 : 1.01, { en: '"stepBudget" is too low', fr: '« stepBudget » est trop faible' }],
    [
      upperOxygen[last] < 15 ? 1 : 0,
      {
        en: 'its fire flickers for want of air: raise "stepBudget"',
        fr: 'son feu vacille faute d’air : augmentez « stepBudget »',
      },
    ],
    [
      0.99,
      {
        en: 'its flows change very fast, as in a tiny room with large openings: merge it with its neighbour, or raise "stepBudget"',
        fr: 'ses débits varient très vite, comme dans un très petit local largement ouvert : fusionnez-le avec son voisin, ou augmentez « stepBudget »',
      },
    ],
  ];
  const [, cause] = greatestBy(causes, ([weight]) => weight) ?? causes[0];
  const room = quoted(rooms[index].id);
  const time = measure(run.time[last], 's', 1);
  recorder.warn('incomplete', `rooms[${index}]`, {
    en: `The calculation stops at ${time.en}, and its results are incomplete. It was held up in ${room.en}, probably because ${cause.en}.`,
    fr: `Le calcul s’arrête à ${time.fr} et ses résultats sont incomplets. Il a buté sur ${room.fr}. Cause probable : ${cause.fr}.`,
  });
}
