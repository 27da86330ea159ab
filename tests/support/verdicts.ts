import { expect } from 'vitest';
import { HotSpotSearches } from '../../src/features/assessment/model/hot-spot-search.ts';
import { SiteItems } from '../../src/features/assessment/model/items.ts';
import { withMarginCaveats } from '../../src/features/assessment/model/margins.ts';
import { scopeOf } from '../../src/features/assessment/model/scope.ts';
import { checkRequirements, verdictOf } from '../../src/features/assessment/model/verdicts.ts';
import { expandStudy } from '../../src/study/expand.ts';
import { validStudy } from '../../src/study/parse.ts';
import { fire, rectangle } from './studies.ts';

/** A site whose boundary is so far from a 10 m × 8 m store at the origin. */
export const around = (margin) => ({ boundary: rectangle(-margin, -margin, 10 + 2 * margin, 8 + 2 * margin) });

/** A 10 m × 8 m item whose flame puts 8, 5 and 3 kW/m² about 5.5, 8 and 11 m from its long sides. */
export const item = (id, role, x = 0, y = 0, rest = {}) => fire(id, rectangle(x, y, 10, 8), 5, 30, { role, ...rest });

/** The same, with a flame too faint to matter. */
export const faint = (id, role, x = 0, y = 0, rest = {}) => ({ ...item(id, role, x, y, rest), emissivePower: 1 });

export const line = (...points) => ({ line: points });

/** Whole sentences with no part missing, and not the same words in both languages. */
function expectSentences(en, fr) {
  for (const text of [en, fr]) {
    expect(text).toMatch(/^[\p{Lu}\d"«].*\.$/u);
    expect(text).not.toMatch(/undefined|NaN|\[object|Stryker| {2}| [.,]|""|\[\]|:\s*\./);
  }
  expect(fr).not.toBe(en);
}

/** The verdicts of a study as a run gives them, without tracing any zone. Margins are only tried if asked for. */
export function assess(rest, { margins = false, ...options } = {}) {
  const study = validStudy({ format: 1, thresholds: [3, 5, 8], site: around(100), ...rest });
  const expansion = expandStudy(study);
  const searches = new HotSpotSearches(expansion.site.ground);
  const searched = [];
  const search = (scenario, receptor) => {
    searched.push({ scenario, receptor });
    return searches.of(scenario).hotSpot(receptor);
  };
  const checked = checkRequirements(study, expansion, search, options);
  const results = margins ? withMarginCaveats(study, expansion.site, checked) : checked;
  const items = new SiteItems(study, expansion.site);
  const [english, french] = ['en', 'fr'].map((language) => ({
    verdicts: results.map((result) => verdictOf(result, language)),
    ...scopeOf(study, items, language),
  }));
  const textsOf = ({ verdicts, roles = [] }) => [
    ...verdicts.flatMap(({ subjects, caveats, remark }) => [
      ...subjects.map(({ reason }) => reason),
      ...caveats.map(({ message }) => message),
      ...(remark ? [remark] : []),
    ]),
    ...roles.map(({ reason }) => reason),
  ];
  const inFrench = textsOf(french);
  textsOf(english).forEach((text, index) => expectSentences(text, inFrench[index]));
  for (const { status, isApplicable, subjects } of english.verdicts) {
    const statuses = subjects.map((subject) => subject.status);
    expect(status).toBe(['not-met', 'not-assessed'].find((each) => statuses.includes(each)) ?? 'met');
    expect(isApplicable).toBe(statuses.some((each) => each !== 'not-applicable'));
  }
  return { ...english, french, searched };
}

/** The one verdict whose statement has some words, with its subjects by id and its text in French. */
export function ruleOf({ verdicts, french }, words) {
  const found = verdicts.filter(({ statement }) => statement.includes(words));
  expect(found).toHaveLength(1);
  const [verdict] = found;
  const byId = (key) => Object.fromEntries(verdict.subjects.map((subject) => [subject.id, subject[key]]));
  return {
    ...verdict,
    statuses: byId('status'),
    reasons: Object.fromEntries(
      Object.entries(byId('reason')).map(([id, text]) => [id, text.replaceAll('\u00a0', ' ')]),
    ),
    codes: verdict.caveats.map(({ code }) => code).filter((code) => code !== 'not-flumilog'),
    french: french?.verdicts[verdicts.indexOf(verdict)],
  };
}

/** Checks one rule of a set on studies that give the rest. */
export const rule =
  (rules, words, requirement = {}) =>
  (rest, options) =>
    ruleOf(assess({ requirements: [{ rules, ...requirement }], ...rest }, options), words);

export const absent = (...names) => ({ declarations: [{ absent: names }] });
