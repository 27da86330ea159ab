/** 0 °C, in K. */
export const KELVIN = 273.15;
