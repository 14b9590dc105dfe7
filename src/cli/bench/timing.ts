import { at } from "../../common/lists.ts";

export function timed(action: () => void): number {
  const startMs = performance.now();
  action();
  return performance.now() - startMs;
}

export function median(values: readonly number[]): number {
  return at(
    values.toSorted((a, b) => a - b),
    values.length >> 1,
  );
}
