// Writes the parts of the manual that come from the code: the study reference and the README's plan.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseStudy, runStudy } from '../src/index.ts';
import { contextOf } from '../src/report/context.ts';
import { scenarioPlan, subjectOf } from '../src/report/drawing/plan.ts';
import { referencePage } from './reference.ts';

writeFileSync('docs/study-reference.md', referencePage());

const study = parseStudy(readFileSync('examples/store-extension.yaml'));
const context = contextOf(study, await runStudy(study, { language: 'en' }));
const walled = context.cases[context.cases.length - 1];
const { svg } = scenarioPlan(context, walled, subjectOf(walled));
// A page in a dark theme would show through.
writeFileSync('docs/store-plan.svg', `${svg.replace('>', '><rect width="100%" height="100%" fill="#fff"/>')}\n`);
