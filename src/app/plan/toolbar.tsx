import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { between, distanceBetween, type Point } from '../../core/geometry/point.ts';
import { schemaAt } from '../../core/schema/navigation.ts';
import { studySchema } from '../../study/schema/study.ts';
import { labelOf, wordFor } from '../forms/labels.ts';
import { kindChoices } from '../forms/variants.ts';
import { IconButton } from '../parts/icons.tsx';
import { edit, put } from '../state/document.ts';
import { formatterFor, say, translate } from '../state/language.ts';
import { study } from '../state/study.ts';
import { bearingOf, tidied } from './outline.ts';
import {
  chosenKinds,
  drawnShape,
  finishDrawing,
  pickTool,
  placedPoints,
  placeTyped,
  rulerEnds,
  tool,
  TOOLS,
  type DrawnShape,
  type ToolName,
} from './tools.ts';

export function Toolbar(): VNode {
  return (
    <div
      class="tools card"
      role="toolbar"
      aria-label={say('Drawing tools', 'Outils de dessin')}
      aria-orientation="vertical"
    >
      {(Object.keys(TOOLS) as ToolName[]).map((name) => (
        <IconButton
          key={name}
          icon={name}
          label={translate(TOOLS[name].name)}
          shortcut={TOOLS[name].key.toUpperCase()}
          isPressed={tool.value === name}
          onClick={() => pickTool(name)}
        />
      ))}
    </div>
  );
}

function prompt(): [hint: string, typed: string] {
  if (placedPoints.value.length === 0)
    return [say('Click on the plan, or type a point.', 'Cliquez sur le plan, ou saisissez un point.'), 'x  y'];
  if (drawnShape.value === 'rectangle')
    return [
      say('Click the opposite corner, or type the size.', 'Cliquez le coin opposé, ou saisissez les dimensions.'),
      say('length  width', 'longueur  largeur'),
    ];
  if (drawnShape.value === 'circle')
    return [
      say('Click on the rim, or type the diameter.', 'Cliquez sur le bord, ou saisissez le diamètre.'),
      say('diameter', 'diamètre'),
    ];
  const typed = say('x  y, length, or length<angle', 'x  y, longueur, ou longueur<angle');
  return [
    drawnShape.value === 'segment'
      ? say('Click the other end.', 'Cliquez l’autre extrémité.')
      : say(
          'Next point. Enter ends; Shift keeps angles round; Alt stops snapping.',
          'Point suivant. Entrée termine ; Maj arrondit l’angle ; Alt suspend l’accrochage.',
        ),
    typed,
  ];
}

/** A length that is known on the background gives its scale. */
function Measure({ ends }: { ends: readonly [Point, Point] }): VNode {
  const formatter = formatterFor();
  const length = distanceBetween(...ends);
  const points = study.value?.site?.background?.points;
  const rescale = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const ratio = Number(currentTarget.value.replace(',', '.')) / length;
    if (!(ratio > 0) || !points) return;
    edit((root) =>
      points.forEach(({ at }, index) =>
        put(root, ['site', 'background', 'points', index, 'at'], tidied(between(ends[0], at, ratio))),
      ),
    );
    rulerEnds.value = [ends[0], between(...ends, ratio)];
  };
  return (
    <p>
      <output>{formatter.measure(length, 'm', 2)}</output>, {formatter.measure(bearingOf(...ends), '°', 1)}
      {points && (
        <label class="inline">
          {say('Scale the background so that this is, in m', 'Mettre le fond à l’échelle pour que ce soit, en m')}
          <input id="true-length" inputMode="decimal" size={6} onChange={rescale} />
        </label>
      )}
    </p>
  );
}

/** The kind, the shape and the typed dimensions of what is being drawn. */
export function ToolOptions(): VNode {
  const { name, shapes, kindsOf } = TOOLS[tool.value];
  const [isWrong, setWrong] = useState(false);
  const entry = useRef<HTMLInputElement>(null);
  useLayoutEffect(
    () => (document.getElementById('true-length') ?? entry.current)?.focus(),
    [tool.value, placedPoints.value.length],
  );
  const [hint, typed] = prompt();
  const onKeyDown = (event: KeyboardEvent & { currentTarget: HTMLInputElement }): void => {
    const { key, currentTarget: input } = event;
    if (key === 'Escape') pickTool('select');
    if (key === 'Backspace' && input.value === '') placedPoints.value = placedPoints.value.slice(0, -1);
    if (key !== 'Enter') return;
    const isEmpty = input.value.trim() === '';
    if (isEmpty) finishDrawing();
    const isRead = isEmpty || placeTyped(input.value);
    setWrong(!isRead);
    if (isRead) input.value = '';
  };
  const offered = shapes.filter(
    (each) => each !== 'line' || kindsOf !== 'fires' || chosenKinds.value.fires === 'flame',
  );
  const choose = (kind: string): void => {
    chosenKinds.value = { ...chosenKinds.value, [kindsOf ?? '']: kind };
    drawnShape.value = kind === 'tank' ? 'circle' : /road$|way$|path$/.test(kind) ? 'line' : 'rectangle';
    placedPoints.value = [];
  };
  return (
    <div class="options card">
      <div class="row">
        <strong>{translate(name)}</strong>
        {kindsOf && (
          <select
            aria-label={labelOf('kind')}
            value={chosenKinds.value[kindsOf]}
            onChange={({ currentTarget }) => choose(currentTarget.value)}
          >
            {kindChoices(schemaAt(studySchema, {}, [kindsOf, 0]) ?? studySchema).map((kind) => (
              <option key={kind} value={kind}>
                {wordFor(kind, kindsOf)}
              </option>
            ))}
          </select>
        )}
        {offered.length > 1 && (
          <select
            aria-label={say('Shape', 'Forme')}
            value={drawnShape.value}
            onChange={({ currentTarget }) => {
              drawnShape.value = currentTarget.value as DrawnShape;
              placedPoints.value = [];
            }}
          >
            {offered.map((each) => (
              <option key={each} value={each}>
                {labelOf(each).toLowerCase()}
              </option>
            ))}
          </select>
        )}
        <input
          ref={entry}
          class="typed"
          aria-label={say('Typed point', 'Point saisi')}
          aria-invalid={isWrong}
          placeholder={typed}
          onKeyDown={onKeyDown}
        />
      </div>
      {rulerEnds.value ? (
        <Measure ends={rulerEnds.value} />
      ) : (
        <p class={isWrong ? 'error' : 'help'}>
          {isWrong ? say(`Expected, in m: ${typed}`, `Attendu, en m : ${typed}`) : hint}
        </p>
      )}
    </div>
  );
}
