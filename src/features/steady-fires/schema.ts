import type * as z from 'zod';
import { choice, group, nameOr, namesOf, optional, quantity, reference, required } from '../../core/schema/fields.ts';
import { area, coordinate, height, heightAboveGround, size } from '../../core/schema/geometry.ts';
import { fraction, mass, percentage, power, shares, volume } from '../../core/schema/quantities.ts';
import { ANGLE, FLUX, LENGTH, MASS_FLOW, PURE_NUMBER, TEMPERATURE } from '../../core/schema/units.ts';
import { BURNING_RATES } from '../../physics/flames/correlations/burning-rate.ts';
import { DIAMETERS } from '../../physics/flames/correlations/diameter.ts';
import { EMISSIVE_POWERS } from '../../physics/flames/correlations/emissive-power.ts';
import { FLAME_LENGTHS } from '../../physics/flames/correlations/flame-length.ts';
import { DRAGS, TILTS } from '../../physics/flames/correlations/wind.ts';
import { PROFILES } from '../../physics/flames/correlations/zones.ts';
import {
  DEFAULT_POOL_METHOD,
  DEFAULT_STOCK_METHOD,
  POOL_METHODS,
  STOCK_METHODS,
} from '../../physics/flames/methods.ts';
import { DEFAULT_DEPTH } from '../../physics/flames/pool.ts';
import { FLAME_CAPS } from '../../physics/flames/stock.ts';
import { burningRate, FLAME_PROPERTIES, PROPERTIES } from '../../site/schema/fuels.ts';
import { A_FUEL } from '../../site/schema/references.ts';
import { FIRE_KEYS } from '../assessment/index.ts';

const BY_METHOD = { en: "the method's", fr: 'selon la méthode' };
const A_RATIO = { en: 'a ratio', fr: 'un rapport' };
const emissivePower = quantity({ en: 'an emissive power', fr: 'un pouvoir émissif' }, FLUX, { min: 0.001, max: 2000 });
const ABOVE_BASE = { en: 'Above the base.', fr: 'Au-dessus de la base.' };

const FUEL_BED_KEYS = {
  ...FIRE_KEYS,
  footprint: required({ en: 'Footprint', fr: 'Emprise' }, area, {
    en: 'What burns, on the plan.',
    fr: 'La surface en feu, sur le plan.',
  }),
  fuel: optional({ en: 'Fuel', fr: 'Combustible' }, reference(A_FUEL), {
    en: 'One of `brasier fuels`, or of `fuels`.',
    fr: 'L’un de `brasier fuels`, ou de `fuels`.',
  }),
  mass: optional({ en: 'Mass', fr: 'Masse' }, mass, {
    en: 'How much burns, for the duration.',
    fr: 'La quantité qui brûle, pour la durée.',
  }),
  volume: optional({ en: 'Volume', fr: 'Volume' }, volume, { en: 'Instead of `mass`.', fr: 'Au lieu de `mass`.' }),
  diameter: optional(
    { en: 'Diameter', fr: 'Diamètre' },
    nameOr(namesOf(DIAMETERS), size),
    { en: 'The equivalent diameter, D.', fr: 'Le diamètre équivalent, D.' },
    BY_METHOD,
  ),
  burningRate: optional(
    { en: 'Burning rate', fr: 'Taux de combustion' },
    nameOr(namesOf(BURNING_RATES), burningRate),
    { en: 'Per unit of area, m″.', fr: 'Par unité de surface, m″.' },
    BY_METHOD,
  ),
  power: optional(
    { en: 'Power', fr: 'Puissance' },
    power,
    { en: 'Instead of `burningRate`: the heat release, Q.', fr: 'Au lieu de `burningRate` : la puissance dégagée, Q.' },
    'm″ ΔHc S',
  ),
  ...PROPERTIES,
};

const zone = group({
  share: required({ en: 'Share', fr: 'Part' }, percentage, { en: 'Of the length, in %.', fr: 'De la longueur, en %.' }),
  emissivePower: required({ en: 'Emissive power', fr: 'Pouvoir émissif' }, emissivePower, {
    en: 'Of that part.',
    fr: 'De cette partie.',
  }),
});

const SOLID_FLAME_KEYS = {
  ...FUEL_BED_KEYS,
  ...FLAME_PROPERTIES,
  flameLength: optional(
    { en: 'Flame length', fr: 'Longueur de flamme' },
    nameOr(namesOf(FLAME_LENGTHS), height),
    { en: 'Along its axis, L.', fr: 'Selon son axe, L.' },
    BY_METHOD,
  ),
  flameHeight: optional({ en: 'Flame height', fr: 'Hauteur de flamme' }, height, {
    en: 'Instead of `flameLength`: its vertical extent, even if it leans.',
    fr: 'Au lieu de `flameLength` : son étendue verticale, même inclinée.',
  }),
  tilt: optional(
    { en: 'Tilt', fr: 'Inclinaison' },
    nameOr([...namesOf(TILTS), 'none'], quantity({ en: 'an angle', fr: 'un angle' }, ANGLE, { min: 0, max: 85 })),
    { en: 'From the vertical, θ.', fr: 'Depuis la verticale, θ.' },
    BY_METHOD,
  ),
  drag: optional(
    { en: 'Drag', fr: 'Étirement' },
    nameOr([...namesOf(DRAGS), 'none'], quantity(A_RATIO, PURE_NUMBER, { min: 1, max: 10 })),
    {
      en: "D′/D: the flame's base is drawn out downwind by D′ − D.",
      fr: 'D′/D : la base de la flamme est étirée de D′ − D sous le vent.',
    },
    BY_METHOD,
  ),
  emissivePower: optional(
    { en: 'Emissive power', fr: 'Pouvoir émissif' },
    nameOr(namesOf(EMISSIVE_POWERS), emissivePower),
    { en: 'Averaged over the flame, E.', fr: 'En moyenne sur la flamme, E.' },
    BY_METHOD,
  ),
  flameTemperature: optional(
    { en: 'Flame temperature', fr: 'Température de flamme' },
    quantity({ en: 'a temperature', fr: 'une température' }, TEMPERATURE, { min: 100, max: 2200 }),
    { en: 'For `stefan-boltzmann`.', fr: 'Pour `stefan-boltzmann`.' },
    '1200 K',
  ),
  emissivity: optional(
    { en: 'Emissivity', fr: 'Émissivité' },
    fraction(0.01),
    { en: 'For `stefan-boltzmann`.', fr: 'Pour `stefan-boltzmann`.' },
    0.9,
  ),
  zones: optional(
    { en: 'Zones', fr: 'Zones de la flamme' },
    nameOr(namesOf(PROFILES), shares(zone, { en: 'zones', fr: 'zones' }, 20)),
    {
      en: 'How the emissive power is spread, from the base up.',
      fr: 'La répartition du pouvoir émissif, de bas en haut.',
    },
    {
      en: "the method's; `uniform` if the emissive power is a number",
      fr: 'selon la méthode ; `uniform` si le pouvoir émissif est un nombre',
    },
  ),
  brightShare: optional(
    { en: 'Bright share', fr: 'Part lumineuse' },
    fraction(0.01),
    {
      en: 'The share of the length that is bright, in a flame of two zones.',
      fr: 'La part lumineuse de la longueur, dans une flamme à deux zones.',
    },
    { en: 'the share clear of smoke, else 0.4', fr: 'la part sans fumée, sinon 0,4' },
  ),
};

const METHOD_HELP = {
  en: 'A named set of choices for the keys below.',
  fr: 'Un jeu de choix nommé pour les clés suivantes.',
};
const poolMethod = optional(
  { en: 'Method', fr: 'Méthode' },
  choice(namesOf(POOL_METHODS)),
  METHOD_HELP,
  DEFAULT_POOL_METHOD,
);

export const flameSchema = group({
  kind: required({ en: 'Kind', fr: 'Type' }, choice(['flame']), {
    en: 'A flame as stated.',
    fr: 'Une flamme imposée.',
  }),
  ...FIRE_KEYS,
  flameHeight: required({ en: 'Flame height', fr: 'Hauteur de flamme' }, height, ABOVE_BASE),
  emissivePower: required({ en: 'Emissive power', fr: 'Pouvoir émissif' }, emissivePower, {
    en: 'Of the sides and the top.',
    fr: 'Des côtés et du dessus.',
  }),
});

const spill = group({
  x: required({ en: 'x', fr: 'x' }, coordinate, {
    en: 'East coordinate of its centre.',
    fr: 'Abscisse (est) de son centre.',
  }),
  y: required({ en: 'y', fr: 'y' }, coordinate, {
    en: 'North coordinate of its centre.',
    fr: 'Ordonnée (nord) de son centre.',
  }),
  volume: optional({ en: 'Volume', fr: 'Volume' }, volume, { en: 'Spilt at once.', fr: 'Répandu d’un coup.' }),
  depth: optional(
    { en: 'Depth', fr: 'Profondeur' },
    quantity({ en: 'a depth', fr: 'une épaisseur' }, LENGTH, { min: 0.0005, max: 2 }),
    { en: 'To which that volume spreads.', fr: 'Sur laquelle ce volume s’étale.' },
    DEFAULT_DEPTH,
  ),
  rate: optional(
    { en: 'Rate', fr: 'Débit' },
    quantity({ en: 'a mass flow', fr: 'un débit massique' }, MASS_FLOW, { min: 0.001, max: 1000 }),
    {
      en: 'Instead of `volume`: a steady leak, which the pool burns as it comes.',
      fr: 'Au lieu de `volume` : une fuite continue, que la nappe brûle à mesure.',
    },
  ),
});

export const poolSchema = group({
  kind: required({ en: 'Kind', fr: 'Type' }, choice(['pool']), {
    en: 'A pool, a bund or a spill. Tanks and solid screens that stand in a `footprint` do not count as burning area.',
    fr: 'Une nappe, une cuvette ou un épandage. Les bacs et écrans pleins situés dans un `footprint` sont déduits de la surface en feu.',
  }),
  method: poolMethod,
  spill: optional({ en: 'Spill', fr: 'Épandage' }, spill, {
    en: 'Instead of `footprint`: a round pool on open ground.',
    fr: 'Au lieu de `footprint` : une nappe circulaire libre.',
  }),
  ...SOLID_FLAME_KEYS,
  footprint: FUEL_BED_KEYS.footprint.optional(),
});

export const tankSchema = group({
  kind: required({ en: 'Kind', fr: 'Type' }, choice(['tank']), {
    en: 'A roof fire. The shell is a screen in every scenario, burning or not.',
    fr: 'Un feu de bac. Sa robe fait écran dans tous les scénarios, qu’il brûle ou non.',
  }),
  method: poolMethod,
  height: required({ en: 'Height', fr: 'Hauteur' }, height, {
    en: 'Of the shell; the flame starts there.',
    fr: 'De la robe ; la flamme part de là.',
  }),
  ...SOLID_FLAME_KEYS,
});

export const stockSchema = group({
  kind: required({ en: 'Kind', fr: 'Type' }, choice(['stock']), {
    en: 'Solid goods, all burning at a flat rate.',
    fr: 'Des solides, tous en feu à un taux forfaitaire.',
  }),
  method: optional({ en: 'Method', fr: 'Méthode' }, choice(namesOf(STOCK_METHODS)), METHOD_HELP, DEFAULT_STOCK_METHOD),
  floorShare: optional(
    { en: 'Floor share', fr: 'Part du sol occupée' },
    fraction(0.01),
    {
      en: 'The share of the floor in use, which scales the burning rate.',
      fr: 'La part du sol occupée, qui pondère le taux de combustion.',
    },
    1,
  ),
  storageHeight: optional({ en: 'Storage height', fr: 'Hauteur de stockage' }, height, {
    en: 'Caps the flame.',
    fr: 'Plafonne la flamme.',
  }),
  ridgeHeight: optional({ en: 'Ridge height', fr: 'Hauteur au faîtage' }, height, {
    en: 'Instead of `storageHeight`.',
    fr: 'Au lieu de `storageHeight`.',
  }),
  flameCap: optional(
    { en: 'Flame cap', fr: 'Plafond de la flamme' },
    quantity(A_RATIO, PURE_NUMBER, { min: 1, max: 20 }),
    {
      en: 'The flame is at most this many times that height.',
      fr: 'La flamme vaut au plus ce multiple de cette hauteur.',
    },
    {
      en: `${FLAME_CAPS.storageHeight.value} for the storage, ${FLAME_CAPS.ridgeHeight.value} for the ridge`,
      fr: `${FLAME_CAPS.storageHeight.value} pour le stockage, ${FLAME_CAPS.ridgeHeight.value} pour le faîtage`,
    },
  ),
  ...SOLID_FLAME_KEYS,
});

export const pointSchema = group({
  kind: required({ en: 'Kind', fr: 'Type' }, choice(['point']), {
    en: 'A point source, good beyond five diameters.',
    fr: 'Une source ponctuelle, valable au-delà de cinq diamètres.',
  }),
  ...FUEL_BED_KEYS,
  flameHeight: optional({ en: 'Flame height', fr: 'Hauteur de flamme' }, height, ABOVE_BASE, "Heskestad's"),
  sourceHeight: optional(
    { en: 'Source height', fr: 'Hauteur de la source' },
    heightAboveGround,
    { en: 'Of the point, above the base.', fr: 'Du point, au-dessus de la base.' },
    { en: 'half the flame', fr: 'à mi-flamme' },
  ),
});

export type FlameFire = z.output<typeof flameSchema>;
export type PoolFire = z.output<typeof poolSchema>;
export type TankFire = z.output<typeof tankSchema>;
export type StockFire = z.output<typeof stockSchema>;
export type PointFire = z.output<typeof pointSchema>;
/** The fires that burn a fuel. */
export type FuelledFire = PoolFire | TankFire | StockFire | PointFire;
export type SteadyFire = FlameFire | FuelledFire;
