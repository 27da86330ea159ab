import type { Text } from '../../core/text/language.ts';
import { measure } from '../../core/text/numbers.ts';
import type { ValidityRange } from '../../core/trace/recorder.ts';
import type { IndoorRecorder } from '../indoors/recorder.ts';

/** Warns that a method is used outside its range, and says what to use instead. */
export function checkRange(
  recorder: IndoorRecorder,
  key: string,
  range: ValidityRange,
  method: Text,
  remedy: Text,
): void {
  const { symbol, unit = '', ...figures } = range;
  // The margin is for sums that pass a limit by rounding alone.
  if (figures.value >= figures.min * (1 - 1e-9) && figures.value <= figures.max * (1 + 1e-9)) return;
  const format = (figure: number): Text => measure(figure, unit, figure < 1 ? 4 : figure < 100 ? 2 : 0);
  const value = format(figures.value);
  const min = format(figures.min);
  const max = format(figures.max);
  const span: Text =
    figures.min > 0
      ? { en: `from ${min.en} to ${max.en}`, fr: `de ${min.fr} à ${max.fr}` }
      : { en: `up to ${max.en}`, fr: `jusqu’à ${max.fr}` };
  recorder.warn('outside-model', key, {
    en: `${method.en} is used at ${symbol} = ${value.en}, but holds ${span.en}. ${remedy.en}`,
    fr: `${method.fr} est employé à ${symbol} = ${value.fr}, mais ne vaut que ${span.fr}. ${remedy.fr}`,
  });
}
