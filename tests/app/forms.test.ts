import fc from 'fast-check';
import { expect, test } from 'vitest';
import { kindChoices, parseValues, variantFor, variantsOf } from '../../src/app/forms/variants.ts';
import { fieldsOf, schemaAt, valueAt } from '../../src/core/schema/navigation.ts';
import { fieldsUnder } from '../../src/core/schema/references.ts';
import { editText } from '../../src/formats/rewrite.ts';
import { studyJsonSchema } from '../../src/index.ts';
import { uncheckedStudyOf } from '../../src/study/parse.ts';
import { studySchema } from '../../src/study/schema/study.ts';
import { seeded } from '../support/scenes.ts';
import { read } from '../support/studies.ts';

const SAMPLES = [
  '',
  '-compartments',
  '-files',
  '-fuels',
  '-requirements',
  '-roles',
  '-variations',
  '-warehouses',
  '-zones',
].map((name) => read(`tests/fixtures/format-1${name}.yaml`));
const dataOf = (text) => JSON.parse(JSON.stringify(uncheckedStudyOf(text).data));
const pathsIn = (value, path = []) => [
  path,
  ...(typeof value === 'object'
    ? Object.keys(value).flatMap((key) => pathsIn(value[key], [...path, Array.isArray(value) ? Number(key) : key]))
    : []),
];

test('the forms reach every key of the schema, and name it in French', () => {
  const reached = new Set();
  const walk = (schema) => {
    for (const variant of variantsOf(schema))
      if (variant.kind === 'items') walk(variant.element);
      else if (variant.kind === 'object')
        for (const kind of [undefined, ...kindChoices(schema)])
          for (const [key, field] of Object.entries(fieldsOf(schema, { kind }))) {
            reached.add(key);
            if (
              kind === undefined ||
              !(key in fieldsOf(schema, undefined)) ||
              field !== fieldsOf(schema, undefined)[key]
            )
              walk(field);
          }
  };
  walk(studySchema);
  const published = studyJsonSchema('en');
  const keys = new Set(
    pathsIn(published)
      .filter((path) => path.at(-2) === 'properties')
      .map((path) => path.at(-1)),
  );
  expect(keys.size).toBeGreaterThan(250);
  expect([...keys].filter((key) => !reached.has(key))).toEqual([]);
  const unlabelled = fieldsUnder(studySchema).filter(({ pattern, info }) => pattern.at(-1) !== '*' && !info.label?.fr);
  expect(unlabelled).toEqual([]);
});

test('every value of the samples has a control', () => {
  for (const data of SAMPLES.map(dataOf))
    for (const path of pathsIn(data).filter(
      (each) => typeof each.at(-1) === 'string' && !['each', 'columns'].includes(each.at(-2)),
    ))
      expect(
        variantFor(variantsOf(schemaAt(studySchema, data, path)), valueAt(data, path)),
        path.join('.'),
      ).toBeDefined();
});

test('typed lists take decimal commas and units', () => {
  expect(['3 5 8', '3, 5, 8', '1,5 ; 2', '4 min\t1500', '-1,5 -2'].map((typed) => parseValues(typed))).toEqual([
    [3, 5, 8],
    [3, 5, 8],
    [1.5, 2],
    ['4 min', 1500],
    [-1.5, -2],
  ]);
});

test('any edit gives a text that reads as the edited data, and one that only sets a value keeps the comments', () => {
  const texts = [...SAMPLES, read('examples/warehouse.yaml'), read('examples/smoke.yaml')];
  const value = fc.constantFrom(
    undefined,
    12.5,
    '25 mm',
    'a, b: [c] # d',
    'two\nlines',
    '007',
    true,
    [1, 2],
    [
      [0, 1],
      [2, 3],
    ],
    { id: 'x [ y ]' },
  );
  fc.assert(
    fc.property(fc.constantFrom(...texts), fc.nat(), value, (text, index, given) => {
      const data = dataOf(text);
      const paths = pathsIn(data).slice(1);
      const path = paths[index % paths.length];
      const holder = valueAt(data, path.slice(0, -1));
      const key = path.at(-1);
      const isLeaf = typeof holder[key] !== 'object';
      if (given !== undefined) holder[key] = given;
      else if (Array.isArray(holder)) holder.splice(key, 1);
      else Reflect.deleteProperty(holder, key);
      const edited = editText(text, data);
      expect(dataOf(edited)).toEqual(data);
      if (isLeaf && given !== undefined)
        for (const comment of text.match(/(^|\s)# .*/g) ?? []) expect(edited).toContain(comment.trim());
    }),
    seeded(300),
  );
});

test('a removed item leaves the rest of the text as it was', () => {
  const text = read('examples/store-extension.yaml');
  const data = dataOf(text);
  data.screens.splice(1, 1);
  expect(editText(text, data)).toBe(text.replace(/.*mur-est-existant.*\n/, ''));
});
