import { boxAround, gapBetween } from '../../../core/geometry/box.ts';
import { distanceBetween } from '../../../core/geometry/point.ts';
import { areaOf, edgesOfRing, nearestOnEdges } from '../../../core/geometry/ring.ts';
import { quoted, quotedList } from '../../../core/text/language.ts';
import { measure } from '../../../core/text/numbers.ts';
import { unitSlipWarning, warnIf, type BilingualWarning, type KeyWarning } from '../../../core/warnings.ts';
import type { IndoorWarningCode } from '../../../physics/indoors/warning-codes.ts';
import { THICKEST_WALL } from '../../../site/model/fire-body.ts';
import type { ResolvedSite } from '../../../site/model/resolved.ts';
import { memberSlips } from '../../members/index.ts';
import { warehouseIn } from '../model/cell-group.ts';
import { rangeWarnings } from '../model/range.ts';
import type { StudyCell } from '../model/resolve.ts';
import type { Warehouse } from '../model/spread.ts';
import { timelineOf } from '../model/timeline.ts';
import type { WarehouseWarningCode } from './codes.ts';

/** In m. Closer cells were probably meant to touch. */
const NEARLY_TOUCHING = 5;

export function warningsOfCell<Code extends string>(
  { id, index }: StudyCell,
  warnings: readonly KeyWarning<Code>[],
): BilingualWarning<Code>[] {
  return warnings.map(([code, key, message]) => ({
    code,
    path: `fires[${index}]${key && `.${key}`}`,
    message,
    fire: id,
  }));
}

/** Warns of input that is valid, but outside the model's range or probably not intended. */
export function cellWarnings(site: ResolvedSite): BilingualWarning[] {
  const warehouse = warehouseIn(site);
  const timelines = site.scenarios.flatMap((scenario) => timelineOf(scenario) ?? []);
  const neverLit = {
    en: 'This cell only catches fire from another. A fire that starts in it can bring down its outer walls, and reach farther: give it a scenario.',
    fr: 'Cette cellule ne brûle que par propagation. Un feu qui y prend naissance peut abattre ses parois extérieures et porter plus loin : donnez-lui un scénario.',
  };
  return warehouse.cells.flatMap((cell, cellIndex) => {
    const recorders = [
      ...cell.storages.map(({ recorder }, index) => [`storage[${index}]`, recorder] as const),
      ...cell.frames,
    ];
    return warningsOfCell(cell, [
      ...recorders.flatMap(([key, { remarks }]) =>
        remarks.map(({ code, message }): KeyWarning<string> => [code, key, message]),
      ),
      ...rangeWarnings(cell),
      ...unitSlipsIn(cell),
      ...frameSlipsIn(cell),
      ...partyWallWarnings(warehouse, cellIndex),
      ...warnIf<WarehouseWarningCode>(
        timelines.some(({ cells }) => cells.includes(cell)) && !timelines.some(({ lit }) => lit.includes(cellIndex)),
        () => ['never-lit', '', neverLit],
      ),
    ]);
  });
}

function unitSlipsIn({ stated, storages, walls, roof }: StudyCell): KeyWarning<WarehouseWarningCode>[] {
  const { spreadSpeed = 0 } = stated.assumptions ?? {};
  const unwalled = {
    en: 'This cell has a roof and no wall, so it is taken as a canopy: nothing shields, and air is plentiful.',
    fr: 'Cette cellule a une toiture mais aucun mur : c’est un auvent, sans écran et largement aéré.',
  };
  return [
    ...warnIf(roof !== undefined && walls.length === 0, () => ['no-walls', 'walls', unwalled]),
    ...warnIf(spreadSpeed >= 0.5, () =>
      unitSlipWarning(
        'assumptions.spreadSpeed',
        { en: 'A speed', fr: 'Une vitesse' },
        spreadSpeed,
        'm/s',
        1 / 60,
        'm/min',
      ),
    ),
    ...warnIf((stated.roof?.vents ?? 0) >= 1, () =>
      unitSlipWarning('roof.vents', { en: 'A share', fr: 'Une part' }, stated.roof?.vents ?? 0, '', 0.01, '%'),
    ),
    ...(stated.walls ?? []).flatMap(({ rating = 0 }, index) =>
      warnIf(rating > 0 && rating <= 4, () =>
        unitSlipWarning(`walls[${index}].rating`, { en: 'A rating', fr: 'Un degré' }, rating, 'min', 60, 'h'),
      ),
    ),
    ...stated.storage.flatMap((storage, index) => {
      const key = `storage[${index}]`;
      if ('pallet' in storage) {
        const { power = Infinity, mass = Infinity } = storage.pallet;
        return [
          ...warnIf(power < 20, () =>
            unitSlipWarning(`${key}.pallet.power`, { en: 'A power', fr: 'Une puissance' }, power, 'kW', 1000, 'MW'),
          ),
          ...warnIf(mass < 5, () =>
            unitSlipWarning(`${key}.pallet.mass`, { en: 'A mass', fr: 'Une masse' }, mass, 'kg', 1000, 'tonnes'),
          ),
        ];
      }
      // A mass under 1 kg/m² of liquid, or 5 kg/m³ of heap, is probably in tonnes.
      const { mass = Infinity } = storage;
      return warnIf(mass < areaOf(storages[index].area) * Math.max(1, 5 * storages[index].height), () =>
        unitSlipWarning(`${key}.mass`, { en: 'A mass', fr: 'Une masse' }, mass, 'kg', 1000, 'tonnes'),
      );
    }),
  ];
}

function partyWallWarnings(
  { cells, partyWalls }: Warehouse<StudyCell>,
  cellIndex: number,
): KeyWarning<WarehouseWarningCode>[] {
  const cell = cells[cellIndex];
  const touching = partyWalls[cellIndex]
    .filter(({ other }) => other > cellIndex)
    .flatMap(({ other, walls, rating }): KeyWarning<WarehouseWarningCode>[] => {
      const { en, fr } = quoted(cells[other].id);
      const open = {
        en: `What parts it from ${en} is missing, has a door, or stops short of the roof or of the stock: the fire passes at once.`,
        fr: `Ce qui la sépare de ${fr} est absent, percé d’une porte, ou plus bas que la toiture ou le stockage : le feu passe aussitôt.`,
      };
      const minRating = measure(rating / 60, 'min', 1);
      const differs = {
        en: `The wall that it shares with ${en} has another rating in that cell. The lower, ${minRating.en}, decides whether the fire passes.`,
        fr: `Le mur qu’elle partage avec ${fr} a un autre degré dans cette cellule. Le plus faible, ${minRating.fr}, décide de la propagation.`,
      };
      if (rating === 0)
        return warnIf(
          walls.every((wall) => wall.rating > 0),
          () => ['open-party-wall', 'walls', open],
        );
      return warnIf(
        walls.some((wall) => wall.rating !== rating),
        () => ['two-ratings', 'walls', differs],
      );
    });
  const near = cells.slice(cellIndex + 1).filter((other) => {
    const isLinked = (index: number): boolean =>
      cells[index] === other || partyWalls[index].some((partyWall) => cells[partyWall.other] === other);
    if (
      gapBetween(boxAround(cell.outline), boxAround(other.outline)) > NEARLY_TOUCHING ||
      partyWalls[cellIndex].some((partyWall) => isLinked(partyWall.other))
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
  return [...touching, ...warnIf(near.length > 0, () => ['cells-apart', 'footprint', apart])];
}

/** A frame that is given too heavy a section keeps its wall standing for too long. */
function frameSlipsIn({ stated: { roof, walls = [] } }: StudyCell): KeyWarning<IndoorWarningCode>[] {
  return [
    ...(roof?.frame ? memberSlips(roof.frame, 'roof.frame') : []),
    ...walls.flatMap(({ frame }, index) => (frame ? memberSlips(frame, `walls[${index}].frame`) : [])),
  ];
}
