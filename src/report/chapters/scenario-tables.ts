import { group } from 'd3-array';
import { sidesOf } from '../../core/geometry/shape.ts';
import type { Text } from '../../core/text/language.ts';
import type { Block, Content } from '../../document/blocks.ts';
import {
  distanceCell,
  distanceNotes,
  FIRE,
  inColumns,
  numberColumn,
  partCaption,
  TARGET,
  thresholdColumn,
  wordColumn,
} from '../../document/columns.ts';
import { consequenceWords, EFFECTS_SOURCE } from '../../features/assessment/report/people.ts';
import { REGULATORY_THRESHOLDS } from '../../fields/thresholds.ts';
import { isEnvelope } from '../../site/model/scenes.ts';
import { inOrder } from '../../site/report/context.ts';
import { windWords } from '../../site/report/findings.ts';
import { targetMark } from '../../site/report/plan-layers.ts';
import type { TargetResult } from '../../study/result.ts';
import type { Case, Context } from '../context.ts';

/** The plan's legend: what each zone means, and how far it goes. */
export function zoneTable({ voice, colourOf, site }: Context, { result }: Case): Block {
  const rows = inOrder(result.zones).map(({ threshold, reach, area, areaOutsideSite, leavesSite }): Content[] => {
    const { code, people, structures } = REGULATORY_THRESHOLDS.get(threshold) ?? {};
    const outside: Content = [{ text: voice.area(areaOutsideSite ?? 0), style: leavesSite ? 'bad' : undefined }];
    return [
      [{ text: voice.measure(threshold, 'kW/m²'), style: 'strong', swatch: colourOf(threshold) }],
      people ? [{ text: `${code}. `, style: 'strong' }, voice.say(people)] : '–',
      structures ? voice.say(structures) : '–',
      distanceCell(voice.distance(reach?.distance)),
      voice.area(area),
      ...(site.boundary ? [outside] : []),
    ];
  });
  const columns = [
    wordColumn(voice, { en: 'Zone', fr: 'Zone' }),
    wordColumn(voice, { en: 'Effects on people', fr: 'Effets sur l’homme' }),
    wordColumn(voice, { en: 'Effects on structures', fr: 'Effets sur les structures' }),
    numberColumn(voice, { en: 'Reach', fr: 'Portée' }, 'm'),
    numberColumn(voice, { en: 'Area', fr: 'Surface' }, 'm²'),
    ...(site.boundary ? [numberColumn(voice, { en: 'Off\u00a0site', fr: 'Hors\u00a0site' }, 'm²')] : []),
  ];
  const source = {
    en: 'Effects as in the order of 29 September 2005. An area includes the fire itself and the zones within.',
    fr: 'Effets selon l’arrêté du 29 septembre 2005. Une surface comprend le foyer et les zones intérieures.',
  };
  const caption = voice.say({ en: 'Legend and extent of the zones', fr: 'Légende et étendue des zones' });
  return {
    kind: 'table',
    caption,
    columns,
    rows,
    notes: [[voice.say(source), ...distanceNotes(voice, rows)].join(' ')],
  };
}

export function distanceTables(context: Context, { setting, result }: Case): Block[] {
  const { voice } = context;
  const bySide = group(inOrder(result.distances), ({ side, fire }) => `${side} ${fire}`);
  return inColumns(context.thresholds).map((thresholds, part) => {
    const rows = setting.fires.flatMap(({ id, shape }) =>
      sidesOf(shape).map(({ number, normal }): Content[] => [
        number === 1 ? id : '',
        [{ text: `${number}\u00a0`, style: 'strong' }, voice.bearing(normal)],
        ...(bySide.get(`${number} ${id}`) ?? [])
          .filter(({ threshold }) => thresholds.includes(threshold))
          .map((each) => distanceCell(voice.axisDistance(each))),
      ]),
    );
    return {
      kind: 'table',
      caption: partCaption(
        voice,
        {
          en: 'Effect distances from the middle of each side, along its axis, in m',
          fr: 'Distances d’effets depuis le milieu de chaque côté, selon son axe, en m',
        },
        part,
      ),
      columns: [
        wordColumn(voice, FIRE),
        wordColumn(voice, { en: 'Side', fr: 'Côté' }),
        ...thresholds.map((each) => thresholdColumn(context, each)),
      ],
      rows,
      notes: distanceNotes(voice, rows),
    };
  });
}

const INSIDE: Readonly<Record<NonNullable<TargetResult['inside']>, Text>> = {
  flame: { en: 'inside a flame', fr: 'dans une flamme' },
  screen: { en: 'inside a screen', fr: 'dans un écran' },
  ground: { en: 'under the ground', fr: 'sous le sol' },
};

export function targetTables({ voice, thresholds, colourOf }: Context, { setting, result }: Case): Block[] {
  const rows = result.targets.map(({ id, flux, shares, inside, windFrom }, rank): Content[] => {
    const reached = thresholds.findLast((threshold) => flux >= threshold);
    const parts = shares
      .filter((share) => share.flux > 0)
      .sort((a, b) => b.flux - a.flux)
      .map((share) => {
        const figures = `${voice.fluxWithUnit(share.flux)} (d\u00a0=\u00a0${voice.measure(share.distance, 'm', 1)}, τ\u00a0=\u00a0${voice.number(share.transmissivity)})`;
        return voice.say({ en: `${share.fire}: ${figures}`, fr: `${share.fire} : ${figures}` });
      });
    const wind =
      windFrom !== null && isEnvelope(setting) && flux > 0
        ? `\n${windWords(voice, setting.fires, windFrom).trim()}`
        : '';
    return [
      [{ text: `${targetMark(voice, rank)}\u00a0`, style: 'strong' }, id],
      [{ text: voice.flux(flux), style: 'strong' }],
      [
        ...(reached === undefined ? [] : [{ text: voice.threshold(reached), swatch: colourOf(reached) }, '\n']),
        consequenceWords(voice, flux),
      ],
      (inside
        ? voice.say(INSIDE[inside])
        : parts.join('\n') || voice.say({ en: 'no flame in view', fr: 'aucune flamme en vue' })) + wind,
    ];
  });
  const columns = [
    wordColumn(voice, TARGET),
    numberColumn(voice, { en: 'Flux', fr: 'Flux' }, 'kW/m²'),
    wordColumn(voice, { en: 'Highest threshold reached, and effects', fr: 'Plus haut seuil atteint, et effets' }),
    wordColumn(voice, { en: 'Share of each fire', fr: 'Part de chaque foyer' }),
  ];
  const notes = [
    voice.say({
      en: 'd: shortest distance to the flame; τ: transmissivity.',
      fr: 'd : plus courte distance à la flamme ; τ : transmissivité.',
    }) + ` ${voice.say(EFFECTS_SOURCE)}`,
  ];
  const caption = voice.say({ en: 'Flux on the targets', fr: 'Flux reçu par les cibles' });
  return rows.length > 0 ? [{ kind: 'table', caption, columns, rows, notes }] : [];
}
