import type { MaterialLayer } from '../materials.ts';
import type { ZoneOpening, ZoneRoom } from './building.ts';
import { DEFAULT_EMISSIVITY, Lining } from './lining.ts';
import type { RoomShape } from './shape.ts';

const BANDS = 4;

export interface RoomSurface {
  readonly part: 'ceiling' | 'walls' | 'floor';
  /** Above the floor. */
  readonly bottom: number;
  readonly top: number;
  /** Its area with its openings, in m². */
  readonly gross: number;
  /** Its area without them. */
  readonly area: number;
  readonly emissivity: number;
  readonly lining: Lining | undefined;
  /** Where its face and its chain are in the state. */
  face: number;
  chain: number;
  /** The share of it that is in the upper layer. */
  share: number;
}

/** The walls are cut into bands that stay where they are, so that the heat in them does not move with the interface. */
export function surfacesOf(
  room: ZoneRoom,
  shape: RoomShape,
  openings: readonly ZoneOpening[],
  ambient: number,
): RoomSurface[] {
  const surface = (part: RoomSurface['part'], bottom: number, top: number, gross: number, open = 0): RoomSurface => {
    const layers: readonly MaterialLayer[] = room[part];
    const lining = layers.length > 0 ? new Lining(layers, ambient) : undefined;
    const emissivity = layers.at(0)?.emissivity ?? DEFAULT_EMISSIVITY;
    return {
      part,
      bottom,
      top,
      gross,
      area: Math.max(0, gross - open),
      emissivity,
      lining,
      face: 0,
      chain: 0,
      share: 0.5,
    };
  };
  const bands = Array.from({ length: BANDS }, (_, i) => {
    const bottom = (room.height * i) / BANDS;
    const top = (room.height * (i + 1)) / BANDS;
    let open = 0;
    for (const opening of openings) {
      // An opening that may be shut counts as wall for heat transfer.
      const { byTime, byHeat } = opening.control;
      const share = typeof byTime === 'number' && byHeat.length === 0 ? byTime : 0;
      const overlap = Math.min(top, opening.top - room.elevation) - Math.max(bottom, opening.bottom - room.elevation);
      open += share * opening.count * opening.width * Math.max(0, overlap);
    }
    return surface('walls', bottom, top, shape.wallArea(bottom, top), open);
  });
  return [
    surface('ceiling', room.height, room.height, shape.planArea),
    ...bands,
    surface('floor', 0, 0, Math.max(1e-6, shape.areaAt(0))),
  ];
}
