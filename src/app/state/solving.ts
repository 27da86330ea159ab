import { computed, signal } from '@preact/signals';
import type { Solution } from '../../analysis/solve/solve.ts';
import { cornersOf } from '../../core/geometry/box.ts';
import type { Point } from '../../core/geometry/point.ts';
import { edgesOfRing } from '../../core/geometry/ring.ts';
import { boxOf, edgesOf, type Shape } from '../../core/geometry/shape.ts';
import { roundedLength } from '../../core/math/rounding.ts';
import { nameAt } from '../../core/schema/names.ts';
import { valueAt } from '../../core/schema/navigation.ts';
import type { Study } from '../../study/schema/study.ts';
import { edit, listAt, put } from './document.ts';
import { inlineLinkedFiles } from './editing.ts';
import { ItemEditor } from './item-editor.ts';
import { say } from './language.ts';
import { lastValid } from './study.ts';
import { isSolving } from './view.ts';

export const lastSolution = signal<{ readonly from: Study; readonly solution: Solution } | undefined>(undefined);
/** The solution, while the solver is open and the study has not changed since. */
export const proposal = computed(() =>
  isSolving.value && lastSolution.value?.from === lastValid.value?.study ? lastSolution.value?.solution : undefined,
);

const MAX_CANDIDATES = 30;

/** A candidate wall on each face of each fire, or on its bounding box if it has many faces. */
export function candidateWalls(maxHeight: number): NonNullable<NonNullable<Study['solve']>['walls']> {
  const { study, layout } = lastValid.value ?? {};
  // A wall must not take a name that a requirement uses, or the requirement would apply to it.
  const taken = new Set([
    ...(study?.screens ?? []).map(({ id }) => id),
    ...(study?.requirements ?? []).map(({ at }) => at),
  ]);
  const facesOf = (shape: Shape): ReturnType<typeof edgesOf> =>
    edgesOf(shape).length > 8 ? edgesOfRing(cornersOf(boxOf(shape))) : edgesOf(shape);
  const all = (layout?.fires ?? []).flatMap(({ shape }, index) =>
    facesOf(shape).map((edge, side) => {
      let id = `${say('wall', 'mur')}-${study?.fires[index].id.slice(0, 80)}-${side + 1}`;
      while (taken.has(id)) id += '′';
      return { id, line: edge.map(([x, y]): Point => [roundedLength(x), roundedLength(y)]), maxHeight };
    }),
  );
  return all.slice(0, MAX_CANDIDATES);
}

export const hasTooManyFaces = (): boolean => candidateWalls(1).length === MAX_CANDIDATES;

/** Writes the changes, and the requirement that they were found for. */
export function acceptSolution({ changes, study: solved }: Solution): void {
  const before = lastValid.value?.study;
  if (before?.imports?.length && changes.some(({ kind }) => kind !== 'wall')) inlineLinkedFiles();
  edit((root) => {
    const differs = (path: (string | number)[]): boolean =>
      JSON.stringify(valueAt(before, path)) !== JSON.stringify(valueAt(solved, path));
    for (const list of ['fires', 'scenarios'] as const)
      solved[list]?.forEach((item, index) => {
        for (const key of Object.keys(item).filter((each) => differs([list, index, each])))
          put(root, [list, index, key], valueAt(item, [key]));
      });
    const built = solved.screens?.slice(before?.screens?.length ?? 0) ?? [];
    const editor = new ItemEditor(root, before);
    for (const wall of built) editor.insert(['screens'], wall);
    if (!before?.requirements?.length) root.requirements = solved.requirements;
    // A wall that is built is no longer a candidate.
    const left = listAt(root, ['solve', 'walls']).filter(
      (wall) => !built.some(({ id }) => id === nameAt(wall, ['id'])),
    );
    if (root.solve) put(root, ['solve', 'walls'], left.length > 0 ? left : undefined);
  });
  isSolving.value = false;
}
