import { indexOfPeak } from '../../../core/math/curve.ts';
import { greatestBy } from '../../../core/math/lists.ts';
import { capitalised, type Text } from '../../../core/text/language.ts';
import type { Formatter } from '../../../document/formatter.ts';
import type { Hazard } from '../../../physics/zone-model/tenability.ts';
import type { Criterion } from '../../../physics/zone-model/triggers.ts';
import { formatMinutes, indoorWord } from '../../members/report/index.ts';
import type { CompartmentResult, RoomResult, ZoneResults } from '../result.ts';

export const HAZARD_NAMES: Readonly<Record<Hazard, Text>> = {
  visibility: { en: 'visibility', fr: 'visibilité' },
  temperature: { en: 'temperature', fr: 'température' },
  layerTemperature: { en: 'heat overhead', fr: 'couche chaude' },
  co: { en: 'CO', fr: 'CO' },
  oxygen: { en: 'oxygen', fr: 'oxygène' },
};

export const LINK_NAMES: Readonly<Record<ZoneResults['flows'][number]['kind'], Text>> = {
  opening: { en: 'opening', fr: 'ouverture' },
  vent: { en: 'vent', fr: 'exutoire' },
  fan: { en: 'fan', fr: 'ventilateur' },
  leak: { en: 'leaks', fr: 'fuites' },
};

const CRITERIA: Readonly<Record<Criterion, Text>> = {
  C1: { en: 'the upper layer is hot enough', fr: 'couche haute assez chaude' },
  C2: { en: 'the smoke lights the fuel', fr: 'la fumée enflamme le combustible' },
  C3: { en: 'the smoke nears the floor', fr: 'la fumée approche du plancher' },
  C4: { en: 'the fire covers much of the floor', fr: 'le feu couvre une grande part du plancher' },
};

export function peakUpperTemperatureOf({ upperTemperature }: RoomResult): number {
  return upperTemperature[indexOfPeak(upperTemperature)];
}

/** The lowest height of the interface, rounded down to the centimetre. */
export function lowestInterfaceOf({ interfaceHeight }: RoomResult): number {
  return Math.floor(100 * interfaceHeight.reduce((min, height) => Math.min(min, height))) / 100;
}

/** Formats a time rounded down to the second, or a dash if the event never happens. */
export function formatSeconds(formatter: Formatter, time: number | null | undefined): string {
  return time === null || time === undefined ? '–' : formatter.number(Math.floor(time));
}

/** What a zone model found, in a few sentences. */
export function zoneSentences(formatter: Formatter, { rooms, isComplete, time }: CompartmentResult): string[] {
  const at = (when: number | null | undefined): string => `${formatSeconds(formatter, when)}\u00a0s`;
  const earliest = (when: (room: RoomResult) => number | null | undefined): RoomResult | undefined =>
    greatestBy(
      rooms.filter((room) => typeof when(room) === 'number'),
      (room) => -(when(room) ?? 0),
    );
  const where = (room: RoomResult): Text =>
    rooms.length > 1
      ? { en: ` in ${formatter.quote(room.id)}`, fr: ` dans ${formatter.quote(room.id)}` }
      : { en: '', fr: '' };
  const hottest = greatestBy(rooms, peakUpperTemperatureOf) ?? rooms[0];
  const flashed = earliest((room) => room.flashoverTime);
  const switched = earliest((room) => room.switched?.time);
  const untenable = earliest((room) => room.untenableTime);
  const peak = formatter.measure(peakUpperTemperatureOf(hottest), '°C', 0);
  const count = rooms.filter(({ untenableBy }) => untenableBy).length;
  const cause = untenable?.untenableBy ? formatter.say(HAZARD_NAMES[untenable.untenableBy]) : '';
  const untenableCount: Text =
    rooms.length > 1
      ? {
          en: ` Untenable rooms: ${count} of ${rooms.length}.`,
          fr: ` Locaux intenables : ${count} sur ${rooms.length}.`,
        }
      : { en: '', fr: '' };
  const sentences: (Text | false | null | undefined)[] = [
    !isComplete && {
      en: `INCOMPLETE: the calculation stops at ${at(time.at(-1))}.`,
      fr: `INCOMPLET : le calcul s’arrête à ${at(time.at(-1))}.`,
    },
    {
      en: `The upper layer reaches ${peak}${where(hottest).en}.`,
      fr: `La couche haute atteint ${peak}${where(hottest).fr}.`,
    },
    flashed
      ? {
          en: `Flashover at ${at(flashed.flashoverTime)}${where(flashed).en}.`,
          fr: `Embrasement à ${at(flashed.flashoverTime)}${where(flashed).fr}.`,
        }
      : isComplete && { en: 'No flashover.', fr: 'Pas d’embrasement.' },
    switched?.switched && {
      en: `One zone from ${at(switched.switched.time)}${where(switched).en}, by criterion ${switched.switched.criterion} (${CRITERIA[switched.switched.criterion].en}).`,
      fr: `Une seule zone dès ${at(switched.switched.time)}${where(switched).fr}, par le critère ${switched.switched.criterion} (${CRITERIA[switched.switched.criterion].fr}).`,
    },
    untenable
      ? {
          en: `Untenable from ${at(untenable.untenableTime)}${where(untenable).en} (${cause}).${untenableCount.en}`,
          fr: `Conditions intenables dès ${at(untenable.untenableTime)}${where(untenable).fr} (${cause}).${untenableCount.fr}`,
        }
      : isComplete && {
          en: `Conditions stay tenable over the ${at(time.at(-1))} computed.`,
          fr: `Les conditions restent tenables sur les ${at(time.at(-1))} calculées.`,
        },
  ];
  return sentences.flatMap((sentence) => (sentence ? [formatter.say(sentence)] : []));
}

export function modelName(formatter: Formatter, { model }: CompartmentResult): string {
  return `${capitalised(formatter.say(indoorWord(model)))}.`;
}

/** "Parametric fire: the gas reaches 950 °C at 25 min." */
export function gasFinding(formatter: Formatter, result: CompartmentResult): string {
  const { model, trace, peakGasTemperature, peakTime } = result;
  if (result.zones) return [modelName(formatter, result), ...zoneSentences(formatter, result)].join(' ');
  const curve = trace.find(({ name }) => name === 'curve')?.value;
  const name = formatter.say(indoorWord(String(curve ?? model)));
  const peak = formatter.measure(peakGasTemperature, '°C', 0);
  const time = formatMinutes(formatter, peakTime);
  const what =
    model === 'localised'
      ? {
          en: 'under the ceiling, the equivalent gas temperature reaches',
          fr: 'sous le plafond, la température de gaz équivalente atteint',
        }
      : { en: 'the gas reaches', fr: 'les gaz atteignent' };
  return capitalised(
    formatter.say({ en: `${name}: ${what.en} ${peak} at ${time}.`, fr: `${name} : ${what.fr} ${peak} à ${time}.` }),
  );
}
