import { StudyError } from '../core/problems.ts';
import { decodeText } from '../core/text/decode.ts';
import { filesNamedIn } from '../study/named-files.ts';
import { normalisedText, parseStudy, uncheckedStudyOf, validStudy, type ParseOptions } from '../study/parse.ts';
import { SyntaxFault } from '../study/reading/syntax.ts';
import type { Study } from '../study/schema/study.ts';
import { yamlText } from './study-text.ts';
import { applyEdit, commentsOf, differences, isJson } from './text-edits.ts';

/** Changing what an anchor holds changes its aliases too, which the next pass puts back. */
const MAX_PASSES = 6;
/** Each edit parses the whole text again. */
const MAX_EDITS = 60;

/**
 * The text of a study, changed as little as makes it read as another: comments, layout and units are kept.
 * A key at the top that goes is left as a comment. What cannot be edited in place is written anew, under its comments.
 */
export function rewriteStudy(input: string | Uint8Array, changed: Study, options: ParseOptions = {}): string {
  const original = typeof input === 'string' ? input : decodeText(input);
  const wanted = validStudy(changed, options.language);
  const text = normalisedText(original).replace(/\n*$/, '\n');
  const current = readable(text, wanted, options);
  const result = isJson(text)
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
  let source = text;
  let study = current;
  try {
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      const edits = differences(study, wanted, []);
      if (edits.length === 0) return commentsOf(text).every((comment) => source.includes(comment)) ? source : undefined;
      // All the edits are made before the study is read again, since it need not be valid between two of them.
      for (const edit of edits) source = applyEdit(source, edit, wanted, true);
      study = parseStudy(source, options);
    }
  } catch (error) {
    if (!(error instanceof StudyError || error instanceof SyntaxFault)) throw error;
  }
  return undefined;
}

/** Like `rewriteStudy`, for raw data, valid or not. A key that is removed takes its comments with it. */
export function editText(original: string, wanted: unknown): string {
  if (isJson(original)) return `${JSON.stringify(wanted, null, 2)}\n`;
  let text = normalisedText(original).replace(/\n*$/, '\n');
  try {
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      const edits = differences(uncheckedStudyOf(text).data, wanted, []);
      if (edits.length === 0) return text;
      if (edits.length > MAX_EDITS) break;
      for (const edit of edits) text = applyEdit(text, edit, wanted, false);
    }
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
  }
  return yamlText(wanted, commentsOf(original));
}
