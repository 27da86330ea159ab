import { gapBetween } from '../../../core/geometry/box.ts';
import { intersectionOf } from '../../../core/geometry/clipping.ts';
import { areaOf } from '../../../core/geometry/ring.ts';
import { boxOf, polygonOf, surfaceOf } from '../../../core/geometry/shape.ts';
import { shapeOf } from '../../../core/schema/geometry.ts';
import { FireError, type FlameBase } from '../../../physics/flames/fire.ts';
import { pointFire } from '../../../physics/flames/point.ts';
import { poolFire, spillShape } from '../../../physics/flames/pool.ts';
import { statedFlame } from '../../../physics/flames/stated-flame.ts';
import { stockFire } from '../../../physics/flames/stock.ts';
import { catalogueFuel } from '../../../physics/fuels/catalogue.ts';
import type { Fuel } from '../../../physics/fuels/fuel.ts';
import type { Solid } from '../../../physics/radiation/scene.ts';
import { liquidVolumeOf, type FireBody } from '../../../site/model/fire-body.ts';
import { placed } from '../../../site/model/placed.ts';
import type { FireKindModel, IndexedFire } from '../../../site/model/resolved.ts';
import { oneAtATime, steadyFire, type FireSetting, type SteadyResolver } from '../../../site/model/steady-fire.ts';
import type { SiteStudy } from '../../../site/schema/site.ts';
import type { FlameFire, FuelledFire, PointFire, PoolFire, SteadyFire, StockFire, TankFire } from '../schema.ts';

export const resolveFlame: SteadyResolver<FlameFire> = (stated, index, setting) =>
  steadyFire(stated, index, setting, {
    flame: (flameBase) => {
      const model = statedFlame(flameBase, stated, setting.atmosphere.weather);
      if (flameBase.shape.kind === 'line') return model;
      const area = { name: 'area', value: surfaceOf(flameBase.shape), unit: 'm²', origin: 'derived' } as const;
      return { ...model, trace: [area, ...model.trace] };
    },
  });

export const resolvePool: SteadyResolver<PoolFire> = (stated, index, setting) => {
  const { weather } = setting.atmosphere;
  const fuel = fuelOf(stated, setting);
  return steadyFire(stated, index, setting, {
    shape: stated.spill && spillShape(stated.spill, stated, fuel, weather),
    flame: (flameBase) =>
      poolFire(flameBase, stated, fuel, weather, stated.spill ? 0 : coveredArea(flameBase, setting.screens)),
    body: { isFlat: true, burnsLiquid: true, liquidVolume: liquidVolumeOf(stated, fuel) },
  });
};

const resolveTank: SteadyResolver<TankFire> = (stated, index, setting) => {
  const fuel = fuelOf(stated, setting);
  return steadyFire(stated, index, setting, {
    shellHeight: stated.height,
    flame: (flameBase) => poolFire(flameBase, stated, fuel, setting.atmosphere.weather),
    body: {
      storageHeight: stated.height,
      givesAllHeights: true,
      isScreen: true,
      burnsLiquid: true,
      liquidVolume: liquidVolumeOf(stated, fuel),
    },
  });
};

export const resolveStock: SteadyResolver<StockFire> = (stated, index, setting) => {
  const fuel = fuelOf(stated, setting);
  return steadyFire(stated, index, setting, {
    flame: (flameBase) => stockFire(flameBase, stated, fuel, setting.atmosphere.weather),
    body: { ridgeHeight: stated.ridgeHeight, storageHeight: stated.storageHeight, ...liquidIn(stated, fuel) },
  });
};

export const resolvePoint: SteadyResolver<PointFire> = (stated, index, setting) => {
  const fuel = fuelOf(stated, setting);
  return steadyFire(stated, index, setting, {
    flame: (flameBase) => pointFire(flameBase, stated, fuel, setting.atmosphere.weather),
    body: liquidIn(stated, fuel),
  });
};

const RESOLVERS = {
  flame: resolveFlame,
  pool: resolvePool,
  tank: resolveTank,
  stock: resolveStock,
  point: resolvePoint,
};

/** Works out a steady fire of any kind again, as when one of its keys is varied. Throws a FireError. */
export const resolveFire: SteadyResolver<SteadyFire> = (stated, index, setting) =>
  (RESOLVERS[stated.kind] as SteadyResolver<SteadyFire>)(stated, index, setting);

/** The study's flames, pools, tanks, stocks and point sources. */
export function steadyFiresOf({ fires }: SiteStudy): IndexedFire<SteadyFire>[] {
  return fires.flatMap((stated, index) => (stated.kind in RESOLVERS ? [{ stated: stated as SteadyFire, index }] : []));
}

/** The shell of each tank is a screen in every scenario. */
export const resolveTanks: FireKindModel<TankFire>['resolve'] = (tanks, setting) => ({
  ...oneAtATime(resolveTank)(tanks, setting),
  screens: tanks.map(({ stated, index }) => ({
    ...placed(stated, shapeOf(stated.footprint), stated.height, `fires[${index}]`, setting.ground),
    isShell: true,
  })),
});

function fuelOf({ fuel }: FuelledFire, { findFuel }: FireSetting): Fuel | undefined {
  return fuel === undefined ? undefined : findFuel(fuel);
}

function liquidIn(stated: FuelledFire, fuel: Fuel | undefined): Pick<FireBody, 'burnsLiquid' | 'liquidVolume'> {
  const burnsLiquid = (fuel?.state ?? catalogueFuel(stated.fuel ?? '')?.state) === 'liquid';
  return { burnsLiquid, liquidVolume: liquidVolumeOf(stated, fuel) };
}

/** The area of a bund, in m², that the solids standing in it take up. Throws a FireError if they cover it all. */
function coveredArea({ shape, base }: FlameBase, screens: readonly Solid[]): number {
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
