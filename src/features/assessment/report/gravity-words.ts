import type { Text } from '../../../core/text/language.ts';
import type { Voice } from '../../../document/formatter.ts';
import { minutes } from '../../members/report/index.ts';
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
const LEAST_COUNT: Text = {
  en: 'Land is assumed to count for at least one person.',
  fr: 'Un terrain est supposé compter pour au moins une personne.',
};

/** To three figures, or more if that would put it on a limit of the scale. */
export function peopleWords(voice: Voice, people: number): string {
  const isOnLimit = [1, 10, 100, 1000].includes(Number(people.toPrecision(3)));
  if (people > 0 && people < 0.001) return `<\u00a0${voice.number(0.001)}`;
  return voice.figures(people, isOnLimit ? 7 : 3);
}

export function gravitySentence(voice: Voice, gravity: GravityResult): string {
  const { level, zones, uncounted, probability, risk, isPartialNo } = gravity;
  if (!level)
    return voice.say({
      en: 'No gravity: no zone leaves the site.',
      fr: 'Pas de gravité : aucune zone ne sort du site.',
    });
  const counts = zones.flatMap(({ threshold, people }) =>
    people === null ? [] : `${peopleWords(voice, people)} (${voice.measure(threshold, 'kW/m²')})`,
  );
  const least = uncounted.length > 0 ? { en: 'at least ', fr: 'au moins ' } : { en: '', fr: '' };
  const grid = risk
    ? {
        en: ` With probability ${probability}, its cell of the grid is ${least.en}"${RISKS[risk].en}".`,
        fr: ` En probabilité ${probability}, sa case de la grille est ${least.fr}« ${RISKS[risk].fr} ».`,
      }
    : { en: '', fr: '' };
  const sentence = {
    en: `Gravity: ${least.en}${LEVELS[level].en}. People off site: ${voice.list(counts)}.${grid.en}`,
    fr: `Niveau de gravité : ${least.fr}${LEVELS[level].fr}. Personnes hors site : ${voice.list(counts)}.${grid.fr}`,
  };
  const isToppedUp = zones.some(({ terms }) => terms.some(({ basis }) => basis === 'least-count'));
  return [sentence, ...(isPartialNo ? [PARTIAL_NO] : []), ...(isToppedUp ? [LEAST_COUNT] : [])]
    .map((each) => voice.say(each))
    .join(' ');
}

/** Rounded down, so that it never reads as a threshold that it has not reached. */
export function doseWords(voice: Voice, dose: number, harm: Dose['harm']): string {
  return `${voice.number(Math.floor(dose))} (${harm ?? voice.say({ en: 'under 600', fr: 'sous 600' })})`;
}

export function linkTime(voice: Voice, { time }: DominoLink): string {
  return time === null ? '' : minutes(voice, time, Math.floor);
}

export function linkSentence(voice: Voice, link: DominoLink): string {
  const [flux, time] = [voice.fluxWithUnit(link.flux), linkTime(voice, link)];
  const [from, to] = [link.from, link.to].map((id) => voice.quote(id));
  return voice.say({
    en: `${from} ${link.kind === 'fire' ? 'sets off' : 'strikes'} ${to} with ${flux}${time && `, at ${time}`}.`,
    fr: `${from} ${link.kind === 'fire' ? 'déclenche' : 'atteint'} ${to} par ${flux}${time && `, à ${time}`}.`,
  });
}
