import type { Context } from '../../site/report/context.ts';
import type { Paper } from '../plan-sheet.ts';
import type { Text } from '../../core/text/language.ts';

export type Files = Record<string, Uint8Array | string>;

/** What every writer is given. */
export interface Job {
  readonly context: Context;
  readonly paper: Paper;
  readonly scale: number | undefined;
  readonly warn: (code: string, path: string, message: Text) => void;
  /** Tells that it is advancing. */
  readonly beat: () => void;
}
