import type * as z from 'zod';
import { LIMITS } from '../../../core/limits.ts';
import {
  choice,
  group,
  id,
  list,
  nameOr,
  namesOf,
  optional,
  quantity,
  reference,
  required,
} from '../../../core/schema/fields.ts';
import { heightAboveGround } from '../../../core/schema/geometry.ts';
import { factor, fraction, length, surface, temperature, wholeNumber } from '../../../core/schema/quantities.ts';
import { FRACTION, PERCENTAGE, PRESSURE, VOLUME_FLOW } from '../../../core/schema/units.ts';
import type { Text } from '../../../core/text/language.ts';
import { PLUMES } from '../../../physics/zone-model/plumes.ts';
import { TENABILITY } from '../../../physics/zone-model/tenability.ts';
import { ZONE_DEFAULTS } from '../model/defaults.ts';
import { A_ROOM_OR_OUTSIDE, byHeat, byTime, CONTROL, COUNT, DISCHARGE } from './rooms.ts';

const NAME = optional({ en: 'Name', fr: 'Nom' }, id, { en: 'Its name.', fr: 'Son nom.' });
const side = (label: Text): typeof id =>
  required(label, reference(A_ROOM_OR_OUTSIDE), { en: 'A room, or `outside`.', fr: 'Un local, ou `outside`.' });

const vent = group({
  id: NAME,
  below: side({ en: 'Below', fr: 'Dessous' }),
  above: side({ en: 'Above', fr: 'Dessus' }),
  area: required({ en: 'Area', fr: 'Surface' }, surface(0.00001), {
    en: 'The geometric area of one.',
    fr: 'La surface géométrique de chacun.',
  }),
  count: COUNT,
  discharge: optional(
    { en: 'Discharge', fr: 'Coefficient de débit' },
    fraction(0.05),
    DISCHARGE,
    ZONE_DEFAULTS.ventDischarge,
  ),
  ...CONTROL,
});
export type Vent = z.output<typeof vent>;

const fan = group({
  id: NAME,
  from: side({ en: 'From', fr: 'De' }),
  to: side({ en: 'To', fr: 'Vers' }),
  flow: required(
    { en: 'Flow', fr: 'Débit' },
    quantity({ en: 'a flow', fr: 'un débit' }, VOLUME_FLOW, { min: 0, max: 2000 }),
    {
      en: 'Of the gas that it draws.',
      fr: 'Du gaz qu’il aspire.',
    },
  ),
  height: optional(
    { en: 'Height', fr: 'Hauteur' },
    heightAboveGround,
    { en: 'Of its mouth, above the floor.', fr: 'De sa bouche, au-dessus du plancher.' },
    { en: 'the ceiling', fr: 'le plafond' },
  ),
  toHeight: optional(
    { en: 'To height', fr: 'Hauteur d’arrivée' },
    heightAboveGround,
    { en: 'Of its outlet in another room.', fr: 'De son rejet dans un autre local.' },
    '`height`',
  ),
  area: optional(
    { en: 'Area', fr: 'Surface' },
    surface(0.0001),
    { en: 'Of its mouth.', fr: 'De sa bouche.' },
    { en: `for ${ZONE_DEFAULTS.fanSpeed} m/s`, fr: `pour ${ZONE_DEFAULTS.fanSpeed} m/s` },
  ),
  count: COUNT,
  stallPressure: optional(
    { en: 'Stall pressure', fr: 'Pression de décrochage' },
    quantity({ en: 'a pressure', fr: 'une pression' }, PRESSURE, { min: 1, max: 20_000 }),
    {
      en: 'At which it stops; it weakens from two thirds of it.',
      fr: 'À laquelle il cale ; il faiblit dès les deux tiers.',
    },
    ZONE_DEFAULTS.stallPressure,
  ),
  running: optional(
    { en: 'Running', fr: 'Part en marche' },
    byTime,
    { en: 'The share of its flow.', fr: 'La part de son débit.' },
    { en: '1, or 0 with `runningWhenHot`', fr: '1, ou 0 avec `runningWhenHot`' },
  ),
  runningWhenHot: optional({ en: 'Running when hot', fr: 'Marche à chaud' }, byHeat, {
    en: 'As `openWhenHot`.',
    fr: 'Comme `openWhenHot`.',
  }),
});
export type Fan = z.output<typeof fan>;

const { criteria } = ZONE_DEFAULTS;

export const ZONE_KEYS = {
  vents: optional(
    { en: 'Vents', fr: 'Exutoires' },
    list(vent, { en: 'vents', fr: 'exutoires' }, { min: 0, max: LIMITS.openings }),
    {
      en: 'Openings in a roof or a floor.',
      fr: 'Les ouvertures en toiture ou en plancher.',
    },
  ),
  fans: optional(
    { en: 'Fans', fr: 'Ventilateurs' },
    list(fan, { en: 'fans', fr: 'ventilateurs' }, { min: 0, max: LIMITS.openings }),
    {
      en: 'Forced flows.',
      fr: 'Les débits forcés.',
    },
  ),
  plume: optional(
    { en: 'Plume', fr: 'Panache' },
    choice(namesOf(PLUMES)),
    { en: 'How much air a fire draws.', fr: 'L’air qu’un foyer entraîne.' },
    ZONE_DEFAULTS.plume,
  ),
  unburntFuel: optional(
    { en: 'Unburnt fuel', fr: 'Imbrûlés' },
    choice(['outside', 'longer', 'ignored']),
    {
      en: 'What lacks air burns where it finds some, makes the fire last longer, or is lost.',
      fr: 'Ce qui manque d’air brûle là où il en trouve, prolonge le feu, ou est perdu.',
    },
    { en: 'longer for design fires, else outside', fr: 'longer pour un feu de calcul, sinon outside' },
  ),
  oxygenLimit: optional(
    { en: 'Oxygen limit', fr: 'Limite en oxygène' },
    nameOr(['none'], quantity({ en: 'a mass fraction', fr: 'une fraction massique' }, FRACTION, { min: 0, max: 0.21 })),
    {
      en: 'Under which a cool layer feeds no flame. With `none`, the stated power burns whatever the air.',
      fr: 'Sous laquelle une couche froide n’entretient plus de flamme. Avec `none`, la puissance imposée brûle quel que soit l’air.',
    },
    { en: `${ZONE_DEFAULTS.oxygenLimit}; 0 in one zone`, fr: `${ZONE_DEFAULTS.oxygenLimit} ; 0 à une zone` },
  ),
  criteria: optional(
    { en: 'Criteria', fr: 'Critères' },
    group({
      flashover: optional(
        { en: 'Flashover', fr: 'Embrasement' },
        temperature(100, 1500),
        { en: 'C1: the upper layer is hotter.', fr: 'C1 : la couche haute dépasse cette valeur.' },
        criteria.flashover,
      ),
      ignition: optional(
        { en: 'Ignition', fr: 'Inflammation' },
        temperature(100, 1500),
        {
          en: 'C2: it is hotter, and reaches the fuel.',
          fr: 'C2 : elle dépasse cette valeur et atteint le combustible.',
        },
        criteria.ignition,
      ),
      fuelHeight: optional(
        { en: 'Fuel height', fr: 'Hauteur du combustible' },
        heightAboveGround,
        { en: 'C2: the top of the fuel.', fr: 'C2 : le haut du combustible.' },
        criteria.fuelHeight,
      ),
      interfaceShare: optional(
        { en: 'Interface share', fr: 'Part de l’interface' },
        fraction(0),
        {
          en: 'C3: the interface is under this share of the height.',
          fr: 'C3 : l’interface passe sous cette part de la hauteur.',
        },
        criteria.interfaceShare,
      ),
      fireShare: optional(
        { en: 'Fire share', fr: 'Part en feu' },
        fraction(0.01),
        { en: 'C4: the fire covers more of the floor.', fr: 'C4 : le feu couvre une plus grande part du plancher.' },
        criteria.fireShare,
      ),
    }),
    {
      en: 'For flashover, and the switch of `combined` to one zone.',
      fr: 'De l’embrasement, et du passage de `combined` à une zone.',
    },
  ),
  tenability: optional(
    { en: 'Tenability', fr: 'Tenabilité' },
    group({
      height: optional(
        { en: 'Height', fr: 'Hauteur' },
        length(0.1, 300),
        { en: 'Of people’s heads, above each floor.', fr: 'De la tête des occupants, au-dessus de chaque plancher.' },
        TENABILITY.height,
      ),
      temperature: optional(
        { en: 'Temperature', fr: 'Température' },
        temperature(30, 2000),
        { en: 'The most at that height.', fr: 'Le maximum à cette hauteur.' },
        TENABILITY.temperature,
      ),
      layerTemperature: optional(
        { en: 'Layer temperature', fr: 'Température de la couche' },
        temperature(30, 2000),
        { en: 'The most overhead, for its radiation.', fr: 'Le maximum de la couche haute, pour son rayonnement.' },
        TENABILITY.layerTemperature,
      ),
      visibility: optional(
        { en: 'Visibility', fr: 'Visibilité' },
        length(0, 29),
        { en: 'The least at that height.', fr: 'Le minimum à cette hauteur.' },
        TENABILITY.visibility,
      ),
      co: optional(
        { en: 'CO', fr: 'CO' },
        factor(1, 1e6),
        { en: 'The most at that height, in ppm.', fr: 'Le maximum à cette hauteur, en ppm.' },
        TENABILITY.co,
      ),
      oxygen: optional(
        { en: 'Oxygen', fr: 'Oxygène' },
        quantity({ en: 'a share', fr: 'une teneur' }, PERCENTAGE, { min: 1, max: 20.5 }),
        { en: 'The least at that height, by volume.', fr: 'Le minimum à cette hauteur, en volume.' },
        TENABILITY.oxygen,
      ),
    }),
    { en: 'When a room becomes untenable.', fr: 'Quand un local devient intenable.' },
  ),
  stepBudget: optional(
    { en: 'Step budget', fr: 'Nombre maximal de pas' },
    wholeNumber(1, 10_000_000),
    {
      en: 'Steps of the solver after which the run ends, incomplete.',
      fr: 'Le nombre de pas au-delà duquel le calcul s’arrête, incomplet.',
    },
    ZONE_DEFAULTS.stepBudget,
  ),
};
