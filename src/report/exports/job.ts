import type { Text } from '../../core/text/language.ts';
import type { FileWarningCode } from '../../study/file-warnings.ts';
import type { Context } from '../context.ts';
import type { Paper } from '../plan-sheet.ts';

export type Files = Record<string, Uint8Array | string>;

/** What every writer is given. */
export interface Job {
  readonly context: Context;
  readonly paper: Paper;
  readonly scale: number | undefined;
  readonly warn: (code: FileWarningCode, path: string, message: Text) => void;
  /** Tells that it is advancing. */
  readonly beat: () => void;
}
