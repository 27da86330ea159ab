import { group } from 'd3-array';
import { about } from '../core/files/unreadable.ts';
import { distinctValues } from '../core/math/lists.ts';
import { quotedList, type Language, type Text } from '../core/text/language.ts';
import type { Caution, Warning } from '../core/warnings.ts';
import { surroundingCautions } from '../features/assessment/warnings/assessment.ts';
import { compartmentCautions } from '../features/compartment/warnings/unit-slips.ts';
import { targetMemberCautions } from '../features/members/warnings/unit-slips.ts';
import { modelsOf, type ResolvedScenario, type ResolvedStudy } from '../site/model/resolved.ts';
import { placeCautions, scenarioCautions } from '../site/warnings/inputs.ts';
import type { FileWarningCode } from './file-warnings.ts';
import type { Study } from './schema/study.ts';
import { unusedKeyCautions } from './unused-keys.ts';
import { variationCautions } from './variations/validate.ts';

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

/** What is valid but probably not what its author meant. */
export function inputCautions(study: Study, site: ResolvedStudy): Caution[] {
  return [
    ...importCautions(study),
    ...scenarioCautions(study, site),
    ...distinctValues(modelsOf(site), 'warnings').flatMap((warnings) => warnings(study, site)),
    ...surroundingCautions(study, site),
    ...placeCautions(study, site),
    ...compartmentCautions(study),
    ...targetMemberCautions(study),
    ...variationCautions(study),
    ...unusedKeyCautions(study, site),
  ];
}

/** What was left out of a file, or assumed of it. */
function importCautions({ imports = [] }: Study): Caution<FileWarningCode>[] {
  return imports.flatMap(({ file, layer, sheet, read }, rank) =>
    (read?.remarks ?? []).map(({ en, fr }) => ({
      code: 'import',
      path: `imports[${rank}]`,
      message: about([file, layer ?? sheet ?? []].flat().join(', '), { en: `${en}.`, fr: `${fr}.` }),
    })),
  );
}
