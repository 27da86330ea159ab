import { signal } from '@preact/signals';

/** A message for the user, shown until it is dismissed or replaced. */
export const notice = signal<{ readonly words: string; readonly isBad?: boolean } | undefined>(undefined);

export function showError(error: unknown): undefined {
  notice.value = { words: error instanceof Error ? error.message : String(error), isBad: true };
  return undefined;
}
