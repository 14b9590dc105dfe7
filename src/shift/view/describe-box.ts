import { movesTo } from "../../interlocking/frame/locking.ts";
import type { Box } from "../../layout/box/box.ts";
import type { Lever, Signal } from "../../layout/box/signalling.ts";
import { type Leg, type Points, runsWith, type Segment, type XY } from "../../layout/box/track.ts";
import { last, unique } from "../../layout/lists.ts";
import { partOf } from "../words/names.ts";
import type { BoxView, LeverView, PointsView, SegmentView, SignalView, Spot } from "./box-view.ts";

export function describeBox(box: Box): BoxView {
  const { id, name, summary, source, assumed, instructions, diagram } = box;
  const panelRoutes = box.routes.filter(({ entrance }) => entrance.worked === "panel");
  const lineEnds = unique(
    panelRoutes.filter(({ exit }) => exit.kind !== "post").map(({ legs }) => last(legs)),
  );
  return {
    ...{ id, name, summary, source, assumed, instructions, diagram },
    kind: box.levers.length > 0 ? "frame" : "panel",
    segments: box.segments.filter((segment) => !segment.outside).map(describeSegment),
    tracks: box.tracks.map((track) => ({ id: track.id })),
    points: box.points.map(describePoints),
    signals: box.signals.map(describeSignal),
    posts: box.posts.map((post) => spotOf(post.leg)),
    exits: lineEnds.map((leg) => ({ ...spotOf(leg), id: leg.segment.line.id })),
    buffers: box.legs.filter(({ end, segment }) => end.kind === "buffers" && !segment.outside).map(spotOf),
    entries: box.boundaries.flatMap(({ index, inward }) =>
      runsWith(inward) && inward.end.kind === "plain"
        ? [{ ...spotOf(inward.end.next), at: inward.segment.drawn[0], boundary: index }]
        : [],
    ),
    levers: box.levers.map((lever) => describeLever(box, lever)),
  };
}

function endsOf({ segment: { drawn }, direction }: Leg): readonly [XY, XY] {
  return direction === "down" ? drawn : [drawn[1], drawn[0]];
}

/** The far end of a leg. */
function spotOf(leg: Leg): Spot {
  const [from, to] = endsOf(leg);
  return { at: to, heading: to[0] >= from[0] ? 1 : -1 };
}

function describeSegment({ drawn: [from, to], line, track, legs }: Segment): SegmentView {
  const branch = (leg: Leg, end: "from" | "to"): SegmentView["branchOf"] =>
    leg.end.kind === "trailing" && leg.end.lie === "reverse" ? { points: leg.end.points.index, end } : null;
  return {
    from,
    to,
    line: line.id,
    track: track?.index ?? null,
    branchOf: branch(legs.up, "from") ?? branch(legs.down, "to"),
  };
}

function describePoints({ id, lever, toes }: Points): PointsView {
  const ends = toes.map((toe): PointsView["ends"][number] => {
    const spot = spotOf(toe);
    return {
      ...spot,
      side: toe.end.kind === "facing" && endsOf(toe.end.reverse)[1][1] < spot.at[1] ? -1 : 1,
    };
  });
  return { id, switched: lever === null, ends };
}

function describeSignal(signal: Signal): SignalView {
  const { id, role, head, worked, autoButton, repeated, post, routes } = signal;
  const spot = spotOf(post.leg);
  const leftness = ({ routes: [route] }: Signal): number =>
    route ? spotOf(last(route.legs)).at[1] * spot.heading : Number.MAX_VALUE;
  return {
    ...{ id, role, head, worked, autoButton, repeated, ...spot },
    arm: post.signals.toSorted((a, b) => leftness(a) - leftness(b)).indexOf(signal),
    arms: post.signals.length,
    exits: routes.map((route) => route.exitId),
    isExit: post.routesIn.some((route) => route.entrance.worked === "panel" && route.exitId === id),
    hasIndicator: routes.some((route) => route.indicator !== null),
  };
}

function describeLever(box: Box, lever: Lever): LeverView {
  const { works } = lever;
  const moves =
    movesTo(
      box.levers.map(() => "normal"),
      { lever, lie: "reverse" },
    ) ?? [];
  return {
    id: lever.id,
    name: lever.name,
    colour: colourOf(lever),
    works: works.kind === "spare" ? null : partOf(works.kind === "signal" ? works.signal : works.points),
    pulls: moves.slice(0, -1).map((move) => move.lever.id),
  };
}

function colourOf({ works }: Lever): LeverView["colour"] {
  switch (works.kind) {
    case "signal":
      return works.signal.role === "distant" ? "yellow" : "red";
    case "points":
      return works.points.worked === "motor" ? "blue-black" : "black";
    case "bolt":
      return "blue";
    case "spare":
      return "white";
  }
}
