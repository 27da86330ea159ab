import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { RULE_SETS } from '../../../src/features/assessment/model/orders/rule-sets.ts';
import { holds } from '../../support/scenes.ts';
import { assess } from '../../support/verdicts.ts';

// Random sites: each item stands in a plot of its own, on a grid of 3 × 2 plots, 17 m apart.

const among = (...values) => fc.constantFrom(...values);
const maybe = (value) => fc.option(value, { nil: undefined, freq: 2 });
const between = (min, max) =>
  fc.noBias(fc.integer({ min: 0, max: 9973 })).map((step) => min + ((max - min) * step) / 9973);
const flag = maybe(fc.boolean());

const box = (x, y, length, width) => ({
  polygon: [
    [x, y],
    [x + length, y],
    [x + length, y + width],
    [x, y + width],
  ],
});

const facts = { sprinklers: flag, rawWood: flag, steelContainers: flag, boundaryWall: flag };
const kinds = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      kind: among('flame'),
      flameHeight: between(2, 9),
      emissivePower: between(5, 60),
      role: maybe(among('closed-cell', 'open-shed', 'building')),
      installation: fc.record({
        ...facts,
        ridgeHeight: maybe(between(3, 16)),
        liquidVolume: maybe(among(0, 5, 600)),
        dusty: flag,
      }),
    }),
  },
  {
    weight: 3,
    arbitrary: fc.record({
      kind: among('flame'),
      flameHeight: between(2, 9),
      emissivePower: between(5, 60),
      role: maybe(among('outdoor-storage', 'tank', 'bund', 'remote-bund', 'outdoor-workshop')),
      installation: fc.record({ ...facts, storageHeight: maybe(between(1, 8)) }),
    }),
  },
  fc.record({ kind: among('stock'), fuel: among('wood'), storageHeight: maybe(between(1, 8)) }),
  fc.record({ kind: among('stock'), fuel: among('tyres'), ridgeHeight: maybe(between(4, 12)) }),
  fc.record({ kind: among('pool'), fuel: among('diesel'), method: among('flutherm') }),
  fc.record({ kind: among('tank'), fuel: among('diesel'), method: among('flutherm'), height: between(2, 6) }),
  fc.record({
    kind: among('warehouse'),
    roof: maybe(fc.record({ height: between(5, 9), rating: among(0) })),
    storage: between(1, 5).map((height) => [{ kind: 'bulk', fuel: 'wood', density: 10, height }]),
  }),
);
const fires = fc.tuple(kinds, between(0, 4), between(0, 4), between(7, 12), between(7, 12));
const fireIn = (plot, [stated, east, north, length, width]) => ({
  id: `fire-${plot}`,
  ...stated,
  footprint: box(17 * (plot % 3) + east, 17 * Math.floor(plot / 3) + north, length, width),
});

const KINDS = [
  'dwelling',
  'public-building',
  'premises',
  'road',
  'railway',
  'engine-road',
  'own-building',
  'tank',
  'remote-bund',
  'gas-pipe',
];

const sites = fc
  .record({
    fires: fc.array(fires, { minLength: 1, maxLength: 3 }),
    margin: between(1, 35),
    neighbours: fc.array(fc.tuple(among(...KINDS), between(0, 30), between(1, 30), maybe(between(2, 15))), {
      maxLength: 2,
    }),
    wall: maybe(between(2, 8)),
    groups: maybe(fc.array(fc.integer({ min: 1, max: 7 }), { minLength: 1, maxLength: 3 })),
    rules: among(...Object.keys(RULE_SETS), '1510'),
    variant: among({}, {}, { regime: 'declaration' }, { existing: true }),
    absent: maybe(among(['high-rise', 'waterway', 'major-road'], ['engine-parking'])),
  })
  .map(({ fires: drawn, margin, neighbours, wall, groups, rules, variant, absent }) => {
    const all = drawn.map((each, index) => fireIn([0, 1, 3][index], each));
    const scenarios = groups?.map((bits, index) => {
      const lit = all.filter((_, order) => (bits >> order) & 1);
      return { id: `case-${index}`, fires: (lit.length > 0 ? lit : all).map(({ id }) => id) };
    });
    return JSON.parse(
      JSON.stringify({
        site: { boundary: box(-margin, -margin, 55 + 2 * margin, 38 + 2 * margin) },
        fires: all,
        screens: wall && [
          {
            id: 'wall',
            footprint: {
              line: [
                [-0.5, -0.5],
                [34, -0.5],
              ],
            },
            height: wall,
          },
        ],
        surroundings: neighbours.map(([kind, x, gap, height], index) => {
          const y = -gap - (KINDS.indexOf(kind) < 5 ? margin : 1);
          const footprint = /road|way|pipe/.test(kind)
            ? {
                line: [
                  [x - 30, y],
                  [x + 30, y],
                ],
              }
            : box(x, y - 6, 8, 6);
          // A way or a basin lies on the ground: a height would make it another thing, such as a viaduct.
          return { id: `near-${index}`, kind, footprint, height: /road|way|bund/.test(kind) ? undefined : height };
        }),
        scenarios,
        declarations: absent && [{ absent }],
        requirements: [{ rules, ...(rules === '1510' && variant) }],
      }),
    );
  });

const verdictsOf = (study) => new Map(assess(study).verdicts.map((verdict) => [verdict.statement, verdict]));

/** The rules that were not met, or not assessed, and now are met. */
function turnedToMet(before, study) {
  const after = verdictsOf(study);
  return [...before.values()].filter(
    ({ statement, status }) => status !== 'met' && after.get(statement)?.status === 'met',
  );
}

/** Whether a rule was only not assessed because the study had nothing of the kind that it is about. */
const lacksSomething = ({ status, subjects }) =>
  status === 'not-assessed' &&
  subjects.every((each) => each.status !== 'not-assessed' || /describes no|fire is known to be/.test(each.reason));

const OPTIONAL =
  /^(height|role|ridgeHeight|storageHeight|liquidVolume|sprinklers|rawWood|steelContainers|boundaryWall|dusty|declarations)$/;

/** The study less each of its optional data in turn. */
function withoutEachDatum(study) {
  const paths = (value, path) =>
    Object.entries(value).flatMap(([key, each]) => {
      const isRequired = key === 'height' && path[0] !== 'surroundings';
      if (OPTIONAL.test(key) && !isRequired) return [[...path, key]];
      return typeof each === 'object' ? paths(each, [...path, key]) : [];
    });
  return paths(study, []).map((path) => {
    const copy = structuredClone(study);
    const owner = path.slice(0, -1).reduce((value, key) => value[key], copy);
    Reflect.deleteProperty(owner, path.at(-1));
    return { path, copy };
  });
}

describe('no rule turns to met', () => {
  test('when a scenario is removed', () => {
    holds(25, sites, (study) => {
      const before = verdictsOf(study);
      const fewer = (study.scenarios ?? []).map((_, index) => study.scenarios.toSpliced(index, 1));
      for (const scenarios of [
        undefined,
        [{ id: 'one', fires: ['fire-0'] }],
        ...fewer.filter(({ length }) => length > 0),
      ])
        expect(turnedToMet(before, { ...study, scenarios })).toEqual([]);
    });
  });

  test('when an optional datum is removed', () => {
    holds(20, sites, (study) => {
      const before = verdictsOf(study);
      for (const { path, copy } of withoutEachDatum(study)) {
        // A flame that no longer says what it is comes under more rules, and may be the first subject of one.
        const widensRole = path.at(-1) === 'role' || path.slice(-2).join() === 'installation,ridgeHeight';
        const turned = turnedToMet(before, copy).filter((verdict) => !(widensRole && lacksSomething(verdict)));
        expect(turned, path.join('.')).toEqual([]);
      }
    });
  });

  test('when a fire is added, unless the rule only lacked a thing of that kind', () => {
    holds(40, sites, fires, among(2, 4, 5), (study, drawn, plot) => {
      const more = { ...study, fires: [...study.fires, fireIn(plot, drawn)] };
      expect(turnedToMet(verdictsOf(study), more).filter((verdict) => !lacksSomething(verdict))).toEqual([]);
    });
  });
});

test('renaming, reordering, turning or moving the whole site changes no verdict', () => {
  const outcomeOf = (study, nameOf = (id) => id) =>
    assess(study).verdicts.map(({ statement, status, isApplicable, subjects }) => ({
      statement,
      status,
      isApplicable,
      subjects: subjects.map((subject) => `${nameOf(subject.id)} ${subject.status}`).sort(),
    }));
  // The search for the highest flux is good to 1 %, so a flux nearer than that to its limit may fall on either side.
  const isClearOfLimits = (study) => {
    const [low, high] = [0.99, 1].map((transmissivity) =>
      outcomeOf({ ...study, atmosphere: { transmissivity: 0.8 * transmissivity ** 2 } }),
    );
    return JSON.stringify(low) === JSON.stringify(high);
  };
  holds(20, sites, between(0, 2 * Math.PI), among(0, 6.8e6), (drawn, angle, north) => {
    fc.pre(isClearOfLimits(drawn));
    const study = { ...drawn, atmosphere: { transmissivity: 0.8 * 0.99 } };
    const changed = (value) => {
      if (typeof value === 'string')
        return value.replace(/^(fire|near|case)-(\d)/, (_, word, digit) => `${9 - digit} ${word}`);
      if (typeof value !== 'object') return value;
      if (!Array.isArray(value))
        return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, changed(each)]));
      if (typeof value[0] !== 'number') return value.map(changed).reverse();
      const [x, y] = value;
      return [
        north / 10 + x * Math.cos(angle) - y * Math.sin(angle),
        north + x * Math.sin(angle) + y * Math.cos(angle),
      ];
    };
    expect(outcomeOf(changed(study))).toEqual(outcomeOf(study, changed));
  });
});
