import { positionOf } from "../common/numbering.ts";
import { ticksIn } from "../common/units.ts";
import type { Signal } from "../layout/box/signalling.ts";
import type { Boundary, Points, TrackCircuit, Treadle } from "../layout/box/track.ts";
import { berthChanged, followLockAndBlock } from "./block/instruments.ts";
import { countTrain } from "./crossing-controls.ts";
import { strikeBackLocks } from "./frame/back-locks.ts";
import {
  type Beyond,
  type Interlocking,
  lookAgain,
  type PointsDetection,
  pointsState,
  type SignalDetection,
  signalState,
  trackState,
} from "./interlocking.ts";
import { showDistant } from "./routes/aspects.ts";
import { runTimer } from "./timers.ts";

/** What the wiring tells the interlocking. */

/** Assumed. A track circuit must stay clear this long before anything is released by it. */
const PROVING_TICKS = ticksIn(2);

export function detectTrack(interlocking: Interlocking, track: TrackCircuit, occupied: boolean): void {
  const state = trackState(interlocking, track);
  if (state.occupied === occupied) return;
  state.occupied = occupied;
  if (occupied) state.provedClear = false;
  runTimer(interlocking, "track-clear", track, !occupied, PROVING_TICKS);
  // Until it is proved clear, a track circuit still counts as occupied to every route.
  if (occupied) lookAgain(interlocking, track.routes);
  berthChanged(interlocking, track);
  if (occupied) countTrain(interlocking, track, true);
}

export function detectTreadle(interlocking: Interlocking, treadle: Treadle, struck: boolean): void {
  if (interlocking.state.treadles[positionOf(treadle)] === struck) return;
  interlocking.state.treadles[positionOf(treadle)] = struck;
  countTrain(interlocking, treadle, struck);
  if (!struck) return;
  followLockAndBlock(interlocking, treadle);
  strikeBackLocks(interlocking, treadle);
}

export function detectPoints(interlocking: Interlocking, points: Points, detection: PointsDetection): void {
  Object.assign(pointsState(interlocking, points), detection);
  lookAgain(interlocking, points.routes);
  // A distant may now read to a different stop signal.
  for (const signal of interlocking.box.signals)
    if (signal.role === "distant") showDistant(interlocking, signal);
}

export function detectSignal(interlocking: Interlocking, signal: Signal, detection: SignalDetection): void {
  Object.assign(signalState(interlocking, signal), detection);
  const { routesIn, routesPast, distants } = signal.post;
  for (const routes of [signal.routes, routesIn, routesPast]) lookAgain(interlocking, routes);
  for (const distant of distants) showDistant(interlocking, distant);
}

export function detectBeyond(interlocking: Interlocking, boundary: Boundary, beyond: Beyond): void {
  if (interlocking.state.beyond[boundary.index] === beyond) return;
  interlocking.state.beyond[boundary.index] = beyond;
  lookAgain(
    interlocking,
    interlocking.box.routes.filter(({ exit }) => exit.kind === "boundary" && exit.boundary === boundary),
  );
}
