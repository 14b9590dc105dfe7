import { z } from "zod";
import { byId } from "../common/lists.ts";

/**
 * Changes to a file, each a path such as `signals/S1/aws` and its new value. Null removes what is there. A
 * row of a list is found by its number from 1, or by its `id`, `name`, `kind` or `from`.
 */
export const changes = z.record(z.string(), z.unknown()).default({});

export type Changes = z.output<typeof changes>;

type Node = Record<string, unknown>;

const ROW_NAMES = ["id", "name", "kind", "from"];

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null;
}

function keyIn(node: Node, step: string): string | undefined {
  const keys = Object.keys(node).flatMap((key) => {
    const row = node[key];
    if (!Array.isArray(node)) return [{ id: key, key }];
    const names = isNode(row) ? ROW_NAMES.map((name) => row[name]) : [];
    return [...names, Number(key) + 1].map((name) => ({ id: String(name), key }));
  });
  return byId(keys, step)?.key;
}

/** `refuse` is told of any path that leads nowhere. */
export function changed(data: unknown, made: Changes, refuse: (path: string) => never): unknown {
  if (Object.keys(made).length === 0) return data;
  // Copying through JSON parts what YAML aliases had shared, so that a change touches one place only.
  const copy: unknown = JSON.parse(JSON.stringify(data));
  for (const [path, value] of Object.entries(made)) {
    const steps = path.split("/");
    const leaf = steps.pop() ?? "";
    const parent = steps.reduce((node, step) => {
      const key = isNode(node) ? keyIn(node, step) : undefined;
      return isNode(node) && key !== undefined ? node[key] : refuse(path);
    }, copy);
    if (!isNode(parent)) return refuse(path);
    const key = keyIn(parent, leaf) ?? (value === null || Array.isArray(parent) ? refuse(path) : leaf);
    if (value !== null)
      Object.defineProperty(parent, key, {
        value: structuredClone(value),
        enumerable: true,
        writable: true,
        configurable: true,
      });
    else if (Array.isArray(parent)) parent.splice(Number(key), 1);
    else delete parent[key];
  }
  return copy;
}
