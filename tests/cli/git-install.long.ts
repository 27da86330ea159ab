import { pathToFileURL } from 'node:url';
import { test } from 'vitest';
import { checkout, expectUsable } from '../support/package.ts';

test('the package installs and runs from a git URL', { timeout: 300_000 }, () => {
  expectUsable('from-git', `git+${pathToFileURL(checkout)}`);
});
