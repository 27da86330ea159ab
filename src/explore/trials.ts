import type { HotSpot } from '../effects/hot-spot.ts';
import type { Vector } from '../geometry/point.ts';
import type { Field } from '../radiation/field.ts';
import { dominoOf } from '../study/assessment/domino.ts';
import type { Subject } from '../study/assessment/subjects.ts';
import { receiverOn, Survey } from '../study/assessment/survey.ts';
import { rulingsOf, type Ruling } from '../study/assessment/verdicts.ts';
import { placed } from '../study/placed.ts';
import { resolveStudy, UnresolvedFires, type ResolvedScenario, type ResolvedStudy } from '../study/resolve.ts';
import { fieldOf } from '../study/scenes.ts';
import { shapeOf } from '../study/schema/geometry.ts';
import type { Study } from '../study/schema/study.ts';
import type { Design, Steps } from './design.ts';
import { Sparks } from './sparks.ts';

export interface Glance {
  readonly isMet: boolean;
  /** Rises smoothly as the fluxes near their limits. */
  readonly strain: number;
}

/** A check that fails keeps so many of the places where it does, this far apart in m. */
const [MOST_WITNESSES, APART] = [6, 0.8];
const MOST_SITES = 40;
const IMPOSSIBLE: Glance = { isMet: false, strain: Infinity };

export const fails = ({ status }: Pick<Ruling, 'status'>): boolean => status === 'not-met';

/**
 * Tries designs in two ways. A check searches every subject in full, as a run does. A glance is a hundred times
 * quicker: it only looks at the witnesses, the places at which earlier checks failed. What it refuses does fail.
 */
export class Trials {
  count = 0;
  /** Fluxes count for this many times what they are. */
  private caution = 1;
  private readonly witnesses = new Map<string, Vector[]>();
  private readonly sparks = new Sparks();
  private readonly sites = new Map<string, { study: Study; site: ResolvedStudy } | undefined>();
  private glances = new Map<string, Glance>();

  constructor(
    private readonly design: Design,
    private readonly onTrial: (count: number) => void,
  ) {}

  /** Undefined if the design makes no valid study. */
  check(steps: Steps): Ruling[] | undefined {
    this.onTrial(++this.count);
    const changes = this.design.changesOf(steps);
    const study = changes && this.design.studyWith(changes);
    const listed = study && resolved(study);
    if (!study || !listed) return undefined;
    const { chains, added } = dominoOf(study, listed);
    this.sparks.learn(chains);
    if (chains.length > 0) this.glances = new Map();
    const surveys = new Map<ResolvedScenario, Survey>();
    const site = { ...listed, scenarios: [...listed.scenarios, ...added.map(listed.scenarioOf)] };
    const seen = new Map<string, HotSpot[]>();
    return rulingsOf(study, site, chains, (scenario, subject, limit) => {
      const survey = surveys.get(scenario) ?? new Survey(scenario, site.ground);
      surveys.set(scenario, survey);
      const key = keyOf(scenario, subject);
      const samples = seen.get(key) ?? [];
      seen.set(key, samples);
      const spot = survey.hotSpot(subject, (position, flux) => samples.push({ position, flux }));
      if (this.caution * spot.flux >= limit)
        this.remember(
          key,
          samples.filter(({ flux }) => this.caution * flux >= limit),
        );
      return { ...spot, flux: this.caution * spot.flux };
    });
  }

  /** From now on, a design must stay this share under the limits of flux. */
  keepInReserve(share: number): void {
    this.caution = 1 / (1 - share);
    this.glances = new Map();
  }

  holds(steps: Steps): boolean {
    return this.check(steps)?.some(fails) === false;
  }

  glance(steps: Steps): Glance {
    const key = steps.join();
    const glance = this.glances.get(key) ?? this.lookAt(steps);
    this.glances.set(key, glance);
    return glance;
  }

  private lookAt(steps: Steps): Glance {
    this.onTrial(++this.count);
    const changes = this.design.changesOf(steps);
    if (!changes) return IMPOSSIBLE;
    const key = this.design.firesKey(steps);
    if (!this.sites.has(key)) {
      if (this.sites.size >= MOST_SITES) this.sites.clear();
      const study = this.design.studyWith(changes.filter(({ kind }) => kind !== 'wall'));
      const site = resolved(study);
      this.sites.set(key, site && { study, site });
    }
    const { study, site } = this.sites.get(key) ?? {};
    if (!study || !site) return IMPOSSIBLE;
    const walls = this.design
      .screensOf(changes)
      .map((wall) => placed(wall, shapeOf(wall.footprint), wall.height, '', site.ground));
    const fields = new Map<ResolvedScenario, Field>();
    const fluxAt = (scenario: ResolvedScenario, subject: Subject, position: Vector): number => {
      const field =
        fields.get(scenario) ?? fieldOf({ ...scenario, screens: [...scenario.screens, ...walls] }, site.ground);
      fields.set(scenario, field);
      return field.flux(...position, receiverOn(subject, scenario));
    };
    const { chains, added, strain: heat } = this.sparks.follow(study, site, fluxAt);
    let strain = heat;
    const rulings = rulingsOf(
      study,
      { ...site, scenarios: [...site.scenarios, ...added] },
      chains,
      (scenario, subject, limit) => {
        let spot: HotSpot = { flux: 0, position: [0, 0, 0] };
        for (const position of this.witnesses.get(keyOf(scenario, subject)) ?? []) {
          const flux = this.caution * fluxAt(scenario, subject, position);
          strain += (flux / limit) ** 6;
          if (flux > spot.flux) spot = { flux, position };
        }
        return spot;
      },
    );
    return { isMet: !rulings.some(fails), strain };
  }

  private remember(key: string, failing: readonly HotSpot[]): void {
    const picked: Vector[] = [];
    for (const { position } of failing.toSorted((a, b) => b.flux - a.flux))
      if (
        picked.length < MOST_WITNESSES &&
        picked.every((other) => Math.hypot(...other.map((value, i) => value - position[i])) > APART)
      )
        picked.push(position);
    const known = this.witnesses.get(key) ?? [];
    this.witnesses.set(key, [
      ...known,
      ...picked.filter((position) => !known.some((other) => other.join() === position.join())),
    ]);
    this.glances = new Map();
  }
}

function keyOf({ id }: ResolvedScenario, { key }: Subject): string {
  return `${id}\n${key}`;
}

function resolved(study: Study): ResolvedStudy | undefined {
  try {
    return resolveStudy(study);
  } catch (error) {
    if (error instanceof UnresolvedFires) return undefined;
    throw error;
  }
}
