import type * as z from 'zod';
import { LIMITS } from '../../../core/limits.ts';
import { choice, group, list, optional, required } from '../../../core/schema/fields.ts';
import { area, point } from '../../../core/schema/geometry.ts';
import { FIRE_KEYS } from '../../assessment/index.ts';
import { assumptions } from './assumptions.ts';
import { roof, wall } from './envelope.ts';
import { storage } from './storage.ts';

const CELL = {
  footprint: required({ en: 'Footprint', fr: 'Emprise' }, area, {
    en: 'A rectangle or a polygon, along its walls.',
    fr: 'Un rectangle ou un polygone, au nu de ses murs.',
  }),
  roof: optional({ en: 'Roof', fr: 'Toiture' }, roof, {
    en: 'Without it, the stock is in the open.',
    fr: 'Sans elle, le stockage est à l’air libre.',
  }),
  walls: optional(
    { en: 'Walls', fr: 'Parois' },
    list(wall, { en: 'walls', fr: 'murs' }, { min: 0, max: LIMITS.vertices }),
    {
      en: 'A side without one is open.',
      fr: 'Un côté sans mur est ouvert.',
    },
  ),
  storage: required(
    { en: 'Storage', fr: 'Stockage' },
    list(storage, { en: 'storages', fr: 'stockages' }, { min: 1, max: 100 }),
    {
      en: 'Its areas of stock.',
      fr: 'Ses zones de stockage.',
    },
  ),
  ignition: optional(
    { en: 'Ignition', fr: 'Inflammation' },
    point,
    { en: 'Where its fire starts.', fr: 'Le point de départ de son feu.' },
    { en: 'the worst of the middle and the corners of the stock', fr: 'le pire du centre et des coins du stock' },
  ),
  assumptions: optional({ en: 'Assumptions', fr: 'Hypothèses' }, assumptions, {
    en: 'The constants of the model.',
    fr: 'Les constantes du modèle.',
  }),
};

export const warehouseSchema = group({
  kind: required({ en: 'Kind', fr: 'Type' }, choice(['warehouse']), {
    en: 'One cell of a warehouse, or a store in the open, whose fire is followed over time.',
    fr: 'Une cellule d’entrepôt, ou un stockage à l’air libre, dont le feu est suivi dans le temps.',
  }),
  ...FIRE_KEYS,
  ...CELL,
});

export type WarehouseFire = z.output<typeof warehouseSchema>;
