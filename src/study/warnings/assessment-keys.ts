import { kindOf } from '../../effects/occupants.ts';
import type { Rule } from '../../effects/orders/rule.ts';
import { RULE_SETS } from '../../effects/rule-sets.ts';
import type { Text } from '../../text/language.ts';
import { asksGravity } from '../assessment/headcount.ts';
import { SiteItems, type Item } from '../assessment/items.ts';
import { rulesFor } from '../assessment/rules/check.ts';
import { mayBeOneOf } from '../assessment/rules/coverage.ts';
import type { ResolvedStudy } from '../resolve.ts';
import type { Surrounding } from '../schema/assessment.ts';
import { namesOf } from '../schema/fields.ts';
import type { Installation } from '../schema/installations.ts';
import type { Study } from '../schema/study.ts';
import type { Caution } from './caution.ts';

const NO_RULE: Text = {
  en: 'none of the rules that the study asks for reads it here',
  fr: 'aucune des règles que demande l’étude ne s’en sert ici',
};
const NO_COUNT: Text = {
  en: 'people are only counted off site, with "gravity" or a "probability"',
  fr: 'les personnes ne sont comptées que hors du site, avec « gravity » ou une « probability »',
};
const COUNTED = [
  'people',
  'dwellings',
  'traffic',
  'density',
  'housing',
  'capacity',
  'jammedLanes',
  'inaccessible',
] as const;

type Reads = (rule: Rule, item: Item) => boolean;
const covering =
  (test: (rule: Rule) => boolean): Reads =>
  (rule, item) =>
    test(rule) && mayBeOneOf(item, rule.covers);
const ofKind = (...kinds: Rule['check']['kind'][]): Reads => covering(({ check }) => kinds.includes(check.kind));

/** Which rules read each fact. The heights also serve any flux that is sought on the item, so they always act. */
const READERS: Readonly<Record<Exclude<keyof Installation, 'note' | 'ridgeHeight' | 'storageHeight'>, Reads>> = {
  headings: () => true,
  sprinklers: ofKind('yard-to-cell', 'large-cell'),
  fireWall: ofKind('yard-to-cell'),
  buried: covering(({ check }) => check.kind === 'remote-bund' && check.from === 'liquid-cells'),
  boundaryWall: covering(({ check }) => check.kind === 'set-back' && check.unless === 'on-site-behind-wall'),
  liquidVolume: ({ check }) => check.kind === 'remote-bund',
  steelContainers: covering(({ check }) => check.kind === 'exposure' && check.unlessSteel !== undefined),
  rawWood: ofKind('wood-yard'),
  dusty: covering(({ onlyWith }) => onlyWith === 'dust'),
};

function unused(path: string, why: Text): Caution {
  const key = path.slice(path.lastIndexOf('.') + 1);
  const message = { en: `"${key}" changes nothing: ${why.en}.`, fr: `« ${key} » est sans effet : ${why.fr}.` };
  return { code: 'unused-key', path, message };
}

/** The keys of roles, surroundings, requirements and gravity that are stated and change nothing. */
export function unusedAssessmentKeys(study: Study, site: ResolvedStudy): Caution[] {
  const rules = (study.requirements ?? []).flatMap((each) => (each.rules ? rulesFor(RULE_SETS[each.rules], each) : []));
  return [
    ...(rules.length > 0 ? unusedFacts(study, site, rules) : keysForRules(study).map((path) => unused(path, NO_RULE))),
    ...(study.surroundings ?? []).flatMap((each, index) =>
      surroundingKeys(study, rules, each, `surroundings[${index}]`),
    ),
    ...requirementKeys(study),
    ...(study.gravity?.housing && study.gravity.land !== 'housing-land'
      ? [unused('gravity.housing', { en: '"land" is not for housing', fr: '« land » n’est pas une zone d’habitation' })]
      : []),
    ...(study.gravity?.existing !== undefined && !study.scenarios?.some(({ probability }) => probability)
      ? [
          unused('gravity.existing', {
            en: 'no scenario has a "probability"',
            fr: 'aucun scénario n’a de « probability »',
          }),
        ]
      : []),
  ];
}

/** Those that only rules read. */
function keysForRules({ fires, screens = [], surroundings = [], declarations = [] }: Study): string[] {
  const stated = (path: string, values: Readonly<Record<string, unknown>>): string[] =>
    Object.keys(values).flatMap((key) => (values[key] === undefined ? [] : [`${path}.${key}`]));
  const facts = (path: string, installation: Installation = {}): string[] =>
    namesOf(READERS).flatMap((key) => stated(`${path}.installation`, { [key]: installation[key] }));
  return [
    ...fires.flatMap(({ role, installation, domino }, index) => [
      ...stated(`fires[${index}]`, { role, 'domino.cooled': domino?.cooled }),
      ...facts(`fires[${index}]`, installation),
    ]),
    ...screens.flatMap(({ role }, index) => stated(`screens[${index}]`, { role })),
    ...surroundings.flatMap(({ cooled, installation }, index) => [
      ...stated(`surroundings[${index}]`, { cooled }),
      ...facts(`surroundings[${index}]`, installation),
    ]),
    ...(declarations.length > 0 ? ['declarations'] : []),
  ];
}

function unusedFacts(study: Study, site: ResolvedStudy, rules: readonly Rule[]): Caution[] {
  const items = new SiteItems(study, site).all;
  const isRead = (path: string): boolean => {
    const item = items.find(({ path: [list, index] }) => path.startsWith(`${list}[${index}].`));
    const key = path.slice(path.lastIndexOf('.') + 1);
    if (key === 'role' || key === 'declarations') return true;
    const reads = key === 'cooled' ? ofKind('exposure') : READERS[key as keyof typeof READERS];
    return item !== undefined && rules.some((rule) => reads(rule, item));
  };
  return keysForRules(study)
    .filter((path) => !isRead(path))
    .map((path) => unused(path, NO_RULE));
}

function surroundingKeys(study: Study, rules: readonly Rule[], stated: Surrounding, path: string): Caution[] {
  const { kind, exempt, threshold } = stated;
  const checks = rules.flatMap(({ check }) =>
    check.kind === 'clear-of' && check.of.some((each) => each === kind) ? [check] : [],
  );
  const isCounted = asksGravity(study) && !kindOf(kind).isOwn;
  const isRead = (key: string): boolean =>
    isCounted || (key === 'traffic' && checks.some(({ quietRoad }) => quietRoad));
  const noDomino = { en: 'it needs "domino: true"', fr: 'il y faut « domino: true »' };
  return [
    ...COUNTED.filter((key) => stated[key] !== undefined && !isRead(key)).map((key) =>
      unused(`${path}.${key}`, NO_COUNT),
    ),
    ...(exempt && !checks.some(({ exemptions }) => exemptions?.includes(exempt))
      ? [unused(`${path}.exempt`, NO_RULE)]
      : []),
    ...(threshold !== undefined && !study.domino ? [unused(`${path}.threshold`, noDomino)] : []),
  ];
}

function requirementKeys({ requirements = [] }: Study): Caution[] {
  return requirements.flatMap(({ rules: name, existing, together }, index) => {
    const rules = name ? RULE_SETS[name].rules : [];
    const keys = [
      ...(existing !== undefined && !rules.some(({ site }) => site) ? ['existing'] : []),
      ...(together !== undefined && rules.every(({ isOneAtATime }) => isOneAtATime) ? ['together'] : []),
    ];
    return keys.map((key) => unused(`requirements[${index}].${key}`, NO_RULE));
  });
}
