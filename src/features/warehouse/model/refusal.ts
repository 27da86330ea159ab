import type { Text } from '../../../core/text/language.ts';
import { FireError } from '../../../physics/flames/fire.ts';

/** The key may be a path, such as "storage[0].height". */
export function refusal(key: string, got: Text, expected: Text): FireError {
  const message = { en: `${got.en}; expected ${expected.en}`, fr: `${got.fr} ; attendu : ${expected.fr}` };
  return new FireError({ code: 'warehouse', key, message });
}
