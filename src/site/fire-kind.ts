import type * as z from 'zod';
import type { Path } from '../core/problems.ts';
import type { Language, Text } from '../core/text/language.ts';
import type { WarningCodes } from '../core/warning-codes.ts';
import type { Block } from '../document/blocks.ts';
import type { Curves } from '../document/curves.ts';
import type { Layer } from '../document/drawing/layer.ts';
import type { Viewport } from '../document/drawing/viewport.ts';
import type { Formatter } from '../document/formatter.ts';
import type { Passage } from '../document/passage.ts';
import type { FireKindModel, ResolvedFire } from './model/resolved.ts';
import type { SiteCase, SiteContext } from './report/context.ts';
import type { SiteScenarioResult } from './result.ts';
import type { StatedFire } from './schema/site.ts';

/** Everything that defines a kind of fire. See "Adding a kind of fire" in docs/architecture.md. */
export interface FireKind<Schema extends FireSchema = FireSchema> {
  /** What forms and reports call it. */
  readonly name: Text;
  /** Its place in menus, messages and reports. By default, after the others. */
  readonly order?: number;
  readonly schema: Schema;
  readonly model: FireKindModel<z.output<Schema>>;
  /** The codes of its own warnings, and their heading in the manual. */
  readonly warningCodes?: { readonly topic: string; readonly codes: WarningCodes };
  readonly report: FireKindReport;
  readonly form: FireKindForm;
  readonly edits?: FireKindEdits<z.output<Schema>>;
}

/** The schema of an object whose `kind` has a single allowed value. */
export type FireSchema = z.ZodType<StatedFire> & { readonly shape: { readonly kind: { readonly options: string[] } } };

/** What a kind adds to reports. Kinds that share one of these functions get a single call. */
export interface FireKindReport {
  /** Its chapter, after the rules and before the inputs. */
  readonly chapter?: (context: SiteContext) => Block[];
  /** Draws its fires on every plan, given the ids of those that burn. By default, the footprint is hatched. */
  readonly planLayer?: (context: SiteContext, view: Viewport, burning: ReadonlySet<string>) => Layer;
  /** Describes a fire in the table of the inputs. By default, it gives the name of the kind and the fuel. */
  readonly describe?: (formatter: Formatter, fire: ResolvedFire) => string;
  /** A line on one fire, for the terminal. */
  readonly fireLine?: (formatter: Formatter, fire: ResolvedFire) => string;
  /** Sentences on a scenario, for the terminal. */
  readonly scenarioLines?: (formatter: Formatter, result: SiteScenarioResult) => string[];
  /** What it adds to the section of each scenario. */
  readonly scenarioBlocks?: (context: SiteContext, scenario: SiteCase) => Block[];
  /** What it adds to the conclusion. */
  readonly findings?: (context: SiteContext) => Block[];
  /** What it adds to the chapter on the method. */
  readonly method?: readonly Passage[];
  /** The limits of its method. They replace those of steady flames. */
  readonly limits?: Passage;
  /** A caveat that is shown in the conclusion and in the terminal. */
  readonly notice?: Text;
  /** Its curves, for the CSV files and the workbook. */
  readonly curves?: (result: SiteScenarioResult) => Curves[];
}

/** What the workbench needs, besides the schema, to build the form of a fire. */
export interface FireKindForm {
  /** What a new fire starts with, besides its id and footprint, so that it is valid at once. */
  readonly template: (language: Language) => object;
  /** The same for a new item of one of its lists: by the key of the list, then by the item's kind if it has one. */
  readonly itemTemplates?: (language: Language) => Readonly<Record<string, object>>;
  /** Keys that are dropped when it becomes a fire of another kind, which would work them out. */
  readonly ownKeys?: readonly string[];
  /** Whether an inventory that is linked to the study replaces the fuel of its template. */
  readonly takesInventory?: boolean;
}

/** How the workbench, `solve` and imports change a fire. */
export interface FireKindEdits<Stated extends StatedFire = StatedFire> {
  /** The keys that place it on the plan, the main one first. By default, its footprint. */
  placesOf?(stated: Stated): FirePlace[];
  /** The height of its tallest stock, if `solve` may lower it. */
  stockHeightOf?(stated: Stated): number | undefined;
  /** The fire with its stock lowered to a height in m, and the capacity that this costs. */
  lowered?(stated: Stated, height: number): { readonly fire: Stated; readonly losses: readonly Loss[] };
  /** The fire with its stock moved back from one of its sides. By default, the whole fire moves. */
  withStockSetBack?(stated: Stated, side: number, distance: number, sideCount: number): Stated;
  /**
   * The paths, in raw data, of the pallets whose composition an inventory fills in. By default, an inventory gives a
   * fuel and a mass.
   */
  palletsToFill?(fire: unknown): Path[];
}

/** A footprint, a point [x, y], or an object that has an `x` and a `y`. */
export interface FirePlace {
  readonly path: Path;
  readonly holds: 'footprint' | 'point' | 'centre';
}

/** What a cell loses when its stock is lowered: levels of its racks, or kg of its bulk. */
export interface Loss {
  readonly what: 'levels' | 'mass';
  readonly from: number;
  readonly to: number;
}
