import { at, last } from "../../common/lists.ts";
import { positionOf } from "../../common/numbering.ts";
import type { Box } from "../../layout/box/box.ts";
import { hasPanel } from "../../layout/box/box.ts";
import type { Crossing } from "../../layout/box/crossing.ts";
import type { Signal } from "../../layout/box/signalling.ts";
import type { SingleLine } from "../../layout/box/single-lines.ts";
import {
  type Leg,
  type Neighbour,
  type Points,
  runsWith,
  type Segment,
  type XY,
} from "../../layout/box/track.ts";
import type { BoxView, NeighbourView, PointsView, SegmentView, SignalView, Spot } from "./box-view.ts";
import { describeLever } from "./describe-levers.ts";
import { describeLine } from "./describe-lines.ts";
import { describeWindowScene } from "./describe-window.ts";

export function describeBox(box: Box): BoxView {
  const { id, name, summary, source, assumed, instructions, diagram, look, bells, machineRoom } = box;
  const panelRoutes = box.routes.filter(({ entrance }) => entrance.worked === "panel");
  const lineEnds = new Map(
    panelRoutes.filter(({ exit }) => exit.kind !== "post").map(({ legs, exitId }) => [last(legs), exitId]),
  );
  return {
    ...{ id, name, summary, source, assumed, instructions, diagram, look, bells, machineRoom },
    kind: hasPanel(box) ? "panel" : "frame",
    lines: box.lines.map(describeLine),
    segments: box.segments.filter((segment) => !segment.outside).map(describeSegment),
    tracks: box.tracks.map((track) => ({ id: track.id })),
    points: box.points.map(describePoints),
    signals: box.signals.map(describeSignal),
    posts: box.posts.map((post) => spotOf(post.leg)),
    exits: [...lineEnds].map(([leg, exitId]) => ({ ...spotOf(leg), id: exitId })),
    buffers: box.legs.filter(({ end, segment }) => end.kind === "buffers" && !segment.outside).map(spotOf),
    entries: box.boundaries.flatMap(({ index, inward }) =>
      runsWith(inward) && inward.end.kind === "plain"
        ? [{ ...spotOf(inward.end.next), at: inward.segment.drawn[0], boundary: index }]
        : [],
    ),
    ...(box.singleLines.length > 0 && { singleLines: box.singleLines.map(describeSingleLine) }),
    levers: box.levers.map((lever) => describeLever(box, lever)),
    treadles: box.treadles.map((treadle) => ({ ...spotOf(at(treadle.legs, 0)), id: treadle.id })),
    placers: box.placers.map((placer) => ({
      ...spotOf(at(placer.legs, 0)),
      id: placer.id,
      byLever: placer.lever !== null,
    })),
    crossings: box.crossings.map(describeCrossing),
    neighbours: box.neighbours.map((neighbour) => describeNeighbour(box, neighbour)),
    hasRelievingInstrument: box.relievingInstrument !== null,
    window: describeWindowScene(box),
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

function describeSingleLine({ ways }: SingleLine): NonNullable<BoxView["singleLines"]>[number] {
  const { legs } = ways[0];
  const middleX = (endsOf(at(legs, 0))[0][0] + endsOf(last(legs))[1][0]) / 2;
  const middle = legs.find((leg) => (endsOf(leg)[0][0] - middleX) * (endsOf(leg)[1][0] - middleX) <= 0);
  const { at: end, heading } = spotOf(middle ?? at(legs, 0));
  const towards = ways.map(
    (way) => way.to?.neighbour.name ?? way.legs.findLast(({ post }) => post)?.post?.id ?? "the far end",
  );
  return { at: [middleX, end[1]], heading, towards };
}

function describeSegment({ drawn: [from, to], line, track, legs }: Segment): SegmentView {
  const branch = (leg: Leg, end: "from" | "to"): SegmentView["branchOf"] =>
    leg.end.kind === "trailing" && leg.end.lie === "reverse"
      ? { points: positionOf(leg.end.points), end }
      : null;
  return {
    from,
    to,
    line: line.id,
    track: track && positionOf(track),
    branchOf: branch(legs.up, "from") ?? branch(legs.down, "to"),
  };
}

function describePoints({ id, lever, toes, worked }: Points): PointsView {
  const ends = toes.map((toe): PointsView["ends"][number] => {
    const spot = spotOf(toe);
    return {
      ...spot,
      side: toe.end.kind === "facing" && endsOf(toe.end.reverse)[1][1] < spot.at[1] ? -1 : 1,
    };
  });
  return { id, switched: lever === null, motor: worked === "motor", ends };
}

const TOP_DOWN: Signal["role"][] = ["stop", "distant", "shunt"];

function describeSignal(signal: Signal): SignalView {
  const { id, role, head, worked, autoButton, repeated, post, routes } = signal;
  const spot = spotOf(post.leg);
  const leftness = ({ routes: [route] }: Signal): number =>
    route ? spotOf(last(route.legs)).at[1] * spot.heading : Number.MAX_VALUE;
  const tops = post.signals.filter(({ under }) => !under).sort((a, b) => leftness(a) - leftness(b));
  const onDoll = post.signals
    .filter((each) => (each.under ?? each) === (signal.under ?? signal))
    .sort((a, b) => TOP_DOWN.indexOf(a.role) - TOP_DOWN.indexOf(b.role));

  return {
    ...{ id, role, head, worked, autoButton, repeated, ...spot },
    doll: tops.indexOf(signal.under ?? signal),
    dolls: tops.length,
    level: onDoll.indexOf(signal),
    levels: onDoll.length,

    levers: routes.flatMap(({ lever }) => (lever && !lever.workedBy ? [lever.id] : [])),
    exits: routes.map((route) => route.exitId),
    isExit: post.routesIn.some((route) => route.entrance.worked === "panel" && route.exitId === id),
  };
}

function describeCrossing({ id, name, lines, approaches }: Crossing): BoxView["crossings"][number] {
  const spots = lines.flatMap(({ segments }) => segments.flatMap(({ drawn }) => drawn));
  const ys = spots.map(([, y]) => y);
  const x = spots.reduce((sum, [each]) => sum + each, 0) / spots.length;
  return {
    id,
    name,
    x,
    top: Math.min(...ys),
    bottom: Math.max(...ys),
    selector: approaches.some(({ stopping }) => stopping),
  };
}

function describeNeighbour(box: Box, neighbour: Neighbour): NeighbourView {
  const { id, name, block } = neighbour;
  const [x = 0] =
    box.boundaries.find((boundary) => boundary.neighbour === neighbour)?.inward.segment.drawn[0] ?? [];
  return {
    id,
    name,
    instrument: block?.instrument ?? null,
    rear: block?.rear?.boundary.line.name ?? null,
    ahead: block?.ahead?.boundary.line.name ?? null,
    release: block?.rear?.proving ? block.rear.release : null,
    side: x < box.diagram.size[0] / 2 ? "left" : "right",
  };
}
