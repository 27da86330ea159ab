import type * as z from 'zod';
import { FLAME_FAMILIES } from '../../physics/fuels/fuel.ts';
import { sumOf } from '../../core/math/lists.ts';
import type { Text } from '../../core/text/language.ts';
import { LIMITS } from '../../core/limits.ts';
import { choice, described, group, id, list, optional, ownInfoOf, quantity, refuse, required } from '../../core/schema/fields.ts';
import { BURNING_RATE, DENSITY, FRACTION, PER_LENGTH, PERCENTAGE, REGRESSION, SPECIFIC_ENERGY } from '../../core/schema/units.ts';

export const burningRate = quantity({ en: 'a burning rate', fr: 'un taux de combustion' }, BURNING_RATE, {
  min: 0.0001,
  max: 1,
});
export const fraction = (min: number): ReturnType<typeof quantity> =>
  quantity({ en: 'a fraction', fr: 'une fraction' }, FRACTION, { min, max: 1 });
const density = (min: number, max: number): ReturnType<typeof quantity> =>
  quantity({ en: 'a density', fr: 'une masse volumique' }, DENSITY, { min, max });

/** What a fuel has, and what a fire may state in its place. */
export const PROPERTIES = {
  heatOfCombustion: optional(
    quantity({ en: 'a heat of combustion', fr: 'une chaleur de combustion' }, SPECIFIC_ENERGY, { min: 0.1, max: 150 }),
    {
      en: 'The net one, ΔHc.',
      fr: 'Le pouvoir calorifique inférieur, ΔHc.',
    },
  ),
  density: optional(density(10, 20_000), { en: 'Of the liquid or the solid.', fr: 'Du liquide ou du solide.' }),
  regressionSpeed: optional(quantity({ en: 'a speed', fr: 'une vitesse' }, REGRESSION, { min: 0.000001, max: 0.01 }), {
    en: 'How fast its surface falls. Times the density, it gives a burning rate.',
    fr: 'La vitesse à laquelle sa surface baisse. Multipliée par la masse volumique, elle donne un taux de combustion.',
  }),
  radiativeFraction: optional(fraction(0.01), {
    en: 'The share of the power that is radiated, η.',
    fr: 'La part rayonnée de la puissance, η.',
  }),
};

export const FLAME_PROPERTIES = {
  vapourDensity: optional(density(0.01, 20), {
    en: "For Welker and Sliepcevich's tilt.",
    fr: 'Pour l’inclinaison de Welker et Sliepcevich.',
  }),
  smokeCover: optional(fraction(0), {
    en: 'The share of the flame that smoke hides, ζ.',
    fr: 'La part de la flamme masquée par les fumées, ζ.',
  }),
};

export const percentage = quantity({ en: 'a share', fr: 'une part' }, PERCENTAGE, { min: 0.01, max: 100 });

/** A list of parts whose shares add up to 100, or about that if people have rounded them. */
export function shares<Part extends z.ZodType<{ share: number }>>(
  part: Part,
  name: Text,
  max: number,
): z.ZodArray<Part> {
  const parts = list(part, name, { min: 1, max });
  return described(parts.superRefine(addsUp), ownInfoOf(parts));
}

function addsUp(parts: readonly { share: number }[], context: Parameters<typeof refuse>[0]): void {
  const total = Number(sumOf(parts, ({ share }) => share).toFixed(3));
  if (Math.abs(total - 100) <= 1) return;
  refuse(context, {
    en: `the shares add up to ${total} %; expected 100 %`,
    fr: `la somme des parts vaut ${String(total).replace('.', ',')} % ; attendu : 100 %`,
  });
}

const part = group({
  fuel: required(id, { en: 'Of the catalogue, or listed earlier.', fr: 'Du catalogue, ou listé plus haut.' }),
  share: required(percentage, { en: 'Of the mass, in %.', fr: 'De la masse, en %.' }),
});

export const fuel = group({
  id: required(id, {
    en: 'Its name. It hides a fuel of the catalogue that has the same.',
    fr: 'Son nom. Il masque un combustible du catalogue de même nom.',
  }),
  like: optional(id, {
    en: 'A fuel whose values it takes, but for those stated here.',
    fr: 'Un combustible dont il reprend les valeurs, sauf celles données ici.',
  }),
  mixture: optional(shares(part, { en: 'parts', fr: 'constituants' }, LIMITS.fuels), {
    en: 'Instead of `like`: parts whose values are weighted by mass.',
    fr: 'Au lieu de `like` : des constituants dont les valeurs sont pondérées en masse.',
  }),
  burningRate: optional(burningRate, { en: 'That of a large fire, m″∞.', fr: 'Celui d’un grand feu, m″∞.' }),
  extinction: optional(quantity({ en: 'a coefficient', fr: 'un coefficient' }, PER_LENGTH, { min: 0.01, max: 100 }), {
    en: 'kβ, for the size effect on the burning rate.',
    fr: 'kβ, pour l’effet de taille sur le taux de combustion.',
  }),
  ...PROPERTIES,
  ...FLAME_PROPERTIES,
  family: optional(
    choice(FLAME_FAMILIES),
    {
      en: 'How its flame looks, which sets the smoke cover and the constants of `best-estimate`.',
      fr: 'L’aspect de sa flamme, qui fixe la part de fumées et les constantes de `best-estimate`.',
    },
    'light',
  ),
});
