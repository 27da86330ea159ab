import { GRAVITY } from '../../core/math/constants.ts';
import { HEAT_CAPACITY, type Gas, type GasLayer } from './gas.ts';
import type { RoomShape } from './shape.ts';
import type { RoomSurface } from './surfaces.ts';

// The factor 2 on free convection, `CEILING_JET` and `SINKING` are fitted to measured fires: see docs/zones.md.

/** C in the natural convection coefficient h = C ΔT^(1/3), with h in W/m²/K and ΔT in K. It is twice CFAST's. */
const FREE_ON_WALLS = 2 * 1.31;
/** The same for a floor or a ceiling. */
const FREE_ON_FLAT = 2 * 1.52;
/** The convection coefficient under the ceiling jet, over ρ cp times the plume's velocity. */
const CEILING_JET = 0.012;
/** The share of the flow down the upper walls that gets through the interface, against its own buoyancy. */
const SINKING = 0.1;
/** Of air, in kg/m/s. */
const VISCOSITY = 2e-5;

/**
 * Convection between the layers and the surfaces: h = (C³ ΔT + hjet³)^(1/3), in W/m²/K. The ceiling jet's hjet applies
 * to the ceiling, or to all surfaces in a single zone. `convectedPower` is that of the room's fires, in W.
 */
export function convect(
  gas: Gas,
  shape: RoomShape,
  surfaces: readonly RoomSurface[],
  convectedPower: number,
  state: Float64Array,
  rates: Float64Array,
): void {
  // Under the ceiling jet the coefficient goes as ρ cp times the plume's speed, and falls with the ceiling's width.
  const capacity = gas.airDensity * HEAT_CAPACITY;
  const speedCubed = (GRAVITY * convectedPower) / (capacity * gas.ambient * shape.height);
  const forcedCubed =
    (CEILING_JET * capacity) ** 3 * speedCubed * Math.min(4, (Math.PI * shape.height ** 2) / shape.planArea);
  for (const { part, area, lining, face, share } of surfaces) {
    if (!lining) continue;
    const freeCubed = (part === 'walls' ? FREE_ON_WALLS : FREE_ON_FLAT) ** 3;
    const hot = gas.upperShare(share);
    const above = gas.upper.temperature - state[face];
    const below = gas.lower.temperature - state[face];
    const jet = part === 'ceiling' || gas.isMixed ? forcedCubed : 0;
    const fromUpper = hot > 0 ? hot * above * Math.cbrt(freeCubed * Math.abs(above) + jet) : 0;
    const fromLower = hot < 1 ? (1 - hot) * below * Math.cbrt(freeCubed * Math.abs(below)) : 0;
    gas.upper.heatGain -= area * fromUpper;
    gas.lower.heatGain -= area * fromLower;
    rates[face] += (fromUpper + fromLower) / lining.faceCapacity;
  }
}

/**
 * Wall flows: air rises into the upper layer along warm lower walls, and smoke sinks out of it along cool upper ones.
 */
export function driveWallFlows(
  gas: Gas,
  shape: RoomShape,
  surfaces: readonly RoomSurface[],
  state: Float64Array,
): void {
  const { upper, lower, interfaceHeight } = gas;
  const presence = upper.presence * lower.presence;
  if (presence === 0) return;
  let warming = 0;
  let cooling = 0;
  let gross = 0;
  for (const { part, lining, face, share, area } of surfaces) {
    if (part !== 'walls' || !lining) continue;
    warming += (1 - share) * area * (state[face] - lower.temperature);
    cooling += share * area * (upper.temperature - state[face]);
    gross += area;
  }
  const perimeter = gross / shape.height;
  lower.give(upper, presence * boundaryFlow(lower, warming, perimeter, interfaceHeight));
  upper.give(lower, SINKING * presence * boundaryFlow(upper, cooling, perimeter, shape.height - interfaceHeight));
}

/**
 * The flow of a turbulent boundary layer, in kg/s: 0.12 μ Gr^0.4 for each metre of wall, where Gr is the Grashof number
 * over `height`, in m. `drive` is the wall's area times its difference in temperature from the gas, in m²·K.
 */
function boundaryFlow({ density, temperature }: GasLayer, drive: number, perimeter: number, height: number): number {
  if (!(drive > 0 && perimeter > 0)) return 0;
  const excess = drive / (perimeter * height);
  const grashof = (GRAVITY * excess * height ** 3 * (density / VISCOSITY) ** 2) / temperature;
  // The last factor keeps the slope finite at zero.
  return 0.12 * VISCOSITY * perimeter * grashof ** 0.4 * (excess / (excess + 1));
}
