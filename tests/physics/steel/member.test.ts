import { describe, expect, test } from 'vitest';
import { TraceRecorder } from '../../../src/core/trace/recorder.ts';
import { memberOf } from '../../../src/physics/steel/member.ts';
import { rowsOf } from '../../support/steel.ts';

function resolved(stated, kind = 'natural') {
  const recorder = new TraceRecorder();
  const member = memberOf(stated, { kind, convection: 35, national: {} }, recorder);
  return { ...member, rows: rowsOf(recorder.trace), remarks: recorder.remarks };
}
const near = (value, digits = 9) => expect.closeTo(value, digits);
const STANDARD = ['EN 1993-1-2', 'assumed'];
const BOARD = { conductivity: 0.2, density: 800, specificHeat: 1700 };
const IPE300 = { kind: 'i', height: 0.3, width: 0.15, web: 0.0071, flange: 0.0107, rootRadius: 0.015 };
const SHARP = { ...IPE300, rootRadius: undefined };
/** Of SHARP, by adding up its plates and its faces. */
const AREA = 2 * 0.15 * 0.0107 + 0.2786 * 0.0071;
const FACES = 2 * 0.15 + 4 * 0.0107 + 4 * 0.07145 + 2 * 0.2786;
const TUBE = { kind: 'box', height: 0.2, width: 0.1, thickness: 0.01 };

/** Works out a formula as a reader of the report would. */
function evaluated(formula, { height, width, web, flange, rootRadius, diameter, thickness }) {
  const symbols = { h: height, b: width, tw: web, tf: flange, r: rootRadius, d: diameter, t: thickness, m: 1 };
  const code = formula
    .replaceAll('−', '-')
    .replaceAll('×', '*')
    .replace(/(?<=[\wπ)²]) (?=[\wπ(])/g, '*')
    .replaceAll('²', '**2')
    .replace(/[a-z]+|π/g, (symbol) => (symbol === 'π' ? Math.PI : symbols[symbol]));
  return new Function(`return ${code}`)();
}

describe('a section', () => {
  test('IPE 300 has its catalogue area of 53.81 cm², and on three sides the 200 /m of MSB06 without its fillets', () => {
    expect(resolved({ section: IPE300 }).rows.steelArea[0]).toBeCloseTo(53.81, 2);
    expect(resolved({ section: SHARP, sides: 3 }).sectionFactor).toBeCloseTo(200, -0.3);
  });

  test('has a quarter of a circle in place of two radii at each fillet', () => {
    expect(resolved({ section: IPE300 }).rows.heatedPerimeter[0]).toBeCloseTo(FACES + 4 * 0.015 * (Math.PI / 2 - 2), 9);
  });

  test.each([
    [IPE300, 4],
    [IPE300, 3],
    [TUBE, 4],
    [{ ...TUBE, thickness: undefined }, 3],
    [{ kind: 'round', diameter: 0.1, thickness: 0.01 }, 4],
    [{ kind: 'round', diameter: 0.1 }, 4],
    [{ kind: 'plate', thickness: 0.01 }, 2],
    [{ kind: 'plate', thickness: 0.01 }, 1],
  ])('prints formulas that give its figures: %#', (section, sides) => {
    const { steelArea, heatedPerimeter } = resolved({ section, sides }).rows;
    expect(steelArea[0]).toBeCloseTo(1e4 * evaluated(steelArea[2], section), 9);
    expect(heatedPerimeter[0]).toBeCloseTo(evaluated(heatedPerimeter[2], section), 9);
  });

  test('that is open is shaded to its box, and to 0.9 of it in a nominal fire', () => {
    const natural = resolved({ section: SHARP });
    expect(natural).toMatchObject({ shadowFactor: near(0.9 / FACES), nominalShadowFactor: near(0.81 / FACES) });
    expect(natural.rows).toEqual({
      sides: [4, 'default'],
      steelArea: [near(1e4 * AREA), 'cm²', expect.any(String)],
      heatedPerimeter: [near(FACES), 'm', expect.any(String)],
      sectionFactor: [near(FACES / AREA), '/m', 'Am / A'],
      boxPerimeter: [near(0.9), 'm', '2 (h + b)'],
      shadowFactor: [near(0.9 / FACES), 'Ab / Am', ...STANDARD],
      steelEmissivity: [0.7, 'default', ...STANDARD],
      convection: [35, 'W/m²/K', 'default', 'EN 1991-1-2', 'assumed'],
    });
    const { shadowFactor } = resolved({ section: SHARP }, 'nominal').rows;
    expect(shadowFactor).toEqual([near(0.81 / FACES), '0.9 Ab / Am', ...STANDARD]);
  });

  test('that is convex has no shadow, in any fire', () => {
    const tube = resolved({ section: TUBE }, 'nominal');
    expect(tube).toMatchObject({ shadowFactor: 1, nominalShadowFactor: 1 });
    expect(tube.rows.shadowFactor).toEqual([1, 'default']);
    expect(tube.rows).not.toHaveProperty('boxPerimeter');
  });

  test.each([{ section: SHARP }, { sectionFactor: 120 }])('keeps a stated shadow factor in any fire: %#', (shape) => {
    const member = resolved({ ...shape, shadowFactor: 0.5 });
    expect(member).toMatchObject({ shadowFactor: 0.5, nominalShadowFactor: 0.5 });
    expect(member.rows.shadowFactor).toEqual([0.5, 'stated']);
  });

  test('that is only a factor has no shadow, and gives that factor to its protection', () => {
    expect(resolved({ sectionFactor: 120, protection: BOARD })).toMatchObject({
      protection: { ...BOARD, sectionFactor: 120 },
      rows: { sectionFactor: [120, '/m', 'stated'], shadowFactor: [1, 'default'] },
    });
  });

  test.each([
    [SHARP, 'box', 0.9 / AREA, 'Ab / A'],
    [SHARP, 'contour', FACES / AREA, 'Am / A'],
    [SHARP, undefined, FACES / AREA, 'Am / A'],
    [TUBE, 'box', 0.6 / 0.0056, 'Am / A'],
  ])('is heated through the inner face of its protection: %#', (section, fitting, factor, formula) => {
    expect(resolved({ section, protection: { ...BOARD, fitting } })).toMatchObject({
      protection: { ...BOARD, sectionFactor: near(factor) },
      rows: { protectedFactor: [near(factor), '/m', formula] },
    });
  });

  test('that is a plate is heated on both faces in a room, and on one outdoors', () => {
    const section = { kind: 'plate', thickness: 0.01 };
    expect(resolved({ section }).sectionFactor).toBeCloseTo(200, 9);
    const outdoors = resolved({ section }, 'outdoor');
    expect(outdoors.sectionFactor).toBeCloseTo(100, 9);
    expect(outdoors.rows.convection).toEqual([35, 'W/m²/K', 'default', 'assumed']);
  });
});

describe('a critical temperature', () => {
  const strength = (stated) => resolved({ sectionFactor: 100, ...stated });

  // The standard's formula inverts this fit to the strength of hot steel.
  const strengthAt = (temperature) => (0.9674 * (1 + Math.exp((temperature - 482) / 39.19))) ** (-1 / 3.833);

  test.each([1, 0.7, 0.22, 0.03, 0.013])('is where steel keeps %d of its strength', (utilisation) => {
    const { criticalTemperature, rows } = strength({ utilisation });
    expect(strengthAt(criticalTemperature)).toBeCloseTo(utilisation, 9);
    expect(rows).toMatchObject({
      utilisation: [utilisation, 'stated'],
      criticalTemperature: [criticalTemperature, '°C', '39.19 ln(1 / (0.9674 μ0^3.833) − 1) + 482', 'EN 1993-1-2'],
    });
  });

  test('rises no further under a utilisation of 0.013', () => {
    const { criticalTemperature, rows } = strength({ utilisation: 0.005 });
    expect(strengthAt(criticalTemperature)).toBeCloseTo(0.013, 9);
    expect(rows.criticalTemperature[2]).toContain('0.013^3.833');
  });

  test('is the stated one, or none', () => {
    expect(strength({ criticalTemperature: 500 })).toMatchObject({
      utilisation: null,
      actions: [],
      criticalTemperature: 500,
      rows: { criticalTemperature: [500, '°C', 'stated'] },
    });
    expect(strength({})).toMatchObject({ utilisation: null, criticalTemperature: null });
  });

  test('is that of cold steel for an overloaded member, with a warning', () => {
    const { rows, remarks } = strength({ loads: { permanent: 5, resistance: 4 } });
    expect(rows.criticalTemperature).toEqual([20, '°C', 'μ0 > 1', 'EN 1993-1-2']);
    const message = { en: expect.stringContaining('is 1.25:'), fr: expect.stringContaining('vaut 1,25 ') };
    expect(remarks).toEqual([{ code: 'overloaded', key: 'loads', message }]);
  });

  test.each([
    [{ utilisation: 0.02 }, 'utilisation'],
    [{ loads: { permanent: 2, resistance: 100 } }, 'loads'],
  ])('that rests on a very light load is warned of: %#', (stated, key) => {
    const message = { en: expect.stringContaining('only 0.02.'), fr: expect.stringContaining('que 0,02.') };
    expect(strength(stated).remarks).toEqual([{ code: 'unit-slip', key, message }]);
  });

  test.each([0.03, 1])('is not warned of at a utilisation of %d', (utilisation) => {
    expect(strength({ utilisation }).remarks).toEqual([]);
  });
});
