import { unreadable } from '../../core/files/unreadable.ts';
import type { Point } from '../../core/geometry/point.ts';
import { distanceTest, sidesOf } from '../../core/geometry/shape.ts';
import type { Language, Text } from '../../core/text/language.ts';
import type { Caution, Warning } from '../../core/warnings.ts';
import type { Expansion } from '../../features/assessment/model/domino.ts';
import { Surveys } from '../../features/assessment/model/hot-spot-search.ts';
import { checkRequirements } from '../../features/assessment/model/verdicts.ts';
import { runCompartment } from '../../features/compartment/model/run.ts';
import { heatAtTarget } from '../../features/members/model/target-member.ts';
import type { MemberResult } from '../../features/members/result.ts';
import { highestOnBoundary } from '../../fields/boundary.ts';
import { axisOf } from '../../fields/distances.ts';
import type { ResolvedScenario, ResolvedStudy } from '../../site/model/resolved.ts';
import { ScenarioRun } from '../../site/model/run-scenario.ts';
import { expandStudy } from '../../study/expand.ts';
import type { Study } from '../../study/schema/study.ts';
import type { Output } from '../../study/variations/result.ts';
import type { Measure } from '../../study/variations/schema.ts';
import { inputCautions, warningsFrom } from '../../study/warnings.ts';
import { scenarioFor, type ScenarioRow } from './scenario-rows.ts';

/** One figure of one case. Its key and its owner find the same figure in another. */
export interface Reading extends Partial<Omit<Output, 'name' | 'subject'>> {
  readonly key: string;
  readonly kind: Output['kind'];
  readonly unit: string;
  readonly subject?: string | Text;
  readonly value: number | null;
  readonly isIndoors?: boolean;
}

/** What a scenario that only some cases have is measured for: the figures of another, but for those of its fires' sides. */
export function readingsLike(readings: readonly Reading[], model: string, owner: string): Reading[] {
  return readings
    .filter((each) => each.owner === model && each.kind !== 'distance' && !each.isIndoors)
    .map((each) => ({ ...each, owner, value: null }));
}

export function keyOf({ key, owner, isIndoors }: Reading): string {
  return `${key}\n${owner}\n${isIndoors}`;
}

/** The same for a warning whatever its figures. */
export function kindOfWarning({ code, path, message }: Warning): string {
  return `${code} ${path} ${message.replace(/[−\d][\d\s.,]*/g, '')}`;
}

/** What a case is measured for: the figures of a run, without its zones, sections and curves. */
export class Gauge {
  readonly expansion: Expansion;
  private readonly site: ResolvedStudy;
  private readonly indoors: Caution[] = [];
  private readonly surveys: Surveys;

  constructor(private readonly study: Study) {
    this.expansion = expandStudy(study);
    this.site = this.expansion.site;
    this.surveys = new Surveys(this.site.ground);
  }

  /** For the rows that this case has. */
  readings(wanted: readonly Measure[], rows: readonly ScenarioRow[]): Reading[] {
    const asked = (measure: Measure, read: () => Reading[]): Reading[] => (wanted.includes(measure) ? read() : []);
    return [
      ...rows.flatMap((row) => {
        const scenario = scenarioFor(this.expansion, row);
        if (!scenario) return [];
        return [
          ...asked('distances', () => this.distances(scenario, row.id)),
          ...asked('targets', () => this.targets(scenario, row.id)),
          ...asked('boundary', () => this.boundary(scenario, row.id)),
        ];
      }),
      ...asked('requirements', () => this.requirements()),
      ...asked('compartments', () => this.compartments()).map((each) => ({ ...each, isIndoors: true })),
    ];
  }

  /** On the inputs, and on the compartments that have been read. */
  warnings(language: Language): Warning[] {
    return warningsFrom([...inputCautions(this.study, this.site), ...this.indoors], this.site.scenarios, language);
  }

  /** For each row and point, how many thresholds are reached. */
  levelsAt(points: readonly Point[][], rows: readonly ScenarioRow[]): number[][] {
    const { thresholds } = this.site;
    return points.map((own, index) => {
      const { map } = this.surveys.of(scenarioFor(this.expansion, rows[index]) as ResolvedScenario);
      return own.map((point) => {
        const flux = map.at(...point);
        return thresholds.reduce((count, threshold) => count + Number(flux >= threshold), 0);
      });
    });
  }

  private distances(scenario: ResolvedScenario, owner: string): Reading[] {
    const { fires } = scenario;
    const { thresholds } = this.site;
    const { map } = this.surveys.of(scenario);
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
            key: `distance ${rank} ${side.number} ${subject}`,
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
        key: `reach ${rank}`,
        kind: 'reach',
        owner,
        threshold,
        unit: 'm',
        value: reaches[rank],
      })),
      ...sides,
    ];
  }

  private targets(scenario: ResolvedScenario, owner: string): Reading[] {
    const { targets = [], actions = {} } = this.study;
    const run = targets.length > 0 ? new ScenarioRun(this.study, this.site, scenario, () => undefined) : undefined;
    return targets.flatMap(({ id, position, model, member }): Reading[] => {
      const target = (run as ScenarioRun).target(id, position, model);
      const flux: Reading = {
        key: `flux ${id}`,
        kind: 'flux',
        owner,
        subject: id,
        unit: 'kW/m²',
        value: target.flux,
      };
      return [
        flux,
        ...(member
          ? memberReadings(owner, heatAtTarget(member, target, scenario, actions).member, member.protection)
          : []),
      ];
    });
  }

  private boundary(scenario: ResolvedScenario, owner: string): Reading[] {
    const { boundary } = this.site;
    return boundary
      ? [
          {
            key: 'boundary',
            kind: 'boundary',
            owner,
            unit: 'kW/m²',
            value: highestOnBoundary(this.surveys.of(scenario).map, boundary).value,
          },
        ]
      : [];
  }

  private requirements(): Reading[] {
    const results = checkRequirements(this.study, this.expansion, (scenario, receptor) =>
      this.surveys.of(scenario).hotSpot(receptor),
    );
    return results.flatMap(({ requirement, statement: subject, status, measure, rule }): Reading[] => [
      {
        key: `fails ${requirement} ${rule ? subject.en : ''}`,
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
              key: `margin ${requirement}`,
              kind: 'margin',
              subject,
              unit: 'kW/m²',
              value: measure?.margin ?? null,
            } as const,
          ]),
    ]);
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
        { key: 'gas', kind: 'gas', owner, unit: '°C', value: peakGasTemperature },
        ...(zones
          ? [
              {
                key: 'untenable',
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
    key: `${kind} ${subject}`,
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
