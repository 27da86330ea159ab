/** Net heats of combustion in MJ/kg: DIFISEK, table 4.1. */
const BY_HEAT = [
  [17.5, ['wood']],
  [20, ['cellulosic', 'clothes', 'cork', 'cotton', 'paper', 'cardboard', 'silk', 'straw', 'wool']],
  [30, ['anthracite', 'charcoal', 'coal']],
  [50, ['methane', 'ethane', 'propane', 'butane']],
  [45, ['ethylene', 'propylene', 'butene']],
  [40, ['benzene', 'toluene']],
  [30, ['methanol', 'ethanol']],
  [45, ['petrol', 'crude-oil', 'diesel']],
  [40, ['polyethylene', 'polystyrene', 'polypropylene', 'bitumen', 'asphalt']],
  [35, ['abs']],
  [30, ['polyester', 'tyres']],
  [25, ['polyisocyanurate', 'polyurethane']],
  [20, ['pvc', 'leather', 'linoleum']],
] as const;

export type Combustible = (typeof BY_HEAT)[number][1][number];
export const COMBUSTIBLES = Object.fromEntries(
  BY_HEAT.flatMap(([heat, names]) => names.map((name) => [name, heat])),
) as Readonly<Record<Combustible, number>>;

/** In English and French, where either differs from the key. */
export const COMBUSTIBLE_NAMES: Readonly<Partial<Record<Combustible, readonly [string, string]>>> = {
  wood: ['wood', 'bois'],
  cellulosic: ['cellulosic', 'cellulosique'],
  clothes: ['clothes', 'vêtements'],
  cork: ['cork', 'liège'],
  cotton: ['cotton', 'coton'],
  paper: ['paper', 'papier'],
  cardboard: ['cardboard', 'carton'],
  silk: ['silk', 'soie'],
  straw: ['straw', 'paille'],
  wool: ['wool', 'laine'],
  charcoal: ['charcoal', 'charbon de bois'],
  coal: ['coal', 'houille'],
  methane: ['methane', 'méthane'],
  ethane: ['ethane', 'éthane'],
  ethylene: ['ethylene', 'éthylène'],
  propylene: ['propylene', 'propylène'],
  butene: ['butene', 'butène'],
  benzene: ['benzene', 'benzène'],
  toluene: ['toluene', 'toluène'],
  methanol: ['methanol', 'méthanol'],
  ethanol: ['ethanol', 'éthanol'],
  petrol: ['petrol', 'essence'],
  'crude-oil': ['crude oil', 'pétrole brut'],
  diesel: ['diesel', 'gazole'],
  polyethylene: ['polyethylene', 'polyéthylène'],
  polystyrene: ['polystyrene', 'polystyrène'],
  polypropylene: ['polypropylene', 'polypropylène'],
  bitumen: ['bitumen', 'bitume'],
  asphalt: ['asphalt', 'asphalte'],
  abs: ['ABS', 'ABS'],
  tyres: ['tyres', 'pneus'],
  polyurethane: ['polyurethane', 'polyuréthane'],
  pvc: ['PVC', 'PVC'],
  leather: ['leather', 'cuir'],
  linoleum: ['linoleum', 'linoléum'],
};

export interface StatedItem {
  readonly id?: string;
  readonly material?: Combustible;
  readonly mass: number;
  readonly heatOfCombustion?: number;
  readonly combustionFactor?: number;
  readonly protectionFactor?: number;
}

export interface InventoryItem {
  readonly id: string | null;
  readonly material: string | null;
  /** M, in kg. */
  readonly mass: number;
  /** Hu, in MJ/kg. */
  readonly heatOfCombustion: number;
  /** m. */
  readonly combustionFactor: number;
  /** ψ. */
  readonly protectionFactor: number;
  /** The product of these four, in MJ. */
  readonly energy: number;
}

/** One term of the fire load (DIFISEK, eq. 4.1): ψ m Hu M, in MJ. The item has a material or a heat of combustion. */
export function itemOf(stated: StatedItem, defaultFactor: number): InventoryItem {
  const { id = null, material = null, mass, combustionFactor = defaultFactor, protectionFactor = 1 } = stated;
  const heatOfCombustion = stated.heatOfCombustion ?? COMBUSTIBLES[material as Combustible];
  const energy = protectionFactor * combustionFactor * heatOfCombustion * mass;
  return { id, material, mass, heatOfCombustion, combustionFactor, protectionFactor, energy };
}
