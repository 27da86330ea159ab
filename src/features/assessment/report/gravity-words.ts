import type { Text } from '../../../core/text/language.ts';
import type { Formatter } from '../../../document/formatter.ts';
import { formatMinutes } from '../../members/report/index.ts';
import type { DominoLink, Dose, GravityResult } from '../result.ts';

/** English studies of French sites keep the order's own word beside theirs. */
export const LEVELS: Readonly<Record<NonNullable<GravityResult['level']>, Text>> = {
  moderate: { en: 'moderate (modéré)', fr: 'modéré' },
  serious: { en: 'serious (sérieux)', fr: 'sérieux' },
  major: { en: 'major (important)', fr: 'important' },
  catastrophic: { en: 'catastrophic', fr: 'catastrophique' },
  disastrous: { en: 'disastrous', fr: 'désastreux' },
};

export const RISKS: Readonly<Record<NonNullable<GravityResult['risk']>, Text>> = {
  acceptable: { en: 'acceptable', fr: 'acceptable' },
  'mmr-1': { en: 'MMR, rank 1', fr: 'MMR rang 1' },
  'mmr-2': { en: 'MMR, rank 2', fr: 'MMR rang 2' },
  unacceptable: { en: 'NO', fr: 'NON' },
};

const PARTIAL_NO: Text = {
  en: 'This NO is partial, and assumed for a new site; for an existing site the cell is MMR, rank 2.',
  fr: 'Ce NON est partiel, et supposé pour un site nouveau ; pour un site existant, la case est MMR rang 2.',
};
const MIN_COUNT: Text = {
  en: 'Land is assumed to count for at least one person.',
  fr: 'Un terrain est supposé compter pour au moins une personne.',
};

/** To three figures, or more if that would put it on a limit of the scale. */
export function peopleWords(formatter: Formatter, people: number): string {
  const isOnLimit = [1, 10, 100, 1000].includes(Number(people.toPrecision(3)));
  if (people > 0 && people < 0.001) return `<\u00a0${formatter.number(0.001)}`;
  return formatter.figures(people, isOnLimit ? 7 : 3);
}

export function gravitySentence(formatter: Formatter, gravity: GravityResult): string {
  const { level, zones, uncounted, probability, risk, isPartialNo } = gravity;
  if (!level)
    return formatter.say({
      en: 'No gravity: no zone leaves the site.',
      fr: 'Pas de gravité : aucune zone ne sort du site.',
    });
  const counts = zones.flatMap(({ threshold, people }) =>
    people === null ? [] : `${peopleWords(formatter, people)} (${formatter.measure(threshold, 'kW/m²')})`,
  );
  const atLeast = uncounted.length > 0 ? { en: 'at least ', fr: 'au moins ' } : { en: '', fr: '' };
  const grid = risk
    ? {
        en: ` With probability ${probability}, its cell of the grid is ${atLeast.en}"${RISKS[risk].en}".`,
        fr: ` En probabilité ${probability}, sa case de la grille est ${atLeast.fr}« ${RISKS[risk].fr} ».`,
      }
    : { en: '', fr: '' };
  const sentence = {
    en: `Gravity: ${atLeast.en}${LEVELS[level].en}. People off site: ${formatter.list(counts)}.${grid.en}`,
    fr: `Niveau de gravité : ${atLeast.fr}${LEVELS[level].fr}. Personnes hors site : ${formatter.list(counts)}.${grid.fr}`,
  };
  const isToppedUp = zones.some(({ terms }) => terms.some(({ basis }) => basis === 'least-count'));
  return [sentence, ...(isPartialNo ? [PARTIAL_NO] : []), ...(isToppedUp ? [MIN_COUNT] : [])]
    .map((each) => formatter.say(each))
    .join(' ');
}

/** Rounded down, so that it never reads as a threshold that it has not reached. */
export function doseWords(formatter: Formatter, dose: number, harm: Dose['harm']): string {
  return `${formatter.number(Math.floor(dose))} (${harm ?? formatter.say({ en: 'under 600', fr: 'sous 600' })})`;
}

export function linkTime(formatter: Formatter, { time }: DominoLink): string {
  return time === null ? '' : formatMinutes(formatter, time, Math.floor);
}

export function linkSentence(formatter: Formatter, link: DominoLink): string {
  const flux = formatter.fluxWithUnit(link.flux);
  const time = linkTime(formatter, link);
  const from = formatter.quote(link.from);
  const to = formatter.quote(link.to);
  return formatter.say({
    en: `${from} ${link.kind === 'fire' ? 'sets off' : 'strikes'} ${to} with ${flux}${time && `, at ${time}`}.`,
    fr: `${from} ${link.kind === 'fire' ? 'déclenche' : 'atteint'} ${to} par ${flux}${time && `, à ${time}`}.`,
  });
}
