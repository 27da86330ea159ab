import { GeneralShading } from './general-shading.ts';
import type { Patches } from './patches.ts';
import { NONE } from './polygon-pool.ts';
import { PrismView } from './prism-view.ts';
import type { Prism } from './prism.ts';
import { FLUSH_TOLERANCE } from './scene.ts';
import { UprightShading } from './upright-shading.ts';

/** Finds what a receiver sees of the flames: each face turned towards it, less the shadows of all solids. */
export class Visibility {
  private readonly view = new PrismView();
  private readonly upright: UprightShading;
  private readonly general: GeneralShading;
  /** The solids that may hide part of the current flame. */
  private readonly obstacles: Prism[] = [];
  private obstacleCount = 0;
  private readonly bandTop = new Float64Array([0, 0, 1, 0]);

  constructor(
    private readonly prisms: readonly Prism[],
    private readonly patches: Patches,
  ) {
    this.upright = new UprightShading(patches.pool, this.view);
    this.general = new GeneralShading(patches.pool, this.view);
  }

  /** Fills the patches for a receiver that is outside every solid. */
  lookFrom(x: number, y: number, z: number): void {
    const { prisms, view, obstacles, upright, general } = this;
    this.patches.clear();
    for (let rank = 0; rank < prisms.length; rank++) {
      const emitter = prisms[rank];
      if (!emitter.transmissivity) continue;
      this.findObstacles(emitter, x, y, z);
      let isUpright = emitter.isUpright && z <= emitter.top;
      for (let i = 0; i < this.obstacleCount && isUpright; i++)
        isUpright = UprightShading.handles(obstacles[i], emitter, z);
      upright.clear();
      general.clear();
      for (let i = 0; i < this.obstacleCount; i++) {
        view.load(obstacles[i], x, y, z);
        if (isUpright) upright.add(obstacles[i]);
        else general.add(obstacles[i], emitter);
      }

      view.load(emitter, x, y, z);
      const emittingFaces = view.seesTop() ? view.faceCount : view.edgeCount;
      let transmissivity = -1;
      for (let face = 0; face < emittingFaces; face++) {
        if (!view.loadFace(face)) continue;
        const count = isUpright ? upright.shade(emitter, face) : general.shade(emitter, face);
        if (count > 0 && transmissivity < 0) transmissivity = emitter.transmissivity(emitter.distanceFrom(x, y, z));
        const pieces = isUpright ? upright.pieces : general.pieces;
        for (let i = 0; i < count; i++) this.emit(pieces[i], emitter, transmissivity, z);
      }
    }
  }

  private findObstacles(emitter: Prism, x: number, y: number, z: number): void {
    const { prisms } = this;
    const lowest = Math.min(z, emitter.base);
    const highest = Math.max(z, emitter.top) + FLUSH_TOLERANCE;
    const ex = emitter.boundX - x;
    const ey = emitter.boundY - y;
    const farthest = Math.sqrt(ex * ex + ey * ey) + emitter.boundRadius;
    const tangentSquared = ex * ex + ey * ey - emitter.boundRadius ** 2;
    this.obstacleCount = 0;
    for (let rank = 0; rank < prisms.length; rank++) {
      const prism = prisms[rank];
      if (prism.top <= lowest || prism.base > highest || (prism === emitter && prism.isConvex)) continue;
      const px = prism.boundX - x;
      const py = prism.boundY - y;
      if (px * px + py * py > (farthest + prism.boundRadius) ** 2) continue;
      // Two circles are seen apart when the angle between their centres exceeds the sum of their half-angles.
      const ownTangentSquared = px * px + py * py - prism.boundRadius ** 2;
      if (tangentSquared > 0 && ownTangentSquared > 0) {
        const touching = Math.sqrt(tangentSquared * ownTangentSquared) - emitter.boundRadius * prism.boundRadius;
        if (ex * px + ey * py < touching) continue;
      }
      this.obstacles[this.obstacleCount++] = prism;
    }
  }

  /** Records a visible piece, cut into the flame's bands. */
  private emit(piece: number, { bands, rank }: Prism, transmissivity: number, z: number): void {
    const { patches, bandTop } = this;
    const { pool } = patches;
    const last = bands.length - 2;
    for (let band = 0; band < last && piece !== NONE; band += 2) {
      bandTop[3] = bands[band] - z;
      pool.split(piece, bandTop, 0);
      if (pool.below !== NONE) patches.add(pool.below, rank, transmissivity * bands[band + 1]);
      piece = pool.above;
    }
    if (piece !== NONE) patches.add(piece, rank, transmissivity * bands[last + 1]);
  }
}
