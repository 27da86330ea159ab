import type { Voice } from '../document/formatter.ts';
import { doseWords, gravitySentence, linkSentence } from '../features/assessment/report/gravity-words.ts';
import {
  caveatWords,
  measureWords,
  orderWords,
  reasonsOf,
  ruleWords,
  shownStatus,
  STATUSES,
  takenAs,
  verdictSummary,
} from '../features/assessment/report/verdict-words.ts';
import type { DominoChain } from '../features/assessment/result.ts';
import type { ScenarioResult, StudyResult } from '../study/result.ts';

const MAX_ROLES = 12;

export function verdictLines(voice: Voice, result: StudyResult): string[] {
  const { verdicts, scenarios } = result;
  if (verdicts.length === 0) return [];
  const lines = verdicts.flatMap((verdict) => {
    const { statement, rule, measure, caveats } = verdict;
    const details = [
      ...(measure ? [measureWords(voice, measure, scenarios.length > 1)] : []),
      ...reasonsOf(voice, verdict),
      ...caveats.map(({ message }) => caveatWords(voice, message)),
    ];
    const source = rule ? ` (${ruleWords(rule)})` : '';
    return [
      `  ${voice.say(STATUSES[shownStatus(verdict)]).toUpperCase()}  ${statement}${source}`,
      ...details.map((detail) => `      ${detail}`),
    ];
  });
  const { headline, detail } = verdictSummary(voice, verdicts);
  return [
    ...scopeLines(voice, result),
    voice.say({ en: 'Requirements', fr: 'Exigences' }),
    ...lines,
    `  ${headline} ${detail}`.trimEnd(),
  ];
}

function scopeLines(voice: Voice, { roles = [], ruleSets = [] }: StudyResult): string[] {
  if (ruleSets.length === 0) return [];
  const colon = voice.say({ en: ': ', fr: ' : ' });
  const inferred = roles.filter(({ isStated }) => !isStated);
  const more = inferred.length - MAX_ROLES;
  const lead = voice.say({ en: 'Not checked', fr: 'Non vérifié' });
  return [
    voice.say({ en: 'Rules', fr: 'Règles' }),
    ...ruleSets.flatMap((ruleSet) => [
      `  ${orderWords(voice, ruleSet)}`,
      ...ruleSet.unchecked.map(({ article, statement }) => `      ${lead}${colon}${statement} (${article})`),
    ]),
    ...(inferred.length > 0
      ? [voice.say({ en: '  Inferred roles, unless "role" is stated:', fr: '  Natures déduites, faute de « role » :' })]
      : []),
    ...inferred.slice(0, MAX_ROLES).map((role) => `      ${role.id}${colon}${takenAs(voice, role)}. ${role.reason}`),
    ...(more > 0
      ? [voice.say({ en: `      … and ${more} more in the report`, fr: `      … et ${more} autres dans le rapport` })]
      : []),
    '',
  ];
}

export function dominoLines(voice: Voice, chains: readonly DominoChain[]): string[] {
  const lines = chains.flatMap(({ scenario, links }) => [
    `  ${scenario}`,
    ...links.map((link) => `    ${linkSentence(voice, link)}`),
  ]);
  return [
    voice.say({ en: 'Domino effects', fr: 'Effets domino' }),
    ...(lines.length > 0 ? lines : [voice.say({ en: '  None.', fr: '  Aucun.' })]),
  ];
}

/** The gravity of a scenario, and the doses that it gives. */
export function peopleLines(voice: Voice, { gravity, escapes = [], targets }: ScenarioResult): string[] {
  const doses = [...targets, ...escapes].flatMap(({ id, dose, harm }) =>
    dose === undefined
      ? []
      : [voice.say({ en: `Dose, ${id}: `, fr: `Dose, ${id} : ` }) + doseWords(voice, dose, harm ?? null)],
  );
  return [...(gravity ? [gravitySentence(voice, gravity)] : []), ...doses];
}
