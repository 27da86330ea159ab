import { highestOnBoundary } from '../../effects/boundary.ts';
import { axisOf } from '../../effects/distances.ts';
import type { Point } from '../../geometry/point.ts';
import { distanceTest, sidesOf } from '../../geometry/shape.ts';
import { dominoOf } from '../../study/assessment/domino.ts';
import { Survey } from '../../study/assessment/survey.ts';
import { rulingsOf } from '../../study/assessment/verdicts.ts';
import type { MemberResult } from '../../study/compartments/result.ts';
import { runCompartment } from '../../study/compartments/run.ts';
import { unreadable } from '../../study/reading/unreadable.ts';
import { resolveStudy, type ResolvedScenario, type ResolvedStudy } from '../../study/resolve.ts';
import type { Warning } from '../../study/result.ts';
import { ScenarioRun } from '../../study/run-scenario.ts';
import type { Study } from '../../study/schema/study.ts';
import type { Measure } from '../../study/schema/variations.ts';
import { heatAtTarget } from '../../study/target-member.ts';
import type { Output } from '../../study/variations/result.ts';
import { warningsFrom, type Caution } from '../../study/warnings/caution.ts';
import { inputCautions } from '../../study/warnings/inputs.ts';
import type { Language, Text } from '../../text/language.ts';

/** One figure of one case. `key` finds the same figure in another. */
export interface Reading extends Partial<Omit<Output, 'name' | 'subject'>> {
  readonly key: string;
  readonly kind: Output['kind'];
  readonly unit: string;
  readonly subject?: string | Text;
  readonly value: number | null;
}

/** The same for a warning whatever its figures. */
export function kindOfWarning({ code, path, message }: Warning): string {
  return `${code} ${path} ${message.replace(/[−\d][\d\s.,]*/g, '')}`;
}

/** What a case is measured for: the figures of a run, without its zones, sections and curves. */
export class Gauge {
  private readonly site: ResolvedStudy;
  private readonly indoors: Caution[] = [];
  private readonly surveys = new Map<ResolvedScenario, Survey>();

  constructor(private readonly study: Study) {
    this.site = resolveStudy(study);
  }

  readings(wanted: readonly Measure[]): Reading[] {
    const asked = (measure: Measure, read: () => Reading[]): Reading[] => (wanted.includes(measure) ? read() : []);
    return [
      ...this.site.scenarios.flatMap((scenario) => [
        ...asked('distances', () => this.distances(scenario)),
        ...asked('targets', () => this.targets(scenario)),
        ...asked('boundary', () => this.boundary(scenario)),
      ]),
      ...asked('requirements', () => this.requirements()),
      ...asked('compartments', () => this.compartments()),
    ];
  }

  /** On the inputs, and on the compartments that have been read. */
  warnings(language: Language): Warning[] {
    return warningsFrom([...inputCautions(this.study, this.site), ...this.indoors], this.site.scenarios, language);
  }

  /** For each scenario and point, how many thresholds are reached. */
  levelsAt(points: readonly Point[][]): number[][] {
    const { scenarios, thresholds } = this.site;
    return points.map((own, rank) => {
      const { map } = this.surveyOf(scenarios[rank]);
      return own.map((point) => {
        const flux = map.at(...point);
        return thresholds.reduce((count, threshold) => count + Number(flux >= threshold), 0);
      });
    });
  }

  private surveyOf(scenario: ResolvedScenario): Survey {
    const survey = this.surveys.get(scenario) ?? new Survey(scenario, this.site.ground);
    this.surveys.set(scenario, survey);
    return survey;
  }

  private distances(scenario: ResolvedScenario): Reading[] {
    const [{ id: owner, fires }, { thresholds }, { map }] = [scenario, this.site, this.surveyOf(scenario)];
    const toFootprints = fires.map(({ shape }) => distanceTest(shape));
    const reaches = thresholds.map(() => 0);
    const sides = fires.flatMap(({ id: subject, shape }) =>
      sidesOf(shape).flatMap((side) => {
        const axis = axisOf(map, side, Math.min(...thresholds), Math.max(...thresholds));
        return thresholds.map((threshold, rank): Reading => {
          const value = axis.farthestAt(threshold) ?? 0;
          reaches[rank] = Math.max(
            reaches[rank],
            Math.min(value, ...toFootprints.map((from) => from(axis.pointAt(value)))),
          );
          return {
            key: `distance ${rank} ${side.number} ${owner}\n${subject}`,
            kind: 'distance',
            owner,
            subject,
            side: side.number,
            threshold,
            unit: 'm',
            value,
          };
        });
      }),
    );
    return [
      ...thresholds.map((threshold, rank): Reading => ({
        key: `reach ${rank} ${owner}`,
        kind: 'reach',
        owner,
        threshold,
        unit: 'm',
        value: reaches[rank],
      })),
      ...sides,
    ];
  }

  private targets(scenario: ResolvedScenario): Reading[] {
    const { targets = [], actions = {} } = this.study;
    const run = targets.length > 0 ? new ScenarioRun(this.study, this.site, scenario, () => undefined) : undefined;
    return targets.flatMap(({ id, position, model, member }): Reading[] => {
      const target = (run as ScenarioRun).target(id, position, model);
      const flux: Reading = {
        key: `flux ${scenario.id}\n${id}`,
        kind: 'flux',
        owner: scenario.id,
        subject: id,
        unit: 'kW/m²',
        value: target.flux,
      };
      return [
        flux,
        ...(member
          ? memberReadings(scenario.id, heatAtTarget(member, target, scenario, actions).member, member.protection)
          : []),
      ];
    });
  }

  private boundary(scenario: ResolvedScenario): Reading[] {
    const { boundary } = this.site;
    return boundary
      ? [
          {
            key: `boundary ${scenario.id}`,
            kind: 'boundary',
            owner: scenario.id,
            unit: 'kW/m²',
            value: highestOnBoundary(this.surveyOf(scenario).map, boundary).flux,
          },
        ]
      : [];
  }

  private requirements(): Reading[] {
    const { study, site } = this;
    if (!study.requirements?.length) return [];
    const { chains, added } = dominoOf(study, site);
    const whole = { ...site, scenarios: [...site.scenarios, ...added.map(site.scenarioOf)] };
    return rulingsOf(study, whole, chains, (scenario, subject) => this.surveyOf(scenario).hotSpot(subject)).flatMap(
      ({ statement: subject, status, measure, rule }, rank): Reading[] => [
        {
          key: `fails ${rank}`,
          kind: 'requirement-fails',
          subject,
          unit: '',
          value: status === 'not-assessed' ? null : Number(status === 'not-met'),
        },
        // A rule's margin is a distance in one case and a flux in the next.
        ...(rule
          ? []
          : [
              {
                key: `margin ${rank}`,
                kind: 'margin',
                subject,
                unit: 'kW/m²',
                value: measure?.margin ?? null,
              } as const,
            ]),
      ],
    );
  }

  private compartments(): Reading[] {
    return (this.study.compartments ?? []).flatMap((stated, rank): Reading[] => {
      const { result, cautions } = runCompartment(stated, rank, this.study.actions ?? {}, true);
      const { id: owner, isComplete, peakGasTemperature, members, rooms, zones } = result;
      this.indoors.push(...cautions);
      if (!isComplete)
        unreadable(`the zone model of "${owner}" did not finish`, `le modèle de zones de « ${owner} » n’a pas abouti`);
      const times = rooms.flatMap(({ untenableTime }) => untenableTime ?? []);
      return [
        { key: `gas ${owner}`, kind: 'gas', owner, unit: '°C', value: peakGasTemperature },
        ...(zones
          ? [
              {
                key: `untenable ${owner}`,
                kind: 'untenable',
                owner,
                unit: 's',
                value: times.length > 0 ? Math.min(...times) : null,
              } as const,
            ]
          : []),
        ...members.flatMap((member, order) => memberReadings(owner, member, stated.members?.[order].protection)),
      ];
    });
  }
}

function memberReadings(
  owner: string,
  { id: subject, peakTemperature, holds, leastProtection }: MemberResult,
  protection: { thickness?: number } | undefined,
): Reading[] {
  const reading = (kind: Output['kind'], unit: string, value: number | null): Reading => ({
    key: `${kind} ${owner}\n${subject}`,
    kind,
    owner,
    subject,
    unit,
    value,
  });
  return [
    reading('steel', '°C', peakTemperature),
    ...(holds === null ? [] : [reading('member-fails', '', Number(!holds))]),
    ...(protection && protection.thickness === undefined
      ? [reading('protection', 'mm', leastProtection && 1000 * leastProtection)]
      : []),
  ];
}
