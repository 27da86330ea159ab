import { unreadable } from '../../core/files/unreadable.ts';
import { quoted } from '../../core/text/language.ts';
import { folded, nearestName } from '../../core/text/nearest.ts';
import { fewOf } from '../tables/reader.ts';
import type { Sheet } from '../tables/sheets.ts';

/** A layer or a sheet, whatever the case of its name. */
export function chosenName(names: readonly string[], asked: string | undefined, key: 'layer' | 'sheet'): string {
  const found =
    asked === undefined
      ? names.length === 1
        ? names[0]
        : undefined
      : (names.find((name) => name === asked) ?? names.find((name) => folded(name) === folded(asked)));
  if (found !== undefined) return found;
  if (names.length === 0) unreadable('it holds nothing', 'il ne contient rien');
  const nearest = asked === undefined ? undefined : nearestName(asked, names);
  const got =
    asked === undefined
      ? { en: '', fr: '' }
      : { en: `it has no ${quoted(asked).en}; `, fr: `il n’a pas de ${quoted(asked).fr} ; ` };
  const among = fewOf(nearest ? [nearest, ...names.filter((name) => name !== nearest)] : names);
  return unreadable(`${got.en}expected a "${key}" among ${among}`, `${got.fr}attendu : « ${key} » parmi ${among}`);
}

export function sheetIn(sheets: readonly Sheet[], asked: string | undefined): Sheet {
  const name = chosenName(
    sheets.map((sheet) => sheet.name),
    sheets[0]?.delimiter ? undefined : asked,
    'sheet',
  );
  return sheets.find((sheet) => sheet.name === name) as Sheet;
}
