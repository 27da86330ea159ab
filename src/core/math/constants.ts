/** 0 °C, in K. */
export const KELVIN = 273.15;
/** The Stefan-Boltzmann constant, in W/m²/K⁴. */
export const SIGMA = 5.670374e-8;

/** In m/s². */
export const GRAVITY = 9.81;
