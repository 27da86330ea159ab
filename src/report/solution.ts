import type { DesignChange, Solution } from '../analysis/solve/solve.ts';
import { mergeBoxes } from '../core/geometry/box.ts';
import { greatestBy, sumOf } from '../core/math/lists.ts';
import type { Block, Content } from '../document/blocks.ts';
import { numberColumn, tableOf, textColumn } from '../document/columns.ts';
import type { Formatter } from '../document/formatter.ts';
import { htmlOf } from '../document/html.ts';
import type { Pictures } from '../document/pictures.ts';
import { figuresOf, isWeakPass } from '../features/assessment/report/verdict-words.ts';
import { statementCell, statusCell } from '../features/assessment/report/verdicts.ts';
import type { Verdict } from '../features/assessment/result.ts';
import { planExtentOf } from '../site/report/plan-frame.ts';
import { validStudy } from '../study/parse.ts';
import type { Study } from '../study/schema/study.ts';
import { checkedContext, contextOf, type ReportContext } from './context.ts';
import { thumbnailPlan } from './plan.ts';
import { reportOf } from './report.ts';

/** The report of the changed study, led by what was changed and by its verdicts and zones before and after. */
export function solutionReport(original: Study, solution: Solution, pictures?: Pictures): string {
  const before = contextOf(validStudy(original), solution.before);
  return htmlOf(
    reportOf(checkedContext(solution.study, solution.after, pictures), (after) =>
      solutionChapter({ ...before, freshId: after.freshId }, after, solution),
    ),
  );
}

/** The tone is only good if every requirement is assessed and none is a weak pass. */
export function solutionTone({ isMet, after }: Solution): 'good' | 'bad' | 'neutral' {
  if (!isMet) return 'bad';
  return after.verdicts.some((verdict) => verdict.status === 'not-assessed' || isWeakPass(verdict))
    ? 'neutral'
    : 'good';
}

export function solutionHeadline(formatter: Formatter, solution: Solution): string {
  const unknown = solution.after.verdicts.filter(({ status }) => status === 'not-assessed').length;
  const rest = {
    en: ` Requirements that are not assessed, and may ask for more: ${unknown}.`,
    fr: ` Exigences non évaluées, qui peuvent demander davantage : ${unknown}.`,
  };
  return outcomeSentence(formatter, solution) + (unknown > 0 ? formatter.say(rest) : '');
}

function outcomeSentence(formatter: Formatter, { isMet, changes, cost }: Solution): string {
  if (!isMet)
    return formatter.say({
      en: 'Nothing that is allowed meets the requirements. This is the nearest attempt.',
      fr: 'Rien de ce qui est permis ne satisfait les exigences. Voici l’essai le plus proche.',
    });
  if (changes.length === 0)
    return formatter.say({
      en: 'No requirement fails: nothing needs changing.',
      fr: 'Aucune exigence n’est en défaut : rien n’est à modifier.',
    });
  const area = sumOf(changes, (change) => (change.kind === 'wall' ? change.length * change.height : 0));
  const walls = formatter.measure(area, 'm²', 1);
  const total = formatter.number(cost, 1);
  const price =
    Math.abs(cost - area) < 1e-6
      ? { en: `${walls} of wall`, fr: `${walls} de mur` }
      : { en: `a cost of ${total}`, fr: `un coût de ${total}` };
  return formatter.say({
    en: `With these changes no requirement fails, for ${price.en}.`,
    fr: `Avec ces modifications, aucune exigence n’est en défaut, pour ${price.fr}.`,
  });
}

export function changeSentence(formatter: Formatter, change: DesignChange): string {
  const name = formatter.quote(change.id);
  const metres = (length: number): string => formatter.measure(length, 'm', 2);
  if (change.kind === 'stock') {
    const lost = change.losses.map(({ what, from, to }) =>
      formatter.say(
        what === 'levels'
          ? { en: ` Its racks go from ${from} levels to ${to}.`, fr: ` Ses racks passent de ${from} niveaux à ${to}.` }
          : {
              en: ` Its mass goes from ${formatter.measure(from, 'kg', 0)} to ${formatter.measure(to, 'kg', 0)}.`,
              fr: ` Sa masse passe de ${formatter.measure(from, 'kg', 0)} à ${formatter.measure(to, 'kg', 0)}.`,
            },
      ),
    );
    return formatter.say({
      en: `Lower the stock of ${name} from ${metres(change.from)} to ${metres(change.to)}.${lost.join('')}`,
      fr: `Abaisser le stockage de ${name} de ${metres(change.from)} à ${metres(change.to)}.${lost.join('')}`,
    });
  }
  if (change.kind === 'setback') {
    const what = change.isStockOnly
      ? { en: `the stock of ${name}`, fr: `le stockage de ${name}` }
      : { en: name, fr: name };
    return formatter.say({
      en: `Set ${what.en} back by ${metres(change.distance)} from its side ${change.side}.`,
      fr: `Reculer ${what.fr} de ${metres(change.distance)} depuis son côté ${change.side}.`,
    });
  }
  const line = change.line.map((point) => formatter.point(point, 4)).join(' → ');
  return formatter.say({
    en: `Build ${name}, ${metres(change.height)} high and ${metres(change.length)} long: ${line}.`,
    fr: `Construire ${name}, haut de ${metres(change.height)} et long de ${metres(change.length)} : ${line}.`,
  });
}

function solutionChapter(before: ReportContext, after: ReportContext, solution: Solution): Block[] {
  const { formatter } = after;
  const earlier = { en: 'Before', fr: 'Avant' };
  const later = { en: 'After', fr: 'Après' };
  const state = (verdict: Verdict): Content => [
    statusCell(formatter, verdict),
    verdict.measure ? `\n${figuresOf(formatter, verdict.measure)[0]}` : '',
  ];
  const worst = greatestBy(solution.before.verdicts, ({ measure }) =>
    measure?.scenario ? -measure.margin / measure.limit : -Infinity,
  )?.measure?.scenario;
  const cases = [before, after].map(
    (context) => context.cases.find(({ result }) => result.id === worst) ?? context.cases[0],
  );
  const subject = mergeBoxes(cases.map(planExtentOf));
  const plans = [before, after].map((context, index) => {
    const { setting, result } = cases[index];
    const id = formatter.say([earlier, later][index]) + (context.cases.length > 1 ? ` (${result.id})` : '');
    return thumbnailPlan(context, { setting, result: { ...result, id } }, subject, index === 0);
  });
  const caveat = {
    en: 'Sizes are found to 0.1 m, with next to no margin: no height or set-back can be reduced alone, though a quite different design might be cheaper. A wall must stand for the whole fire. The rest of this report is that of the changed study.',
    fr: 'Les dimensions sont trouvées à 0,1 m près, presque sans marge : ni hauteur ni recul ne peut être réduit seul, mais une conception tout autre pourrait coûter moins. Un mur doit tenir pendant tout l’incendie. La suite du rapport est celle de l’étude modifiée.',
  };
  return [
    { kind: 'heading', level: 1, text: formatter.say({ en: 'Proposed changes', fr: 'Modifications proposées' }) },
    {
      kind: 'verdict',
      tone: solutionTone(solution),
      content: [{ text: solutionHeadline(formatter, solution), style: 'strong' }],
    },
    ...tableOf(
      formatter,
      { en: 'The changes', fr: 'Les modifications' },
      [
        textColumn(formatter, { en: 'Change', fr: 'Modification' }),
        numberColumn(formatter, { en: 'Cost', fr: 'Coût' }, ''),
      ],
      solution.changes.map((change) => [changeSentence(formatter, change), formatter.number(change.cost, 1)]),
    ),
    ...tableOf(
      formatter,
      { en: 'The requirements, before and after', fr: 'Les exigences, avant et après' },
      [{ en: 'Requirement', fr: 'Exigence' }, earlier, later].map((header) => textColumn(formatter, header)),
      solution.after.verdicts.map((verdict, index) => [
        statementCell(verdict),
        state(solution.before.verdicts[index]),
        state(verdict),
      ]),
    ),
    {
      kind: 'figure',
      caption: formatter.say({ en: 'The zones, in kW/m²', fr: 'Les zones, en kW/m²' }),
      drawings: plans,
    },
    ...(solution.isMet ? [{ kind: 'paragraph', content: formatter.say(caveat) } as const] : []),
  ];
}
