import type { VNode } from 'preact';
import { between, distanceBetween, type Point, type Segment } from '../../core/geometry/point.ts';
import { edgesOfLine, edgesOfRing } from '../../core/geometry/ring.ts';
import { boxOf } from '../../core/geometry/shape.ts';
import { formatterFor } from '../state/language.ts';
import { camera, pathOf, toScreen } from './camera.ts';
import { grabHandle, grabRotation } from './gestures.ts';
import { commit, isMovable, selected, type PlanItem } from './items.ts';
import { pathOfShape } from './layers.tsx';
import { cornersOf, handlesOf, shapeOfOutline, type EditableShape } from './outline.ts';
import { outlineThrough, placedPoints, rulerEnds, snapTarget, tool } from './tools.ts';

/** An edge shorter than this, in pixels, shows no length and has no handle in its middle. */
const MIN_EDGE_PX = 55;
const MAX_HANDLES = 120;

function Lengths({ outline, below = 18 }: { outline: EditableShape; below?: number }): VNode {
  const { rectangle, circle, polygon } = outline;
  const corners = cornersOf(outline);
  const edges: Segment[] = circle
    ? [
        [
          [circle.x - circle.diameter / 2, circle.y - circle.diameter / 2],
          [circle.x + circle.diameter / 2, circle.y - circle.diameter / 2],
        ],
      ]
    : rectangle
      ? edgesOfLine(corners.slice(0, 3))
      : polygon
        ? edgesOfRing(corners)
        : edgesOfLine(corners);
  return (
    <>
      {edges
        .filter((edge) => edges.length === 1 || distanceBetween(...edge) * camera.value.scale > MIN_EDGE_PX)
        .map((edge, index) => {
          const [x, y] = toScreen(between(...edge, 0.5));
          const isUpright = Math.abs(edge[0][0] - edge[1][0]) < Math.abs(edge[0][1] - edge[1][1]) / 2;
          return (
            <text key={index} class="length" x={x + (isUpright ? 32 : 0)} y={y + (isUpright ? 18 : below)}>
              {(circle ? 'Ø ' : '') + formatterFor().measure(distanceBetween(...edge), 'm', 2)}
            </text>
          );
        })}
    </>
  );
}

function Handles({ item }: { item: PlanItem }): VNode {
  const [{ outline, changesFor }] = item.places;
  const { minX, maxX, maxY } = boxOf(shapeOfOutline(outline));
  const [x, y] = toScreen([(minX + maxX) / 2, maxY]);
  const handles = handlesOf(outline, item.role === 'line');
  const isApart = (at: Point): boolean =>
    cornersOf(outline).every((corner) => distanceBetween(at, corner) * camera.value.scale > MIN_EDGE_PX / 3);
  return (
    <g>
      {!outline.point && <Lengths outline={outline} />}
      {!outline.point && !outline.circle && (
        <g class="turn" transform={`translate(${x} ${y - 36})`} onPointerDown={(event) => grabRotation(event, item)}>
          <circle r="9" />
          <path d="M4 1A4.1 4.1 0 1 1 2.500-3.200M3.500-6V-2.500H0" />
        </g>
      )}
      {handles.length <= MAX_HANDLES &&
        handles
          .filter(({ at, isNew }) => !isNew || isApart(at))
          .map((handle, index) => {
            const [cx, cy] = toScreen(handle.at);
            const removeVertex = (event: Event): void => {
              event.preventDefault();
              if (handle.without && isMovable(item)) commit(item, changesFor(handle.without()));
            };
            return (
              <circle
                key={index}
                class={handle.isNew ? 'handle new' : 'handle'}
                cx={cx}
                cy={cy}
                r={handle.isNew ? 3.5 : 5}
                onPointerDown={(event) =>
                  event.button === 2 ? event.stopPropagation() : grabHandle(event, item, handle)
                }
                onContextMenu={removeVertex}
              />
            );
          })}
    </g>
  );
}

/** Handles, what is being drawn, and the ruler. */
export function Overlay(): VNode {
  const points = [
    ...placedPoints.value,
    ...(snapTarget.value && placedPoints.value.length > 0 ? [snapTarget.value.at] : []),
  ];
  const sketch = points.length > 1 ? outlineThrough(points) : undefined;
  const mark = (point: Point, name: string): VNode => (
    <rect
      key={name + point.join()}
      class={name}
      x={toScreen(point)[0] - 5}
      y={toScreen(point)[1] - 5}
      width="10"
      height="10"
    />
  );
  return (
    <g class="overlay">
      {tool.value === 'select' && selected.value && <Handles item={selected.value} />}
      {sketch && <path class="sketch" d={pathOfShape(shapeOfOutline(sketch))} />}
      {sketch && <Lengths outline={sketch} />}
      {placedPoints.value.map((point) => mark(point, 'placed'))}
      {rulerEnds.value && <path class="sketch" d={pathOf([rulerEnds.value], false)} />}
      {rulerEnds.value && <Lengths outline={{ line: [...rulerEnds.value] }} below={-8} />}
      {snapTarget.value?.isSnapped && mark(snapTarget.value.at, 'caught')}
    </g>
  );
}
