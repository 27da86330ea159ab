import type { Text } from '../../../core/text/language.ts';
import { statedAmong, unusedInEach, type UnusedKey } from '../../../core/unused-keys.ts';
import type { ResolvedSite } from '../../../site/model/resolved.ts';
import { asksGravity } from '../model/headcount.ts';
import { SiteItems, type SiteItem } from '../model/items.ts';
import { kindOf } from '../model/occupants.ts';
import { RULE_SETS } from '../model/orders/rule-sets.ts';
import type { Rule } from '../model/orders/rule.ts';
import { rulesFor } from '../model/rules/check.ts';
import { mayBeOneOf } from '../model/rules/coverage.ts';
import type { Requirement, Surrounding } from '../schema/assessment.ts';
import type { AssessedStudy } from '../schema/study.ts';

const NO_RULE: Text = {
  en: 'none of the rules that the study asks for reads it here',
  fr: 'aucune des règles que demande l’étude ne s’en sert ici',
};
const NO_COUNT: Text = {
  en: 'people are only counted off site, with "gravity" or a "probability"',
  fr: 'les personnes ne sont comptées que hors du site, avec « gravity » ou une « probability »',
};
const NO_DOMINO: Text = { en: 'it needs "domino: true"', fr: 'il y faut « domino: true »' };
const NO_HOUSING: Text = { en: '"land" is not for housing', fr: '« land » n’est pas une zone d’habitation' };
const NO_GRID: Text = { en: 'no scenario has a "probability"', fr: 'aucun scénario n’a de « probability »' };
const HEADCOUNT_KEYS = ['people', 'dwellings', 'density', 'housing', 'capacity', 'jammedLanes', 'inaccessible'];

type ReadsKey = (rule: Rule, item: SiteItem) => boolean;

function covering(test: (rule: Rule) => boolean): ReadsKey {
  return (rule, item) => test(rule) && mayBeOneOf(item, rule.covers);
}

function ofKind(...kinds: Rule['check']['kind'][]): ReadsKey {
  return covering(({ check }) => kinds.includes(check.kind));
}

/** Which rules read each key of an item. Its heights also serve any flux that is sought on it, so they are not here. */
const READERS: Readonly<Record<string, ReadsKey>> = {
  role: () => true,
  cooled: ofKind('exposure'),
  'domino.cooled': ofKind('exposure'),
  'installation.headings': () => true,
  'installation.sprinklers': ofKind('yard-to-cell', 'large-cell'),
  'installation.fireWall': ofKind('yard-to-cell'),
  'installation.buried': covering(({ check }) => check.kind === 'remote-bund' && check.from === 'liquid-cells'),
  'installation.boundaryWall': covering(
    ({ check }) => check.kind === 'set-back' && check.unless === 'on-site-behind-wall',
  ),
  'installation.liquidVolume': ({ check }) => check.kind === 'remote-bund',
  'installation.steelContainers': covering(({ check }) => check.kind === 'exposure' && check.unlessSteel !== undefined),
  'installation.rawWood': ofKind('wood-yard'),
  'installation.dusty': covering(({ onlyWith }) => onlyWith === 'dust'),
};

/** The keys that only rules and headcounts read. */
export function unusedInAssessment(study: AssessedStudy, site: ResolvedSite): UnusedKey[] {
  const { requirements = [], gravity, scenarios = [] } = study;
  const rules = requirements.flatMap((each) => (each.rules ? rulesFor(RULE_SETS[each.rules], each) : []));
  const items = rules.length > 0 ? new SiteItems(study, site).all : [];
  const ofItems = (['fires', 'screens', 'surroundings'] as const).flatMap((list) =>
    unusedInEach<unknown>(list, study[list], (stated, index) => {
      const item = items.find(({ path }) => path[0] === list && path[1] === index);
      const unread = Object.keys(READERS).filter((key) => !item || !rules.some((rule) => READERS[key](rule, item)));
      return statedAmong(stated, unread, NO_RULE);
    }),
  );
  return [
    ...ofItems,
    ...unusedInEach('surroundings', study.surroundings, (stated) => unusedInSurrounding(study, rules, stated)),
    ...unusedInEach('requirements', requirements, unusedInRequirement),
    ...(rules.length === 0 && study.declarations?.length ? [{ path: ['declarations'], reason: NO_RULE }] : []),
    ...statedAmong(study, gravity?.land === 'housing-land' ? [] : ['gravity.housing'], NO_HOUSING),
    ...statedAmong(study, scenarios.some(({ probability }) => probability) ? [] : ['gravity.existing'], NO_GRID),
  ];
}

function unusedInSurrounding(study: AssessedStudy, rules: readonly Rule[], stated: Surrounding): UnusedKey[] {
  const { kind, exempt } = stated;
  const checks = rules.flatMap(({ check }) =>
    check.kind === 'clear-of' && check.of.some((each) => each === kind) ? [check] : [],
  );
  const isCounted = asksGravity(study) && !kindOf(kind).isOwn;
  const headcountKeys = checks.some(({ quietRoad }) => quietRoad) ? HEADCOUNT_KEYS : [...HEADCOUNT_KEYS, 'traffic'];
  const isExempt = checks.some(({ exemptions }) => exempt && exemptions?.includes(exempt));
  return [
    ...statedAmong(stated, isCounted ? [] : headcountKeys, NO_COUNT),
    ...statedAmong(stated, isExempt ? [] : ['exempt'], NO_RULE),
    ...statedAmong(stated, study.domino ? [] : ['threshold'], NO_DOMINO),
  ];
}

function unusedInRequirement(stated: Requirement): UnusedKey[] {
  const rules = stated.rules ? RULE_SETS[stated.rules].rules : [];
  return [
    ...statedAmong(stated, rules.some(({ site }) => site) ? [] : ['existing'], NO_RULE),
    ...statedAmong(stated, rules.every(({ isOneAtATime }) => isOneAtATime) ? ['together'] : [], NO_RULE),
  ];
}
