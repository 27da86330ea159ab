import { clamped } from '../../core/math/ramps.ts';
import type { Building } from './building.ts';
import { Burner } from './burner.ts';
import { convect, driveWallFlows } from './convection.ts';
import { Gas, GAS_VARIABLES } from './gas.ts';
import { RoomRadiation, type Window } from './room-radiation.ts';
import { RoomShape } from './shape.ts';
import { surfacesOf, type RoomSurface } from './surfaces.ts';
import { FUEL_IN, RADIATED_OUT, RELEASED } from './tallies.ts';

/** What goes on within one room: its fires, and the heat that its gas and its surfaces exchange. */
export class RoomModel {
  readonly shape: RoomShape;
  readonly gas: Gas;
  readonly surfaces: readonly RoomSurface[];
  readonly burners: readonly Burner[];
  /** Its openings to the open air, through which it radiates. */
  readonly windows: Window[] = [];
  /** Of its block: the gas, the faces of its linings, then the clocks of fires that may last longer. */
  readonly size: number;
  private readonly clocks: number | undefined;
  private readonly radiation: RoomRadiation;

  constructor(
    building: Building,
    index: number,
    ambient: number,
    /** Where its block is in the state. */
    readonly at: number,
  ) {
    const stated = building.rooms[index];
    this.shape = new RoomShape(stated);
    this.gas = new Gas(ambient, this.shape, stated.elevation);
    const openings = building.links
      .filter((link) => link.kind === 'opening')
      .filter(({ from, to }) => from === index || to === index);
    this.surfaces = surfacesOf(stated, this.shape, openings, ambient);
    let size = GAS_VARIABLES;
    for (const surface of this.surfaces) {
      if (!surface.lining) continue;
      surface.face = at + size;
      size++;
    }
    this.burners = building.fires.filter(({ room }) => room === index).map((fire) => new Burner(fire, building));
    this.radiation = new RoomRadiation(this.gas, this.shape, this.surfaces, this.burners, this.windows);
    this.clocks = building.unburntFuel === 'longer' ? at + size : undefined;
    this.size = size + (this.clocks === undefined ? 0 : this.burners.length);
  }

  clockOf(burner: number, time: number, state: Float64Array): number {
    return this.clocks === undefined ? time : state[this.clocks + burner];
  }

  /**
   * Its gas has read the state. Adds to what its layers gain, to the rates of its faces and clocks, and to the tallies.
   */
  addExchanges(time: number, state: Float64Array, rates: Float64Array, tallies: Float64Array): void {
    const { gas, shape, burners } = this;
    let convectedPower = 0;
    for (let i = 0; i < burners.length; i++) {
      const burner = burners[i];
      burner.burn(gas, shape.height, this.clockOf(i, time, state));
      if (this.clocks !== undefined) rates[this.clocks + i] += burner.burningShare;
      tallies[FUEL_IN] += burner.fuelFlow;
      tallies[RELEASED] += burner.heatReleaseRate;
      convectedPower += burner.heatReleaseRate * (1 - burner.fire.radiativeFraction);
    }
    const height = gas.interfaceHeight;
    for (const surface of this.surfaces) {
      const { part, bottom, top } = surface;
      surface.share =
        part === 'walls'
          ? clamped((top - height) / (top - bottom), 0, 1)
          : part === 'floor'
            ? 0
            : shape.areaAt(height) / shape.planArea;
    }
    tallies[RADIATED_OUT] += this.radiation.exchange(time, state, rates);
    convect(gas, shape, this.surfaces, convectedPower, state, rates);
    driveWallFlows(gas, shape, this.surfaces, state);
  }
}
