import { distanceBetween, moved, type Point } from '../../core/geometry/point.ts';
import { centroidOf } from '../../core/geometry/shape.ts';
import { remove } from '../state/editing.ts';
import { draggedStudy, isTextInvalid } from '../state/study.ts';
import { selection } from '../state/view.ts';
import { camera, cursor, roundLength, toPlan, zoom } from './camera.ts';
import {
  changesOf,
  commit,
  duplicate,
  isMovable,
  preview,
  selected,
  type ItemChanges,
  type PlanItem,
} from './items.ts';
import { bearingOf, cornersOf, rotation, shapeOfOutline, translation, type Handle } from './outline.ts';
import { ANGLE_STEP, Snapper, type ModifierKeys } from './snapping.ts';
import {
  drawnShape,
  finishDrawing,
  pickTool,
  placedPoints,
  placePoint,
  snapTarget,
  tool,
  TOOLS,
  type ToolName,
} from './tools.ts';

/** What a pressed pointer does as it moves, and when it is let go. */
interface Gesture {
  readonly from: Point;
  readonly move: (event: PointerEvent) => void;
  readonly end?: (event: PointerEvent, hasMoved: boolean) => void;
  hasMoved?: boolean;
}

/** A pointer that moves less than this, in pixels, makes a click. */
const DRAG_THRESHOLD_PX = 4;
let gesture: Gesture | undefined;
let copied: PlanItem | undefined;

const pixelOf = ({ clientX, clientY }: MouseEvent): Point => [clientX, clientY];

export function pointOf(event: MouseEvent): Point {
  const { left, top } = document.querySelector('.sheet')?.getBoundingClientRect() ?? { left: 0, top: 0 };
  return toPlan([event.clientX - left, event.clientY - top]);
}

function beginGesture(event: PointerEvent, move: Gesture['move'], end?: Gesture['end']): void {
  event.stopPropagation();
  gesture = { from: pixelOf(event), move, end };
  document.querySelector('.sheet')?.setPointerCapture(event.pointerId);
}

function reshape(
  event: PointerEvent,
  item: PlanItem,
  changesAt: (point: Point, keys: ModifierKeys) => ItemChanges,
): void {
  let changes: ItemChanges | undefined;
  let isAllowed: boolean | undefined;
  const move = (next: PointerEvent): void => {
    isAllowed ??= isMovable(item);
    if (!isAllowed) return;
    changes = changesAt(pointOf(next), next);
    preview(item, changes);
  };
  beginGesture(event, move, () => {
    snapTarget.value = undefined;
    if (changes) commit(item, changes);
  });
}

const centreOfItem = ({ places }: PlanItem): Point => centroidOf(shapeOfOutline(places[0].outline));
const canGrab = (event: PointerEvent): boolean => event.button === 0 && tool.value === 'select';

export function grabItem(event: PointerEvent, item: PlanItem): void {
  if (!canGrab(event)) return;
  // While the study has a problem, the plan is that of an earlier text, whose indices may differ.
  if (isTextInvalid.value && !isMovable(item)) return event.stopPropagation();
  selection.value = item.path;
  const start = pointOf(event);
  const snapper = new Snapper(item);
  const corners = cornersOf(item.places[0].outline);
  reshape(event, item, (point, keys) => {
    const { by, snap } = snapper.shift(corners, moved(point, start, -1), keys);
    snapTarget.value = snap;
    return changesOf(item, translation(by));
  });
}

export function grabHandle(event: PointerEvent, item: PlanItem, { at, draggedTo }: Handle): void {
  const snapper = new Snapper(item);
  if (canGrab(event))
    reshape(event, item, (point, keys) => {
      const snap = snapper.point(point, keys, at);
      snapTarget.value = snap;
      return item.places[0].changesFor(draggedTo(snap.at));
    });
}

export function grabRotation(event: PointerEvent, item: PlanItem): void {
  const centre = centreOfItem(item);
  const start = bearingOf(centre, pointOf(event));
  if (canGrab(event))
    reshape(event, item, (point, { shiftKey }) => {
      const step = shiftKey ? ANGLE_STEP : 1;
      return changesOf(item, rotation(centre, step * Math.round((bearingOf(centre, point) - start) / step)));
    });
}

function aimAt(event: PointerEvent): Point {
  const snap = new Snapper(undefined, placedPoints.value).point(pointOf(event), event, placedPoints.value.at(-1));
  // The ruler does not snap to the grid.
  snapTarget.value =
    tool.value === 'ruler' && !snap.isSnapped && !event.shiftKey ? { at: pointOf(event), isSnapped: false } : snap;
  return snapTarget.value.at;
}

/** A press outside any item draws or pans. */
export function onPointerDown(event: PointerEvent): void {
  const isDrawing = event.button === 0 && tool.value !== 'select';
  if (isDrawing && placedPoints.value.length === 0 && ['rectangle', 'circle', 'segment'].includes(drawnShape.value)) {
    placePoint(aimAt(event));
    return beginGesture(event, aimAt, (last, hasMoved) => hasMoved && placePoint(aimAt(last)));
  }
  const before = camera.value;
  const [left, top] = pixelOf(event);
  beginGesture(
    event,
    ({ clientX, clientY }) =>
      (camera.value = {
        ...before,
        x: before.x - (clientX - left) / before.scale,
        y: before.y + (clientY - top) / before.scale,
      }),
    (last, hasMoved) => {
      if (hasMoved) return;
      if (isDrawing) placePoint(aimAt(last));
      else if (last.button === 0) selection.value = undefined;
    },
  );
}

export function onPointerMove(event: PointerEvent): void {
  if (gesture) gesture.hasMoved ||= distanceBetween(gesture.from, pixelOf(event)) > DRAG_THRESHOLD_PX;
  if (gesture?.hasMoved) gesture.move(event);
  else if (tool.value !== 'select') aimAt(event);
  cursor.value = pointOf(event);
}

export function onPointerUp(event: PointerEvent): void {
  const ended = gesture;
  gesture = undefined;
  ended?.end?.(event, ended.hasMoved ?? false);
}

export function cancelGesture(): void {
  if (gesture) {
    gesture = undefined;
    draggedStudy.value = undefined;
    snapTarget.value = undefined;
  }
}

const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** Handles a keyboard shortcut of the plan. Returns whether the key was used. */
export function onPlanKeyDown({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  const item = selected.value;
  const letter = key.toLowerCase();
  const offset = roundLength(25);
  const chosen = (Object.keys(TOOLS) as ToolName[]).find((name) => TOOLS[name].key === letter);
  if (ctrlKey || metaKey) {
    const original = { d: item, v: copied }[letter];
    if (letter === 'c' && item) copied = item;
    if (original) duplicate(original, [offset, -offset]);
    return original !== undefined;
  }
  if (key === 'Escape') {
    if (gesture) cancelGesture();
    else if (tool.value === 'select') selection.value = undefined;
    else pickTool('select');
  } else if (key === 'Enter' && tool.value !== 'select') finishDrawing();
  else if (key === 'Backspace' && placedPoints.value.length > 0) placedPoints.value = placedPoints.value.slice(0, -1);
  else if ((key === 'Delete' || key === 'Backspace') && item) {
    if (isMovable(item)) remove(item.path);
  } else if (key in ARROWS) {
    const [x, y] = moved([camera.value.x, camera.value.y], ARROWS[key], 60 / camera.value.scale);
    if (!item) camera.value = { ...camera.value, x, y };
    else if (isMovable(item))
      commit(
        item,
        changesOf(item, translation(moved([0, 0], ARROWS[key], shiftKey ? 1 : 0.1))),
        `nudge ${item.path.join()}`,
      );
  } else if (letter === 'r' && item) {
    if (isMovable(item))
      commit(item, changesOf(item, rotation(centreOfItem(item), shiftKey ? -ANGLE_STEP : ANGLE_STEP)));
  } else if ('+=-'.includes(key)) zoom(key === '-' ? 0.8 : 1.25);
  else if (chosen) pickTool(chosen);
  else return false;
  return true;
}
