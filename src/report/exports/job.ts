import type { Text } from '../../core/text/language.ts';
import type { FileWarningCode } from '../../study/file-warnings.ts';
import type { ReportContext } from '../context.ts';
import type { Paper } from '../plan-sheet.ts';

export type ExportedFileMap = Record<string, Uint8Array | string>;

/** What every writer is given. */
export interface ExportJob {
  readonly context: ReportContext;
  readonly paper: Paper;
  readonly scale: number | undefined;
  readonly warn: (code: FileWarningCode, path: string, message: Text) => void;
  /** A writer calls this during a long export. */
  readonly reportProgress: () => void;
}
