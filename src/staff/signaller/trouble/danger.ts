import type { Box } from "../../../layout/box/box.ts";
import { type Route, stopsTrains } from "../../../layout/box/signalling.ts";
import type { Boundary, Leg, Segment, Site } from "../../../layout/box/track.ts";
import { runsWith } from "../../../layout/box/track.ts";
import { byId } from "../../../layout/lists.ts";
import type { Occurrence } from "../../occurrences/occurrence-book.ts";
import type { Outlook } from "../outlook.ts";

/** Somewhere that trains must not go, or may go only once their drivers have been cautioned. */
export interface Danger {
  entry: Occurrence;
  /** `stop` is urgent enough to throw back signals. `hold` only withholds them. */
  measure: "stop" | "hold" | "caution";
  site: Site | null;
  /** Every route after which a train would reach it with no signal of this box left to stop it. */
  routes: ReadonlySet<Route>;
  /** The same, for trains that a neighbour sends in. */
  boundaries: Boundary[];
}

export function dangersOf({ interlocking: { box }, book, isHeadingFor }: Outlook): Danger[] {
  return book.entries.flatMap((entry): Danger[] => {
    const site = byId(box.sites, entry.about) ?? null;
    const around = (
      measure: Danger["measure"],
      segments: readonly Segment[] = site?.segments ?? [],
    ): Danger[] => [{ entry, measure, site, ...approachesTo(box, new Set(segments)) }];
    switch (entry.kind) {
      case "accident":
        return around("stop", box.segments);
      case "obstruction":
        return around("stop");
      case "blockage-wanted":
        return around("hold").map((danger) =>
          site && isHeadingFor(site) ? withWayOut(danger, site) : danger,
        );
      case "blockage-granted":
      case "track-blind":
        return around("hold");
      case "crossing-failed":
        return around("caution");
      case "signal-stays-off": {
        const signal = byId(box.signals, entry.about);
        // An arm that will not go back protects nothing, so trains are kept from reaching it.
        return around("hold", signal && signal.role !== "shunt" ? [signal.post.leg.segment] : []);
      }
      default:
        return [];
    }
  });
}

/** A train that is already there must be let out before the line can be given up. */
function withWayOut(danger: Danger, { segments }: Site): Danger {
  const leadingIn = [...danger.routes].filter(
    ({ entrance }) => !segments.includes(entrance.post.leg.segment),
  );
  return { ...danger, routes: new Set(leadingIn) };
}

function approachesTo(box: Box, segments: ReadonlySet<Segment>): Pick<Danger, "routes" | "boundaries"> {
  const touches = ({ segment }: Leg): boolean =>
    segments.has(segment) || segment.fouls.some((foul) => segments.has(foul));
  const isOurs = ({ entrance, lever }: Route): boolean =>
    entrance.worked !== "automatic" && (!lever?.workedBy || lever.workedBy === "machine");
  const routes = new Set(box.routes.filter(({ legs }) => legs.some(touches)));
  for (const route of routes)
    if (!isOurs(route)) for (const before of route.entrance.post.routesIn) routes.add(before);
  const leadsIn = ({ inward }: Boundary): boolean => {
    for (let leg: Leg = inward; ; leg = leg.end.next) {
      if (touches(leg)) return true;
      if (leg.post && stopsTrains(leg.post, false))
        return leg.post.routesOut.some((route) => routes.has(route) && !isOurs(route));
      if (!("next" in leg.end) || leg.end.kind === "boundary") return false;
    }
  };
  return {
    routes: new Set([...routes].filter(isOurs)),
    boundaries: box.boundaries.filter((boundary) => runsWith(boundary.inward) && leadsIn(boundary)),
  };
}
