import * as z from 'zod';
import { RECEIVERS, type ReceiverName } from '../../radiation/receivers.ts';
import { TRANSMISSIVITY_LAWS, type TransmissivityName } from '../../radiation/transmissivity.ts';
import { DEFAULTS } from '../defaults.ts';
import { choice, described, group, optional, quantity, required } from './fields.ts';
import { angle, direction, heightAboveGround } from './geometry.ts';
import { FRACTION, MOISTURE, PERCENTAGE, SPEED, TEMPERATURE } from './units.ts';

const LAWS = Object.keys(TRANSMISSIVITY_LAWS) as TransmissivityName[];
const MODELS = Object.keys(RECEIVERS) as ReceiverName[];

const transmissivity = described(
  z.union([choice(LAWS), quantity({ en: 'a fraction', fr: 'une fraction' }, FRACTION, { min: 0.001, max: 1 })]),
  {
    expected: {
      en: `${LAWS.join(', ')}, or a number from 0.001 to 1`,
      fr: `${LAWS.join(', ')}, ou un nombre de 0,001 à 1`,
    },
  },
);

export const atmosphere = group({
  temperature: optional(
    quantity({ en: 'a temperature', fr: 'une température' }, TEMPERATURE, { min: -60, max: 60 }),
    { en: 'Of the air.', fr: 'De l’air.' },
    DEFAULTS.temperature,
  ),
  relativeHumidity: optional(
    quantity({ en: 'a humidity', fr: 'une humidité' }, PERCENTAGE, { min: 0.1, max: 100 }),
    { en: 'In %, not as a fraction.', fr: 'En %, et non en fraction.' },
    DEFAULTS.relativeHumidity,
  ),
  absoluteHumidity: optional(
    quantity({ en: 'a water content', fr: 'une teneur en eau' }, MOISTURE, { min: 0, max: 200 }),
    { en: "Water in dry air. Only Lannoy's law uses it.", fr: 'Eau dans l’air sec. Seule la loi de Lannoy l’emploie.' },
    'from the two above',
  ),
  transmissivity: optional(
    transmissivity,
    { en: 'The share of radiation that crosses the air.', fr: 'La part du rayonnement qui traverse l’air.' },
    DEFAULTS.transmissivity,
  ),
  wind: optional(
    group({
      speed: required(quantity({ en: 'a speed', fr: 'une vitesse' }, SPEED, { min: 0, max: 100 }), {
        en: 'At 10 m.',
        fr: 'À 10 m.',
      }),
      from: optional(angle, {
        en: 'Where it comes from, clockwise from north.',
        fr: 'Sa provenance, depuis le nord, sens horaire.',
      }),
    }),
    { en: 'It does not move a stated flame.', fr: 'Il ne modifie pas une flamme imposée.' },
    'calm',
  ),
});

export const receiverModel = described(
  z.union([
    choice(MODELS),
    group({
      normal: required(direction, {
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
    heightAboveGround,
    { en: 'Above the local ground.', fr: 'Au-dessus du sol local.' },
    DEFAULTS.receiverHeight,
  ),
  model: optional(
    receiverModel,
    { en: 'Which surfaces take the flux.', fr: 'Les surfaces qui reçoivent le flux.' },
    DEFAULTS.receiverModel,
  ),
  angle: optional(
    angle,
    {
      en: "Turns the cube's faces, counter-clockwise from east.",
      fr: 'Tourne les faces du cube, depuis l’est, sens antihoraire.',
    },
    "along the longest side of the scenario's first fire",
  ),
});
