import { batch, signal } from '@preact/signals';
import { distanceBetween, moved, type Point } from '../../core/geometry/point.ts';
import type { Text } from '../../core/text/language.ts';
import { templateOf } from '../forms/templates.ts';
import { edit, put } from '../state/document.ts';
import { add } from '../state/editing.ts';
import { selection } from '../state/view.ts';
import { said } from '../state/words.ts';
import { cursor } from './camera.ts';
import { circleThrough, heading, rectangleBetween, tidied, towards, type EditableShape } from './outline.ts';
import type { Snap } from './snapping.ts';

export type Stroke = 'rectangle' | 'polygon' | 'circle' | 'line' | 'point' | 'segment';

interface Tool {
  readonly name: Text;
  readonly key: string;
  /** The first is the usual one. */
  readonly strokes: readonly Stroke[];
  /** The list of the study whose kinds it offers. */
  readonly kindsOf?: 'fires' | 'surroundings';
  readonly make?: (outline: EditableShape, kind: string) => void;
}

const AREAS = ['rectangle', 'polygon', 'circle'] as const;
const named = (en: string, fr: string): { id: string } => ({ id: said({ en, fr }) });

const ALL = {
  select: { name: { en: 'Select', fr: 'Sélection' }, key: 'v', strokes: [] },
  fire: {
    name: { en: 'Fire', fr: 'Foyer' },
    key: 'f',
    strokes: [...AREAS, 'line'],
    kindsOf: 'fires',
    make: (footprint, kind) =>
      add(['fires'], { ...named('fire', 'foyer'), kind, footprint, ...templateOf(['fires', 0], kind) }),
  },
  wall: {
    name: { en: 'Wall', fr: 'Mur' },
    key: 'w',
    strokes: ['line'],
    make: (footprint) => add(['screens'], { ...named('wall', 'mur'), footprint, height: 4 }),
  },
  building: {
    name: { en: 'Building', fr: 'Bâtiment' },
    key: 'b',
    strokes: AREAS,
    make: (footprint) => add(['screens'], { ...named('building', 'bâtiment'), footprint, height: 6 }),
  },
  boundary: {
    name: { en: 'Boundary', fr: 'Limite' },
    key: 'l',
    strokes: ['polygon', 'rectangle'],
    make: (outline) => edit((root) => put(root, (selection.value = ['site', 'boundary']), outline)),
  },
  surrounding: {
    name: { en: 'Surrounding', fr: 'Enjeu' },
    key: 'e',
    strokes: [...AREAS, 'line', 'point'],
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
    strokes: ['point'],
    make: ({ point }) => add(['targets'], { ...named('target', 'cible'), position: point }),
  },
  section: {
    name: { en: 'Section line', fr: 'Trait de coupe' },
    key: 'c',
    strokes: ['segment'],
    make: ({ line: [from, to] = [] }) => add(['sections'], { ...named('section', 'coupe'), from, to }),
  },
  ruler: { name: { en: 'Ruler', fr: 'Règle' }, key: 'm', strokes: ['segment'] },
} satisfies Record<string, Tool>;

export type ToolName = keyof typeof ALL;
export const TOOLS: Readonly<Record<ToolName, Tool>> = ALL;

export const tool = signal<ToolName>('select');
export const stroke = signal<Stroke>('rectangle');
export const kinds = signal({ fires: 'flame', surroundings: 'dwelling' });
/** The points placed so far, and where the next would go. */
export const placed = signal<readonly Point[]>([]);
export const aim = signal<Snap | undefined>(undefined);
export const measured = signal<readonly [Point, Point] | undefined>(undefined);

export function pick(name: ToolName): void {
  batch(() => {
    tool.value = name;
    stroke.value = TOOLS[name].strokes[0];
    placed.value = [];
    aim.value = undefined;
    measured.value = undefined;
  });
}

export function outlineThrough(points: readonly Point[]): EditableShape | undefined {
  if (stroke.value === 'point') return { point: points[0] };
  if (points.length < 2) return undefined;
  if (stroke.value === 'rectangle') return rectangleBetween(points[0], points[1]);
  if (stroke.value === 'circle') return circleThrough(points[0], points[1]);
  return stroke.value === 'polygon' && points.length > 2 ? { polygon: [...points] } : { line: [...points] };
}

export function finish(): void {
  const points = placed.value;
  const { make, kindsOf } = TOOLS[tool.value];
  const outline = points.length > (stroke.value === 'polygon' ? 2 : 0) && outlineThrough(points);
  if (!outline) return;
  if (!make) return void ([measured.value, placed.value] = [[points[0], points[1]], []]);
  make(outline, kindsOf ? kinds.value[kindsOf] : '');
  pick('select');
}

/** The last point again ends a line, and the first closes a polygon. */
export function place(point: Point): void {
  const points = placed.value;
  const isOpen = stroke.value === 'line' || stroke.value === 'polygon';
  const repeats = (other: Point | undefined): boolean => other !== undefined && distanceBetween(point, other) < 1e-6;
  if (repeats(points.at(-1)) || (stroke.value === 'polygon' && repeats(points.at(0))))
    return isOpen ? finish() : undefined;
  placed.value = [...points, point];
  measured.value = undefined;
  if (!isOpen) finish();
}

/** What is typed for the next point: "x y"; or, after the first, a size, a length, or "length<angle". False if it cannot be read. */
export function placeTyped(typed: string): boolean {
  const words = typed
    .trim()
    .replaceAll('−', '-')
    .replace(/\s*m\b/g, '')
    .split(/\s*[;x×<]\s*|,?\s+/);
  const [first, second] = words.map((word) => (/^-?\d+([.,]\d+)?$/.test(word) ? Number(word.replace(',', '.')) : NaN));
  const last = placed.value.at(-1);
  if (words.length > 2 || Number.isNaN(first) || Number.isNaN(second)) return false;
  if (second === undefined) {
    if (!last || stroke.value === 'rectangle' || first <= 0) return false;
    place(
      stroke.value === 'circle' ? moved(last, [1, 0], first / 2) : towards(last, aim.value?.at ?? cursor.value, first),
    );
  } else if (typed.includes('<')) {
    if (!last) return false;
    place(tidied(moved(last, heading(second), first)));
  } else place(last && stroke.value === 'rectangle' ? tidied(moved(last, [first, second], 1)) : [first, second]);
  return true;
}
