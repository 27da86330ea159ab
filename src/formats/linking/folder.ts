import { allowedName, readingFailure, type FileAccess } from '../../core/files/access.ts';
import { unreadable } from '../../core/files/unreadable.ts';
import { LIMITS } from '../../core/limits.ts';
import type { ParseOptions } from '../../study/parse.ts';

export type Access = FileAccess<string | Uint8Array | Promise<string | Uint8Array>>;

export interface OpenOptions extends Omit<ParseOptions, 'readFile'>, Access {}

/** The files beside a study, each read once. */
export class Folder {
  private readonly known = new Map<string, Promise<Uint8Array>>();

  constructor(private readonly access: Access) {}

  /** Rejects with an UnreadableFile. */
  async bytes(written: unknown): Promise<Uint8Array> {
    const name = allowedName(written, this.access);
    const bytes = this.known.get(name) ?? this.read(name);
    this.known.set(name, bytes);
    return bytes;
  }

  /** A file that may go with another, such as a .prj. */
  readonly sibling = (name: string): Promise<Uint8Array | undefined> => this.bytes(name).catch(() => undefined);

  private async read(name: string): Promise<Uint8Array> {
    let content;
    try {
      content = (await this.access.readFile?.(name)) ?? '';
    } catch (error) {
      throw readingFailure(error);
    }
    const maxMegabytes = LIMITS.importBytes / 1e6;
    if (content.length > LIMITS.importBytes)
      unreadable(`the file is over ${maxMegabytes} MB`, `le fichier dépasse ${maxMegabytes} Mo`);
    return typeof content === 'string' ? new TextEncoder().encode(content) : content;
  }
}
