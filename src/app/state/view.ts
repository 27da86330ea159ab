import { signal } from '@preact/signals';
import type { Path } from '../../core/problems.ts';

export type Tab = 'plan' | 'section' | 'space' | 'indoors' | 'variations' | 'text';

export const tab = signal<Tab>('plan');
/** What the form shows, by its path in the study. */
export const selection = signal<Path | undefined>(undefined);
/** The scenario that the user asked to see. */
export const chosenScenario = signal<string | undefined>(undefined);
/** The scenario to compare it with. */
export const comparedScenario = signal<string | undefined>(undefined);
/** The index of the shown time step of a warehouse fire. Undefined shows the maximum over time. */
export const timeIndex = signal<number | undefined>(undefined);
export const isSolving = signal(false);
export const isExporting = signal(false);
/** A dropped file that needs an answer before it is used. */
export const pendingImport = signal<{ readonly name: string; readonly kind: 'layers' | 'picture' } | undefined>(
  undefined,
);
/** It is incremented to make the plan zoom to fit the study. */
export const fitRequests = signal(0);
