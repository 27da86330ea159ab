import { LIMITS } from '../../core/limits.ts';
import { choice, group, id, optional, quantity, reference, required } from '../../core/schema/fields.ts';
import { fraction, percentage, shares } from '../../core/schema/quantities.ts';
import { BURNING_RATE, DENSITY, PER_LENGTH, REGRESSION, SPECIFIC_ENERGY } from '../../core/schema/units.ts';
import { FLAME_FAMILIES } from '../../physics/fuels/fuel.ts';
import { A_FUEL } from './references.ts';

export const burningRate = quantity({ en: 'a burning rate', fr: 'un taux de combustion' }, BURNING_RATE, {
  min: 0.0001,
  max: 1,
});
const density = (min: number, max: number): ReturnType<typeof quantity> =>
  quantity({ en: 'a density', fr: 'une masse volumique' }, DENSITY, { min, max });

/** The properties of a fuel. A fire may override each of them. */
export const PROPERTIES = {
  heatOfCombustion: optional(
    { en: 'Heat of combustion', fr: 'Chaleur de combustion' },
    quantity({ en: 'a heat of combustion', fr: 'une chaleur de combustion' }, SPECIFIC_ENERGY, { min: 0.1, max: 150 }),
    {
      en: 'The net one, ΔHc.',
      fr: 'Le pouvoir calorifique inférieur, ΔHc.',
    },
  ),
  density: optional({ en: 'Density', fr: 'Densité' }, density(10, 20_000), {
    en: 'Of the liquid or the solid.',
    fr: 'Du liquide ou du solide.',
  }),
  regressionSpeed: optional(
    { en: 'Regression speed', fr: 'Vitesse de régression' },
    quantity({ en: 'a speed', fr: 'une vitesse' }, REGRESSION, { min: 0.000001, max: 0.01 }),
    {
      en: 'How fast its surface falls. Times the density, it gives a burning rate.',
      fr: 'La vitesse à laquelle sa surface baisse. Multipliée par la masse volumique, elle donne un taux de combustion.',
    },
  ),
  radiativeFraction: optional({ en: 'Radiative fraction', fr: 'Fraction radiative' }, fraction(0.01), {
    en: 'The share of the power that is radiated, η.',
    fr: 'La part rayonnée de la puissance, η.',
  }),
};

export const FLAME_PROPERTIES = {
  vapourDensity: optional({ en: 'Vapour density', fr: 'Densité de vapeur' }, density(0.01, 20), {
    en: "For Welker and Sliepcevich's tilt.",
    fr: 'Pour l’inclinaison de Welker et Sliepcevich.',
  }),
  smokeCover: optional({ en: 'Smoke cover', fr: 'Part masquée par les fumées' }, fraction(0), {
    en: 'The share of the flame that smoke hides, ζ.',
    fr: 'La part de la flamme masquée par les fumées, ζ.',
  }),
};

const part = group({
  fuel: required({ en: 'Fuel', fr: 'Combustible' }, reference(A_FUEL), {
    en: 'Of the catalogue, or listed earlier.',
    fr: 'Du catalogue, ou listé plus haut.',
  }),
  share: required({ en: 'Share', fr: 'Part' }, percentage, { en: 'Of the mass, in %.', fr: 'De la masse, en %.' }),
});

export const fuel = group({
  id: required({ en: 'Name', fr: 'Nom' }, id, {
    en: 'Its name. It hides a fuel of the catalogue that has the same.',
    fr: 'Son nom. Il masque un combustible du catalogue de même nom.',
  }),
  like: optional({ en: 'Like', fr: 'Semblable à' }, reference(A_FUEL), {
    en: 'A fuel whose values it takes, but for those stated here.',
    fr: 'Un combustible dont il reprend les valeurs, sauf celles données ici.',
  }),
  mixture: optional({ en: 'Mixture', fr: 'Mélange' }, shares(part, { en: 'parts', fr: 'constituants' }, LIMITS.fuels), {
    en: 'Instead of `like`: parts whose values are weighted by mass.',
    fr: 'Au lieu de `like` : des constituants dont les valeurs sont pondérées en masse.',
  }),
  burningRate: optional({ en: 'Burning rate', fr: 'Taux de combustion' }, burningRate, {
    en: 'That of a large fire, m″∞.',
    fr: 'Celui d’un grand feu, m″∞.',
  }),
  extinction: optional(
    { en: 'Extinction', fr: 'Coefficient d’extinction' },
    quantity({ en: 'a coefficient', fr: 'un coefficient' }, PER_LENGTH, { min: 0.01, max: 100 }),
    {
      en: 'kβ, for the size effect on the burning rate.',
      fr: 'kβ, pour l’effet de taille sur le taux de combustion.',
    },
  ),
  ...PROPERTIES,
  ...FLAME_PROPERTIES,
  family: optional(
    { en: 'Family', fr: 'Aspect de la flamme' },
    choice(FLAME_FAMILIES),
    {
      en: 'How its flame looks, which sets the smoke cover and the constants of `best-estimate`.',
      fr: 'L’aspect de sa flamme, qui fixe la part de fumées et les constantes de `best-estimate`.',
    },
    'light',
  ),
});
