import { at, byId, include, last, present, unique } from "../../common/lists.ts";
import { MPH_MPS, ticksIn, YARD_M } from "../../common/units.ts";
import type { Path } from "../../input/yaml-file.ts";
import type { TrackPlan } from "./box.ts";
import type { BoxData, BoxPaper } from "./box-schema.ts";
import {
  clearingPoints,
  cutsOf,
  draughtsman,
  knots,
  type Span,
  type Turnout,
  turnoutsOf,
  valueAt,
  type WrittenLine,
  writtenLines,
} from "./line-cuts.ts";
import { stepsFrom } from "./roads.ts";
import type { Direction, Leg, LegEnd, Line, Points, Segment, TrackCircuit, XY } from "./track.ts";

/** Longer than any train. */
export const OUTSIDE_M = 2000;

/** Assumed, in seconds. A layout gives its own where they are known. */
const USUAL_STROKE = {
  motor: { relay: 0.5, unbolt: 1, move: 2, bolt: 1 },
  rodding: { relay: 0, unbolt: 0.4, move: 0.8, bolt: 0.4 },
};

export function compileTrack(paper: BoxPaper): TrackPlan {
  const written = writtenLines(paper);
  const turnouts = turnoutsOf(paper, written);
  const draw = draughtsman(paper, turnouts);
  const plan: TrackPlan = {
    lines: [],
    segments: [],
    legs: [],
    tracks: [],
    boundaries: [],
    places: [],
    treadles: [],
    placers: [],
    points: Object.entries(paper.data.points).map(compilePoints),
    neighbours: Object.entries(paper.data.neighbours).map(([id, { name }], index) => ({
      kind: "neighbour",
      index,
      id,
      name,
      block: null,
    })),
  };
  const clearing = clearingPoints(paper);
  for (const line of written) layLine(paper, plan, line, cutsOf(paper, line, turnouts, clearing), draw);
  for (const line of written) joinNeighbours(paper, plan, line);
  for (const turnout of turnouts) layTurnout(paper, plan, turnout);
  paper.data.diamonds.forEach((diamond, index) => {
    layDiamond(paper, plan, diamond, ["diamonds", index]);
  });
  for (const points of plan.points) fitTrackLocking(paper, plan, points);
  markPlaces(paper, plan);
  refuseCircles(paper, plan);
  return plan;
}

/** The leg that ends at a yardage, for a train going one way. Nothing arrives at a line's first yard. */
export function legArriving(line: Line, yards: number, direction: Direction): Leg | undefined {
  const end = direction === "down" ? "toM" : "fromM";
  return line.segments.find((segment) => segment[end] === yards * YARD_M)?.legs[direction];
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
  paper: BoxPaper,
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
  };
  const speeds = knots(written.speeds);
  const tracks = knots(written.tracks);
  const gradients = knots(written.gradients ?? paper.data.gradients);
  cuts.slice(1).forEach((toYd, index) => {
    const fromYd = at(cuts, index);
    const oneIn = valueAt(gradients, fromYd) ?? 0;
    const facts: SegmentFacts = {
      line,
      fromM: fromYd * YARD_M,
      toM: toYd * YARD_M,
      speedMps: (valueAt(speeds, fromYd) ?? paper.data.speed) * MPH_MPS,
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

function joinNeighbours(paper: BoxPaper, plan: TrackPlan, written: WrittenLine): void {
  const line = paper.find(plan.lines, written.id, "line", []);
  for (const side of ["start", "end"] as const) {
    const id = written[side].neighbour;
    if (id === undefined) continue;
    const neighbour = paper.find(plan.neighbours, id, "neighbour", ["lines", line.id, side, "neighbour"]);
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

export function within(line: Line, [fromYd, toYd]: Span): Segment[] {
  return line.segments.filter(({ fromM, toM }) => fromM >= fromYd * YARD_M && toM <= toYd * YARD_M);
}

function foulEachOther(one: Segment[], other: Segment[]): void {
  for (const a of one) {
    for (const b of other) {
      include(a.fouls, b);
      include(b.fouls, a);
    }
  }
}

/** The legs into and out of a spot where there is still only plain line. */
function plainAt(paper: BoxPaper, line: Line, yards: number, direction: Direction, path: Path): [Leg, Leg] {
  const leg = legArriving(line, yards, direction);
  if (leg?.end.kind === "plain") return [leg, leg.end.next];
  return paper.fail(
    path,
    `${line.id} has no plain line at ${yards} yd: it ends, or other pointwork is there`,
  );
}

function layTurnout(paper: BoxPaper, plan: TrackPlan, turnout: Turnout): void {
  const path = ["lines", turnout.branch.id, turnout.side];
  const through = paper.find(plan.lines, turnout.through.id, "line", path);
  const branch = paper.find(plan.lines, turnout.branch.id, "line", path);
  const points = paper.find(plan.points, turnout.pointsId, "set of points", path);
  const { side, facing, onBranch, onThrough, insideBars } = turnout;
  const [toe, normal] = plainAt(paper, through, onThrough.atYd, facing, path);
  const reverse = side === "start" ? at(branch.segments, 0).legs.down : last(branch.segments).legs.up;
  toe.end = { kind: "facing", points, normal, reverse };
  normal.opposite.end = { kind: "trailing", points, lie: "normal", next: toe.opposite };
  reverse.opposite.end = { kind: "trailing", points, lie: "reverse", next: toe.opposite };
  points.toes.push(toe);
  foulEachOther(within(through, onThrough.fouledYd), within(branch, onBranch.fouledYd));
  if (!onThrough.barYd || !onBranch.barYd) return;
  for (const segment of within(through, onThrough.barYd))
    segment.bar = { points, roads: insideBars ? ["normal"] : ["normal", "reverse"] };
  for (const segment of within(branch, onBranch.barYd)) segment.bar = { points, roads: ["reverse"] };
}

function layDiamond(
  paper: BoxPaper,
  plan: TrackPlan,
  diamond: BoxData["diamonds"][number],
  path: Path,
): void {
  const first = paper.find(plan.lines, diamond.lines[0], "line", [...path, "lines"]);
  const second = paper.find(plan.lines, diamond.lines[1], "line", [...path, "lines"]);
  if (first === second) paper.fail([...path, "lines"], `${first.id} cannot cross itself`);
  const points =
    diamond.points && paper.find(plan.points, diamond.points, "set of points", [...path, "points"]);
  for (const direction of ["down", "up"] as const) {
    const [normalIn, normalOut] = plainAt(paper, first, diamond.at, direction, path);
    const [reverseIn, reverseOut] = plainAt(paper, second, diamond.there ?? diamond.at, direction, path);
    const end = (lie: "normal" | "reverse", next: Leg, across: Leg): LegEnd =>
      points ? { kind: "switch-diamond", points, lie, next, across } : { kind: "diamond", next, across };
    normalIn.end = end("normal", normalOut, reverseOut);
    reverseIn.end = end("reverse", reverseOut, normalOut);
  }
  const around = (line: Line, yards: number): Segment[] =>
    within(line, [yards - diamond.fouls, yards + diamond.fouls]);
  foulEachOther(around(first, diamond.at), around(second, diamond.there ?? diamond.at));
}

/** Unless the layout says otherwise, points are locked by the track circuits they lie in. */
function fitTrackLocking(paper: BoxPaper, plan: TrackPlan, points: Points): void {
  const path = ["points", points.id];
  const touching = plan.legs.filter(({ end }) => "points" in end && end.points === points);
  if (touching.length === 0) paper.fail(path, `no line starts, ends or crosses at points ${points.id}`);
  points.lockedBy =
    paper.data.points[points.id]?.lockedBy?.map((id) =>
      paper.find(plan.tracks, id, "track circuit", [...path, "lockedBy"]),
    ) ?? unique(touching.map((leg) => leg.segment.track).filter(present));
}

function markPlaces(paper: BoxPaper, plan: TrackPlan): void {
  for (const [id, { name, kind, station, line: lineId, from, to }] of Object.entries(paper.data.places)) {
    const line = paper.find(plan.lines, lineId, "line", ["places", id, "line"]);
    if (from >= to || from * YARD_M < at(line.segments, 0).fromM || to * YARD_M > last(line.segments).toM) {
      paper.fail(["places", id, "to"], `${id} must lie within ${line.id}, with \`from\` before \`to\``);
    }
    const place = { id, name, kind, station: station ?? null, line, fromM: from * YARD_M, toM: to * YARD_M };
    for (const segment of within(line, [from, to])) segment.places.push(place);
    plan.places.push(place);
  }
}

/** Everything that looks along the line takes it to have an end. Legs with no way in are struck off until none is left. */
function refuseCircles(paper: BoxPaper, { legs }: TrackPlan): void {
  const onward = (leg: Leg): Leg[] => [
    ...stepsFrom(leg).map((step) => step.leg),
    ...(leg.end.kind === "switch-diamond" ? [leg.end.across] : []),
  ];
  const waysIn = legs.map(() => 0);
  for (const { index } of legs.flatMap(onward)) waysIn[index] = at(waysIn, index) + 1;
  const open = legs.filter(({ index }) => waysIn[index] === 0);
  for (const leg of open) {
    for (const next of onward(leg)) {
      waysIn[next.index] = at(waysIn, next.index) - 1;
      if (waysIn[next.index] === 0) open.push(next);
    }
  }
  const line = legs.find(({ index }) => waysIn[index] !== 0)?.segment.line;
  if (line)
    paper.fail(
      ["lines", line.id],
      `a train could go round in a circle on or before ${line.id}, which cannot be modelled`,
    );
}
