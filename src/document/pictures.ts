/** An image as a file holds it. */
export interface Picture {
  readonly type: 'png' | 'jpeg';
  readonly bytes: Uint8Array;
  /** In pixels. */
  readonly width: number;
  readonly height: number;
}

/** x = a·column + c·row + e and y = b·column + d·row + f, from the top left corner of an image. */
export type Placing = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** The images that a study names. They change no result, so they are kept apart from it. */
export interface Pictures {
  readonly background?: Picture & { readonly placing: Placing };
  readonly logo?: Picture;
}
