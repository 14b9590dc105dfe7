import { legsAhead } from "../layout/box/roads.ts";
import { type Post, stopsTrains } from "../layout/box/signalling.ts";
import type { Leg } from "../layout/box/track.ts";
import { legAhead, liesOn } from "../railway/blades.ts";
import type { Railway } from "../railway/railway.ts";

/** A train in the search moves a stretch at a time: as far as it can go with nothing in the box changing. */

export function isOneStretch(leg: Leg, next: Leg): boolean {
  const [here, there] = [leg.segment, next.segment];
  return (
    !leg.post &&
    !leg.fittings.some(({ kind }) => kind === "treadle") &&
    here.track === there.track &&
    here.bar?.points === there.bar?.points &&
    here.bar?.roads.join() === there.bar?.roads.join() &&
    (here.track !== null || here.fouls.length > 0 === there.fouls.length > 0)
  );
}

/** From a leg to the next signal that would stop a train, or to the edge of the area, as the blades lie. */
export function roadBeyond(railway: Railway, from: Leg, shunting: boolean): Leg[] {
  const stops = ({ post }: Leg): boolean => post !== null && stopsTrains(post, shunting);
  return legsAhead(legAhead(railway, from), liesOn(railway), stops).filter(({ segment }) => !segment.outside);
}

/** The plain line from which a driver can see a post. Behind its berth, that counts only under automatic signals. */
export function approachTo(post: Post): Leg[] {
  const automatic =
    post.routesIn.length > 0 && post.routesIn.every(({ entrance }) => entrance.worked === "automatic");
  const legs = [post.leg];
  let [leg, lengthM] = [post.leg, post.leg.segment.lengthM];
  while (leg.opposite.end.kind === "plain" && lengthM < post.sightingM) {
    const before = leg.opposite.end.next.opposite;
    const { track, outside, fouls, lengthM: moreM } = before.segment;
    if (before.post || outside || fouls.length > 0 || (!automatic && track !== post.leg.segment.track)) break;
    legs.unshift(before);
    [leg, lengthM] = [before, lengthM + moreM];
  }
  return legs;
}

export function isPointwork({ segment, end }: Leg): boolean {
  return segment.fouls.length > 0 || "points" in end;
}
