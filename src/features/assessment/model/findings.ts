import type { Gap, Place } from '../../../core/geometry/gap.ts';
import type { Vector } from '../../../core/geometry/point.ts';
import { greatestBy } from '../../../core/math/lists.ts';
import { inEachLanguage, quoted, type Text } from '../../../core/text/language.ts';
import { measure } from '../../../core/text/numbers.ts';
import type { ResolvedScenario } from '../../../site/model/resolved.ts';
import type { CaveatCode, SubjectStatus, VerdictMeasure } from '../result.ts';
import type { Receptor } from './receptors.ts';

export interface Caveat {
  readonly code: CaveatCode;
  readonly message: Text;
}

/** A flux that a finding needs to stay under its limit. */
export interface FluxPass {
  readonly scenario: ResolvedScenario;
  readonly receptor: Receptor;
  readonly limit: number;
  readonly position: Vector;
}

/** How one thing stands against one rule. */
export interface RuleFinding {
  readonly status: SubjectStatus;
  readonly reason: Text;
  readonly measure?: VerdictMeasure;
  /** The measure in words, if the reason starts as no more than that. */
  readonly figures?: Text;
  /** Whether it is not applicable by its author's declaration. */
  readonly isDeclared?: boolean;
  /** What weakens it if it is a pass. */
  readonly caveats?: readonly Caveat[];
  readonly passes?: readonly FluxPass[];
}

export interface SubjectFinding extends RuleFinding {
  readonly id: string;
}

const WORST_FIRST: readonly SubjectStatus[] = ['not-met', 'not-assessed', 'met', 'not-applicable'];
/** In m: a distance that equals its limit is enough, whatever its last digit. */
export const LENGTH_ROUNDING = 1e-6;
/** In m: how far from its position the edge of a tank or a building may be. Past it, the footprint is not asked for. */
const POSITION_ALLOWANCE = 15;

export function met(en: string, fr: string): RuleFinding {
  return { status: 'met', reason: { en, fr } };
}

export function notAssessed(en: string, fr: string): RuleFinding {
  return { status: 'not-assessed', reason: { en, fr } };
}

export function notApplicable(en: string, fr: string): RuleFinding {
  return { status: 'not-applicable', reason: { en, fr } };
}

export function sentences(...parts: readonly Text[]): Text {
  return inEachLanguage((language) => parts.map((part) => part[language]).join(' '));
}

/** The same figures, with another status and a further reason. */
export function amended(finding: RuleFinding, status: SubjectStatus, why: Text): RuleFinding {
  return { ...finding, status, reason: sentences(finding.reason, why) };
}

export function withCaveat(finding: RuleFinding, code: CaveatCode, message: Text): RuleFinding {
  return { ...finding, caveats: [...(finding.caveats ?? []), { code, message }] };
}

/** A message that names the item which it is about. */
export function about(id: string, { en, fr }: Text): Text {
  const name = quoted(id);
  return { en: `${name.en}: ${en}`, fr: `${name.fr}\u00a0: ${fr}` };
}

/** For a finding that an exemption decides. Beside the verdict, it shows whose word that is. */
export function onAuthorsWord(id: string, finding: RuleFinding, statement: Text = finding.reason): RuleFinding {
  return withCaveat(finding, 'author-statement', about(id, statement));
}

/** The gravest, and of those the one with the least to spare. It rests on all that the others rest on. */
export function worstOf<Each extends RuleFinding>(findings: readonly Each[]): Each {
  const status = WORST_FIRST.find((each) => findings.some((finding) => finding.status === each));
  const gravest = findings.filter((finding) => finding.status === status);
  const worst = greatestBy(gravest, ({ measure: own }) => (own ? -own.margin / own.limit : -Infinity)) as Each;
  return {
    ...worst,
    caveats: findings.flatMap(({ caveats = [] }) => caveats),
    passes: findings.flatMap(({ passes = [] }) => passes),
  };
}

/** With as many decimals as tell it from its limit. */
export function beside(value: number, limit: number, unit: string): Text {
  let decimals = unit === 'm' ? 1 : 2;
  while (decimals < 5 && value !== limit && Number(value.toFixed(decimals)) === limit) decimals++;
  return measure(value, unit, decimals);
}

/** A distance that must reach a limit. `places` are its two ends, either of which may be known by a position alone. */
export function distanceFinding(
  subject: string,
  { from, distance }: Gap,
  limit: number,
  to: Text,
  places: readonly Place[],
): RuleFinding {
  const margin = distance - limit;
  const own: VerdictMeasure = { value: distance, limit, unit: 'm', margin, subject, scenario: null, position: from };
  const value = beside(distance, limit, 'm');
  const least = measure(limit, 'm', 2);
  if (margin < -LENGTH_ROUNDING) {
    const missing = beside(-margin, 0, 'm');
    const reason = {
      en: `It is ${value.en} from ${to.en}: ${missing.en} short of ${least.en}.`,
      fr: `Distance de ${value.fr} à ${to.fr} : il manque ${missing.fr} pour atteindre ${least.fr}.`,
    };
    return { status: 'not-met', reason, measure: own };
  }
  const reason = {
    en: `It is ${value.en} from ${to.en}, for at least ${least.en}.`,
    fr: `Distance de ${value.fr} à ${to.fr}, pour ${least.fr} au moins.`,
  };
  const finding: RuleFinding = { status: 'met', reason, figures: reason, measure: own };
  if (places.every((place) => 'kind' in place)) return finding;
  if (margin < POSITION_ALLOWANCE)
    return amended(finding, 'not-assessed', {
      en: 'That is measured to a position, and its edge is nearer: state "footprint".',
      fr: 'Elle est mesurée à une position, et le bord est plus proche : indiquez « footprint ».',
    });
  const spare = measure(margin, 'm', 1);
  return withCaveat(finding, 'no-footprint', {
    en: `The distance of "${subject}" is measured to a position: it holds if the edge is within ${spare.en} of that.`,
    fr: `La distance de « ${subject} » est mesurée à une position : elle tient si le bord en est à moins de ${spare.fr}.`,
  });
}
