import { uprightFlame, warnOfIgnoredWind, type FireModel, type FlameBase, type Weather } from './fire.ts';
import { FlameRecorder } from './recorder.ts';

/** A flame whose height and emissive power are given. It is upright whatever the wind. */
export function statedFlame(
  flameBase: FlameBase,
  stated: { flameHeight: number; emissivePower: number },
  weather: Weather,
): FireModel {
  const recorder = new FlameRecorder();
  const flameHeight = recorder.stated('flameHeight', 'm', stated.flameHeight);
  const emissivePower = recorder.stated('emissivePower', 'kW/m²', stated.emissivePower);
  if (weather.windSpeed) warnOfIgnoredWind(recorder, { en: 'a stated flame', fr: 'une flamme imposée' });
  return {
    ...uprightFlame(flameHeight, recorder),
    emissivePower,
    bands: [{ top: flameBase.base + flameHeight, emissivePower }],
    power: null,
    duration: null,
    method: null,
  };
}
