import type { Text } from '../../core/text/language.ts';
import type { Room } from '../../features/compartment/schema/rooms.ts';
import { Namelist } from './namelists.ts';

/** The namelists of a CFAST file, the rooms read so far, and what could not be carried over as it stood. */
export class CfastCase {
  readonly rooms: Room[] = [];
  readonly changes: { readonly list: Namelist; readonly words: Text }[] = [];

  constructor(readonly lists: readonly Namelist[]) {}

  all(group: string): Namelist[] {
    return this.lists.filter((list) => list.group === group);
  }

  /** The first namelist of a group; an empty one if the file has none. */
  first(group: string): Namelist {
    return this.all(group).at(0) ?? new Namelist(group, 1);
  }

  /** The namelists of a group that have an id. If there is none, the error is on `referrer`. */
  named(group: string, id: string | undefined, referrer: Namelist): Namelist[] {
    const found = this.all(group).filter((list) => list.word('ID') === id);
    if (found.length === 0)
      throw referrer.fault(
        `no &${group} has the id "${id ?? ''}"`,
        `aucun &${group} n’a l’identifiant « ${id ?? ''} »`,
      );
    return found;
  }

  /** Undefined for the open air. */
  room(id: string | undefined, referrer: Namelist): Room | undefined {
    if (id?.toUpperCase() === 'OUTSIDE') return undefined;
    return this.rooms[this.all('COMP').indexOf(this.named('COMP', id, referrer)[0])];
  }

  note(list: Namelist, en: string, fr: string): void {
    this.changes.push({ list, words: { en, fr } });
  }
}

/** Removes the rounding noise of sums and products. */
export function rounded(value: number): number {
  return Number(value.toPrecision(12));
}
