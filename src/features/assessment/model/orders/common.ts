import type { Text } from '../../../../core/text/language.ts';
import type { Role } from '../../../../site/roles.ts';
import type { Exemption } from '../absences.ts';
import type { Rule } from './rule.ts';

export const BUILDING_SET_BACK: Text = {
  en: 'Buildings 20 m and 1.5 times their height from the boundary',
  fr: 'Bâtiments à 20 m et 1,5 fois leur hauteur de la limite',
};

export function lethalOnSite(article: string, covers: readonly Role[]): Rule {
  return {
    article,
    covers,
    words: { en: 'Lethal effects (5 kW/m²) stay on site', fr: 'Les effets létaux (5 kW/m²) restent dans le site' },
    check: { kind: 'on-site', under: 5 },
  };
}

/** The three rules that the orders on warehouses and on waste share. */
export function thirdParties(article: string, covers: readonly Role[], exemptions: readonly Exemption[]): Rule[] {
  return [
    {
      article,
      covers,
      words: {
        en: '5 kW/m² reaches no dwelling, third party’s building, land for housing or road',
        fr: '5 kW/m² n’atteint ni habitation, ni local de tiers, ni zone d’habitation, ni voie de circulation',
      },
      check: {
        kind: 'clear-of',
        under: 5,
        of: ['dwelling', 'premises', 'public-building', 'high-rise', 'housing-land', 'road', 'major-road'],
        exemptions,
      },
    },
    {
      article,
      covers,
      words: {
        en: '3 kW/m² reaches no high-rise or public building, passenger railway, waterway or major road',
        fr: '3 kW/m² n’atteint ni IGH, ni ERP, ni voie ferrée de voyageurs, ni voie d’eau, ni route à grande circulation',
      },
      check: {
        kind: 'clear-of',
        under: 3,
        of: ['high-rise', 'public-building', 'railway', 'waterway', 'major-road'],
        exemptions,
      },
    },
    {
      article,
      covers,
      words: {
        en: '20 m from the boundary, unless 5 kW/m² stays on site',
        fr: 'À 20 m de la limite, sauf si 5 kW/m² reste dans le site',
      },
      check: { kind: 'set-back', minDistance: 20, unless: 'on-site' },
    },
  ];
}
