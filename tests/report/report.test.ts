import { describe, expect, test } from 'vitest';
import { zoneColours } from '../../src/document/drawing/palette.ts';
import { Formatter } from '../../src/document/formatter.ts';
import { htmlReport, parseStudy, runStudy } from '../../src/index.ts';
import { checkedContext } from '../../src/report/context.ts';
import { reportOf } from '../../src/report/report.ts';
import { fire, read, rectangle, studyOf } from '../support/studies.ts';

const reportIn = async (language, study) => reportOf(checkedContext(study, await runStudy(study, { language })));
const wordsOf = (content) =>
  [content]
    .flat()
    .map((part) => part.text ?? part)
    .join('')
    .replace(/\s+/g, ' ')
    .trim();
const rowsOf = ({ blocks }, caption) =>
  blocks.filter((block) => block.caption?.match(caption)).map(({ rows }) => rows.map((row) => row.map(wordsOf)));

describe('the report of the store', async () => {
  const study = parseStudy(read('examples/store-extension.yaml'));
  const [french, english] = await Promise.all([reportIn('fr', study), reportIn('en', study)]);

  test('opens on its conclusion', () => {
    expect(french.blocks[0].text).toBe('Conclusion');
    expect(wordsOf(french.blocks[1].content)).toMatch(
      /sortent du site dans 3 des 4 scénarios.*À 1,5 m du sol.*19,1 kW\/m²/,
    );
    expect(wordsOf(english.blocks[1].content)).toMatch(/leave the site in 3 of the 4 scenarios.*19\.1 kW\/m²/);
    expect(rowsOf(french, /Effets hors du site/)[0][3]).toEqual(['generalise-avec-murs', 'aucune', '1,9', '0']);
  });

  test('rounds distances up, stars the short ones and says which are not reached', () => {
    // 11.02, 8.13 and 5.90 m, less a hair.
    expect(rowsOf(french, /Distances d’effets/)[0][0]).toEqual(['existant', '1 sud', '11,1', '8,2*', '5,9*']);
    expect(rowsOf(english, /Effect distances/)[3][2]).toEqual([
      '',
      '3 north',
      'not reached',
      'not reached',
      'not reached',
    ]);
    expect(rowsOf(english, /Effect distances/)[2][3][2]).toMatch(/†$/);
  });

  test('gives the regulatory meaning of each zone, and marks defaults', () => {
    expect(rowsOf(french, /Légende/)[0].map((row) => row[1].split('.')[0])).toEqual(['SEI', 'SEL', 'SELS']);
    expect(rowsOf(english, /Atmosphere/)[0]).toEqual(
      expect.arrayContaining([
        ['Relative humidity', '70 % (default)'],
        ['Height of the receivers', '1.5 m'],
      ]),
    );
  });
});

test.each(
  ['fr', 'en'].flatMap((language) => [
    [language, 'format-1', 6],
    [language, 'format-1-fuels', 1],
  ]),
)(
  'the report of a study with every key prints every note, and no NaN, in %s: %s',
  async (language, sample, noteCount) => {
    const text = read(`tests/fixtures/${sample}.yaml`);
    const study = parseStudy(text);
    const result = await runStudy(study, { language });
    const html = htmlReport(study, result);
    const notes = [...text.matchAll(/note: (.*?\.)/g)];
    expect(notes).toHaveLength(noteCount);
    for (const [, note] of notes) expect(html).toContain(note);
    expect(html).toContain(result.studyHash);
    const words = html.replace(/<style>[^]*<\/style>|<[^>]*>|Brasier [\d.]+|\b[2-7]\.\d<|§.[\d.]+/g, ' ');
    expect(words).not.toMatch(/NaN|undefined|Infinity|\[object/);
    expect(words).not.toMatch(
      language === 'fr' ? /\d\.\d+\s(m|kW)|\b(the|and|side)\b/ : /\d,\d|\b(côté|seuil|foyer)\b/,
    );
  },
);

test('a study in which nothing is reached, or with many thresholds, still has a report', async () => {
  const dim = await reportIn(
    'en',
    studyOf({ sections: undefined, fires: [fire('ember', rectangle(0, 0, 1, 1), 0.5, 1)] }),
  );
  expect(wordsOf(dim.blocks[1].content)).toMatch(/stays under 3 kW\/m².*not assessed/);
  const many = await reportIn('en', studyOf({ thresholds: Array.from({ length: 13 }, (_, i) => 14 - i) }));
  expect(rowsOf(many, /Effect distances/).map((rows) => rows[0].length - 2)).toEqual([7, 6]);
});

test('a verdict is green only if the lowest regulatory threshold was computed, and explains a shaded boundary', async () => {
  const verdictOf = async (stated) => (await reportIn('en', studyOf(stated))).blocks[1];
  const site = { boundary: rectangle(-7, -7, 24, 22) };
  expect(await verdictOf({ site, thresholds: [8] })).toMatchObject({ tone: 'neutral' });
  expect(await verdictOf({ site: { boundary: rectangle(-50, -50, 100, 100) } })).toMatchObject({ tone: 'good' });
  const shaded = await verdictOf({
    site,
    fires: [fire('store', rectangle(0, 0, 10, 8), 10)],
    screens: [
      {
        id: 'fence',
        footprint: {
          line: [
            [-7, -7],
            [17, -7],
            [17, 15],
            [-7, 15],
            [-7, -7],
          ],
        },
        height: 2,
      },
    ],
  });
  expect(wordsOf(shaded.content)).toMatch(/leaves the site.*no radiation reaches the boundary.*higher beyond/);
});

test('French lists of decimals are parted by semicolons', () => {
  expect(wordsOf(new Formatter('fr', []).fluxes([1.6, 3, 5]))).toBe('1,6 ; 3 et 5 kW/m²');
});

test("a report is refused for another study's result", async () => {
  const result = await runStudy(studyOf());
  expect(() => htmlReport(studyOf({ title: 'Changed' }), result)).toThrow(/another/);
});

test('rounding never carries a flux across a threshold, nor a distance or an area down', () => {
  const formatter = new Formatter('fr', [3, 5]);
  expect([2.996, 3.004, 2.94, 19.12, 0.004].map((flux) => formatter.flux(flux))).toEqual([
    '2,996',
    '3,0',
    '2,9',
    '19,1',
    '0,004',
  ]);
  expect([8.1, 8.101, 10, 1234.01].map((distance) => formatter.distance(distance))).toEqual([
    '8,1*',
    '8,2*',
    '10,0',
    '1\u00a0234,1',
  ]);
  expect([0, 0.003, 12.1].map((area) => formatter.area(area))).toEqual(['0', '0,1', '13']);
});

test.each([[[3, 5, 8, 16, 20, 200]], [[1, 2, 3, 4, 5, 6, 7, 8]]])(
  'zones %j grow steadily darker in grey',
  (thresholds) => {
    const grey = (colour) =>
      [0.299, 0.587, 0.114].reduce(
        (sum, weight, i) => sum + weight * parseInt(colour.slice(1 + 2 * i, 3 + 2 * i), 16),
        0,
      );
    const greys = thresholds.map(zoneColours(thresholds)).map(grey);
    greys.slice(1).forEach((value, i) => expect(greys[i] - value).toBeGreaterThan(20));
  },
);
