import * as z from 'zod';
import { LIMITS } from '../limits.ts';
import type { Curve, Varying } from '../math/curve.ts';
import { sumOf } from '../math/lists.ts';
import type { Text } from '../text/language.ts';
import { described, list, ownInfoOf, quantity, refuse } from './fields.ts';
import {
  AREA,
  FLUX,
  FRACTION,
  LENGTH,
  MASS,
  PERCENTAGE,
  POWER,
  PURE_NUMBER,
  TEMPERATURE,
  TIME,
  VOLUME,
} from './units.ts';

// Quantities that several parts of a study share.

type Quantity = z.ZodType<number>;

export const time = (min: number, max: number = LIMITS.duration): Quantity =>
  quantity({ en: 'a time', fr: 'une durée' }, TIME, { min, max });
export const temperature = (min: number, max: number): Quantity =>
  quantity({ en: 'a temperature', fr: 'une température' }, TEMPERATURE, { min, max });
export const length = (min: number, max: number): Quantity =>
  quantity({ en: 'a length', fr: 'une longueur' }, LENGTH, { min, max });
export const surface = (min: number): Quantity =>
  quantity({ en: 'an area', fr: 'une surface' }, AREA, { min, max: 1e6 });
export const factor = (min: number, max: number): Quantity =>
  quantity({ en: 'a number', fr: 'un nombre' }, PURE_NUMBER, { min, max });

export const mass = quantity({ en: 'a mass', fr: 'une masse' }, MASS, { min: 0.001, max: 1e10 });
export const volume = quantity({ en: 'a volume', fr: 'un volume' }, VOLUME, { min: 0.001, max: 1e7 });
export const power = quantity({ en: 'a power', fr: 'une puissance' }, POWER, { min: 0.1, max: 1e10 });

export function wholeNumber(min: number, max: number): Quantity {
  const whole = quantity({ en: 'a whole number', fr: 'un nombre entier' }, PURE_NUMBER, { min, max });
  return described(whole.refine(Number.isInteger), ownInfoOf(whole));
}

/** Points [x, y] by rising x. The axes are named as in "time, power". */
export function curve(x: Quantity, y: Quantity, axes: Text): z.ZodType<Curve> {
  const point = described(z.tuple([x, y]), { expected: { en: `a point [${axes.en}]`, fr: `un point [${axes.fr}]` } });
  const name = { en: `points [${axes.en}]`, fr: `points [${axes.fr}]` };
  const points = list(point, name, { min: 1, max: LIMITS.curvePoints });
  const rising = points.superRefine((values, context) => {
    const index = values.findIndex(([at], i) => i > 0 && at < values[i - 1][0]);
    if (index < 0) return;
    const got = values[index][0];
    const before = values[index - 1][0];
    const message = {
      en: `got ${got} after ${before}; expected points in rising order`,
      fr: `reçu ${got} après ${before} ; attendu : des points par ordre croissant`,
    };
    refuse(context, message, [index, 0]);
  });
  return described(rising, ownInfoOf(points));
}

/** A constant, or a curve. */
export function varying(x: Quantity, y: Quantity, axes: Text): z.ZodType<Varying> {
  const { expected, dimension } = ownInfoOf(y);
  return described(z.union([y, curve(x, y, axes)]), {
    expected: {
      en: `${expected?.en}, or a list of points [${axes.en}]`,
      fr: `${expected?.fr}, ou une liste de points [${axes.fr}]`,
    },
    dimension,
  });
}

export const fraction = (min: number): ReturnType<typeof quantity> =>
  quantity({ en: 'a fraction', fr: 'une fraction' }, FRACTION, { min, max: 1 });
export const percentage = quantity({ en: 'a share', fr: 'une part' }, PERCENTAGE, { min: 0.01, max: 100 });

/** A list of parts whose shares add up to 100, or about that if people have rounded them. */
export function shares<Part extends z.ZodType<{ share: number }>>(
  part: Part,
  name: Text,
  max: number,
): z.ZodArray<Part> {
  const parts = list(part, name, { min: 1, max });
  return described(parts.superRefine(checkTotalShare), ownInfoOf(parts));
}

function checkTotalShare(parts: readonly { share: number }[], context: Parameters<typeof refuse>[0]): void {
  const total = Number(sumOf(parts, ({ share }) => share).toFixed(3));
  if (Math.abs(total - 100) <= 1) return;
  refuse(context, {
    en: `the shares add up to ${total} %; expected 100 %`,
    fr: `la somme des parts vaut ${String(total).replace('.', ',')} % ; attendu : 100 %`,
  });
}

export const flux = quantity({ en: 'a flux', fr: 'un flux' }, FLUX, { min: 0.001, max: 2000 });
