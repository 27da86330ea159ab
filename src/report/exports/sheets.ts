import { quotedList } from '../../core/text/language.ts';
import { fileNamer } from '../../core/text/names.ts';
import { withPictures } from '../../document/drawing/images.ts';
import { frontMatterOf } from '../front-matter.ts';
import { planSheets, type PlanSheet } from '../plan-sheet.ts';
import type { ExportedFileMap, ExportJob } from './job.ts';

function sheetsOf({ context, paper, scale, warn }: ExportJob): (PlanSheet & { stem: string })[] {
  const sheets = planSheets(context, paper, scale);
  const stemOf = fileNamer('plan');
  const { en, fr } = quotedList(
    sheets.filter(({ isCropped }) => isCropped).map(({ name }) => name),
    'and',
  );
  if (en)
    warn('cropped', 'dossier.scale', {
      en: `At 1/${scale} on ${paper}, zones run off the sheet of ${en}.`,
      fr: `Au 1/${scale} sur ${paper}, des zones sortent de la planche de ${fr}.`,
    });
  return sheets.map((sheet, index) => ({
    ...sheet,
    stem: index < context.cases.length ? stemOf(sheet.name) : 'plan_envelope',
  }));
}

export function svgSheets(job: ExportJob): ExportedFileMap {
  const start = '<?xml version="1.0" encoding="UTF-8"?>\n';
  return Object.fromEntries(
    sheetsOf(job).map(({ stem, drawing }) => [`${stem}.svg`, start + withPictures(drawing.svg, job.context.pictures)]),
  );
}

export async function pngSheets(job: ExportJob): Promise<ExportedFileMap> {
  const { rasterOf } = await import('./raster.ts');
  const files: ExportedFileMap = {};
  for (const { stem, drawing } of sheetsOf(job)) {
    job.reportProgress();
    files[`${stem}.png`] = await rasterOf(drawing, job.context.pictures);
  }
  return files;
}

export async function pdfSheets(job: ExportJob): Promise<ExportedFileMap> {
  const { drawingNode, MM, rendered } = await import('./pdf/engine.ts');
  const drawings = sheetsOf(job).map(({ drawing }) => drawing);
  const content = drawings.map((drawing, index) => ({
    ...drawingNode(drawing),
    absolutePosition: { x: 0, y: 0 },
    ...(index > 0 && { pageBreak: 'before' as const }),
  }));
  const pageSize = { width: drawings[0].width * MM, height: drawings[0].height * MM };
  return { 'plans.pdf': await rendered(frontMatterOf(job.context), { pageSize, pageMargins: 0, content }) };
}
