import type { Vector } from '../../../core/geometry/point.ts';
import { rankOfPeak } from '../../../core/math/curve.ts';
import type { Prism } from '../../../physics/radiation/prism.ts';
import type { Receiver } from '../../../physics/radiation/receivers.ts';
import { bodiesOf, brightestOf, type Scene } from '../../../physics/radiation/scene.ts';
import { TimeEnvelope, type Sequence, type Stage } from '../../../physics/radiation/time-envelope.ts';
import type { ResolvedFire } from '../../../site/model/resolved.ts';
import type { SiteTargetResult } from '../../../site/result.ts';
import { uneclipsed } from './eclipse.ts';
import { endOf, episodesOf, flamesOver, wallsAt, type Episode } from './scenes.ts';
import type { Blaze, History } from './spread.ts';

/** What stands between two times of a history. */
export type Stager = (blazes: readonly Blaze[], from: number, to: number) => Stage;

type Fires = readonly Pick<ResolvedFire, 'id' | 'isSteady'>[];

function brightestSteady(fires: Fires, { flames }: Scene): number {
  return Math.max(0, ...flames.filter((_, rank) => fires[rank].isSteady).map(brightestOf));
}

/** The scene has one flame for each fire. That of a cell gives way to those of the moment; the others burn throughout. */
export function stagerOf(fires: Fires, scene: Scene): Stager {
  const { flames } = scene;
  const steady = flames.flatMap((flame, fire) => (fires[fire].isSteady ? [{ ...flame, fire }] : []));
  const brightest = brightestSteady(fires, scene);
  const ranks = new Map(fires.map(({ id }, rank) => [id, rank]));
  return (blazes, from, to) => ({
    flames: [
      ...steady,
      ...flamesOver(blazes, from, to, brightest).map(({ id, shape, base, top, emissivePower }) => {
        const fire = ranks.get(id) ?? 0;
        return { shape, base, top, bands: [{ top, emissivePower }], transmissivity: flames[fire].transmissivity, fire };
      }),
    ],
    walls: blazes.flatMap((blaze) => wallsAt(blaze, to)),
  });
}

interface Act extends Sequence {
  readonly history: History;
}

/** Histories often go the same way once the fire has left its first cell: each episode is kept once. */
function distinctEpisodes(histories: readonly History[]): (Episode & { history: History })[] {
  const fires = new Map(histories.flat().map(({ fire }, rank) => [fire, rank]));
  const keyOf = ({ blazes, times }: Episode): string =>
    [
      times.length,
      ...blazes.map(({ fire, start, from }) => `${fires.get(fire)} ${from} ${(start - times[0]).toFixed(3)}`),
    ].join();
  const all = histories.flatMap((history) => episodesOf(history).map((episode) => ({ ...episode, history })));
  return [...new Map(all.map((episode) => [keyOf(episode), episode])).values()];
}

/** The highest flux over time, for so few points that weeding out moments first would not pay. */
export function glanceAt(histories: readonly History[], fires: Fires, scene: Scene): TimeEnvelope {
  const stage = stagerOf(fires, scene);
  const sequences = distinctEpisodes(histories).map(({ blazes, times }): Sequence => ({
    count: times.length - 1,
    stageOver: (first, last) => stage(blazes, times[first], times[last + 1]),
  }));
  return new TimeEnvelope(sequences, scene.screens, scene.flames, []);
}

function actsOf(histories: readonly History[], stage: Stager, brightestOther: number): Act[] {
  const episodes = distinctEpisodes(histories);
  return uneclipsed(episodes, brightestOther).flatMap((moments, rank): Act[] => {
    const { history, blazes, times } = episodes[rank];
    const stageOver: Act['stageOver'] = (first, last) => stage(blazes, times[moments[first]], times[moments[last] + 1]);
    return moments.length > 0 ? [{ history, count: moments.length, stageOver }] : [];
  });
}

/** They do not depend on the screens, of which a search for a wall tries thousands. */
const ACTS = new WeakMap<readonly History[], { fires: Fires; acts: Act[] }>();

/** The highest flux over all times of all histories. */
export class CourseField extends TimeEnvelope<Act> {
  private readonly stage: Stager;
  private readonly moments = new Map<History, { time: number; solids: Prism[] }[]>();

  constructor(histories: readonly History[], fires: Fires, scene: Scene, drawn: Scene) {
    const stage = stagerOf(fires, scene);
    const known = ACTS.get(histories);
    const acts = known?.fires === fires ? known.acts : actsOf(histories, stage, brightestSteady(fires, scene));
    ACTS.set(histories, { fires, acts });
    super(acts, scene.screens, scene.flames, [...drawn.flames, ...bodiesOf(drawn.flames), ...drawn.screens]);
    this.stage = stage;
  }

  /** The flux at a point against time, in the history that is the worst there. */
  historyAt(position: Vector, receiver: Receiver): NonNullable<SiteTargetResult['history']> {
    this.flux(...position, receiver);
    const { history } = this.lastSequence;
    const moments =
      this.moments.get(history) ??
      episodesOf(history).flatMap(({ blazes, times }) =>
        times
          .slice(1)
          .map((to, i) => ({ time: (times[i] + to) / 2, solids: this.solidsOf(this.stage(blazes, times[i], to)) })),
      );
    this.moments.set(history, moments);
    const end = Math.max(...history.map(endOf));
    const time = [0, ...moments.map((moment) => moment.time), end];
    const before = this.fluxAmong(this.solidsOf(this.stage([], 0, 0)), ...position, receiver);
    const flux = [before, ...moments.map(({ solids }) => this.fluxAmong(solids, ...position, receiver)), before];
    return { time, flux, peakTime: time[rankOfPeak(flux)] };
  }
}
