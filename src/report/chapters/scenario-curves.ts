import { distanceBetween } from '../../core/geometry/point.ts';
import { greatestBy } from '../../core/math/lists.ts';
import { PAGE_WIDTH, type Block, type Drawing } from '../../document/blocks.ts';
import { fluxChart, MAX_CURVES, type FluxCurve } from '../../site/report/flux-chart.ts';
import type { ProfileResult } from '../../site/result.ts';
import type { ReportCase, ReportContext } from '../context.ts';

export function chartWidth(count: number): number {
  return count > 1 ? PAGE_WIDTH / 2 - 2 : PAGE_WIDTH;
}

export function curveFigures(context: ReportContext, scenario: ReportCase): Block[] {
  const { formatter } = context;
  const { fires, profiles } = scenario.result;
  const bySide = fires.map(({ id }) =>
    sideCurves(
      context,
      profiles.filter(({ fire }) => fire === id),
    ),
  );
  const sides: Block = {
    kind: 'figure',
    caption: formatter.say({ en: 'Flux along the axis of each side', fr: 'Flux selon l’axe de chaque côté' }),
    drawings: bySide.map((curves, index) => sideChart(context, fires[index].id, curves, chartWidth(fires.length))),
    notes: bySide.some((curves) => curves.length > MAX_CURVES)
      ? [
          formatter.say({
            en: `Only the ${MAX_CURVES} curves that reach farthest are drawn.`,
            fr: `Seules les ${MAX_CURVES} courbes de plus grande portée sont tracées.`,
          }),
        ]
      : [],
  };
  const stated = profiles.flatMap((profile) => (profile.id === null ? [] : [{ title: profile.id, profile }]));
  const lines: Block = {
    kind: 'figure',
    caption: formatter.say({ en: 'Flux along the stated lines', fr: 'Flux le long des lignes demandées' }),
    drawings: stated.map(({ title, profile }) => {
      const label = `${formatter.point(profile.from, 1)} → ${formatter.point(profile.to, 1)}`;
      return fluxChart(
        context,
        title,
        [{ label, profile }],
        distanceBetween(profile.from, profile.to),
        chartWidth(stated.length),
      );
    }),
  };
  return stated.length > 0 ? [sides, lines] : [sides];
}

/** The distance past which a curve stays under a flux. */
function reachOf({ distance, flux }: ProfileResult, level: number): number {
  return distance[Math.min(distance.length - 1, flux.findLastIndex((value) => value >= level) + 1)] ?? 0;
}

function sideChart(context: ReportContext, title: string, curves: readonly FluxCurve[], width: number): Drawing {
  const reach = ({ profile }: FluxCurve): number => reachOf(profile, context.thresholds[0]);
  const farthest = curves.toSorted((a, b) => reach(b) - reach(a)).slice(0, MAX_CURVES);
  const longest = greatestBy(farthest, ({ profile }) => reachOf(profile, 0)) ?? farthest[0];
  const shortest = Math.min(...farthest.map(({ profile }) => reachOf(profile, 0)));
  const length = reach(farthest[0]) > 0.1 ? Math.min(1.3 * reach(farthest[0]), reachOf(longest.profile, 0)) : shortest;
  return fluxChart(
    context,
    title,
    curves.filter((curve) => farthest.includes(curve)),
    length,
    width,
  );
}

/** Sides whose curves coincide, as by symmetry, share one. */
function sideCurves({ formatter }: ReportContext, profiles: readonly ProfileResult[]): FluxCurve[] {
  const groups: ProfileResult[][] = [];
  for (const profile of profiles) {
    const group = groups.find(([first]) => coincide(first, profile) && coincide(profile, first));
    if (group) group.push(profile);
    else groups.push([profile]);
  }
  return groups.map((group) => {
    const word = group.length > 1 ? { en: 'sides', fr: 'côtés' } : { en: 'side', fr: 'côté' };
    return {
      label: `${formatter.say(word)} ${formatter.list(group.map(({ side }) => String(side)))}`,
      profile: group[0],
    };
  });
}

/** Whether each point of one curve is within 1 % of the other, as far as both go. */
function coincide(one: ProfileResult, { distance, flux }: ProfileResult): boolean {
  let next = 1;
  return one.distance.every((at, i) => {
    while (next < distance.length && distance[next] < at) next++;
    if (next >= distance.length) return true;
    const share = (at - distance[next - 1]) / (distance[next] - distance[next - 1]);
    const other = flux[next - 1] + (flux[next] - flux[next - 1]) * share;
    return Math.abs(other - one.flux[i]) <= 0.01 * one.flux[i] + 0.02;
  });
}
