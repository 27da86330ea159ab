import { WARNINGS_BY_TOPIC } from '../src/study/warning-codes.ts';

/** The page of every warning, from the declarations of their codes. */
export function warningsPage(): string {
  const sections = Object.entries(WARNINGS_BY_TOPIC).map(([topic, codes]) => {
    const rows = Object.entries(codes).map(
      ([code, { cause, isDoubt }]) => `| \`${code}\` | ${cause} | ${isDoubt ? 'yes' : 'no'} |`,
    );
    return [`## ${topic}`, '', '| Code | Cause | In the conclusion |', '|---|---|---|', ...rows].join('\n');
  });
  const lead = [
    '# Warnings',
    '<!-- Written by `npm run docs` from the declarations of the codes. -->',
    'Each warning has a `code`, a `message`, and the `path` of the key that it concerns. A report lists them all at its end. Some put the result in doubt, and the first three of those also stand in its conclusion.',
  ];
  return `${[...lead, ...sections].join('\n\n')}\n`;
}
