import { at, last } from "../../common/lists.ts";
import { entriesFor, findNumbered, numbered, positionOf } from "../../common/numbering.ts";
import { mphOf, YARD_M } from "../../common/units.ts";
import type { Interlocking } from "../../interlocking/interlocking.ts";
import type { Box } from "../../layout/box/box.ts";
import type { Crossing } from "../../layout/box/crossing.ts";
import { legsAhead } from "../../layout/box/roads.ts";
import type { Points } from "../../layout/box/track.ts";
import { bladesOf, liesOn } from "../../railway/blades.ts";
import { trainsOnTrackOf } from "../../railway/changing-boxes.ts";
import { groundOf } from "../../railway/crossing/barriers.ts";
import type { Railway } from "../../railway/railway.ts";
import { hasDriver, leadingLeg, legEndM, serviceOf, type Train } from "../../railway/trains/train.ts";
import type { Shift } from "../../shift/shift.ts";
import type { GroundPlan, GroundView, TrainOnGround } from "./debrief-view.ts";
import { describeBox } from "./describe-box.ts";
import { farEndOf, placeOn, sideOf, vehiclesOf } from "./vehicles.ts";

export function describeGroundPlan(box: Box): GroundPlan {
  const rails = box.segments.map((segment) => ({
    from: placeOn(segment, segment.fromM),
    to: placeOn(segment, segment.toM),
    track: segment.track && positionOf(segment.track),
  }));
  return {
    side: sideOf(box),
    lowerQuadrant: box.look.lowerQuadrant,
    tunnels: (box.window?.hidden ?? [])
      .filter(({ by }) => by === "tunnel")
      .map(({ from, to }) => ({ fromM: from * YARD_M, toM: to * YARD_M })),
    tracks: box.tracks.map(({ id }) => id),
    points: box.points.map(({ id }) => id),
    signals: describeBox(box).signals,
    boxM: box.window ? box.window.at * YARD_M : (box.segments[0]?.fromM ?? 0),
    rails,
    blades: box.points.flatMap(({ toes }, index) =>
      toes.map((toe) => {
        const tips = farEndOf(toe);
        return {
          ...tips,
          points: index,
          towards: toe.end.kind === "facing" && farEndOf(toe.end.reverse).row < tips.row ? -1 : 1,
        } as const;
      }),
    ),
    posts: box.posts.map(({ leg, signals }) => ({
      ...farEndOf(leg),
      signals: signals.map(positionOf),
    })),
    crossings: box.crossings.map(({ lines }) => {
      const ends = lines.flatMap(({ segments }) => [
        farEndOf(at(segments, 0).legs.up),
        farEndOf(last(segments).legs.down),
      ]);
      const rows = ends.map(({ row }) => row);
      return {
        atM: (at(ends, 0).atM + at(ends, 1).atM) / 2,
        topRow: Math.min(...rows),
        bottomRow: Math.max(...rows),
      };
    }),
  };
}

export function describeGround({ box, railway, interlocking }: Shift): GroundView {
  return {
    ...describeLineside(railway, interlocking),
    trains: trainsOnTrackOf(railway, box).map((train) => describeTrain(railway, box, train)),
    crossings: box.crossings.map((crossing) => ({
      ...describeBarriers(railway, crossing),
      // A car that has been struck is not drawn.
      cars: groundOf(railway, crossing).lanes.flatMap((cars, lane) =>
        cars.filter(({ struck }) => !struck).map(({ frontM }) => ({ lane, frontM })),
      ),
    })),
  };
}

export function describeTrain(railway: Railway, box: Box, train: Train): TrainOnGround {
  const { id, key } = serviceOf(railway, train);
  const signal = signalAhead(railway, train);
  return {
    key: train.serial,
    id: hasDriver(train) ? id : `${id} rear`,
    speedMph: mphOf(train.speedMps),
    inTrouble:
      train.accident !== null ||
      train.portion === "front" ||
      train.portion === "rear" ||
      railway.state.spads.some((spad) => spad.train === key),
    line: leadingLeg(railway, train).segment.line.name,
    signal: signal && { id: signal.id, yards: Math.max(0, Math.round(signal.awayM / YARD_M)) },
    vehicles: vehiclesOf(railway, box, train),
  };
}

export function describeLineside(
  railway: Railway,
  interlocking: Interlocking,
): Omit<GroundView, "trains" | "crossings"> {
  const { box } = interlocking;
  const { state } = railway;
  return {
    points: box.points.map((points) => bladesView(railway, points)),
    aspects: entriesFor(state.signals, box.signals).map(({ aspect }) => aspect),
    wheels: entriesFor(state.wheelsOnTrack, box.tracks).map((count) => count > 0),
    shown: interlocking.state.tracks.map(({ occupied }) => occupied),
    obstacles: state.obstacles
      .filter(({ segment }) => findNumbered(box.segments, segment))
      .map(({ what, segment }) => {
        const { legs, line } = numbered(box.segments, segment);
        return { ...farEndOf(line.running === "up" ? legs.down : legs.up), what };
      }),
  };
}

export function signalAhead(railway: Railway, train: Train): { id: string; awayM: number } | null {
  const legs = legsAhead(
    leadingLeg(railway, train),
    liesOn(railway),
    ({ post, end }) => post !== null || end.kind === "boundary",
  );
  const { post } = last(legs);
  const toLegEndM = legEndM(railway, train) - train.odometerM;
  const awayM = legs.slice(1).reduce((sum, { segment }) => sum + segment.lengthM, toLegEndM);
  return post && { id: post.id, awayM };
}

/** Of blades and barriers, which no picture shows more finely. */
function hundredths(share: number): number {
  return Math.round(share * 100) / 100;
}

function bladesView(railway: Railway, points: Points): GroundView["points"][number] {
  const { lie, phase, ticksLeft, bolted, burst, clipped } = bladesOf(railway, points);
  const left = burst ? 0.5 : phase === "moving" ? ticksLeft / points.stroke.moveTicks : 0;
  const rest = `${lie}${clipped ? ", clipped" : bolted ? ", bolted" : ""}`;
  return {
    share: hundredths(lie === "reverse" ? 1 - left : left),
    note: burst ? "run through" : phase === "rest" || phase === "relay" ? rest : phase,
  };
}

export function describeBarriers(
  railway: Railway,
  crossing: Crossing,
): Omit<GroundView["crossings"][number], "cars"> {
  const { phase, ticksLeft, anotherTrain } = groundOf(railway, crossing);
  const lowered =
    phase === "lowering"
      ? 1 - ticksLeft / crossing.ticks.lowering
      : phase === "raising"
        ? ticksLeft / crossing.ticks.raising
        : Number(phase === "down");
  return { phase, lowered: hundredths(lowered), anotherTrain };
}
