import { boxAround } from '../../../core/geometry/box.ts';
import { between, distanceBetween, type Segment, type Vector } from '../../../core/geometry/point.ts';
import { boxOf } from '../../../core/geometry/shape.ts';
import { greatestBy } from '../../../core/math/lists.ts';
import type { Ground } from '../../../fields/ground.ts';
import { hotSpotOn } from '../../../fields/hot-spot.ts';
import type { ScalarField } from '../../../fields/scalar-field.ts';
import type { Field } from '../../../physics/radiation/field.ts';
import { receiverFor, type Receiver } from '../../../physics/radiation/receivers.ts';
import { planField } from '../../../site/model/plan-field.ts';
import type { ResolvedScenario } from '../../../site/model/resolved.ts';
import { fieldOf } from '../../../site/model/scenes.ts';
import { prefetcherOf, receiverFromSpec, type ReceiverSpec } from '../../../site/model/sharing.ts';
import { bodiesOf, type Receptor } from './receptors.ts';

/** The highest flux on something, in kW/m², and where it is. */
export interface HotSpot {
  readonly flux: number;
  readonly position: Vector;
}

/** In m. */
const PIECE = 0.25;

function facingOn({ model, body }: Receptor, { receiver }: ResolvedScenario): ReceiverSpec {
  const isOrWorst = model === undefined && body.levels !== undefined;
  return { model: model ?? receiver.model, angle: receiver.angle, isOrWorst };
}

export function receiverOn(receptor: Receptor, scenario: ResolvedScenario): Receiver {
  return receiverFromSpec(facingOn(receptor, scenario));
}

/** Searches one scenario, once for each receptor. */
export class HotSpotSearch {
  readonly found = new Map<string, HotSpot>();
  readonly map: ScalarField;

  constructor(
    private readonly scenario: ResolvedScenario,
    private readonly ground: Ground,
    readonly field: Field = fieldOf(scenario, ground),
  ) {
    const { fires, receiver } = scenario;
    const shapes = fires.map(({ shape }) => shape);
    this.map = planField(field, shapes, receiverFor(receiver.model, receiver.angle), ground, receiver.height);
  }

  /** Its hot spot, if that reaches a threshold. What is plainly too far is not searched. */
  reaching(receptor: Receptor, threshold: number): HotSpot | undefined {
    const { body } = receptor;
    const box = body.kind === 'within' && ('kind' in body.place ? boxOf(body.place) : boxAround([body.place]));
    if (box && this.map.ceiling(box) < threshold) return undefined;
    const spot = this.hotSpot(receptor);
    return spot.flux >= threshold ? spot : undefined;
  }

  /** How much of a segment takes a flux at some level of a receptor, to within a piece at each end. */
  lengthReaching(receptor: Receptor, [from, to]: Segment, threshold: number): number {
    const { body } = receptor;
    if (body.kind !== 'within' || !body.levels || this.map.ceiling(boxAround([from, to])) < threshold) return 0;
    const length = distanceBetween(from, to);
    const middle = between(from, to, 0.5);
    const [foot, top] = body.levels;
    if (length > PIECE)
      return (
        this.lengthReaching(receptor, [from, middle], threshold) +
        this.lengthReaching(receptor, [middle, to], threshold)
      );
    const receiver = receiverOn(receptor, this.scenario);
    const levels = new Set([0, 0.25, 0.5, 0.75, 1].map((share) => foot + share * (top - foot)));
    return [...levels].some((z) => this.field.flux(...middle, z, receiver) >= threshold) ? length : 0;
  }

  /** `see` is told of every point that is tried. */
  hotSpot(receptor: Receptor, see?: (position: Vector, flux: number) => void): HotSpot {
    const { scenario, ground, field, map } = this;
    const known = this.found.get(receptor.key);
    if (known) return known;
    const sight = prefetcherOf(scenario, field, facingOn(receptor, scenario));
    const prefetch = (positions: () => readonly Vector[]): boolean =>
      sight.prefetch(() => positions().map((position) => [...position, NaN]));
    const fluxAt = (x: number, y: number, z: number): number => {
      const flux = sight.flux(x, y, z);
      see?.([x, y, z], flux);
      return flux;
    };
    const spots = bodiesOf(receptor, scenario, (point) => ground.levelAt(point)).map((body) =>
      hotSpotOn(body, { map, ground, receiverHeight: scenario.receiver.height, valueAt: fluxAt, prefetch }),
    );
    const peak = greatestBy(spots, ({ value }) => value) ?? spots[0];
    const spot = { flux: peak.value, position: peak.position };
    this.found.set(receptor.key, spot);
    return spot;
  }
}

/** One survey for each scenario, made when it is first asked for. */
export class HotSpotSearches {
  private readonly known = new Map<ResolvedScenario, HotSpotSearch>();

  constructor(private readonly ground: Ground) {}

  of(scenario: ResolvedScenario): HotSpotSearch {
    const search = this.known.get(scenario) ?? new HotSpotSearch(scenario, this.ground);
    this.known.set(scenario, search);
    return search;
  }
}
