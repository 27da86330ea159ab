import { kindOf } from '../../effects/occupants.ts';
import type { Check } from '../../effects/rule-sets.ts';
import type { Segment } from '../../geometry/point.ts';
import { edgesOfRing, polygonHolds } from '../../geometry/ring.ts';
import { centroidOf, edgesOf, insideTest, nearestApproach, verticesOf, type Shape } from '../../geometry/shape.ts';
import type { ResolvedFire } from '../resolve-fire.ts';
import type { ResolvedScenario } from '../resolve.ts';
import { findingOn, fluxesOn, notAssessed, type Court, type Finding } from './findings.ts';
import type { Measure } from './result.ts';
import type { Subject } from './subjects.ts';

type Judge<Kind> = (check: Extract<Check, { kind: Kind }>, court: Court) => Finding;

/** In kW/m². */
const LETHAL = 5;
const NO_BUILDING = notAssessed(
  'No fire is a building: a cell with a roof, or a stock with a ridge.',
  'Aucun foyer n’est un bâtiment : cellule couverte, ou stockage avec faîtage.',
);

/** Undefined unless the study says that it is a building. */
function heightOf({ study }: Court, { rank, cell }: ResolvedFire): number | undefined {
  const stated = study.fires[rank];
  return stated.kind === 'stock' ? stated.ridgeHeight : cell?.roof?.height;
}

function onSite(court: Court, under: number): Finding | undefined {
  return findingOn(fluxesOn(court, () => [court.subjects.offSite], under));
}

function distanceOf(subject: string, shape: Shape, to: readonly Segment[], limit: number, isAcross = false): Measure {
  const { from, distance } = nearestApproach(shape, to);
  const value = isAcross ? 0 : distance;
  return { value, limit, unit: 'm', margin: value - limit, subject, scenario: null, position: from };
}

const clearOf: Judge<'clear-of'> = ({ under, of }, court) => {
  const listed = (court.study.surroundings ?? [])
    .filter(({ kind }) => of.includes(kind))
    .map((each) => court.subjects.surrounding(each));
  const finding = findingOn(fluxesOn(court, () => listed, under));
  if (finding?.status === 'not-met') return finding;
  if (of.some((kind) => kindOf(kind).isOwn))
    return (
      finding ?? notAssessed('None is listed under "surroundings".', 'Aucune n’est décrite dans « surroundings ».')
    );
  const beyond = onSite(court, under);
  if (beyond?.status === 'met')
    return { ...(finding ?? beyond), remark: { en: 'The zone stays on site.', fr: 'La zone reste dans le site.' } };
  const land = court.study.gravity?.land;
  if (beyond && land && of.includes(land))
    return {
      ...beyond,
      remark: {
        en: 'By "gravity.land", the land around is for housing.',
        fr: 'D’après « gravity.land », le terrain alentour est une zone d’habitation.',
      },
    };
  if (finding)
    return {
      ...finding,
      remark: {
        en: 'For those that are listed: the zone leaves the site.',
        fr: 'Pour les enjeux décrits : la zone sort du site.',
      },
    };
  return notAssessed(
    'The zone leaves the site, and "surroundings" lists none of these.',
    'La zone sort du site, et « surroundings » n’en décrit aucun.',
    beyond?.measure,
  );
};

const setBack: Judge<'set-back'> = ({ least, heights, from, unless }, court) => {
  const boundary = court.site.boundary ?? [];
  const measured = (id: string, shape: Shape, limit: number): Measure =>
    distanceOf(
      id,
      shape,
      edgesOfRing(boundary),
      limit,
      !verticesOf(shape).some((vertex) => polygonHolds([boundary], vertex)),
    );
  if (from === 'tanks')
    return (
      findingOn(
        tanksOf(court).flatMap(({ id, body }) =>
          body.kind === 'within' && 'kind' in body.place ? [measured(id, body.place, least)] : [],
        ),
      ) ?? notAssessed('The study has no tank with a footprint.', 'L’étude ne décrit aucun réservoir par son emprise.')
    );
  const fires = court.fires.filter((fire) => from !== 'buildings' || heightOf(court, fire) !== undefined);
  const finding = findingOn(
    fires.flatMap((fire) => {
      const { cell } = fire;
      const stacks =
        cell &&
        from === 'stock' &&
        cell.stacks.flatMap(({ outline }) =>
          outline.map(([ring]): Shape => ({ kind: 'area', outline: ring.map(cell.axes.toPlan) })),
        );
      return (stacks || [fire.shape]).map((shape) =>
        measured(fire.id, shape, Math.max(least, (heights ?? 0) * (heightOf(court, fire) ?? 0))),
      );
    }),
  );
  if (!finding) return NO_BUILDING;
  const isUnknown = heights !== undefined && fires.some((fire) => !fire.cell && heightOf(court, fire) === undefined);
  if (finding.status === 'met')
    return isUnknown
      ? notAssessed(
          'The height of the building is not given: use a "warehouse", or "ridgeHeight".',
          'La hauteur du bâtiment manque : employez un « warehouse », ou « ridgeHeight ».',
          finding.measure,
        )
      : finding;
  const excuse = unless && onSite(court, LETHAL);
  if (!excuse) return finding;
  if (excuse.status !== 'met')
    return {
      ...excuse,
      remark: {
        en: 'It is nearer, and 5 kW/m² leaves the site.',
        fr: 'La distance est moindre, et 5 kW/m² sort du site.',
      },
    };
  return unless === 'on-site'
    ? {
        ...excuse,
        remark: {
          en: 'It is nearer, but 5 kW/m² stays on site.',
          fr: 'La distance est moindre, mais 5 kW/m² reste dans le site.',
        },
      }
    : notAssessed(
        'It is nearer and 5 kW/m² stays on site: it is met if there is an E120 wall.',
        'La distance est moindre et 5 kW/m² reste dans le site : conforme s’il existe un dispositif E120.',
        excuse.measure,
      );
};

const outdoorStock: Judge<'outdoor-stock'> = ({ least, under }, court) => {
  const buildings = court.site.fires.filter((fire) => heightOf(court, fire) !== undefined);
  const yards = court.site.fires.filter(
    (fire) => ['stock', 'warehouse'].includes(fire.kind) && !buildings.includes(fire),
  );
  if (buildings.length === 0) return NO_BUILDING;
  const findings = yards.flatMap((yard) =>
    buildings.map((building): Finding => {
      const apart = findingOn([distanceOf(yard.id, yard.shape, edgesOf(building.shape), least)]) as Finding;
      if (apart.status === 'met') return apart;
      const subjectsIn = ({ fires }: ResolvedScenario): Subject[] =>
        fires.some(({ id }) => id === yard.id) && !fires.some(({ id }) => id === building.id)
          ? [court.subjects.fire(building.rank)]
          : [];
      return findingOn(fluxesOn(court, subjectsIn, under)) ?? apart;
    }),
  );
  return (
    findingOn(findings.flatMap(({ measure }) => measure ?? [])) ??
    notAssessed('The study has no outdoor stock.', 'L’étude ne décrit aucun stockage extérieur.')
  );
};

function tanksOf({ study, site, subjects }: Court): Subject[] {
  return [
    ...site.fires.filter(({ kind }) => kind === 'tank').map(({ rank }) => subjects.fire(rank)),
    ...(study.surroundings ?? []).filter(({ kind }) => kind === 'tank').map((each) => subjects.surrounding(each)),
  ];
}

const tanks: Judge<'tanks'> = ({ under, ifCooled }, court) => {
  const { fires: stated, surroundings = [] } = court.study;
  const cooled = new Set(
    [...stated.filter(({ domino }) => domino?.cooled), ...surroundings.filter((each) => each.cooled)].map(
      ({ id }) => id,
    ),
  );
  // The rule is on what comes from a bund or a building other than the tank's own.
  const subjectsIn = ({ fires }: ResolvedScenario): Subject[] =>
    fires.some(({ kind }) => kind === 'tank')
      ? []
      : tanksOf(court).filter(
          ({ body }) =>
            body.kind === 'within' &&
            !fires.some(({ shape }) => insideTest(shape)('kind' in body.place ? centroidOf(body.place) : body.place)),
        );
  return (
    findingOn(fluxesOn(court, subjectsIn, ({ id }) => (cooled.has(id) ? ifCooled : under))) ??
    notAssessed(
      'No scenario has a bund or a building burn beside a tank, with no tank alight.',
      'Aucun scénario ne fait brûler, sans feu de bac, une rétention ou un bâtiment voisin d’un réservoir.',
    )
  );
};

const JUDGES: { readonly [Kind in Check['kind']]: Judge<Kind> } = {
  'on-site': ({ under, ofBuildings }, court) => {
    const scenarios = court.scenarios.filter(
      ({ fires }) => !ofBuildings || fires.some((fire) => heightOf(court, fire) !== undefined),
    );
    return onSite({ ...court, scenarios }, under) ?? NO_BUILDING;
  },
  'clear-of': clearOf,
  'set-back': setBack,
  'outdoor-stock': outdoorStock,
  tanks,
};

export function ruleFinding(check: Check, court: Court): Finding {
  const finding = (JUDGES[check.kind] as Judge<Check['kind']>)(check, court);
  const facesOneWay = court.scenarios.some(({ receiver }) => typeof receiver.model !== 'string');
  return finding.status === 'met' && finding.measure?.unit === 'kW/m²' && facesOneWay
    ? notAssessed(
        'The receiver faces one way only, and may miss the fire: use another "receiver.model".',
        'Le récepteur n’a qu’une orientation et peut ignorer le feu : prenez un autre « receiver.model ».',
        finding.measure,
      )
    : finding;
}
