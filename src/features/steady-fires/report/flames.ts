import { group } from 'd3-array';
import type { Text } from '../../../core/text/language.ts';
import type { Block } from '../../../document/blocks.ts';
import { FIRE, numberColumn, textColumn } from '../../../document/columns.ts';
import type { Formatter } from '../../../document/formatter.ts';
import type { ResolvedFire } from '../../../site/model/resolved.ts';
import { FLAME_WORDING } from '../../../site/report/trace.ts';
import { steadyFiresOf } from '../model/resolve.ts';
import type { SteadyContext } from './context.ts';
import { methodComparison } from './methods-compared.ts';
import { KIND_NAMES } from './names.ts';

/** A fire as it burns in some scenarios. Another wind gives it another flame. */
interface FlameVariant {
  readonly fire: ResolvedFire;
  readonly name: string;
  readonly kindName: Text;
}

/** How each flame follows from its fuel, step by step, so that a checker can redo it. */
export function flames(context: SteadyContext): Block[] {
  const { formatter } = context;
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
      text: formatter.say({ en: 'Flames', fr: 'Caractéristiques des flammes' }),
      startsPage: true,
    },
    summaryTable(formatter, variants),
    ...methodComparison(context),
    { kind: 'heading', level: 2, text: formatter.say({ en: 'Working', fr: 'Détail du calcul' }) },
    { kind: 'paragraph', content: formatter.say(lead) },
    ...variants.map((variant) => calculationTable(formatter, variant)),
  ];
}

/** The distinct flames of each fire. A stated flame is left out, since it has no calculation to show. */
function variantsOf({ study, site, formatter }: SteadyContext): FlameVariant[] {
  return steadyFiresOf(study)
    .filter(({ stated }) => stated.kind !== 'flame')
    .flatMap(({ stated: { id, kind }, index }) => {
      const burning = site.scenarios.flatMap(({ id: scenario, fires }) =>
        fires.filter((fire) => fire.index === index).map((fire) => ({ fire, scenario })),
      );
      const groups = group(burning, ({ fire }) => JSON.stringify(fire.trace));
      return [...groups.values()].map((alike) => ({
        fire: alike[alike.length - 1].fire,
        kindName: KIND_NAMES[kind],
        name: groups.size > 1 ? `${id} (${formatter.list(alike.map(({ scenario }) => scenario))})` : id,
      }));
    });
}

function summaryTable(formatter: Formatter, variants: readonly FlameVariant[]): Block {
  const columns = [
    textColumn(formatter, FIRE),
    textColumn(formatter, { en: 'Kind and method', fr: 'Type et méthode' }),
    numberColumn(formatter, { en: 'Length', fr: 'Longueur' }, 'm'),
    numberColumn(formatter, FLAME_WORDING.label('tilt'), '°'),
    numberColumn(formatter, FLAME_WORDING.label('emissivePower'), 'kW/m²'),
    numberColumn(formatter, { en: 'Power', fr: 'Puissance' }, 'MW'),
    { header: formatter.say(FLAME_WORDING.label('duration')), isNumeric: true },
  ];
  const rows = variants.map(
    ({ name, kindName, fire: { method, flameLength, tilt, emissivePower, power, duration } }) => [
      name,
      formatter.say(kindName) + (method ? `, ${method}` : ''),
      formatter.tenths(flameLength),
      formatter.number(tilt, 0),
      emissivePower === null ? '–' : formatter.tenths(emissivePower),
      power === null ? '–' : formatter.figures(power / 1000, 3),
      duration === null ? '–' : formatter.duration(duration),
    ],
  );
  return { kind: 'table', caption: formatter.say({ en: 'The flames', fr: 'Les flammes' }), columns, rows };
}

function calculationTable(formatter: Formatter, { fire, name, kindName }: FlameVariant): Block {
  const zones = fire.bands.map(({ top, emissivePower }, index) => {
    const from = formatter.number((fire.bands[index - 1]?.top ?? fire.base) - fire.base, 2);
    const to = formatter.number(top - fire.base, 2);
    const label = formatter.say({ en: `Zone from ${from} to ${to} m`, fr: `Zone de ${from} à ${to} m` });
    return { name: 'zone', value: emissivePower, unit: 'kW/m²', origin: 'derived', label } as const;
  });
  const hasOwnZones = fire.bands.length > 1 || !fire.trace.some((entry) => entry.name === 'emissivePower');
  return FLAME_WORDING.table(formatter, `${name}, ${formatter.say(kindName)}`, [
    ...fire.trace,
    ...(hasOwnZones ? zones : []),
  ]);
}

export function statedFlameWords(formatter: Formatter, { flameHeight, emissivePower }: ResolvedFire): string {
  return `H\u00a0=\u00a0${formatter.measure(flameHeight, 'm')}, E\u00a0=\u00a0${formatter.measure(emissivePower ?? 0, 'kW/m²')}`;
}
