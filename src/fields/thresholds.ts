import type { Text } from '../core/text/language.ts';

export interface ThresholdMeaning {
  /** The French abbreviation, which English hazard studies of French sites keep. */
  readonly code?: string;
  readonly people?: Text;
  readonly structures?: Text;
}

/** The order of 29 September 2005, annex 2, by flux in kW/m². */
export const REGULATORY_THRESHOLDS: ReadonlyMap<number, ThresholdMeaning> = new Map([
  [
    3,
    {
      code: 'SEI',
      people: { en: 'Irreversible effects: significant danger', fr: 'Effets irréversibles : dangers significatifs' },
    },
  ],
  [
    5,
    {
      code: 'SEL',
      people: { en: 'Lethal effects: serious danger', fr: 'Effets létaux : dangers graves' },
      structures: { en: 'Significant breakage of windows', fr: 'Destructions significatives de vitres' },
    },
  ],
  [
    8,
    {
      code: 'SELS',
      people: {
        en: 'Significant lethal effects: very serious danger',
        fr: 'Effets létaux significatifs : dangers très graves',
      },
      structures: { en: 'Domino effects; serious damage', fr: 'Effets domino ; dégâts graves' },
    },
  ],
  [
    16,
    {
      structures: {
        en: 'Limit for long exposure; very serious damage, except to concrete',
        fr: 'Seuil d’exposition prolongée ; dégâts très graves, hors structures béton',
      },
    },
  ],
  [
    20,
    {
      structures: {
        en: 'Concrete holds for several hours; very serious damage to it',
        fr: 'Tenue du béton pendant plusieurs heures ; dégâts très graves sur le béton',
      },
    },
  ],
  [
    200,
    {
      structures: {
        en: 'Concrete ruined within tens of minutes',
        fr: 'Ruine du béton en quelques dizaines de minutes',
      },
    },
  ],
]);

export const LOWEST_REGULATORY = Math.min(...REGULATORY_THRESHOLDS.keys());

/** In kW/m². No search looks for a lower flux. */
export const NEGLIGIBLE_FLUX = 0.05;
