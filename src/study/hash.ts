import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { isRecord } from '../core/schema/navigation.ts';
import type { Study } from './schema/study.ts';

/** SHA-256 of the study as JSON with sorted keys. */
export function hashOf(study: Study): string {
  const sorted = (_: string, value: unknown): unknown =>
    isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify({ ...study, $schema: undefined }, sorted))));
}
