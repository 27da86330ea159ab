import { fixed, withUnit } from '../../../core/text/numbers.ts';
import type { Formatter } from '../../../document/formatter.ts';
import type { MemberResult } from '../result.ts';

export interface MemberFinding {
  readonly tone: 'good' | 'bad' | 'neutral';
  /** A few words, for a table. */
  readonly brief: string;
  readonly detail: string;
}

/** Formats a time in minutes, to a tenth. Pass `Math.floor` for a time to failure, which must be rounded down. */
export function formatMinutes(
  formatter: Formatter,
  seconds: number,
  round: (value: number) => number = Math.round,
): string {
  return formatter.measure(round(seconds / 6 + 1e-9) / 10, 'min', 1);
}

/** The peak and the critical temperature: to the degree, or finer if they would read alike. */
export function temperatures(
  formatter: Formatter,
  { peakTemperature, criticalTemperature }: MemberResult,
): [string, string] {
  const decimals = Math.abs(peakTemperature - (criticalTemperature ?? Infinity)) < 1 ? 2 : 0;
  const peak = peakTemperature === null ? '–' : fixed(peakTemperature, decimals, formatter.language);
  const critical = criticalTemperature === null ? '–' : fixed(criticalTemperature, decimals, formatter.language);
  return [peak, critical];
}

export function memberFinding(formatter: Formatter, member: MemberResult, duration: number): MemberFinding {
  const { holds, failureTime, requiredTime, peakTime } = member;
  const [peakValue, criticalValue] = temperatures(formatter, member);
  const peak = withUnit(peakValue, '°C');
  const critical = withUnit(criticalValue, '°C');
  const peakAt = formatMinutes(formatter, peakTime);
  const span = formatMinutes(formatter, requiredTime ?? duration);
  const peakSentence = formatter.say({
    en: `The steel reaches ${peak} at ${peakAt}`,
    fr: `L’acier atteint ${peak} à ${peakAt}`,
  });
  if (holds === null) {
    const detail = formatter.say(
      member.criticalTemperature === null
        ? { en: '; no critical temperature is given.', fr: ' ; aucune température critique n’est donnée.' }
        : { en: ', where the calculation is incomplete.', fr: ', dans un calcul incomplet.' },
    );
    return {
      tone: 'neutral',
      brief: formatter.say({ en: 'not assessed', fr: 'non évalué' }),
      detail: peakSentence + detail,
    };
  }
  const failure = formatMinutes(formatter, failureTime ?? 0, Math.floor);
  const required = requiredTime ? formatter.say({ en: `, for ${span} required`, fr: `, pour ${span} exigées` }) : '';
  const outcome =
    (member.utilisation ?? 0) > 1
      ? formatter.say({
          en: 'Its load is more than it can bear when cold.',
          fr: 'Sa charge dépasse sa résistance à froid.',
        })
      : failureTime === null
        ? peakSentence +
          formatter.say({
            en: `, under its critical temperature of ${critical}.`,
            fr: `, sous sa température critique de ${critical}.`,
          })
        : formatter.say({
            en: `The steel reaches its critical temperature of ${critical} after ${failure}${required}.`,
            fr: `L’acier atteint sa température critique de ${critical} après ${failure}${required}.`,
          });
  const lasted = failureTime === null ? formatMinutes(formatter, duration) : failure;
  const brief = !holds
    ? { en: 'does not hold', fr: 'ne tient pas' }
    : failureTime === null && peakTime < duration
      ? { en: 'holds', fr: 'tient' }
      : { en: `holds ${lasted}`, fr: `tient ${lasted}` };
  const ifProtected =
    holds && member.protectionThickness ? formatter.say({ en: ' if protected', fr: ' si protégé' }) : '';
  return {
    tone: holds ? 'good' : 'bad',
    brief: formatter.say(brief) + ifProtected,
    detail: outcome + protectionAdvice(formatter, member),
  };
}

function protectionAdvice(formatter: Formatter, { protectionThickness, leastProtection, holds }: MemberResult): string {
  if (protectionThickness === null) return '';
  const used = formatter.measure(1000 * protectionThickness, 'mm', 2);
  const minimum = formatter.measure(1000 * (leastProtection ?? 0), 'mm', 2);
  if (leastProtection === null)
    return holds
      ? ''
      : formatter.say({
          en: ' No thickness of this protection up to 200 mm is enough.',
          fr: ' Aucune épaisseur de cette protection ne suffit jusqu’à 200 mm.',
        });
  if (leastProtection === 0)
    return formatter.say({ en: ' It holds without protection.', fr: ' Il tient sans protection.' });
  return formatter.say(
    used === minimum
      ? {
          en: ` This is with ${used} of protection, the least that holds.`,
          fr: ` Résultat obtenu avec ${used} de protection, l’épaisseur minimale.`,
        }
      : {
          en: ` It has ${used} of protection; the least that holds is ${minimum}.`,
          fr: ` Sa protection est de ${used} ; l’épaisseur minimale est de ${minimum}.`,
        },
  );
}
