import { isMap, isScalar, isSeq, Lexer, stringify, type Node, type Pair, type YAMLMap, type YAMLSeq } from 'yaml';
import { normalised, parseStudy, validStudy, type ParseOptions } from '../study/parse.ts';
import { StudyError, type Path } from '../study/problems.ts';
import { filesNamedIn } from '../study/reading/files.ts';
import { parsed, Refusal } from '../study/reading/syntax.ts';
import { isRecord, valueAt } from '../study/schema/navigation.ts';
import type { Study } from '../study/schema/study.ts';
import { decodeText } from '../text/decode.ts';
import { yamlText } from './study-text.ts';

/** A value to set, an item to add to a list, or a key to remove. */
interface Edit {
  readonly path: Path;
  readonly action: 'set' | 'append' | 'remove';
}

/** Changing what an anchor holds changes its heirs, which the next edits put back. */
const MOST_PASSES = 6;

/**
 * The text of a study, changed as little as makes it read as another: comments, layout and units are kept.
 * A key at the top that goes is left as a comment. What cannot be edited in place is written anew, under its comments.
 */
export function rewriteStudy(input: string | Uint8Array, changed: Study, options: ParseOptions = {}): string {
  const original = typeof input === 'string' ? input : decodeText(input);
  const wanted = validStudy(changed, options.language);
  const text = normalised(original).replace(/\n*$/, '\n');
  const current = readable(text, wanted, options);
  const result =
    /^\s*\{/.test(text) && isJson(text)
      ? `${JSON.stringify(wanted, null, 2)}\n`
      : ((current && edited(text, current, wanted, options)) ?? yamlText(wanted, commentsOf(text)));
  return original.includes('\r\n') ? result.replaceAll('\n', '\r\n') : result;
}

/** Undefined if it needs files that only `openStudy` reads: the new text then holds all that they gave. */
function readable(text: string, wanted: Study, options: ParseOptions): Study | undefined {
  try {
    return parseStudy(text, options);
  } catch (error) {
    if (error instanceof StudyError && filesNamedIn(wanted).length > 0) return undefined;
    throw error;
  }
}

function edited(text: string, current: Study, wanted: Study, options: ParseOptions): string | undefined {
  let [source, study] = [text, current];
  try {
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const edits = differences(study, wanted, []);
      if (edits.length === 0) return commentsOf(text).every((comment) => source.includes(comment)) ? source : undefined;
      // All before it is read again, since the study need not be valid between two of them.
      for (const edit of edits) source = applied(source, edit, wanted);
      study = parseStudy(source, options);
    }
  } catch (error) {
    if (!(error instanceof StudyError || error instanceof Refusal)) throw error;
  }
  return undefined;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function commentsOf(text: string): string[] {
  return [...new Lexer().lex(text)].filter((token) => token.startsWith('#'));
}

function differences(from: unknown, to: unknown, path: Path): Edit[] {
  if (isRecord(from) && isRecord(to))
    return [...new Set([...Object.keys(from), ...Object.keys(to)])].flatMap((key) =>
      to[key] === undefined && from[key] !== undefined
        ? [{ path: [...path, key], action: 'remove' }]
        : differences(from[key], to[key], [...path, key]),
    );
  if (Array.isArray(from) && Array.isArray(to) && to.length >= from.length)
    return to.flatMap((item, rank) =>
      rank < from.length
        ? differences(from[rank], item, [...path, rank])
        : [{ path: [...path, rank], action: 'append' }],
    );
  return from === to ? [] : [{ path, action: 'set' }];
}

function inline(value: unknown): string {
  return stringify(value, { collectionStyle: 'flow', lineWidth: 0, aliasDuplicateObjects: false })
    .trim()
    .replace(/\[ /g, '[')
    .replace(/ \]/g, ']');
}

/** Follows the path as far as it is written out, and sets all that lies beyond. */
function applied(text: string, { path, action }: Edit, wanted: Study): string {
  let node = parsed(text).contents as Node;
  for (const [depth, step] of path.entries()) {
    const value = valueAt(wanted, path.slice(0, depth + 1));
    const pair = isMap(node)
      ? (node.items as Pair<Node, Node | null>[]).find(({ key }) => isScalar(key) && key.source === step)
      : undefined;
    const child = isSeq(node) ? (node.items[Number(step)] as Node | undefined) : pair?.value;
    if (pair && action === 'remove' && depth === 0 && path.length === 1) return commentedOut(text, pair);
    if (value === undefined) return text;
    if (isSeq(node) && !child) return inserted(text, node, inline(value), '- ');
    if (isMap(node) && !pair) {
      const isLong = Array.isArray(value) && depth === 0 && !node.flow;
      return inserted(
        text,
        node,
        isLong ? `${step}:${value.map((item) => `\n  - ${inline(item)}`).join('')}` : `${step}: ${inline(value)}`,
        '',
      );
    }
    if (depth === path.length - 1 || !(isMap(child) || isSeq(child)))
      return replaced(text, child ?? node, inline(value));
    node = child;
  }
  return text;
}

function replaced(text: string, { range }: Node, words: string): string {
  const [start, end] = range ?? [0, 0];
  // In { height: 5,25 } the decimals follow what YAML takes for the value.
  const decimals =
    /\d/.test(text[end - 1]) && /:\s*$/.test(text.slice(0, start))
      ? (/^,\d[^,}\n]*?(?=\s*[,}\n])/.exec(text.slice(end))?.[0] ?? '')
      : '';
  const trailing = /\s*$/.exec(text.slice(start, end))?.[0] ?? '';
  return text.slice(0, start) + (start === end ? ' ' : '') + words + trailing + text.slice(end + decimals.length);
}

function inserted(text: string, { flow, range, items }: YAMLMap | YAMLSeq, words: string, marker: string): string {
  const [start, end] = range ?? [0, 0];
  if (flow) {
    const last = items.at(-1) as Node | Pair<Node, Node | null> | undefined;
    const after = (last && ('key' in last ? (last.value ?? last.key) : last).range?.[1]) ?? start + 1;
    return `${text.slice(0, after)}${last ? ', ' : ''}${words}${text.slice(after)}`;
  }
  const indent = ' '.repeat(start - text.lastIndexOf('\n', start - 1) - 1);
  const lineEnd = text.indexOf('\n', text.slice(0, end).trimEnd().length) + 1;
  return `${text.slice(0, lineEnd)}${indent}${marker}${words}\n${text.slice(lineEnd)}`;
}

function commentedOut(text: string, { key, value }: Pair<Node, Node | null>): string {
  const [start, end] = [key.range?.[0] ?? 0, text.slice(0, value?.range?.[1]).trimEnd().length];
  return text.slice(0, start) + text.slice(start, end).replace(/^(?=.)/gm, '# ') + text.slice(end);
}
