import * as z from 'zod';
import { choice, described, group, nameOr, namesOf, optional, quantity, required } from '../../core/schema/fields.ts';
import { angle, direction, heightAboveGround } from '../../core/schema/geometry.ts';
import { fraction } from '../../core/schema/quantities.ts';
import { DENSITY, MOISTURE, PERCENTAGE, PRESSURE, SPEED, TEMPERATURE, VISCOSITY } from '../../core/schema/units.ts';
import { RECEIVERS } from '../../physics/radiation/receivers.ts';
import { TRANSMISSIVITY_LAWS } from '../../physics/radiation/transmissivity.ts';
import { DEFAULTS } from '../model/defaults.ts';

const MODELS = namesOf(RECEIVERS);
const transmissivity = nameOr(namesOf(TRANSMISSIVITY_LAWS), fraction(0.001));

export const atmosphere = group({
  temperature: optional(
    { en: 'Temperature', fr: 'Température' },
    quantity({ en: 'a temperature', fr: 'une température' }, TEMPERATURE, { min: -60, max: 60 }),
    { en: 'Of the air.', fr: 'De l’air.' },
    DEFAULTS.temperature,
  ),
  relativeHumidity: optional(
    { en: 'Relative humidity', fr: 'Humidité relative' },
    quantity({ en: 'a humidity', fr: 'une humidité' }, PERCENTAGE, { min: 0.1, max: 100 }),
    { en: 'In %, not as a fraction.', fr: 'En %, et non en fraction.' },
    DEFAULTS.relativeHumidity,
  ),
  absoluteHumidity: optional(
    { en: 'Absolute humidity', fr: 'Humidité absolue' },
    quantity({ en: 'a water content', fr: 'une teneur en eau' }, MOISTURE, { min: 0, max: 200 }),
    { en: "Water in dry air. Only Lannoy's law uses it.", fr: 'Eau dans l’air sec. Seule la loi de Lannoy l’emploie.' },
    { en: 'from the two above', fr: 'd’après les deux valeurs précédentes' },
  ),
  transmissivity: optional(
    { en: 'Transmissivity', fr: 'Transmissivité' },
    transmissivity,
    { en: 'The share of radiation that crosses the air.', fr: 'La part du rayonnement qui traverse l’air.' },
    {
      en: `that of each fire's method, else ${DEFAULTS.transmissivity}`,
      fr: `selon la méthode du foyer, sinon ${DEFAULTS.transmissivity}`,
    },
  ),
  pressure: optional(
    { en: 'Pressure', fr: 'Pression' },
    quantity({ en: 'a pressure', fr: 'une pression' }, PRESSURE, { min: 50_000, max: 110_000 }),
    { en: 'For the density of the air.', fr: 'Pour la masse volumique de l’air.' },
    '101 325',
  ),
  density: optional(
    { en: 'Density', fr: 'Densité' },
    quantity({ en: 'a density', fr: 'une masse volumique' }, DENSITY, { min: 0.5, max: 2 }),
    { en: 'Of the air.', fr: 'De l’air.' },
    {
      en: "the method's, else from the pressure and the temperature",
      fr: 'selon la méthode, sinon la pression et la température',
    },
  ),
  viscosity: optional(
    { en: 'Viscosity', fr: 'Viscosité' },
    quantity({ en: 'a viscosity', fr: 'une viscosité' }, VISCOSITY, { min: 0.000001, max: 0.0001 }),
    { en: 'The kinematic one, for the tilt.', fr: 'Cinématique, pour l’inclinaison.' },
    { en: "the method's, else 1.5e-5", fr: 'selon la méthode, sinon 1,5e-5' },
  ),
  wind: optional(
    { en: 'Wind', fr: 'Vent' },
    group({
      speed: required(
        { en: 'Speed', fr: 'Vitesse' },
        quantity({ en: 'a speed', fr: 'une vitesse' }, SPEED, { min: 0, max: 100 }),
        {
          en: 'At 10 m.',
          fr: 'À 10 m.',
        },
      ),
      from: optional(
        { en: 'From', fr: 'De' },
        angle,
        {
          en: 'Where it comes from, clockwise from north.',
          fr: 'Sa provenance, depuis le nord, sens horaire.',
        },
        { en: 'any: results are the highest over all directions', fr: 'toutes : la plus défavorable est retenue' },
      ),
    }),
    { en: 'It leans the flames of pools and tanks.', fr: 'Il incline les flammes des nappes et des bacs.' },
    { en: "calm, or the method's", fr: 'nul, ou selon la méthode' },
  ),
});

export const receiverModel = described(
  z.union([
    choice(MODELS),
    group({
      normal: required({ en: 'Normal', fr: 'Normale' }, direction, {
        en: 'The way the surface faces.',
        fr: 'La direction vers laquelle la surface est tournée.',
      }),
    }),
  ]),
  {
    expected: {
      en: `${MODELS.join(', ')}, or { normal: [x, y, z] }`,
      fr: `${MODELS.join(', ')}, ou { normal: [x, y, z] }`,
    },
  },
);

export const receiver = group({
  height: optional(
    { en: 'Height', fr: 'Hauteur' },
    heightAboveGround,
    { en: 'Above the local ground.', fr: 'Au-dessus du sol local.' },
    DEFAULTS.receiverHeight,
  ),
  model: optional(
    { en: 'Model', fr: 'Modèle' },
    receiverModel,
    { en: 'Which surfaces take the flux.', fr: 'Les surfaces qui reçoivent le flux.' },
    DEFAULTS.receiverModel,
  ),
  angle: optional(
    { en: 'Angle', fr: 'Angle' },
    angle,
    {
      en: "Turns the cube's faces, counter-clockwise from east.",
      fr: 'Tourne les faces du cube, depuis l’est, sens antihoraire.',
    },
    { en: "along the longest side of the scenario's first fire", fr: 'selon le grand côté du premier foyer' },
  ),
});
