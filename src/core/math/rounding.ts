/** To a tenth of a mm, so that a wall stays on the face that it was drawn on. */
export const tidy = (value: number): number => Number(value.toFixed(4)) + 0;
