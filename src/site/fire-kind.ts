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

/** All that the product knows of a kind of fire. See "Adding a kind of fire" in docs/architecture.md. */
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

/** An object whose `kind` accepts one word. */
export type FireSchema = z.ZodType<StatedFire> & { readonly shape: { readonly kind: { readonly options: string[] } } };

/** What a kind adds to reports. Kinds that share one of these functions get a single call. */
export interface FireKindReport {
  /** Its chapter, after the rules and before the inputs. */
  readonly chapter?: (context: SiteContext) => Block[];
  /** Its bodies on every plan, given the ids of the fires that burn. By default, the footprint is hatched. */
  readonly planLayer?: (context: SiteContext, view: Viewport, burning: ReadonlySet<string>) => Layer;
  /** In the table of the inputs. By default, the name of the kind and the fuel. */
  readonly describe?: (formatter: Formatter, fire: ResolvedFire) => string;
  /** A line on one fire, and sentences on a scenario, for the terminal. */
  readonly fireLine?: (formatter: Formatter, fire: ResolvedFire) => string;
  readonly scenarioLines?: (formatter: Formatter, result: SiteScenarioResult) => string[];
  /** In the section of each scenario, and in the conclusion. */
  readonly scenarioBlocks?: (context: SiteContext, scenario: SiteCase) => Block[];
  readonly findings?: (context: SiteContext) => Block[];
  /** In the chapter on the method. Its limits replace those of steady flames. */
  readonly method?: readonly Passage[];
  readonly limits?: Passage;
  /** A reservation that stands in the conclusion and in the terminal. */
  readonly notice?: Text;
  /** For the CSV files and the workbook. */
  readonly curves?: (result: SiteScenarioResult) => Curves[];
}

/** The workbench builds the form from the schema, and needs only these. */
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
  lowered?(stated: Stated, height: number): { readonly fire: Stated; readonly losses: readonly Loss[] };
  /** With its stock moved back from one of its sides. By default, the whole fire moves. */
  withStockSetBack?(stated: Stated, side: number, distance: number, sideCount: number): Stated;
  /** In raw data, the pallets whose composition an inventory is to give. By default, it gives a fuel and a mass. */
  palletsToFill?(fire: unknown): Path[];
}

/** A footprint, a point [x, y], or an object that has an `x` and a `y`. */
export interface FirePlace {
  readonly path: Path;
  readonly holds: 'footprint' | 'point' | 'centre';
}

/** What a cell gives up with its height: levels of its racks, or kg of its bulk. */
export interface Loss {
  readonly what: 'levels' | 'mass';
  readonly from: number;
  readonly to: number;
}
