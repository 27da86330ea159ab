import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runCompartment } from '../../../src/features/compartment/model/run.ts';
import { parseStudy } from '../../../src/index.ts';
import { roomOf, textOf } from '../../support/compartments.ts';
import { holds } from '../../support/scenes.ts';

const DURATION = 1200;
const within = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 1000 })).map((step) => low + ((high - low) * step) / 1000);
const scaled = (low, high) => within(Math.log(low), Math.log(high)).map(Math.exp);
const oneOf = (...items) => fc.noBias(fc.constantFrom(...items));

const cases = fc.record({
  model: oneOf('one-zone', 'two-zone', 'combined', 'combined', 'localised'),
  unburntFuel: oneOf(undefined, undefined, 'outside', 'longer', 'ignored'),
  length: within(4, 20),
  width: within(3, 10),
  height: within(2.4, 5),
  material: oneOf('gypsum-board', 'normal-concrete', 'ceramic-wool'),
  doorWidth: scaled(0.1, 2.5),
  layout: oneOf('door', 'door', 'hall', 'glazing', 'vent'),
  opensAt: within(100, 450),
  // Of the smaller fire: its share of the floor, its kW/m², and the time that it takes to reach 1 MW.
  cover: scaled(0.02, 0.9),
  density: scaled(150, 1500),
  growthTime: scaled(30, 300),
  isSized: oneOf(true, true, false),
  decays: oneOf(true, false),
  enlarged: oneOf('scaled', 'grown', 'spread'),
  factor: scaled(1.05, 20),
  sectionFactor: scaled(40, 300),
  isProtected: oneOf(false, false, true),
  offset: oneOf(0, 0, 0.1, 0.25, 0.45),
  // The critical temperature lies this share of the steel's rise under its peak in the smaller fire.
  margin: oneOf(0.002, 0.01, 0.03, 0.1, -0.03),
});

/** A t² growth to a plateau. It is enlarged as a whole, or grows for longer. */
function curveOf({ length, width, cover, density, growthTime, isSized, decays, enlarged }, factor) {
  const area = cover * length * width;
  const peak = area * density * (enlarged === 'scaled' ? 1 : factor);
  const power = (time) =>
    Math.min(1000 * (time / growthTime) ** 2, peak * (decays ? Math.min(1, 3 - (3 * time) / DURATION) : 1));
  const times = Array.from({ length: 21 }, (_, index) => (index * DURATION) / 20);
  const heatRelease = times.map((time) => [time, power(time) * (enlarged === 'scaled' ? factor : 1)]);
  return { room: 'room', area: isSized ? area : undefined, heatRelease };
}

/** A fire that spreads covers more floor in step with its peak: a thinner fire is not a larger one. */
function fireOf(drawn, factor) {
  const fire = curveOf(drawn, factor);
  if (drawn.enlarged !== 'spread' || !drawn.isSized) return fire;
  const peakOf = ({ heatRelease }) => Math.max(...heatRelease.map(([, power]) => power));
  const area = (fire.area * peakOf(fire)) / peakOf(curveOf(drawn, 1));
  return { ...fire, area: Math.min(drawn.length * drawn.width, area) };
}

function compartmentOf(drawn, factor, criticalTemperature) {
  const { model, unburntFuel, length, width, height, material, doorWidth, layout, opensAt } = drawn;
  const layers = [{ material, thickness: 0.05 }];
  const room = roomOf(length, width, height, layers);
  const member = {
    id: 'beam',
    room: 'room',
    sectionFactor: drawn.sectionFactor,
    position: [(0.5 + drawn.offset) * length, width / 2],
    protection: drawn.isProtected ? { material: 'calcium-silicate', thickness: 0.003 } : undefined,
    criticalTemperature,
  };
  const common = { model, duration: DURATION, rooms: [room], fires: [fireOf(drawn, factor)], members: [member] };
  if (model === 'localised') return common;
  const door = (between) => ({ between, height: 2, width: doorWidth });
  const openings = [door(['room', 'outside'])];
  const openWhenHot = [[opensAt, 1]];
  const layouts = {
    door: { openings },
    hall: {
      rooms: [room, roomOf(8, 3, height, layers, { id: 'hall' })],
      openings: [door(['room', 'hall']), { ...door(['hall', 'outside']), width: 2 }],
    },
    glazing: { openings: [...openings, { between: ['room', 'outside'], sill: 1, height: 1.3, width: 3, openWhenHot }] },
    vent: { openings, vents: [{ below: 'room', above: 'outside', area: 4, openWhenHot }] },
  };
  return { ...common, unburntFuel, ...layouts[layout] };
}

test("a larger stated fire never turns a member's failure into a pass", () => {
  // A brief run gives the same verdict, without sizing the protection.
  const beamIn = (...stated) =>
    runCompartment(parseStudy(textOf(compartmentOf(...stated))).compartments[0], 0, {}, true).result.members[0];
  holds(10, cases, (drawn) => {
    // A critical temperature drawn blindly would seldom lie between the two fires.
    const { peakTemperature } = beamIn(drawn, 1);
    const critical = peakTemperature - drawn.margin * (peakTemperature - 20);
    fc.pre(critical > 100 && critical < 1100);
    if (beamIn(drawn, 1, critical).holds) return;
    expect(beamIn(drawn, drawn.factor, critical).holds).toBe(false);
  });
});
