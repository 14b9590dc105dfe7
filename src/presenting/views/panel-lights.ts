import { type Interlocking, pointsState, trackState } from "../../interlocking/interlocking.ts";
import { lockedOverlap, lockedSections } from "../../interlocking/routes/release.ts";
import type { Leg, Segment } from "../../layout/box/track.ts";
import type { Light } from "./shift-view.ts";

/** White along each locked route and overlap; red where a track circuit is occupied, following the road set. */
export function panelLights(interlocking: Interlocking): Light[] {
  const { box } = interlocking;
  const segmentsOf = (claims: ({ legs: Leg[] } | null)[]): Set<Segment> =>
    new Set(claims.flatMap((claim) => claim?.legs.map((leg) => leg.segment) ?? []));
  const routed = segmentsOf(box.routes.flatMap((route) => lockedSections(interlocking, route)));
  const overlaps = segmentsOf(box.routes.map((route) => lockedOverlap(interlocking, route)));
  const unset = roadsNotSet(interlocking);

  const isRed = (segment: Segment): boolean => {
    if (!segment.track || !trackState(interlocking, segment.track).occupied) return false;
    const { segments } = segment.track;
    const overRoute = segments.some((other) => other.fouls.length > 0 && routed.has(other));
    return overRoute ? routed.has(segment) : !unset.has(segment);
  };
  return box.segments
    .filter((segment) => !segment.outside)
    .map((segment) =>
      isRed(segment) ? "occupied" : routed.has(segment) || overlaps.has(segment) ? "route" : "unlit",
    );
}

/** Within the points' own track circuit, the road they are not set for. */
function roadsNotSet(interlocking: Interlocking): Set<Segment> {
  const unset = new Set<Segment>();
  for (const { end, segment } of interlocking.box.points.flatMap((points) => points.toes)) {
    if (end.kind !== "facing") continue;
    const { detected } = pointsState(interlocking, end.points);
    let leg: Leg | null = detected && end[detected === "normal" ? "reverse" : "normal"];
    for (; leg && leg.segment.track === segment.track; leg = leg.end.kind === "plain" ? leg.end.next : null) {
      unset.add(leg.segment);
    }
  }
  return unset;
}
