/** Rounds a length in m to 0.1 mm, so that a wall stays on the face that it was drawn on. */
export const roundedLength = (value: number): number => Number(value.toFixed(4)) + 0;
