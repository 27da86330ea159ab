import { boxAround, gapBetween } from '../../../core/geometry/box.ts';
import { intersectionOf } from '../../../core/geometry/clipping.ts';
import { areaOf, counterClockwise, perimeterOf } from '../../../core/geometry/ring.ts';
import { shapeOf } from '../../../core/schema/geometry.ts';
import { quoted } from '../../../core/text/language.ts';
import { measure } from '../../../core/text/numbers.ts';
import type { Ground } from '../../../fields/ground.ts';
import type { NationalChoices } from '../../../physics/steel/actions.ts';
import { atmosphereOf } from '../../../site/model/conditions.ts';
import { placed } from '../../../site/model/placed.ts';
import type { IndexedFire, SiteSetting } from '../../../site/model/resolved.ts';
import type { MemberStudy } from '../../members/index.ts';
import type { WarehouseFire } from '../schema/cell.ts';
import type { SteelFrame } from '../schema/envelope.ts';
import { cellOf, type WarehouseCell } from './cell.ts';
import type { FrameRecorder } from './recorder.ts';
import { refusal } from './refusal.ts';
import { Warehouse } from './spread.ts';
import { frameFailure } from './steel-frame.ts';
import type { CellFloor } from './storage.ts';

export interface StudyCell extends WarehouseCell {
  /** Its index among the study's fires. */
  readonly index: number;
  readonly stated: WarehouseFire;
  /** The working of each steel frame, by its key. */
  readonly frames: ReadonlyMap<string, FrameRecorder>;
}

type Environment = Pick<CellFloor, 'weather' | 'findFuel'> & {
  readonly ground: Ground;
  readonly national: NationalChoices | undefined;
};

/**
 * A study is resolved again to be checked, run and reported, and for each wall that a search tries. Keeping the last
 * warehouse avoids simulating its cells each time.
 */
let lastResolved: { readonly key: string; readonly warehouse: WeakRef<Warehouse<StudyCell>> } | undefined;

export function warehouseOf(
  stated: readonly IndexedFire<WarehouseFire>[],
  { ground, findFuel, attempt, ...setting }: SiteSetting,
): Warehouse<StudyCell> {
  const study: MemberStudy = setting.study;
  const environment = { ground, findFuel, weather: atmosphereOf(study).weather, national: study.actions };
  const key = JSON.stringify([
    stated,
    study.site?.level,
    study.site?.ground,
    study.fuels,
    environment.weather,
    environment.national,
  ]);
  const cached = lastResolved?.key === key && lastResolved.warehouse.deref();
  if (cached) return cached;
  const cells: StudyCell[] = [];
  // The fires are copied, because the caller may change its study afterwards.
  for (const { stated: fire, index } of structuredClone(stated))
    cells.push(...attempt(index, () => studyCell(fire, index, cells, environment)));
  const warehouse = new Warehouse(cells);
  if (cells.length === stated.length) lastResolved = { key, warehouse: new WeakRef(warehouse) };
  return warehouse;
}

/** Throws a FireError if its parts do not fit together, or if it overlaps an earlier cell. */
function studyCell(
  stated: WarehouseFire,
  index: number,
  earlier: readonly WarehouseCell[],
  environment: Environment,
): StudyCell {
  const frames = new Map<string, FrameRecorder>();
  const withRating = <Part extends { rating?: number; frame?: SteelFrame }>(
    part: Part,
    key: string,
  ): Part & { rating: number } => {
    if (!part.frame) return { ...part, rating: 60 * (part.rating ?? 0) };
    const { time, recorder } = frameFailure(part.frame, stated.assumptions?.luminousPower, environment.national ?? {});
    frames.set(`${key}.frame`, recorder);
    return { ...part, rating: time };
  };
  const cell = cellOf(
    placed(stated, shapeOf(stated.footprint), 0, '', environment.ground),
    {
      ...stated,
      roof: stated.roof && withRating(stated.roof, 'roof'),
      walls: (stated.walls ?? []).map((wall, wallIndex) => withRating(wall, `walls[${wallIndex}]`)),
      storage: stated.storage.map((storage) => ({
        ...storage,
        shape: storage.footprint && shapeOf(storage.footprint),
      })),
    },
    environment,
  );
  for (const other of earlier) refuseOverlap(cell, other);
  for (const index of stated.walls?.keys() ?? [])
    if (!cell.walls.some((wall) => wall.index === index)) frames.delete(`walls[${index}].frame`);
  return { ...cell, index, stated, frames };
}

/** In m. Cells whose corners are rounded to the centimetre may overlap by this much. */
const OVERLAP_TOLERANCE = 0.02;

function refuseOverlap({ outline }: WarehouseCell, other: WarehouseCell): void {
  if (gapBetween(boxAround(outline), boxAround(other.outline)) > 0) return;
  const shared = areaOf(
    intersectionOf([counterClockwise(outline)], [counterClockwise(other.outline)]).filter(
      (part) => 2 * areaOf([part]) > OVERLAP_TOLERANCE * perimeterOf(part[0]),
    ),
  );
  if (shared === 0) return;
  const { en, fr } = measure(shared, 'm²', 1);
  const name = quoted(other.id);
  throw refusal(
    'footprint',
    { en: `it overlaps the cell ${name.en} by ${en}`, fr: `elle recouvre la cellule ${name.fr} sur ${fr}` },
    { en: 'cells that at most touch', fr: 'des cellules au plus accolées' },
  );
}
