import * as z from 'zod';
import type { Point, Vector } from '../geometry/point.ts';
import { ringFrom, selfCrossing, withoutRepeats } from '../geometry/ring.ts';
import { rectangle, type Shape } from '../geometry/shape.ts';
import { LIMITS } from '../limits.ts';
import { listOf, type Text } from '../text/language.ts';
import { described, group, list, optional, quantity, refuse, required } from './fields.ts';
import { ANGLE, LENGTH, PURE_NUMBER } from './units.ts';

const A_LENGTH: Text = { en: 'a length', fr: 'une longueur' };
const A_HEIGHT: Text = { en: 'a height', fr: 'une hauteur' };
const POINTS: Text = { en: 'points [x, y]', fr: 'points [x, y]' };

export const coordinate = quantity({ en: 'a coordinate', fr: 'une coordonnée' }, LENGTH, {
  min: -LIMITS.coordinate,
  max: LIMITS.coordinate,
});
export const size = quantity(A_LENGTH, LENGTH, { min: 0.01, max: LIMITS.extent });
export const height = quantity(A_HEIGHT, LENGTH, { min: 0.01, max: LIMITS.height });
export const heightAboveGround = quantity(A_HEIGHT, LENGTH, { min: 0, max: LIMITS.height });
export const level = quantity({ en: 'a level', fr: 'une cote' }, LENGTH, { min: -LIMITS.height, max: LIMITS.height });
export const angle = quantity({ en: 'an angle', fr: 'un angle' }, ANGLE, { min: -720, max: 720 });

function numbers<Tuple>(item: z.ZodType<number>, minCount: number, maxCount: number, expected: Text): z.ZodType<Tuple> {
  return described(z.array(item).min(minCount).max(maxCount), { expected }) as z.ZodType<unknown> as z.ZodType<Tuple>;
}

export const point = numbers<Point>(coordinate, 2, 2, { en: 'a point [x, y]', fr: 'un point [x, y]' });
export const position = numbers<Point | Vector>(coordinate, 2, 3, {
  en: 'a point [x, y, z] or [x, y]',
  fr: 'un point [x, y, z] ou [x, y]',
});
export const direction = numbers<Vector>(
  quantity({ en: 'a number', fr: 'un nombre' }, PURE_NUMBER, { min: -1e9, max: 1e9 }),
  3,
  3,
  {
    en: 'a direction [x, y, z], not all zero',
    fr: 'une direction [x, y, z] non nulle',
  },
).transform((vector, context) => (Math.hypot(...vector) > 0 ? vector : refuse(context)));

const polygon = list(point, POINTS, { min: 3, max: LIMITS.vertices }).transform((points, context): Point[] => {
  const ring = ringFrom(points);
  if (ring.length < 3) return refuse(context, tooFewPoints(ring.length, 3));
  const crossing = selfCrossing(ring)?.map((edge) => `[${ring[edge].join(', ')}]`);
  if (!crossing) return ring;
  return refuse(context, {
    en: `the polygon crosses itself: the side from ${crossing[0]} meets the side from ${crossing[1]}; expected vertices in their order round the outline`,
    fr: `le polygone se recoupe : le côté issu de ${crossing[0]} rencontre celui issu de ${crossing[1]} ; attendu : des sommets dans l’ordre du contour`,
  });
});

export const line = list(point, POINTS, { min: 2, max: LIMITS.vertices }).transform((points, context): Point[] => {
  const distinct = withoutRepeats(points);
  return distinct.length < 2 ? refuse(context, tooFewPoints(distinct.length, 2)) : distinct;
});

function tooFewPoints(count: number, minCount: number): Text {
  return {
    en: `got ${count} distinct point(s); expected at least ${minCount}`,
    fr: `reçu ${count} point(s) distinct(s) ; attendu : au moins ${minCount}`,
  };
}

const AREAS = {
  rectangle: optional(
    { en: 'Rectangle', fr: 'Rectangle' },
    group({
      x: required({ en: 'x', fr: 'x' }, coordinate, {
        en: 'East coordinate of a corner.',
        fr: 'Abscisse (est) d’un coin.',
      }),
      y: required({ en: 'y', fr: 'y' }, coordinate, {
        en: 'North coordinate of that corner.',
        fr: 'Ordonnée (nord) de ce coin.',
      }),
      length: required({ en: 'Length', fr: 'Longueur' }, size, {
        en: 'Runs from the corner along the angle.',
        fr: 'Part du coin, selon l’angle.',
      }),
      width: required({ en: 'Width', fr: 'Largeur' }, size, {
        en: 'Runs to the left of the length.',
        fr: 'Part à gauche de la longueur.',
      }),
      angle: optional(
        { en: 'Angle', fr: 'Angle' },
        angle,
        { en: 'Counter-clockwise from east.', fr: 'Depuis l’est, sens antihoraire.' },
        0,
      ),
    }),
    {
      en: 'Unturned, its sides are 1 south, 2 east, 3 north, 4 west.',
      fr: 'Sans angle : côtés 1 sud, 2 est, 3 nord, 4 ouest.',
    },
  ),
  polygon: optional({ en: 'Polygon', fr: 'Polygone' }, polygon, {
    en: 'Either winding, concave allowed. Side i runs from vertex i to the next.',
    fr: 'Dans un sens ou l’autre, concave admis. Le côté i va du sommet i au suivant.',
  }),
  circle: optional(
    { en: 'Circle', fr: 'Cercle' },
    group({
      x: required({ en: 'x', fr: 'x' }, coordinate, {
        en: 'East coordinate of the centre.',
        fr: 'Abscisse (est) du centre.',
      }),
      y: required({ en: 'y', fr: 'y' }, coordinate, {
        en: 'North coordinate of the centre.',
        fr: 'Ordonnée (nord) du centre.',
      }),
      diameter: required({ en: 'Diameter', fr: 'Diamètre' }, size, { en: 'The diameter.', fr: 'Le diamètre.' }),
    }),
    { en: 'Its sides are 1 south, 2 east, 3 north, 4 west.', fr: 'Côtés 1 sud, 2 est, 3 nord, 4 ouest.' },
  ),
};

const SHAPES = {
  ...AREAS,
  line: optional({ en: 'Line', fr: 'Ligne' }, line, {
    en: 'An open polyline: a sheet without thickness. Each segment has two sides, its right-hand one first.',
    fr: 'Une polyligne ouverte : une paroi sans épaisseur. Chaque segment a deux côtés, celui de droite d’abord.',
  }),
};

function exactlyOneOf<Fields extends z.ZodRawShape>(fields: Fields): ReturnType<typeof group<Fields>> {
  const names = listOf(Object.keys(fields), 'or');
  const schema = group(fields).superRefine((stated, context) => {
    if (Object.entries(stated).filter(([key, value]) => key in fields && value !== undefined).length !== 1)
      refuse(context);
  });
  return described(schema, {
    expected: { en: `an object with exactly one of ${names.en}`, fr: `un objet avec une seule des clés ${names.fr}` },
  });
}

/** A footprint that encloses something. */
export const area = exactlyOneOf(AREAS);
export const footprint = exactlyOneOf(SHAPES);
export type Footprint = z.output<typeof footprint>;

export function shapeOf({ rectangle: oblong, polygon: outline, circle, line: points = [] }: Footprint): Shape {
  if (oblong) return rectangle([oblong.x, oblong.y], oblong.length, oblong.width, oblong.angle ?? 0);
  if (circle) return { kind: 'circle', centre: [circle.x, circle.y], radius: circle.diameter / 2 };
  return outline ? { kind: 'area', outline } : { kind: 'line', points };
}
