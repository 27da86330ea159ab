import { greatestBy, sumOf } from '../../core/math/lists.ts';
import type { IndoorRecorder } from '../indoors/recorder.ts';
import { difisek, EUROCODES } from '../sources.ts';

/** The combination factors ψ0, ψ1 and ψ2: DIFISEK, table 7.1, whose ψ1 of E and F are swapped by a misprint. */
export const CATEGORIES = {
  A: [0.7, 0.5, 0.3],
  B: [0.7, 0.5, 0.3],
  C: [0.7, 0.7, 0.6],
  D: [0.7, 0.7, 0.6],
  E: [1, 0.9, 0.8],
  F: [0.7, 0.7, 0.6],
  G: [0.7, 0.5, 0.3],
  H: [0, 0, 0],
  'snow-nordic': [0.7, 0.5, 0.2],
  'snow-above-1000': [0.7, 0.5, 0.2],
  snow: [0.5, 0.2, 0],
  wind: [0.6, 0.2, 0],
  temperature: [0.6, 0.5, 0],
} as const;
export type Category = keyof typeof CATEGORIES;
/** The categories whose misprint is corrected here, and which are therefore shown as assumptions. */
const CORRECTED_CATEGORIES: readonly Category[] = ['E', 'F'];
const PSIS = ['psi0', 'psi1', 'psi2'] as const;

/** γG and γQ, on the permanent and the variable actions at normal temperature: DIFISEK, 5.4.1. */
export const PARTIAL_FACTORS = { gammaG: 1.35, gammaQ: 1.5 } as const;

/** What a national annex chooses. */
export interface NationalChoices {
  readonly leading?: 'psi1' | 'psi2';
  readonly gammaG?: number;
  readonly gammaQ?: number;
  readonly psi?: readonly ({ readonly category: Category } & Partial<Record<(typeof PSIS)[number], number>>)[];
}

/** Characteristic effects, all in one unit. */
export interface Loads {
  readonly permanent: number;
  readonly variable?: readonly { readonly category: Category; readonly value: number }[];
  readonly resistance?: number;
  readonly designRatio?: number;
}

export interface VariableAction extends Readonly<Record<(typeof PSIS)[number], number>> {
  readonly category: string;
  readonly value: number;
  /** In the fire situation. */
  readonly isLeading: boolean;
  readonly origin: 'stated' | 'catalogue' | 'assumption';
}

/**
 * The degree of utilisation μ0 (EN 1993-1-2), from the accidental combination of actions (DIFISEK, 7):
 * Efi,d = Gk + ψ1 Qk,1 + Σ ψ2 Qk,i, where each variable action is tried as the leading one, and ψ2 may replace ψ1.
 * μ0 = Efi,d / Rfi,d,0 if the resistance is stated, and else ηfi Ed / Rd. The loads are in any one unit.
 */
export function utilisationOf(
  loads: Loads,
  national: NationalChoices,
  recorder: IndoorRecorder,
): { utilisation: number; actions: VariableAction[] } {
  const source = difisek('7');
  const actions = (loads.variable ?? []).map(({ category, value }): VariableAction => {
    const override = national.psi?.find((row) => row.category === category);
    const [psi0, psi1, psi2] = PSIS.map((name, index) => override?.[name] ?? CATEGORIES[category][index]);
    const origin = override ? 'stated' : CORRECTED_CATEGORIES.includes(category) ? 'assumption' : 'catalogue';
    return { category, value, psi0, psi1, psi2, isLeading: false, origin };
  });
  const permanent = recorder.stated('permanentLoad', '', loads.permanent);
  const { leading = 'psi1' } = national;
  const inFire = (first?: VariableAction): number =>
    permanent + sumOf(actions, (action) => action.value * action[action === first ? leading : 'psi2']);
  const first = greatestBy(actions, inFire);
  const fire = recorder.derived('fireEffect', '', {
    value: inFire(first),
    formula: `Gk + ψ${leading.at(-1)} Qk,1 + Σ ψ2 Qk,i`,
    source,
  });
  const figure =
    loads.resistance === undefined
      ? {
          value:
            loadLevelOf(fire, permanent, actions, national, recorder) *
            recorder.statedOr('designRatio', '', loads.designRatio, { value: 1 }),
          formula: 'ηfi Ed / Rd',
        }
      : { value: fire / recorder.stated('resistance', '', loads.resistance), formula: 'Efi,d / Rfi,d,0' };
  return {
    utilisation: recorder.derived('utilisation', '', { ...figure, ...EUROCODES.steel }),
    actions: actions.map((action) => ({ ...action, isLeading: action === first })),
  };
}

/**
 * The load level, or reduction factor, ηfi = Efi,d / Ed (DIFISEK, 7), where Ed = γG Gk + γQ (Qk,1 + Σ ψ0 Qk,i) is the
 * design effect at normal temperature.
 */
function loadLevelOf(
  inFire: number,
  permanent: number,
  actions: readonly VariableAction[],
  national: NationalChoices,
  recorder: IndoorRecorder,
): number {
  const source = difisek('7');
  const factor = (name: keyof typeof PARTIAL_FACTORS): number =>
    recorder.statedOr(name, '', national[name], { value: PARTIAL_FACTORS[name], source: difisek('5.4.1') });
  const gammaG = factor('gammaG');
  const gammaQ = actions.length > 0 ? factor('gammaQ') : 0;
  const whenCold = (main?: VariableAction): number =>
    gammaG * permanent + gammaQ * sumOf(actions, (action) => action.value * (action === main ? 1 : action.psi0));
  const cold = recorder.derived('coldEffect', '', {
    value: whenCold(greatestBy(actions, whenCold)),
    formula: 'γG Gk + γQ (Qk,1 + Σ ψ0 Qk,i)',
    ...(actions.length > 1 ? EUROCODES.basis : { source }),
  });
  return recorder.derived('loadLevel', '', { value: inFire / cold, formula: 'Efi,d / Ed', source });
}
