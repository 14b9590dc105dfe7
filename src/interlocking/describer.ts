import { at, remove } from "../common/lists.ts";
import { positionOf } from "../common/numbering.ts";
import type { Post, Route } from "../layout/box/signalling.ts";
import type { Interlocking } from "./interlocking.ts";

/** The train describer. At a box without one it stands for what the signaller keeps in mind. */

export function describedAt({ state }: Interlocking, post: Post): string[] {
  return at(state.berths, positionOf(post));
}

/** Puts a train in the berth of a post, or takes it off the describer. */
export function describe(
  interlocking: Interlocking,
  train: string,
  post: Post | null,
  foremost = false,
): void {
  const berth = post && describedAt(interlocking, post);
  if (berth?.includes(train)) return;
  for (const other of interlocking.state.berths) remove(other, train);
  if (foremost) berth?.unshift(train);
  else berth?.push(train);
}

export function stepDescription(interlocking: Interlocking, route: Route): void {
  const train = describedAt(interlocking, route.entrance.post).shift();
  if (train && route.exit.kind === "post") describedAt(interlocking, route.exit.post).push(train);
}
