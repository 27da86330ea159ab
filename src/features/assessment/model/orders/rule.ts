import type { Text } from '../../../../core/text/language.ts';
import type { Role } from '../../../../site/roles.ts';
import type { Absence, Exemption } from '../absences.ts';
import type { SurroundingName } from '../occupants.ts';

export const REGIMES = ['registration', 'authorisation', 'declaration'] as const;
export type Regime = (typeof REGIMES)[number];

/** Fluxes (`under`) are in kW/m², distances and heights in m, areas in m². */
export type Check =
  | { readonly kind: 'on-site'; readonly under: number }
  | { readonly kind: 'large-cell'; readonly under: number; readonly area: number }
  | {
      readonly kind: 'clear-of';
      readonly under: number;
      readonly of: readonly (SurroundingName & Absence)[];
      readonly exemptions?: readonly Exemption[];
      /** What the land off site must be declared free of, once the zone leaves the site. */
      readonly land?: Absence;
      /** A road with at most so many vehicles a day is not protected. */
      readonly quietRoad?: number;
    }
  | {
      readonly kind: 'set-back';
      readonly minDistance: number;
      /** The distance must also reach this multiple of the item's height. */
      readonly heightFactor?: number;
      /** Measured from the stock itself, not from the walls around it. */
      readonly isFromStock?: boolean;
      /** What waives it: 5 kW/m² staying on site, alone or with an E120 wall; or a small, isolated store of liquids. */
      readonly unless?: 'on-site' | 'on-site-behind-wall' | 'isolated';
    }
  | {
      readonly kind: 'yard-to-cell';
      readonly minDistance: number;
      readonly ifProtected: number;
      readonly under: number;
    }
  | {
      readonly kind: 'wood-yard';
      readonly from: 'own-building' | 'gas-pipe';
      readonly ifRaw: number;
      readonly ifProcessed: number;
      readonly under: number;
    }
  | { readonly kind: 'yard-to-building'; readonly minDistance: number }
  | { readonly kind: 'exposure'; readonly under: number; readonly ifCooled: number; readonly unlessSteel?: number }
  | { readonly kind: 'remote-bund'; readonly under: number; readonly from: 'liquid-cells' | 'buildings' }
  | {
      readonly kind: 'heap-height';
      readonly maxHeight: number;
      readonly nearDwelling: number;
      readonly within: number;
    };

export interface Rule {
  readonly article: string;
  readonly words: Text;
  readonly check: Check;
  /** The roles of the items that it covers. */
  readonly covers: readonly Role[];
  /** Whether it covers them whatever their own ICPE heading. */
  readonly isForAnyHeading?: boolean;
  /**
   * What holds if the study has no such item. The rule is then not assessed, unless this is "not-applicable" or names
   * something that the study declares absent.
   */
  readonly ifNone?: Absence | 'not-applicable';
  /** Whether the article takes each fire alone. Otherwise fires that may burn together count too. */
  readonly isOneAtATime?: boolean;
  /** The regimes in which it applies. By default, all those of its set. */
  readonly regimes?: readonly Regime[];
  /** Whether it is for new or for existing sites. By default, both. */
  readonly site?: 'new' | 'existing';
  /** It is only checked in a study that describes this, and is otherwise listed among the unchecked articles. */
  readonly onlyWith?: 'dust' | 'liquids';
}

export interface UncheckedArticle {
  readonly article: string;
  readonly words: Text;
}

export interface RuleSet {
  /** The date of the order. */
  readonly date: string;
  readonly regimes: readonly Regime[];
  /** Whether the order asks for the fluxes to come from FLUMILOG. */
  readonly needsFlumilog: boolean;
  /** Programs may find a verdict by its index, so a new rule goes last. */
  readonly rules: readonly Rule[];
  /** The articles on distances that were seen in the text and are not checked. */
  readonly unchecked: readonly UncheckedArticle[];
  /** Known amendments that came after the text that was read, and were not read. */
  readonly amendments: readonly string[];
}

export function unchecked(article: string, en: string, fr: string): UncheckedArticle {
  return { article, words: { en, fr } };
}
