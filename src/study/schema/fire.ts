import * as z from 'zod';
import { described } from '../../core/schema/fields.ts';
import { valueAt } from '../../core/schema/navigation.ts';
import { listOf } from '../../core/text/language.ts';
import type { FireKind, FirePlace } from '../../site/fire-kind.ts';
import * as registered from '../fire-kinds.ts';

const inOrder: readonly FireKind[] = Object.values<FireKind>(registered).sort(
  (a, b) => (a.order ?? Number.MAX_VALUE) - (b.order ?? Number.MAX_VALUE),
);

/** By the word that a study gives as `kind`. */
export const FIRE_KINDS: Readonly<Record<string, FireKind>> = Object.fromEntries(
  inOrder.map((kind) => [kind.schema.shape.kind.options[0], kind]),
);

function partOfEach<Part extends keyof FireKind>(part: Part): Readonly<Record<string, FireKind[Part]>> {
  return Object.fromEntries(Object.entries(FIRE_KINDS).map(([name, kind]) => [name, kind[part]]));
}

export const FIRE_MODELS = partOfEach('model');
export const FIRE_REPORTS = partOfEach('report');

/** For raw data, whose `kind` may be anything. */
export function kindOfFire(fire: unknown): FireKind | undefined {
  const kind = valueAt(fire, ['kind']);
  return typeof kind === 'string' && Object.hasOwn(FIRE_KINDS, kind) ? FIRE_KINDS[kind] : undefined;
}

/** The keys that place a fire on the plan, the main one first. */
export function placesOfFire(stated: Fire): FirePlace[] {
  return FIRE_KINDS[stated.kind].edits?.placesOf?.(stated) ?? [{ path: ['footprint'], holds: 'footprint' }];
}

/** The height of a fire's tallest stock, if `solve` may lower it. */
export function stockHeightOf(stated: Fire): number | undefined {
  return FIRE_KINDS[stated.kind].edits?.stockHeightOf?.(stated);
}

const kindNames = listOf(Object.keys(FIRE_KINDS), 'or');
const schemas = inOrder.map(({ schema }) => schema) as unknown as [z.ZodObject];

export const fire = described(z.discriminatedUnion('kind', schemas), {
  expected: { en: `a fire of kind ${kindNames.en}`, fr: `un foyer de type (kind) ${kindNames.fr}` },
}) as z.ZodType as z.ZodType<Fire>;

/** Lets a program read `flameHeight` on any kind of fire without narrowing its type. */
type WithFlameHeight<Stated> = Stated extends unknown
  ? 'flameHeight' extends keyof Stated
    ? Stated
    : Stated & { flameHeight?: undefined }
  : never;

export type Fire = WithFlameHeight<z.output<(typeof registered)[keyof typeof registered]['schema']>>;
