import type { Ground } from '../../../fields/ground.ts';
import { FireError, type FireModel, type Seat, type Weather } from '../../../physics/flames/fire.ts';
import type { Fuel } from '../../../physics/fuels/fuel.ts';
import { pointFire } from '../../../physics/flames/point.ts';
import { poolFire, spillShape } from '../../../physics/flames/pool.ts';
import { statedFlame } from '../../../physics/flames/stated-flame.ts';
import { stockFire } from '../../../physics/flames/stock.ts';
import { statedOr, type TraceEntry } from '../../../core/trace/entry.ts';
import { gapBetween } from '../../../core/geometry/box.ts';
import { intersectionOf } from '../../../core/geometry/clipping.ts';
import { areaOf } from '../../../core/geometry/ring.ts';
import { boxOf, polygonOf, surfaceOf } from '../../../core/geometry/shape.ts';
import type { Solid } from '../../../physics/radiation/scene.ts';
import type { TransmissivityName } from '../../../physics/radiation/transmissivity.ts';
import type { Atmosphere } from '../../../site/model/conditions.ts';
import { DEFAULTS } from '../../../site/model/defaults.ts';
import { placed, type Placed } from '../../../site/model/placed.ts';
import type { Fire } from '../schema.ts';
import { shapeOf } from '../../../core/schema/geometry.ts';
import type { StudyCell } from '../../warehouse/model/resolve.ts';

/** Its shape is its footprint, and its base the foot of its flame. */
export interface ResolvedFire extends Placed, FireModel {
  readonly kind: Fire['kind'];
  /** Among the study's fires. */
  readonly rank: number;
  readonly law: TransmissivityName | number;
  /** For a warehouse, whose figures above are the highest over time. */
  readonly cell?: StudyCell;
}

type SteadyFire = Exclude<Fire, { kind: 'warehouse' }>;

/** What a fire is worked out among. */
export interface Surroundings {
  readonly ground: Ground;
  readonly atmosphere: Atmosphere;
  readonly screens: readonly Solid[];
  readonly findFuel: (name: string) => Fuel;
}

type Modeller<Kind> = (
  seat: Seat,
  fire: Extract<Fire, { kind: Kind }>,
  fuel: Fuel | undefined,
  weather: Weather,
  screens: readonly Solid[],
) => FireModel;

const FIRE_KINDS: { readonly [Kind in SteadyFire['kind']]: Modeller<Kind> } = {
  flame: (seat, fire, _, weather) => statedFlame(seat, fire, weather),
  pool: (seat, fire, fuel, weather, screens) =>
    poolFire(seat, fire, fuel, weather, fire.spill ? 0 : coveredArea(seat, screens)),
  tank: (seat, fire, fuel, weather) => poolFire(seat, fire, fuel, weather),
  stock: stockFire,
  point: pointFire,
};

/** Throws a FireError if the fire lacks something. */
export function resolveFire(
  fire: SteadyFire,
  rank: number,
  { ground, atmosphere, screens, findFuel }: Surroundings,
): ResolvedFire {
  const { weather } = atmosphere;
  const fuel = fire.kind === 'flame' || fire.fuel === undefined ? undefined : findFuel(fire.fuel);
  const shape =
    fire.kind === 'pool' && fire.spill ? spillShape(fire.spill, fire, fuel, weather) : shapeOf(fire.footprint ?? {});
  const foot = placed(fire, shape, fire.kind === 'tank' ? fire.height : 0, `fires[${rank}]`, ground);
  const model = (FIRE_KINDS[fire.kind] as Modeller<SteadyFire['kind']>)(
    { shape, base: foot.top },
    fire,
    fuel,
    weather,
    screens,
  );
  const law = atmosphere.transmissivity ?? model.transmissivity ?? DEFAULTS.transmissivity;
  const trace: TraceEntry[] = [
    ...(fire.kind === 'flame' && shape.kind !== 'line'
      ? [{ name: 'area', value: surfaceOf(shape), unit: 'm²', origin: 'derived' } as const]
      : []),
    ...model.trace,
    statedOr('base', 'm', fire.base, foot.base),
    ...(fire.kind === 'tank' ? [statedOr('shellHeight', 'm', fire.height, 0)] : []),
    statedOr('transmissivity', '', atmosphere.transmissivity, law),
  ];
  return { ...foot, ...model, kind: fire.kind, rank, base: foot.top, top: foot.top + model.flameHeight, law, trace };
}

export function shellsOf(fires: readonly Fire[], ground: Ground): Placed[] {
  return fires.flatMap((fire, rank) =>
    fire.kind === 'tank'
      ? [{ ...placed(fire, shapeOf(fire.footprint), fire.height, `fires[${rank}]`, ground), isShell: true }]
      : [],
  );
}

/** The part of a bund that solids standing in it take up. */
function coveredArea({ shape, base }: Seat, screens: readonly Solid[]): number {
  const standsIn = (screen: Solid): boolean =>
    screen.base <= base && screen.top > base && gapBetween(boxOf(screen.shape), boxOf(shape)) === 0;
  const solids = screens.filter(standsIn).flatMap((screen) => polygonOf(screen.shape));
  const covered = solids.length > 0 ? areaOf(intersectionOf(polygonOf(shape), solids)) : 0;
  if (covered < 0.99 * surfaceOf(shape)) return covered;
  const message = {
    en: 'solid screens cover this pool, so nothing is left to burn; expected its walls as a "line", or a "base" on top of the screen',
    fr: 'des écrans pleins couvrent cette nappe : il ne reste rien à brûler ; attendu : ses murets en « line », ou une « base » au sommet de l’écran',
  };
  throw new FireError({ code: 'covered', key: 'footprint', message });
}
