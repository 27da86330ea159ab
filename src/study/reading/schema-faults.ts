import * as z from 'zod';
import { pathText, type Fault, type Path } from '../../core/problems.ts';
import { didYouMean, unknownName } from '../../core/schema/names.ts';
import { choicesOf, fieldsOf, infoOf, isRecord, kindsOf, schemaAt, valueAt } from '../../core/schema/navigation.ts';
import { quoted, type Text } from '../../core/text/language.ts';
import { nearestName } from '../../core/text/nearest.ts';
import { plain } from '../../core/text/numbers.ts';
import { studySchema } from '../schema/study.ts';

/** zod's issues, in our own words: what came and what was expected. */
export function schemaFaults(issues: readonly z.core.$ZodIssue[], data: unknown): Fault[] {
  const flat = issues.flatMap((issue) => withoutUnions(issue, []));
  const reported = new Set<string>();
  const unknownKeys = flat.flatMap(({ issue, path }) => {
    if (issue.code !== 'unrecognized_keys') return [];
    const object = valueAt(data, path);
    const known = Object.keys(fieldsOf(schemaAt(studySchema, data, path) ?? studySchema, object));
    const unused = known.filter((key) => valueAt(object, [key]) === undefined);
    return issue.keys.map((key): Fault => {
      const nearest = nearestName(key.split(':')[0], unused) ?? nearestName(key, known);
      // A mistyped key is one problem, not also a missing key or a missing shape.
      if (nearest) reported.add(pathText([...path, nearest])).add(pathText(path));
      const punctuation = valueAt(object, [key]) === null ? punctuationMistake(key, nearest) : undefined;
      return {
        path: [...path, key],
        inKey: true,
        message: punctuation ?? unknownName(UNKNOWN_KEY, key, known, nearest),
      };
    });
  });
  const others = flat.flatMap(({ issue, path }): Fault[] => {
    const place = pathText(path);
    if (issue.code === 'unrecognized_keys' || reported.has(place)) return [];
    reported.add(place);
    const customMessage = issue.code === 'custom' ? (issue.params?.message as Text | undefined) : undefined;
    return [{ path, message: customMessage ?? gotAndExpected(data, path) }];
  });
  return [...unknownKeys, ...others];
}

const USE_POINTS: Text = {
  en: '; in a list, write decimals with a point',
  fr: ' ; dans une liste, écrivez les décimales avec un point',
};
const UNKNOWN_KEY: Text = { en: 'unknown key', fr: 'clé inconnue' };

/** Between braces, `x:0` and whatever follows a comma in a text are read as keys without a value. */
function punctuationMistake(key: string, nearest: string | undefined): Text | undefined {
  const { en, fr } = quoted(key);
  if (key.includes(':'))
    return {
      en: `got ${en}; expected a space after the colon`,
      fr: `reçu ${fr} ; attendu : une espace après le deux-points`,
    };
  if (nearest) return undefined;
  return {
    en: `got ${en} as a key; if it belongs to a text with a comma, put that text between quotes`,
    fr: `${fr} est lu comme une clé ; s’il fait partie d’un texte avec une virgule, mettez ce texte entre guillemets "…"`,
  };
}

/** In a union, only the issues of the option that the value was meant for are useful. */
function withoutUnions(issue: z.core.$ZodIssue, parent: Path): { issue: z.core.$ZodIssue; path: Path }[] {
  const path = [...parent, ...(issue.path as Path)];
  const isInside = (inner: z.core.$ZodIssue): boolean =>
    inner.path.length > 0 ||
    inner.code === 'unrecognized_keys' ||
    (inner.code === 'custom' && inner.params?.message !== undefined);
  const intended = issue.code === 'invalid_union' ? issue.errors.find((option) => option.every(isInside)) : undefined;
  return intended ? intended.flatMap((inner) => withoutUnions(inner, path)) : [{ issue, path }];
}

function gotAndExpected(data: unknown, path: Path): Text {
  const value = valueAt(data, path);
  const schema = schemaAt(studySchema, data, path) ?? studySchema;
  // A wrong `kind` is compared with all the kinds, which only the parent's schema lists.
  const parent = path.at(-1) === 'kind' ? schemaAt(studySchema, data, path.slice(0, -1)) : undefined;
  const describing = parent && kindsOf(parent).length > 0 ? parent : schema;
  const expected = infoOf(describing).expected ?? { en: 'an object', fr: 'un objet' };
  const nearest =
    typeof value === 'string' ? nearestName(value, [...kindsOf(describing), ...choicesOf(schema)]) : undefined;
  const hasExtraNumbers =
    Array.isArray(value) && value.length > 2 && value.length <= 6 && value.every(Number.isInteger);
  // A thickness or a section's size that is far too large in metres.
  const isMillimetres =
    typeof value === 'number' && !z.safeParse(schema, 6).success && z.safeParse(schema, `${value} mm`).success;
  const likely = nearest ?? (isMillimetres ? `${value} mm` : undefined);
  const hint = likely === undefined ? (hasExtraNumbers ? USE_POINTS : { en: '', fr: '' }) : didYouMean(likely);
  const got = gotText(value);
  return {
    en: `${got.en}; expected ${expected.en}${hint.en}`,
    fr: `${got.fr} ; attendu : ${expected.fr}${hint.fr}`,
  };
}

function gotText(value: unknown): Text {
  if (value === undefined) return { en: 'missing', fr: 'absent' };
  if (value === null) return { en: 'got nothing', fr: 'valeur vide' };
  if (Array.isArray(value)) {
    const isShort = value.length <= 6 && value.every((item) => typeof item === 'number');
    if (isShort) return { en: `got [${value.join(', ')}]`, fr: `reçu [${value.join(', ')}]` };
    return { en: `got a list of ${plain(value.length, 'en')}`, fr: `reçu une liste de ${plain(value.length, 'fr')}` };
  }
  if (isRecord(value)) {
    const keys = Object.keys(value).join(', ').slice(0, 80);
    return { en: `got { ${keys} }`, fr: `reçu { ${keys} }` };
  }
  const bare = typeof value === 'number' || typeof value === 'boolean' ? String(value) : typeof value;
  const { en, fr } = typeof value === 'string' ? quoted(value) : { en: bare, fr: bare };
  return { en: `got ${en}`, fr: `reçu ${fr}` };
}
