import * as z from 'zod';
import type { Path } from '../problems.ts';
import { ownInfoOf, type FieldInfo } from './fields.ts';

type Schema = z.core.$ZodType;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** What is at a path in data that may have any shape. */
export function valueAt(data: unknown, path: Path): unknown {
  return path.reduce<unknown>(
    (value, step) =>
      typeof value === 'object' && value && Object.hasOwn(value, step) ? Reflect.get(value, step) : undefined,
    data,
  );
}

function innerOf(schema: Schema): Schema | undefined {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault) return schema.unwrap();
  return schema instanceof z.ZodPipe ? schema.in : undefined;
}

/** A schema without its optional, default and pipe wrappers. */
export function unwrapped(schema: Schema): Schema {
  const inner = innerOf(schema);
  return inner ? unwrapped(inner) : schema;
}

export function infoOf(schema: Schema): FieldInfo {
  const inner = innerOf(schema);
  return { ...(inner && infoOf(inner)), ...ownInfoOf(schema) };
}

/** The fields of an object's schema. In a union, the value's `kind` selects the option. */
export function fieldsOf(schema: Schema, value: unknown): Readonly<Record<string, Schema>> {
  const core = unwrapped(schema);
  if (core instanceof z.ZodObject) return core.shape;
  if (!(core instanceof z.ZodUnion)) return {};
  const kinds = core.options
    .map((option) => fieldsOf(option, value))
    .filter((fields) => Object.keys(fields).length > 0);
  return kinds.find(({ kind }) => kind && z.safeParse(kind, valueAt(value, ['kind'])).success) ?? kinds[0] ?? {};
}

/** The fixed words that a field accepts. */
export function choicesOf(schema: Schema): string[] {
  const core = unwrapped(schema);
  if (core instanceof z.ZodEnum) return core.options.map(String);
  return core instanceof z.ZodUnion ? core.options.flatMap(choicesOf) : [];
}

export function schemaAt(schema: Schema, data: unknown, path: Path): Schema | undefined {
  if (path.length === 0) return schema;
  const core = unwrapped(schema);
  const [step] = path;
  const list = (core instanceof z.ZodUnion ? core.options : [core])
    .map(unwrapped)
    .find((each) => each instanceof z.ZodArray || each instanceof z.ZodTuple);
  const item = list instanceof z.ZodTuple ? list.def.items.at(Number(step)) : list?.element;
  const child = typeof step === 'number' ? item : (valueAt(fieldsOf(core, data), [step]) as Schema | undefined);
  return child && schemaAt(child, valueAt(data, [path[0]]), path.slice(1));
}

/** The kinds of object that a field accepts, if it has several. */
export function kindsOf(schema: Schema): string[] {
  const core = unwrapped(schema);
  return core instanceof z.ZodUnion
    ? core.options
        .flatMap((option) => Object.entries(fieldsOf(option, undefined)))
        .flatMap(([key, field]) => (key === 'kind' ? choicesOf(field) : []))
    : [];
}

/** The paths of a list's items. Checks read raw data, so that they still run when the schema refuses the study. */
export function itemsOf(data: unknown, path: Path): Path[] {
  const list = valueAt(data, path);
  return Array.isArray(list) ? list.map((_, index) => [...path, index]) : [];
}
