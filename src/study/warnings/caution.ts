import { listOf, quoted, type Language, type Text } from '../../text/language.ts';
import type { Warning } from '../result.ts';

/** A warning before it is put in one language. */
export interface Caution {
  readonly code: string;
  readonly path: string;
  readonly message: Text;
  /** The scenario in which it arose, if it hangs on one. */
  readonly scenario?: string;
}

/** Says each thing once, and names the scenarios concerned unless all are. */
export function warningsFrom(cautions: readonly Caution[], scenarioCount: number, language: Language): Warning[] {
  const merged = new Map<string, Warning & { scenarios: string[] }>();
  for (const { code, path, message, scenario } of cautions) {
    const key = JSON.stringify([code, path, message[language]]);
    const warning = merged.get(key) ?? { code, path, message: message[language], scenarios: [] };
    if (scenario !== undefined) warning.scenarios.push(quoted(scenario)[language]);
    merged.set(key, warning);
  }
  return [...merged.values()].map(({ code, path, message, scenarios }) => {
    if (scenarios.length === 0 || scenarios.length === scenarioCount) return { code, path, message };
    const [names, plural] = [listOf(scenarios, 'and'), scenarios.length > 1 ? 's' : ''];
    const where = { en: `Scenario${plural} ${names.en}.`, fr: `Scénario${plural} ${names.fr}.` };
    return { code, path, message: `${message} ${where[language]}` };
  });
}
