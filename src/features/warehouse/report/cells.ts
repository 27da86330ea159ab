import { group } from 'd3-array';
import type { Text } from '../../../core/text/language.ts';
import type { TraceEntry } from '../../../core/trace/entry.ts';
import type { Block } from '../../../document/blocks.ts';
import { numberColumn, tableOf, wordColumn } from '../../../document/columns.ts';
import type { Voice } from '../../../document/formatter.ts';
import { USUAL_ROOF, type RoofType } from '../model/assumptions.ts';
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

/** Each cell as it is built and stocked, with every constant of the model. What cells have in common is given once. */
export function warehouses({ voice, site }: WarehouseContext): Block[] {
  const { cells } = warehouseIn(site);
  if (cells.length === 0) return [];
  const working = (tablesOf: (cell: StudyCell) => (readonly [string, readonly TraceEntry[]])[]): Block[] => {
    const all = cells.flatMap((cell) => tablesOf(cell).map(([subject, trace]) => ({ id: cell.id, subject, trace })));
    const alike = group(all, ({ subject, trace }) =>
      JSON.stringify([subject, trace], (_, value: unknown) =>
        typeof value === 'number' ? value.toPrecision(5) : value,
      ),
    );
    return [...alike.values()].map((same) =>
      CELL_WORDING.table(voice, `${voice.list(same.map(({ id }) => id))}, ${same[0].subject}`, same[0].trace),
    );
  };
  return [
    {
      kind: 'heading',
      level: 1,
      text: voice.say({ en: 'Warehouse cells', fr: 'Cellules d’entrepôt' }),
      startsPage: true,
    },
    ...shellTable(voice, cells),
    ...storageTable(voice, cells),
    ...working(({ storages }) =>
      storages.map(({ id, kind, ledger }) => [id ?? voice.say(STORAGES[kind]), ledger.trace]),
    ),
    ...working(({ frames }) =>
      [...frames].map(([key, { trace }]) => [
        `${voice.say({ en: 'steel frame', fr: 'ossature en acier' })} (${key})`,
        trace,
      ]),
    ),
    ...working(({ ledger }) => [[voice.say({ en: 'air and assumptions', fr: 'air et hypothèses' }), ledger.trace]]),
  ];
}

function shellTable(voice: Voice, cells: readonly StudyCell[]): Block[] {
  const columns = [
    wordColumn(voice, CELL),
    wordColumn(voice, { en: 'Part', fr: 'Élément' }),
    numberColumn(voice, { en: 'Height', fr: 'Hauteur' }, 'm'),
    numberColumn(voice, { en: 'Rating', fr: 'Degré' }, 'min'),
    wordColumn(voice, { en: 'Doors on each side', fr: 'Portes par côté' }),
  ];
  const rows = cells.flatMap(({ id, roof, walls, stated, usedAssumptions }) => {
    // The type only gives the default of one assumption.
    const isTypeUsed = usedAssumptions.includes('roofingShare') && stated.assumptions?.roofingShare === undefined;
    const top = roof
      ? [
          voice.say(isTypeUsed ? ROOFS[stated.roof?.type ?? USUAL_ROOF.type] : { en: 'roof', fr: 'toiture' }),
          voice.number(roof.height),
          voice.number(roof.rating / 60, 1),
          '',
        ]
      : [voice.say({ en: 'no roof', fr: 'à l’air libre' }), '–', '–', ''];
    const sides = [...group(walls, ({ rank }) => rank).values()].map((alike) => {
      const [{ height, rating, doors, doorHeight }] = alike;
      const word = alike.length > 1 ? { en: 'sides', fr: 'côtés' } : { en: 'side', fr: 'côté' };
      const openings =
        doors.length > 0
          ? `${doors.length} (${voice.number(doors[0][1] - doors[0][0])} × ${voice.measure(doorHeight, 'm')})`
          : '';
      return [
        '',
        `${voice.say(word)} ${voice.list(alike.map(({ side }) => String(side)))}`,
        voice.number(height),
        voice.number(rating / 60, 1),
        openings,
      ];
    });
    return [[id, ...top], ...sides];
  });
  return tableOf(voice, { en: 'Roofs and walls', fr: 'Toitures et parois' }, columns, rows);
}

function storageTable(voice: Voice, cells: readonly StudyCell[]): Block[] {
  const columns = [
    wordColumn(voice, CELL),
    wordColumn(voice, { en: 'Storage', fr: 'Stockage' }),
    wordColumn(voice, { en: 'Goods', fr: 'Produits' }),
    wordColumn(voice, { en: 'Set-backs (m)', fr: 'Retraits (m)' }),
    numberColumn(voice, { en: 'Height', fr: 'Hauteur' }, 'm'),
    numberColumn(voice, { en: 'Load', fr: 'Charge' }, 'GJ'),
  ];
  const rows = cells.flatMap(({ id, storages, stated }) =>
    storages.map(({ kind, height, power, duration }, rank) => {
      const own = stated.storage[rank];
      const setbacks = [own.setback ?? 0].flat().map((each) => voice.number(each));
      return [
        rank === 0 ? id : '',
        [own.id, voice.say(STORAGES[kind])].filter(Boolean).join(', '),
        'fuel' in own ? own.fuel : palletWords(voice, own.pallet),
        setbacks.join(' / '),
        kind === 'liquid' ? '–' : voice.number(height),
        voice.figures((power * duration) / 1e6, 3),
      ];
    }),
  );
  return tableOf(voice, { en: 'Storage', fr: 'Stockages' }, columns, rows);
}

function palletWords(
  voice: Voice,
  { type, composition }: Extract<StudyCell['stated']['storage'][number], { kind: 'racks' }>['pallet'],
): string {
  if (composition)
    return composition.map(({ material, share }) => `${material} ${voice.measure(share, '%')}`).join(', ');
  return voice.say(
    type
      ? { en: `typical pallet ${type}`, fr: `palette type ${type}` }
      : { en: 'measured pallet', fr: 'palette mesurée' },
  );
}
