/** One fire by each method: alone, on open ground, with the wind blowing along the axis of each side in turn. */
export interface Comparison {
  readonly fire: string;
  /** A method that needs a property which the study does not give is left out. */
  readonly methods: readonly MethodResult[];
  /** By the formulas of the instruction of 9 November 1989, for the thresholds that it covers; pools only. */
  readonly it89: readonly { readonly threshold: number; readonly distance: number }[];
}

export interface MethodResult {
  /** "stated" for the fire with the choices that the study makes for it. */
  readonly method: string;
  /** Whether this is what the scenarios use. */
  readonly isUsed: boolean;
  readonly windSpeed: number;
  readonly flameLength: number;
  readonly tilt: number;
  readonly emissivePower: number;
  /** The greatest over the four longest sides. */
  readonly distances: readonly { readonly threshold: number; readonly distance: number | null }[];
}
