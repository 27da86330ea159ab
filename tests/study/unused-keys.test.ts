import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { dominoOf } from '../../src/features/assessment/model/domino.ts';
import { runCompartment } from '../../src/features/compartment/model/run.ts';
import { htmlReport, parseStudy, runStudy } from '../../src/index.ts';
import { receiverFor } from '../../src/physics/radiation/receivers.ts';
import { fieldOf } from '../../src/site/model/scenes.ts';
import { resolveStudy } from '../../src/study/resolve.ts';
import { withValue } from '../../src/study/variations/inputs.ts';
import { inputWarnings } from '../../src/study/warnings.ts';
import { parametric, roomOf, windows } from '../support/compartments.ts';
import { pool } from '../support/fires.ts';
import { fire, read, rectangle, ROOT } from '../support/studies.ts';
import { cell, racks } from '../support/warehouses.ts';

const parsed = (rest) => parseStudy(JSON.stringify({ format: 1, language: 'en', ...rest }));
const unusedIn = (study) =>
  inputWarnings(study, resolveStudy(study)).flatMap(({ code, path }) => (code === 'unused-key' ? [path] : []));

/** Results without the cost of zones, and without what only repeats an input. */
function figuresOf(study) {
  const site = resolveStudy(study);
  const outdoors = site.scenarios.map((scenario) => {
    const field = fieldOf(scenario, site.ground);
    const receiver = receiverFor(scenario.receiver.model, scenario.receiver.angle);
    const fluxes = [2, 12].map((z) => field.flux(17, -14, z, receiver));
    return [fluxes, scenario.fires.map(({ power, duration, flameHeight }) => [power, duration, flameHeight])];
  });
  const indoors = (study.compartments ?? []).map((each) => runCompartment(each, 0, study.actions ?? {}).result);
  const echoes = ['trace', 'actions', 'shadowFactor', 'material', 'routes', 'measures'];
  return JSON.stringify([outdoors, dominoOf(study, site).chains, indoors], (key, value) => {
    if (echoes.includes(key)) return undefined;
    return typeof value === 'number' ? value.toPrecision(9) : value;
  });
}

const one = (stated, rest) => ({ fires: [stated], ...rest });
const flame = fire('flame', rectangle(0, 0, 10, 8));
const stock = (rest) => ({ id: 'stock', kind: 'stock', fuel: 'wood', footprint: rectangle(0, 0, 20, 15), ...rest });
const FLAME = { flameHeight: 9, emissivePower: 30 };
const WIND = { atmosphere: { wind: { speed: 5, from: 0 } } };
const point = (rest) => pool({ kind: 'point', ...rest });
const own = (stated, fuel) => one({ ...stated, fuel: 'own' }, { fuels: [{ id: 'own', like: 'diesel', ...fuel }] });
const mixed = (stated) => ({
  fires: [{ ...stated, fuel: 'mix' }],
  fuels: [
    { id: 'own', burningRate: 0.05, heatOfCombustion: 40 },
    { id: 'mix', mixture: ['own', 'diesel'].map((fuel) => ({ fuel, share: 50 })) },
  ],
});

const DIESEL = { kind: 'liquid', fuel: 'diesel', volume: 20 };
const store = (rest) => cell('cell', 0, 0, 12, 12, { walls: [{ rating: 0 }], ...rest });
const solids = one(store());
const liquids = one(store({ storage: [DIESEL] }));
const open = one(store({ roof: undefined, walls: [] }));
const blocks = (rest) => one(store({ storage: [racks({ kind: 'blocks', ...rest })] }));
const framed = one(store({ storage: [DIESEL], roof: { height: 9, frame: { sectionFactor: 30, utilisation: 0.3 } } }));
const lit = (fires, rest) => ({ fires, scenarios: [{ id: 's', fires: [fires[0].id] }], ...rest });
const adjoining = lit([store(), store({ id: 'next', footprint: rectangle(12, 0, 12, 12) })]);
const neighbours = (rest) => lit([flame, fire('next', rectangle(12, 0, 10, 8))], rest);

const inside = (compartment) => ({ compartments: [{ id: 'c', ...compartment }] });
const CURVE = {
  heatRelease: [
    [0, 0],
    [60, 900],
  ],
};
const BRICK = { thickness: 0.01, material: 'brick' };
const room = (model, rest) =>
  inside({
    model,
    duration: 90,
    rooms: [roomOf(4, 3, 3, [BRICK])],
    openings: windows(2, 1, 1),
    fires: [CURVE],
    ...rest,
  });
const designed = (rest) => room('localised', { fires: [{}], fireLoad: { design: 500 }, duration: 1500, ...rest });
const loaded = (fireLoad, rest) => inside(parametric(21.6, { fireLoad, ...rest }));
const I_SECTION = { kind: 'i', height: 0.2, width: 0.1, web: 0.006, flange: 0.009 };
const COVER = { thickness: 0.01, material: 'calcium-silicate' };
const steel = (rest, duration = 1800) =>
  inside({ model: 'nominal', duration, members: [{ id: 'm', section: I_SECTION, ...rest }] });
const bearing = (categories, rest) =>
  steel({ loads: { permanent: 10, variable: categories.map((category) => ({ category, value: 5 })), ...rest } });
const withPsi = (study) => ({ ...study, actions: { psi: [{ category: 'B' }] } });
const WOOD = { material: 'wood', mass: 3000 };

// A key, a value for it, a study in which it has no effect, and one in which it has.
const CASES = [
  ['fires[0].emissivity', 0.5, one(pool()), one(pool({ emissivePower: 'stefan-boltzmann' }))],
  ['fires[0].diameter', 5, one(stock(FLAME)), one(stock({ flameHeight: 9 }))],
  ['fires[0].burningRate', 0.03, one(pool({ ...FLAME, fuel: undefined })), one(pool(FLAME))],
  ['fires[0].density', 500, one(pool({ mass: 9000 })), one(pool({ volume: 9 }))],
  ['fires[0].heatOfCombustion', 20, one(point({ power: 9000 })), one(point())],
  ['fires[0].fuel', 'ethanol', one(point({ power: 9000 })), one(point())],
  ['fires[0].tilt', 'aga', one(pool()), one(pool(), WIND)],
  ['fires[0].drag', 'cone', one(pool()), one(pool(), WIND)],
  ['fires[0].storageHeight', 2, one(stock(FLAME)), one(stock())],
  ['fires[0].ridgeHeight', 2, one(stock({ flameLength: 9 })), one(stock({ flameLength: 'thomas' }))],
  ['fires[1].domino.threshold', 90, neighbours(), neighbours({ domino: true })],
  [
    'fires[1].domino.member',
    { sectionFactor: 200, criticalTemperature: 100 },
    neighbours(),
    neighbours({ domino: true }),
  ],
  ['fires[0].domino.threshold', 90, neighbours({ domino: true })],

  [
    'fuels[0]',
    { id: 'diesel', like: 'ethanol' },
    one(pool(), { fuels: [] }),
    one(pool({ fuel: 'diesel' }), { fuels: [] }),
  ],
  ['fuels[0].density', 500, own(pool({ mass: 9000 })), own(pool({ volume: 9 }))],
  ['fuels[0].extinction', 0.1, own(stock()), own(pool())],
  ['fuels[0].heatOfCombustion', 20, own(pool({ heatOfCombustion: 40 })), own(pool())],
  ['fuels[0].regressionSpeed', 1e-4, own(pool(), { burningRate: 0.05 }), own(pool())],
  ['fuels[0].family', 'alcohol', own(pool({ smokeCover: 0.5 })), own(pool())],
  ['fuels[0].family', 'alcohol', mixed(pool(FLAME)), mixed(pool())],
  ['fuels[0].radiativeFraction', 0.2, mixed(pool()), own(pool())],
  [
    'fuels[0].smokeCover',
    0.2,
    { ...own(), ...one(store({ storage: [{ kind: 'bulk', fuel: 'own', height: 3, density: 90 }] })) },
    { ...own(), ...one(store({ storage: [{ ...DIESEL, fuel: 'own' }] })) },
  ],

  ['atmosphere.temperature', 35, one(flame), one(flame, { atmosphere: { transmissivity: 'wayne' } })],
  ['atmosphere.relativeHumidity', 30, one(flame, { atmosphere: { transmissivity: 1 } }), one(flame)],
  ['atmosphere.absoluteHumidity', 20, one(flame), one(flame, { atmosphere: { transmissivity: 'lannoy' } })],
  ['atmosphere.pressure', 80_000, one(pool(), { atmosphere: { density: 1.2 } }), one(pool())],
  ['atmosphere.density', 1, one(flame), liquids],
  ['atmosphere.viscosity', 5e-5, one(pool()), one(pool(), WIND)],
  ['atmosphere.wind.speed', 9, one(pool({ tilt: 20, flameHeight: 9 }), WIND), one(pool({ tilt: 20 }), WIND)],
  ['atmosphere.wind.from', 90, one(flame, WIND), one(pool(), WIND)],
  [
    'atmosphere.transmissivity',
    0.5,
    one(flame, { scenarios: [{ id: 's', atmosphere: { transmissivity: 1 } }] }),
    one(flame),
  ],
  ['receiver.angle', 30, one(flame, { receiver: { model: 'worst' } }), one(flame)],
  ['receiver', { height: 3 }, steel()],
  ['scenarios[0].atmosphere.density', 1, lit(liquids.fires), lit([pool()])],
  ['scenarios[0].spread', false, lit([flame]), adjoining],
  ['scenarios[0].spread', false, lit([store()])],

  ...Object.entries({
    spreadSpeed: 0.01,
    climbSpeed: 0.01,
    powerFactor: 0.1,
    powerDensity: 200,
    roofingShare: 0.3,
    flameCap: 1.1,
    radiativeFraction: 0.05,
    luminousPower: 30,
    smokeCover: 0,
    parcelSize: 5,
  }).map(([name, value]) => [`fires[0].assumptions.${name}`, value, liquids, solids]),
  ['fires[0].assumptions.luminousPower', 300, liquids, framed],
  ['fires[0].assumptions.airPower', 100, open, liquids],
  ['fires[0].assumptions.roofingShare', 0.3, open],
  ['fires[0].roof.type', 'concrete', liquids, solids],
  ['fires[0].roof.type', 'concrete', one(store({ assumptions: { roofingShare: 0.9 } }))],
  ['fires[0].roof.vents', 0.2, one(store({ roof: { height: 10, rating: 0 } })), solids],
  ['fires[0].ignition', [1, 1], liquids, solids],
  ['fires[1].ignition', [13, 1], adjoining],
  [
    'fires[0].walls[1]',
    { rating: 240 },
    ...[[1, 2, 3, 4], [3]].map((sides) => one(store({ walls: [{ sides, rating: 0 }] }))),
  ],
  ['fires[0].storage[0].aisle', 1, one(store({ storage: [racks({ count: 2 })] })), solids],
  ['fires[0].storage[0].aisle', 0.5, blocks(), blocks({ blockWidth: 3.5 })],
  ['fires[0].storage[0].along', 2, blocks(), blocks({ blockWidth: 3.5, setback: [0, 0, 0, 4] })],
  ['fires[0].storage[0].pallet.length', 2, solids, blocks({ pallet: { power: 900, duration: 900 } })],
  ['fires[0].storage[0].pallet.height', 2.5, blocks(), solids],

  ['compartments[0].vents', [{ below: 'room', above: 'outside', area: 1 }], room('localised'), room('two-zone')],
  ['compartments[0].openings[0].sill', 0.5, inside(parametric()), room('two-zone')],
  ['compartments[0].rooms[0].elevation', 3, inside(parametric())],
  ['compartments[0].rooms[0].walls', [{ thickness: 0.1, material: 'wood' }], room('localised'), room('two-zone')],
  ['compartments[0].rooms', [roomOf(4, 3, 3, [BRICK])], steel()],
  ['compartments[0].criteria.interfaceShare', 0.9, room('two-zone'), room('combined')],
  ['compartments[0].tenability.height', 2.8, room('one-zone'), room('two-zone')],
  ['compartments[0].fires[0].placement', 'corner', room('one-zone'), room('two-zone')],
  ['compartments[0].fires[0].sootYield', 0.1, room('localised'), room('one-zone')],
  ['compartments[0].heatReleaseDensity', 900, room('localised', { fires: [{ ...CURVE, area: 1 }] }), room('localised')],
  [
    'compartments[0].fireLoad',
    { occupancy: 'library' },
    room('localised', { fires: [{ ...CURVE, area: 1 }] }),
    room('localised'),
  ],
  ['compartments[0].openings', windows(1, 1, 1), designed({ ventilationLimit: 2000 }), designed()],
  ['compartments[0].rooms[0].walls[0].emissivity', 0.2, inside(parametric()), room('one-zone')],
  ['compartments[0].rooms[0].walls[0].material', 'wood', inside(parametric()), room('one-zone')],
  [
    'compartments[0].fireLoad.occupancy',
    'library',
    loaded({ design: 500 }, { growth: 'slow', heatReleaseDensity: 250 }),
    loaded({ design: 500 }),
  ],
  [
    'compartments[0].fireLoad.danger',
    'high',
    loaded({ occupancy: 'office', route: 'reliability' }),
    loaded({ occupancy: 'office' }),
  ],
  [
    'compartments[0].fireLoad.combustionFactor',
    0.5,
    loaded({ inventory: [{ ...WOOD, combustionFactor: 1 }] }),
    loaded({ inventory: [WOOD] }),
  ],
  [
    'compartments[0].fireLoad.inventory[0].material',
    'tyres',
    loaded({ inventory: [{ mass: 3000, heatOfCombustion: 20 }] }),
    loaded({ inventory: [WOOD] }),
  ],

  ['compartments[0].members[0].shadowFactor', 0.3, steel({ protection: COVER }), steel()],
  [
    'compartments[0].members[0].emissivity',
    0.05,
    steel({ protection: COVER, utilisation: 0.5 }, 7200),
    steel({ protection: COVER, utilisation: 0.5 }, 900),
  ],
  [
    'compartments[0].members[0].protection.fitting',
    'box',
    steel({ protection: COVER, section: { kind: 'plate', thickness: 0.01 } }),
    steel({ protection: COVER }),
  ],
  ['actions.leading', 'psi2', bearing([]), bearing(['B'])],
  ['actions.gammaG', 1.1, bearing(['B'], { resistance: 30 }), bearing([])],
  ['actions.gammaQ', 1.1, bearing([]), bearing(['B'])],
  ['actions.psi[0].psi0', 0.9, withPsi(bearing(['B'])), withPsi(bearing(['B', 'B']))],
  ['actions.psi[0].psi1', 0.9, withPsi(bearing(['A'])), withPsi(bearing(['B']))],
  ['actions.psi[0].psi2', 0.1, withPsi(bearing(['B'])), withPsi(bearing(['B', 'B']))],
];

function stating(study, key, value) {
  const path = key.match(/[^.[\]]+/g).map((step) => (/^\d/.test(step) ? Number(step) : step));
  const copy = JSON.parse(JSON.stringify(study));
  const list = path.slice(0, -1).reduce((holder, step) => holder?.[step], copy);
  if (!Array.isArray(list)) return parsed(withValue(copy, path, value));
  list.push(value);
  return parsed(copy);
}

test.each(CASES)('%s is warned of where it changes nothing, and only there', (key, value, idle, acting) => {
  const unused = stating(idle, key, value);
  expect(unusedIn(unused)).toContain(key);
  expect(figuresOf(unused)).toBe(figuresOf(parsed(idle)));
  if (!acting) return;
  const used = stating(acting, key, value);
  expect(unusedIn(used).filter((path) => key.startsWith(path))).toEqual([]);
  expect(figuresOf(used)).not.toBe(figuresOf(parsed(acting)));
});

describe('a key that has no effect', () => {
  const namesIn = ({ trace }) => trace.map(({ name }) => name);

  test('is in neither the trace nor the report of a cell of liquid', async () => {
    const study = parseStudy(read('tests/fixtures/verdicts/stated-keys-ignored.yaml'));
    const result = await runStudy(study, { language: 'fr' });
    const keys = ['radiativeFraction', 'luminousPower', 'smokeCover'];
    expect(result.warnings.filter(({ code }) => code === 'unused-key')).toMatchObject(
      keys.map((key) => ({ path: `fires[0].assumptions.${key}`, message: expect.stringMatching(/est sans effet/) })),
    );
    for (const name of [...keys, 'spreadSpeed', 'flameCap', 'airPower'])
      expect(namesIn(result.scenarios[0].fires[0])).not.toContain(name);
    expect(htmlReport(study, result)).not.toMatch(/300\skW\/m²|>0,6</);
  });

  test('is not in the trace of a flame or of its scenario', () => {
    const atmosphere = { temperature: 35, relativeHumidity: 30, transmissivity: 1, wind: { speed: 5, from: 0 } };
    const stated = stock({ ...FLAME, diameter: 5, power: 9000, tilt: 0 });
    const [scenario] = resolveStudy(parsed(one(stated, { atmosphere }))).scenarios;
    expect(namesIn(scenario)).toEqual(['transmissivity', 'receiverHeight', 'receiverModel', 'receiverAngle']);
    for (const name of ['fuel', 'diameter', 'windSpeed']) expect(namesIn(scenario.fires[0])).not.toContain(name);
  });

  test.each([
    ['compartments[0].tenability.height', 2.71, room('one-zone'), /2\.71/],
    ['compartments[0].fires[0].placement', 'corner', room('one-zone'), /in a corner/],
    ['compartments[0].openings[0].sill', 0.731, inside(parametric()), /0\.731/],
    ['compartments[0].openings', windows(0.731, 1, 1), designed({ ventilationLimit: 2000 }), /0\.731/],
    ['compartments[0].rooms[0].walls[0].thickness', 0.0731, room('localised'), /73\.1/],
    ['compartments[0].members[0].shadowFactor', 0.731, steel({ protection: COVER }), /0\.731/],
    ['compartments[0].members[0].emissivity', 0.731, steel({ protection: COVER }), /0\.731/],
    ['actions.gammaG', 1.731, bearing(['B'], { resistance: 30 }), /1\.731/],
    ['actions.gammaQ', 1.731, bearing([]), /1\.731/],
  ])('is not in the tables of a compartment: %s', async (key, value, idle, printed) => {
    const study = stating(idle, key, value);
    const tables = htmlReport(study, await runStudy(study)).match(/<table[^]*?<\/table>/g);
    expect(tables.length).toBeGreaterThan(2);
    expect(tables.filter((table) => printed.test(table))).toEqual([]);
  });

  test('is warned of in each fire that states it', async () => {
    const fires = [0, 30].map((x) => stock({ id: `at-${x}`, footprint: rectangle(x, 0, 5, 5), emissivity: 0.5 }));
    const { warnings } = await runStudy(parsed({ fires, thresholds: [20], sections: [] }));
    expect(warnings.filter(({ code }) => code === 'unused-key').map(({ path }) => path)).toEqual([
      'fires[0].emissivity',
      'fires[1].emissivity',
    ]);
  });
});

test.each([
  [
    'the rate of a leak’s pool',
    one({ id: 'p', kind: 'pool', spill: { x: 0, y: 0, rate: 3 }, burningRate: 0.05, ...FLAME }),
  ],
  [
    'the height of a stock under a requirement',
    lit([flame, stock({ ...FLAME, storageHeight: 3 })], {
      scenarios: [{ id: 's', fires: ['flame'] }, { id: 't' }],
      requirements: [{ under: 8, at: 'stock' }],
    }),
  ],
  [
    'the angle of a target’s cube',
    one(flame, { receiver: { model: 'worst', angle: 30 }, targets: [{ id: 't', position: [0, 30], model: 'cube' }] }),
  ],
  [
    'the air around a target’s steel',
    one(flame, {
      atmosphere: { temperature: 35 },
      targets: [{ id: 't', position: [0, 30], member: { sectionFactor: 100 } }],
    }),
  ],
  [
    'the wind on a fire that only a domino effect lights',
    lit([flame, pool({ tilt: 'aga' })], { ...WIND, domino: true }),
  ],
  [
    'a fuel that only a sweep tries',
    one(pool(), {
      fuels: [{ id: 'own', like: 'diesel' }],
      sweep: { vary: [{ path: 'fires.0.fuel', values: ['own'] }] },
    }),
  ],
])('%s is used', (_, study) => expect(unusedIn(parsed(study))).toEqual([]));

test.each(readdirSync(`${ROOT}examples`).filter((name) => name.endsWith('.yaml')))('%s has no unused key', (name) => {
  expect(unusedIn(parseStudy(read(`examples/${name}`)))).toEqual([]);
});
