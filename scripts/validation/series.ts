import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';

/** A row of a reference file: one gauge's reading or one flame's size, with the conditions of its test. */
export type Row = Readonly<Record<string, string>>;

export interface Series {
  readonly id: string;
  readonly file: string;
  /** Its name in the file of flame sizes. */
  readonly flames?: string;
  readonly name: string;
  readonly fires: string;
  readonly credit: string;
  /** Whether the constants of `best-estimate` were fitted on it. */
  readonly isFitted: boolean;
  /** The bias that `best-estimate` aims at, and its highest scatter. */
  readonly aim?: { readonly bias: readonly [number, number]; readonly scatter: number };
  /** Its readings contradict one another, so it is shown but counts in no total. */
  readonly isDoubtful?: boolean;
}

const DEFAULT_AIM = { bias: [0.8, 1.25], scatter: 0.35 } as const;
const SANDIA = 'Sandia National Laboratories';

export const SERIES: readonly Series[] = [
  {
    id: 'montoir',
    file: 'montoir_lng_35m',
    flames: 'montoir',
    name: 'Montoir',
    fires: 'LNG, 35 m, wind',
    credit: 'British Gas, BP, Shell, Elf Aquitaine, Total CFP, Gaz de France (Nedelka, 1990)',
    isFitted: true,
    aim: { bias: [0.9, 1.15], scatter: 0.38 },
  },
  {
    id: 'trenches',
    file: 'bgc_lng_trenches',
    flames: 'bgc_trenches',
    name: 'Trenches',
    fires: 'LNG, 4 to 52 m long, wind',
    credit: 'Croce, Mudan and Moorhouse; British Gas for the Gas Research Institute',
    isFitted: true,
    aim: DEFAULT_AIM,
  },
  {
    id: 'phoenix',
    file: 'phoenix_lng',
    flames: 'phoenix',
    name: 'Phoenix',
    fires: 'LNG on water, 21 and 56 m, wind',
    credit: `${SANDIA} (Blanchat, 2011)`,
    isFitted: false,
    aim: DEFAULT_AIM,
  },
  {
    id: 'sandia-methane',
    file: 'sandia_methane_3m',
    flames: 'sandia_methane',
    name: 'Sandia methane',
    fires: 'methane, 3 m, indoors',
    credit: `${SANDIA} (Blanchat, 2011)`,
    isFitted: true,
    aim: DEFAULT_AIM,
  },
  {
    id: 'sandia-pools',
    file: 'sandia_pools_5m',
    flames: 'sandia_pools',
    name: 'Sandia pools',
    fires: 'ethane, ethylene, propane, isopentane, 5 m, wind',
    credit: SANDIA,
    isFitted: true,
    aim: DEFAULT_AIM,
  },
  {
    id: 'fleury',
    file: 'fleury_propane_burners',
    name: 'Fleury',
    fires: 'propane burners, 0.3 to 0.9 m',
    credit: 'Fleury, with Spearpoint and Fleischmann; University of Canterbury (2010)',
    isFitted: true,
    aim: DEFAULT_AIM,
  },
  {
    id: 'nist',
    file: 'nist_pool_fires',
    flames: 'nist_pools',
    name: 'NIST pools',
    fires: 'alcohols, acetone, methane, propane, 0.3 to 1 m',
    credit: 'Sung, Falkenstein-Smith, Chen, Bundy, Fernandez and Hamins; NIST',
    isFitted: false,
  },
  {
    id: 'certec',
    file: 'certec_diesel',
    flames: 'certec',
    name: 'CERTEC',
    fires: 'diesel, 3 to 6 m, wind',
    credit: 'Centre for Studies on Technological Risk',
    isFitted: false,
    isDoubtful: true,
  },
];

export function readRows(folder: string, file: string): Row[] {
  return Papa.parse<Row>(readFileSync(join(folder, `${file}.csv`), 'utf8'), { header: true, skipEmptyLines: true })
    .data;
}

/** An empty cell is a value that the source does not give. */
export function cell(row: Row, column: string): number | undefined {
  return row[column] ? Number(row[column]) : undefined;
}
