import type { Fault, Path } from '../../../core/problems.ts';
import { gotButExpected, KeyChecks } from '../../../core/schema/key-checks.ts';
import { nameFaults } from '../../../core/schema/names.ts';
import { itemsOf } from '../../../core/schema/navigation.ts';
import { listOf, quoted, type Text } from '../../../core/text/language.ts';
import type { ResolvedSite } from '../../../site/model/resolved.ts';
import { isEnvelope } from '../../../site/model/scenes.ts';
import { memberFaults } from '../../members/index.ts';
import { GRAVITY_ZONES } from '../model/gravity.ts';
import { asksGravity } from '../model/headcount.ts';
import { kindOf } from '../model/occupants.ts';
import { RULE_SETS } from '../model/orders/rule-sets.ts';
import { OFF_SITE, type Surrounding } from '../schema/assessment.ts';
import type { AssessedStudy } from '../schema/study.ts';
import { roleFaults } from './roles.ts';

/** Keys that exclude or need each other, in raw data. */
export function assessmentKeyFaults(data: unknown): Fault[] {
  const checkList = (list: string, check: (keys: KeyChecks, path: Path) => Fault[]): Fault[] =>
    itemsOf(data, [list]).flatMap((path) => check(new KeyChecks(data, path), path));
  return [
    ...checkList(
      'surroundings',
      (keys) =>
        keys
          .atLeastOneOf(['footprint', 'position'])
          .atMostOneOf('footprint', 'position')
          .atMostOneOf('people', 'dwellings', 'traffic', 'jammedLanes', 'density', 'housing')
          .atMostOneOf('people', 'capacity').faults,
    ),
    ...checkList('requirements', (keys) => {
      keys.atLeastOneOf(['under', 'rules']).atMostOneOf('under', 'rules').atMostOneOf('rules', 'at');
      for (const key of ['regime', 'existing', 'together']) keys.atMostOneOf('under', key);
      if (keys.has('under'))
        keys.atLeastOneOf(['at'], { en: `such as "${OFF_SITE}"`, fr: `par exemple « ${OFF_SITE} »` });
      return keys.faults;
    }),
    ...checkList('fires', (_, path) => {
      const member = [...path, 'domino', 'member'];
      const steel = new KeyChecks(data, member).atLeastOneOf(['utilisation', 'loads', 'criticalTemperature']);
      if (steel.has('protection')) steel.atLeastOneOf(['protection.thickness']);
      return [
        ...new KeyChecks(data, [...path, 'domino']).atMostOneOf('threshold', 'member').faults,
        ...steel.faults,
        ...memberFaults(data, member, [...member, 'duration']),
      ];
    }),
  ];
}

/** What the surroundings, the requirements and the gravity lack, in a study that is otherwise sound. */
export function assessmentFaults(study: AssessedStudy, site: ResolvedSite): Fault[] {
  const { requirements = [], surroundings = [], fires } = study;
  const scenarios = site.scenarios.map(({ id }) => id);
  const needsBoundary = (path: Path): Fault[] =>
    site.boundary
      ? []
      : [
          {
            path,
            message: {
              en: 'this needs the limits of the site; expected a "site.boundary"',
              fr: 'il y faut la limite du site ; attendu : un « site.boundary »',
            },
          },
        ];
  const faults = requirements.flatMap(({ at, rules, regime, scenarios: listed = [] }, index) => {
    const path = ['requirements', index];
    const regimes = rules && RULE_SETS[rules].regimes;
    return [
      ...(rules || at === OFF_SITE ? needsBoundary([...path, rules ? 'rules' : 'at']) : []),
      ...(regime && regimes && !regimes.includes(regime)
        ? [
            gotButExpected([...path, 'regime'], quoted(regime), {
              en: `${listOf(regimes, 'or').en}: no other order is held for this heading`,
              fr: `${listOf(regimes, 'or').fr} : aucun autre arrêté n’est connu pour cette rubrique`,
            }),
          ]
        : []),
      ...listed.flatMap((id, i) =>
        nameFaults([...path, 'scenarios', i], id, scenarios, { en: 'unknown scenario', fr: 'scénario inconnu' }),
      ),
      ...(fires.length === 0
        ? [
            {
              path,
              message: {
                en: 'nothing burns outdoors; expected "fires"',
                fr: 'rien ne brûle à l’extérieur ; attendu : des « fires »',
              },
            },
          ]
        : []),
    ];
  });
  if (asksGravity(study)) {
    faults.push(
      ...needsBoundary(
        study.gravity
          ? ['gravity']
          : ['scenarios', (study.scenarios ?? []).findIndex(({ probability }) => probability), 'probability'],
      ),
    );
    if (GRAVITY_ZONES.some((threshold) => !site.thresholds.includes(threshold)))
      faults.push({
        path: ['thresholds'],
        message: {
          en: 'people are counted in the zones of 3, 5 and 8 kW/m²; expected all three',
          fr: 'les personnes sont comptées dans les zones de 3, 5 et 8 kW/m² ; attendu : ces trois seuils',
        },
      });
  }
  if (
    study.domino &&
    site.fires.some(({ isSteady }) => !isSteady) &&
    site.scenarios.some((scenario) => isEnvelope({ ...scenario, fires: site.fires }))
  )
    faults.push({
      path: ['domino'],
      message: {
        en: 'a chain may join a warehouse and a flame that leans; expected "atmosphere.wind.from"',
        fr: 'une chaîne peut réunir un entrepôt et une flamme inclinée ; attendu : « atmosphere.wind.from »',
      },
    });
  return [...faults, ...surroundings.flatMap(countingFaults), ...roleFaults(study, site)];
}

function countingFaults(surrounding: Surrounding, index: number): Fault[] {
  const { kind, footprint, dwellings, traffic, density, people, jammedLanes, housing, capacity, inaccessible } =
    surrounding;
  const { counting } = kindOf(kind);
  const isArea = footprint !== undefined && !footprint.line;
  const misuses: [boolean, string, Text][] = [
    [
      dwellings !== undefined && kind !== 'dwelling',
      'dwellings',
      { en: '"people", or the kind "dwelling"', fr: '« people », ou le type « dwelling »' },
    ],
    [
      traffic !== undefined && (counting !== 'traffic' || !footprint?.line),
      'traffic',
      {
        en: 'a road, a railway, a waterway or a footpath, drawn as a "line"',
        fr: 'une route, une voie ferrée, une voie d’eau ou un chemin, tracé en « line »',
      },
    ],
    [
      jammedLanes !== undefined && ((kind !== 'road' && kind !== 'major-road') || !footprint?.line),
      'jammedLanes',
      { en: 'a road, drawn as a "line"', fr: 'une route, tracée en « line »' },
    ],
    [
      housing !== undefined && kind !== 'housing-land',
      'housing',
      { en: 'the kind "housing-land"', fr: 'le type « housing-land »' },
    ],
    [
      capacity !== undefined && kind !== 'frequented-land',
      'capacity',
      { en: '"people", or the kind "frequented-land"', fr: '« people », ou le type « frequented-land »' },
    ],
    [
      inaccessible !== undefined && counting !== 'density',
      'inaccessible',
      { en: 'a kind of land', fr: 'un type de terrain' },
    ],
    [
      density !== undefined && !isArea,
      'density',
      { en: 'a footprint that is an area', fr: 'une emprise qui soit une surface' },
    ],
    [
      counting === 'density' && people === undefined && !isArea,
      'kind',
      { en: 'a footprint that is an area, for land', fr: 'une emprise qui soit une surface, pour un terrain' },
    ],
  ];
  return misuses
    .filter(([isWrong]) => isWrong)
    .slice(0, 1)
    .map(([, key, { en, fr }]) => ({
      path: ['surroundings', index, key],
      message: { en: `this does not apply here; expected ${en}`, fr: `ceci ne s’applique pas ici ; attendu : ${fr}` },
    }));
}
