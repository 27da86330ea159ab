import { uprightFlame, warnOfIgnoredWind, type FireModel, type Seat, type Weather } from './fire.ts';
import { FlameRecorder } from './recorder.ts';

/** A flame whose height and emissive power are given. It is upright whatever the wind. */
export function statedFlame(
  seat: Seat,
  stated: { flameHeight: number; emissivePower: number },
  weather: Weather,
): FireModel {
  const ledger = new FlameRecorder();
  const flameHeight = ledger.stated('flameHeight', 'm', stated.flameHeight);
  const emissivePower = ledger.stated('emissivePower', 'kW/m²', stated.emissivePower);
  if (weather.windSpeed) warnOfIgnoredWind(ledger, { en: 'a stated flame', fr: 'une flamme imposée' });
  return {
    ...uprightFlame(flameHeight, ledger),
    emissivePower,
    bands: [{ top: seat.base + flameHeight, emissivePower }],
    power: null,
    duration: null,
    method: null,
  };
}
