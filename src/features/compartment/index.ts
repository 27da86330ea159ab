// What other features may import.
export { STANDARD_AMBIENT } from './model/compartment-fire.ts';
