/** Replaces what XML forbids: control characters and lone surrogates. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|[\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Escapes text for HTML and XML. */
export function escaped(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** An element. Its attributes are escaped here; its children are markup already. */
export function element(
  name: string,
  attributes: Attributes,
  ...children: readonly (string | readonly string[])[]
): string {
  let opening = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined)
      opening += ` ${key}="${typeof value === 'number' ? roundCoordinate(value) : escaped(value)}"`;
  }
  return `<${opening}>${children.flat().join('')}</${name}>`;
}

/** Rounds to a hundredth, which in millimetres is finer than print. */
export function roundCoordinate(value: number): number {
  if (!Number.isFinite(value)) throw new RangeError(`Expected a finite number to draw, got ${value}.`);
  return Math.round(value * 100) / 100;
}
