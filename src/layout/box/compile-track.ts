import { at, byId, last, present, unique } from "../../common/lists.ts";
import { MPH_MPS, ticksIn, YARD_M } from "../../common/units.ts";
import type { TrackPlan } from "./box.ts";
import type { BoxData, BoxYaml } from "./box-schema.ts";
import { compilePlaces } from "./compile-places.ts";
import { layPointwork } from "./compile-pointwork.ts";
import { diagramCoordinates } from "./diagram-coordinates.ts";
import { clearingPoints, cutsOf } from "./line-cuts.ts";
import { joinsOf } from "./line-joins.ts";
import type { Direction, Leg, Line, Points, Segment, TrackCircuit, XY } from "./track.ts";
import { knots, valueAt, type WrittenLine, writtenLines } from "./written-lines.ts";

/** Longer than any train. */
export const OUTSIDE_M = 2000;

/** Assumed, in seconds. A layout gives its own where they are known. */
const USUAL_STROKE = {
  motor: { relay: 0.5, unbolt: 1, move: 2, bolt: 1 },
  rodding: { relay: 0, unbolt: 0.4, move: 0.8, bolt: 0.4 },
};

export function compileTrack(yaml: BoxYaml): TrackPlan {
  const written = writtenLines(yaml);
  const joins = joinsOf(yaml, written);
  const draw = diagramCoordinates(yaml, joins);
  const plan: TrackPlan = {
    lines: [],
    segments: [],
    legs: [],
    tracks: [],
    boundaries: [],
    places: [],
    treadles: [],
    placers: [],
    points: Object.entries(yaml.data.points).map(compilePoints),
    neighbours: Object.entries(yaml.data.neighbours).map(([id, { name }], index) => ({
      kind: "neighbour",
      index,
      id,
      name,
      block: null,
    })),
  };
  const clearing = clearingPoints(yaml);
  for (const line of written) layLine(yaml, plan, line, cutsOf(yaml, line, joins, clearing), draw);
  for (const line of written) joinNeighbours(yaml, plan, line);
  layPointwork(yaml, plan, written, joins);
  for (const points of plan.points) fitTrackLocking(yaml, plan, points);
  compilePlaces(yaml, plan);
  return plan;
}

function compilePoints([id, data]: [string, BoxData["points"][string]], index: number): Points {
  const { relay, unbolt, move, bolt } = data.seconds ?? USUAL_STROKE[data.worked];
  const stroke = {
    relayTicks: ticksIn(relay),
    unboltTicks: ticksIn(unbolt),
    moveTicks: ticksIn(move),
    boltTicks: ticksIn(bolt),
  };
  return {
    kind: "points",
    index,
    id,
    worked: data.worked,
    stroke,
    toes: [],
    lockedBy: [],
    lever: null,
    boltLevers: [],
    release: null,
    routes: [],
    detectedBy: [],
  };
}

type SegmentFacts = Pick<Segment, "line" | "fromM" | "toM" | "speedMps" | "track" | "outside" | "drawn">;

function addSegment(plan: TrackPlan, facts: SegmentFacts, riseDown: number): Segment {
  const legs = {} as Record<Direction, Leg>;
  const { line, fromM, toM, speedMps, track, outside, drawn } = facts;
  // Segments and legs are written out whole. Made by spreading, they are slower to read on every tick.
  const segment: Segment = {
    index: plan.segments.length,
    line,
    fromM,
    toM,
    speedMps,
    track,
    outside,
    drawn,
    lengthM: toM - fromM,
    bar: null,
    fouls: [],
    places: [],
    legs,
  };
  for (const direction of ["down", "up"] as const) {
    const rise = direction === "down" ? riseDown : -riseDown;
    legs[direction] = {
      index: plan.legs.length,
      segment,
      direction,
      rise,
      end: { kind: "buffers" },
      post: null,
      fittings: [],
      opposite: legs.down,
    };
    plan.legs.push(legs[direction]);
  }
  legs.down.opposite = legs.up;
  plan.segments.push(segment);
  facts.track?.segments.push(segment);
  return segment;
}

function trackCalled(plan: TrackPlan, id: string | undefined): TrackCircuit | null {
  if (id === undefined || id.toLowerCase() === "none") return null;
  const known = byId(plan.tracks, id);
  if (!known) plan.tracks.push({ kind: "track", index: plan.tracks.length, id, segments: [], routes: [] });
  return known ?? last(plan.tracks);
}

function layLine(
  yaml: BoxYaml,
  plan: TrackPlan,
  written: WrittenLine,
  cuts: number[],
  draw: (line: WrittenLine, yards: number) => XY,
): void {
  const line: Line = {
    id: written.id,
    name: written.name ?? written.id,
    running: written.running,
    segments: [],
    surveyed: knots(written.plan).map(([yards, [x, y]]) => ({
      atM: yards * YARD_M,
      place: [x * YARD_M, y * YARD_M],
    })),
  };
  const speeds = knots(written.speeds);
  const tracks = knots(written.tracks);
  const gradients = knots(written.gradients ?? yaml.data.gradients);
  cuts.slice(1).forEach((toYd, index) => {
    const fromYd = at(cuts, index);
    const oneIn = valueAt(gradients, fromYd) ?? 0;
    const facts: SegmentFacts = {
      line,
      fromM: fromYd * YARD_M,
      toM: toYd * YARD_M,
      speedMps: (valueAt(speeds, fromYd) ?? yaml.data.speed) * MPH_MPS,
      track: trackCalled(plan, valueAt(tracks, fromYd)),
      outside: false,
      drawn: [draw(written, fromYd), draw(written, toYd)],
    };
    const segment = addSegment(plan, facts, oneIn === 0 ? 0 : 1 / oneIn);
    const before = line.segments.at(-1);
    if (before) {
      before.legs.down.end = { kind: "plain", next: segment.legs.down };
      segment.legs.up.end = { kind: "plain", next: before.legs.up };
    }
    line.segments.push(segment);
  });
  plan.lines.push(line);
}

function joinNeighbours(yaml: BoxYaml, plan: TrackPlan, written: WrittenLine): void {
  const line = yaml.find(plan.lines, written.id, "line", []);
  for (const side of ["start", "end"] as const) {
    const id = written[side].neighbour;
    if (id === undefined) continue;
    const neighbour = yaml.find(plan.neighbours, id, "neighbour", ["lines", line.id, side, "neighbour"]);
    const leaving = side === "start" ? at(line.segments, 0).legs.up : last(line.segments).legs.down;
    const edge = leaving.segment;
    const fromM = side === "start" ? edge.fromM - OUTSIDE_M : edge.toM;
    const spot = edge.drawn[side === "start" ? 0 : 1];
    const outside = addSegment(
      plan,
      {
        line,
        fromM,
        toM: fromM + OUTSIDE_M,
        speedMps: edge.speedMps,
        track: null,
        outside: true,
        drawn: [spot, spot],
      },
      edge.legs.down.rise,
    );
    const outward = outside.legs[leaving.direction];
    const boundary = {
      index: plan.boundaries.length,
      neighbour,
      line,
      leaving,
      outward,
      inward: outward.opposite,
    };
    leaving.end = { kind: "boundary", boundary, next: outward };
    boundary.inward.end = { kind: "plain", next: leaving.opposite };
    plan.boundaries.push(boundary);
  }
}

/** Unless the layout says otherwise, points are locked by the track circuits they lie in. */
function fitTrackLocking(yaml: BoxYaml, plan: TrackPlan, points: Points): void {
  const path = ["points", points.id];
  const touching = plan.legs.filter(({ end }) => "points" in end && end.points === points);
  if (touching.length === 0) yaml.fail(path, `no line starts, ends or crosses at points ${points.id}`);
  points.lockedBy =
    yaml.data.points[points.id]?.lockedBy?.map((id) =>
      yaml.find(plan.tracks, id, "track circuit", [...path, "lockedBy"]),
    ) ?? unique(touching.map((leg) => leg.segment.track).filter(present));
}
