import { RADIANS_PER_DEGREE, type Point } from '../../../core/geometry/point.ts';
import type { PlanFigure } from '../plan.ts';
import { arcOf, splineOf, throughVertices, type Vertex } from './curves.ts';
import { hatchAreas } from './hatch.ts';
import type { Entity, Groups } from './scan.ts';

export const pointOf = (groups: Groups, code = 10): Point => [groups.number(code), groups.number(code + 10)];

function pointsIn(groups: Groups, code: number): Point[] {
  const ys = groups.numbers(code + 10);
  return groups.numbers(code).map((x, i) => [x, ys[i] ?? 0]);
}

/** A path that closes becomes an area later, when lines are joined. */
const path = (points: readonly Point[]): PlanFigure[] => (points.length > 1 ? [{ kind: 'line', points }] : []);

const CLOSED = 1;
const SPATIAL = 8;
const MESH = 16 | 64;
const SPLINE_FRAME = 16;

/** The shapes of each type of entity, in its own coordinates; none if it is of a sort that is not read. */
export const SHAPES: Readonly<Record<string, (groups: Groups, parts: readonly Groups[]) => PlanFigure[]>> = {
  POINT: (groups) => [{ kind: 'point', position: pointOf(groups) }],
  LINE: (groups) => path([pointOf(groups), pointOf(groups, 11)]),
  CIRCLE: (groups) => [{ kind: 'circle', centre: pointOf(groups), radius: Math.abs(groups.number(40)) }],
  ARC: (groups) =>
    path(
      arcOf(
        pointOf(groups),
        [groups.number(40), 0],
        1,
        groups.number(50) * RADIANS_PER_DEGREE,
        groups.number(51) * RADIANS_PER_DEGREE,
      ),
    ),
  ELLIPSE: (groups) =>
    path(
      arcOf(
        pointOf(groups),
        pointOf(groups, 11),
        groups.number(40) * Math.sign(groups.number(230, 1)),
        groups.number(41),
        groups.number(42),
      ),
    ),
  LWPOLYLINE: (groups) => {
    const vertices: Vertex[] = [];
    groups.codes.forEach((code, index) => {
      if (code === 10) vertices.push({ point: [groups.numberAt(index), groups.numberAt(index + 1)], bulge: 0 });
      else if (code === 42 && vertices.length > 0) vertices[vertices.length - 1].bulge = groups.numberAt(index);
    });
    return path(throughVertices(vertices, Boolean(groups.number(70) & CLOSED)));
  },
  POLYLINE: (groups, parts) => {
    const vertices = parts
      .filter((part) => !(part.number(70) & SPLINE_FRAME))
      .map((part) => ({ point: pointOf(part), bulge: part.number(42) }));
    return groups.number(70) & MESH ? [] : path(throughVertices(vertices, Boolean(groups.number(70) & CLOSED)));
  },
  SPLINE: (groups) => path(splineOf(groups.number(71), groups.numbers(40), pointsIn(groups, 10), groups.numbers(41))),
  SOLID: (groups) => path([10, 11, groups.codes.includes(13) ? 13 : 12, 12, 10].map((code) => pointOf(groups, code))),
  HATCH: hatchAreas,
};

/** How an entity's own x runs on the plan: −1 if it was mirrored; 0 if its plane is not level. */
export function handednessOf({ type }: Entity, groups: Groups): number {
  if (['POINT', 'LINE', 'SPLINE'].includes(type) || (type === 'POLYLINE' && groups.number(70) & SPATIAL)) return 1;
  if (Math.hypot(groups.number(210), groups.number(220)) > 1e-6) return 0;
  return type === 'ELLIPSE' ? 1 : Math.sign(groups.number(230, 1));
}

export const TEXTS = ['TEXT', 'MTEXT', 'ATTRIB'];

/** The text of an entity, without its formatting, and its approximate position. */
export function labelOf({ type }: Entity, groups: Groups): { text: string; position: Point } {
  const isAligned = type !== 'MTEXT' && groups.codes.includes(11) && groups.number(72) !== 0;
  const text = (type === 'MTEXT' ? groups.words(3, 1) : groups.words(1))
    .slice(0, 1000)
    .replace(/\\[P~]/g, ' ')
    .replace(/\\[ACFHQTWfcp][^;]*;|\\[LlOoKk]|[{}]|%%[uo]/g, '')
    .replace(/%%[cd]/gi, (code) => (/c/i.test(code) ? 'Ø' : '°'));
  return { text: text.replace(/\s+/g, ' ').trim(), position: pointOf(groups, isAligned ? 11 : 10) };
}
