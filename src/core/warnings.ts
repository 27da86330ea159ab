import { group } from 'd3-array';
import { quotedList, type Language, type Text } from './text/language.ts';
import type { ResolvedScenario } from '../site/model/resolve.ts';
import type { Warning } from '../site/result.ts';

/** A warning before it is put in one language. */
export interface Caution {
  readonly code: string;
  readonly path: string;
  readonly message: Text;
  /** The scenario in which it arose, if it hangs on one. */
  readonly scenario?: string;
  /** The fire that it is about, if its message does not say. */
  readonly fire?: string;
  /** Likewise. */
  readonly compartment?: string;
  readonly member?: string;
}

/** Says each thing once, and names the fires concerned, and the scenarios unless it holds in all where it could. */
export function warningsFrom(
  cautions: readonly Caution[],
  scenarios: readonly ResolvedScenario[],
  language: Language,
): Warning[] {
  const groups = group(cautions, ({ code, fire, path, message }) =>
    JSON.stringify([code, fire === undefined && path, message[language]]),
  );
  return [...groups.values()].map((alike) => {
    const [{ code, path, message, compartment, member }] = alike;
    const fires = new Set(alike.flatMap(({ fire }) => fire ?? []));
    const concerned = new Set(alike.flatMap(({ scenario }) => scenario ?? []));
    const possible = scenarios.filter((scenario) => fires.size === 0 || scenario.fires.some(({ id }) => fires.has(id)));
    const named = (names: ReadonlySet<string>, word: Text): string =>
      names.size === 0
        ? ''
        : `${word[language]}${names.size > 1 ? 's' : ''} ${quotedList([...names], 'and')[language]}.`;
    const where = concerned.size < possible.length ? named(concerned, { en: 'Scenario', fr: 'Scénario' }) : '';
    return {
      code,
      path,
      message: [
        message[language],
        named(fires, { en: 'Fire', fr: 'Foyer' }),
        named(new Set(member ? [member] : []), { en: 'Member', fr: 'Élément' }),
        named(new Set(compartment ? [compartment] : []), { en: 'Compartment', fr: 'Compartiment' }),
        where,
      ]
        .filter(Boolean)
        .join(' '),
    };
  });
}
