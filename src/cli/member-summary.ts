import type { Formatter } from '../document/formatter.ts';
import { COMPARTMENT } from '../features/compartment/report/compartments.ts';
import {
  formatSeconds,
  gasFinding,
  lowestInterfaceOf,
  peakUpperTemperatureOf,
  zoneSentences,
} from '../features/compartment/report/findings.ts';
import type { CompartmentResult } from '../features/compartment/result.ts';
import { memberFinding } from '../features/members/report/findings.ts';
import type { MemberResult } from '../features/members/result.ts';
import { aligned } from './terminal.ts';

/** Past this many, those that fail come first and the rest is left to the report. */
const MAX_MEMBERS = 24;
const MAX_ROOMS = 12;

export function compartmentLines(formatter: Formatter, result: CompartmentResult): string[] {
  const { fireLoad, heatRelease, members, time } = result;
  const peak = heatRelease?.reduce((max, power) => Math.max(max, power));
  const load = formatter.measure(fireLoad?.design ?? 0, 'MJ/m²', 0);
  const power = `${formatter.figures((peak ?? 0) / 1000, 3)} MW`;
  const figures = [
    fireLoad && formatter.say({ en: `Design fire load: ${load}.`, fr: `Charge calorifique de calcul : ${load}.` }),
    heatRelease && formatter.say({ en: `Peak power: ${power}.`, fr: `Puissance maximale : ${power}.` }),
  ];
  const body = [
    figures.filter(Boolean).join(' '),
    ...(result.zones
      ? [...zoneSentences(formatter, result), ...roomLines(formatter, result)]
      : [gasFinding(formatter, result)]),
    ...memberLines(
      formatter,
      members.map((member) => ({ member, time })),
    ),
  ];
  return [
    `${formatter.say(COMPARTMENT)} ${formatter.quote(result.id)}`,
    ...body.filter(Boolean).map((line) => `  ${line}`),
  ];
}

function roomLines(formatter: Formatter, { rooms }: CompartmentResult): string[] {
  if (rooms.length < 2) return [];
  const hottest = rooms.toSorted((a, b) => peakUpperTemperatureOf(b) - peakUpperTemperatureOf(a)).slice(0, MAX_ROOMS);
  const header = [
    { en: 'Room', fr: 'Local' },
    { en: 'Hottest layer (°C)', fr: 'Couche haute max. (°C)' },
    { en: 'Lowest interface (m)', fr: 'Interface min. (m)' },
    { en: 'Untenable (s)', fr: 'Intenable (s)' },
  ].map((words) => formatter.say(words));
  const rows = hottest.map((room) => [
    room.id,
    formatter.number(peakUpperTemperatureOf(room), 0),
    formatter.number(lowestInterfaceOf(room)),
    formatSeconds(formatter, room.untenableTime),
  ]);
  const more = rooms.length - rows.length;
  return [
    ...aligned([header, ...rows], 1),
    more > 0
      ? formatter.say({
          en: `… and ${more} more rooms in the report`,
          fr: `… et ${more} autres locaux dans le rapport`,
        })
      : '',
  ];
}

export function memberLines(
  formatter: Formatter,
  members: readonly { member: MemberResult; time: readonly number[] }[],
): string[] {
  const more = members.length - MAX_MEMBERS;
  const fails = ({ member }: (typeof members)[number]): number => Number(member.holds === false);
  const shown = more > 0 ? members.toSorted((a, b) => fails(b) - fails(a)).slice(0, MAX_MEMBERS) : members;
  const lines = shown.map(({ member, time }) => {
    const { brief, detail } = memberFinding(formatter, member, time[time.length - 1]);
    return formatter.say({ en: `${member.id}: ${brief}. ${detail}`, fr: `${member.id} : ${brief}. ${detail}` });
  });
  return more > 0
    ? [
        ...lines,
        formatter.say({
          en: `… and ${more} more members in the report`,
          fr: `… et ${more} autres éléments dans le rapport`,
        }),
      ]
    : lines;
}
