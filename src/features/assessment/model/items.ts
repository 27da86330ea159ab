import { gapBetweenPlaces, gapToRing, type Gap, type Place } from '../../../core/geometry/gap.ts';
import type { Point } from '../../../core/geometry/point.ts';
import { polygonHolds, type Ring } from '../../../core/geometry/ring.ts';
import { centroidOf, insideTest } from '../../../core/geometry/shape.ts';
import { shapeOf } from '../../../core/schema/geometry.ts';
import type { ResolvedFire, ResolvedSite } from '../../../site/model/resolved.ts';
import { BUILDINGS, type Role, type RoleReading } from '../../../site/roles.ts';
import type { Surrounding } from '../schema/assessment.ts';
import type { Installation } from '../schema/installations.ts';
import type { AssessedFire, AssessedStudy } from '../schema/study.ts';
import type { Absence } from './absences.ts';
import { Receptors, type Receptor } from './receptors.ts';
import {
  inferredReading,
  ridgeHeightOf,
  screenReading,
  statedReading,
  storageHeightOf,
  withoutAbsent,
} from './roles.ts';

/** Anything on the plan whose distance or flux a rule may ask for. */
export interface SiteObject {
  readonly id: string;
  readonly place: Place;
  readonly receptor: Receptor;
}

/** A part of the site that a rule could cover: a fire, or a building, tank or bund that is not one. */
export interface SiteItem extends SiteObject, RoleReading {
  readonly path: readonly [list: 'fires' | 'screens' | 'surroundings', index: number];
  readonly fire?: ResolvedFire;
  readonly installation: Installation;
  readonly isCooled: boolean;
  /** The level of its base. */
  readonly foot: number;
  /** In m; undefined if the study does not give it. */
  readonly ridgeHeight?: number;
  /** In m; undefined if the study does not give it. */
  readonly storageHeight?: number;
  /** Its areas of stock; its whole footprint, unless its kind says where they are. */
  readonly stocks: readonly { readonly place: Place; readonly height?: number }[];
  /** Undefined if the study does not say. */
  readonly holdsLiquid?: boolean;
  /** For a building that is not a fire itself: the fires that are drawn in it. */
  readonly contents?: readonly SiteItem[];
}

const ROLES_BY_KIND: Readonly<Partial<Record<Surrounding['kind'], Role>>> = {
  'own-building': 'building',
  tank: 'tank',
  'remote-bund': 'remote-bund',
};

/** The items of a site, with what each is taken to be, and the distances between them. */
export class SiteItems {
  readonly all: readonly SiteItem[];
  readonly surroundings: readonly (SiteObject & { readonly stated: Surrounding })[];
  readonly absent: ReadonlySet<Absence>;
  readonly receptors: Receptors;
  private readonly boundary: Ring;
  private readonly gaps = new Map<Place, Map<Place | Ring, Gap>>();

  constructor(study: AssessedStudy, site: ResolvedSite) {
    this.absent = new Set(study.declarations?.flatMap(({ absent }) => absent));
    this.boundary = site.boundary ?? [];
    this.receptors = new Receptors(study, site);
    this.surroundings = (study.surroundings ?? []).map((stated) => ({
      id: stated.id,
      stated,
      place: stated.position ?? shapeOf(stated.footprint ?? {}),
      receptor: this.receptors.surrounding(stated),
    }));
    const fires = site.fires.map((fire) => {
      const stated = study.fires[fire.index];
      const reading = stated.role ? statedReading(stated.role) : inferredReading(study, site, fire);
      return { ...reading, ...fireFacts(stated, fire), receptor: this.receptors.wholeFire(fire.index) };
    });
    const applyDeclarations = (item: SiteItem): SiteItem => ({ ...item, ...withoutAbsent(item, this.absent) });
    const fireItems = fires.map(applyDeclarations);
    const others = [...this.ownSurroundings(), ...this.screens(study, site)].map(applyDeclarations);
    this.all = [...fireItems, ...others.map((item) => withContents(item, fireItems))];
  }

  gap(place: Place, other: Place): Gap {
    return this.cachedGap(place, other, () => gapBetweenPlaces(place, other));
  }

  gapToBoundary(place: Place): Gap {
    return this.cachedGap(place, this.boundary, () => gapToRing(place, this.boundary));
  }

  private cachedGap(place: Place, other: Place | Ring, find: () => Gap): Gap {
    const cached = this.gaps.get(place) ?? new Map<Place | Ring, Gap>();
    const gap = cached.get(other) ?? find();
    this.gaps.set(place, cached.set(other, gap));
    return gap;
  }

  private ownSurroundings(): SiteItem[] {
    return this.surroundings.flatMap(({ stated, ...object }, index): SiteItem[] => {
      const role = ROLES_BY_KIND[stated.kind];
      if (!role) return [];
      return [
        {
          ...object,
          ...statedReading(role),
          path: ['surroundings', index],
          installation: stated.installation ?? {},
          isCooled: stated.cooled === true,
          ...solidFacts(object, stated.height),
        },
      ];
    });
  }

  private screens(study: AssessedStudy, site: ResolvedSite): SiteItem[] {
    return (study.screens ?? []).flatMap(({ id, role, height }, index): SiteItem[] => {
      const screen = site.screens[index];
      const isOnSite = polygonHolds([this.boundary], centroidOf(screen.shape));
      const reading = role ? statedReading(role) : isOnSite && screenReading(screen.shape, site.fires);
      if (!reading) return [];
      const object = { id, place: screen.shape, receptor: this.receptors.screen(screen) };
      return [
        {
          ...object,
          ...reading,
          path: ['screens', index],
          installation: {},
          isCooled: false,
          ...solidFacts(object, height),
        },
      ];
    });
  }
}

/** The walls of a building are those of the fires in it, so it comes under the same rules. */
function withContents(building: SiteItem, fires: readonly SiteItem[]): SiteItem {
  if (!building.roles.includes('building')) return building;
  const roofed = (roles: readonly Role[]): Role[] => BUILDINGS.filter((role) => roles.includes(role));
  const contents = fires.filter(
    (fire) => roofed([...fire.roles, ...fire.doubts]).length > 0 && standsIn(fire, building),
  );
  if (contents.length === 0) return building;
  const roles = roofed(contents.flatMap((fire) => fire.roles));
  return {
    ...building,
    contents,
    roles: roles.length > 0 ? roles : building.roles,
    doubts: roofed(contents.flatMap((fire) => fire.doubts)),
    stocks: contents.flatMap((fire) => fire.stocks),
    isStated: false,
    reason: { en: 'A fire is drawn in it.', fr: 'Un foyer y est dessiné.' },
  };
}

function solidFacts(
  { place, receptor }: SiteObject,
  height: number | undefined,
): Pick<SiteItem, 'foot' | 'ridgeHeight' | 'storageHeight' | 'stocks'> {
  return {
    foot: receptor.body.levels?.[0] ?? 0,
    ridgeHeight: height,
    storageHeight: height,
    stocks: [{ place, height }],
  };
}

function fireFacts(stated: AssessedFire, fire: ResolvedFire): Omit<SiteItem, keyof RoleReading | 'receptor'> {
  const stocks: SiteItem['stocks'] = fire.body.stocks ?? [{ place: fire.shape, height: storageHeightOf(stated, fire) }];
  const heights = stocks.flatMap(({ height }) => height ?? []);
  return {
    id: fire.id,
    place: fire.shape,
    path: ['fires', fire.index],
    fire,
    installation: stated.installation ?? {},
    isCooled: stated.domino?.cooled === true,
    foot: fire.body.foot,
    ridgeHeight: ridgeHeightOf(stated, fire),
    storageHeight: heights.length > 0 ? Math.max(...heights) : undefined,
    stocks,
    holdsLiquid: holdsLiquid(stated, fire),
  };
}

/** Pallets may carry liquids too, so only the author can say that a building has none. */
function holdsLiquid(stated: AssessedFire, { body }: ResolvedFire): boolean | undefined {
  if (body.burnsLiquid) return true;
  const volume = stated.installation?.liquidVolume;
  return volume === undefined ? undefined : volume > 0;
}

/** Whether the first object stands in the second, as a tank does in its bund. */
export function standsIn({ place }: SiteObject, { place: around }: SiteObject): boolean {
  const centre: Point = 'kind' in place ? centroidOf(place) : place;
  // The centre of an L may lie in a neighbour that it does not touch.
  return 'kind' in around && insideTest(around)(centre) && gapBetweenPlaces(place, around).distance === 0;
}
