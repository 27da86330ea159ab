import { expect, test } from 'vitest';
import { headlineOutputs } from '../../src/report/uncertainty/words.ts';

test('a report of a batch shows every verdict, however many other outputs come first', () => {
  const outputs = [...Array.from({ length: 500 }, () => ({ kind: 'flux' })), { kind: 'fails' }];
  const shown = headlineOutputs(outputs);
  expect(shown.length).toBeLessThan(100);
  expect(shown.at(-1)).toBe(outputs.at(-1));
});
