import { byId } from "../../common/lists.ts";

/**
 * A headcode can be given to several trains in a day. People see the headcode; the engine tells the trains
 * apart by a key, which is the headcode itself or, where that is repeated, `2A01(1)`, `2A01(2)` and so on.
 */

export interface Named {
  id: string;
  key?: string;
}

export function keysFor(headcodes: readonly string[]): string[] {
  const counts = new Map<string, number>();
  const ordinals = headcodes.map((headcode) => {
    const ordinal = (counts.get(headcode.toLowerCase()) ?? 0) + 1;
    counts.set(headcode.toLowerCase(), ordinal);
    return ordinal;
  });
  return headcodes.map((headcode, index) =>
    counts.get(headcode.toLowerCase()) === 1 ? headcode : `${headcode}(${ordinals[index]})`,
  );
}

export function headcodeOf(key: string): string {
  return key.replace(/\(\d+\)$/, "");
}

/** Anything but a train has its id for a key. */
export function keyOf({ id, key }: Named): string {
  return key ?? id;
}

export function byKey<T extends Named>(list: readonly T[], key: string): T | undefined {
  const wanted = key.toLowerCase();
  return list.find((item) => keyOf(item).toLowerCase() === wanted);
}

/** Every train with a headcode, or the one with a key. */
export function allCalled<T extends Named>(list: readonly T[], name: string): T[] {
  return list.filter((item) => byId([item], name) ?? byKey([item], name));
}

/** The names that a command can use: each id, and each key that differs from it. */
export function namesOf(list: readonly Named[]): { id: string }[] {
  return [...new Set([...list.map(({ id }) => id), ...list.map(keyOf)])].map((id) => ({ id }));
}
