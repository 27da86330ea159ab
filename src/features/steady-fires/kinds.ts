import { namesOf } from '../../core/schema/fields.ts';
import type { Text } from '../../core/text/language.ts';
import { propertiesReadFromFuel } from '../../physics/flames/burning.ts';
import type { FireKind, FireKindReport } from '../../site/fire-kind.ts';
import type { FireKindModel } from '../../site/model/resolved.ts';
import { oneAtATime } from '../../site/model/steady-fire.ts';
import { flameLine } from '../../site/report/summaries.ts';
import { BUILDINGS, inferredAs, ROLES } from '../../site/roles.ts';
import { resolveFlame, resolvePoint, resolvePool, resolveStock, resolveTanks } from './model/resolve.ts';
import { inferPoolRole, inferStockRole } from './model/roles.ts';
import { steadyVariants } from './model/variants.ts';
import { flames, statedFlameWords } from './report/flames.ts';
import { KIND_NAMES } from './report/names.ts';
import {
  flameSchema,
  pointSchema,
  poolSchema,
  stockSchema,
  tankSchema,
  type FuelledFire,
  type SteadyFire,
} from './schema.ts';
import { poolFaults, steadyFireFaults } from './validate.ts';
import { STEADY_FIRE_WARNINGS } from './warnings/codes.ts';
import { fuelWarnings } from './warnings/fuels.ts';
import { unusedInFlame } from './warnings/unused.ts';

const COMMON_MODEL = {
  validate: steadyFireFaults,
  unusedKeys: (stated, burning, _site, study) => unusedInFlame(stated, burning, study),
  warnings: fuelWarnings,
  variants: steadyVariants,
} satisfies Partial<FireKindModel<SteadyFire>>;

const FUELLED_MODEL = {
  ...COMMON_MODEL,
  fuelUses: (stated, { trace }) =>
    stated.fuel === undefined ? [] : [[stated.fuel, propertiesReadFromFuel(trace, stated)]],
} satisfies Partial<FireKindModel<FuelledFire>>;

const FUELLED_REPORT: FireKindReport = { chapter: flames, fireLine: flameLine };

const WARNING_CODES = { topic: 'Pools, tanks and stocks', codes: STEADY_FIRE_WARNINGS };

const DIESEL: Text = { en: 'diesel', fr: 'gazole' };
const WOOD: Text = { en: 'wood', fr: 'bois' };

export const flame: FireKind<typeof flameSchema> = {
  name: KIND_NAMES.flame,
  order: 1,
  schema: flameSchema,
  model: { ...COMMON_MODEL, resolve: oneAtATime(resolveFlame) },
  report: { describe: statedFlameWords },
  form: { template: () => ({ flameHeight: 8, emissivePower: 30 }), ownKeys: ['flameHeight', 'emissivePower'] },
};

export const pool: FireKind<typeof poolSchema> = {
  name: KIND_NAMES.pool,
  order: 2,
  schema: poolSchema,
  model: {
    ...FUELLED_MODEL,
    resolve: oneAtATime(resolvePool),
    validate: poolFaults,
    inferRole: inferPoolRole,
    allowedRoles: () => namesOf(ROLES).filter((role) => role !== 'tank'),
  },
  warningCodes: WARNING_CODES,
  report: FUELLED_REPORT,
  form: { template: (language) => ({ fuel: DIESEL[language] }) },
  edits: {
    placesOf: ({ spill }) => [
      spill ? { path: ['spill'], holds: 'centre' } : { path: ['footprint'], holds: 'footprint' },
    ],
  },
};

export const tank: FireKind<typeof tankSchema> = {
  name: KIND_NAMES.tank,
  order: 3,
  schema: tankSchema,
  model: {
    ...FUELLED_MODEL,
    resolve: resolveTanks,
    inferRole: () => inferredAs(['tank'], [], 'It is a tank fire.', 'C’est un feu de bac.'),
    allowedRoles: () => ['tank', 'other'],
  },
  warningCodes: WARNING_CODES,
  report: FUELLED_REPORT,
  form: { template: (language) => ({ fuel: DIESEL[language], height: 10 }) },
};

export const stock: FireKind<typeof stockSchema> = {
  name: KIND_NAMES.stock,
  order: 4,
  schema: stockSchema,
  model: {
    ...FUELLED_MODEL,
    resolve: oneAtATime(resolveStock),
    inferRole: (fire, _site, study) => inferStockRole(fire, study),
    allowedRoles: () => [...BUILDINGS, 'outdoor-storage', 'outdoor-workshop', 'other'],
  },
  warningCodes: WARNING_CODES,
  report: FUELLED_REPORT,
  form: { template: (language) => ({ fuel: WOOD[language], storageHeight: 4 }), takesInventory: true },
  edits: {
    stockHeightOf: ({ storageHeight }) => storageHeight,
    lowered: (stated, storageHeight) => ({ fire: { ...stated, storageHeight }, losses: [] }),
  },
};

export const point: FireKind<typeof pointSchema> = {
  name: KIND_NAMES.point,
  order: 5,
  schema: pointSchema,
  model: { ...FUELLED_MODEL, resolve: oneAtATime(resolvePoint) },
  warningCodes: WARNING_CODES,
  report: FUELLED_REPORT,
  form: { template: (language) => ({ fuel: DIESEL[language], radiativeFraction: 0.35 }) },
};
