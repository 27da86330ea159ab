import type { DominoLink, Dose, GravityResult, Measure, Verdict } from '../study/assessment/result.ts';
import { OFF_SITE } from '../study/schema/assessment.ts';
import type { Text } from '../text/language.ts';
import { fixed } from '../text/numbers.ts';
import { minutes } from './member-findings.ts';
import type { Voice } from './voice.ts';

export const STATUSES: Readonly<Record<Verdict['status'], Text>> = {
  met: { en: 'met', fr: 'conforme' },
  'not-met': { en: 'not met', fr: 'non conforme' },
  'not-assessed': { en: 'not assessed', fr: 'non évalué' },
};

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

export function ruleWords({ set, article }: NonNullable<Verdict['rule']>): string {
  return `${set === 'waste-sorting' ? '2711/2714/2716' : set}, ${article}`;
}

/** The value and the margin, with as many decimals as keep the value on its own side of the limit. */
export function figuresOf(voice: Voice, { value, limit, margin, unit }: Measure): [value: string, margin: string] {
  let decimals = unit === 'm' ? 1 : 2;
  while (decimals < 5 && value !== limit && Number(value.toFixed(decimals)) === limit) decimals++;
  const [shown, spare] = [value, Math.abs(margin)].map(
    (each) => `${fixed(each, decimals, voice.language)}\u00a0${unit}`,
  );
  return [shown, (margin < 0 ? '−' : '+') + spare];
}

export function placeWords(voice: Voice, { subject, position, scenario }: Measure, hasScenarios: boolean): string {
  const name = subject === OFF_SITE ? voice.say({ en: 'off site', fr: 'hors site' }) : subject;
  const where =
    hasScenarios && scenario !== null
      ? `, ${voice.say({ en: 'scenario', fr: 'scénario' })} ${voice.quote(scenario)}`
      : '';
  return `${name} ${voice.point(position, 1)}${where}`;
}

export function measureWords(voice: Voice, measure: Measure, hasScenarios: boolean): string {
  const [[value, margin], place] = [figuresOf(voice, measure), placeWords(voice, measure, hasScenarios)];
  return voice.say({ en: `${value}, margin ${margin}: ${place}.`, fr: `${value}, marge ${margin} : ${place}.` });
}

/** To three figures, or more if that would put it on a limit of the scale. */
export function peopleWords(voice: Voice, people: number): string {
  const isOnLimit = [1, 10, 100, 1000].includes(Number(people.toPrecision(3)));
  if (people > 0 && people < 0.001) return `<\u00a0${voice.number(0.001)}`;
  return voice.figures(people, isOnLimit ? 7 : 3);
}

export function gravitySentence(voice: Voice, { level, zones, uncounted, probability, risk }: GravityResult): string {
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
  return voice.say({
    en: `Gravity: ${least.en}${LEVELS[level].en}. People off site: ${voice.list(counts)}.${grid.en}`,
    fr: `Niveau de gravité : ${least.fr}${LEVELS[level].fr}. Personnes hors site : ${voice.list(counts)}.${grid.fr}`,
  });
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
