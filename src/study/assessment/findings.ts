import { greatestBy } from '../../math/lists.ts';
import type { Text } from '../../text/language.ts';
import type { ResolvedScenario, ResolvedStudy } from '../resolve.ts';
import type { Study } from '../schema/study.ts';
import type { Measure, Verdict } from './result.ts';
import type { Subject, Subjects } from './subjects.ts';
import type { HotSpot } from '../../effects/hot-spot.ts';

/** What a requirement is judged among. `hotSpotOf` is also told the limit that the flux is held against. */
export interface Court {
  readonly study: Study;
  readonly site: ResolvedStudy;
  readonly subjects: Subjects;
  readonly scenarios: readonly ResolvedScenario[];
  /** Those whose distances count: all, even one that never burns, unless the requirement lists scenarios. */
  readonly fires: ResolvedStudy['fires'];
  readonly hotSpotOf: (scenario: ResolvedScenario, subject: Subject, limit: number) => HotSpot;
}

export interface Finding {
  readonly status: Verdict['status'];
  readonly measure: Measure | null;
  readonly remark?: Text;
}

export function notAssessed(en: string, fr: string, measure: Measure | null = null): Finding {
  return { status: 'not-assessed', measure, remark: { en, fr } };
}

/** By the case with the least to spare. A flux that equals its limit is in the zone; a distance that does is enough. */
export function findingOn(measures: readonly Measure[]): Finding | undefined {
  const measure = greatestBy(measures, ({ margin, limit }) => -margin / limit);
  if (!measure) return undefined;
  return { status: (measure.unit === 'm' ? measure.margin >= -1e-6 : measure.margin > 0) ? 'met' : 'not-met', measure };
}

/** In each scenario, on each subject that it has. */
export function fluxesOn(
  { scenarios, hotSpotOf }: Court,
  subjectsIn: (scenario: ResolvedScenario) => readonly Subject[],
  limitOf: number | ((subject: Subject) => number),
): Measure[] {
  return scenarios.flatMap((scenario) =>
    subjectsIn(scenario).map((subject) => {
      const limit = typeof limitOf === 'number' ? limitOf : limitOf(subject);
      const { flux, position } = hotSpotOf(scenario, subject, limit);
      return {
        value: flux,
        limit,
        unit: 'kW/m²',
        margin: limit - flux,
        subject: subject.id,
        scenario: scenario.id,
        position,
      };
    }),
  );
}
