import type { Text } from '../../../core/text/language.ts';
import type { Sourced } from '../../../core/trace/recorder.ts';

/**
 * How the people of a surrounding are counted: all at once, per km and per daily passage, per hectare, or not at all.
 */
export type Counting = 'whole' | 'traffic' | 'density' | 'none';

export interface SurroundingKind {
  readonly name: Text;
  readonly counting: Counting;
  /** The number of people for each unit that `counting` implies, or for each dwelling. */
  readonly rate?: Sourced;
  /** Whether it belongs to the site. */
  readonly isOwn?: boolean;
}

const CIRCULAR = 'Circulaire du 10 mai 2010';
const confirmed = (value: number): Sourced => ({ value, source: CIRCULAR });
const unconfirmed = (value: number): Sourced => ({ ...confirmed(value), isAssumption: true });
const siteKind = (en: string, fr: string): SurroundingKind => ({ name: { en, fr }, counting: 'none', isOwn: true });

/** People per hectare of land for housing. Where the circular gives a range, this is its top. */
export const HOUSING = {
  scattered: { name: { en: 'scattered houses', fr: 'individuel dispersé' }, rate: unconfirmed(40) },
  'dense-houses': { name: { en: 'dense houses', fr: 'pavillonnaire dense' }, rate: unconfirmed(100) },
  'low-flats': { name: { en: 'low blocks of flats', fr: 'collectif bas' }, rate: unconfirmed(600) },
  'tall-flats': { name: { en: 'tall blocks of flats', fr: 'collectif haut' }, rate: unconfirmed(1000) },
} as const satisfies Record<string, { name: Text; rate: Sourced }>;
export type Housing = keyof typeof HOUSING;
/** The densest type, so that leaving the key out never lowers the gravity. */
export const DEFAULT_HOUSING = 'tall-flats';

/** People for each km of each lane of a road that jams. */
export const JAMMED_LANE = unconfirmed(300);
/** The fewest people that unbuilt land counts for, once a zone reaches it. */
export const MIN_ON_LAND = unconfirmed(1);

export const SURROUNDING_KINDS = {
  dwelling: { name: { en: 'dwelling', fr: 'habitation' }, counting: 'whole', rate: unconfirmed(2.5) },
  'public-building': { name: { en: 'public building', fr: 'ERP' }, counting: 'whole' },
  'high-rise': { name: { en: 'high-rise building', fr: 'immeuble de grande hauteur' }, counting: 'whole' },
  premises: { name: { en: 'third party’s premises', fr: 'locaux de tiers' }, counting: 'whole' },
  road: { name: { en: 'road', fr: 'voie de circulation' }, counting: 'traffic', rate: unconfirmed(0.004) },
  'major-road': {
    name: { en: 'major road', fr: 'route à grande circulation' },
    counting: 'traffic',
    rate: unconfirmed(0.004),
  },
  railway: {
    name: { en: 'passenger railway', fr: 'voie ferrée de voyageurs' },
    counting: 'traffic',
    rate: unconfirmed(0.4),
  },
  waterway: { name: { en: 'waterway', fr: 'voie d’eau' }, counting: 'traffic', rate: unconfirmed(0.1) },
  footpath: { name: { en: 'footpath', fr: 'chemin piétonnier' }, counting: 'traffic', rate: unconfirmed(0.02) },
  'housing-land': {
    name: { en: 'land for housing', fr: 'zone d’habitation' },
    counting: 'density',
    rate: HOUSING[DEFAULT_HOUSING].rate,
  },
  'open-land': {
    name: { en: 'undeveloped land', fr: 'terrain non aménagé' },
    counting: 'density',
    rate: confirmed(0.01),
  },
  'little-used-land': {
    name: { en: 'little-used land', fr: 'terrain peu fréquenté' },
    counting: 'density',
    rate: confirmed(0.1),
  },
  'frequented-land': {
    name: { en: 'frequented land', fr: 'terrain fréquenté' },
    counting: 'density',
    rate: confirmed(10),
  },
  'own-building': siteKind('building of the site', 'bâtiment du site'),
  tank: siteKind('tank', 'réservoir'),
  'remote-bund': siteKind('remote bund', 'rétention déportée'),
  'gas-pipe': siteKind('overhead gas pipe', 'tuyauterie aérienne de gaz'),
  'engine-road': siteKind('fire-engine road', 'voie engins'),
  'engine-parking': siteKind('fire-engine parking', 'aire de stationnement des engins'),
} as const satisfies Record<string, SurroundingKind>;

export type SurroundingName = keyof typeof SURROUNDING_KINDS;
export const LANDS = ['open-land', 'little-used-land', 'frequented-land', 'housing-land'] as const;
export const DEFAULT_LAND = 'little-used-land';

export function kindOf(name: SurroundingName): SurroundingKind {
  return SURROUNDING_KINDS[name];
}

/** Whether the flux on it must be sought up to a height. */
export function isStructure(name: SurroundingName): boolean {
  return kindOf(name).counting === 'whole' || ['own-building', 'tank', 'gas-pipe'].includes(name);
}
