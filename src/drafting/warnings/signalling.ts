import { at, byId } from "../../common/lists.ts";
import { YARD_M } from "../../common/units.ts";
import type { Box } from "../../layout/box/box.ts";
import type { BoxData } from "../../layout/box/box-schema.ts";
import { roadsFrom } from "../../layout/box/roads.ts";
import type { Lever, Route } from "../../layout/box/signalling.ts";
import type { Warner } from "./warner.ts";

/** Entries that do not apply to the kind of signal, route or lever that they are written on. */

export function warnOfSignals({ ignored }: Warner, data: BoxData, box: Box): void {
  // A neighbour under track circuit block keeps the first signal's overlap clear.
  const firstPosts = box.boundaries
    .filter(({ neighbour }) => !neighbour.block)
    .flatMap(({ inward }) => roadsFrom(inward, ({ post }) => post?.role === "stop"))
    .map((road) => road.at(-1)?.leg.post);
  for (const { id, head, post, routes, overlapM } of box.signals) {
    const path = ["signals", id];
    if (head !== "semaphore") ignored(path, ["detects"], "a colour light proves all the points in its route");
    else if (routes.length === 0) ignored(path, ["detects"], `no route starts at ${id}`);
    if (post.role === "distant") ignored(path, ["trainStop"], "trains do not stop at a distant signal");
    if (post.signals.some((other) => other.overlapM > overlapM))
      ignored(path, ["overlap"], "another signal on its post has a longer one");
    else if (!firstPosts.includes(post) && post.routesIn.every(({ overlaps }) => overlaps.length === 0))
      ignored(path, ["overlap"], `no main colour-light signal reads to ${id}`);
    if ((data.signals[id]?.sighting ?? 0) * YARD_M < post.sightingM)
      ignored(path, ["sighting"], "another signal on its post is seen from further off");
  }
}

export function warnOfRoutes({ warn, ignored }: Warner, data: BoxData, box: Box): void {
  const isOnPanel = ({ entrance }: Route): boolean => entrance.worked === "panel";
  data.routes.forEach(({ from, conflicts, compatible }, row) => {
    const path = ["routes", row];
    // A signal's routes are in the order of its rows.
    const earlier = data.routes.slice(0, row).filter((other) => byId([{ id: from }], other.from));
    const route = at(byId(box.signals, from)?.routes ?? [], earlier.length);
    const { entrance, exit, exitId, onward, holds } = route;
    if (entrance.head === "semaphore") ignored(path, ["indicator"], "a semaphore has an arm for each route");
    if (onward && (exit.kind !== "post" || onward.entrance.post !== exit.post))
      warn([...path, "onward"], `${onward.id} does not start where this route ends`);
    if (!isOnPanel(route)) {
      const why =
        entrance.worked === "lever"
          ? `a lever works ${entrance.id}, so write this in its locking`
          : `${entrance.id} is automatic`;
      ignored(path, ["flank", "conflicts", "compatible", "approachLocking"], why);
      if (entrance.worked === "lever") ignored(path, ["holds"], why);
      return;
    }
    if (entrance.routes.find((other) => other.exitId === exitId) !== route)
      warn(path, `a panel sets only the first route from ${entrance.id} to ${exitId}`);
    if (holds?.points.lever) ignored(path, ["holds"], `a lever works points ${holds.points.id}`);
    for (const [entry, ids] of Object.entries({ conflicts, compatible }))
      for (const other of ids.flatMap((id) => byId(box.routes, id) ?? []).filter((each) => !isOnPanel(each)))
        warn([...path, entry], `naming ${other.id} does nothing here: it is not set from the panel`);
  });
}

export function warnOfLevers({ warn, ignored }: Warner, data: BoxData, box: Box): void {
  const isRouteLever = ({ works }: Lever): boolean => works.kind === "routes";
  for (const lever of box.levers) {
    const { id, works, backLock, slots, locks, sequential } = lever;
    const path = ["levers", id];
    if (works.kind !== "spare") ignored(path, ["paint"], "a lever is painted for what it works");
    if (works.kind !== "signal") ignored(path, ["route"], "the lever works no `signal`");
    if (works.kind !== "bolt") ignored(path, ["road"], "the lever `bolts` no points");
    if (isRouteLever(lever)) {
      const locking = ["releasedBy", "locks", "bothWays", "conditional", "sequential", "tracksClear"];
      ignored(
        path,
        [...locking, "tracksOccupied", "anyOf", "lineClear", "checkLock", "slots"],
        "a route lever only asks, so lock the machine's levers",
      );
      continue;
    }
    const own = locks.filter(({ when }) => when[0]?.lever === lever);
    const asking = [
      ...sequential,
      ...own.flatMap((lock) => [lock, ...lock.when].map((part) => part.lever)),
    ].find(isRouteLever);
    if (asking) warn(path, `${asking.id} is a route lever, which takes no part in the locking`);
    if (backLock?.kind === "check") ignored(path, ["backLock"], "the lever has a `checkLock`");
    for (const route of backLock?.kind === "route" ? backLock.holds : [])
      if (route.entrance.head === "semaphore")
        warn(
          [...path, "backLock", "holds"],
          `a back lock cannot hold semaphore ${route.entrance.id} at danger`,
        );
    for (const signal of slots.filter(({ worked }) => worked === "fixed"))
      warn([...path, "slots"], `${signal.id} is fixed, so a slot on it does nothing`);
    data.levers[id]?.conditional.forEach(({ releasedBy, locks: normal, bothWays }, row) => {
      if (releasedBy.length + normal.length + bothWays.length === 0)
        warn([...path, "conditional", row], "this condition locks nothing");
    });
  }
  if (box.machineRoom === null) ignored([], ["machineRoom"], "no lever is `workedBy: machine`");
}
