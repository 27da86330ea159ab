// What other features may import.
export { resolveStock } from './model/resolve.ts';
