/**
 * Running totals over the whole building, which the integrator carries with the state: the mass and the enthalpy that
 * have gone to the open air, the fuel that has come in, the heat released inside, and the radiation out of openings.
 */
export const [MASS_OUT, ENTHALPY_OUT, FUEL_IN, RELEASED, RADIATED_OUT, TALLIES] = [0, 1, 2, 3, 4, 5];
