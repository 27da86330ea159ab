import type { Text } from '../core/text/language.ts';
import { roundUp } from '../core/text/numbers.ts';
import { FIRE, RESULT, SCENARIO, TARGET } from '../document/columns.ts';
import { SURROUNDING } from '../features/assessment/report/people.ts';
import { ruleWords, shownStatus, STATUSES } from '../features/assessment/report/verdict-words.ts';
import { allMembers } from '../features/compartment/report/conclusion.ts';
import type { ScenarioResult } from '../study/result.ts';
import type { ReportContext } from './context.ts';
import { curveTables } from './curves.ts';
import { frontMatterOf } from './front-matter.ts';

type TableValue = string | number | null;

/** Results for a spreadsheet: one value a cell. */
export interface ResultTable {
  readonly name: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly TableValue[])[];
}

const both = (words: string): Text => ({ en: words, fr: words });
const THRESHOLD: Text = { en: 'Threshold (kW/m²)', fr: 'Seuil (kW/m²)' };
const SIDE: Text = { en: 'Side', fr: 'Côté' };
const FLUX = both('Flux (kW/m²)');
const DISTANCE = both('Distance (m)');
const PLACE = ['x (m)', 'y (m)', 'z (m)'].map(both);

export function resultTables(context: ReportContext): ResultTable[] {
  const { result, formatter } = context;
  const { language, scenarios, verdicts } = result;
  const table = (name: Text, headings: readonly Text[], rows: readonly (readonly TableValue[])[]): ResultTable[] =>
    rows.length > 0 ? [{ name: name[language], headings: headings.map((heading) => heading[language]), rows }] : [];
  const byScenario = (
    name: Text,
    headings: readonly Text[],
    rowsOf: (scenario: ScenarioResult) => TableValue[][],
  ): ResultTable[] =>
    table(
      name,
      [SCENARIO, ...headings],
      scenarios.flatMap((scenario) => rowsOf(scenario).map((row) => [scenario.id, ...row])),
    );
  const { title, imprint, particulars } = frontMatterOf(context);
  const sampled = result.uncertainty?.outputs ?? [];
  const blank = {
    en: 'An empty distance is a threshold that is not reached.',
    fr: 'Une distance vide est un seuil non atteint.',
  };
  return [
    ...byScenario(
      both('Distances'),
      [FIRE, SIDE, THRESHOLD, DISTANCE, { en: 'Rounded up (m)', fr: 'Par excès (m)' }],
      ({ distances }) =>
        distances.map(({ fire, side, threshold, distance }) => [
          fire,
          side,
          threshold,
          distance,
          distance && roundUp(distance, 1),
        ]),
    ),
    ...byScenario(
      both('Zones'),
      [
        THRESHOLD,
        { en: 'Area (m²)', fr: 'Surface (m²)' },
        { en: 'Off site (m²)', fr: 'Hors site (m²)' },
        { en: 'Greatest reach (m)', fr: 'Portée maximale (m)' },
      ],
      ({ zones }) =>
        zones.map(({ threshold, area, areaOutsideSite, reach }) => [
          threshold,
          area,
          areaOutsideSite,
          reach?.distance ?? null,
        ]),
    ),
    ...byScenario(
      { en: 'Targets', fr: 'Cibles' },
      [TARGET, ...PLACE, FLUX, both('Dose ((kW/m²)^4/3·s)')],
      ({ targets }) => targets.map(({ id, position, flux, dose }) => [id, ...position, flux, dose ?? null]),
    ),
    ...byScenario({ en: 'Surroundings', fr: 'Enjeux' }, [SURROUNDING, ...PLACE, FLUX], ({ surroundings = [] }) =>
      surroundings.map(({ id, position, flux }) => [id, ...position, flux]),
    ),
    ...table(
      both('Verdicts'),
      [
        { en: 'Requirement', fr: 'Exigence' },
        { en: 'Rule', fr: 'Règle' },
        both('Verdict'),
        { en: 'Value', fr: 'Valeur' },
        { en: 'Limit', fr: 'Limite' },
        { en: 'Margin', fr: 'Marge' },
        { en: 'Unit', fr: 'Unité' },
        { en: 'Subject', fr: 'Objet' },
        SCENARIO,
        ...PLACE,
        { en: 'Remark', fr: 'Remarque' },
        { en: 'Caveats', fr: 'Réserves' },
      ],
      verdicts.map((verdict) => {
        const { statement, rule, measure, remark, caveats } = verdict;
        return [
          statement,
          rule && ruleWords(rule),
          formatter.say(STATUSES[shownStatus(verdict)]),
          ...(['value', 'limit', 'margin', 'unit', 'subject', 'scenario'] as const).map(
            (key) => measure?.[key] ?? null,
          ),
          ...[0, 1, 2].map((axis) => measure?.position.at(axis) ?? null),
          remark,
          caveats.map(({ message }) => message).join(' '),
        ];
      }),
    ),
    ...table(
      { en: 'Steel', fr: 'Acier' },
      [
        { en: 'Member', fr: 'Élément' },
        { en: 'In', fr: 'Dans' },
        { en: 'Peak (°C)', fr: 'Maximum (°C)' },
        { en: 'Critical (°C)', fr: 'Critique (°C)' },
        { en: 'Fails at (s)', fr: 'Ruine à (s)' },
        { en: 'Required (s)', fr: 'Exigé (s)' },
      ],
      allMembers(result).map(({ owner, member }) => [
        member.id,
        owner,
        member.peakTemperature,
        member.criticalTemperature,
        member.failureTime,
        member.requiredTime,
      ]),
    ),
    ...table(
      { en: 'Percentiles', fr: 'Centiles' },
      [
        RESULT,
        { en: 'Unit', fr: 'Unité' },
        { en: 'As written', fr: 'Valeurs de l’étude' },
        { en: 'Mean', fr: 'Moyenne' },
        { en: 'Deviation', fr: 'Écart type' },
        ...['5 %', '50 %', '95 %', '99 %'].map(both),
      ],
      sampled
        .filter(({ percentiles }) => percentiles.length > 0)
        .map(({ name, unit, stated, mean, deviation, percentiles }) => [
          name,
          unit,
          stated,
          mean,
          deviation,
          ...percentiles.map(({ value }) => value),
        ]),
    ),
    ...table(
      { en: 'Probabilities', fr: 'Probabilités' },
      [
        RESULT,
        { en: 'Probability (%)', fr: 'Probabilité (%)' },
        { en: 'From (%)', fr: 'De (%)' },
        { en: 'To (%)', fr: 'À (%)' },
      ],
      sampled.flatMap(({ name, probability: chance }) =>
        chance ? [[name, ...[chance.value, chance.low, chance.high].map((share) => 100 * share)]] : [],
      ),
    ),
    ...byScenario(
      { en: 'Profiles', fr: 'Profils' },
      [{ en: 'Fire or line', fr: 'Foyer ou ligne' }, SIDE, DISTANCE, FLUX],
      ({ profiles }) =>
        profiles.flatMap(({ id, fire, side, distance, flux }) =>
          distance.map((along, index) => [id ?? fire, side, along, flux[index]]),
        ),
    ),
    ...curveTables(result).map((curves) => ({
      ...curves,
      name: `${formatter.say({ en: 'Curves', fr: 'Courbes' })} ${curves.name}`,
    })),
    ...table(
      { en: 'Subjects of the rules', fr: 'Objets des règles' },
      [
        { en: 'Requirement', fr: 'Exigence' },
        { en: 'Rule', fr: 'Règle' },
        { en: 'Subject', fr: 'Objet' },
        both('Verdict'),
        { en: 'Reason', fr: 'Motif' },
      ],
      verdicts.flatMap(({ statement, rule, subjects }) =>
        rule
          ? subjects.map(({ id, status, reason }) => [
              statement,
              ruleWords(rule),
              id,
              formatter.say(STATUSES[status]),
              reason,
            ])
          : [],
      ),
    ),
    ...table(
      { en: 'Study', fr: 'Étude' },
      [{ en: 'Title', fr: 'Titre' }, both(title)],
      [
        ...particulars,
        [formatter.say({ en: 'Calculation', fr: 'Calcul' }), imprint],
        ...(scenarios.length > 0 ? [['Note', formatter.say(blank)]] : []),
        ...result.warnings.map(({ message }) => [formatter.say({ en: 'Warning', fr: 'Avertissement' }), message]),
      ],
    ),
  ];
}
