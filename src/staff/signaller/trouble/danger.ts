import { at, byId, unique } from "../../../common/lists.ts";
import { besideOf } from "../../../layout/box/adjacent-lines.ts";
import type { Box } from "../../../layout/box/box.ts";
import type { Route } from "../../../layout/box/signalling.ts";
import type { Boundary, Segment, Site } from "../../../layout/box/track.ts";
import { byKey } from "../../../layout/scenario/headcodes.ts";
import { type Approaches, approachesTo } from "../../occurrences/approaches.ts";
import type { Occurrence } from "../../occurrences/occurrence-book.ts";
import type { Outlook } from "../outlook.ts";

/** Somewhere that trains must not go, or may go only once their drivers have been spoken to. */
export interface Danger extends Approaches {
  entry: Occurrence;
  /** `stop` is urgent enough to throw back signals, and `hold` only withholds them. The others are messages to drivers. */
  measure: "stop" | "hold" | "caution" | "examine";
  site: Site | null;
  segments: readonly Segment[];
  /** Those of its routes that may not be set now. Trains are let out of a line before it is given to the ganger. */
  barred: ReadonlySet<Route>;
  /** It is not to be protected yet, for that reason. */
  emptying: boolean;
}

export function isClosed({ measure }: Danger): boolean {
  return measure === "stop" || measure === "hold";
}

export function dangersOf(outlook: Outlook): Danger[] {
  return outlook.book.entries.flatMap((entry) => dangersFrom(outlook, entry));
}

function dangersFrom(outlook: Outlook, entry: Occurrence): Danger[] {
  const { box } = outlook.interlocking;
  const site = byId(box.sites, entry.about) ?? null;
  const around = (
    measure: Danger["measure"],
    segments: readonly Segment[] = site?.segments ?? [],
    where = site,
  ): Danger => {
    const approaches = approachesTo(box, segments);
    return {
      entry,
      measure,
      site: where,
      segments,
      ...approaches,
      barred: approaches.routes,
      emptying: false,
    };
  };
  const beside = site ? besideOf(box, site) : [];
  switch (entry.kind) {
    case "accident":
      return [around("stop", box.segments)];
    case "obstruction":
      return [
        around("stop"),
        ...(entry.done.includes("other-lines-blocked") ? [around("stop", beside)] : []),
      ].map((danger) => withClearingPoints(box, danger));
    case "blockage-wanted":
      return [withWayOut(outlook, withClearingPoints(box, around("hold")))];
    case "blockage-granted":
      return [withClearingPoints(box, around("hold"))];
    case "track-blind":
      return [around("hold")];
    case "track-failed":
      if (entry.done.includes("examined-line")) return [];
      return [
        ...(outlook.follows("not-examined") ? [around("examine")] : []),
        ...(outlook.follows("adjacent-not-cautioned") ? [around("caution", beside)] : []),
      ];
    case "crossing-failed":
      return [around("caution")];
    case "block-failed":
      return site?.section && outlook.follows("section-not-cautioned") ? [around("caution")] : [];
    case "section-obstructed":
      return [around("stop")];
    case "section-to-caution":
      return [around("caution")];
    case "no-tail-lamp": {
      const { origin } = byKey(outlook.services, entry.about) ?? {};
      const opposite = box.sites.find(
        ({ section }) => origin?.kind === "enters" && section === origin.boundary.neighbour,
      );
      return opposite && outlook.follows("opposite-not-cautioned")
        ? [around("caution", opposite.segments, opposite)]
        : [];
    }
    case "signal-stays-off": {
      const signal = byId(box.signals, entry.about);
      // An arm that will not go back protects nothing, so trains are kept from reaching it.
      return [around("hold", signal && signal.role !== "shunt" ? [signal.post.leg.segment] : [])];
    }
    default:
      return [];
  }
}

/** No train can be accepted while every road to the clearing point is blocked. */
function withClearingPoints({ neighbours }: Box, danger: Danger): Danger {
  const fouled = neighbours.flatMap(({ block }): Boundary[] => {
    const roads = block?.rear?.clearingRoads ?? [];
    const blocked = roads.every(({ legs }) => legs.some(({ segment }) => danger.segments.includes(segment)));
    return block?.rear && roads.length > 0 && blocked ? [block.rear.boundary] : [];
  });
  return { ...danger, boundaries: unique([...danger.boundaries, ...fouled]) };
}

/** A train that is already there, or has been accepted, must be let through before the line can be given up. */
function withWayOut({ ledgers, isHeadingFor }: Outlook, danger: Danger): Danger {
  const accepted = danger.boundaries.some(
    ({ neighbour }) => (at(ledgers, neighbour.index).coming?.stage ?? "offered") !== "offered",
  );
  if (accepted) return { ...danger, barred: new Set(), emptying: true };
  if (!danger.site || !isHeadingFor(danger.site)) return danger;
  const leadingIn = [...danger.routes].filter(
    ({ entrance }) => !danger.segments.includes(entrance.post.leg.segment),
  );
  return { ...danger, barred: new Set(leadingIn), emptying: true };
}
