import { polygonOf } from '../../core/geometry/shape.ts';
import type { Layer } from '../../document/drawing/layer.ts';
import { INK } from '../../document/drawing/palette.ts';
import { casedLine, disc, lineSymbol } from '../../document/drawing/svg.ts';
import type { Viewport } from '../../document/drawing/viewport.ts';
import { sectionAt } from '../../physics/radiation/scene.ts';
import type { ResolvedScenario } from '../model/resolved.ts';
import { isEnvelope, sceneOf } from '../model/scenes.ts';
import type { SiteContext } from './context.ts';

const TIP_LINE = { stroke: INK, 'stroke-width': 0.25, 'stroke-dasharray': '0.5 0.6' };

/** Where the top of each leaning flame is, in a wind of one direction, and where each point source is. */
export function flameTipLayer({ formatter }: SiteContext, view: Viewport, scenario: ResolvedScenario): Layer {
  const flames = isEnvelope(scenario) ? [] : sceneOf(scenario, undefined, scenario.atmosphere.windFrom ?? 0).flames;
  const tips = flames
    .filter(({ lean }) => lean)
    .flatMap((flame) => view.placeAll(polygonOf(sectionAt(flame, flame.top))));
  const sources = scenario.fires.flatMap(({ pointSource }) => (pointSource ? [view.place(pointSource.position)] : []));
  return {
    parts: [
      ...tips.map((ring) => casedLine([...ring, ring[0]], TIP_LINE)),
      ...sources.map((at) => disc(at, 0.5, { fill: INK })),
    ],
    key:
      tips.length > 0
        ? [
            {
              label: formatter.say({ en: 'Top of the flame', fr: 'Sommet de la flamme' }),
              symbol: lineSymbol(TIP_LINE),
            },
          ]
        : [],
  };
}
