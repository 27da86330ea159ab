import { group } from 'd3-array';
import { boxAround } from '../../core/geometry/box.ts';
import { centroidOf, surfaceOf } from '../../core/geometry/shape.ts';
import type { Footprint } from '../../core/schema/geometry.ts';
import type { Text } from '../../core/text/language.ts';
import type { TraceEntry } from '../../core/trace/entry.ts';
import type { Block, Content } from '../../document/blocks.ts';
import { FIRE, numberColumn, tableOf, TARGET, wordColumn } from '../../document/columns.ts';
import type { Voice } from '../../document/formatter.ts';
import { withOrigin } from '../../document/trace-table.ts';
import { kindOf } from '../../features/assessment/model/occupants.ts';
import { SURROUNDING } from '../../features/assessment/report/people.ts';
import { screenMark, sectionLetter, targetMark } from '../../site/report/plan-layers.ts';
import { FLAME_WORDING } from '../../site/report/trace.ts';
import { FIRE_KINDS } from '../../study/schema/fire.ts';
import type { Context } from '../context.ts';
import { sitePlan } from '../plan.ts';

/** Of vertices. A curve from a plan has hundreds. */
const MOST_LISTED = 30;
const FOOTPRINT: Text = { en: 'Footprint', fr: 'Emprise' };
const VALUE: Text = { en: 'Value', fr: 'Valeur' };
const PARAMETER: Text = { en: 'Parameter', fr: 'Paramètre' };

export function inputs(context: Context): Block[] {
  const { voice } = context;
  const lead = {
    en: 'Coordinates are in m, x to the east and y to the north. A base is a level; heights are counted from it. Values that the study does not state are marked as defaults.',
    fr: 'Les coordonnées sont en m, x vers l’est et y vers le nord. Une base est une cote ; les hauteurs sont comptées depuis celle-ci. Les valeurs que l’étude ne fixe pas sont signalées « par défaut ».',
  };
  return [
    { kind: 'heading', level: 1, text: voice.say({ en: 'Inputs', fr: 'Données d’entrée' }), startsPage: true },
    { kind: 'paragraph', content: voice.say(lead) },
    { kind: 'figure', caption: voice.say({ en: 'The site', fr: 'Le site' }), drawings: [sitePlan(context)] },
    ...[
      siteTable,
      groundTable,
      fireTable,
      screenTable,
      surroundingTable,
      targetTable,
      lineTable,
      conditionTables,
    ].flatMap((tables) => tables(context)),
  ];
}

function marked(voice: Voice, words: string, stated: unknown): Content {
  return withOrigin(voice, words, { origin: stated === undefined ? 'default' : 'stated' });
}

function footprintWords(voice: Voice, { rectangle, circle, polygon, line = [] }: Footprint): string {
  if (rectangle) {
    const size = `${voice.number(rectangle.length)}\u00a0×\u00a0${voice.measure(rectangle.width, 'm')}`;
    const [corner, angle] = [
      voice.point([rectangle.x, rectangle.y]),
      rectangle.angle ? `, angle ${voice.measure(rectangle.angle, '°')}` : '',
    ];
    return voice.say({
      en: `rectangle ${size}, corner ${corner}${angle}`,
      fr: `rectangle ${size}, coin ${corner}${angle}`,
    });
  }
  if (circle) {
    const [size, centre] = [voice.measure(circle.diameter, 'm'), voice.point([circle.x, circle.y])];
    return voice.say({ en: `circle Ø\u00a0${size}, centre ${centre}`, fr: `cercle Ø\u00a0${size}, centre ${centre}` });
  }
  const kind = polygon ? { en: 'polygon', fr: 'polygone' } : { en: 'line', fr: 'ligne' };
  const points = polygon ?? line;
  if (points.length <= MOST_LISTED) return `${voice.say(kind)} ${points.map((point) => voice.point(point)).join(' ')}`;
  const { minX, minY, maxX, maxY } = boxAround(points);
  const [count, from, to] = [voice.number(points.length), voice.point([minX, minY]), voice.point([maxX, maxY])];
  return voice.say({
    en: `${kind.en} of ${count} vertices, between ${from} and ${to}`,
    fr: `${kind.fr} de ${count} sommets, entre ${from} et ${to}`,
  });
}

function siteTable({ voice, study: { site, thresholds: stated }, thresholds }: Context): Block[] {
  const rows = [
    [
      voice.say({ en: 'Coordinates', fr: 'Coordonnées' }),
      marked(voice, site?.crs ?? voice.say({ en: 'local', fr: 'repère local' }), site?.crs),
    ],
    [
      voice.say({ en: 'Boundary', fr: 'Limite de site' }),
      site?.boundary ? footprintWords(voice, site.boundary) : voice.say({ en: 'not given', fr: 'non fournie' }),
    ],
    [voice.say({ en: 'Thresholds', fr: 'Seuils' }), marked(voice, voice.fluxes(thresholds), stated)],
    [
      voice.say({ en: 'Level of the ground', fr: 'Cote du terrain' }),
      marked(voice, voice.measure(site?.level ?? 0, 'm'), site?.level),
    ],
  ];
  return tableOf(voice, { en: 'Site', fr: 'Site' }, [wordColumn(voice, PARAMETER), wordColumn(voice, VALUE)], rows);
}

function groundTable({ voice, study }: Context): Block[] {
  const columns = [
    wordColumn(voice, { en: 'Area', fr: 'Zone' }),
    wordColumn(voice, FOOTPRINT),
    numberColumn(voice, { en: 'Level', fr: 'Cote' }, 'm'),
  ];
  const rows = (study.site?.ground ?? []).map(({ id, footprint, level }, rank) => [
    id ?? `${rank + 1}`,
    footprintWords(voice, footprint),
    voice.number(level),
  ]);
  return tableOf(
    voice,
    { en: 'Areas with their own ground level', fr: 'Zones ayant leur propre cote de terrain' },
    columns,
    rows,
  );
}

function fireTable({ voice, study, site }: Context): Block[] {
  const columns = [
    wordColumn(voice, FIRE),
    wordColumn(voice, FOOTPRINT),
    numberColumn(voice, FLAME_WORDING.label('area'), 'm²'),
    numberColumn(voice, FLAME_WORDING.label('base'), 'm'),
    wordColumn(voice, { en: 'Flame', fr: 'Flamme' }),
  ];
  const rows = site.fires.map((fire, rank) => {
    const { id, shape, trace } = fire;
    const { name: kindName, report } = FIRE_KINDS[fire.kind];
    const { footprint, base } = study.fires[rank];
    const said = (...names: string[]): string[] =>
      trace.filter(({ name }) => names.includes(name)).map((entry) => FLAME_WORDING.value(voice, entry));
    const spill = `${voice.say({ en: 'spill, centre', fr: 'épandage, centre' })} ${voice.point(centroidOf(shape))}`;
    return [
      id,
      footprint ? footprintWords(voice, footprint) : spill,
      shape.kind === 'line' ? '–' : voice.number(surfaceOf(shape), 1),
      marked(voice, voice.number(Number(trace.find(({ name }) => name === 'base')?.value)), base),
      report.describe?.(voice, fire) ?? [voice.say(kindName), ...said('fuel')].join(', '),
    ];
  });
  return tableOf(voice, { en: 'Fires', fr: 'Foyers' }, columns, rows);
}

function screenTable(context: Context): Block[] {
  const { voice, study, site } = context;
  const columns = [
    wordColumn(voice, { en: 'Screen', fr: 'Écran' }),
    wordColumn(voice, FOOTPRINT),
    numberColumn(voice, FLAME_WORDING.label('base'), 'm'),
    numberColumn(voice, { en: 'Height', fr: 'Hauteur' }, 'm'),
  ];
  const rows = (study.screens ?? []).map(({ id, footprint, base, height }, rank): Content[] => [
    [{ text: `${screenMark(context, site.screens[rank])}\u00a0`, style: 'strong' }, id],
    footprintWords(voice, footprint),
    marked(voice, voice.number(site.screens[rank].base), base),
    voice.number(height),
  ]);
  return tableOf(voice, { en: 'Screens', fr: 'Écrans' }, columns, rows);
}

function surroundingTable({ voice, study: { surroundings = [], escapes = [] } }: Context): Block[] {
  const columns = [
    wordColumn(voice, SURROUNDING),
    wordColumn(voice, FOOTPRINT),
    numberColumn(voice, { en: 'Height', fr: 'Hauteur' }, 'm'),
  ];
  const rows = [
    ...surroundings.map(({ id, kind, footprint, position = [0, 0], height, base }): Content[] => [
      [id, { text: `, ${voice.say(kindOf(kind).name)}`, style: 'muted' }],
      (footprint ? footprintWords(voice, footprint) : voice.point(position)) +
        (base === undefined ? '' : `, base ${voice.measure(base, 'm')}`),
      height === undefined ? '–' : voice.number(height),
    ]),
    ...escapes.map(({ id, path }): Content[] => [
      [id, { text: voice.say({ en: ', escape', fr: ', fuite' }), style: 'muted' }],
      footprintWords(voice, { line: path }),
      '–',
    ]),
  ];
  return tableOf(voice, { en: 'Surroundings', fr: 'Enjeux' }, columns, rows);
}

function targetTable({ voice, study }: Context): Block[] {
  const columns = [TARGET, { en: 'Position', fr: 'Position' }, FLAME_WORDING.label('receiverModel')].map((header) =>
    wordColumn(voice, header),
  );
  const atHeight = voice.say({ en: ', at the height of the receivers', fr: ', à la hauteur des récepteurs' });
  const rows = (study.targets ?? []).map(({ id, position, model }, rank): Content[] => [
    [{ text: `${targetMark(voice, rank)}\u00a0`, style: 'strong' }, id],
    marked(voice, voice.point(position) + (position.length === 2 ? atHeight : ''), position.at(2)),
    marked(
      voice,
      model ? voice.model(model) : voice.say({ en: 'that of the scenario', fr: 'celui du scénario' }),
      model,
    ),
  ]);
  return tableOf(voice, { en: 'Targets', fr: 'Cibles' }, columns, rows);
}

function lineTable({ voice, study: { profiles = [], sections = [] } }: Context): Block[] {
  const rows = [
    ...profiles.map((line) => ({ ...line, use: voice.say({ en: 'profile', fr: 'profil' }) })),
    ...sections.map((line, rank) => ({
      ...line,
      use: `${voice.say({ en: 'section', fr: 'coupe' })} ${sectionLetter(rank)}`,
    })),
  ].map(({ id, use, from, to }) => [id, use, voice.point(from), voice.point(to)]);
  const headers = [
    { en: 'Line', fr: 'Ligne' },
    { en: 'Use', fr: 'Usage' },
    { en: 'From', fr: 'De' },
    { en: 'To', fr: 'À' },
  ];
  return tableOf(
    voice,
    { en: 'Profiles and sections', fr: 'Profils et coupes' },
    headers.map((header) => wordColumn(voice, header)),
    rows,
  );
}

/** One table for each different set of conditions. */
function conditionTables({ voice, cases }: Context): Block[] {
  const groups = group(cases, ({ result }) => JSON.stringify(result.trace));
  return [...groups.values()].flatMap((alike) => {
    const { trace, receiver } = alike[0].result;
    const words = (entry: TraceEntry): string =>
      entry.name === 'receiverModel' ? voice.model(receiver.model) : FLAME_WORDING.value(voice, entry);
    const rows = trace.map((entry) => [
      voice.say(FLAME_WORDING.labelOf(entry.name)),
      withOrigin(voice, words(entry), entry),
    ]);
    const names = groups.size > 1 ? ` (${alike.map(({ result }) => result.id).join(', ')})` : '';
    const caption = { en: `Atmosphere and receiver${names}`, fr: `Atmosphère et récepteur${names}` };
    return tableOf(voice, caption, [wordColumn(voice, PARAMETER), wordColumn(voice, VALUE)], rows);
  });
}
