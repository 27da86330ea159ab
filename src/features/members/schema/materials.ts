import { choice, group, list, namesOf, optional, quantity, required } from '../../../core/schema/fields.ts';
import { fraction, length, temperature, varying } from '../../../core/schema/quantities.ts';
import { CONDUCTIVITY, DENSITY, SPECIFIC_HEAT } from '../../../core/schema/units.ts';
import { MATERIALS } from '../../../physics/materials.ts';

const materialTemperature = temperature(-100, 2000);
const FROM_MATERIAL = { en: "the material's", fr: 'selon le matériau' };

/** The ranges are wide, so that a value in the wrong unit gets a warning that names the unit. */
export const MATERIAL = {
  material: optional({ en: 'Material', fr: 'Matériau' }, choice(namesOf(MATERIALS)), {
    en: 'Without one, state the three properties.',
    fr: 'À défaut, indiquez les trois propriétés.',
  }),
  conductivity: optional(
    { en: 'Conductivity', fr: 'Conductivité' },
    varying(
      materialTemperature,
      quantity({ en: 'a conductivity', fr: 'une conductivité' }, CONDUCTIVITY, { min: 1e-6, max: 1e6 }),
      {
        en: 'temperature, conductivity',
        fr: 'température, conductivité',
      },
    ),
    { en: 'λ.', fr: 'λ.' },
    FROM_MATERIAL,
  ),
  density: optional(
    { en: 'Density', fr: 'Densité' },
    quantity({ en: 'a density', fr: 'une masse volumique' }, DENSITY, { min: 0.001, max: 1e8 }),
    { en: 'ρ.', fr: 'ρ.' },
    FROM_MATERIAL,
  ),
  specificHeat: optional(
    { en: 'Specific heat', fr: 'Chaleur spécifique' },
    varying(
      materialTemperature,
      quantity({ en: 'a specific heat', fr: 'une chaleur massique' }, SPECIFIC_HEAT, { min: 0.01, max: 1e7 }),
      {
        en: 'temperature, specific heat',
        fr: 'température, chaleur massique',
      },
    ),
    { en: 'c.', fr: 'c.' },
    FROM_MATERIAL,
  ),
};

const layer = group({
  thickness: required({ en: 'Thickness', fr: 'Épaisseur' }, length(0.00001, 5), {
    en: 'Of this layer.',
    fr: 'De cette couche.',
  }),
  ...MATERIAL,
  emissivity: optional(
    { en: 'Emissivity', fr: 'Émissivité' },
    fraction(0.01),
    { en: 'Of its surface; for zone models.', fr: 'De sa surface ; pour les modèles à zones.' },
    0.9,
  ),
});

export const layers = list(layer, { en: 'layers', fr: 'couches' }, { min: 1, max: 10 });
