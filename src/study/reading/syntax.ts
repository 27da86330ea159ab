import { CST, Lexer, parseDocument, type Document, type YAMLError } from 'yaml';
import { LIMITS } from '../../core/limits.ts';
import type { Fault } from '../../core/problems.ts';
import type { Text } from '../../core/text/language.ts';
import { plain } from '../../core/text/numbers.ts';

/** Ends the reading at once. */
export class SyntaxFault extends Error {
  readonly faults: readonly Fault[];

  constructor(...faults: Fault[]) {
    super(faults[0].message.en);
    this.faults = faults;
  }
}

export const NESTING: Text = { en: 'levels of nesting', fr: 'niveaux d’imbrication' };
const TOKENS: Text = { en: 'keys, values and marks', fr: 'clés, valeurs et signes' };
/** One mistake can cause any number of errors after it. */
const MAX_SYNTAX_ERRORS = 10;

export function overLimit(limit: number, what: Text, offset = 0): Fault {
  const message = {
    en: `got more than ${plain(limit, 'en')} ${what.en}, which is the limit`,
    fr: `reçu plus de ${plain(limit, 'fr')} ${what.fr}, ce qui est la limite`,
  };
  return { path: [], message, offset };
}

/** The syntax tree of a text. Throws a SyntaxFault. */
export function parseYaml(text: string): Document {
  const fence = text.search(/^```/m);
  if (fence >= 0) throw new SyntaxFault({ path: [], offset: fence, message: FENCE });
  checkTokens(text);
  // The parser makes an Error of each mistake, and their stack traces would take most of its time on a garbled file.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  let document: Document;
  try {
    document = parseDocument(text, { uniqueKeys: false, prettyErrors: false, schema: 'core', logLevel: 'error' });
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
  if (document.errors.length > 0)
    throw new SyntaxFault(...document.errors.slice(0, MAX_SYNTAX_ERRORS).map(syntaxFault));
  return document;
}

/** Splitting into tokens is ten times quicker than parsing, and shows which bracket was left open. */
function checkTokens(text: string): void {
  const opened: number[] = [];
  let count = 0;
  let offset = 0;
  for (const token of new Lexer().lex(text)) {
    if (token === CST.FLOW_END) break;
    if (token === CST.SCALAR || token === CST.DOCUMENT) continue;
    // Blanks cost little, but a file may hold nothing else.
    count += token.trim() === '' ? 0.2 : 1;
    if (token === '[' || token === '{') opened.push(offset);
    else if (token === ']' || token === '}') {
      const opening = opened.pop();
      if (opening !== undefined && CLOSING[text[opening]] !== token) throw unclosedBracket(text, opening);
    }
    if (count > LIMITS.tokens) throw new SyntaxFault(overLimit(LIMITS.tokens, TOKENS, offset));
    if (opened.length > LIMITS.nesting) throw new SyntaxFault(overLimit(LIMITS.nesting, NESTING, offset));
    offset += token.length;
  }
  if (opened.length > 0) throw unclosedBracket(text, opened[opened.length - 1]);
}

const CLOSING: Readonly<Record<string, string>> = { '[': ']', '{': '}' };

function unclosedBracket(text: string, offset: number): SyntaxFault {
  const opening = text[offset];
  const closing = CLOSING[text[offset]];
  const message = {
    en: `this ${opening} is not closed; expected a ${closing}, with any further lines before it indented`,
    fr: `ce ${opening} n’est pas refermé ; attendu : un ${closing}, les éventuelles lignes qui le précèdent étant indentées`,
  };
  return new SyntaxFault({ path: [], offset, message });
}

const FENCE: Text = {
  en: 'this marks a block of code in a message; remove the lines of ```',
  fr: 'ceci délimite un bloc de code dans un message ; supprimez les lignes ```',
};

const HINTS: Partial<Record<YAMLError['code'], Text>> = {
  TAB_AS_INDENT: { en: 'indent with spaces, not tabs', fr: 'indentez avec des espaces, pas des tabulations' },
  BLOCK_AS_IMPLICIT_KEY: {
    en: 'put text that holds ": " between quotes, and line up the keys of one object',
    fr: 'mettez entre guillemets "…" un texte qui contient « : », et alignez les clés d’un même objet',
  },
  BAD_INDENT: {
    en: 'close every bracket, and line up the items of one list or object',
    fr: 'fermez chaque crochet ou accolade, et alignez les éléments d’une même liste ou d’un même objet',
  },
  MISSING_CHAR: {
    en: 'look for a missing comma, colon or quote',
    fr: 'cherchez une virgule, un deux-points ou un guillemet manquant',
  },
  MULTIPLE_DOCS: { en: 'a file holds one study', fr: 'un fichier contient une seule étude' },
};

function syntaxFault({ code, message, pos }: YAMLError): Fault {
  if (code === 'RESOURCE_EXHAUSTION') return overLimit(LIMITS.nesting, NESTING, pos[0]);
  const hint = HINTS[code];
  const detail = code === 'MULTIPLE_DOCS' ? '---' : message.slice(0, 200);
  return {
    path: [],
    offset: pos[0],
    message: {
      en: `not valid YAML or JSON (${detail})${hint ? `; ${hint.en}` : ''}`,
      fr: `YAML ou JSON mal formé${hint ? ` ; ${hint.fr}` : ''} (${detail})`,
    },
  };
}
