/** The item at an index that compiling the box has already proved to exist. */
export function at<T>(list: readonly T[], index: number): T {
  const item = list[index];
  return item === undefined ? missing(list, index) : item;
}

/** Kept apart so that `at` is small enough for the compiler always to inline. */
function missing(list: readonly unknown[], index: number): never {
  throw new RangeError(`No item ${index} in a list of ${list.length}`);
}

export function last<T>(list: readonly T[]): T {
  return at(list, list.length - 1);
}

export function unique<T>(list: readonly T[]): T[] {
  return [...new Set(list)];
}

export function include<T>(list: T[], item: T): void {
  if (!list.includes(item)) list.push(item);
}

export function remove<T>(list: T[], item: T): void {
  const index = list.indexOf(item);
  if (index >= 0) list.splice(index, 1);
}

export function present<T>(item: T | null | undefined): item is T {
  return item !== null && item !== undefined;
}

/** The first item with the lowest score. */
export function least<T>(list: readonly T[], score: (item: T) => number): T | undefined {
  let best: T | undefined;
  for (const item of list) if (best === undefined || score(item) < score(best)) best = item;
  return best;
}

/** Ids match in any letter case. */
export function byId<T extends { id: string }>(list: readonly T[], id: string): T | undefined {
  const wanted = id.toLowerCase();
  return list.find((item) => item.id.toLowerCase() === wanted);
}

/** "2, 3 and 4" */
export function listed(items: readonly string[], conjunction = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${last(items)}`;
}
