import { THICKEST_WALL } from '../model/spread.ts';
import { boxAround, gapBetween } from '../../../core/geometry/box.ts';
import { distanceBetween } from '../../../core/geometry/point.ts';
import { areaOf, edgesOfRing, nearestOnEdges, signedArea } from '../../../core/geometry/ring.ts';
import { quoted, quotedList, type Text } from '../../../core/text/language.ts';
import { measure } from '../../../core/text/numbers.ts';
import { Receptors } from '../../assessment/model/receptors.ts';
import type { Survey } from '../../assessment/model/hot-spot-search.ts';
import { DEFAULTS } from '../../../site/model/defaults.ts';
import type { Study } from '../../../study/schema/study.ts';
import type { ResolvedScenario, ResolvedStudy } from '../../../site/model/resolve.ts';
import type { DistanceResult } from '../../../site/result.ts';
import type { StudyCell } from '../model/resolve.ts';
import { shorterSides } from '../model/flat-rate.ts';
import type { CourseResult } from '../result.ts';
import type { Caution } from '../../../core/warnings.ts';
import { slip, when, type Finding } from '../../members/warnings/unit-slips.ts';

/** In m and m²: the most that the order of 11 April 2017 allows as a rule. */
const [TALLEST, LARGEST] = [23, 12_000];
/** In m: cells nearer than this were probably meant to touch. */
const NEARLY_TOUCHING = 5;

function about({ id, rank }: StudyCell, findings: readonly Finding[]): Caution[] {
  return findings.map(([code, key, message]) => ({
    code,
    path: `fires[${rank}]${key && `.${key}`}`,
    message,
    fire: id,
  }));
}

/** What is valid in the cells, but untested or probably not meant. */
export function cellCautions({ warehouse, scenarios }: ResolvedStudy): Caution[] {
  const courses = scenarios.flatMap(({ course }) => course ?? []);
  const neverLit = {
    en: 'This cell only catches fire from another. A fire that starts in it can bring down its outer walls, and reach farther: give it a scenario.',
    fr: 'Cette cellule ne brûle que par propagation. Un feu qui y prend naissance peut abattre ses parois extérieures et porter plus loin : donnez-lui un scénario.',
  };
  return warehouse.cells.flatMap((cell, order) => {
    const ledgers = [...cell.storages.map(({ ledger }, rank) => [`storage[${rank}]`, ledger] as const), ...cell.frames];
    return about(cell, [
      ...ledgers.flatMap(([key, { remarks }]) => remarks.map(({ code, message }): Finding => [code, key, message])),
      ...rangeFindings(cell),
      ...slipFindings(cell),
      ...partyFindings(warehouse, order),
      ...when(
        courses.some(({ cells }) => cells.includes(cell)) && !courses.some(({ lit }) => lit.includes(order)),
        () => ['never-lit', '', neverLit],
      ),
    ]);
  });
}

export function rangeFindings({ roof, storages, outline }: StudyCell): Finding[] {
  const height = Math.max(roof?.height ?? 0, ...storages.map((storage) => storage.height));
  const area = Math.abs(signedArea(outline));
  const beyond = (key: string, value: number, most: number, unit: string): Finding[] =>
    when(value > most + 1e-6, () => {
      const [got, usual] = [value, most].map((each) => measure(each, unit, 1));
      const message = {
        en: `A cell of ${got.en} is past the ${usual.en} of usual practice, and far from any fire test: the result is an extrapolation.`,
        fr: `Une cellule de ${got.fr} dépasse les ${usual.fr} de la pratique courante, loin de tout essai : le résultat est une extrapolation.`,
      };
      return ['outside-model', key, message];
    });
  return [
    ...beyond(roof ? 'roof.height' : 'storage', height, TALLEST, 'm'),
    ...beyond('footprint', area, LARGEST, 'm²'),
  ];
}

function slipFindings({ stated, storages, walls, roof }: StudyCell): Finding[] {
  const { spreadSpeed = 0 } = stated.assumptions ?? {};
  const unwalled = {
    en: 'This cell has a roof and no wall, so it is taken as a canopy: nothing shields, and air is plentiful.',
    fr: 'Cette cellule a une toiture mais aucun mur : c’est un auvent, sans écran et largement aéré.',
  };
  return [
    ...when(roof !== undefined && walls.length === 0, () => ['no-walls', 'walls', unwalled]),
    ...when(spreadSpeed >= 0.5, () =>
      slip('assumptions.spreadSpeed', { en: 'A speed', fr: 'Une vitesse' }, spreadSpeed, 'm/s', 1 / 60, 'm/min'),
    ),
    ...when((stated.roof?.vents ?? 0) >= 1, () =>
      slip('roof.vents', { en: 'A share', fr: 'Une part' }, stated.roof?.vents ?? 0, '', 0.01, '%'),
    ),
    ...(stated.walls ?? []).flatMap(({ rating = 0 }, rank) =>
      when(rating > 0 && rating <= 4, () =>
        slip(`walls[${rank}].rating`, { en: 'A rating', fr: 'Un degré' }, rating, 'min', 60, 'h'),
      ),
    ),
    ...stated.storage.flatMap((storage, rank) => {
      const key = `storage[${rank}]`;
      if ('pallet' in storage) {
        const { power = Infinity, mass = Infinity } = storage.pallet;
        return [
          ...when(power < 20, () =>
            slip(`${key}.pallet.power`, { en: 'A power', fr: 'Une puissance' }, power, 'kW', 1000, 'MW'),
          ),
          ...when(mass < 5, () =>
            slip(`${key}.pallet.mass`, { en: 'A mass', fr: 'Une masse' }, mass, 'kg', 1000, 'tonnes'),
          ),
        ];
      }
      // Under 1 kg/m² of liquid, or 5 kg/m³ of heap.
      const { mass = Infinity } = storage;
      return when(mass < areaOf(storages[rank].area) * Math.max(1, 5 * storages[rank].height), () =>
        slip(`${key}.mass`, { en: 'A mass', fr: 'Une masse' }, mass, 'kg', 1000, 'tonnes'),
      );
    }),
  ];
}

function partyFindings({ cells, parties }: ResolvedStudy['warehouse'], order: number): Finding[] {
  const cell = cells[order];
  const touching = parties[order]
    .filter(({ other }) => other > order)
    .flatMap(({ other, walls, rating }): Finding[] => {
      const { en, fr } = quoted(cells[other].id);
      const open = {
        en: `What parts it from ${en} is missing, has a door, or stops short of the roof or of the stock: the fire passes at once.`,
        fr: `Ce qui la sépare de ${fr} est absent, percé d’une porte, ou plus bas que la toiture ou le stockage : le feu passe aussitôt.`,
      };
      const least = measure(rating / 60, 'min', 1);
      const differs = {
        en: `The wall that it shares with ${en} has another rating in that cell. The lower, ${least.en}, decides whether the fire passes.`,
        fr: `Le mur qu’elle partage avec ${fr} a un autre degré dans cette cellule. Le plus faible, ${least.fr}, décide de la propagation.`,
      };
      if (rating === 0)
        return when(
          walls.every((wall) => wall.rating > 0),
          () => ['open-party-wall', 'walls', open],
        );
      return when(
        walls.some((wall) => wall.rating !== rating),
        () => ['two-ratings', 'walls', differs],
      );
    });
  const near = cells.slice(order + 1).filter((other) => {
    const isLinked = (rank: number): boolean =>
      cells[rank] === other || parties[rank].some((party) => cells[party.other] === other);
    if (
      gapBetween(boxAround(cell.outline), boxAround(other.outline)) > NEARLY_TOUCHING ||
      parties[order].some((party) => isLinked(party.other))
    )
      return false;
    const comesNear = (one: StudyCell, next: StudyCell): boolean =>
      one.outline.some(
        (corner) => distanceBetween(corner, nearestOnEdges(corner, edgesOfRing(next.outline))) < NEARLY_TOUCHING,
      );
    return comesNear(cell, other) || comesNear(other, cell);
  });
  const { en, fr } = quotedList(
    near.map(({ id }) => id),
    'and',
  );
  const apart = {
    en: `It is close to ${en}, but fire is only followed between sides that are within ${THICKEST_WALL} m of each other. To have both burn, list both in a scenario.`,
    fr: `Elle est proche de ${fr}, mais le feu n’est suivi qu’entre des côtés distants de ${THICKEST_WALL} m au plus. Pour que les deux brûlent, citez-les dans un même scénario.`,
  };
  return [...touching, ...when(near.length > 0, () => ['cells-apart', 'footprint', apart])];
}

/** What a scenario's course leaves in doubt. */
export function courseCautions(
  site: ResolvedStudy,
  scenario: ResolvedScenario,
  course: CourseResult,
  distances: readonly DistanceResult[],
): Caution[] {
  const spreadsElsewhere = (...ids: string[]): boolean =>
    site.scenarios.some((other) => ids.every((id) => other.course?.cells.some((cell) => cell.id === id)));
  return (scenario.course?.cells ?? []).flatMap((cell, order) => {
    const result = course.cells[order];
    const held = result.neighbours.filter(({ id, isOutlasted }) => isOutlasted && !spreadsElsewhere(id, cell.id));
    const next = quotedList([...new Set(held.map(({ id }) => id))], 'and');
    const outlasts: Text = {
      en: `The fire outlasts the wall that parts it from ${next.en}, and no scenario lets it pass. Add one without "spread: false".`,
      fr: `Le feu dure plus que le mur qui le sépare de ${next.fr}, et aucun scénario ne le laisse passer. Ajoutez-en un sans « spread: false ».`,
    };
    const flame = scenario.fires.find(({ id }) => id === cell.id)?.flameHeight ?? 0;
    const hiding = result.walls.filter(
      ({ height, fallsAfter }) => height >= 0.9 * flame && (fallsAfter ?? Infinity) > result.shortestDuration / 2,
    );
    const [capped, free] = [flame, result.freeHeight].map((each) => measure(each, 'm', 1));
    const hidden: Text = {
      en: `The cap holds the flame to ${capped.en}, which its walls hide or nearly; without it, it would reach ${free.en}. The distances hang on "flameCap".`,
      fr: `Le plafond limite la flamme à ${capped.fr}, que ses murs masquent ou presque ; sans lui, elle atteindrait ${free.fr}. Les distances dépendent de « flameCap ».`,
    };
    const sides = shorterSides(result, course.thresholds, distances).join(', ');
    const shorter: Text = {
      en: `This model gives shorter distances than the flat-rate method (sides: ${sides}). Justify them, or keep the longer.`,
      fr: `Ce modèle donne des distances plus courtes que la méthode forfaitaire (côtés : ${sides}). Justifiez-les, ou retenez les plus longues.`,
    };
    const holding = result.neighbours.filter(
      ({ id, isOutlasted }) => !isOutlasted && !course.cells.some((other) => other.id === id),
    );
    const weakest = Math.min(...holding.map(({ rating }) => rating));
    const tipping = course.sensitivity.assumptions.filter(
      ({ lower, higher }) => Math.max(lower.duration, higher.duration) > weakest,
    );
    const [keys, spared] = [tipping.map(({ name }) => name), [...new Set(holding.map(({ id }) => id))]].map((names) =>
      quotedList(names, 'or'),
    );
    const marginal: Text = {
      en: `The wall to ${spared.en} only holds by the assumptions taken: with another likely ${keys.en}, the fire outlasts it. Study the spread too, by lighting both cells.`,
      fr: `Le mur vers ${spared.fr} ne tient qu’avec les hypothèses retenues : avec une autre valeur plausible de ${keys.fr}, le feu dure davantage. Étudiez aussi la propagation, en allumant les deux cellules.`,
    };
    return about(cell, [
      ...when(tipping.length > 0, () => ['spread-marginal', '', marginal]),
      ...when(held.length > 0, () => ['spread-held', '', outlasts]),
      ...when(hiding.length > 0 && result.freeHeight > 1.2 * flame, () => [
        'hidden-by-cap',
        'assumptions.flameCap',
        hidden,
      ]),
      ...when(sides !== '', () => ['under-flat-rate', '', shorter]),
    ]);
  });
}

/** The cells of other buildings that a scenario's heat may light, where the study does not follow that. */
export function exposedCellCautions(
  study: Study,
  site: ResolvedStudy,
  scenario: ResolvedScenario,
  survey: Survey,
): Caution[] {
  const { warehouse } = site;
  const burning = new Set(scenario.course?.lit.flatMap((rank) => warehouse.buildingOf(rank)));
  const receptors = new Receptors(study, site);
  const exposed = warehouse.cells.filter(
    ({ rank, stated }, order) =>
      !study.domino &&
      !burning.has(order) &&
      survey.reaching(receptors.fire(rank), stated.domino?.threshold ?? DEFAULTS.domino),
  );
  const { en, fr } = quotedList(
    exposed.map(({ id }) => id),
    'and',
  );
  const message = {
    en: `The threshold of domino effects is reached on ${en}, whose fire is not counted. State "domino: true" to follow it.`,
    fr: `Le seuil des effets domino est atteint sur ${fr}, dont l’incendie n’est pas compté. Indiquez « domino: true » pour le suivre.`,
  };
  return exposed.length > 0 ? [{ code: 'domino-left-out', path: '', message }] : [];
}
