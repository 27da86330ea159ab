import { group } from 'd3-array';
import { Document, isScalar, visit } from 'yaml';
import { LIMITS } from '../../core/limits.ts';
import { StudyError } from '../../core/problems.ts';
import { decodeText } from '../../core/text/decode.ts';
import type { Language, Text } from '../../core/text/language.ts';
import type { Compartment } from '../../features/compartment/schema/compartments.ts';
import { languageFor, type ParseOptions } from '../../study/parse.ts';
import { FORMAT } from '../../study/schema/study.ts';
import { CfastCase } from './case.ts';
import { fireOf } from './fires.ts';
import { NamelistError, namelistsOf, type Namelist } from './namelists.ts';
import { roomOf } from './rooms.ts';
import { fanOf, openingOf, ventOf } from './vents.ts';

export interface ImportedCfastCase {
  /** A study in YAML, which starts by listing the omissions. */
  readonly text: string;
  /** What was left out or changed, by its first line in the file. */
  readonly omissions: readonly { readonly line: number; readonly message: string }[];
}

const NOT_MODELLED: Readonly<Record<string, Text>> = {
  DEVC: {
    en: 'targets, detectors and sprinklers are left out, so no sprinkler cools the fire',
    fr: 'cibles, détecteurs et sprinklers sont omis : aucun sprinkler ne réduit le feu',
  },
  CONN: {
    en: 'no heat goes from room to room through walls and floors',
    fr: 'aucune chaleur ne passe d’un local à l’autre par les parois',
  },
};
const READ_GROUPS = ['HEAD', 'TIME', 'INIT', 'MISC', 'MATL', 'COMP', 'VENT', 'FIRE', 'CHEM', 'TABL', 'RAMP', 'TAIL'];

/** Reads a CFAST input file of namelists. Throws a StudyError if it cannot; the study that it gives is not checked. */
export function importCfast(
  input: string | Uint8Array,
  options: Pick<ParseOptions, 'file' | 'language'> = {},
): ImportedCfastCase {
  const language = languageFor(options.language, undefined);
  try {
    const source = new CfastCase(listsIn(input));
    const head = source.first('HEAD');
    head.word('VERSION');
    const study = { format: FORMAT, title: head.word('TITLE'), compartments: [compartmentOf(source)] };
    const omissions = omissionsOf(source, language);
    return { text: yamlOf(study, omissions, language), omissions };
  } catch (error) {
    if (!(error instanceof NamelistError)) throw error;
    throw new StudyError(
      [{ path: '', message: error.words[language], line: error.line, column: 1 }],
      language,
      options.file,
    );
  }
}

function listsIn(input: string | Uint8Array): Namelist[] {
  if (input.length > LIMITS.fileBytes)
    throw new NamelistError(1, { en: 'the file is over 2 MB', fr: 'le fichier dépasse 2 Mo' });
  const text = (typeof input === 'string' ? input : decodeText(input)).replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
  const lists = namelistsOf(text);
  if (lists.some(({ group }) => group === 'COMP')) return lists;
  throw new NamelistError(
    1,
    /^\s*VERSN/m.test(text)
      ? {
          en: 'this is CFAST’s older format, of keywords and commas; expected its namelists, such as &COMP: save it from a recent CFAST',
          fr: 'c’est l’ancien format de CFAST, à mots-clés et virgules ; attendu : ses listes telles que &COMP ; enregistrez-le depuis un CFAST récent',
        }
      : {
          en: 'no &COMP is in it; expected a CFAST input file',
          fr: 'il ne contient aucun &COMP ; attendu : un fichier d’entrée de CFAST',
        },
  );
}

function compartmentOf(source: CfastCase): Compartment {
  const init = source.first('INIT');
  const comps = source.all('COMP');
  source.rooms.push(...comps.map((list) => roomOf(list, source)));
  const shafts = comps.filter((list) => list.isTrue('SHAFT'));
  const isMixed = shafts.length === comps.length;
  for (const list of isMixed ? [] : shafts)
    source.note(
      list,
      'SHAFT: the room has two zones, like the others',
      'SHAFT : le local a deux zones, comme les autres',
    );
  const inside = init.number('INTERIOR_TEMPERATURE') ?? 20;
  const outside = init.number('EXTERIOR_TEMPERATURE') ?? 20;
  if (outside !== inside)
    source.note(
      init,
      'EXTERIOR_TEMPERATURE: taken equal to the interior one',
      'EXTERIOR_TEMPERATURE : prise égale à la température intérieure',
    );
  const kinds = group(source.all('VENT'), (list) => list.choice('TYPE')?.replace('FLOOR', 'CEILING'));
  const unknownVent = [...kinds].find(([kind]) => !['WALL', 'CEILING', 'MECHANICAL'].includes(kind ?? ''))?.[1][0];
  if (unknownVent)
    throw unknownVent.fault(
      'TYPE: expected WALL, CEILING, FLOOR or MECHANICAL',
      'TYPE : attendu : WALL, CEILING, FLOOR ou MECHANICAL',
    );
  const readAll = <Item>(
    lists: readonly Namelist[] = [],
    read: (list: Namelist, source: CfastCase) => Item[],
  ): Item[] | undefined => (lists.length > 0 ? lists.flatMap((list) => read(list, source)) : undefined);
  return {
    id: 'cfast',
    model: isMixed ? 'one-zone' : 'two-zone',
    duration: source.first('TIME').number('SIMULATION') ?? 900,
    ambient: { temperature: inside },
    oxygenLimit: source.first('MISC').number('LOWER_OXYGEN_LIMIT') ?? 0.15,
    rooms: source.rooms,
    openings: readAll(kinds.get('WALL'), openingOf),
    vents: readAll(kinds.get('CEILING'), ventOf),
    fans: readAll(kinds.get('MECHANICAL'), fanOf),
    fires: readAll(source.all('FIRE'), fireOf),
  };
}

/** What was changed, then whatever was never read, without repeats. */
function omissionsOf({ lists, changes }: CfastCase, language: Language): ImportedCfastCase['omissions'] {
  const unread = lists.flatMap((list): CfastCase['changes'] => {
    if (!READ_GROUPS.includes(list.group))
      return [{ list, words: NOT_MODELLED[list.group] ?? { en: 'left out', fr: 'omis' } }];
    const keys = list.unreadKeys.join(', ');
    return keys ? [{ list, words: { en: `not used: ${keys}`, fr: `sans emploi : ${keys}` } }] : [];
  });
  const isMinor = (entry: (typeof unread)[number]): number =>
    Number(unread.includes(entry) && !(entry.list.group in NOT_MODELLED));
  const ordered = [...changes, ...unread].sort((a, b) => isMinor(a) - isMinor(b));
  return [...group(ordered, ({ list, words }) => `${list.group} ${words.en}`).values()].map((alike) => {
    const [{ list, words }] = alike;
    const ids = [...new Set(alike.flatMap((each) => each.list.values.get('ID') ?? []))];
    const names =
      ids.length > 0 ? ` (${ids.slice(0, 4).join(', ')}${ids.length > 4 ? `, +${ids.length - 4}` : ''})` : '';
    return { line: list.line, message: `&${list.group}${names}${{ en: ':', fr: ' :' }[language]} ${words[language]}` };
  });
}

function yamlOf(study: object, omissions: ImportedCfastCase['omissions'], language: Language): string {
  const document = new Document(study, { aliasDuplicateObjects: false });
  visit(document, {
    Seq(_, list) {
      list.flow = list.items.every((item) => isScalar(item) || Array.isArray((item as { toJSON(): unknown }).toJSON()));
    },
    Map(_, map) {
      map.flow = map.has('thickness');
    },
  });
  const lead = { en: 'Imported from CFAST. Left out or changed:', fr: 'Importé de CFAST. Omis ou modifié :' }[language];
  const line = { en: 'line', fr: 'ligne' }[language];
  document.commentBefore = [lead, ...omissions.map((each) => `- ${line} ${each.line}, ${each.message}`)]
    .map((each) => ` ${each}`)
    .join('\n');
  return document.toString({ lineWidth: 160, flowCollectionPadding: false });
}
