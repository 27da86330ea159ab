import { sidesOf } from '../core/geometry/shape.ts';
import { distinctValues } from '../core/math/lists.ts';
import { reportsOf, type ReportCase, type ReportContext } from '../report/context.ts';
import { byThreshold, scenarioName } from '../site/report/context.ts';
import { boundarySummaryOf, windWords } from '../site/report/summaries.ts';
import { FIRE_REPORTS } from '../study/schema/fire.ts';
import { dominoLines, peopleLines, verdictLines } from './assessment-summary.ts';
import { compartmentLines, memberLines } from './member-summary.ts';
import { aligned } from './terminal.ts';

/** Past this many sides or targets, the rest is left to the report. */
const MAX_ROWS = 24;

export function summaryOf(context: ReportContext): string {
  const { formatter, study, cases } = context;
  const scenarios = cases.map((scenario) => scenarioLines(context, scenario).join('\n'));
  const rounding = formatter.say({ en: 'Distances are rounded up.', fr: 'Distances arrondies par excès.' });
  const footer = [
    rounding,
    ...formatter.footnotes(scenarios.join(' ')),
    ...distinctValues(reportsOf(cases.flatMap(({ setting }) => setting.fires)), 'notice').map((notice) =>
      formatter.say(notice),
    ),
  ].join('\n');
  const compartments = context.result.compartments.map((each) => compartmentLines(formatter, each).join('\n'));
  const { domino } = context.result;
  const assessment = [
    ...(study.domino ? [dominoLines(formatter, domino)] : []),
    verdictLines(formatter, context.result),
  ];
  // The verdicts come last, so that they are on screen when the run ends.
  return [
    study.title,
    ...scenarios,
    cases.length > 0 && footer,
    ...compartments,
    ...assessment.map((lines) => lines.join('\n')),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function scenarioLines(context: ReportContext, { setting, result }: ReportCase): string[] {
  const { formatter, thresholds } = context;
  const zones = byThreshold(result.zones);
  const cell = (words: string): string => (/[*†]$/.test(words) ? words : `${words} `);
  const sides = setting.fires.flatMap(({ id, shape }) => sidesOf(shape).map((side) => ({ id, ...side })));
  const sideRows = sides
    .slice(0, MAX_ROWS)
    .map(({ id, number, normal }) => [
      `${id}, ${formatter.say({ en: 'side', fr: 'côté' })} ${number} (${formatter.bearing(normal)})`,
      ...byThreshold(result.distances.filter(({ fire, side }) => fire === id && side === number)).map((each) =>
        cell(formatter.axisDistance(each)),
      ),
    ]);
  const outside = [
    formatter.say({ en: 'Area off site (m²)', fr: 'Surface hors site (m²)' }),
    ...zones.map((zone) => cell(formatter.area(zone.areaOutsideSite ?? 0))),
  ];
  const table = [
    ['Distances (m)', ...thresholds.map((threshold) => cell(formatter.measure(threshold, 'kW/m²')))],
    ...sideRows,
    [
      formatter.say({ en: 'Greatest reach', fr: 'Portée maximale' }),
      ...zones.map(({ reach }) => cell(formatter.distance(reach?.distance))),
    ],
    ...(result.boundary ? [outside] : []),
  ];
  const targets = (
    result.targets.length > MAX_ROWS ? result.targets.toSorted((a, b) => b.flux - a.flux) : result.targets
  )
    .slice(0, MAX_ROWS)
    .map(({ id, flux }) => [`${formatter.say({ en: 'Target', fr: 'Cible' })} ${id}`, formatter.fluxWithUnit(flux)]);
  const { surroundings = [] } = result;
  const around = surroundings.toSorted((a, b) => b.flux - a.flux).slice(0, MAX_ROWS);
  const fluxes = [...targets, ...around.map(({ id, flux }) => [id, formatter.fluxWithUnit(flux)])];
  const hidden = sides.length - sideRows.length + result.targets.length + surroundings.length - fluxes.length;
  const { headline, detail } = boundarySummaryOf(result, formatter);
  const body = [
    ...setting.fires.flatMap((fire) => FIRE_REPORTS[fire.kind].fireLine?.(formatter, fire) ?? []).slice(0, MAX_ROWS),
    ...distinctValues(reportsOf(setting.fires), 'scenarioLines').flatMap((lines) => lines(formatter, result)),
    windWords(formatter, setting.fires, setting.atmosphere.windFrom).trim(),
    headline,
    detail,
    ...aligned(table, 1),
    ...(fluxes.length > 0 ? aligned(fluxes, 1) : []),
    ...peopleLines(formatter, result),
    ...memberLines(
      formatter,
      result.targets.flatMap(({ member }) => (member ? [{ member, time: member.time }] : [])),
    ),
    hidden > 0
      ? formatter.say({
          en: `… and ${hidden} more rows in the report`,
          fr: `… et ${hidden} autres lignes dans le rapport`,
        })
      : '',
  ];
  return [
    `${formatter.say({ en: 'Scenario', fr: 'Scénario' })} ${formatter.quote(scenarioName(context, result.id))}`,
    ...body.filter(Boolean).map((line) => `  ${line}`),
  ];
}
