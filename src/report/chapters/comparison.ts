import { mergeBoxes } from '../../core/geometry/box.ts';
import { distanceBetween } from '../../core/geometry/point.ts';
import type { Block, Content } from '../../document/blocks.ts';
import { partCaption, SCENARIO, splitColumns, TARGET, textColumn, thresholdColumn } from '../../document/columns.ts';
import { shortened } from '../../document/drawing/svg.ts';
import { byThreshold } from '../../site/report/context.ts';
import { fluxChart, MAX_CURVES } from '../../site/report/flux-chart.ts';
import { planExtentOf } from '../../site/report/plan-frame.ts';
import type { ReportContext } from '../context.ts';
import { thumbnailPlan } from '../plan.ts';
import { chartWidth } from './scenario-curves.ts';

export function comparison(context: ReportContext): Block[] {
  const { formatter, cases } = context;
  if (cases.length < 2) return [];
  const subject = mergeBoxes(cases.map(planExtentOf));
  return [
    {
      kind: 'heading',
      level: 1,
      text: formatter.say({ en: 'Scenarios side by side', fr: 'Comparaison des scénarios' }),
      startsPage: true,
    },
    {
      kind: 'figure',
      caption: formatter.say({
        en: 'Zones of each scenario at one scale, in kW/m²',
        fr: 'Zones de chaque scénario à la même échelle, en kW/m²',
      }),
      drawings: cases.map((scenario, index) => thumbnailPlan(context, scenario, subject, index === 0)),
    },
    ...areaTables(context),
    ...targetTables(context),
    ...profileFigures(context),
  ];
}

function areaTables(context: ReportContext): Block[] {
  const { formatter, result, site } = context;
  const caption = site.boundary
    ? {
        en: 'Area of each zone, and in brackets its part off site, in m²',
        fr: 'Surface de chaque zone et, entre parenthèses, sa part hors site, en m²',
      }
    : { en: 'Area of each zone, in m²', fr: 'Surface de chaque zone, en m²' };
  return splitColumns(context.thresholds).map((thresholds, part) => ({
    kind: 'table',
    caption: partCaption(formatter, caption, part),
    columns: [textColumn(formatter, SCENARIO), ...thresholds.map((threshold) => thresholdColumn(context, threshold))],
    rows: result.scenarios.map(({ id, zones }) => [
      id,
      ...byThreshold(zones.filter(({ threshold }) => thresholds.includes(threshold))).map(
        ({ area, areaOutsideSite, leavesSite }): Content => [
          formatter.area(area),
          {
            text: areaOutsideSite === null ? '' : ` (${formatter.area(areaOutsideSite)})`,
            style: leavesSite ? 'bad' : 'muted',
          },
        ],
      ),
    ]),
  }));
}

function targetTables({ formatter, study: { targets = [] }, result }: ReportContext): Block[] {
  if (targets.length === 0) return [];
  return splitColumns(result.scenarios, 5).map((scenarios, part) => ({
    kind: 'table',
    caption: partCaption(
      formatter,
      { en: 'Flux on the targets, in kW/m²', fr: 'Flux reçu par les cibles, en kW/m²' },
      part,
    ),
    columns: [
      textColumn(formatter, TARGET),
      ...scenarios.map(({ id }) => ({ header: shortened(id), isNumeric: true })),
    ],
    rows: targets.map(({ id }, index) => [
      id,
      ...scenarios.map((scenario) => formatter.flux(scenario.targets[index].flux)),
    ]),
  }));
}

function profileFigures(context: ReportContext): Block[] {
  const { formatter, study, result } = context;
  const charts = (study.profiles ?? []).flatMap((line) =>
    splitColumns(result.scenarios, MAX_CURVES).map((scenarios) => ({ line, scenarios })),
  );
  const drawings = charts.map(({ line, scenarios }) => {
    const curves = scenarios.flatMap(({ id, profiles }) =>
      profiles.filter((each) => each.id === line.id).map((profile) => ({ label: id, profile })),
    );
    return fluxChart(context, line.id, curves, distanceBetween(line.from, line.to), chartWidth(charts.length));
  });
  const caption = formatter.say({
    en: 'Flux along the stated lines, by scenario',
    fr: 'Flux le long des lignes demandées, par scénario',
  });
  return drawings.length > 0 ? [{ kind: 'figure', caption, drawings }] : [];
}
