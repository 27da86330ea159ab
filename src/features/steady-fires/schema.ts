import * as z from 'zod';
import { BURNING_RATES } from '../../physics/flames/correlations/burning-rate.ts';
import { DIAMETERS } from '../../physics/flames/correlations/diameter.ts';
import { EMISSIVE_POWERS } from '../../physics/flames/correlations/emissive-power.ts';
import { FLAME_LENGTHS } from '../../physics/flames/correlations/flame-length.ts';
import { DRAGS, TILTS } from '../../physics/flames/correlations/wind.ts';
import { PROFILES } from '../../physics/flames/correlations/zones.ts';
import { DEFAULT_POOL_METHOD, DEFAULT_STOCK_METHOD, POOL_METHODS, STOCK_METHODS } from '../../physics/flames/methods.ts';
import { USUAL_DEPTH } from '../../physics/flames/pool.ts';
import { FLAME_CAPS } from '../../physics/flames/stock.ts';
import { listOf } from '../../core/text/language.ts';
import { susceptibility } from '../assessment/schema/assessment.ts';
import { choice, described, group, id, nameOr, namesOf, optional, quantity, required } from '../../core/schema/fields.ts';
import { burningRate, FLAME_PROPERTIES, fraction, percentage, PROPERTIES, shares } from '../../site/schema/fuels.ts';
import { area, coordinate, footprint, height, heightAboveGround, level, size } from '../../core/schema/geometry.ts';
import { installation, role } from '../assessment/schema/installations.ts';
import { mass, power, volume } from '../../core/schema/quantities.ts';
import { ANGLE, FLUX, LENGTH, MASS_FLOW, PURE_NUMBER, TEMPERATURE } from '../../core/schema/units.ts';
import { CELL } from '../warehouse/schema.ts';

/** What fires and screens share. */
export const SEAT = {
  id: required(id, { en: 'Its name, unique in the list.', fr: 'Son nom, unique dans la liste.' }),
  footprint: required(footprint, { en: 'What it covers on the plan.', fr: 'Son emprise sur le plan.' }),
  base: optional(
    level,
    { en: 'The level z of its foot.', fr: 'La cote z de son pied.' },
    { en: 'the lowest ground under it', fr: 'le point bas du terrain' },
  ),
};

const BY_METHOD = { en: "the method's", fr: 'selon la méthode' };
const A_RATIO = { en: 'a ratio', fr: 'un rapport' };
const emissivePower = quantity({ en: 'an emissive power', fr: 'un pouvoir émissif' }, FLUX, { min: 0.001, max: 2000 });
const ABOVE_BASE = { en: 'Above the base.', fr: 'Au-dessus de la base.' };

const FIRE = { ...SEAT, role, installation, domino: susceptibility };

const BED = {
  ...FIRE,
  footprint: required(area, { en: 'What burns, on the plan.', fr: 'La surface en feu, sur le plan.' }),
  fuel: optional(id, { en: 'One of `brasier fuels`, or of `fuels`.', fr: 'L’un de `brasier fuels`, ou de `fuels`.' }),
  mass: optional(mass, {
    en: 'How much burns, for the duration.',
    fr: 'La quantité qui brûle, pour la durée.',
  }),
  volume: optional(volume, { en: 'Instead of `mass`.', fr: 'Au lieu de `mass`.' }),
  diameter: optional(
    nameOr(namesOf(DIAMETERS), size),
    { en: 'The equivalent diameter, D.', fr: 'Le diamètre équivalent, D.' },
    BY_METHOD,
  ),
  burningRate: optional(
    nameOr(namesOf(BURNING_RATES), burningRate),
    { en: 'Per unit of area, m″.', fr: 'Par unité de surface, m″.' },
    BY_METHOD,
  ),
  power: optional(
    power,
    { en: 'Instead of `burningRate`: the heat release, Q.', fr: 'Au lieu de `burningRate` : la puissance dégagée, Q.' },
    'm″ ΔHc S',
  ),
  ...PROPERTIES,
};

const zone = group({
  share: required(percentage, { en: 'Of the length, in %.', fr: 'De la longueur, en %.' }),
  emissivePower: required(emissivePower, { en: 'Of that part.', fr: 'De cette partie.' }),
});

const SOLID_FLAME = {
  ...BED,
  ...FLAME_PROPERTIES,
  flameLength: optional(
    nameOr(namesOf(FLAME_LENGTHS), height),
    { en: 'Along its axis, L.', fr: 'Selon son axe, L.' },
    BY_METHOD,
  ),
  flameHeight: optional(height, {
    en: 'Instead of `flameLength`: its vertical extent, even if it leans.',
    fr: 'Au lieu de `flameLength` : son étendue verticale, même inclinée.',
  }),
  tilt: optional(
    nameOr([...namesOf(TILTS), 'none'], quantity({ en: 'an angle', fr: 'un angle' }, ANGLE, { min: 0, max: 85 })),
    { en: 'From the vertical, θ.', fr: 'Depuis la verticale, θ.' },
    BY_METHOD,
  ),
  drag: optional(
    nameOr([...namesOf(DRAGS), 'none'], quantity(A_RATIO, PURE_NUMBER, { min: 1, max: 10 })),
    {
      en: "D′/D: the flame's base is drawn out downwind by D′ − D.",
      fr: 'D′/D : la base de la flamme est étirée de D′ − D sous le vent.',
    },
    BY_METHOD,
  ),
  emissivePower: optional(
    nameOr(namesOf(EMISSIVE_POWERS), emissivePower),
    { en: 'Averaged over the flame, E.', fr: 'En moyenne sur la flamme, E.' },
    BY_METHOD,
  ),
  flameTemperature: optional(
    quantity({ en: 'a temperature', fr: 'une température' }, TEMPERATURE, { min: 100, max: 2200 }),
    { en: 'For `stefan-boltzmann`.', fr: 'Pour `stefan-boltzmann`.' },
    '1200 K',
  ),
  emissivity: optional(fraction(0.01), { en: 'For `stefan-boltzmann`.', fr: 'Pour `stefan-boltzmann`.' }, 0.9),
  zones: optional(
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
const poolMethod = optional(choice(namesOf(POOL_METHODS)), METHOD_HELP, DEFAULT_POOL_METHOD);

const flame = group({
  kind: required(choice(['flame']), { en: 'A flame as stated.', fr: 'Une flamme imposée.' }),
  ...FIRE,
  flameHeight: required(height, ABOVE_BASE),
  emissivePower: required(emissivePower, { en: 'Of the sides and the top.', fr: 'Des côtés et du dessus.' }),
});

const spill = group({
  x: required(coordinate, { en: 'East coordinate of its centre.', fr: 'Abscisse (est) de son centre.' }),
  y: required(coordinate, { en: 'North coordinate of its centre.', fr: 'Ordonnée (nord) de son centre.' }),
  volume: optional(volume, { en: 'Spilt at once.', fr: 'Répandu d’un coup.' }),
  depth: optional(
    quantity({ en: 'a depth', fr: 'une épaisseur' }, LENGTH, { min: 0.0005, max: 2 }),
    { en: 'To which that volume spreads.', fr: 'Sur laquelle ce volume s’étale.' },
    USUAL_DEPTH,
  ),
  rate: optional(quantity({ en: 'a mass flow', fr: 'un débit massique' }, MASS_FLOW, { min: 0.001, max: 1000 }), {
    en: 'Instead of `volume`: a steady leak, which the pool burns as it comes.',
    fr: 'Au lieu de `volume` : une fuite continue, que la nappe brûle à mesure.',
  }),
});

const pool = group({
  kind: required(choice(['pool']), {
    en: 'A pool, a bund or a spill. Tanks and solid screens that stand in a `footprint` do not count as burning area.',
    fr: 'Une nappe, une cuvette ou un épandage. Les bacs et écrans pleins situés dans un `footprint` sont déduits de la surface en feu.',
  }),
  method: poolMethod,
  spill: optional(spill, {
    en: 'Instead of `footprint`: a round pool on open ground.',
    fr: 'Au lieu de `footprint` : une nappe circulaire libre.',
  }),
  ...SOLID_FLAME,
  footprint: BED.footprint.optional(),
});

const tank = group({
  kind: required(choice(['tank']), {
    en: 'A roof fire. The shell is a screen in every scenario, burning or not.',
    fr: 'Un feu de bac. Sa robe fait écran dans tous les scénarios, qu’il brûle ou non.',
  }),
  method: poolMethod,
  height: required(height, { en: 'Of the shell; the flame starts there.', fr: 'De la robe ; la flamme part de là.' }),
  ...SOLID_FLAME,
});

const stock = group({
  kind: required(choice(['stock']), {
    en: 'Solid goods, all burning at a flat rate.',
    fr: 'Des solides, tous en feu à un taux forfaitaire.',
  }),
  method: optional(choice(namesOf(STOCK_METHODS)), METHOD_HELP, DEFAULT_STOCK_METHOD),
  floorShare: optional(
    fraction(0.01),
    {
      en: 'The share of the floor in use, which scales the burning rate.',
      fr: 'La part du sol occupée, qui pondère le taux de combustion.',
    },
    1,
  ),
  storageHeight: optional(height, { en: 'Caps the flame.', fr: 'Plafonne la flamme.' }),
  ridgeHeight: optional(height, { en: 'Instead of `storageHeight`.', fr: 'Au lieu de `storageHeight`.' }),
  flameCap: optional(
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
  ...SOLID_FLAME,
});

const point = group({
  kind: required(choice(['point']), {
    en: 'A point source, good beyond five diameters.',
    fr: 'Une source ponctuelle, valable au-delà de cinq diamètres.',
  }),
  ...BED,
  flameHeight: optional(height, ABOVE_BASE, "Heskestad's"),
  sourceHeight: optional(
    heightAboveGround,
    { en: 'Of the point, above the base.', fr: 'Du point, au-dessus de la base.' },
    { en: 'half the flame', fr: 'à mi-flamme' },
  ),
});

const warehouse = group({
  kind: required(choice(['warehouse']), {
    en: 'One cell of a warehouse, or a store in the open, whose fire is followed over time.',
    fr: 'Une cellule d’entrepôt, ou un stockage à l’air libre, dont le feu est suivi dans le temps.',
  }),
  ...FIRE,
  ...CELL,
});

const KINDS = [flame, pool, tank, stock, point, warehouse] as const;
const kindNames = listOf(
  KINDS.flatMap(({ shape }) => shape.kind.options),
  'or',
);

export const fire = described(z.discriminatedUnion('kind', KINDS), {
  expected: { en: `a fire of kind ${kindNames.en}`, fr: `un foyer de type (kind) ${kindNames.fr}` },
}) as z.ZodType<Fire>;

type Cell = z.output<typeof warehouse>;
/** Programs read `flameHeight` on any fire. */
export type Fire = Exclude<z.output<(typeof KINDS)[number]>, Cell> | (Cell & { flameHeight?: undefined });
