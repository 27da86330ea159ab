import { distanceBetween } from '../../core/geometry/point.ts';
import { RadiationField, type Field, type PointFlux } from './field.ts';
import { Prism } from './prism.ts';
import { receiverFor, type Receiver } from './receivers.ts';
import { boundsOf, brightestOf, type Flame, type Solid } from './scene.ts';
import { FluxUpperBound } from './upper-bound.ts';

/** What changes over time. Each flame belongs to a fire, by its index. */
export interface MomentScene {
  readonly flames: readonly (Flame & { readonly fire: number })[];
  readonly walls: readonly Solid[];
}

/** A run of moments. */
export interface Sequence {
  readonly count: number;
  /** One moment; or, for several, a scene that gives no less flux than any of them, anywhere. */
  readonly sceneOver: (first: number, last: number) => MomentScene;
}

/** Some moments of a sequence. Its solids and its halves are built when they are first needed. */
interface TimeSpan {
  readonly sequence: Sequence;
  readonly first: number;
  readonly last: number;
  solids?: Prism[];
  halves?: readonly [TimeSpan, TimeSpan];
  /** Its flux at the current point, if `pointId` is that of this point. */
  flux: number;
  pointId: number;
}

interface Viewpoint {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly receiver: Receiver;
}

/**
 * The numbers for each flame of a span in `fluxBoundAt`: x, y, radius, top, then the intensity of the sides and of the
 * top.
 */
const BOUND_SIZE = 6;
/** A longer span is seldom ruled out whole. */
const LONGEST_SPAN = 128;
/** A flux that is higher by less than this factor differs only by rounding. */
const NO_GAIN = 1 + 1e-9;

/**
 * The highest flux over all moments, without looking at most of them: a span of moments is split only if the scene
 * that bounds it would beat the best so far. The worst moment of the last point is tried first.
 */
export class TimeEnvelope<Moments extends Sequence = Sequence> implements Field {
  readonly upperBound: FluxUpperBound;
  readonly isCostly = true;
  private readonly field = new RadiationField({ flames: [], screens: [] });
  private readonly screenPrisms: readonly Prism[];
  private readonly roots: readonly { readonly span: TimeSpan; readonly bounds: Float64Array }[];
  /** No surface takes more. A cube can, right beside a flame, but that is not sought. */
  private readonly brightest: number;
  private worst: TimeSpan;
  private best = 0;
  private pointId = 0;
  private enough = 0;
  private at: Viewpoint | undefined;

  /** `widest` has for each fire a flame that holds all of its own; `fixedSolids` are where the flux may jump. */
  constructor(
    sequences: readonly Moments[],
    private readonly screens: readonly Solid[],
    private readonly widest: readonly Flame[],
    readonly fixedSolids: readonly Solid[],
  ) {
    // Indices only tell solids apart here; those of the screens come after those of any moment's solids.
    this.screenPrisms = screens.map((screen, index) => new Prism(screen, 1e6 + index, undefined));
    const spans = sequences.flatMap((sequence) => {
      const size = Math.ceil(sequence.count / Math.ceil(sequence.count / LONGEST_SPAN));
      return Array.from({ length: Math.ceil(sequence.count / size) }, (_, i) =>
        spanOf(sequence, i * size, Math.min(sequence.count, (i + 1) * size) - 1),
      );
    });
    const flames = spans.map(({ sequence, first, last }) => sequence.sceneOver(first, last).flames);
    this.roots = spans.map((span, index) => ({ span, bounds: new Float64Array(flames[index].flatMap(fluxBoundOf)) }));
    this.upperBound = FluxUpperBound.ofAny(flames.filter(({ length }) => length > 0));
    this.brightest = flames.flat().reduce((max, flame) => Math.max(max, brightestOf(flame)), 0);
    this.worst = spanOf(sequences[0], 0, 0);
  }

  /** The sequence that gave the last flux. */
  protected get lastSequence(): Moments {
    return this.worst.sequence as Moments;
  }

  flux(x: number, y: number, z: number, receiver: Receiver): number {
    return this.highest({ x, y, z, receiver }, 0, this.brightest);
  }

  /** Whether the flux reaches a threshold. This is far cheaper than the flux itself. */
  reaches(threshold: number, x: number, y: number, z: number, receiver: Receiver): boolean {
    return this.highest({ x, y, z, receiver }, threshold / NO_GAIN ** 2, threshold) >= threshold;
  }

  /** The highest flux over time. It is exact only between `min` and `enough`. */
  private highest(at: Viewpoint, min: number, enough: number): number {
    this.at = at;
    this.enough = enough;
    this.pointId++;
    this.best = Math.max(min, this.fluxOf(this.worst));
    if (this.best >= enough) return this.best;
    const open = this.roots.filter(
      ({ span, bounds }) => fluxBoundAt(bounds, at.x, at.y, at.z) > this.best && this.fluxOf(span) > this.best,
    );
    for (const { span } of open.sort((a, b) => b.span.flux - a.span.flux)) this.search(span);
    return this.best;
  }

  fluxOn(x: number, y: number, z: number, nx: number, ny: number, nz: number): number {
    return this.flux(x, y, z, receiverFor({ normal: [nx, ny, nz] }, 0));
  }

  exposure(x: number, y: number, z: number, receiver: Receiver): PointFlux {
    this.flux(x, y, z, receiver);
    const { flames, walls } = this.worst.sequence.sceneOver(this.worst.first, this.worst.first);
    const seen = new RadiationField({ flames, screens: [...this.screens, ...walls] }).exposure(x, y, z, receiver);
    const byFire = this.widest.map((flame, fire) => {
      const parts = seen.flames.filter((_, index) => flames[index].fire === fire);
      const distance = Math.min(
        ...(parts.length > 0 ? parts.map((part) => part.distance) : [new Prism(flame, 0, flame).distanceFrom(x, y, z)]),
      );
      return {
        flux: parts.reduce((sum, { flux }) => sum + flux, 0),
        distance,
        transmissivity: flame.transmissivity(distance),
      };
    });
    const inside =
      seen.inside?.kind === 'flame' ? { ...seen.inside, index: flames[seen.inside.index].fire } : seen.inside;
    return { flux: seen.flux, flames: byFire, inside };
  }

  private search(span: TimeSpan): void {
    if (this.best >= this.enough || this.fluxOf(span) <= this.best * NO_GAIN) return;
    const { sequence, first, last } = span;
    if (first === last) {
      this.best = span.flux;
      this.worst = span;
      return;
    }
    const middle = (first + last) >> 1;
    span.halves ??= [spanOf(sequence, first, middle), spanOf(sequence, middle + 1, last)];
    const [early, late] = span.halves;
    // Walls only fall, so of two halves with the same bound, the later is more likely to reach it.
    const isEarly = this.fluxOf(early) > this.fluxOf(late);
    this.search(isEarly ? early : late);
    this.search(isEarly ? late : early);
  }

  private fluxOf(span: TimeSpan): number {
    if (span.pointId === this.pointId || !this.at) return span.flux;
    const { x, y, z, receiver } = this.at;
    span.solids ??= this.solidsOf(span.sequence.sceneOver(span.first, span.last));
    span.pointId = this.pointId;
    span.flux = this.fluxAmong(span.solids, x, y, z, receiver);
    return span.flux;
  }

  protected solidsOf({ flames, walls }: MomentScene): Prism[] {
    return [
      ...[...flames, ...walls].map((solid, index) => new Prism(solid, index, flames.at(index))),
      ...this.screenPrisms,
    ];
  }

  protected fluxAmong(solids: Prism[], x: number, y: number, z: number, receiver: Receiver): number {
    this.field.replaceSolids(solids);
    return this.field.flux(x, y, z, receiver);
  }
}

function spanOf(sequence: Sequence, first: number, last: number): TimeSpan {
  return { sequence, first, last, solids: undefined, halves: undefined, flux: NaN, pointId: 0 };
}

function fluxBoundOf(flame: Flame): number[] {
  const { boundX, boundY, box } = new Prism(flame, 0, flame);
  const radius = distanceBetween([boundX, boundY], [box.minX, box.minY]);
  // Within the body of a point source, the flux does not fall with the distance.
  const whole = boundsOf(flame).box;
  const reach = Math.hypot(
    Math.max(whole.maxX - boundX, boundX - whole.minX),
    Math.max(whole.maxY - boundY, boundY - whole.minY),
  );
  const radiance = brightestOf(flame) / Math.PI;
  const sides = 2 * radius * (flame.top - flame.base) * Math.hypot(1, ...(flame.lean ?? []));
  const ends = radiance * Math.PI * radius ** 2;
  return [
    boundX,
    boundY,
    flame.body ? reach : radius,
    flame.lean || flame.body || flame.radiatesBelow ? -Infinity : flame.top,
    radiance * sides,
    ends,
  ];
}

/** A flux that the flames cannot exceed, as `FluxUpperBound` gives, but in a few operations. */
function fluxBoundAt(bounds: Float64Array, x: number, y: number, z: number): number {
  let flux = 0;
  for (let i = 0; i < bounds.length; i += BOUND_SIZE) {
    const gap = Math.sqrt((x - bounds[i]) ** 2 + (y - bounds[i + 1]) ** 2) - bounds[i + 2];
    if (gap <= 0) return Infinity;
    flux += (bounds[i + 4] + (z > bounds[i + 3] ? bounds[i + 5] : 0)) / (gap * gap);
  }
  return flux;
}
