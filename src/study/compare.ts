import { comparisonsOf } from '../features/steady-fires/model/compare.ts';
import type { Comparison } from '../features/steady-fires/result.ts';
import { validStudy } from './parse.ts';
import { resolveStudy } from './resolve.ts';
import type { Study } from './schema/study.ts';

/** For each pool and tank fire, the distances that each method gives: alone, on open ground, the wind blowing at the receiver. */
export function compareMethods(study: Study): Comparison[] {
  const valid = validStudy(study);
  return comparisonsOf(valid, resolveStudy(valid));
}
