import type { Path } from '../../core/problems.ts';
import { valueAt } from '../../core/schema/navigation.ts';

// Access to the data of a study as it is written, valid or not.

export type Data = Record<string, unknown>;

/** Sets a value, creating the objects and lists on its path. Undefined removes a key or an item. */
export function put(root: Data, path: Path, value: unknown): void {
  let parent = root;
  for (const [depth, key] of path.slice(0, -1).entries()) {
    if (typeof parent[key] !== 'object' || parent[key] === null)
      parent[key] = typeof path[depth + 1] === 'number' ? [] : {};
    parent = parent[key] as Data;
  }
  const key = path[path.length - 1];
  if (value !== undefined) parent[key] = value;
  else if (Array.isArray(parent)) parent.splice(Number(key), 1);
  else Reflect.deleteProperty(parent, key);
}

export function listAt(root: unknown, path: Path): unknown[] {
  const found = valueAt(root, path);
  return Array.isArray(found) ? found : [];
}

export function startsWith(path: Path, start: Path): boolean {
  return start.every((step, depth) => path[depth] === step);
}
