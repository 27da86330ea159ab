import { parseShp } from 'shpjs';
import { damaged, unreadable } from '../../core/files/unreadable.ts';
import { decodeIn } from '../../core/text/code-pages.ts';
import { decodeText } from '../../core/text/decode.ts';
import { planOf } from './geojson.ts';
import type { Plan } from './plan.ts';

const viewOf = ({ buffer, byteOffset, length }: Uint8Array): DataView => new DataView(buffer, byteOffset, length);
/** By the language byte of a .dbf file. */
const CODE_PAGES: Readonly<Record<number, string>> = {
  1: '437',
  2: '850',
  0x0d: '437',
  0x0e: '850',
  0xc8: '1250',
  0xc9: '1251',
};

/** Undefined for a deleted record. shpjs's own reader keeps those, and garbles Windows-1252. */
function recordsOf(bytes: Uint8Array, statedPage: string | undefined): (Record<string, unknown> | undefined)[] {
  const view = viewOf(bytes);
  const count = view.getUint32(4, true);
  const headerSize = view.getUint16(8, true);
  const recordSize = view.getUint16(10, true);
  if (headerSize + count * Math.max(1, recordSize) > bytes.length) damaged('DBF');
  const textAt = (at: number, length: number): string =>
    decodeIn(bytes.subarray(at, at + length), statedPage ?? CODE_PAGES[bytes[29]] ?? '')
      .split('\0')[0]
      .trim();
  const fields: { name: string; isNumber: boolean; offset: number; length: number }[] = [];
  let fieldOffset = 1;
  for (let at = 32; at + 32 <= headerSize && bytes[at] !== 0x0d; at += 32) {
    const length = bytes[at + 16];
    fields.push({ name: textAt(at, 11), isNumber: 'NF'.includes(textAt(at + 11, 1)), offset: fieldOffset, length });
    fieldOffset += length;
  }
  return Array.from({ length: count }, (_, index) => {
    const at = headerSize + index * recordSize;
    const entries = fields.map(({ name, isNumber, offset, length }) => {
      const text = textAt(at + offset, length);
      return [name, !isNumber ? text : /\d/.test(text) ? Number(text) : null] as const;
    });
    return bytes[at] === 0x2a ? undefined : Object.fromEntries(entries);
  });
}

/** Each .shp among some files, by their names, is a layer. */
export function readShapefiles(files: Readonly<Record<string, Uint8Array>>): Plan {
  const byName = new Map(Object.entries(files).map(([name, bytes]) => [name.toLowerCase(), bytes]));
  const layers = new Map<string, unknown[]>();
  const systems = new Set<string | undefined>();
  for (const [name, bytes] of Object.entries(files).filter(([each]) => /\.shp$/i.test(each))) {
    const stem = name.slice(0, -4);
    const dbf = byName.get(`${stem.toLowerCase()}.dbf`);
    const prj = byName.get(`${stem.toLowerCase()}.prj`);
    const cpg = byName.get(`${stem.toLowerCase()}.cpg`);
    systems.add(prj && decodeText(prj).trim());
    try {
      if (2 * viewOf(bytes).getInt32(24) > bytes.length) damaged('SHP');
      const shapes = parseShp(bytes);
      const records = dbf ? recordsOf(dbf, cpg && decodeText(cpg)) : shapes.map(() => ({}));
      if (records.length !== shapes.length) damaged('SHP');
      const short = stem.replace(/.*\//, '');
      layers.set(
        layers.has(short) ? stem : short,
        records.flatMap((properties, i) => (properties ? [{ geometry: shapes[i], properties }] : [])),
      );
    } catch (error) {
      damaged('SHP', error);
    }
  }
  if (systems.size > 1)
    unreadable(
      'its layers are in different projections; zip each apart',
      'ses couches ont des projections différentes ; zippez-les séparément',
    );
  return planOf(layers, { crs: [...systems][0] });
}
