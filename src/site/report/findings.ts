import type { Voice } from '../../document/formatter.ts';
import { LOWEST_REGULATORY } from '../../fields/thresholds.ts';
import type { FireModel } from '../../physics/flames/fire.ts';
import { feelsWind } from '../../physics/flames/in-wind.ts';
import type { ResolvedFire } from '../model/resolved.ts';
import type { SiteScenarioResult } from '../result.ts';
import { inOrder } from './context.ts';

export interface Finding {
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

/** Whether a scenario's zones leave the site, in words. */
export function findingOf({ zones, boundary, receiver }: SiteScenarioResult, voice: Voice): Finding {
  const [widest] = inOrder(zones);
  const lowest = voice.threshold(widest.threshold);
  if (!boundary) {
    const reach =
      widest.reach &&
      voice.distance(widest.reach.distance).replace(/\*?$/, (star) => `\u00a0m${star && voice.say(ONLY_INDICATIVE)}`);
    const headline = reach
      ? { en: `The zone of ${lowest} reaches ${reach}.`, fr: `La zone de ${lowest} s’étend jusqu’à ${reach}.` }
      : { en: `The flux stays under ${lowest}.`, fr: `Le flux reste inférieur à ${lowest}.` };
    return {
      tone: 'neutral',
      brief: voice.say({ en: 'not assessed', fr: 'non évalué' }),
      headline: voice.say(headline),
      detail: '',
    };
  }
  const [flux, place] = [voice.fluxWithUnit(boundary.flux), voice.point(boundary.position, 1)];
  const height = voice.measure(receiver.height, 'm');
  const detail = voice.say(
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
  const leaving = inOrder(zones).filter(({ leavesSite }) => leavesSite);
  if (leaving.length === 0) {
    const brief = voice.say({ en: 'none', fr: 'aucune' });
    if (widest.threshold <= LOWEST_REGULATORY) return { tone: 'good', brief, headline: voice.say(ALL_INSIDE), detail };
    const partial = {
      en: `The zones of ${lowest} and above stay inside the site; lower thresholds are not computed.`,
      fr: `Les zones de ${lowest} et plus restent dans le site ; les seuils inférieurs ne sont pas calculés.`,
    };
    return { tone: 'neutral', brief, headline: voice.say(partial), detail };
  }
  const values = voice.fluxes(leaving.map(({ threshold }) => threshold));
  const headline =
    leaving.length > 1
      ? { en: `The zones of ${values} leave the site.`, fr: `Les zones de ${values} sortent du site.` }
      : { en: `The zone of ${values} leaves the site.`, fr: `La zone de ${values} sort du site.` };
  const isShaded = leaving.some(({ threshold }) => boundary.flux < threshold);
  return {
    tone: 'bad',
    brief: values,
    headline: voice.say(headline),
    detail: isShaded ? `${detail} ${voice.say(BEYOND)}` : detail,
  };
}

/** A sentence on the wind, after a space; nothing if it moves no flame. */
export function windWords(
  voice: Voice,
  fires: readonly (FireModel & { id: string })[],
  from: number | undefined,
): string {
  if (!fires.some(feelsWind)) return '';
  const wind = voice.wind(Math.max(...fires.map(({ windSpeed }) => windSpeed)), from);
  const moved = fires.filter(feelsWind).map(({ id }) => id);
  if (moved.length === fires.length) return voice.say({ en: ` Wind: ${wind}.`, fr: ` Vent : ${wind}.` });
  const only = voice.list(moved);
  return voice.say({ en: ` Wind, on ${only} only: ${wind}.`, fr: ` Vent, sur ${only} seulement : ${wind}.` });
}

/** A flame's main figures on one line, for the terminal. */
export function flameLine(voice: Voice, fire: ResolvedFire): string {
  const { id, isSteady, method, flameLength, tilt, emissivePower, power, duration } = fire;
  const figures = [
    `L = ${voice.tenths(flameLength)} m`,
    tilt > 0 && `θ = ${voice.measure(tilt, '°', 0)}`,
    emissivePower !== null && `E = ${voice.tenths(emissivePower)} kW/m²`,
    power !== null && `Q = ${voice.figures(power / 1000, 3)} MW`,
    duration !== null && isSteady && `${voice.say({ en: 'lasts', fr: 'durée' })} ${voice.duration(duration)}`,
  ].filter(Boolean);
  const name = !isSteady ? `${id} (maximum)` : method ? `${id} (${method})` : id;
  return voice.say({ en: `${name}: ${figures.join(', ')}`, fr: `${name} : ${figures.join(' ; ')}` });
}
