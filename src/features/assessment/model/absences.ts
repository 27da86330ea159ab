import type { Text } from '../../../core/text/language.ts';
import { BUILDINGS, CELLS, ROLES, type Role } from '../../../site/roles.ts';
import type { SurroundingName } from './occupants.ts';

/** What an author may declare absent. Each rules out these roles and these kinds of surrounding. */
export const ABSENCES = {
  dwelling: ofKind('dwelling', 'dwelling', 'habitation'),
  premises: ofKind('premises', 'third party’s premises', 'local de tiers'),
  'public-building': ofKind('public-building', 'public building (ERP)', 'ERP'),
  'high-rise': ofKind('high-rise', 'high-rise building', 'IGH'),
  'housing-land': ofKind('housing-land', 'land for housing', 'zone d’habitation'),
  road: ofKind('road', 'road', 'voie de circulation'),
  'major-road': ofKind('major-road', 'major road', 'route à grande circulation'),
  railway: ofKind('railway', 'passenger railway', 'voie ferrée de voyageurs'),
  waterway: ofKind('waterway', 'waterway', 'voie d’eau'),
  'occupied-land': {
    name: {
      en: 'land that is permanently occupied or may be built on',
      fr: 'terrain occupé en permanence ou constructible',
    },
    roles: [],
    kinds: [],
  },
  'outdoor-storage': ofRole('outdoor-storage'),
  'outdoor-workshop': ofRole('outdoor-workshop'),
  tank: { name: ROLES.tank, roles: ['tank'], kinds: ['tank'] },
  bund: ofRole('bund'),
  'remote-bund': { name: ROLES['remote-bund'], roles: ['remote-bund'], kinds: ['remote-bund'] },
  'storage-building': {
    name: { en: 'building that holds goods or liquids', fr: 'bâtiment abritant des produits ou des liquides' },
    roles: CELLS,
    kinds: [],
  },
  'own-building': {
    name: { en: 'building on the site', fr: 'bâtiment sur le site' },
    roles: BUILDINGS,
    kinds: ['own-building'],
  },
  'gas-pipe': ofKind('gas-pipe', 'overhead gas pipe', 'tuyauterie aérienne de gaz'),
  'engine-road': ofKind('engine-road', 'fire-engine road', 'voie engins'),
  'engine-parking': ofKind('engine-parking', 'fire-engine parking', 'aire de stationnement des engins'),
} as const satisfies Record<string, AbsenceKind>;
export type Absence = keyof typeof ABSENCES;

export interface AbsenceKind {
  readonly name: Text;
  readonly roles: readonly Role[];
  readonly kinds: readonly SurroundingName[];
}

export function absenceOf(name: Absence): AbsenceKind {
  return ABSENCES[name];
}

function ofKind(kind: SurroundingName, en: string, fr: string): AbsenceKind {
  return { name: { en, fr }, roles: [], kinds: [kind] };
}

function ofRole(role: Role): AbsenceKind {
  return { name: ROLES[role], roles: [role], kinds: [] };
}

/** Why an order may leave a neighbour out of its rules, and which kinds of surrounding each reason fits. */
export const EXEMPTIONS = {
  'service-road': {
    name: { en: 'road that serves the site', fr: 'voie de desserte du site' },
    kinds: ['road', 'major-road'],
  },
  'related-installation': {
    name: { en: 'installation related to the site', fr: 'installation connexe' },
    kinds: ['dwelling', 'premises'],
  },
  'goods-counter': {
    name: { en: 'counter for goods or waste', fr: 'guichet de dépôt et de retrait' },
    kinds: ['public-building'],
  },
  'category-5': {
    name: { en: 'ERP of category 5 that the warehouse needs', fr: 'ERP de 5e catégorie nécessaire à l’entrepôt' },
    kinds: ['public-building'],
  },
  'water-basin': {
    name: { en: 'basin for rain or fire water', fr: 'bassin d’eaux pluviales ou de réserve incendie' },
    kinds: ['waterway'],
  },
} as const satisfies Record<string, { name: Text; kinds: readonly SurroundingName[] }>;
export type Exemption = keyof typeof EXEMPTIONS;
