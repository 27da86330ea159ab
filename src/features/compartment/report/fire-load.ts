import { sumOf } from '../../../core/math/lists.ts';
import { capitalised, type Text } from '../../../core/text/language.ts';
import type { Block, Content } from '../../../document/blocks.ts';
import { numberColumn, tableOf, textColumn } from '../../../document/columns.ts';
import type { Formatter } from '../../../document/formatter.ts';
import type { FireLoad, LoadRoute } from '../../../physics/fire-load/fire-load.ts';
import { MEASURES, type MeasureName } from '../../../physics/fire-load/measures.ts';
import { INDOOR_WORDING, indoorWord } from '../../members/report/index.ts';
import { eventTree } from './event-tree.ts';

const ROUTES: Readonly<Record<LoadRoute, Text>> = {
  factors: { en: 'by the factors', fr: 'par les facteurs' },
  reliability: { en: 'by reliability', fr: 'par la fiabilité' },
};

export function fireLoadBlocks(formatter: Formatter, load: FireLoad): Block[] {
  const designs = load.routes.map(({ route, design, trace }) => {
    const { en, fr } = ROUTES[route];
    const use = route === load.route ? { en: 'used', fr: 'retenue' } : { en: 'for comparison', fr: 'pour comparaison' };
    const caption = { en: `Design load ${en} (${use.en})`, fr: `Charge calorifique de calcul ${fr} (${use.fr})` };
    const value = formatter.measure(design, 'MJ/m²', 0);
    return {
      table: INDOOR_WORDING.table(formatter, formatter.say(caption), trace),
      words: formatter.say({ en: `${value} ${en} (${use.en})`, fr: `${value} ${fr} (${use.fr})` }),
    };
  });
  const loads = formatter.list(designs.map(({ words }) => words)) || formatter.measure(load.design, 'MJ/m²');
  const tree = load.eventTree && eventTree(formatter, load.eventTree);
  return [
    { kind: 'heading', level: 2, text: formatter.say({ en: 'Fire load', fr: 'Charge calorifique' }) },
    {
      kind: 'paragraph',
      content: formatter.say({
        en: `The design fire load is ${loads}.`,
        fr: `La densité de charge calorifique de calcul est de ${loads}.`,
      }),
    },
    ...inventoryTable(formatter, load),
    ...(load.route
      ? [
          INDOOR_WORDING.table(
            formatter,
            formatter.say({ en: 'The load, before its factors', fr: 'La charge, avant ses facteurs' }),
            load.trace,
          ),
        ]
      : []),
    ...designs.map(({ table }) => table),
    ...(tree
      ? [
          {
            kind: 'figure',
            caption: formatter.say({ en: 'Event tree', fr: 'Arbre des événements' }),
            drawings: [tree],
          } as const,
        ]
      : []),
    ...measureTable(formatter, load),
  ];
}

function inventoryTable(formatter: Formatter, { inventory }: FireLoad): Block[] {
  if (inventory.length === 0) return [];
  const columns = [
    textColumn(formatter, { en: 'Item', fr: 'Article' }),
    numberColumn(formatter, { en: 'Mass, M', fr: 'Masse, M' }, 'kg'),
    numberColumn(formatter, { en: 'Heat of combustion, Hu', fr: 'Pouvoir calorifique, Hu' }, 'MJ/kg'),
    ...['m', 'ψ'].map((header) => ({ header, isNumeric: true })),
    numberColumn(formatter, { en: 'ψ m Hu M', fr: 'ψ m Hu M' }, 'MJ'),
  ];
  const rows = inventory.map(
    ({ id, material, mass, heatOfCombustion, combustionFactor, protectionFactor, energy }, index): Content[] => [
      [id, material && formatter.say(indoorWord(material))].filter(Boolean).join(', ') || String(index + 1),
      ...[mass, heatOfCombustion, combustionFactor, protectionFactor].map((each) => formatter.number(each)),
      formatter.number(energy, 0),
    ],
  );
  const strong = (text: string): Content => [{ text, style: 'strong' }];
  const total = [
    strong('Total'),
    '',
    '',
    '',
    '',
    strong(
      formatter.number(
        sumOf(inventory, ({ energy }) => energy),
        0,
      ),
    ),
  ];
  const source = {
    en: 'Hu is from DIFISEK, table 4.1, unless the study states it.',
    fr: 'Hu vient du tableau 4.1 de DIFISEK, sauf si l’étude l’impose.',
  };
  return tableOf(formatter, { en: 'Inventory', fr: 'Inventaire' }, columns, [...rows, total], [source]);
}

function measureTable(formatter: Formatter, { measures, routes }: FireLoad): Block[] {
  const columns = [
    textColumn(formatter, { en: 'Measure', fr: 'Mesure' }),
    { header: 'δn', isNumeric: true },
    { header: formatter.say({ en: 'On p3 or p4', fr: 'Sur p3 ou p4' }), isNumeric: true },
    textColumn(formatter, { en: 'Case', fr: 'Cas' }),
    ...routes.map(({ route }) =>
      numberColumn(formatter, { en: `qf,d ${ROUTES[route].en}`, fr: `qf,d ${ROUTES[route].fr}` }, 'MJ/m²'),
    ),
  ];
  const rows = measures
    .toSorted((a, b) => Number(b.isInPlace) - Number(a.isInPlace))
    .map(({ measure, isInPlace, otherwise }): Content[] => {
      const { factor, p3, p4, family } = MEASURES[measure as MeasureName];
      const probability = p3 ?? p4;
      const loads = otherwise.map((design, index) => {
        const change = Math.round(100 * (design / routes[index].design - 1));
        return `${formatter.number(design, 0)} (${change > 0 ? '+' : ''}${formatter.measure(change, '%')})`;
      });
      const replacesAnother =
        family && measures.some((other) => other.isInPlace && MEASURES[other.measure as MeasureName].family === family);
      const situation = !isInPlace
        ? replacesAnother
          ? { en: 'instead of its rival', fr: 'en remplacement' }
          : { en: 'if added', fr: 'si ajoutée' }
        : factor > 1
          ? { en: 'counted; if mended', fr: 'compté ; si corrigé' }
          : { en: 'in place; without it', fr: 'en place ; sans elle' };
      return [
        [{ text: capitalised(formatter.say(indoorWord(measure))), style: isInPlace ? 'strong' : undefined }],
        formatter.number(factor),
        probability ? formatter.number(probability, 4) : '–',
        formatter.say(situation),
        ...loads,
      ];
    });
  const note = {
    en: 'The reliability route counts the brigade through p2 alone.',
    fr: 'L’approche fiabiliste ne compte les secours que par p2.',
  };
  return tableOf(formatter, { en: 'What each measure is worth', fr: 'Ce que vaut chaque mesure' }, columns, rows, [
    note,
  ]);
}
