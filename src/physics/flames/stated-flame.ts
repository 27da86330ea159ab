import type { FireModel, Seat, Weather } from './fire.ts';
import { Ledger } from '../../core/trace/recorder.ts';

/** A flame whose height and emissive power are given. It is upright whatever the wind. */
export function statedFlame(
  seat: Seat,
  stated: { flameHeight: number; emissivePower: number },
  weather: Weather,
): FireModel {
  const ledger = new Ledger();
  const flameHeight = ledger.stated('flameHeight', 'm', stated.flameHeight);
  const emissivePower = ledger.stated('emissivePower', 'kW/m²', stated.emissivePower);
  if (weather.windSpeed) ledger.windIgnored({ en: 'a stated flame', fr: 'une flamme imposée' });
  return {
    ...ledger.upright(flameHeight),
    emissivePower,
    bands: [{ top: seat.base + flameHeight, emissivePower }],
    power: null,
    duration: null,
    method: null,
  };
}
