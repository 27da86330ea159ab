import { describe, expect, test } from 'vitest';
import { htmlReport, importCfast, parseStudy, runStudy } from '../../../src/index.ts';
import { flawsOf } from '../../support/buildings.ts';
import { at, expectNear, figure, ran, roomOf, textOf } from '../../support/compartments.ts';
import { read } from '../../support/studies.ts';

const BOARD = [{ material: 'gypsum-board', thickness: 0.025 }];
const door = (width, between = ['room', 'outside']) => ({ between, height: 2, width });
/** In kW, for a door 2 m high. */
const kawagoe = (width) => 1500 * 2 * width * Math.SQRT2;
const rampTo = (peak, time = 300) => [
  [0, 0],
  [time, peak],
  [3600, peak],
];

describe('a fire larger than its openings can feed', () => {
  const [room] = parseStudy(read('tests/fixtures/verdicts/bigger-fire-cold-room.yaml')).compartments;

  test('burns what the door allows, and fails the beam', async () => {
    const { heatRelease, members, zones, codes } = await ran(room);
    expectNear(heatRelease.at(-1) / kawagoe(0.9), 1, 0.1);
    expectNear((heatRelease.at(-1) + zones.heatOutside.at(-1)) / 30_000, 1, 0.01);
    expect(members[0].holds).toBe(false);
    expect(members[0].peakTemperature).toBeGreaterThan(700);
    expect(codes).not.toContain('smaller-fire');
  });

  test.each(['one-zone', 'two-zone', 'combined'])(
    'does so in %s at any peak, whatever its fuel does',
    async (model) => {
      for (const unburntFuel of [undefined, 'outside', 'longer', 'ignored']) {
        for (const peak of [12_000, 50_000, 100_000]) {
          const result = await ran({ ...room, model, unburntFuel, fires: [{ area: 100, heatRelease: rampTo(peak) }] });
          expectNear(result.heatRelease.at(-1) / kawagoe(0.9), 1, 0.1);
          expect(result.members[0].holds).toBe(false);
          expect(flawsOf(result)).toEqual([]);
          // No more than the yield of a starved fire, 0.2 by mass.
          expect(Math.max(...result.rooms[0].upperCo)).toBeLessThan(0.21e6);
        }
      }
    },
  );

  test('does so as a design fire that burns outside', async () => {
    const fireLoad = { design: 2000 };
    const { time, heatRelease } = await ran({ ...room, fires: undefined, fireLoad, unburntFuel: 'outside' });
    expectNear(at(time, heatRelease, 3000) / kawagoe(0.9), 1, 0.1);
  });

  test('does so when it comes from CFAST', async () => {
    const file = `&HEAD VERSION = 7600 /
      &TIME SIMULATION = 1800 /
      &MATL ID = 'B', CONDUCTIVITY = 0.16, DENSITY = 790, SPECIFIC_HEAT = 0.9, THICKNESS = 0.025 /
      &COMP ID = 'room', WIDTH = 10, DEPTH = 10, HEIGHT = 3, CEILING_MATL_ID = 'B', WALL_MATL_ID = 'B', FLOOR_MATL_ID = 'B' /
      &VENT TYPE = 'WALL', ID = 'door', COMP_IDS = 'room', 'OUTSIDE', BOTTOM = 0, HEIGHT = 2, WIDTH = 0.9 /
      &FIRE ID = 'f', COMP_ID = 'room', FIRE_ID = 'wood', LOCATION = 2.5, 2.5 /
      &CHEM ID = 'wood', HEAT_OF_COMBUSTION = 17500, RADIATIVE_FRACTION = 0.3 /
      &TABL ID = 'wood', LABELS = 'TIME', 'HRR', 'HEIGHT', 'AREA' /
      &TABL ID = 'wood', DATA = 0, 0, 0, 20 /
      &TABL ID = 'wood', DATA = 300, 40000, 0, 20 /
      &TAIL /`;
    const { compartments } = await runStudy(parseStudy(importCfast(file, { language: 'en', file: 'a.in' }).text));
    expectNear(compartments[0].heatRelease.at(-1) / kawagoe(0.9), 1, 0.1);
  });

  test('is not choked by its own flames in the next room, which they still heat', async () => {
    const withHall = (unburntFuel) =>
      ran({
        model: 'one-zone',
        duration: 1800,
        unburntFuel,
        rooms: [roomOf(8, 8, 3, BOARD), roomOf(10, 3, 3, BOARD, { id: 'hall' })],
        openings: [door(0.9, ['room', 'hall']), door(3, ['hall', 'outside'])],
        fires: [{ room: 'room', area: 60, heatRelease: rampTo(30_000) }],
      });
    const flaming = await withHall('outside');
    const lost = await withHall('ignored');
    const last = ({ rooms }, index) => rooms[index].upperTemperature.at(-1);
    expectNear(last(flaming, 0), last(lost, 0), 5);
    expect(last(flaming, 1)).toBeGreaterThan(last(lost, 1));
    expect(flaming.rooms[1].upperTemperature).toHaveLength(flaming.time.length);
    expect(flaming.rooms[1].untenableTime).toBeLessThanOrEqual(lost.rooms[1].untenableTime + 1);
    expect(flaming.codes).toContain('flames-next-door');
  });
});

test('a stated flame goes on heating the beam above it after flashover', async () => {
  const { rooms, members } = await ran({
    model: 'combined',
    duration: 900,
    rooms: [roomOf(8, 6, 3, BOARD)],
    openings: [door(4)],
    fires: [{ diameter: 2, heatRelease: [[0, 5000]] }],
    members: [{ id: 'beam', sectionFactor: 200 }],
  });
  expect(rooms[0].flashoverTime).toBeLessThan(600);
  // Hasemi's flux for this fire is 70.96 kW/m².
  const gas = members[0].gasTemperature.at(-1);
  expectNear(35 * (gas - 20) + 0.7 * 5.67e-8 * ((gas + 273.15) ** 4 - 293.15 ** 4), 70_960, 100);
});

describe('a member that a smaller fire heats more', () => {
  /** The larger fire opens the vent, and the smaller does not. */
  const vented = (peak, member) => ({
    model: 'one-zone',
    duration: 1800,
    rooms: [roomOf(8, 6, 3, BOARD)],
    openings: [door(1)],
    vents: [{ below: 'room', above: 'outside', area: 12, openWhenHot: [[450, 1]] }],
    fires: [{ area: 10, heatRelease: rampTo(peak, 10) }],
    members: [{ id: 'beam', sectionFactor: 100, ...member }],
  });
  const limit = { criticalTemperature: 380 };

  test('fails, and the report says in which fire', async () => {
    expect((await ran(vented(4000))).members[0].peakTemperature).toBeLessThan(380);
    expect((await ran(vented(1400, limit))).members[0].holds).toBe(false);
    const study = parseStudy(textOf(vented(4000, limit)));
    for (const [language, words] of [
      ['en', 'Peak of the smaller fire'],
      ['fr', 'Pic du feu plus petit'],
    ]) {
      const result = await runStudy(study, { language });
      const [beam] = result.compartments[0].members;
      expect(beam.holds).toBe(false);
      expect(figure(beam.trace, 'smallerFire')).toBeLessThan(4000);
      expect(result.warnings).toContainEqual(
        expect.objectContaining({ code: 'smaller-fire', path: 'compartments[0].members[0]' }),
      );
      expect(htmlReport(study, result)).toContain(words);
    }
  });

  test('keeps the results of the stated fire if it holds in all', async () => {
    const { members, codes } = await ran(vented(4000, { criticalTemperature: 460 }));
    expect(members[0].holds).toBe(true);
    expect(members[0].peakTemperature).toBe((await ran(vented(4000))).members[0].peakTemperature);
    expect(codes).not.toContain('smaller-fire');
  });

  test('is given the protection that the smaller fire needs', async () => {
    const covered = async (peak, thickness) =>
      (await ran(vented(peak, { criticalTemperature: 250, protection: { material: 'calcium-silicate', thickness } })))
        .members[0];
    const { leastProtection, protectionThickness, holds } = await covered(4000);
    expect([protectionThickness, holds]).toEqual([leastProtection, true]);
    expect(leastProtection).toBeGreaterThanOrEqual((await covered(1400)).leastProtection);
    expect(await covered(4000, leastProtection)).toMatchObject({ holds: true, leastProtection });
    expect(await covered(4000, leastProtection - 0.001)).toMatchObject({ holds: false, leastProtection });
  });

  test('fails above one fire, although a larger one elsewhere takes its air', async () => {
    const withOther = async (peak, criticalTemperature) => {
      const { members } = await ran({
        model: 'two-zone',
        duration: 900,
        rooms: [roomOf(30, 10, 3)],
        openings: [door(0.9)],
        fires: [
          { diameter: 1, position: [2, 5], heatRelease: rampTo(1200, 10) },
          { area: 30, position: [26, 5], heatRelease: rampTo(peak, 10) },
        ],
        members: [{ id: 'beam', sectionFactor: 100, position: [2, 5], criticalTemperature }],
      });
      return members[0];
    };
    const critical = (await withOther(100)).peakTemperature - 10;
    expect((await withOther(10_000)).peakTemperature).toBeLessThan(critical - 50);
    expect((await withOther(10_000, critical)).holds).toBe(false);
  });

  test('fails far from a flame that must shrink fourfold to leave the ceiling', async () => {
    const far = async (power) => {
      const { members } = await ran({
        model: 'localised',
        rooms: [roomOf(60, 60, 3)],
        fires: [{ diameter: 3.4, position: [30, 30], heatRelease: [[0, power]] }],
        members: [{ id: 'beam', sectionFactor: 200, position: [45, 30], criticalTemperature: 115 }],
      });
      return members[0].holds;
    };
    expect([await far(3700), await far(15_000)]).toEqual([false, false]);
  });

  test('fails beside a flame that, once larger, spreads under the ceiling', async () => {
    const beside = (power, criticalTemperature) =>
      ran({
        model: 'localised',
        rooms: [roomOf(40, 40, 3)],
        fires: [{ diameter: 2, position: [20, 20], heatRelease: [[0, power]] }],
        members: [{ id: 'beam', sectionFactor: 200, position: [26, 20], criticalTemperature }],
      });
    // The plume of 2 MW is at 486.8 °C, and its rise falls as r^(−2/3) beyond 1 m: 161 °C at 6 m.
    expectNear((await beside(2000)).members[0].peakTemperature, 20 + 466.8 / 6 ** (2 / 3), 1);
    expect((await beside(3000)).members[0].peakTemperature).toBeLessThan(150);
    expect((await beside(3000, 160)).members[0].holds).toBe(false);
    expect((await beside(3000, 175)).members[0].holds).toBe(true);
  });
});
