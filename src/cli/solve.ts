import { dirname, join, parse } from 'node:path';
import { solveStudy } from '../analysis/solve/solve.ts';
import { LIMITS } from '../core/limits.ts';
import { StudyError } from '../core/problems.ts';
import { Formatter } from '../document/formatter.ts';
import { rewriteStudy } from '../formats/rewrite.ts';
import { changeSentence, solutionHeadline, solutionReport } from '../report/solution.ts';
import { verdictLines } from './assessment-summary.ts';
import { EXIT } from './failure.ts';
import { expectAbsent, expectWritable, readAtMost, writeAll, writeNew } from './files.ts';
import { accessTo, type OpenedStudy } from './opening.ts';
import { printWarnings } from './study-commands.ts';
import { print, statusLine } from './terminal.ts';

const REPORT = 'solution.html';

/** Writes the changed study beside the original, which it never touches, and a report of both. */
export async function solve(
  { path, study, pictures, language }: OpenedStudy,
  { out }: { out?: string },
): Promise<void> {
  const { dir, name, ext } = parse(path);
  const target = out ?? join(dir, `${name}-solved${ext}`);
  const folder = join(dirname(target), `${parse(target).name}-results`);
  expectAbsent(target);
  expectWritable(folder, [REPORT], [path]);
  const { readFile } = accessTo(dir, []);
  const text = readAtMost(path, LIMITS.fileBytes + 1);
  const formatter = new Formatter(language, study.thresholds ?? []);
  const status = statusLine();
  const onProgress = (count: number): void =>
    status.show(() => formatter.say({ en: `${count} designs tried`, fr: `${count} variantes essayées` }));
  const solution = await solveStudy(study, { language, onProgress })
    .catch((error: unknown) => {
      throw error instanceof StudyError ? new StudyError(error.problems, language, path) : error;
    })
    .finally(status.end);

  const isWritten = solution.isMet && solution.changes.length > 0;
  if (isWritten) writeNew(target, rewriteStudy(text, solution.study, { language, readFile }));
  writeAll(folder, { [REPORT]: solutionReport(study, solution, pictures) });
  if (!solution.isMet) process.exitCode = EXIT.unmet;
  print(
    [
      solutionHeadline(formatter, solution),
      ...solution.changes.map((change) => `  ${changeSentence(formatter, change)}`),
    ].join('\n'),
  );
  print(`\n${verdictLines(formatter, solution.after).join('\n')}\n`);
  printWarnings(solution.after.warnings, language);
  if (isWritten) print(`${{ en: 'Study:  ', fr: 'Étude   : ' }[language]}${target}`);
  print(`${{ en: 'Report: ', fr: 'Rapport : ' }[language]}${join(folder, REPORT)}`);
}
