import { byId, unique } from "../../common/lists.ts";
import { besideOf } from "../../layout/box/adjacent-lines.ts";
import type { Route } from "../../layout/box/signalling.ts";
import type { Neighbour, Segment, Site } from "../../layout/box/track.ts";
import { byKey } from "../../layout/scenario/headcodes.ts";
import { trainsOnTrackOf } from "../../railway/changing-boxes.ts";
import { segmentsUnder } from "../../railway/trains/axles.ts";
import type { RuleId } from "../../rules/books.ts";
import type { Shift } from "../../shift/shift.ts";
import { clearingPointsOver, routesInto, type Stretch, sendersInto } from "./ground.ts";
import { lastSince, type Notebook, standing, type Trouble } from "./notebook.ts";

/** What each trouble that the box knows of means for the line. */

/** The rules under which drivers must be spoken to first. */
export type Caution = Extract<RuleId, "not-examined" | `${string}not-cautioned`>;

/** `doubtful` is a line beside an obstruction, of which nothing has been said. `unsafe` is for equipment that cannot be trusted. */
export type Closure = "obstructed" | "doubtful" | "blockage" | "unsafe";

export interface LineHazard {
  kind: Closure | Caution;
  trouble: Trouble;
  sinceS: number;
  /** What a driver is told of. */
  site: Site | undefined;
  stretch: Stretch;
  routes: Route[];
  /** The boxes that could send a train there, or to within the clearing point of it. */
  senders: Neighbour[];
}

export function isClosure(kind: LineHazard["kind"]): kind is Closure {
  return kind === "obstructed" || kind === "doubtful" || kind === "blockage" || kind === "unsafe";
}

export function hazardAt(
  shift: Shift,
  trouble: Trouble,
  kind: LineHazard["kind"],
  segments: readonly Segment[],
  more: Partial<LineHazard> = {},
): LineHazard {
  const { box } = shift;
  const stretch = new Set(segments);
  const blocked = kind === "obstructed" || kind === "doubtful" || kind === "blockage";
  const senders = unique([
    ...sendersInto(box, stretch),
    ...(blocked ? clearingPointsOver(box, stretch) : []),
  ]);
  return {
    kind,
    trouble,
    sinceS: trouble.sinceS,
    site: byId(box.sites, trouble.about),
    stretch,
    routes: routesInto(box, stretch),
    senders,
    ...more,
  };
}

function hazardsFrom(shift: Shift, notes: Notebook, trouble: Trouble): LineHazard[] {
  const { box, railway, scenario } = shift;
  const site = byId(box.sites, trouble.about);
  const own = site?.segments ?? [];
  const beside = site ? besideOf(box, site) : [];
  const over = (
    kind: LineHazard["kind"],
    segments: readonly Segment[],
    more?: Partial<LineHazard>,
  ): LineHazard[] => (segments.length > 0 ? [hazardAt(shift, trouble, kind, segments, more)] : []);
  const news = (topic: string): number | undefined =>
    lastSince(notes.heard, trouble.sinceS, (heard) => heard.topic === topic && heard.about === trouble.about)
      ?.at;
  switch (trouble.kind) {
    case "obstruction": {
      const blockedS = news("other-lines-blocked");
      const others =
        blockedS === undefined ? over("doubtful", beside) : over("obstructed", beside, { sinceS: blockedS });
      return [...over("obstructed", own), ...(news("other-lines-clear") === undefined ? others : [])];
    }
    case "accident": {
      const under = trainsOnTrackOf(railway, box)
        .filter(({ accident }) => accident !== null)
        .flatMap((train) => segmentsUnder(railway, train));
      const sites = box.sites.filter(
        ({ line, section, segments }) => !line && !section && segments.some((each) => under.includes(each)),
      );
      return over("obstructed", [...under, ...sites.flatMap((each) => besideOf(box, each))]);
    }
    case "blockage-granted":
      return over("blockage", own);
    case "track-blind":
      return over("unsafe", own);
    case "signal-stays-off": {
      const signal = byId(box.signals, trouble.about);
      return over("unsafe", signal && signal.role !== "shunt" ? [signal.post.leg.segment] : []);
    }
    case "track-failed":
      return news("examined-line") === undefined
        ? [...over("not-examined", own), ...over("adjacent-not-cautioned", beside)]
        : [];
    case "crossing-failed":
      return over("not-cautioned", own);
    case "block-failed":
      return over("section-not-cautioned", site?.section ? own : []);
    case "section-obstructed":
      return over("obstructed", own);
    case "section-to-caution":
      return over("not-cautioned", own);
    case "no-tail-lamp": {
      const { origin } = byKey(scenario.services, trouble.about) ?? {};
      const back = origin?.kind === "enters" ? byId(box.sites, origin.boundary.neighbour.id) : undefined;
      return over("opposite-not-cautioned", back?.section ? back.segments : [], { site: back });
    }
    default:
      return [];
  }
}

/** A caution whose rule a school has turned off is no hazard at all. */
export function hazardsOf(shift: Shift, notes: Notebook): LineHazard[] {
  return standing(notes)
    .flatMap((trouble) => hazardsFrom(shift, notes, trouble))
    .filter(({ kind }) =>
      kind === "doubtful"
        ? shift.staff.rules.has("adjacent-unprotected")
        : isClosure(kind) || shift.staff.rules.has(kind),
    );
}
