/**
 * Running totals over the whole building, which the integrator carries with the state: the mass and the enthalpy that
 * have gone to the open air, the fuel that has come in, the heat released inside, and the radiation out of openings.
 */
export const MASS_OUT = 0;
export const ENTHALPY_OUT = 1;
export const FUEL_IN = 2;
export const RELEASED = 3;
export const RADIATED_OUT = 4;
export const TALLIES = 5;
