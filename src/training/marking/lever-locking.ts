import type { Route } from "../../layout/box/signalling.ts";

/** A frame can keep apart two routes that share no track, as when a home signal locks points beyond the next signal. */
export function leversLockEachOther(one: Route, other: Route): boolean {
  return locksOut(one, other) || locksOut(other, one);
}

function locksOut({ lever: own }: Route, other: Route): boolean {
  return (own?.locks ?? []).some(({ when, lever, held }) => {
    if (held === "both-ways" || !when.every((part) => part.lever === own && part.lie === "reverse"))
      return false;
    return lever === other.lever
      ? held === "normal"
      : other.settings.some(({ points, lie }) => points.lever === lever && lie !== held);
  });
}
