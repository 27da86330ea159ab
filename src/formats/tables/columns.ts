import {
  ANGLE,
  DENSITY,
  FLUX,
  FRACTION,
  LENGTH,
  MASS,
  PURE_NUMBER,
  readQuantity,
  SPECIFIC_ENERGY,
  VOLUME,
  type Dimension,
} from '../../core/schema/units.ts';
import { folded } from '../../core/text/nearest.ts';

interface SheetColumn {
  /** Its headings, the surest first. */
  readonly names: string;
  /** Undefined for a column of text. */
  readonly dimension?: Dimension;
  /** Whether people use several units for it, so that a bare number means nothing. */
  readonly needsUnit?: boolean;
}

export const COLUMNS = {
  id: {
    names:
      'id, nom, name, repère, tag, bac, réservoir, cuve, tank, cible, target, désignation, libellé, description, article, item, objet, référence, ref, point, numéro, n, no',
  },
  fuel: {
    names:
      'fuel, combustible, matière, matériau, material, matières, matériaux, substance, produit, product, produit stocké, nature, contenu, content, contents',
  },
  place: {
    names:
      'place, foyer, fire, compartiment, compartment, zone, cellule, cell, îlot, local, pièce, room, stockage, bâtiment, building, emplacement, location, area',
  },
  kind: { names: 'kind' },
  type: { names: 'type, catégorie, usage' },
  unit: { names: 'unit, unité' },
  mass: {
    names:
      'mass, masse, poids, weight, masse totale, poids total, total mass, total weight, masse stockée, masse maximale, masse max, poids maximal, poids max, tonnage, tonnage max, tonnage maximal',
    dimension: MASS,
    needsUnit: true,
  },
  unitMass: {
    names:
      'unit mass, masse unitaire, poids unitaire, unit weight, masse par palette, poids par palette, mass per pallet, weight per pallet',
    dimension: MASS,
    needsUnit: true,
  },
  count: {
    names:
      'count, nombre, nb, quantité, quantité stockée, quantité maximale, quantité max, quantité totale, qté, quantity, qty, number, nombre de palettes, nb palettes, nb de palettes, pallets, palettes',
    dimension: PURE_NUMBER,
  },
  heatOfCombustion: {
    names:
      'heat of combustion, PCI, Hu, NCV, pouvoir calorifique, pouvoir calorifique inférieur, chaleur de combustion, calorific value',
    dimension: SPECIFIC_ENERGY,
  },
  combustionFactor: {
    names: 'combustion factor, coefficient de combustion, facteur de combustion',
    dimension: FRACTION,
  },
  protectionFactor: {
    names: 'protection factor, facteur de protection, coefficient de protection, psi, ψ',
    dimension: FRACTION,
  },
  x: {
    names: 'x, easting, est, east, abscisse, coordonnée x, x centre, centre x, x L93, x Lambert 93',
    dimension: LENGTH,
  },
  y: {
    names: 'y, northing, nord, north, ordonnée, coordonnée y, y centre, centre y, y L93, y Lambert 93',
    dimension: LENGTH,
  },
  z: { names: 'z, cote, level, altitude', dimension: LENGTH },
  longitude: { names: 'longitude, lon, long, lng', dimension: ANGLE },
  latitude: { names: 'latitude, lat', dimension: ANGLE },
  diameter: { names: 'diameter, diamètre, diam, D, Ø', dimension: LENGTH },
  height: { names: 'height, hauteur, H, haut, hauteur de robe, shell height', dimension: LENGTH },
  base: { names: 'base', dimension: LENGTH },
  volume: { names: 'volume, capacité, capacity, contenance', dimension: VOLUME, needsUnit: true },
  density: { names: 'masse volumique', dimension: DENSITY },
  storageHeight: { names: 'storage height, hauteur de stockage, h stock', dimension: LENGTH },
  flameHeight: { names: 'flame height, hauteur de flamme, h flamme', dimension: LENGTH },
  emissivePower: { names: 'emissive power, émittance, pouvoir émissif', dimension: FLUX },
  people: { names: 'people, personnes, effectif', dimension: PURE_NUMBER },
  traffic: { names: 'traffic, trafic, TMJA', dimension: PURE_NUMBER },
} as const satisfies Record<string, SheetColumn>;

export type Key = keyof typeof COLUMNS;
export const columnOf = (key: Key): SheetColumn => COLUMNS[key];

export const plainName = (name: string): string => folded(name).replace(/[.°º:*'’]/g, '');

const KNOWN_HEADINGS = new Map(
  (Object.keys(COLUMNS) as Key[]).flatMap((key) =>
    COLUMNS[key].names.split(', ').map((name, priority) => [plainName(name), { key, priority }] as const),
  ),
);

/** A unit as the study spells it, whatever its case; undefined if it is not of that dimension. */
export function unitIn(written: string, dimension: Dimension): string | undefined {
  const lower = written
    .toLowerCase()
    .replace(/\.$/, '')
    .replace(/^(kgs|kilos?|kilogram(me)?s?)$/, 'kg');
  const spellings = [written, lower, lower.replace('mj', 'MJ').replace('kj', 'kJ')];
  return /^\D/.test(written) ? spellings.find((unit) => readQuantity(`1 ${unit}`, dimension) !== undefined) : undefined;
}

export interface ColumnHeading {
  readonly key: Key;
  /** Its place among the headings of its key, the surest first; −1 if the user named the column. */
  readonly priority: number;
  readonly unit: string;
}

/** "Masse (t)", "mass_kg" and "Poids en tonnes" each have a name and a unit. */
export function partsOf(heading: string): [name: string, unit: string][] {
  const text = heading.replace(/\s+/g, ' ').replace(/ NGF(?=[)\]]?$)/i, '');
  const splits = [
    /^(.+?) ?[([] ?(?:en |in )?(.+?) ?[)\]]$/i,
    /^(.+?) (?:en|in) (.+)$/i,
    /^(.+?)[ _,/-]+([^ _]+)$/,
    /^(.+)[ _,-]+([^ _]+)$/,
  ];
  const found = splits.flatMap((split): [string, string][] => {
    const parts = split.exec(text);
    return parts ? [[parts[1], parts[2]]] : [];
  });
  return [[text, ''], ...found];
}

export function headingOf(heading: string): ColumnHeading | undefined {
  if (heading.length > 100) return undefined;
  for (const [name, unit] of partsOf(heading)) {
    const found = KNOWN_HEADINGS.get(plainName(name));
    if (!found) continue;
    if (found.key === 'count' && unitIn(unit, MASS)) return { key: 'mass', priority: Infinity, unit };
    const { dimension } = columnOf(found.key);
    // In brackets, what is not one of our units is an error later, not a reason to pass over the column.
    if (unit === '' || /[)\]]$/.test(heading) || (dimension && unitIn(unit, dimension)))
      return {
        ...found,
        unit:
          dimension && dimension !== PURE_NUMBER && unit !== '-'
            ? unit || (plainName(name) === 'tonnage' ? 't' : '')
            : '',
      };
  }
  return undefined;
}
