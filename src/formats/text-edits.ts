import {
  isCollection,
  isMap,
  isPair,
  isScalar,
  isSeq,
  Lexer,
  stringify,
  type Node,
  type Pair,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import type { Path } from '../core/problems.ts';
import { isRecord, valueAt } from '../core/schema/navigation.ts';
import { parseYaml } from '../study/reading/syntax.ts';

// Changes to YAML that leave the rest of its text as it is.

/** A value to set, an item to add to a list, or a key to remove. */
interface Edit {
  readonly path: Path;
  readonly action: 'set' | 'append' | 'remove';
}

export function isJson(text: string): boolean {
  try {
    return isRecord(JSON.parse(text));
  } catch {
    return false;
  }
}

export function commentsOf(text: string): string[] {
  return [...new Lexer().lex(text)].filter((token) => token.startsWith('#'));
}

export function differences(from: unknown, to: unknown, path: Path): Edit[] {
  if (isRecord(from) && isRecord(to))
    return [...new Set([...Object.keys(from), ...Object.keys(to)])].flatMap((key) =>
      to[key] === undefined && from[key] !== undefined
        ? [{ path: [...path, key], action: 'remove' }]
        : differences(from[key], to[key], [...path, key]),
    );
  if (Array.isArray(from) && Array.isArray(to) && to.length === from.length - 1 && to.some(isRecord)) {
    // What else differs is found by the next pass.
    const index = to.findIndex((item, i) =>
      valueAt(item, ['id']) === undefined
        ? differences(from[i], item, []).length > 0
        : valueAt(item, ['id']) !== valueAt(from[i], ['id']),
    );
    return [{ path: [...path, index < 0 ? to.length : index], action: 'remove' }];
  }
  if (Array.isArray(from) && Array.isArray(to) && to.length > 1 && to.every(Array.isArray)) {
    const moved = to.filter((point, index) => differences(from[index], point, []).length > 0);
    if (moved.length > 1) return [{ path, action: 'set' }];
  }
  if (Array.isArray(from) && Array.isArray(to) && to.length >= from.length)
    return to.flatMap((item, index) =>
      index < from.length
        ? differences(from[index], item, [...path, index])
        : [{ path: [...path, index], action: 'append' }],
    );
  return from === to ? [] : [{ path, action: 'set' }];
}

function inline(value: unknown): string {
  // A lone text may land between braces, and all must stay on one line.
  const needsQuotes = (typeof value === 'string' && /[,[\]{}]/.test(value)) || JSON.stringify(value).includes('\\n');
  return stringify(value, {
    collectionStyle: 'flow',
    lineWidth: 0,
    aliasDuplicateObjects: false,
    blockQuote: false,
    doubleQuotedAsJSON: true,
    defaultStringType: needsQuotes ? 'QUOTE_DOUBLE' : 'PLAIN',
    defaultKeyType: 'PLAIN',
  })
    .trim()
    .replace(/("(?:[^"\\]|\\.)*")|(\[) | (\])/g, '$1$2$3');
}

/** Follows the path as far as it is written out, and sets all that lies beyond. */
export function applyEdit(text: string, { path, action }: Edit, wanted: unknown, keepsAsComment: boolean): string {
  let node = parseYaml(text).contents as Node;
  for (const [depth, step] of path.entries()) {
    const value = valueAt(wanted, path.slice(0, depth + 1));
    const pair = isMap(node)
      ? (node.items as Pair<Node, Node | null>[]).find(({ key }) => isScalar(key) && key.source === step)
      : undefined;
    const child = isSeq(node) ? (node.items[Number(step)] as Node | undefined) : pair?.value;
    if (action === 'remove' && depth === path.length - 1) {
      if (pair && depth === 0 && keepsAsComment) return commentedOut(text, pair);
      const others = isCollection(node) ? node.items.length - 1 : 0;
      if (isCollection(node) && others > 0 && child)
        return without(text, node, pair ? node.items.indexOf(pair) : Number(step));
      // An empty block, or a key that an anchor gives, is only written by its parent.
      return depth > 0 ? applyEdit(text, { path: path.slice(0, -1), action: 'set' }, wanted, keepsAsComment) : text;
    }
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

function without(text: string, { flow, items }: YAMLMap | YAMLSeq, index: number): string {
  const spans = (items as (Node | Pair<Node, Node | null>)[]).map((item) => {
    const [first, last] = isPair(item) ? [item.key, item.value ?? item.key] : [item, item];
    return [first.range?.[0] ?? 0, text.slice(0, last.range?.[1]).trimEnd().length];
  });
  const [start, end] = spans[index];
  const isLast = index === spans.length - 1;
  if (flow)
    return isLast
      ? text.slice(0, spans[index - 1][1]) + text.slice(end)
      : text.slice(0, start) + text.slice(spans[index + 1][0]);
  const lineStart = text.lastIndexOf('\n', start - 1) + 1;
  const lineEnd = text.indexOf('\n', end) + 1;
  // The first key of an item shares its line with the dash.
  const isAfterDash = isPair(items[index]) && text.slice(lineStart, start).trim() !== '';
  return isAfterDash
    ? text.slice(0, start) + text.slice(spans[index + 1][0])
    : text.slice(0, lineStart) + text.slice(lineEnd);
}

function commentedOut(text: string, { key, value }: Pair<Node, Node | null>): string {
  const start = key.range?.[0] ?? 0;
  const end = text.slice(0, value?.range?.[1]).trimEnd().length;
  return text.slice(0, start) + text.slice(start, end).replace(/^(?=.)/gm, '# ') + text.slice(end);
}
