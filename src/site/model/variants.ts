import type { Field } from '../../physics/radiation/field.ts';

/** The assumption that a variant changes. */
export type VariedAssumption =
  | { readonly kind: 'flame-cap'; readonly fires: readonly string[] }
  | { readonly kind: 'wall-rating'; readonly fire: string; readonly rating: number; readonly duration: number }
  | { readonly kind: 'assumptions'; readonly key: string };

/** A scenario with one unconfirmed value changed. Its field is made when asked for, and is undefined if it cannot be. */
export interface VariedFire {
  readonly change: VariedAssumption;
  readonly field: () => Pick<Field, 'flux' | 'upperBound'> | undefined;
}

/** A value of `flameCap` so high that no flame reaches it. */
export const NO_CAP = 1000;
