import { valueOn } from '../../core/math/curve.ts';
import { sumOf } from '../../core/math/lists.ts';
import type { IndoorRecorder } from '../indoors/recorder.ts';
import type { Material, MaterialLayer } from '../materials.ts';
import { difisek, EUROCODES } from '../sources.ts';

export interface Opening {
  readonly height: number;
  readonly width: number;
  readonly count?: number;
}

export function openingArea({ height, width, count = 1 }: Opening): number {
  return count * height * width;
}

/**
 * The ventilation factor Av √heq, in m^(5/2) (DIFISEK, 3.4). Av is the area of the openings, and heq their mean height
 * weighted by area (EN 1991-1-2, unconfirmed).
 */
export function ventilationFactorOf(openings: readonly Opening[], recorder: IndoorRecorder): number {
  const area = recorder.derived('openingArea', 'm²', {
    value: sumOf(openings, openingArea),
    formula: 'Σ w h',
    source: difisek('3.4'),
  });
  const height = recorder.derived('openingHeight', 'm', {
    value: sumOf(openings, (opening) => openingArea(opening) * opening.height) / area,
    formula: 'Σ w h² / Av',
    ...(openings.some(({ height }) => height !== openings[0].height) && EUROCODES.actions),
  });
  return area * Math.sqrt(height);
}

/** The thermal inertia, or thermal absorptivity, b = √(λ ρ c) at 20 °C, in J/m²/s^½/K. */
export function inertiaOf({ conductivity, density, specificHeat }: Material): number {
  return Math.sqrt(valueOn(conductivity, 20) * density * valueOn(specificHeat, 20));
}

export interface LiningInertia {
  /** b of the whole lining, in J/m²/s^½/K. */
  readonly inertia: number;
  /** b1, of the layer on the fire's side. */
  readonly first: number;
  /** s1, the thickness of that layer, in m. */
  readonly thickness: number;
  /** s_lim, the depth that the heat reaches in it, in m. */
  readonly reach: number;
  /** b2; null if there is no other layer. */
  readonly second: number | null;
}

/**
 * The thermal inertia of a layered lining (DIFISEK, 3.3), heated for a time t in s.
 * b = (s1 / s_lim) b1 + (1 − s1 / s_lim) b2 if b2 < b1 and s1 < s_lim, and else b1, where s_lim = λ1 √t / b1.
 */
export function liningInertia(layers: readonly MaterialLayer[], heatingTime: number): LiningInertia {
  const first = inertiaOf(layers[0]);
  // Two boards of one material are one layer.
  const change = layers.findIndex((layer) => inertiaOf(layer) !== first);
  const thickness = sumOf(change < 0 ? layers : layers.slice(0, change), (layer) => layer.thickness);
  const second = change < 0 ? null : inertiaOf(layers[change]);
  const reach = (Math.sqrt(heatingTime) * valueOn(layers[0].conductivity, 20)) / first;
  const share = Math.min(1, thickness / reach);
  const inertia = second === null || first <= second ? first : share * first + (1 - share) * second;
  return { inertia, first, thickness, reach, second };
}
