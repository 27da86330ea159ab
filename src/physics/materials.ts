import type { Curve, Varying } from '../core/math/curve.ts';
import { difisek } from './sources.ts';

/** In W/m/K, kg/m³ and J/kg/K; curves are against the temperature in °C. */
export interface Material {
  readonly conductivity: Varying;
  readonly density: number;
  readonly specificHeat: Varying;
}

export interface MaterialLayer extends Material {
  readonly thickness: number;
  readonly emissivity?: number;
}

type ListedMaterial = Material & { readonly source: string };

/** A row of DIFISEK's table 3.1: conductivities and specific heats at the given temperatures, in °C. */
function tabulated(
  density: number,
  temperatures: number[],
  conductivities: number[],
  specificHeats: number[],
): ListedMaterial {
  const curve = (values: number[]): Curve => temperatures.map((temperature, i) => [temperature, values[i]]);
  return {
    conductivity: curve(conductivities),
    density,
    specificHeat: curve(specificHeats),
    source: difisek('tab. 3.1'),
  };
}

/** In °C: the temperatures at which the table gives most of its materials. */
const TABLE_TEMPERATURES = [20, 200, 500, 1000];

/** The thermal properties of linings and of fire protection. */
export const MATERIALS = {
  'normal-concrete': tabulated(2300, TABLE_TEMPERATURES, [2, 1.63, 1.21, 0.83], [900, 1022, 1164, 1289]),
  'light-concrete': tabulated(1500, TABLE_TEMPERATURES, [1, 0.875, 0.6875, 0.5], [840, 840, 840, 840]),
  // The table prints 425 at 20 °C, which is only the first term of the law of EN 1993-1-2.
  steel: tabulated(7850, TABLE_TEMPERATURES, [54, 47, 37, 27], [440, 530, 667, 650]),
  'ceramic-wool': tabulated(128, TABLE_TEMPERATURES, [0.035, 0.06, 0.12, 0.27], [800, 900, 1050, 1100]),
  'light-cement': tabulated(200, [20, 250, 500, 800], [0.0483, 0.0681, 0.1128, 0.2016], [751, 954, 1052, 1059]),
  'calcium-silicate': tabulated(450, [20, 250, 450, 1050], [0.0685, 0.0786, 0.0951, 0.157], [748, 956, 1060, 1440]),
  wood: tabulated(450, [20, 250, 450, 1050], [0.1, 0.1, 0.1, 0.1], [1113, 1125, 1135, 1164]),
  brick: tabulated(2000, TABLE_TEMPERATURES, [1.04, 1.04, 1.18, 1.41], [1113, 1125, 1135, 1164]),
  glass: tabulated(2700, [20], [0.78], [840]),
  'gypsum-board': { conductivity: 0.16, density: 790, specificHeat: 900, source: 'NIST, CFAST Validation (NIST/NRC)' },
} as const satisfies Record<string, ListedMaterial>;

export interface StatedMaterial extends Partial<Material> {
  readonly material?: keyof typeof MATERIALS;
}

/** What is stated overrides the named material. Without one, all three properties are stated. */
export function materialOf({ material, conductivity, density, specificHeat }: StatedMaterial): Material {
  const listed = MATERIALS[material ?? 'glass'];
  return {
    conductivity: conductivity ?? listed.conductivity,
    density: density ?? listed.density,
    specificHeat: specificHeat ?? listed.specificHeat,
  };
}

export function layersOf(
  stated: readonly (StatedMaterial & { thickness: number; emissivity?: number })[],
): MaterialLayer[] {
  return stated.map((layer) => ({ ...materialOf(layer), thickness: layer.thickness, emissivity: layer.emissivity }));
}
