import { sumOf } from '../../core/math/lists.ts';
import { MAX_UNINDEXED, Neighbours } from './neighbours.ts';
import { ALL_FLAMES, Patches } from './patches.ts';
import { Prism } from './prism.ts';
import type { Receiver } from './receivers.ts';
import { bodiesOf, type Scene, type Solid } from './scene.ts';
import { FluxUpperBound } from './upper-bound.ts';
import { Visibility } from './visibility.ts';
import type { OrientedSurface } from './worst-orientation.ts';

/** A receiver nearer than this to a solid, in m, is on it. */
const TOUCHING = 1e-7;
/** How far a receiver on a screen is moved off it, in m, so that the screen is wholly on one side. */
const STEP_OFF = 1e-6;

export interface PointFlux {
  /** kW/m². */
  readonly flux: number;
  /** For each flame of the scene: its part of the flux, the shortest distance to it in m, and the transmissivity. */
  readonly flames: readonly { readonly flux: number; readonly distance: number; readonly transmissivity: number }[];
  /** The solid that the receiver is in, by its index among the scene's flames or screens. */
  readonly inside?: { readonly kind: 'flame' | 'screen'; readonly index: number };
  /** In an envelope, the bearing of the wind that gives this flux. */
  readonly windFrom?: number;
}

/** The flux at any point: of one scene, or the highest of many. */
export interface Field {
  /**
   * In kW/m². An envelope over all winds uses the bearing `worstWind` if it is given, and searches for it otherwise.
   */
  flux(x: number, y: number, z: number, receiver: Receiver, worstWind?: number): number;
  /** On one surface, by its unit normal. */
  fluxOn(x: number, y: number, z: number, nx: number, ny: number, nz: number): number;
  /** The flux, with each flame's part in it. */
  exposure(x: number, y: number, z: number, receiver: Receiver): PointFlux;
  readonly upperBound: FluxUpperBound;
  /** The flames and screens that are the same in every scene. */
  readonly fixedSolids: readonly Solid[];
  /** Whether a point costs many scenes. */
  readonly isCostly?: boolean;
}

/**
 * The radiant heat flux anywhere in a scene, by the solid flame model (Omega 2): φ = Σ E F τ over the flames, where E
 * is the emissive power in kW/m², F the view factor and τ the transmissivity.
 */
export class RadiationField implements Field {
  /** The flames, then the screens. */
  private solids: Prism[];
  private readonly patches = new Patches();
  private readonly visibility: Visibility;
  private readonly neighbours: Neighbours | undefined;

  constructor(readonly scene: Scene) {
    this.solids = [...scene.flames, ...scene.screens].map(
      (solid, index) => new Prism(solid, index, scene.flames.at(index)),
    );
    this.visibility = new Visibility(this.solids, this.patches);
    this.neighbours = this.solids.length > MAX_UNINDEXED ? new Neighbours(this.solids[0], this.solids) : undefined;
  }

  /** Puts the same flames, in another wind, in place of the scene's. */
  replaceFlames(flames: readonly Prism[]): void {
    this.visibility.isChanging = true;
    for (let index = 0; index < flames.length; index++) this.solids[index] = flames[index];
  }

  /** Puts any flames, then any screens, in place of the scene's, for `flux` and `fluxOn`. */
  replaceSolids(solids: Prism[]): void {
    this.solids = solids;
    this.visibility.prisms = solids;
    this.visibility.isChanging = true;
    this.visibility.isReordered = true;
  }

  private get flames(): Prism[] {
    return this.solids.filter(({ isFlame }) => isFlame);
  }

  /** Whether, at the last point, a screen other than the first flame's own shell may have hidden something. */
  wasShadedBeyondShell(): boolean {
    const { hasShaded } = this.visibility;
    return this.solids.some(
      (solid) => !solid.isFlame && hasShaded[solid.index] === 1 && !solid.carries(this.solids[0]),
    );
  }

  /** Whether a point is well within a screen, where no flame in any wind can reach it. */
  isSheltered(x: number, y: number, z: number): boolean {
    const holds = (screen: Prism): boolean =>
      z > screen.base + TOUCHING && z < screen.top - TOUCHING && screen.clearance(x, y, z) < -TOUCHING;
    return this.solids.some((solid) => !solid.isFlame && !solid.isSheet && touches(solid, x, y, z) && holds(solid));
  }

  get upperBound(): FluxUpperBound {
    return new FluxUpperBound(this.scene.flames);
  }

  get fixedSolids(): readonly Solid[] {
    return [...this.scene.flames, ...bodiesOf(this.scene.flames), ...this.scene.screens];
  }

  flux(x: number, y: number, z: number, receiver: Receiver): number {
    const enclosing = this.lookFrom(x, y, z);
    if (enclosing) return enclosing.powerAt(z);
    if (this.patches.count === 0) return 0;
    const flux = this.fluxSeenBy(receiver);
    const brightest = this.pointCap();
    return flux > brightest ? Math.max(brightest, this.withoutPoints().fluxSeenBy(receiver)) : flux;
  }

  /** Unlike `flux`, it allocates nothing. */
  fluxOn(x: number, y: number, z: number, nx: number, ny: number, nz: number): number {
    const enclosing = this.lookFrom(x, y, z);
    return enclosing ? enclosing.powerAt(z) : Math.min(this.pointCap(), this.patches.sumFacing(nx, ny, nz, ALL_FLAMES));
  }

  exposure(x: number, y: number, z: number, receiver: Receiver): PointFlux {
    const enclosing = this.lookFrom(x, y, z);
    const surfaces = enclosing ? [] : receiver.surfacesOf(this.patches);
    const seen = enclosing ? enclosing.powerAt(z) : combined(surfaces);
    const isCapped = !enclosing && seen > this.pointCap();
    const flux = isCapped ? this.flux(x, y, z, receiver) : seen;
    // Capping has excluded the point sources, whose parts are needed.
    if (isCapped) this.lookFrom(x, y, z);
    // Weighting each surface by its own flux splits a root of squares into parts that add up.
    const partOf = (index: number): number =>
      (isCapped ? flux / seen : 1) *
      sumOf(
        surfaces,
        ({ normal, flux: onSurface }) => onSurface && (onSurface / seen) * this.patches.sumFacing(...normal, index),
      );
    const flames = this.flames.map((flame) => {
      if (flame === enclosing) return { flux, distance: 0, transmissivity: 1 };
      const distance = engulfs(flame, x, y, z) ? 0 : flame.distanceFrom(x, y, z);
      return { flux: partOf(flame.index), distance, transmissivity: flame.transmissivity?.(distance) ?? 1 };
    });
    if (!enclosing) return { flux, flames };
    const index = enclosing.isFlame ? enclosing.index : enclosing.index - this.flames.length;
    return { flux, flames, inside: { kind: enclosing.isFlame ? 'flame' : 'screen', index } };
  }

  private fluxSeenBy(receiver: Receiver): number {
    return receiver.fluxOf ? receiver.fluxOf(this.patches) : combined(receiver.surfacesOf(this.patches));
  }

  /**
   * A point source hides nothing, so its flux adds to that of the flames behind it, and could pass what the brightest
   * of them all emits. Returns that emissive power; Infinity without a point source.
   */
  private pointCap(): number {
    let hasPoint = false;
    let brightest = 0;
    for (const flame of this.solids) {
      if (!flame.isFlame) break;
      hasPoint ||= flame.isPoint;
      brightest = Math.max(brightest, flame.isPoint ? flame.bodyPower : flame.precedence);
    }
    return hasPoint ? brightest : Infinity;
  }

  /** A cube beside a solid flame takes more than it emits, and a point source must not lower that. */
  private withoutPoints(): this {
    for (const flame of this.solids) if (flame.isPoint) this.patches.exclude(flame.index);
    return this;
  }

  /** Returns the solid that the receiver is in; or else finds what it sees. */
  private lookFrom(x: number, y: number, z: number): Prism | undefined {
    let steps = 0;
    const near = this.visibility.isReordered ? undefined : this.neighbours;
    const count = near ? near.countAt(x, y) : this.solids.length;
    for (let i = 0; i < count; i++) {
      const screen = this.solids[near ? near.indices[i] : i];
      if (screen.isFlame || screen.isSheet || !touches(screen, x, y, z)) continue;
      // A receiver that is pushed from screen to screen is caught between them.
      steps++;
      if (steps > 4) return screen;
      if (screen.clearance(x, y, z) >= -TOUCHING) {
        const [outX, outY] = screen.outwardAt(x, y, z, 2 * TOUCHING);
        x += outX * STEP_OFF;
        y += outY * STEP_OFF;
      } else if (z >= screen.top - TOUCHING) z += STEP_OFF;
      else if (z <= screen.base + TOUCHING && this.flames.some(({ base }) => base < screen.base)) z -= STEP_OFF;
      else return screen;
      // The receiver has moved, so all screens are tested again.
      i = -1;
    }
    let enclosing: Prism | undefined;
    for (const flame of this.solids) {
      if (!flame.isFlame) break;
      if (engulfs(flame, x, y, z) && (!enclosing || flame.powerAt(z) > enclosing.powerAt(z))) enclosing = flame;
    }
    if (enclosing) this.visibility.hasShaded.fill(0);
    else this.visibility.lookFrom(x, y, z);
    return enclosing;
  }
}

export function touches(prism: Prism, x: number, y: number, z: number): boolean {
  const { box } = prism;
  return (
    x >= box.minX - TOUCHING &&
    x <= box.maxX + TOUCHING &&
    y >= box.minY - TOUCHING &&
    y <= box.maxY + TOUCHING &&
    z >= prism.base - TOUCHING &&
    z <= prism.top + TOUCHING &&
    prism.clearance(x, y, z) <= TOUCHING
  );
}

function engulfs(flame: Prism, x: number, y: number, z: number): boolean {
  return touches(flame, x, y, z) || (flame.body !== undefined && touches(flame.body, x, y, z));
}

function combined(surfaces: readonly OrientedSurface[]): number {
  let squares = 0;
  for (const { flux } of surfaces) squares += flux * flux;
  return Math.sqrt(squares);
}
