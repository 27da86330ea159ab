import { distanceBetween, moved, type Point } from '../../core/geometry/point.ts';
import { centroidOf } from '../../core/geometry/shape.ts';
import { remove } from '../state/editing.ts';
import { dragged, isBroken } from '../state/study.ts';
import { selection } from '../state/view.ts';
import { camera, cursor, roundLength, toPlan, zoom } from './camera.ts';
import {
  commit,
  duplicate,
  isMovable,
  preview,
  selected,
  settingsOf,
  type ItemChanges,
  type PlanItem,
} from './items.ts';
import { bearingOf, cornersOf, shapeOfOutline, shift, turning, type Handle } from './outline.ts';
import { NOTCH, Snapper, type ModifierKeys } from './snapping.ts';
import { aim, finish, pick, place, placed, stroke, tool, TOOLS, type ToolName } from './tools.ts';

/** What a pressed pointer does as it moves, and when it is let go. */
interface Gesture {
  readonly from: Point;
  readonly move: (event: PointerEvent) => void;
  readonly end?: (event: PointerEvent, hasMoved: boolean) => void;
  hasMoved?: boolean;
}

/** In pixels: less is a click. */
const SLACK = 4;
let gesture: Gesture | undefined;
let copied: PlanItem | undefined;

const pixelOf = ({ clientX, clientY }: MouseEvent): Point => [clientX, clientY];

export function pointOf(event: MouseEvent): Point {
  const { left, top } = document.querySelector('.sheet')?.getBoundingClientRect() ?? { left: 0, top: 0 };
  return toPlan([event.clientX - left, event.clientY - top]);
}

function begin(event: PointerEvent, move: Gesture['move'], end?: Gesture['end']): void {
  event.stopPropagation();
  gesture = { from: pixelOf(event), move, end };
  document.querySelector('.sheet')?.setPointerCapture(event.pointerId);
}

function reshape(
  event: PointerEvent,
  item: PlanItem,
  settingsAt: (point: Point, keys: ModifierKeys) => ItemChanges,
): void {
  let settings: ItemChanges | undefined;
  let isAllowed: boolean | undefined;
  const move = (next: PointerEvent): void => {
    if ((isAllowed ??= isMovable(item))) preview(item, (settings = settingsAt(pointOf(next), next)));
  };
  begin(event, move, () => {
    aim.value = undefined;
    if (settings) commit(item, settings);
  });
}

const centreOfItem = ({ places }: PlanItem): Point => centroidOf(shapeOfOutline(places[0].outline));
const isFree = (event: PointerEvent): boolean => event.button === 0 && tool.value === 'select';

export function grabItem(event: PointerEvent, item: PlanItem): void {
  if (!isFree(event)) return;
  // While the study has a problem, the plan is that of an earlier text, whose indices may differ.
  if (isBroken.value && !isMovable(item)) return event.stopPropagation();
  selection.value = item.path;
  const start = pointOf(event);
  const snapper = new Snapper(item);
  const corners = cornersOf(item.places[0].outline);
  reshape(event, item, (point, keys) => {
    const { by, snap } = snapper.shift(corners, moved(point, start, -1), keys);
    aim.value = snap;
    return settingsOf(item, shift(by));
  });
}

export function grabHandle(event: PointerEvent, item: PlanItem, { at, draggedTo }: Handle): void {
  const snapper = new Snapper(item);
  if (isFree(event))
    reshape(event, item, (point, keys) =>
      item.places[0].settingsFor(draggedTo((aim.value = snapper.point(point, keys, at)).at)),
    );
}

export function grabTurn(event: PointerEvent, item: PlanItem): void {
  const centre = centreOfItem(item);
  const start = bearingOf(centre, pointOf(event));
  if (isFree(event))
    reshape(event, item, (point, { shiftKey }) => {
      const step = shiftKey ? NOTCH : 1;
      return settingsOf(item, turning(centre, step * Math.round((bearingOf(centre, point) - start) / step)));
    });
}

function aimAt(event: PointerEvent): Point {
  const snap = new Snapper(undefined, placed.value).point(pointOf(event), event, placed.value.at(-1));
  // A measure is not rounded to the grid.
  aim.value =
    tool.value === 'ruler' && !snap.isCaught && !event.shiftKey ? { at: pointOf(event), isCaught: false } : snap;
  return aim.value.at;
}

/** On the bare plan: it draws or pans. */
export function press(event: PointerEvent): void {
  const isDrawing = event.button === 0 && tool.value !== 'select';
  if (isDrawing && placed.value.length === 0 && ['rectangle', 'circle', 'segment'].includes(stroke.value)) {
    place(aimAt(event));
    return begin(event, aimAt, (last, hasMoved) => hasMoved && place(aimAt(last)));
  }
  const before = camera.value;
  const [left, top] = pixelOf(event);
  begin(
    event,
    ({ clientX, clientY }) =>
      (camera.value = {
        ...before,
        x: before.x - (clientX - left) / before.scale,
        y: before.y + (clientY - top) / before.scale,
      }),
    (last, hasMoved) => {
      if (hasMoved) return;
      if (isDrawing) place(aimAt(last));
      else if (last.button === 0) selection.value = undefined;
    },
  );
}

export function move(event: PointerEvent): void {
  if (gesture && (gesture.hasMoved ||= distanceBetween(gesture.from, pixelOf(event)) > SLACK)) gesture.move(event);
  else if (tool.value !== 'select') aimAt(event);
  cursor.value = pointOf(event);
}

export function release(event: PointerEvent): void {
  const ended = gesture;
  gesture = undefined;
  ended?.end?.(event, ended.hasMoved ?? false);
}

export function abandon(): void {
  if (gesture) {
    gesture = undefined;
    dragged.value = undefined;
    aim.value = undefined;
  }
}

const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** Whether the key meant something. */
export function answer({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  const item = selected.value;
  const letter = key.toLowerCase();
  const beside = roundLength(25);
  const chosen = (Object.keys(TOOLS) as ToolName[]).find((name) => TOOLS[name].key === letter);
  if (ctrlKey || metaKey) {
    const original = { d: item, v: copied }[letter];
    if (letter === 'c' && item) copied = item;
    if (original) duplicate(original, [beside, -beside]);
    return original !== undefined;
  }
  if (key === 'Escape') {
    if (gesture) abandon();
    else if (tool.value === 'select') selection.value = undefined;
    else pick('select');
  } else if (key === 'Enter' && tool.value !== 'select') finish();
  else if (key === 'Backspace' && placed.value.length > 0) placed.value = placed.value.slice(0, -1);
  else if ((key === 'Delete' || key === 'Backspace') && item) {
    if (isMovable(item)) remove(item.path);
  } else if (key in ARROWS) {
    const [x, y] = moved([camera.value.x, camera.value.y], ARROWS[key], 60 / camera.value.scale);
    if (!item) camera.value = { ...camera.value, x, y };
    else if (isMovable(item))
      commit(
        item,
        settingsOf(item, shift(moved([0, 0], ARROWS[key], shiftKey ? 1 : 0.1))),
        `nudge ${item.path.join()}`,
      );
  } else if (letter === 'r' && item) {
    if (isMovable(item)) commit(item, settingsOf(item, turning(centreOfItem(item), shiftKey ? -NOTCH : NOTCH)));
  } else if ('+=-'.includes(key)) zoom(key === '-' ? 0.8 : 1.25);
  else if (chosen) pick(chosen);
  else return false;
  return true;
}
