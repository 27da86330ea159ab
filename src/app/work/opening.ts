import type { Point } from '../../core/geometry/point.ts';
import type { Ring } from '../../core/geometry/ring.ts';
import type { Shape } from '../../core/geometry/shape.ts';
import { StudyError, type Problem } from '../../core/problems.ts';
import type { Language } from '../../core/text/language.ts';
import { openStudy } from '../../formats/open.ts';
import { uncheckedStudyOf } from '../../study/parse.ts';
import { resolveStudy } from '../../study/resolve.ts';
import { studySchema, type Study } from '../../study/schema/study.ts';
import { accessTo, type Files } from './folder.ts';

/** What the plan needs from the resolved study, beyond what its text states. */
export interface PlanLayout {
  readonly scenarios: readonly {
    readonly id: string;
    readonly fires: readonly string[];
    readonly screens: readonly string[];
  }[];
  readonly fires: readonly {
    readonly shape: Shape;
    readonly stock: readonly Ring[];
    readonly walls: readonly (readonly Point[])[];
  }[];
  readonly thresholds: readonly number[];
}

export interface OpenedStudy {
  readonly study?: Study;
  readonly layout?: PlanLayout;
  readonly problems: readonly Problem[];
  readonly missing: readonly string[];
}

function layoutOf(study: Study): PlanLayout {
  const { scenarios, fires, thresholds } = resolveStudy(study);
  const ids = (items: readonly { id: string }[]): string[] => items.map(({ id }) => id);
  return {
    thresholds: thresholds.toSorted((a, b) => a - b),
    scenarios: scenarios.map((scenario) => ({
      id: scenario.id,
      fires: ids(scenario.fires),
      screens: ids(scenario.screens),
    })),
    fires: fires.map(({ shape, body }) => ({ shape, stock: [], walls: [], ...body.outlines })),
  };
}

export async function open({
  text,
  files,
  language,
}: {
  text: string;
  files: Files;
  language: Language;
}): Promise<OpenedStudy> {
  const missing: string[] = [];
  try {
    const study = await openStudy(text, accessTo(files, language, missing));
    return { study, layout: layoutOf(study), problems: [], missing };
  } catch (error) {
    if (!(error instanceof StudyError)) throw error;
    // A study file needs a fire to be valid, but the workbench must open one in which none is drawn yet.
    const { data: study } = studySchema.safeParse(uncheckedStudyOf(text).data);
    const hasNoFire = study?.fires.length === 0 && !study.compartments?.length && !study.imports?.length;
    return hasNoFire
      ? { study, layout: layoutOf({ ...study, scenarios: undefined }), problems: [], missing }
      : { problems: error.problems, missing };
  }
}
