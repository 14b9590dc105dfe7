import type { Change } from "./trace.ts";

/** Differences between trees of plain data. */

type Tree = Record<string, unknown>;

function isTree(value: unknown): value is Tree {
  return typeof value === "object" && value !== null;
}

export function isSame(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (!isTree(one) || !isTree(other)) return false;
  if (Array.isArray(one) || Array.isArray(other)) {
    if (!Array.isArray(one) || !Array.isArray(other) || one.length !== other.length) return false;
    for (let index = 0; index < one.length; index++) if (!isSame(one[index], other[index])) return false;
    return true;
  }
  for (const key in one) if (one[key] !== other[key] && !isSame(one[key], other[key])) return false;
  for (const key in other) if (!(key in one)) return false;
  return true;
}

/** A list of a few numbers changes all at once, and costs less whole. */
const SHORT_LIST = 4;

function isWorthEntering(before: Tree, after: Tree): boolean {
  if (!Array.isArray(before) || !Array.isArray(after)) return Array.isArray(before) === Array.isArray(after);
  return before.length === after.length && (after.length > SHORT_LIST || isTree(after[0]));
}

export function changesBetween(before: unknown, after: unknown, path: string, changes: Change[]): void {
  if (isSame(before, after)) return;
  if (isTree(before) && isTree(after) && isWorthEntering(before, after)) {
    for (const key in after)
      if (!isSame(before[key], after[key]))
        changesBetween(before[key], after[key], `${path}/${key}`, changes);
    for (const key in before) if (!(key in after)) changes.push([`${path}/${key}`]);
  } else changes.push(after === undefined ? [path] : [path, after]);
}

/** Alters `root` in place. A path that leads nowhere is an error. */
export function applyChange(root: object, [path, ...value]: Change): void {
  const keys = path.split("/");
  const lastKey = keys.pop() ?? "";
  let tree: unknown = root;
  for (const key of keys) tree = isTree(tree) && Object.hasOwn(tree, key) ? tree[key] : undefined;
  if (!isTree(tree) || lastKey === "__proto__") throw new RangeError(`Nothing is at ${path}`);
  if (value.length === 0) delete tree[lastKey];
  else tree[lastKey] = isTree(value[0]) ? structuredClone(value[0]) : value[0];
}
