import type { Path } from '../../core/problems.ts';
import { valueAt } from '../../core/schema/navigation.ts';

// A study as it is written, valid or not.

export type Data = Record<string, unknown>;

/** Makes the objects and lists on the way. Undefined removes a key, or an item. */
export function put(root: Data, path: Path, value: unknown): void {
  let holder = root;
  for (const [depth, key] of path.slice(0, -1).entries()) {
    if (typeof holder[key] !== 'object' || holder[key] === null)
      holder[key] = typeof path[depth + 1] === 'number' ? [] : {};
    holder = holder[key] as Data;
  }
  const key = path[path.length - 1];
  if (value !== undefined) holder[key] = value;
  else if (Array.isArray(holder)) holder.splice(Number(key), 1);
  else Reflect.deleteProperty(holder, key);
}

export function listAt(root: unknown, path: Path): unknown[] {
  const found = valueAt(root, path);
  return Array.isArray(found) ? found : [];
}

export function startsWith(path: Path, start: Path): boolean {
  return start.every((step, depth) => path[depth] === step);
}
