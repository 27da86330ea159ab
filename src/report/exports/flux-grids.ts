import { tickStep } from 'd3-array';
import { unreadable } from '../../core/files/unreadable.ts';
import { centreOf, diagonalOf, grown, mergeBoxes, type Box } from '../../core/geometry/box.ts';
import { fileNamer } from '../../core/text/names.ts';
import { measure } from '../../core/text/numbers.ts';
import { Survey } from '../../features/assessment/model/hot-spot-search.ts';
import { codeOf, identified } from '../../formats/crs/systems.ts';
import { geoTiffOf, type Grid } from '../../formats/gis/geotiff.ts';
import { subjectOf } from '../../site/report/plan-frame.ts';
import type { Files, Job } from './job.ts';
import { knownSystem, unplaced } from './layers.ts';

const [USUAL_ACROSS, MOST_PIXELS] = [160, 4_000_000];

function gridOver({ minX, minY, maxX, maxY }: Box, stated: number | undefined): Grid {
  const pixel = stated ?? tickStep(0, Math.max(maxX - minX, maxY - minY), USUAL_ACROSS);
  const [left, top] = [Math.floor(minX / pixel), Math.ceil(maxY / pixel)];
  const [width, height] = [Math.ceil(maxX / pixel) - left, top - Math.floor(minY / pixel)];
  if (width * height > MOST_PIXELS) {
    const { en, fr } = measure(pixel * Math.sqrt((width * height) / MOST_PIXELS) + 0.005, 'm', 2);
    unreadable(
      `the GeoTIFF would have over 4 million pixels; expected ${en} at least`,
      `le GeoTIFF dépasserait 4 millions de pixels ; attendu : ${fr} au moins`,
    );
  }
  return { corner: [left * pixel, top * pixel], pixel, width, height };
}

/** The flux at the middle of each pixel, in kW/m², on one grid: for each scenario, and the highest of several. */
export function fluxGrids({ context, warn, beat }: Job): Files {
  const { cases, site, study } = context;
  const box = mergeBoxes(cases.map(subjectOf));
  const grid = gridOver(grown(box, 0.08 * diagonalOf(box)), study.dossier?.pixel);
  const {
    corner: [left, top],
    pixel,
    width,
    height,
  } = grid;
  const stated = study.site?.crs;
  const code =
    stated === undefined
      ? undefined
      : (codeOf(stated) ?? codeOf((knownSystem(context) && identified(stated, centreOf(box))) ?? ''));
  if (code === undefined) warn('no-crs', 'site.crs', unplaced('GeoTIFF', stated));
  const [files, stemOf, highest] = [{} as Files, fileNamer('flux'), new Float32Array(width * height)];
  for (const { setting } of cases) {
    const { at } = new Survey(setting, site.ground).map;
    const values = highest.map((most, rank) => {
      if (rank % width === 0) beat();
      const flux = at(left + ((rank % width) + 0.5) * pixel, top - (Math.floor(rank / width) + 0.5) * pixel);
      highest[rank] = Math.max(most, flux);
      return flux;
    });
    files[`${stemOf(setting.id)}.tif`] = geoTiffOf(values, grid, code);
  }
  return cases.length > 1 ? { ...files, 'flux_envelope.tif': geoTiffOf(highest, grid, code) } : files;
}
