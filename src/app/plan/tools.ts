import { batch, signal } from '@preact/signals';
import { distanceBetween, moved, type Point } from '../../core/geometry/point.ts';
import type { Text } from '../../core/text/language.ts';
import { templateOf } from '../forms/templates.ts';
import { edit, put } from '../state/document.ts';
import { add } from '../state/editing.ts';
import { translate } from '../state/language.ts';
import { selection } from '../state/view.ts';
import { cursor } from './camera.ts';
import { circleThrough, rectangleBetween, tidied, towards, unitVector, type EditableShape } from './outline.ts';
import type { Snap } from './snapping.ts';

export type DrawnShape = 'rectangle' | 'polygon' | 'circle' | 'line' | 'point' | 'segment';

interface Tool {
  readonly name: Text;
  readonly key: string;
  /** The shapes that it can draw. The first is the default. */
  readonly shapes: readonly DrawnShape[];
  /** The list of the study whose kinds it offers. */
  readonly kindsOf?: 'fires' | 'surroundings';
  readonly make?: (outline: EditableShape, kind: string) => void;
}

const AREAS = ['rectangle', 'polygon', 'circle'] as const;
const named = (en: string, fr: string): { id: string } => ({ id: translate({ en, fr }) });

const ALL = {
  select: { name: { en: 'Select', fr: 'Sélection' }, key: 'v', shapes: [] },
  fire: {
    name: { en: 'Fire', fr: 'Foyer' },
    key: 'f',
    shapes: [...AREAS, 'line'],
    kindsOf: 'fires',
    make: (footprint, kind) =>
      add(['fires'], { ...named('fire', 'foyer'), kind, footprint, ...templateOf(['fires', 0], kind) }),
  },
  wall: {
    name: { en: 'Wall', fr: 'Mur' },
    key: 'w',
    shapes: ['line'],
    make: (footprint) => add(['screens'], { ...named('wall', 'mur'), footprint, height: 4 }),
  },
  building: {
    name: { en: 'Building', fr: 'Bâtiment' },
    key: 'b',
    shapes: AREAS,
    make: (footprint) => add(['screens'], { ...named('building', 'bâtiment'), footprint, height: 6 }),
  },
  boundary: {
    name: { en: 'Boundary', fr: 'Limite' },
    key: 'l',
    shapes: ['polygon', 'rectangle'],
    make: (outline) =>
      edit((root) => {
        const path = ['site', 'boundary'];
        selection.value = path;
        put(root, path, outline);
      }),
  },
  surrounding: {
    name: { en: 'Surrounding', fr: 'Enjeu' },
    key: 'e',
    shapes: [...AREAS, 'line', 'point'],
    kindsOf: 'surroundings',
    make: ({ point, ...footprint }, kind) =>
      add(['surroundings'], {
        ...named('surrounding', 'enjeu'),
        kind,
        ...(point ? { position: point } : { footprint }),
        ...templateOf(['surroundings', 0], kind),
      }),
  },
  target: {
    name: { en: 'Target', fr: 'Cible' },
    key: 't',
    shapes: ['point'],
    make: ({ point }) => add(['targets'], { ...named('target', 'cible'), position: point }),
  },
  section: {
    name: { en: 'Section line', fr: 'Trait de coupe' },
    key: 'c',
    shapes: ['segment'],
    make: ({ line: [from, to] = [] }) => add(['sections'], { ...named('section', 'coupe'), from, to }),
  },
  ruler: { name: { en: 'Ruler', fr: 'Règle' }, key: 'm', shapes: ['segment'] },
} satisfies Record<string, Tool>;

export type ToolName = keyof typeof ALL;
export const TOOLS: Readonly<Record<ToolName, Tool>> = ALL;

export const tool = signal<ToolName>('select');
export const drawnShape = signal<DrawnShape>('rectangle');
export const chosenKinds = signal({ fires: 'flame', surroundings: 'dwelling' });
/** The points placed so far. */
export const placedPoints = signal<readonly Point[]>([]);
/** Where the next point would go. */
export const snapTarget = signal<Snap | undefined>(undefined);
export const rulerEnds = signal<readonly [Point, Point] | undefined>(undefined);

export function pickTool(name: ToolName): void {
  batch(() => {
    tool.value = name;
    drawnShape.value = TOOLS[name].shapes[0];
    placedPoints.value = [];
    snapTarget.value = undefined;
    rulerEnds.value = undefined;
  });
}

export function outlineThrough(points: readonly Point[]): EditableShape | undefined {
  if (drawnShape.value === 'point') return { point: points[0] };
  if (points.length < 2) return undefined;
  if (drawnShape.value === 'rectangle') return rectangleBetween(points[0], points[1]);
  if (drawnShape.value === 'circle') return circleThrough(points[0], points[1]);
  return drawnShape.value === 'polygon' && points.length > 2 ? { polygon: [...points] } : { line: [...points] };
}

export function finishDrawing(): void {
  const points = placedPoints.value;
  const { make, kindsOf } = TOOLS[tool.value];
  const outline = points.length > (drawnShape.value === 'polygon' ? 2 : 0) && outlineThrough(points);
  if (!outline) return;
  if (!make) {
    rulerEnds.value = [points[0], points[1]];
    placedPoints.value = [];
    return;
  }
  make(outline, kindsOf ? chosenKinds.value[kindsOf] : '');
  pickTool('select');
}

/** Adds a point. Repeating the last point ends a line, and repeating the first closes a polygon. */
export function placePoint(point: Point): void {
  const points = placedPoints.value;
  const isOpen = drawnShape.value === 'line' || drawnShape.value === 'polygon';
  const repeats = (other: Point | undefined): boolean => other !== undefined && distanceBetween(point, other) < 1e-6;
  if (repeats(points.at(-1)) || (drawnShape.value === 'polygon' && repeats(points.at(0))))
    return isOpen ? finishDrawing() : undefined;
  placedPoints.value = [...points, point];
  rulerEnds.value = undefined;
  if (!isOpen) finishDrawing();
}

/**
 * Adds a typed point: "x y" or, after the first point, a size, a length or "length<angle". Returns false if the text
 * cannot be read.
 */
export function placeTyped(typed: string): boolean {
  const words = typed
    .trim()
    .replaceAll('−', '-')
    .replace(/\s*m\b/g, '')
    .split(/\s*[;x×<]\s*|,?\s+/);
  const [first, second] = words.map((word) => (/^-?\d+([.,]\d+)?$/.test(word) ? Number(word.replace(',', '.')) : NaN));
  const last = placedPoints.value.at(-1);
  if (words.length > 2 || Number.isNaN(first) || Number.isNaN(second)) return false;
  if (second === undefined) {
    if (!last || drawnShape.value === 'rectangle' || first <= 0) return false;
    placePoint(
      drawnShape.value === 'circle'
        ? moved(last, [1, 0], first / 2)
        : towards(last, snapTarget.value?.at ?? cursor.value, first),
    );
  } else if (typed.includes('<')) {
    if (!last) return false;
    placePoint(tidied(moved(last, unitVector(second), first)));
  } else
    placePoint(last && drawnShape.value === 'rectangle' ? tidied(moved(last, [first, second], 1)) : [first, second]);
  return true;
}
