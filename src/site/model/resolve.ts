import { Ground } from '../../fields/ground.ts';
import { FireError } from '../../physics/flames/fire.ts';
import { fuelFinder } from '../../physics/fuels/own-fuels.ts';
import type { TraceEntry } from '../../core/trace/entry.ts';
import type { Warehouse } from '../../features/warehouse/model/spread.ts';
import type { Ring } from '../../core/geometry/ring.ts';
import { polygonOf } from '../../core/geometry/shape.ts';
import type { Relay } from '../../physics/radiation/foresight.ts';
import { atmosphereOf, conditionsTrace, receiverOf, type Atmosphere, type ReceiverSetting } from './conditions.ts';
import { DEFAULTS } from './defaults.ts';
import { placed, type Placed } from './placed.ts';
import type { Fault } from '../../core/problems.ts';
import { resolveFire, shellsOf, type ResolvedFire, type Surroundings } from '../../features/steady-fires/model/resolve.ts';
import { shapeOf } from '../../core/schema/geometry.ts';
import type { Scenario, Study } from '../../study/schema/study.ts';
import { warehouseOf, type StudyCell } from '../../features/warehouse/model/resolve.ts';
import { cellFire, courseOf, type Course } from '../../features/warehouse/model/timeline.ts';
import { usualScenarios } from '../../features/warehouse/model/scenarios.ts';

export interface ResolvedScenario {
  readonly id: string;
  readonly path: string;
  readonly stated: Scenario;
  /** Worked out in this scenario's weather, among its screens. */
  readonly fires: readonly ResolvedFire[];
  /** The stated ones, then the shells of all tanks. */
  readonly screens: readonly Placed[];
  readonly atmosphere: Atmosphere;
  readonly receiver: ReceiverSetting;
  readonly trace: readonly TraceEntry[];
  /** If cells of a warehouse burn. Those that the fire passes to are then among its fires. */
  readonly course?: Course;
  /** To other threads, which may compute some of its points. */
  readonly relay?: Relay;
}

/** A study with its defaults applied and its names looked up. */
export interface ResolvedStudy {
  readonly thresholds: readonly number[];
  /** Counter-clockwise. */
  readonly boundary: Ring | undefined;
  readonly ground: Ground;
  /** Each as in the first scenario in which it burns. */
  readonly fires: readonly ResolvedFire[];
  readonly screens: readonly Placed[];
  readonly scenarios: readonly ResolvedScenario[];
  readonly findFuel: Surroundings['findFuel'];
  readonly warehouse: Warehouse<StudyCell>;
  /** Resolves one more, of the study's fires and screens. Throws UnresolvedFires if it cannot. */
  readonly scenarioOf: (stated: Scenario) => ResolvedScenario;
}

type Cast = Omit<ResolvedScenario, 'id' | 'path' | 'receiver' | 'trace'>;

/** Fires that cannot be worked out. A study that has been checked has none. */
export class UnresolvedFires extends Error {
  constructor(readonly faults: readonly Fault[]) {
    super(faults[0].message.en);
  }
}

/** `added` are scenarios that the study does not list, such as its domino chains. */
export function resolveStudy(study: Study, added: readonly Scenario[] = [], relay?: Relay): ResolvedStudy {
  const areas = (study.site?.ground ?? []).map(({ footprint, level }) => ({ shape: shapeOf(footprint), level }));
  const ground = new Ground(study.site?.level ?? 0, areas);
  const findFuel = fuelFinder(study.fuels ?? []);
  const walls = (study.screens ?? []).map((screen, rank) =>
    placed(screen, shapeOf(screen.footprint), screen.height, `screens[${rank}]`, ground),
  );
  const shells = shellsOf(study.fires, ground);
  const screens = [...walls, ...shells];

  const faults = new Map<number, Fault>();
  const attempt = <Model>(rank: number, work: () => Model): Model[] => {
    try {
      return [work()];
    } catch (error) {
      if (!(error instanceof FireError)) throw error;
      const steps = (error.remark.key ?? 'fuel').split(/[.[\]]+/).filter(Boolean);
      const path = ['fires', rank, ...steps.map((step) => (/^\d/.test(step) ? Number(step) : step))];
      faults.set(rank, { path, message: error.remark.message });
      return [];
    }
  };
  const around = { ground, findFuel, weather: atmosphereOf(study).weather, national: study.actions };
  const warehouse = warehouseOf(study, around, attempt);

  const firstSeen = new Map<number, ResolvedFire>();
  const burn = (
    ranks: readonly number[],
    atmosphere: Atmosphere,
    standing: readonly Placed[],
    spreads: boolean,
  ): Pick<ResolvedScenario, 'fires' | 'course'> => {
    const course = courseOf(warehouse, ranks, spreads);
    const fires = [...new Set([...ranks, ...(course?.cells ?? []).map(({ rank }) => rank)])].flatMap((rank) => {
      const fire = study.fires[rank];
      if (fire.kind === 'warehouse') return course ? cellFire(course, rank, atmosphere, ground) : [];
      return attempt(rank, () => resolveFire(fire, rank, { ground, atmosphere, screens: standing, findFuel }));
    });
    for (const fire of fires) if (!firstSeen.has(fire.rank)) firstSeen.set(fire.rank, fire);
    return { fires, course };
  };

  const [pickFires, pickWalls] = [picker(study.fires), picker(walls)];
  const castOf = (stated: Scenario): Cast => {
    const atmosphere = atmosphereOf(study, stated);
    const standing = [...pickWalls(stated.screens).map((rank) => walls[rank]), ...shells];
    return {
      stated,
      atmosphere,
      screens: standing,
      ...burn(pickFires(stated.fires), atmosphere, standing, stated.spread ?? true),
    };
  };
  const casts = [...(study.scenarios ?? usualScenarios(study, warehouse)), ...added].map(castOf);
  const fires = study.fires.flatMap(
    (_, rank) => firstSeen.get(rank) ?? burn([rank], atmosphereOf(study), screens, false).fires,
  );
  if (faults.size > 0) throw new UnresolvedFires([...faults.values()]);

  const completed = (cast: Cast, path: string): ResolvedScenario => {
    const receiver = receiverOf(study, cast.stated, cast.fires[0].shape);
    return {
      id: cast.stated.id,
      path,
      ...cast,
      receiver,
      relay,
      trace: conditionsTrace(study, cast.stated, receiver, cast.fires),
    };
  };
  const scenarios = casts.map((cast, rank) => completed(cast, study.scenarios?.at(rank) ? `scenarios[${rank}]` : ''));
  const boundary = study.site?.boundary && polygonOf(shapeOf(study.site.boundary))[0];
  return {
    thresholds: study.thresholds ?? DEFAULTS.thresholds,
    boundary,
    ground,
    fires,
    screens,
    scenarios,
    findFuel,
    warehouse,
    scenarioOf: (stated) => {
      faults.clear();
      const cast = castOf(stated);
      if (faults.size > 0) throw new UnresolvedFires([...faults.values()]);
      return completed(cast, '');
    },
  };
}

/** The ranks of the items with some ids; of all, if no ids are given. */
function picker(items: readonly { id: string }[]): (ids: readonly string[] | undefined) => number[] {
  const ranks = new Map(items.map(({ id }, rank) => [id, rank]));
  return (ids) => ids?.flatMap((id) => ranks.get(id) ?? []) ?? [...ranks.values()];
}
