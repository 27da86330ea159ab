import type { Field } from '../../physics/radiation/field.ts';

/** What differs from the study as written. */
export type VariedAssumption =
  | { readonly kind: 'flame-cap'; readonly fires: readonly string[] }
  | { readonly kind: 'wall-rating'; readonly fire: string; readonly rating: number; readonly duration: number }
  | { readonly kind: 'assumptions'; readonly key: string };

/** A scenario with one unconfirmed value changed. Its field is made when asked for, and is undefined if it cannot be. */
export interface VariedFire {
  readonly change: VariedAssumption;
  readonly field: () => Pick<Field, 'flux' | 'ceiling'> | undefined;
}

/** A cap that no flame reaches. */
export const NO_CAP = 1000;
