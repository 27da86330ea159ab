import { gapBetween } from '../../core/geometry/box.ts';
import { between, distanceBetween, type Point } from '../../core/geometry/point.ts';
import { edgesOfLine, nearestOnEdges, polygonHolds } from '../../core/geometry/ring.ts';
import { boxOf, edgesOf, insideTest, verticesOf } from '../../core/geometry/shape.ts';
import { FLUSH_TOLERANCE } from '../../physics/radiation/scene.ts';
import { quoted } from '../../core/text/language.ts';
import { measure } from '../../core/text/numbers.ts';
import { about } from '../../core/files/unreadable.ts';
import type { ResolvedFire } from '../../features/steady-fires/model/resolve.ts';
import type { ResolvedScenario, ResolvedStudy } from '../model/resolve.ts';
import type { Study } from '../../study/schema/study.ts';
import { variationCautions } from '../../study/variations/validate.ts';
import { surroundingCautions } from '../../features/assessment/warnings/assessment.ts';
import type { Caution } from '../../core/warnings.ts';
import { compartmentCautions } from '../../features/compartment/warnings/unit-slips.ts';
import { coordinateCautions } from './coordinates.ts';
import { fuelCautions } from '../../features/steady-fires/warnings/fuels.ts';
import { levelCautions } from './levels.ts';
import { unusedKeyCautions } from '../../study/unused-keys.ts';
import { cellCautions } from '../../features/warehouse/warnings/cells.ts';

/** A black body at 1,350 °C, in kW/m². */
const BRIGHTEST_LIKELY = 400;
/** A wall less deep than this in a flame, in m, was probably meant to be on its face. */
const NEARLY_FLUSH = 2;

/** What is valid but probably not what its author meant. */
export function inputCautions(study: Study, site: ResolvedStudy): Caution[] {
  const inUse = new Set(site.scenarios.flatMap(({ fires }) => fires.map(({ rank }) => rank)));
  return [
    ...importCautions(study),
    ...atmosphereCautions(study.atmosphere, 'atmosphere'),
    ...site.scenarios.flatMap(({ stated, path }) => atmosphereCautions(stated.atmosphere, `${path}.atmosphere`)),
    ...site.scenarios.flatMap(remarksOf),
    ...fuelCautions(study, site),
    ...cellCautions(site),
    ...surroundingCautions(study, site),
    ...levelCautions(site),
    ...site.fires.flatMap((fire) => fireCautions(fire, site, inUse.has(fire.rank) || study.domino === true)),
    ...site.fires.flatMap((fire) => (fire.cell ? [] : buriedWalls(fire, site))),
    ...coordinateCautions(study, site),
    ...compartmentCautions(study),
    ...variationCautions(study),
    ...unusedKeyCautions(study, site),
  ];
}

/** What was left out of a file, or assumed of it. */
function importCautions({ imports = [] }: Study): Caution[] {
  return imports.flatMap(({ file, layer, sheet, read }, rank) =>
    (read?.remarks ?? []).map(({ en, fr }) => ({
      code: 'import',
      path: `imports[${rank}]`,
      message: about([file, layer ?? sheet ?? []].flat().join(', '), { en: `${en}.`, fr: `${fr}.` }),
    })),
  );
}

/** What came up while a scenario's flames were worked out. */
function remarksOf({ id: scenario, fires }: ResolvedScenario): Caution[] {
  return fires.flatMap(({ id, path, remarks }) =>
    remarks.map(({ code, key, message }) => ({
      code,
      path: key ? `${path}.${key}` : path,
      message,
      scenario,
      fire: id,
    })),
  );
}

function atmosphereCautions(atmosphere: Study['atmosphere'], path: string): Caution[] {
  const cautions: Caution[] = [];
  if (atmosphere?.relativeHumidity !== undefined && atmosphere.relativeHumidity <= 1) {
    const { en, fr } = measure(atmosphere.relativeHumidity, '%');
    cautions.push({
      code: 'humidity-as-fraction',
      path: `${path}.relativeHumidity`,
      message: {
        en: `A humidity of ${en} is drier than any weather. It is in %: write 70, not 0.7.`,
        fr: `Une humidité de ${fr} est plus sèche que toute météo. Elle est en % : écrivez 70 et non 0,7.`,
      },
    });
  }
  return cautions;
}

function fireCautions(
  { id, path, shape, emissivePower }: ResolvedFire,
  { boundary }: ResolvedStudy,
  isInUse: boolean,
): Caution[] {
  const name = quoted(id);
  const cautions: Caution[] = [];
  if (!isInUse) {
    const message = {
      en: `The fire ${name.en} is in no scenario, so it has no zones and no gravity.`,
      fr: `Le foyer ${name.fr} ne figure dans aucun scénario : il n’a ni zones ni gravité.`,
    };
    cautions.push({ code: 'unused-fire', path, message });
  }
  if (emissivePower !== null && emissivePower > BRIGHTEST_LIKELY) {
    const { en, fr } = measure(emissivePower, 'kW/m²', 0);
    const message = {
      en: `${en} is more than a black body gives at 1 350 °C. Check the values and units of ${name.en}.`,
      fr: `${fr} dépasse l’émission d’un corps noir à 1 350 °C. Vérifiez les valeurs et les unités de ${name.fr}.`,
    };
    cautions.push({ code: 'emissive-power', path: `${path}.emissivePower`, message });
  }
  const vertices = verticesOf(shape);
  if (
    boundary &&
    ![...vertices, between(vertices[0], vertices[vertices.length >> 1], 0.5)].some((point) =>
      polygonHolds([boundary], point),
    )
  ) {
    const message = { en: `The fire ${name.en} is outside the site.`, fr: `Le foyer ${name.fr} est hors du site.` };
    cautions.push({ code: 'fire-outside-site', path, message });
  }
  return cautions;
}

function buriedWalls(fire: ResolvedFire, { screens }: ResolvedStudy): Caution[] {
  const [box, isInside, edges] = [boxOf(fire.shape), insideTest(fire.shape), edgesOf(fire.shape)];
  const depthOf = (point: Point): number =>
    isInside(point) ? distanceBetween(point, nearestOnEdges(point, edges)) : 0;
  return screens.flatMap(({ id, path, shape }): Caution[] => {
    if (shape.kind !== 'line' || gapBetween(box, boxOf(shape)) > 0) return [];
    const depth = edgesOfLine(shape.points)
      .map(([a, b]) => Math.max(...[0.25, 0.5, 0.75].map((fraction) => depthOf(between(a, b, fraction)))))
      .find((each) => each > FLUSH_TOLERANCE && each < NEARLY_FLUSH);
    if (depth === undefined) return [];
    const [wall, flame, { en, fr }] = [quoted(id), quoted(fire.id), measure(depth, 'm', 3)];
    const message = {
      en: `The wall ${wall.en} runs ${en} inside the flame ${flame.en}, so it does not hide that face. Put it on the face, to the millimetre, or outside.`,
      fr: `Le mur ${wall.fr} passe à ${fr} à l’intérieur de la flamme ${flame.fr} : il n’en masque pas la face. Placez-le sur la face, au millimètre, ou en dehors.`,
    };
    return [{ code: 'screen-in-flame', path, message }];
  });
}
