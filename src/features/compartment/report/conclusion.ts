import type { Text } from '../../../core/text/language.ts';
import type { Block } from '../../../document/blocks.ts';
import { memberTable, type OwnedMember } from '../../members/report/index.ts';
import type { CompartmentContext } from './context.ts';
import { formatSeconds, gasFinding } from './findings.ts';

const MAX_NAMES = 6;

/** Says when rooms become untenable, so that steel which holds is not mistaken for a safe building. */
export function smokeVerdict({ formatter, result }: CompartmentContext): Block[] {
  const rooms = result.compartments.flatMap(({ zones, rooms }) => (zones ? rooms : []));
  const times = rooms.flatMap(({ untenableTime }) => untenableTime ?? []);
  if (times.length === 0) return [];
  const first = `${formatSeconds(formatter, Math.min(...times))}\u00a0s`;
  const headline =
    rooms.length > 1
      ? {
          en: `Rooms that become untenable: ${times.length} of ${rooms.length}, the first at ${first}.`,
          fr: `Locaux devenant intenables : ${times.length} sur ${rooms.length}, le premier à ${first}.`,
        }
      : { en: `The room is untenable from ${first}.`, fr: `Le local est intenable dès ${first}.` };
  return [{ kind: 'verdict', tone: 'neutral', content: [{ text: formatter.say(headline), style: 'strong' }] }];
}

export function steelVerdict({ formatter, result }: CompartmentContext): Block[] {
  const members = allMembers(result);
  const hasOwners = new Set(members.map(({ owner }) => owner)).size > 1;
  const failing = members.filter(({ member }) => member.holds === false);
  const unassessed = members.filter(({ member }) => member.holds === null).length;
  const assessed = members.length - unassessed;
  if (members.length === 0) return [];
  const names = failing
    .slice(0, MAX_NAMES)
    .map(({ member, owner }) => formatter.quote(member.id) + (hasOwners && owner ? ` (${owner})` : ''));
  const list = failing.length > MAX_NAMES ? `${names.join(', ')}…` : `${formatter.list(names)}.`;
  const headline: Text =
    failing.length > 0
      ? { en: `The steel does not hold: ${list}`, fr: `L’acier ne tient pas : ${list}` }
      : assessed === 0
        ? { en: 'Whether the steel holds is not assessed.', fr: 'La tenue de l’acier n’est pas évaluée.' }
        : assessed === 1
          ? { en: 'The steel member that is checked holds.', fr: 'L’élément en acier vérifié tient.' }
          : {
              en: `The steel holds in all ${assessed} checks.`,
              fr: `L’acier tient dans les ${assessed} vérifications.`,
            };
  const unassessedNote: Text = {
    en: ` Members that are not assessed: ${unassessed}.`,
    fr: ` Éléments non évalués : ${unassessed}.`,
  };
  const isProtected = failing.length === 0 && members.some(({ member }) => member.holds && member.protectionThickness);
  const protectionNote: Text = {
    en: ' This takes the protection given below.',
    fr: ' Cela suppose la protection indiquée ci-dessous.',
  };
  const tone = failing.length > 0 ? 'bad' : unassessed > 0 ? 'neutral' : 'good';
  return [
    {
      kind: 'verdict',
      tone,
      content: [
        { text: formatter.say(headline), style: 'strong' },
        isProtected ? formatter.say(protectionNote) : '',
        unassessed > 0 ? formatter.say(unassessedNote) : '',
      ],
    },
  ];
}

export function indoorFindings({ formatter, result }: CompartmentContext): Block[] {
  const items = result.compartments.map((each) => [
    { text: `${each.id}. `, style: 'strong' } as const,
    gasFinding(formatter, each),
  ]);
  return [
    ...(items.length > 0 ? [{ kind: 'list', items } as const] : []),
    ...memberTable(formatter, allMembers(result)),
  ];
}

export function steelCaveat({ result }: CompartmentContext): Text[] {
  const words = {
    en: 'Each member is judged by a uniform temperature against its critical one. A critical temperature worked out from the utilisation does not cover buckling, class 4 sections, joints or restraint.',
    fr: 'Chaque élément est jugé sur sa température uniforme, comparée à sa température critique. Déduite du taux d’utilisation, celle-ci ne couvre ni les instabilités, ni les sections de classe 4, ni les assemblages, ni les dilatations gênées.',
  };
  return allMembers(result).length > 0 ? [words] : [];
}

/** Every member of a study, indoors first. Its owner is its compartment, or its scenario if there are several. */
export function allMembers({ compartments, scenarios }: CompartmentContext['result']): OwnedMember[] {
  return [
    ...compartments.flatMap(({ id, members, time }) =>
      members.map((member) => ({ owner: id, member, duration: time[time.length - 1] })),
    ),
    ...scenarios.flatMap(({ id, targets }) =>
      targets.flatMap(({ member }) =>
        member
          ? [{ owner: scenarios.length > 1 ? id : '', member, duration: member.time[member.time.length - 1] }]
          : [],
      ),
    ),
  ];
}
