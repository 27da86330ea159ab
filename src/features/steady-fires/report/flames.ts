import { group } from 'd3-array';
import type { ResolvedFire } from '../model/resolve.ts';
import type { Text } from '../../../core/text/language.ts';
import type { Context } from '../../../site/report/context.ts';
import type { Block } from '../../../document/blocks.ts';
import type { Voice } from '../../../document/formatter.ts';
import { FIRE, numberColumn, wordColumn } from '../../../document/columns.ts';
import { methodComparison } from './methods-compared.ts';
import { traceName, workingTable } from '../../../document/trace-table.ts';

export const KIND_NAMES: Readonly<Record<ResolvedFire['kind'], Text>> = {
  flame: { en: 'stated flame', fr: 'flamme imposée' },
  pool: { en: 'pool', fr: 'nappe' },
  tank: { en: 'tank', fr: 'bac' },
  stock: { en: 'stock', fr: 'stockage' },
  warehouse: { en: 'warehouse cell', fr: 'cellule d’entrepôt' },
  point: { en: 'point source', fr: 'source ponctuelle' },
};

/** A fire as it burns in some scenarios; in another wind it is another flame. */
interface Variant {
  readonly fire: ResolvedFire;
  readonly name: string;
}

/** How each flame follows from its fuel, step by step, so that a checker can redo it. */
export function flames(context: Context): Block[] {
  const { voice } = context;
  const variants = variantsOf(context);
  if (variants.length === 0) return [];
  const lead = {
    en: 'Each figure follows from those above it. An assumption is a value or a formula that no consulted source confirms; the study can state another.',
    fr: 'Chaque valeur découle de celles qui la précèdent. Une hypothèse est une valeur ou une formule qu’aucune source consultée ne confirme ; l’étude peut en imposer une autre.',
  };
  return [
    {
      kind: 'heading',
      level: 1,
      text: voice.say({ en: 'Flames', fr: 'Caractéristiques des flammes' }),
      startsPage: true,
    },
    summaryTable(voice, variants),
    ...methodComparison(context),
    { kind: 'heading', level: 2, text: voice.say({ en: 'Working', fr: 'Détail du calcul' }) },
    { kind: 'paragraph', content: voice.say(lead) },
    ...variants.map((variant) => flameWorking(voice, variant)),
  ];
}

function variantsOf({ site, voice }: Context): Variant[] {
  return site.fires
    .filter(({ kind }) => kind !== 'flame' && kind !== 'warehouse')
    .flatMap(({ id, rank }) => {
      const burning = site.scenarios.flatMap(({ id: scenario, fires }) =>
        fires.filter((fire) => fire.rank === rank).map((fire) => ({ fire, scenario })),
      );
      const groups = group(burning, ({ fire }) => JSON.stringify(fire.trace));
      return [...groups.values()].map((alike) => ({
        fire: alike[alike.length - 1].fire,
        name: groups.size > 1 ? `${id} (${voice.list(alike.map(({ scenario }) => scenario))})` : id,
      }));
    });
}

function summaryTable(voice: Voice, variants: readonly Variant[]): Block {
  const columns = [
    wordColumn(voice, FIRE),
    wordColumn(voice, { en: 'Kind and method', fr: 'Type et méthode' }),
    numberColumn(voice, { en: 'Length', fr: 'Longueur' }, 'm'),
    numberColumn(voice, traceName('tilt'), '°'),
    numberColumn(voice, traceName('emissivePower'), 'kW/m²'),
    numberColumn(voice, { en: 'Power', fr: 'Puissance' }, 'MW'),
    { header: voice.say(traceName('duration')), isNumeric: true },
  ];
  const rows = variants.map(({ name, fire: { kind, method, flameLength, tilt, emissivePower, power, duration } }) => [
    name,
    voice.say(KIND_NAMES[kind]) + (method ? `, ${method}` : ''),
    voice.tenths(flameLength),
    voice.number(tilt, 0),
    emissivePower === null ? '–' : voice.tenths(emissivePower),
    power === null ? '–' : voice.figures(power / 1000, 3),
    duration === null ? '–' : voice.duration(duration),
  ]);
  return { kind: 'table', caption: voice.say({ en: 'The flames', fr: 'Les flammes' }), columns, rows };
}

function flameWorking(voice: Voice, { fire, name }: Variant): Block {
  const zones = fire.bands.map(({ top, emissivePower }, rank) => {
    const [from, to] = [fire.bands[rank - 1]?.top ?? fire.base, top].map((level) => voice.number(level - fire.base, 2));
    const label = voice.say({ en: `Zone from ${from} to ${to} m`, fr: `Zone de ${from} à ${to} m` });
    return { name: 'zone', value: emissivePower, unit: 'kW/m²', origin: 'derived', label } as const;
  });
  const hasOwnZones = fire.bands.length > 1 || !fire.trace.some((entry) => entry.name === 'emissivePower');
  return workingTable(voice, `${name}, ${voice.say(KIND_NAMES[fire.kind])}`, [
    ...fire.trace,
    ...(hasOwnZones ? zones : []),
  ]);
}
