import { areaUnder, knotsOf, valueOn, valuesOf, type Varying } from '../../core/math/curve.ts';
import type { ZoneRoom } from './building.ts';

/** A room's volume and areas against the height above its floor. */
export class RoomShape {
  readonly height: number;
  readonly volume: number;
  /** The widest, which is that of the ceiling seen from below. */
  readonly planArea: number;
  private readonly section: Varying;
  private readonly heights: readonly number[];
  private readonly volumes: readonly number[];

  constructor(private readonly room: ZoneRoom) {
    this.height = room.height;
    this.section = room.crossSection;
    this.heights = [0, ...knotsOf(this.section).filter((height) => height > 0 && height < room.height), room.height];
    this.volumes = this.heights.map((height) => areaUnder(this.section, 0, height));
    this.volume = this.volumes[this.volumes.length - 1];
    this.planArea = Math.max(...valuesOf(this.section));
  }

  areaAt(height: number): number {
    return valueOn(this.section, height);
  }

  /** The height under which a volume lies. */
  heightOf(volume: number): number {
    const { heights, volumes } = this;
    if (typeof this.section === 'number') return volume / this.section;
    let i = 1;
    while (i < heights.length - 1 && volumes[i] < volume) i++;
    const span = heights[i] - heights[i - 1];
    const rest = volume - volumes[i - 1];
    const base = this.areaAt(heights[i - 1]);
    const slope = (2 * ((volumes[i] - volumes[i - 1]) / span - base)) / span;
    return rest > 0
      ? heights[i - 1] + (2 * rest) / (base + Math.sqrt(Math.max(0, base * base + 2 * slope * rest)))
      : heights[i - 1];
  }

  /** Of the walls between two heights. Under a sloping roof the outline is taken to shrink with the section. */
  wallArea(bottom: number, top: number): number {
    const { length, width } = this.room;
    return (
      2 *
      (length + width) *
      (top - bottom) *
      Math.sqrt(areaUnder(this.section, bottom, top) / (top - bottom) / (length * width))
    );
  }
}
