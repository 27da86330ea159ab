import { LENGTH, MASS, VOLUME } from '../../core/schema/units.ts';
import { unitIn } from './columns.ts';

// What a workbook shows that its values do not hold: merged cells, and units that are part of a number's format.

const ENTITIES: Readonly<Record<string, string>> = { quot: '"', apos: "'", lt: '<', gt: '>', amp: '&' };

const tagsIn = (xml: string, name: string): string[] => xml.match(new RegExp(`<(?:\\w+:)?${name}\\s[^>]*>`, 'g')) ?? [];
const attributeOf = (tag: string, name: string): string =>
  (new RegExp(`[\\s:]${name}="([^"]*)"`).exec(tag)?.[1] ?? '').replace(
    /&(\w+);/g,
    (whole, entity: string) => ENTITIES[entity] ?? whole,
  );

/** From 0, for a reference such as B12. */
export function cellPositionOf(reference: string): [row: number, column: number] {
  const [, letters = '', number] = /([A-Z]*)(\d+)/.exec(reference) ?? [];
  return [Number(number) - 1, [...letters].reduce((index, letter) => 26 * index + letter.charCodeAt(0) - 64, 0) - 1];
}

/**
 * The unit that each style shows. A format that ends in a comma shows thousands, so its unit is not that of the value.
 */
function unitsOf(styles: string): (string | undefined)[] {
  const codes = new Map(
    tagsIn(styles, 'numFmt').map((tag) => [attributeOf(tag, 'numFmtId'), attributeOf(tag, 'formatCode')]),
  );
  return tagsIn(/cellXfs.*cellXfs/s.exec(styles)?.[0] ?? '', 'xf').map((tag) => {
    const suffix =
      /(?:[0#]|General)([^0#]*)$/.exec((codes.get(attributeOf(tag, 'numFmtId')) ?? '').split(';')[0])?.[1] ?? '';
    const written = suffix.replace(/_.|["\\\s]/g, '');
    return [MASS, LENGTH, VOLUME].map((dimension) => unitIn(written, dimension)).find(Boolean);
  });
}

/** Changes the values of each sheet, in the workbook's order, to read as they are shown. */
export function applyAppearance(
  parts: ReadonlyMap<string, string>,
  sheets: readonly { sheet: string; data: unknown[][] }[],
): void {
  const units = unitsOf(parts.get('xl/styles.xml') ?? '');
  const targets = new Map(
    tagsIn(parts.get('xl/_rels/workbook.xml.rels') ?? '', 'Relationship').map((tag) => [
      attributeOf(tag, 'Id'),
      attributeOf(tag, 'Target'),
    ]),
  );
  for (const tag of tagsIn(parts.get('xl/workbook.xml') ?? '', 'sheet')) {
    const xml = parts.get(`xl/${targets.get(attributeOf(tag, 'id'))?.replace(/^\/?xl\//, '')}`) ?? '';
    const data = sheets.find(({ sheet }) => sheet === attributeOf(tag, 'name'))?.data ?? [];
    for (const cell of units.some(Boolean) ? tagsIn(xml, 'c') : []) {
      const unit = units[Number(attributeOf(cell, 's'))];
      const [row, column] = cellPositionOf(attributeOf(cell, 'r'));
      const value = data[row]?.[column];
      // With no decimal mark, which could be taken for another.
      if (unit && typeof value === 'number') data[row][column] = `${Math.round(value * 1e6)}e-6 ${unit}`;
    }
    // Text is copied to each row that it spans; a number is only counted once.
    for (const merged of tagsIn(xml, 'mergeCell')) {
      const ends = attributeOf(merged, 'ref').split(':').map(cellPositionOf);
      const [top, column] = ends[0];
      const [bottom] = ends[ends.length - 1];
      const value = data[top]?.[column];
      if (typeof value === 'string' && !/^[-+−\d][\d\s.,]*(e-6)?\s*\S{0,6}$/.test(value))
        for (const row of data.slice(top + 1, bottom + 1)) if (row.some((cell) => cell !== null)) row[column] = value;
    }
  }
}
