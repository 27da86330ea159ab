import type { Vector } from '../../../core/geometry/point.ts';
import { indexOfPeak } from '../../../core/math/curve.ts';
import type { Prism } from '../../../physics/radiation/prism.ts';
import type { Receiver } from '../../../physics/radiation/receivers.ts';
import { bodiesOf, brightestOf, type Scene } from '../../../physics/radiation/scene.ts';
import { TimeEnvelope, type MomentScene, type Sequence } from '../../../physics/radiation/time-envelope.ts';
import type { ResolvedFire } from '../../../site/model/resolved.ts';
import type { SiteTargetResult } from '../../../site/result.ts';
import { undominatedMoments } from './dominated-moments.ts';
import { endOf, episodesOf, flamesOver, wallsAt, type Episode } from './scenes.ts';
import type { BurningCell, FireHistory } from './spread.ts';

/** Builds the flames and walls that stand between two times of a history. */
export type SceneBuilder = (burningCells: readonly BurningCell[], from: number, to: number) => MomentScene;

type Fires = readonly Pick<ResolvedFire, 'id' | 'isSteady'>[];

function brightestSteady(fires: Fires, { flames }: Scene): number {
  return Math.max(0, ...flames.filter((_, index) => fires[index].isSteady).map(brightestOf));
}

/** `scene` has one flame for each fire. Steady flames are kept, and a cell's is replaced by those of the moment. */
export function sceneBuilderOf(fires: Fires, scene: Scene): SceneBuilder {
  const { flames } = scene;
  const steady = flames.flatMap((flame, fire) => (fires[fire].isSteady ? [{ ...flame, fire }] : []));
  const brightest = brightestSteady(fires, scene);
  const indices = new Map(fires.map(({ id }, index) => [id, index]));
  return (burningCells, from, to) => ({
    flames: [
      ...steady,
      ...flamesOver(burningCells, from, to, brightest).map(({ id, shape, base, top, emissivePower }) => {
        const fire = indices.get(id) ?? 0;
        return { shape, base, top, bands: [{ top, emissivePower }], transmissivity: flames[fire].transmissivity, fire };
      }),
    ],
    walls: burningCells.flatMap((burningCell) => wallsAt(burningCell, to)),
  });
}

interface EpisodeSequence extends Sequence {
  readonly history: FireHistory;
}

/** Histories often coincide once the fire has left its first cell, so each episode is kept only once. */
function distinctEpisodes(histories: readonly FireHistory[]): (Episode & { history: FireHistory })[] {
  const fires = new Map(histories.flat().map(({ fire }, index) => [fire, index]));
  const keyOf = ({ burningCells, times }: Episode): string =>
    [
      times.length,
      ...burningCells.map(({ fire, start, from }) => `${fires.get(fire)} ${from} ${(start - times[0]).toFixed(3)}`),
    ].join();
  const all = histories.flatMap((history) => episodesOf(history).map((episode) => ({ ...episode, history })));
  return [...new Map(all.map((episode) => [keyOf(episode), episode])).values()];
}

/** The highest flux over time, for callers that need too few points to gain from dropping dominated moments. */
export function quickFieldOf(histories: readonly FireHistory[], fires: Fires, scene: Scene): TimeEnvelope {
  const buildScene = sceneBuilderOf(fires, scene);
  const sequences = distinctEpisodes(histories).map(({ burningCells, times }): Sequence => ({
    count: times.length - 1,
    sceneOver: (first, last) => buildScene(burningCells, times[first], times[last + 1]),
  }));
  return new TimeEnvelope(sequences, scene.screens, scene.flames, []);
}

function sequencesOf(
  histories: readonly FireHistory[],
  buildScene: SceneBuilder,
  brightestOther: number,
): EpisodeSequence[] {
  const episodes = distinctEpisodes(histories);
  return undominatedMoments(episodes, brightestOther).flatMap((moments, index): EpisodeSequence[] => {
    const { history, burningCells, times } = episodes[index];
    const sceneOver: EpisodeSequence['sceneOver'] = (first, last) =>
      buildScene(burningCells, times[moments[first]], times[moments[last] + 1]);
    return moments.length > 0 ? [{ history, count: moments.length, sceneOver }] : [];
  });
}

/** Cached, because sequences do not depend on the screens and a search for a wall tries thousands of screens. */
const SEQUENCE_CACHE = new WeakMap<readonly FireHistory[], { fires: Fires; sequences: EpisodeSequence[] }>();

/** The highest flux over all times of all histories. */
export class WarehouseField extends TimeEnvelope<EpisodeSequence> {
  private readonly buildScene: SceneBuilder;
  private readonly moments = new Map<FireHistory, { time: number; solids: Prism[] }[]>();

  constructor(histories: readonly FireHistory[], fires: Fires, scene: Scene, drawn: Scene) {
    const buildScene = sceneBuilderOf(fires, scene);
    const cached = SEQUENCE_CACHE.get(histories);
    const sequences =
      cached?.fires === fires ? cached.sequences : sequencesOf(histories, buildScene, brightestSteady(fires, scene));
    SEQUENCE_CACHE.set(histories, { fires, sequences });
    super(sequences, scene.screens, scene.flames, [...drawn.flames, ...bodiesOf(drawn.flames), ...drawn.screens]);
    this.buildScene = buildScene;
  }

  /** The flux at a point against time, for the history that gives the highest flux there. */
  historyAt(position: Vector, receiver: Receiver): NonNullable<SiteTargetResult['history']> {
    this.flux(...position, receiver);
    const { history } = this.lastSequence;
    const moments =
      this.moments.get(history) ??
      episodesOf(history).flatMap(({ burningCells, times }) =>
        times.slice(1).map((to, i) => ({
          time: (times[i] + to) / 2,
          solids: this.solidsOf(this.buildScene(burningCells, times[i], to)),
        })),
      );
    this.moments.set(history, moments);
    const end = Math.max(...history.map(endOf));
    const time = [0, ...moments.map((moment) => moment.time), end];
    const steadyFlux = this.fluxAmong(this.solidsOf(this.buildScene([], 0, 0)), ...position, receiver);
    const flux = [
      steadyFlux,
      ...moments.map(({ solids }) => this.fluxAmong(solids, ...position, receiver)),
      steadyFlux,
    ];
    return { time, flux, peakTime: time[indexOfPeak(flux)] };
  }
}
