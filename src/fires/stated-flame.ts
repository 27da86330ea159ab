import type { FireModel, Seat } from './fire.ts';

/** A flame whose height and emissive power are given. It is upright whatever the wind. */
export function statedFlame(
  seat: Seat,
  { flameHeight, emissivePower }: { flameHeight: number; emissivePower: number },
): FireModel {
  return {
    flameHeight,
    emissivePower,
    bands: [{ top: seat.base + flameHeight, emissivePower }],
    trace: [
      { name: 'flameHeight', value: flameHeight, unit: 'm', origin: 'stated' },
      { name: 'emissivePower', value: emissivePower, unit: 'kW/m²', origin: 'stated' },
    ],
  };
}
