import type { Text } from '../../../core/text/language.ts';
import { COMBUSTIBLE_NAMES } from '../../../physics/fire-load/inventory.ts';

const TRANSLATIONS: Readonly<Record<string, readonly [en: string, fr: string]>> = {
  fuel: ['the fuel', 'le combustible'],
  ventilation: ['the air', 'la ventilation'],
  load: ['the load running low', 'l’épuisement de la charge'],
  iso: ['ISO 834', 'ISO 834'],
  external: ['external fire', 'feu extérieur'],
  hydrocarbon: ['hydrocarbon fire', 'feu d’hydrocarbures'],
  parametric: ['parametric fire', 'feu paramétrique'],
  localised: ['localised fire', 'feu localisé'],
  nominal: ['nominal curve', 'courbe nominale'],
  'two-zone': ['two-zone model', 'modèle à deux zones'],
  'one-zone': ['one-zone model', 'modèle à une zone'],
  combined: ['combined model (two zones, then one)', 'modèle combiné (deux zones, puis une)'],
  heskestad: ['Heskestad', 'Heskestad'],
  mccaffrey: ['McCaffrey', 'McCaffrey'],
  zukoski: ['Zukoski', 'Zukoski'],
  thomas: ['Thomas', 'Thomas'],
  'unburntFuel.outside': ['burns where it finds air', 'brûle où il trouve de l’air'],
  longer: ['makes the fire last', 'prolonge le feu'],
  ignored: ['is lost', 'est perdu'],
  none: ['no limit', 'sans limite'],
  free: ['away from the walls', 'loin des murs'],
  wall: ['against a wall', 'contre un mur'],
  corner: ['in a corner', 'dans un angle'],

  dwelling: ['dwelling', 'logement'],
  hospital: ['hospital', 'hôpital'],
  hotel: ['hotel room', 'chambre d’hôtel'],
  library: ['library', 'bibliothèque'],
  office: ['office', 'bureau'],
  school: ['school', 'école'],
  shopping: ['shopping centre', 'centre commercial'],
  theatre: ['theatre or cinema', 'théâtre ou cinéma'],
  transport: ['transport hall', 'espace public de transport'],

  sprinklers: ['sprinklers', 'sprinklers'],
  'one-water-supply': ['one independent water supply', 'une source d’eau indépendante'],
  'two-water-supplies': ['two independent water supplies', 'deux sources d’eau indépendantes'],
  'heat-detection': ['heat detection', 'détection de chaleur'],
  'smoke-detection': ['smoke detection', 'détection de fumée'],
  'alarm-transmission': ['alarm sent to the brigade', 'transmission de l’alarme aux secours'],
  'works-brigade': ['works brigade', 'service de secours interne'],
  'public-brigade': ['public brigade', 'service de secours externe'],
  'protected-access': ['protected access routes', 'voies d’accès protégées'],
  'no-safe-access': ['no safe access', 'pas d’accès sûr'],
  'no-fire-fighting-devices': ['no fire-fighting devices', 'pas de moyens de lutte'],
  'no-smoke-exhaust': ['no smoke exhaust', 'pas de désenfumage'],

  walls: ['walls', 'murs'],
  ceiling: ['ceiling', 'plafond'],
  floor: ['floor', 'plancher'],
  outside: ['outside', 'extérieur'],
  'normal-concrete': ['normal concrete', 'béton normal'],
  'light-concrete': ['light concrete', 'béton léger'],
  steel: ['steel', 'acier'],
  'ceramic-wool': ['ceramic wool', 'laine céramique'],
  'light-cement': ['light cement', 'ciment léger'],
  'calcium-silicate': ['calcium silicate', 'silicate de calcium'],
  brick: ['brick', 'brique'],
  glass: ['glass', 'verre'],
  'gypsum-board': ['gypsum board', 'plaque de plâtre'],

  ...COMBUSTIBLE_NAMES,

  snow: ['snow, up to 1 000 m', 'neige, jusqu’à 1 000 m'],
  'snow-above-1000': ['snow, above 1 000 m', 'neige, au-dessus de 1 000 m'],
  'snow-nordic': ['snow, Nordic countries', 'neige, pays nordiques'],
  wind: ['wind', 'vent'],
  temperature: ['temperature', 'température'],
};

/** The report's wording for a keyword of the study format. An unlisted word is the same in both languages. */
export function indoorWord(word: string, key = ''): Text {
  const known = [`${key}.${word}`, word].find((each) => Object.hasOwn(TRANSLATIONS, each));
  const [en, fr] = known ? TRANSLATIONS[known] : [word, word];
  return { en, fr };
}
