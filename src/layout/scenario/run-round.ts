import { last, least, present } from "../../common/lists.ts";
import type { Box } from "../box/box.ts";
import { legBeyond, stepsFrom } from "../box/roads.ts";
import { type Post, type Route, stopsTrains } from "../box/signalling.ts";
import type { Leg, Segment } from "../box/track.ts";
import { type Destination, destinationOf } from "./destination.ts";

/** An engine draws forward behind one signal, goes back past its train behind another, and is let on to the far end. */
export interface RunRound {
  first: Post;
  second: Post;
  routes: Route[];
}

/** Whether a route's signal can be cleared with vehicles standing on some of its track. */
export function isPermissive(
  { entrance, tracks, listsTracks }: Route,
  occupied: readonly Segment[],
): boolean {
  const proved = entrance.head === "semaphore" && !listsTracks ? [] : tracks;
  return entrance.role === "shunt" && !occupied.some(({ track }) => track && proved.includes(track));
}

/** `under` is the track that the train stands on, rear first. Null if the signals give no way round. */
export function runRoundFrom(box: Box, under: readonly Leg[], engineM: number): RunRound | null {
  const standing = under.map(({ segment }) => segment);
  const behind = (post: Post): Destination => destinationOf(box, [post.leg.opposite], standing);
  const posts = box.posts.filter(
    (post) =>
      !standing.includes(post.leg.segment) && post.routesOut.length > 0 && hasRoomBehind(post, engineM),
  );
  const lastMoves = posts.flatMap(({ routesOut }) =>
    routesOut.filter(
      (route) => route.legs.some((leg) => under.includes(leg)) && isPermissive(route, standing),
    ),
  );
  const ways = posts.flatMap((first) => {
    const out = routesFromLeg(last(under), behind(first));
    return (out ? lastMoves : []).map((back) => {
      const second = back.entrance.post;
      const round = routesFromPost(first, behind(second));
      return out && round && { first, second, routes: [...out, ...round, back] };
    });
  });
  const lengthOf = ({ routes }: RunRound): number => routes.flatMap(({ legs }) => legs).length;
  return least(ways.filter(present), lengthOf) ?? null;
}

function hasRoomBehind(post: Post, lengthM: number): boolean {
  let roomM = 0;
  for (let leg: Leg | null = post.leg.opposite; leg && roomM <= lengthM; leg = legBeyond(leg, () => "normal"))
    roomM += leg.segment.lengthM;
  return roomM > lengthM;
}

function routesFromPost({ routesOut }: Post, to: Destination): Route[] | null {
  const route = least(
    routesOut.filter((each) => to.routesToGo.has(each)),
    (each) => to.routesToGo.get(each) ?? 0,
  );
  if (!route || to.routesToGo.get(route) === 1 || route.exit.kind !== "post") return route ? [route] : null;
  return [route, ...(routesFromPost(route.exit.post, to) ?? [])];
}

/** None are needed if it can be reached before any signal. */
function routesFromLeg(from: Leg, to: Destination): Route[] | null {
  const reached = new Set([from]);
  for (const leg of reached) {
    if (to.legs.has(leg)) return [];
    const post = leg.post && stopsTrains(leg.post, true) ? leg.post : null;
    const routes = post && routesFromPost(post, to);
    if (routes) return routes;
    if (!post) for (const step of stepsFrom(leg)) reached.add(step.leg);
  }
  return null;
}
