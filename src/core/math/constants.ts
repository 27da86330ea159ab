/** 0 °C, in K. */
export const KELVIN = 273.15;
/** Stefan and Boltzmann's constant, in W/m²/K⁴. */
export const SIGMA = 5.670374e-8;
