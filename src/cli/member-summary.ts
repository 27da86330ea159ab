import type { Voice } from '../document/formatter.ts';
import { COMPARTMENT } from '../features/compartment/report/compartments.ts';
import { gasFinding, hottestOf, lowestOf, seconds, zoneSentences } from '../features/compartment/report/findings.ts';
import type { CompartmentResult } from '../features/compartment/result.ts';
import { memberFinding } from '../features/members/report/findings.ts';
import type { MemberResult } from '../features/members/result.ts';
import { aligned } from './terminal.ts';

/** Past this many, those that fail come first and the rest is left to the report. */
const MOST_MEMBERS = 24;
const MOST_ROOMS = 12;

export function compartmentLines(voice: Voice, result: CompartmentResult): string[] {
  const { fireLoad, heatRelease, members, time } = result;
  const peak = heatRelease?.reduce((most, power) => Math.max(most, power));
  const [load, power] = [
    voice.measure(fireLoad?.design ?? 0, 'MJ/m²', 0),
    `${voice.figures((peak ?? 0) / 1000, 3)} MW`,
  ];
  const figures = [
    fireLoad && voice.say({ en: `Design fire load: ${load}.`, fr: `Charge calorifique de calcul : ${load}.` }),
    heatRelease && voice.say({ en: `Peak power: ${power}.`, fr: `Puissance maximale : ${power}.` }),
  ];
  const body = [
    figures.filter(Boolean).join(' '),
    ...(result.zones ? [...zoneSentences(voice, result), ...roomLines(voice, result)] : [gasFinding(voice, result)]),
    ...memberLines(
      voice,
      members.map((member) => ({ member, time })),
    ),
  ];
  return [`${voice.say(COMPARTMENT)} ${voice.quote(result.id)}`, ...body.filter(Boolean).map((line) => `  ${line}`)];
}

function roomLines(voice: Voice, { rooms }: CompartmentResult): string[] {
  if (rooms.length < 2) return [];
  const hottest = rooms.toSorted((a, b) => hottestOf(b) - hottestOf(a)).slice(0, MOST_ROOMS);
  const header = [
    { en: 'Room', fr: 'Local' },
    { en: 'Hottest layer (°C)', fr: 'Couche haute max. (°C)' },
    { en: 'Lowest interface (m)', fr: 'Interface min. (m)' },
    { en: 'Untenable (s)', fr: 'Intenable (s)' },
  ].map((words) => voice.say(words));
  const rows = hottest.map((room) => [
    room.id,
    voice.number(hottestOf(room), 0),
    voice.number(lowestOf(room)),
    seconds(voice, room.untenableTime),
  ]);
  const more = rooms.length - rows.length;
  return [
    ...aligned([header, ...rows], 1),
    more > 0
      ? voice.say({ en: `… and ${more} more rooms in the report`, fr: `… et ${more} autres locaux dans le rapport` })
      : '',
  ];
}

export function memberLines(
  voice: Voice,
  members: readonly { member: MemberResult; time: readonly number[] }[],
): string[] {
  const more = members.length - MOST_MEMBERS;
  const fails = ({ member }: (typeof members)[number]): number => Number(member.holds === false);
  const shown = more > 0 ? members.toSorted((a, b) => fails(b) - fails(a)).slice(0, MOST_MEMBERS) : members;
  const lines = shown.map(({ member, time }) => {
    const { brief, detail } = memberFinding(voice, member, time[time.length - 1]);
    return voice.say({ en: `${member.id}: ${brief}. ${detail}`, fr: `${member.id} : ${brief}. ${detail}` });
  });
  return more > 0
    ? [
        ...lines,
        voice.say({
          en: `… and ${more} more members in the report`,
          fr: `… et ${more} autres éléments dans le rapport`,
        }),
      ]
    : lines;
}
