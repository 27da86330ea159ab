import type { Formatter } from '../../document/formatter.ts';
import { LOWEST_REGULATORY } from '../../fields/thresholds.ts';
import type { FireModel } from '../../physics/flames/fire.ts';
import { isMovedByWind } from '../../physics/flames/in-wind.ts';
import type { ResolvedFire } from '../model/resolved.ts';
import type { SiteScenarioResult } from '../result.ts';
import { byThreshold } from './context.ts';

export interface BoundarySummary {
  readonly tone: 'good' | 'bad' | 'neutral';
  /** A few words, for a table. */
  readonly brief: string;
  readonly headline: string;
  readonly detail: string;
}

const ONLY_INDICATIVE = { en: ' (indicative)', fr: ' (valeur indicative)' };
const ALL_INSIDE = { en: 'Every zone stays inside the site.', fr: 'Toutes les zones d’effets restent dans le site.' };
const BEYOND = {
  en: 'The flux is higher beyond the boundary than on it, as past the shadow of a wall.',
  fr: 'Le flux est plus élevé au-delà de la limite que sur celle-ci, comme passé l’ombre d’un mur.',
};

/** Says whether a scenario's zones leave the site. */
export function boundarySummaryOf(
  { zones, boundary, receiver }: SiteScenarioResult,
  formatter: Formatter,
): BoundarySummary {
  const [widest] = byThreshold(zones);
  const lowest = formatter.threshold(widest.threshold);
  if (!boundary) {
    const reach =
      widest.reach &&
      formatter
        .distance(widest.reach.distance)
        .replace(/\*?$/, (star) => `\u00a0m${star && formatter.say(ONLY_INDICATIVE)}`);
    const headline = reach
      ? { en: `The zone of ${lowest} reaches ${reach}.`, fr: `La zone de ${lowest} s’étend jusqu’à ${reach}.` }
      : { en: `The flux stays under ${lowest}.`, fr: `Le flux reste inférieur à ${lowest}.` };
    return {
      tone: 'neutral',
      brief: formatter.say({ en: 'not assessed', fr: 'non évalué' }),
      headline: formatter.say(headline),
      detail: '',
    };
  }
  const flux = formatter.fluxWithUnit(boundary.flux);
  const place = formatter.point(boundary.position, 1);
  const height = formatter.measure(receiver.height, 'm');
  const detail = formatter.say(
    boundary.flux > 0
      ? {
          en: `At ${height} above the ground, the highest flux on the boundary is ${flux}, at ${place}.`,
          fr: `À ${height} du sol, le flux maximal en limite de site est de ${flux}, au point ${place}.`,
        }
      : {
          en: `At ${height} above the ground, no radiation reaches the boundary.`,
          fr: `À ${height} du sol, aucun rayonnement n’atteint la limite de site.`,
        },
  );
  const leaving = byThreshold(zones).filter(({ leavesSite }) => leavesSite);
  if (leaving.length === 0) {
    const brief = formatter.say({ en: 'none', fr: 'aucune' });
    if (widest.threshold <= LOWEST_REGULATORY)
      return { tone: 'good', brief, headline: formatter.say(ALL_INSIDE), detail };
    const onlyHigherZones = {
      en: `The zones of ${lowest} and above stay inside the site; lower thresholds are not computed.`,
      fr: `Les zones de ${lowest} et plus restent dans le site ; les seuils inférieurs ne sont pas calculés.`,
    };
    return { tone: 'neutral', brief, headline: formatter.say(onlyHigherZones), detail };
  }
  const values = formatter.fluxes(leaving.map(({ threshold }) => threshold));
  const headline =
    leaving.length > 1
      ? { en: `The zones of ${values} leave the site.`, fr: `Les zones de ${values} sortent du site.` }
      : { en: `The zone of ${values} leaves the site.`, fr: `La zone de ${values} sort du site.` };
  const isShaded = leaving.some(({ threshold }) => boundary.flux < threshold);
  return {
    tone: 'bad',
    brief: values,
    headline: formatter.say(headline),
    detail: isShaded ? `${detail} ${formatter.say(BEYOND)}` : detail,
  };
}

/** A sentence on the wind, after a space; nothing if it moves no flame. */
export function windWords(
  formatter: Formatter,
  fires: readonly (FireModel & { id: string })[],
  from: number | undefined,
): string {
  if (!fires.some(isMovedByWind)) return '';
  const wind = formatter.wind(Math.max(...fires.map(({ windSpeed }) => windSpeed)), from);
  const leaning = fires.filter(isMovedByWind).map(({ id }) => id);
  if (leaning.length === fires.length) return formatter.say({ en: ` Wind: ${wind}.`, fr: ` Vent : ${wind}.` });
  const only = formatter.list(leaning);
  return formatter.say({ en: ` Wind, on ${only} only: ${wind}.`, fr: ` Vent, sur ${only} seulement : ${wind}.` });
}

/** A flame's main figures on one line, for the terminal. */
export function flameLine(formatter: Formatter, fire: ResolvedFire): string {
  const { id, isSteady, method, flameLength, tilt, emissivePower, power, duration } = fire;
  const figures = [
    `L = ${formatter.tenths(flameLength)} m`,
    tilt > 0 && `θ = ${formatter.measure(tilt, '°', 0)}`,
    emissivePower !== null && `E = ${formatter.tenths(emissivePower)} kW/m²`,
    power !== null && `Q = ${formatter.figures(power / 1000, 3)} MW`,
    duration !== null && isSteady && `${formatter.say({ en: 'lasts', fr: 'durée' })} ${formatter.duration(duration)}`,
  ].filter(Boolean);
  const name = !isSteady ? `${id} (maximum)` : method ? `${id} (${method})` : id;
  return formatter.say({ en: `${name}: ${figures.join(', ')}`, fr: `${name} : ${figures.join(' ; ')}` });
}
