import { unreadable } from '../../../core/files/unreadable.ts';
import { RADIANS_PER_DEGREE, type Point } from '../../../core/geometry/point.ts';
import { sumOf } from '../../../core/math/lists.ts';
import { decodeIn } from '../../../core/text/code-pages.ts';
import { decodeText } from '../../../core/text/decode.ts';
import {
  addCount,
  pointsOf,
  transformedFigure,
  type Plan,
  type PlanFeature,
  type PlanFigure,
  type PlanLayer,
} from '../plan.ts';
import { arcOf } from './curves.ts';
import { handednessOf, labelOf, pointOf, SHAPES, TEXTS } from './entities.ts';
import { Groups, scan, type DxfDrawing, type Entity } from './scan.ts';

/** In m, by $INSUNITS. */
const UNITS: Readonly<Record<string, number>> = {
  1: 0.0254,
  2: 0.3048,
  4: 0.001,
  5: 0.01,
  6: 1,
  7: 1000,
  10: 0.9144,
  14: 0.1,
  15: 10,
  16: 100,
};
const MAX_DEPTH = 16;
const MAX_ENTITIES = 2_000_000;
const MAX_POINTS = 6_000_000;

type Matrix = readonly [number, number, number, number, number, number];
const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
const transformed = ([a, b, c, d, e, f]: Matrix, [x, y]: Point): Point => [a * x + c * y + e, b * x + d * y + f];

function composed(outer: Matrix, [a, b, c, d, e, f]: Matrix): Matrix {
  const linear: Matrix = [outer[0], outer[1], outer[2], outer[3], 0, 0];
  return [...transformed(linear, [a, b]), ...transformed(linear, [c, d]), ...transformed(outer, [e, f])];
}

type DxfAttributes = PlanFeature['attributes'];

interface DxfLayer {
  readonly name: string;
  readonly placed: { readonly entity: Entity; readonly matrix: Matrix; readonly attributes: DxfAttributes }[];
  readonly skipped: Map<string, number>;
}

function tooMany(): never {
  return unreadable(
    `its blocks nest over ${MAX_DEPTH} deep, or it expands to millions of shapes; export only the layers that are needed`,
    `ses blocs s’imbriquent sur plus de ${MAX_DEPTH} niveaux, ou il se déploie en millions de formes ; n’exportez que les calques utiles`,
  );
}

/** Model space by layer, with its blocks expanded. */
function layersOf({ text, blocks, entities }: DxfDrawing): DxfLayer[] {
  const layers = new Map<string, DxfLayer>();
  let count = 0;
  const walk = (
    list: readonly Entity[],
    matrix: Matrix,
    inherited: string,
    depth: number,
    attributes?: DxfAttributes,
  ): void => {
    count += 1 + list.length;
    if (depth > MAX_DEPTH || count > MAX_ENTITIES) tooMany();
    for (const entity of list) {
      const name = entity.layer === '0' ? inherited : entity.layer;
      const layer = layers.get(name.toUpperCase()) ?? { name, placed: [], skipped: new Map<string, number>() };
      layers.set(name.toUpperCase(), layer);
      if (entity.isOnPaper) addCount(layer.skipped, `${entity.type} (paper space)`);
      else if (entity.isHidden) addCount(layer.skipped, `${entity.type} (invisible)`);
      else if (entity.type !== 'INSERT') layer.placed.push({ entity, matrix, attributes });
      else {
        const groups = new Groups(text, entity);
        const found = blocks.get(groups.words(2).toUpperCase());
        const handedness = handednessOf(entity, groups);
        const tagged = (entity.parts ?? [])
          .map((part) => new Groups(text, part))
          .map((part) => [part.words(2), part.words(1)] as const);
        walk(entity.parts ?? [], matrix, name, depth);
        if (!found?.entities.length || handedness === 0) addCount(layer.skipped, `INSERT ${groups.words(2)}`);
        else
          for (const copy of copiesOf(groups, pointOf(new Groups(text, found.block)), handedness))
            walk(
              found.entities,
              composed(matrix, copy),
              name,
              depth + 1,
              tagged.length > 0 ? { ...attributes, ...Object.fromEntries(tagged) } : attributes,
            );
      }
    }
  };
  walk(entities, IDENTITY, '0', 0);
  return [...layers.values()].filter(({ placed, skipped }) => placed.length + skipped.size > 0);
}

function* copiesOf(groups: Groups, [baseX, baseY]: Point, handedness: number): Generator<Matrix> {
  const [x, y] = pointOf(groups);
  const cos = Math.cos(groups.number(50) * RADIANS_PER_DEGREE);
  const sin = Math.sin(groups.number(50) * RADIANS_PER_DEGREE);
  const scaleX = groups.number(41, 1);
  const scaleY = groups.number(42, 1);
  for (let row = 0; row < Math.max(1, groups.number(71)); row++)
    for (let column = 0; column < Math.max(1, groups.number(70)); column++)
      yield composed(
        [handedness * cos, sin, -handedness * sin, cos, handedness * x, y],
        [scaleX, 0, 0, scaleY, column * groups.number(44) - scaleX * baseX, row * groups.number(45) - scaleY * baseY],
      );
}

function placedFigure(figure: PlanFigure, matrix: Matrix): PlanFigure {
  if (matrix === IDENTITY) return figure;
  const [a, b, c, d] = matrix;
  const isStretched = Math.abs(a * a + b * b - c * c - d * d) + Math.abs(a * c + b * d) > 1e-9 * (a * a + b * b);
  const drawn: PlanFigure =
    figure.kind === 'circle' && isStretched
      ? { kind: 'line', points: arcOf(figure.centre, [figure.radius, 0], 1, 0, 0) }
      : figure;
  return transformedFigure(drawn, (point) => transformed(matrix, point));
}

function layerOf(text: string, { placed, skipped: unplaced }: DxfLayer): PlanLayer {
  const skipped = new Map(unplaced);
  const features: PlanFeature[] = [];
  let points = 0;
  for (const { entity, matrix, attributes } of placed) {
    if (TEXTS.includes(entity.type) || entity.type === 'ATTDEF') continue;
    const groups = new Groups(text, entity);
    const handedness = Object.hasOwn(SHAPES, entity.type) ? handednessOf(entity, groups) : 0;
    const figures =
      handedness === 0
        ? []
        : SHAPES[entity.type](
            groups,
            (entity.parts ?? []).map((part) => new Groups(text, part)),
          );
    if (figures.length === 0) addCount(skipped, entity.type);
    points += sumOf(figures, (figure) => pointsOf(figure).length);
    if (points > MAX_POINTS) tooMany();
    const toPlan = handedness < 0 ? composed(matrix, [-1, 0, 0, 1, 0, 0]) : matrix;
    for (const figure of figures) features.push({ figure: placedFigure(figure, toPlan), attributes });
  }
  return { features, skipped };
}

export function readDxf(bytes: Uint8Array): Plan {
  const page = /\$DWGCODEPAGE\s+3\s+(\S+)/.exec(new TextDecoder().decode(bytes.subarray(0, 20_000)))?.[1] ?? '';
  const decoded = bytes.subarray(0, 4).includes(0) ? decodeText(bytes) : decodeIn(bytes, page);
  const drawing = scan((decoded.includes('\n') ? decoded : decoded.replaceAll('\r', '\n')).trimStart());
  const { text } = drawing;
  const layers = new Map(layersOf(drawing).map((layer) => [layer.name, layer]));
  const labels = [...layers.values()].flatMap(({ name, placed }) =>
    placed
      .filter(({ entity }) => TEXTS.includes(entity.type))
      .map(({ entity, matrix }) => {
        const label = labelOf(entity, new Groups(text, entity));
        return { text: label.text, position: transformed(matrix, label.position), layer: name };
      }),
  );
  return {
    unit: UNITS[drawing.header.get('$INSUNITS') ?? ''] ?? null,
    layers: [...layers.keys()],
    layer: (name) => layerOf(text, layers.get(name) as DxfLayer),
    labels,
  };
}
