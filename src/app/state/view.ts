import { signal } from '@preact/signals';
import type { Path } from '../../core/problems.ts';

export type Tab = 'plan' | 'section' | 'space' | 'indoors' | 'variations' | 'text';

export const tab = signal<Tab>('plan');
/** What the form shows, by its path in the study. */
export const selection = signal<Path | undefined>(undefined);
/** The scenario that the user asked for, and another to set beside it. */
export const chosen = signal<string | undefined>(undefined);
export const compared = signal<string | undefined>(undefined);
/** The index of a warehouse's moment; undefined for the highest over time. */
export const moment = signal<number | undefined>(undefined);
export const isSolving = signal(false);
export const isExporting = signal(false);
/** A dropped file that needs an answer before it is used. */
export const arrival = signal<{ readonly name: string; readonly kind: 'layers' | 'picture' } | undefined>(undefined);
/** Rises when the plan should show the whole study. */
export const fits = signal(0);

export const isWithin = (path: Path | undefined, part: Path): boolean =>
  part.every((step, depth) => path?.[depth] === step);
