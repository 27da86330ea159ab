import { REGIMES, RULE_SETS, type RuleSet } from '../../effects/rule-sets.ts';
import { quoted, type Language, type Text } from '../../text/language.ts';
import { measure } from '../../text/numbers.ts';
import type { ResolvedScenario, ResolvedStudy } from '../resolve.ts';
import { OFF_SITE, type Requirement } from '../schema/assessment.ts';
import type { Study } from '../schema/study.ts';
import { findingOn, fluxesOn, notAssessed, type Court, type Finding } from './findings.ts';
import type { DominoChain, Verdict } from './result.ts';
import { ruleFinding } from './rules.ts';
import { Subjects } from './subjects.ts';

/** A verdict before it is put in one language. */
export type Ruling = Finding & Pick<Verdict, 'requirement' | 'rule'> & { readonly statement: Text };

/** A requirement that lists its scenarios also holds in what they set off. */
export function rulingsOf(
  study: Study,
  site: ResolvedStudy,
  chains: readonly Pick<DominoChain, 'scenario' | 'combined'>[],
  hotSpotOf: Court['hotSpotOf'],
): Ruling[] {
  const subjects = new Subjects(study, site);
  return (study.requirements ?? []).flatMap((stated, requirement): Ruling[] => {
    const named = stated.scenarios?.flatMap((id) => [
      id,
      ...chains.filter(({ scenario }) => scenario === id).map(({ combined }) => combined),
    ]);
    const scenarios = site.scenarios.filter(({ id }) => named?.includes(id) ?? true);
    const fires = site.fires.filter(
      ({ id }) => !named || scenarios.some((each) => each.fires.some((fire) => fire.id === id)),
    );
    const court = { study, site, subjects, scenarios, fires, hotSpotOf };
    if (!stated.rules) return [{ requirement, rule: null, ...ownRuling(stated, court) }];
    const [name, regime] = [stated.rules, stated.regime ?? REGIMES[0]];
    const { date, rules, isCellByCell }: RuleSet = RULE_SETS[name];
    const concerned = { ...court, scenarios: isCellByCell ? cellByCell(scenarios) : scenarios };
    return rules
      .filter(({ regimes }) => regimes?.includes(regime) ?? true)
      .map(({ article, words, check }) => ({
        requirement,
        rule: { set: name, date, article },
        statement: words,
        ...ruleFinding(check, concerned),
      }));
  });
}

/** A scenario in which several cells burn is left out, provided that each of them burns alone in another. */
function cellByCell(scenarios: readonly ResolvedScenario[]): ResolvedScenario[] {
  const alone = new Set(scenarios.flatMap(({ fires }) => (fires.length === 1 ? [fires[0].id] : [])));
  return scenarios.filter(({ fires }) => fires.length === 1 || !fires.every(({ id, cell }) => cell && alone.has(id)));
}

function ownRuling({ id, under = 0, at = OFF_SITE }: Requirement, court: Court): Finding & { statement: Text } {
  const [{ en, fr }, name] = [measure(under, 'kW/m²'), quoted(at)];
  const words: Text =
    at === OFF_SITE
      ? { en: `${en} stays on site`, fr: `${fr} reste dans le site` }
      : { en: `Under ${en} on ${name.en}`, fr: `Moins de ${fr} sur ${name.fr}` };
  const finding =
    findingOn(fluxesOn(court, (scenario) => court.subjects.named(at, scenario), under)) ??
    notAssessed('It burns in every scenario.', 'Il brûle dans tous les scénarios.');
  return { ...finding, statement: id ? { en: `${id}. ${words.en}`, fr: `${id}. ${words.fr}` } : words };
}

export function verdictOf(
  { requirement, rule, statement, status, remark, measure }: Ruling,
  language: Language,
): Verdict {
  return { requirement, rule, statement: statement[language], status, remark: remark?.[language] ?? '', measure };
}
