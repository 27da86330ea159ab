import { sidesOf } from '../core/geometry/shape.ts';
import { distinctValues } from '../core/math/lists.ts';
import { reportsOf, type Case, type Context } from '../report/context.ts';
import { inOrder, scenarioName } from '../site/report/context.ts';
import { findingOf, windWords } from '../site/report/findings.ts';
import { FIRE_REPORTS } from '../study/schema/fire.ts';
import { dominoLines, peopleLines, verdictLines } from './assessment-summary.ts';
import { compartmentLines, memberLines } from './member-summary.ts';
import { aligned } from './terminal.ts';

/** Past this many sides or targets, the rest is left to the report. */
const MOST_ROWS = 24;

export function summaryOf(context: Context): string {
  const { voice, study, cases } = context;
  const scenarios = cases.map((scenario) => scenarioLines(context, scenario).join('\n'));
  const rounding = voice.say({ en: 'Distances are rounded up.', fr: 'Distances arrondies par excès.' });
  const footer = [
    rounding,
    ...voice.footnotes(scenarios.join(' ')),
    ...distinctValues(reportsOf(cases.flatMap(({ setting }) => setting.fires)), 'notice').map((notice) =>
      voice.say(notice),
    ),
  ].join('\n');
  const compartments = context.result.compartments.map((each) => compartmentLines(voice, each).join('\n'));
  const { domino } = context.result;
  const findings = [...(study.domino ? [dominoLines(voice, domino)] : []), verdictLines(voice, context.result)];
  // Last, where the eye falls when the run ends.
  return [
    study.title,
    ...scenarios,
    cases.length > 0 && footer,
    ...compartments,
    ...findings.map((lines) => lines.join('\n')),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function scenarioLines(context: Context, { setting, result }: Case): string[] {
  const { voice, thresholds } = context;
  const zones = inOrder(result.zones);
  const cell = (words: string): string => (/[*†]$/.test(words) ? words : `${words} `);
  const sides = setting.fires.flatMap(({ id, shape }) => sidesOf(shape).map((side) => ({ id, ...side })));
  const sideRows = sides
    .slice(0, MOST_ROWS)
    .map(({ id, number, normal }) => [
      `${id}, ${voice.say({ en: 'side', fr: 'côté' })} ${number} (${voice.bearing(normal)})`,
      ...inOrder(result.distances.filter(({ fire, side }) => fire === id && side === number)).map((each) =>
        cell(voice.axisDistance(each)),
      ),
    ]);
  const outside = [
    voice.say({ en: 'Area off site (m²)', fr: 'Surface hors site (m²)' }),
    ...zones.map((zone) => cell(voice.area(zone.areaOutsideSite ?? 0))),
  ];
  const table = [
    ['Distances (m)', ...thresholds.map((threshold) => cell(voice.measure(threshold, 'kW/m²')))],
    ...sideRows,
    [
      voice.say({ en: 'Greatest reach', fr: 'Portée maximale' }),
      ...zones.map(({ reach }) => cell(voice.distance(reach?.distance))),
    ],
    ...(result.boundary ? [outside] : []),
  ];
  const targets = (
    result.targets.length > MOST_ROWS ? result.targets.toSorted((a, b) => b.flux - a.flux) : result.targets
  )
    .slice(0, MOST_ROWS)
    .map(({ id, flux }) => [`${voice.say({ en: 'Target', fr: 'Cible' })} ${id}`, voice.fluxWithUnit(flux)]);
  const { surroundings = [] } = result;
  const around = surroundings.toSorted((a, b) => b.flux - a.flux).slice(0, MOST_ROWS);
  const fluxes = [...targets, ...around.map(({ id, flux }) => [id, voice.fluxWithUnit(flux)])];
  const hidden = sides.length - sideRows.length + result.targets.length + surroundings.length - fluxes.length;
  const { headline, detail } = findingOf(result, voice);
  const body = [
    ...setting.fires.flatMap((fire) => FIRE_REPORTS[fire.kind].fireLine?.(voice, fire) ?? []).slice(0, MOST_ROWS),
    ...distinctValues(reportsOf(setting.fires), 'scenarioLines').flatMap((lines) => lines(voice, result)),
    windWords(voice, setting.fires, setting.atmosphere.windFrom).trim(),
    headline,
    detail,
    ...aligned(table, 1),
    ...(fluxes.length > 0 ? aligned(fluxes, 1) : []),
    ...peopleLines(voice, result),
    ...memberLines(
      voice,
      result.targets.flatMap(({ member }) => (member ? [{ member, time: member.time }] : [])),
    ),
    hidden > 0
      ? voice.say({ en: `… and ${hidden} more rows in the report`, fr: `… et ${hidden} autres lignes dans le rapport` })
      : '',
  ];
  return [
    `${voice.say({ en: 'Scenario', fr: 'Scénario' })} ${voice.quote(scenarioName(context, result.id))}`,
    ...body.filter(Boolean).map((line) => `  ${line}`),
  ];
}
