import { sumOf } from '../../../core/math/lists.ts';
import { capitalised, type Text } from '../../../core/text/language.ts';
import type { Block, Content } from '../../../document/blocks.ts';
import { numberColumn, tableOf, wordColumn } from '../../../document/columns.ts';
import type { Voice } from '../../../document/formatter.ts';
import type { FireLoad, Route } from '../../../physics/fire-load/fire-load.ts';
import { MEASURES, type MeasureName } from '../../../physics/fire-load/measures.ts';
import { INDOOR_WORDING, indoorWord } from '../../members/report/index.ts';
import { eventTree } from './event-tree.ts';

const ROUTES: Readonly<Record<Route, Text>> = {
  factors: { en: 'by the factors', fr: 'par les facteurs' },
  reliability: { en: 'by reliability', fr: 'par la fiabilité' },
};

export function fireLoadBlocks(voice: Voice, load: FireLoad): Block[] {
  const designs = load.routes.map(({ route, design, trace }) => {
    const { en, fr } = ROUTES[route];
    const use = route === load.route ? { en: 'used', fr: 'retenue' } : { en: 'for comparison', fr: 'pour comparaison' };
    const caption = { en: `Design load ${en} (${use.en})`, fr: `Charge calorifique de calcul ${fr} (${use.fr})` };
    const value = voice.measure(design, 'MJ/m²', 0);
    return {
      table: INDOOR_WORDING.table(voice, voice.say(caption), trace),
      words: voice.say({ en: `${value} ${en} (${use.en})`, fr: `${value} ${fr} (${use.fr})` }),
    };
  });
  const loads = voice.list(designs.map(({ words }) => words)) || voice.measure(load.design, 'MJ/m²');
  const tree = load.eventTree && eventTree(voice, load.eventTree);
  return [
    { kind: 'heading', level: 2, text: voice.say({ en: 'Fire load', fr: 'Charge calorifique' }) },
    {
      kind: 'paragraph',
      content: voice.say({
        en: `The design fire load is ${loads}.`,
        fr: `La densité de charge calorifique de calcul est de ${loads}.`,
      }),
    },
    ...inventoryTable(voice, load),
    ...(load.route
      ? [
          INDOOR_WORDING.table(
            voice,
            voice.say({ en: 'The load, before its factors', fr: 'La charge, avant ses facteurs' }),
            load.trace,
          ),
        ]
      : []),
    ...designs.map(({ table }) => table),
    ...(tree
      ? [
          {
            kind: 'figure',
            caption: voice.say({ en: 'Event tree', fr: 'Arbre des événements' }),
            drawings: [tree],
          } as const,
        ]
      : []),
    ...measureTable(voice, load),
  ];
}

function inventoryTable(voice: Voice, { inventory }: FireLoad): Block[] {
  if (inventory.length === 0) return [];
  const columns = [
    wordColumn(voice, { en: 'Item', fr: 'Article' }),
    numberColumn(voice, { en: 'Mass, M', fr: 'Masse, M' }, 'kg'),
    numberColumn(voice, { en: 'Heat of combustion, Hu', fr: 'Pouvoir calorifique, Hu' }, 'MJ/kg'),
    ...['m', 'ψ'].map((header) => ({ header, isNumeric: true })),
    numberColumn(voice, { en: 'ψ m Hu M', fr: 'ψ m Hu M' }, 'MJ'),
  ];
  const rows = inventory.map(
    ({ id, material, mass, heatOfCombustion, combustionFactor, protectionFactor, energy }, rank): Content[] => [
      [id, material && voice.say(indoorWord(material))].filter(Boolean).join(', ') || String(rank + 1),
      ...[mass, heatOfCombustion, combustionFactor, protectionFactor].map((each) => voice.number(each)),
      voice.number(energy, 0),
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
      voice.number(
        sumOf(inventory, ({ energy }) => energy),
        0,
      ),
    ),
  ];
  const source = {
    en: 'Hu is from DIFISEK, table 4.1, unless the study states it.',
    fr: 'Hu vient du tableau 4.1 de DIFISEK, sauf si l’étude l’impose.',
  };
  return tableOf(voice, { en: 'Inventory', fr: 'Inventaire' }, columns, [...rows, total], [source]);
}

function measureTable(voice: Voice, { measures, routes }: FireLoad): Block[] {
  const columns = [
    wordColumn(voice, { en: 'Measure', fr: 'Mesure' }),
    { header: 'δn', isNumeric: true },
    { header: voice.say({ en: 'On p3 or p4', fr: 'Sur p3 ou p4' }), isNumeric: true },
    wordColumn(voice, { en: 'Case', fr: 'Cas' }),
    ...routes.map(({ route }) =>
      numberColumn(voice, { en: `qf,d ${ROUTES[route].en}`, fr: `qf,d ${ROUTES[route].fr}` }, 'MJ/m²'),
    ),
  ];
  const rows = measures
    .toSorted((a, b) => Number(b.isInPlace) - Number(a.isInPlace))
    .map(({ measure, isInPlace, otherwise }): Content[] => {
      const { factor, p3, p4, family } = MEASURES[measure as MeasureName];
      const chance = p3 ?? p4;
      const loads = otherwise.map((design, rank) => {
        const change = Math.round(100 * (design / routes[rank].design - 1));
        return `${voice.number(design, 0)} (${change > 0 ? '+' : ''}${voice.measure(change, '%')})`;
      });
      const hasRival =
        family && measures.some((other) => other.isInPlace && MEASURES[other.measure as MeasureName].family === family);
      const situation = !isInPlace
        ? hasRival
          ? { en: 'instead of its rival', fr: 'en remplacement' }
          : { en: 'if added', fr: 'si ajoutée' }
        : factor > 1
          ? { en: 'counted; if mended', fr: 'compté ; si corrigé' }
          : { en: 'in place; without it', fr: 'en place ; sans elle' };
      return [
        [{ text: capitalised(voice.say(indoorWord(measure))), style: isInPlace ? 'strong' : undefined }],
        voice.number(factor),
        chance ? voice.number(chance, 4) : '–',
        voice.say(situation),
        ...loads,
      ];
    });
  const note = {
    en: 'The reliability route counts the brigade through p2 alone.',
    fr: 'L’approche fiabiliste ne compte les secours que par p2.',
  };
  return tableOf(voice, { en: 'What each measure is worth', fr: 'Ce que vaut chaque mesure' }, columns, rows, [note]);
}
