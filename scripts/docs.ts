// Writes the part of the manual that comes from the code.
import { writeFileSync } from 'node:fs';
import { referencePage } from './reference.ts';
import { warningsPage } from './warnings-page.ts';

writeFileSync('docs/study-reference.md', referencePage());
writeFileSync('docs/warnings.md', warningsPage());
