/** The first item with the highest score; undefined for an empty list. */
export function greatestBy<Item>(items: Iterable<Item>, score: (item: Item) => number): Item | undefined {
  let best: Item | undefined;
  let highest = -Infinity;
  for (const item of items) {
    const value = score(item);
    if (best === undefined || value > highest) {
      best = item;
      highest = value;
    }
  }
  return best;
}

export function sumOf<Item>(items: Iterable<Item>, value: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += value(item);
  return total;
}

/** The values that some items have under a key, each once. */
export function distinctValues<Item, Key extends keyof Item>(
  items: readonly Item[],
  key: Key,
): NonNullable<Item[Key]>[] {
  return [...new Set(items.map((item) => item[key]))].filter((value) => value !== undefined && value !== null);
}
