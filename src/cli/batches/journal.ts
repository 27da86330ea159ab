import {
  appendFileSync,
  closeSync,
  createReadStream,
  existsSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Batch } from '../../analysis/batch/batch.ts';
import type { CaseRow } from '../../analysis/batch/cases.ts';
import { caseLines, headingLine } from '../../analysis/batch/table.ts';
import { fileFailure } from '../failure.ts';

function rowIn(line: string): CaseRow | undefined {
  try {
    return JSON.parse(line) as CaseRow;
  } catch {
    return undefined;
  }
}

/** A journal's first characters, and whether there is more than that line. */
function headOf(path: string, length: number): [string, boolean] {
  const file = openSync(path, 'r');
  const bytes = Buffer.alloc(length + 2);
  try {
    const count = readSync(file, bytes);
    return [bytes.toString('latin1', 0, length), count === bytes.length];
  } finally {
    closeSync(file);
  }
}

/**
 * A batch on disk as it goes. NAME.journal has each case in full, one a line, under the batch's fingerprint;
 * NAME.partial.csv is the table so far. At the end there is only NAME.csv.
 */
export class Journal {
  readonly table: string;
  private readonly path: string;
  private readonly partial: string;

  constructor(
    private readonly folder: string,
    name: string,
    private readonly batch: Batch,
    private readonly fingerprint: string,
  ) {
    this.table = join(folder, `${name}.csv`);
    this.path = join(folder, `${name}.journal`);
    this.partial = join(folder, `${name}.partial.csv`);
  }

  /**
   * Moves the journal of another batch out of the way, and takes back this batch's if it was moved before.
   * Returns where the other one now is.
   */
  setAsideOther(): string | undefined {
    const asideFor = (fingerprint: string): string =>
      this.path.replace(/\.journal$/, () => `-${fingerprint.slice(0, 12)}.journal`);
    let moved: string | undefined;
    this.guarded(() => {
      const [other, hasCases] = existsSync(this.path) ? headOf(this.path, this.fingerprint.length) : [this.fingerprint];
      if (other !== this.fingerprint && hasCases && /^\w+$/.test(other)) {
        moved = asideFor(other);
        renameSync(this.path, moved);
      }
      const isOwnHere = existsSync(this.path) && other === this.fingerprint;
      if (!isOwnHere && existsSync(asideFor(this.fingerprint))) renameSync(asideFor(this.fingerprint), this.path);
    });
    return moved;
  }

  /** Replays what an earlier run of the same batch left, up to its last whole line. Returns how many cases that is. */
  async resume(onRow: (row: CaseRow) => void): Promise<number> {
    let count = 0;
    let bytes = 0;
    let pending: CaseRow[] = [];
    this.guarded(() => {
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(this.partial, headingLine(this.batch));
    });
    for await (const line of existsSync(this.path) ? createInterface({ input: createReadStream(this.path) }) : []) {
      const row = bytes > 0 ? rowIn(line) : undefined;
      if (bytes > 0 ? row?.rank !== count : line !== this.fingerprint) break;
      bytes += Buffer.byteLength(line) + 1;
      if (!row) continue;
      onRow(row);
      count++;
      pending.push(row);
      if (pending.length >= 1000) {
        this.appendToTable(pending);
        pending = [];
      }
    }
    this.appendToTable(pending);
    this.guarded(() => {
      if (count === 0) return writeFileSync(this.path, `${this.fingerprint}\n`);
      // The last line may lack its newline.
      truncateSync(this.path, bytes - 1);
      appendFileSync(this.path, '\n');
    });
    return count;
  }

  add(rows: readonly CaseRow[]): void {
    this.guarded(() => appendFileSync(this.path, rows.map((row) => `${JSON.stringify(row)}\n`).join('')));
    this.appendToTable(rows);
  }

  /** Call this after every other file is written, so that a failure to write one loses no case. */
  close(): void {
    this.guarded(() => {
      renameSync(this.partial, this.table);
      rmSync(this.path);
    });
  }

  private appendToTable(rows: readonly CaseRow[]): void {
    if (rows.length > 0) this.guarded(() => appendFileSync(this.partial, caseLines(this.batch, rows)));
  }

  private guarded(write: () => void): void {
    try {
      write();
    } catch (error) {
      throw fileFailure('write', this.folder, error);
    }
  }
}
