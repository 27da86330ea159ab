import { GRAVITY_ZONES, gravityOf, probabilityClassOf, riskOf } from '../../effects/gravity.ts';
import { isMoreThanSliver } from '../../effects/ground.ts';
import { kindOf, USUAL_LAND, type SurroundingName } from '../../effects/occupants.ts';
import { differenceOf, intersectionOf } from '../../geometry/clipping.ts';
import type { Segment } from '../../geometry/point.ts';
import { areaOf, lengthWithin, type Ring } from '../../geometry/ring.ts';
import { edgesOf, polygonOf } from '../../geometry/shape.ts';
import { sumOf } from '../../math/lists.ts';
import type { ZoneResult } from '../result.ts';
import type { Surrounding } from '../schema/assessment.ts';
import { shapeOf } from '../schema/geometry.ts';
import type { Scenario, Study } from '../schema/study.ts';
import type { GravityResult, Headcount, SurroundingResult } from './result.ts';

const HECTARE = 10_000;

export function asksGravity({ gravity, scenarios = [] }: Pick<Study, 'gravity' | 'scenarios'>): boolean {
  return gravity !== undefined || scenarios.some(({ probability }) => probability !== undefined);
}

/** The people off site in each zone, by sheet 1 of the circular of 10 May 2010, and what follows from them. */
export function gravityResult(
  { surroundings = [], gravity }: Study,
  { probability: stated }: Scenario,
  boundary: Ring,
  zones: readonly ZoneResult[],
  exposed: readonly SurroundingResult[],
  lengthAtOwnLevel: (way: Surrounding, edge: Segment, threshold: number) => number,
): GravityResult {
  const uncounted = new Set<string>();
  const counted = GRAVITY_ZONES.map((threshold) => {
    const zone = zones.find((each) => each.threshold === threshold);
    const rings = (zone?.geometry.coordinates ?? []).flat().map((ring) => ring.slice(1));
    const outside = zone?.leavesSite ? differenceOf(rings, [boundary]).filter(isMoreThanSliver).flat() : [];
    let rest = outside;
    const terms = surroundings.flatMap((surrounding, rank): Headcount[] => {
      if (kindOf(surrounding.kind).isOwn || exposed[rank].flux < threshold) return [];
      // A viaduct takes a flux that the zones, drawn near the ground, do not show.
      const lengthOf = (edge: Segment): number =>
        Math.max(lengthWithin(outside, edge), lengthAtOwnLevel(surrounding, edge, threshold));
      const term = termOf(surrounding, lengthOf, rest);
      if (!term) uncounted.add(surrounding.id);
      // Land that is described is not counted again, as the land around or as a later area.
      if (term?.unit === 'ha') rest = differenceOf(rest, polygonOf(shapeOf(surrounding.footprint ?? {}))).flat();
      return term && term.quantity > 0 ? [term] : [];
    });
    const land = gravity?.land ?? USUAL_LAND;
    const around = {
      ...byRate(null, land, areaOf([rest]) / HECTARE, 'ha'),
      ...(!gravity?.land && { isAssumption: true }),
    };
    if (around.quantity > 0) terms.push(around);
    const leaves =
      zone?.leavesSite === true ||
      terms.length > 0 ||
      surroundings.some(({ id }, rank) => uncounted.has(id) && exposed[rank].flux >= threshold);
    return { threshold, people: leaves ? sumOf(terms, ({ people }) => people) : null, terms };
  });
  const level = gravityOf(counted.map(({ people }) => people));
  const probability = typeof stated === 'number' ? probabilityClassOf(stated) : (stated ?? null);
  return {
    zones: counted,
    level,
    uncounted: [...uncounted],
    probability,
    risk: level && probability && riskOf(level, probability),
  };
}

function byRate(
  surrounding: string | null,
  kind: SurroundingName,
  quantity: number,
  unit: Headcount['unit'],
  stated?: number,
  traffic?: number,
): Headcount {
  const usual = kindOf(kind).rate;
  const rate = stated ?? usual?.value ?? 0;
  const isAssumption = stated === undefined && usual?.isAssumption === true;
  return {
    surrounding,
    kind,
    quantity,
    unit,
    rate,
    traffic: traffic ?? null,
    isAssumption,
    people: quantity * rate * (traffic ?? 1),
  };
}

/** Undefined if the study does not say how many people it holds. */
function termOf(
  { id, kind, footprint, people, dwellings, traffic, density }: Surrounding,
  lengthOf: (edge: Segment) => number,
  rest: readonly Ring[],
): Headcount | undefined {
  const { counting } = kindOf(kind);
  const shape = footprint && shapeOf(footprint);
  if (people !== undefined) return byRate(id, kind, people, 'people', 1);
  if (traffic !== undefined && shape)
    return byRate(id, kind, sumOf(edgesOf(shape), lengthOf) / 1000, 'km', undefined, traffic);
  if (shape && shape.kind !== 'line' && (density !== undefined || counting === 'density'))
    return byRate(id, kind, areaOf(intersectionOf(rest, polygonOf(shape))) / HECTARE, 'ha', density);
  return kind === 'dwelling' ? byRate(id, kind, dwellings ?? 1, 'dwellings') : undefined;
}
