import { group } from 'd3-array';
import type { Text } from '../../../core/text/language.ts';
import type { TraceEntry } from '../../../core/trace/entry.ts';
import type { Block } from '../../../document/blocks.ts';
import { numberColumn, tableOf, textColumn } from '../../../document/columns.ts';
import type { Formatter } from '../../../document/formatter.ts';
import { DEFAULT_ROOF, type RoofType } from '../model/assumptions.ts';
import { warehouseIn } from '../model/cell-group.ts';
import type { StudyCell } from '../model/resolve.ts';
import type { Storage } from '../model/storage.ts';
import type { WarehouseContext } from './context.ts';
import { CELL_WORDING } from './trace.ts';

export const CELL: Text = { en: 'Cell', fr: 'Cellule' };
const STORAGES: Readonly<Record<Storage['kind'], Text>> = {
  racks: { en: 'racks', fr: 'racks' },
  blocks: { en: 'blocks', fr: 'masse' },
  bulk: { en: 'bulk', fr: 'vrac' },
  liquid: { en: 'liquid', fr: 'liquide' },
};
const ROOFS: Readonly<Record<RoofType, Text>> = {
  light: { en: 'light roof', fr: 'toiture légère' },
  steel: { en: 'steel deck', fr: 'toiture en bac acier' },
  concrete: { en: 'concrete roof', fr: 'toiture en béton' },
};

/** Describes each cell's construction, stock and assumptions. Cells with identical tables share one. */
export function warehouseChapter({ formatter, site }: WarehouseContext): Block[] {
  const { cells } = warehouseIn(site);
  if (cells.length === 0) return [];
  const traceTables = (tablesOf: (cell: StudyCell) => (readonly [string, readonly TraceEntry[]])[]): Block[] => {
    const all = cells.flatMap((cell) => tablesOf(cell).map(([subject, trace]) => ({ id: cell.id, subject, trace })));
    const alike = group(all, ({ subject, trace }) =>
      JSON.stringify([subject, trace], (_, value: unknown) =>
        typeof value === 'number' ? value.toPrecision(5) : value,
      ),
    );
    return [...alike.values()].map((same) =>
      CELL_WORDING.table(formatter, `${formatter.list(same.map(({ id }) => id))}, ${same[0].subject}`, same[0].trace),
    );
  };
  return [
    {
      kind: 'heading',
      level: 1,
      text: formatter.say({ en: 'Warehouse cells', fr: 'Cellules d’entrepôt' }),
      startsPage: true,
    },
    ...roofAndWallTable(formatter, cells),
    ...storageTable(formatter, cells),
    ...traceTables(({ storages }) =>
      storages.map(({ id, kind, recorder }) => [id ?? formatter.say(STORAGES[kind]), recorder.trace]),
    ),
    ...traceTables(({ frames }) =>
      [...frames].map(([key, { trace }]) => [
        `${formatter.say({ en: 'steel frame', fr: 'ossature en acier' })} (${key})`,
        trace,
      ]),
    ),
    ...traceTables(({ recorder }) => [
      [formatter.say({ en: 'air and assumptions', fr: 'air et hypothèses' }), recorder.trace],
    ]),
  ];
}

function roofAndWallTable(formatter: Formatter, cells: readonly StudyCell[]): Block[] {
  const columns = [
    textColumn(formatter, CELL),
    textColumn(formatter, { en: 'Part', fr: 'Élément' }),
    numberColumn(formatter, { en: 'Height', fr: 'Hauteur' }, 'm'),
    numberColumn(formatter, { en: 'Rating', fr: 'Degré' }, 'min'),
    textColumn(formatter, { en: 'Doors on each side', fr: 'Portes par côté' }),
  ];
  const rows = cells.flatMap(({ id, roof, walls, stated, usedAssumptions }) => {
    // The type only gives the default of one assumption.
    const isTypeUsed = usedAssumptions.includes('roofingShare') && stated.assumptions?.roofingShare === undefined;
    const top = roof
      ? [
          formatter.say(isTypeUsed ? ROOFS[stated.roof?.type ?? DEFAULT_ROOF.type] : { en: 'roof', fr: 'toiture' }),
          formatter.number(roof.height),
          formatter.number(roof.rating / 60, 1),
          '',
        ]
      : [formatter.say({ en: 'no roof', fr: 'à l’air libre' }), '–', '–', ''];
    const sides = [...group(walls, ({ index }) => index).values()].map((alike) => {
      const [{ height, rating, doors, doorHeight }] = alike;
      const word = alike.length > 1 ? { en: 'sides', fr: 'côtés' } : { en: 'side', fr: 'côté' };
      const openings =
        doors.length > 0
          ? `${doors.length} (${formatter.number(doors[0][1] - doors[0][0])} × ${formatter.measure(doorHeight, 'm')})`
          : '';
      return [
        '',
        `${formatter.say(word)} ${formatter.list(alike.map(({ side }) => String(side)))}`,
        formatter.number(height),
        formatter.number(rating / 60, 1),
        openings,
      ];
    });
    return [[id, ...top], ...sides];
  });
  return tableOf(formatter, { en: 'Roofs and walls', fr: 'Toitures et parois' }, columns, rows);
}

function storageTable(formatter: Formatter, cells: readonly StudyCell[]): Block[] {
  const columns = [
    textColumn(formatter, CELL),
    textColumn(formatter, { en: 'Storage', fr: 'Stockage' }),
    textColumn(formatter, { en: 'Goods', fr: 'Produits' }),
    textColumn(formatter, { en: 'Set-backs (m)', fr: 'Retraits (m)' }),
    numberColumn(formatter, { en: 'Height', fr: 'Hauteur' }, 'm'),
    numberColumn(formatter, { en: 'Load', fr: 'Charge' }, 'GJ'),
  ];
  const rows = cells.flatMap(({ id, storages, stated }) =>
    storages.map(({ kind, height, power, duration }, index) => {
      const storage = stated.storage[index];
      const setbacks = [storage.setback ?? 0].flat().map((setback) => formatter.number(setback));
      return [
        index === 0 ? id : '',
        [storage.id, formatter.say(STORAGES[kind])].filter(Boolean).join(', '),
        'fuel' in storage ? storage.fuel : palletWords(formatter, storage.pallet),
        setbacks.join(' / '),
        kind === 'liquid' ? '–' : formatter.number(height),
        formatter.figures((power * duration) / 1e6, 3),
      ];
    }),
  );
  return tableOf(formatter, { en: 'Storage', fr: 'Stockages' }, columns, rows);
}

function palletWords(
  formatter: Formatter,
  { type, composition }: Extract<StudyCell['stated']['storage'][number], { kind: 'racks' }>['pallet'],
): string {
  if (composition)
    return composition.map(({ material, share }) => `${material} ${formatter.measure(share, '%')}`).join(', ');
  return formatter.say(
    type
      ? { en: `typical pallet ${type}`, fr: `palette type ${type}` }
      : { en: 'measured pallet', fr: 'palette mesurée' },
  );
}
