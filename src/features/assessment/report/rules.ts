import { group } from 'd3-array';
import type { Text } from '../../../core/text/language.ts';
import type { Block, Content } from '../../../document/blocks.ts';
import { tableOf, textColumn } from '../../../document/columns.ts';
import { absenceOf, ABSENCES, type Absence } from '../model/absences.ts';
import type { Verdict, VerdictSubject } from '../result.ts';
import type { AssessmentContext } from './context.ts';
import { groupedSubjects, orderWords, roleSummary, setWords, subjectName } from './verdict-words.ts';
import { statementCell, statusSpan } from './verdicts.ts';

/** Past this many subjects that pass one rule, the rest are named without their figures. */
const MAX_PASSES = 12;
const REASON: Text = { en: 'Reason', fr: 'Motif' };

/** What each item is taken to be, how it stands against each rule, and what is not checked. */
export function rulesChapter(context: AssessmentContext): Block[] {
  const { formatter, result } = context;
  if (!result.ruleSets) return [];
  return [
    {
      kind: 'heading',
      level: 1,
      text: formatter.say({ en: 'The rules and what they cover', fr: 'Les règles et ce qu’elles visent' }),
    },
    ...roleTable(context),
    ...subjectTable(context),
    ...uncheckedTable(context),
  ];
}

function roleTable({ formatter, result: { roles = [] } }: AssessmentContext): Block[] {
  const alike = group(roles, (role) => `${roleSummary(formatter, role)} ${role.reason}`);
  const rows = [...alike.values()].map((items): Content[] => {
    const [first] = items;
    const origin = first.isStated ? { en: '', fr: '' } : { en: 'Inferred. ', fr: 'Déduite. ' };
    return [
      items.map(({ id }) => id).join(', '),
      roleSummary(formatter, first),
      [{ text: formatter.say(origin), style: 'strong' }, first.reason],
    ];
  });
  const columns = [{ en: 'Item', fr: 'Élément' }, { en: 'Taken as', fr: 'Nature retenue' }, REASON];
  const note = {
    en: 'An item comes under the rules of each role that it is taken as. A rule that it would fail in a role that is only possible is not assessed.',
    fr: 'Un élément relève des règles de chaque nature retenue. Une règle qu’il enfreindrait sous une nature seulement possible reste non évaluée.',
  };
  return tableOf(
    formatter,
    { en: 'What each item is', fr: 'Nature de chaque élément' },
    columns.map((header) => textColumn(formatter, header)),
    rows,
    roles.some(({ isStated }) => !isStated) ? [note] : [],
  );
}

function subjectTable(context: AssessmentContext): Block[] {
  const { formatter, result } = context;
  const columns = [
    { en: 'Rule', fr: 'Règle' },
    { en: 'Subject', fr: 'Objet' },
    { en: 'Verdict', fr: 'Verdict' },
    REASON,
  ];
  const note = {
    en: 'Each rule computes the fires that its article names, whether or not a scenario lists them.',
    fr: 'Chaque règle calcule les feux que vise son article, qu’un scénario les cite ou non.',
  };
  return tableOf(
    formatter,
    { en: 'Each rule, subject by subject', fr: 'Chaque règle, objet par objet' },
    columns.map((header) => textColumn(formatter, header)),
    result.verdicts.filter(({ rule }) => rule).flatMap((verdict) => subjectRows(context, verdict)),
    [note],
  );
}

function subjectRows({ formatter, study }: AssessmentContext, verdict: Verdict): Content[][] {
  const passes = verdict.subjects.filter(({ status }) => status === 'met');
  const inResult = formatter.say({
    en: 'Their figures are in the workbook and the result file.',
    fr: 'Leurs valeurs figurent dans le classeur et le fichier de résultats.',
  });
  const shortened = (subject: VerdictSubject): VerdictSubject =>
    passes.indexOf(subject) >= MAX_PASSES ? { ...subject, reason: inResult } : subject;
  const ids = new Set([study.fires, study.screens ?? [], study.surroundings ?? []].flat().map(({ id }) => id));
  const nameOf = (id: string): string =>
    !ids.has(id) && Object.hasOwn(ABSENCES, id)
      ? formatter.say(absenceOf(id as Absence).name)
      : subjectName(formatter, id);
  return groupedSubjects(verdict.subjects.map(shortened)).map(({ ids: groupIds, status, reason }, index) => [
    index === 0 ? statementCell(verdict) : '',
    groupIds.map(nameOf).join(', '),
    [statusSpan(formatter, status)],
    reason,
  ]);
}

function uncheckedTable({ formatter, result: { ruleSets = [] } }: AssessmentContext): Block[] {
  const distinct = [...group(ruleSets, ({ set }) => set).values()].map(([first]) => first);
  const rows = distinct.flatMap(({ set, unchecked }) =>
    unchecked.map(({ article, statement }) => [`${setWords(set)}, ${article}`, statement]),
  );
  const orders = distinct.map((ruleSet) => orderWords(formatter, ruleSet)).join(' ');
  const note = {
    en: `${orders} The rules on construction and on operation are not checked either.`,
    fr: `${orders} Les règles de construction et d’exploitation ne sont pas vérifiées non plus.`,
  };
  return tableOf(
    formatter,
    { en: 'Articles on distances that are not checked', fr: 'Articles sur les distances qui ne sont pas vérifiés' },
    [textColumn(formatter, { en: 'Article', fr: 'Article' }), textColumn(formatter, { en: 'About', fr: 'Objet' })],
    rows,
    [note],
  );
}
