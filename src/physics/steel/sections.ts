/** Dimensions in m. */
export type Section =
  | { kind: 'i'; height: number; width: number; web: number; flange: number; rootRadius?: number }
  | { kind: 'box'; height: number; width: number; thickness?: number }
  | { kind: 'round'; diameter: number; thickness?: number }
  | { kind: 'plate'; thickness: number };

interface SectionFigure {
  readonly value: number;
  readonly formula: string;
}

/** A section's area, in m²; its heated perimeter and that of the smallest box around it, in m. */
export interface SectionOutline {
  readonly area: SectionFigure;
  readonly perimeter: SectionFigure;
  readonly box: SectionFigure;
}

/** A shielded member has its top against a slab; a shielded plate is heated on one face. */
export function outlineOf(section: Section, isShielded: boolean): SectionOutline {
  if (section.kind === 'plate') {
    const perimeter = isShielded ? { value: 1, formula: '1 m' } : { value: 2, formula: '2 × 1 m' };
    return { area: { value: section.thickness, formula: 't × 1 m' }, perimeter, box: perimeter };
  }
  if (section.kind === 'round') {
    const { diameter, thickness } = section;
    const area = thickness
      ? { value: Math.PI * (diameter - thickness) * thickness, formula: 'π (d − t) t' }
      : { value: (Math.PI * diameter ** 2) / 4, formula: 'π d² / 4' };
    const perimeter = { value: Math.PI * diameter, formula: 'π d' };
    return { area, perimeter, box: perimeter };
  }
  const { height, width } = section;
  const box = isShielded
    ? { value: 2 * height + width, formula: '2 h + b' }
    : { value: 2 * (height + width), formula: '2 (h + b)' };
  if (section.kind === 'box') {
    const { thickness } = section;
    const area = thickness
      ? { value: 2 * thickness * (height + width - 2 * thickness), formula: '2 t (h + b − 2 t)' }
      : { value: height * width, formula: 'h b' };
    return { area, perimeter: box, box };
  }
  const { web, flange, rootRadius = 0 } = section;
  return {
    area: {
      value: 2 * width * flange + (height - 2 * flange) * web + (4 - Math.PI) * rootRadius ** 2,
      formula: '2 b tf + (h − 2 tf) tw + (4 − π) r²',
    },
    perimeter: {
      value: box.value + 2 * (width - web) - (8 - 2 * Math.PI) * rootRadius,
      formula: `2 h + ${isShielded ? 3 : 4} b − 2 tw − (8 − 2 π) r`,
    },
    box,
  };
}
