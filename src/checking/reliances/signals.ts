import { secondsIn } from "../../common/units.ts";
import { conflict } from "../../interlocking/routes/conflicts.ts";
import type { Claim, Route } from "../../layout/box/signalling.ts";
import { CAUTION_MPS } from "../../railway/drivers/hazards.ts";
import { lengthOf } from "../approaches.ts";
import { blindSpotOf, clearRunM, unseenStartOf } from "../overruns.ts";
import { holdsForDriver } from "../runners.ts";
import { isPointwork } from "../stretches.ts";
import { type BoxFacts, type Finder, naming, signalsOf } from "./finder.ts";

/** Routes that the equipment does not wholly hold or prove. */

/** Whether a movement that is no danger to a colour light's train would put it back, by standing on a track circuit that it proves. */
function isUpsetByAnotherRoad(routes: readonly Route[], route: Route): boolean {
  if (route.entrance.head === "semaphore") return false;
  return (route.overlaps.length > 0 ? route.overlaps : [null]).some((overlap) => {
    const claim = joined(overlap ? [...route.sections, overlap] : route.sections);
    const proved = [...route.tracks, ...(overlap?.tracks ?? [])];
    return routes.some(
      ({ legs, sections }) =>
        legs.some(({ segment: { track } }) => track && proved.includes(track)) &&
        !legs.some((leg) => claim.legs.includes(leg)) &&
        !conflict(claim, joined(sections)),
    );
  });
}

function joined(claims: readonly Claim[]): Claim {
  return { legs: claims.flatMap(({ legs }) => legs), settings: claims.flatMap(({ settings }) => settings) };
}

/** Whether a train can be short of the last pointwork with nothing but the signal's lever to hold the road. */
function isHeldByEye({ lever, legs, berth }: Route): boolean {
  const backLock = lever?.backLock?.kind === "route" ? lever.backLock : null;
  // A treadle frees a back lock when the front of a train strikes it, wherever the tail may be.
  if (!lever || (backLock && !backLock.treadle)) return false;
  return legs
    .slice(0, legs.findLastIndex(isPointwork) + 1)
    .some(({ segment: { track } }) => track === null || (track === berth && !backLock));
}

function backLockLooksShort(route: Route, { overruns }: BoxFacts): boolean {
  const backLock = route.lever?.backLock;
  if (backLock?.kind !== "route") return false;
  return (overruns.get(route) ?? []).some(({ tooClose }) =>
    tooClose.some(({ segment: { track } }) => !track || !backLock.tracks.includes(track)),
  );
}

/** The seconds that a route's timed release needs, if it has fewer. */
function releaseWantedS(route: Route, { overruns }: BoxFacts): number | null {
  if (!holdsForDriver(route)) return null;
  const backLock = route.lever?.backLock;
  const { ticks } = backLock?.kind === "route" ? backLock : route.approachLocking;
  const wantedS = Math.max(0, ...(overruns.get(route) ?? []).map(({ seconds }) => seconds.slowest));
  return wantedS > secondsIn(ticks) ? wantedS : null;
}

function isUntracked({ legs }: Route): boolean {
  return legs.every(({ segment }) => !segment.track);
}

/** The berth is not proved for a signal, so what lies on it beyond the signal is left to the route in rear. */
function isPartlyUnproved(route: Route, { box }: BoxFacts): boolean {
  const { lever, legs, entrance, berth, tracks } = route;
  if (entrance.role !== "stop" || (lever && isUntracked(route))) return false;
  if (lever && legs.some(({ segment }) => !segment.track)) return true;
  // Round a circle, a route can come back onto its own berth.
  const beyond = legs.slice(unseenStartOf(route).length);
  if (berth && !tracks.includes(berth) && beyond.some(({ segment }) => segment.track === berth)) return true;
  const onBerth = unseenStartOf(route).filter(({ segment }) => segment.track);
  if (!berth || tracks.includes(berth) || onBerth.length === 0) return false;
  const { routesIn } = entrance.post;
  if (routesIn.length > 0) return routesIn.some((each) => each.entrance.role === "shunt");
  // Under track circuit block, a neighbour waits for the line to be clear to the end of the overlap.
  const byBell = box.neighbours.some(({ block }) => block?.rear?.home === entrance.post);
  return byBell || lengthOf(onBerth) > entrance.overlapM + 0.01;
}

/** A driver comes down to a speed for driving on sight only on passing the arm. */
function canBePassedAtSpeed(
  { entrance: { role, post }, approachControl }: Route,
  { trains }: BoxFacts,
): boolean {
  const speedMps = Math.min(post.leg.segment.speedMps, Math.max(...trains.map((train) => train.topSpeedMps)));
  return role === "shunt" && post.role === "stop" && !approachControl && speedMps > CAUTION_MPS;
}

export const SIGNAL_RELIANCES: Finder[] = [
  {
    kind: "put-back",
    about: "signal",
    find: signalsOf(
      (route, { box }) =>
        route.lever && !holdsForDriver(route) && Number.isFinite(clearRunM(box.routes, route)),
    ),
    words: naming("Nothing holds the road for an approaching train once this signal is put back"),
    remedy: "Give its lever a `backLock`, with the track circuits of its approach and of its points.",
  },
  {
    kind: "short-back-lock",
    about: "signal",
    find: signalsOf(backLockLooksShort),
    words: naming(
      "A train can be too close to stop at this signal before it reaches the track circuits of the back lock",
    ),
    remedy: "Add the track circuits as far back as the signal that warns of it to `backLock.tracks`.",
  },
  {
    kind: "approach-blind-spot",
    about: "signal",
    find: signalsOf((route, { overruns }) =>
      (overruns.get(route) ?? []).some(({ approach, tooClose }) =>
        approach.routes.some((rear) =>
          blindSpotOf(route, rear, approach.legs).some((leg) => tooClose.includes(leg)),
        ),
      ),
    ),
    words: naming(
      "If the signal in rear is put back first, this signal's approach locking can miss a train that is too close to stop",
    ),
    remedy:
      "List the track circuits as far back as its first warning in each route's `approachLocking.tracks`.",
  },
  {
    kind: "short-release",
    about: "signal",
    find: (facts) =>
      facts.box.routes.flatMap((route) => {
        const wantedS = releaseWantedS(route, facts);
        const note = Number.isFinite(wantedS) ? `needs ${Math.ceil(wantedS ?? 0)} s` : "on too steep a fall";
        return wantedS === null ? [] : { id: route.entrance.id, note };
      }),
    words: naming("The timed release of this signal can run out before a slow train has stopped"),
    remedy: "Give its `approachLocking` or `backLock` more `seconds`.",
  },
  {
    kind: "passed-unseen",
    about: "signal",
    find: signalsOf(isHeldByEye),
    words: naming(
      "No track circuit shows a train all the way from this signal to its points, so it must be left off until the train is clear of them",
    ),
    remedy: "Start a track circuit at the signal, and carry it over the points.",
  },
  {
    kind: "shunt-released",
    about: "signal",
    find: signalsOf(
      ({ entrance, sections }) =>
        entrance.worked === "panel" && sections.slice(0, -1).some(({ standing }) => standing),
    ),
    words: naming(
      "A shunting movement from this signal that stands part way is taken to have finished, and the rest of its route is released",
    ),
    remedy: "End the route with another shunt signal, where the movement sets back.",
  },
  {
    kind: "called-on-at-speed",
    about: "signal",
    find: signalsOf(canBePassedAtSpeed),
    words: naming(
      "This calling-on or shunt signal can be cleared for a train that is too fast to stop short of another",
    ),
    remedy: "Give a colour light's route `approachControl`, or limit the line up to it to 15 mph.",
  },
  {
    kind: "upset-by-another-road",
    about: "signal",
    find: signalsOf((route, { box }) => isUpsetByAnotherRoad(box.routes, route)),
    words: naming(
      "A train on another road can put this signal back in a driver's face, through a track circuit that both use or foul",
    ),
    remedy:
      "End its overlap at a joint, and keep each joint beyond the yards that points or a diamond `fouls`.",
  },
  {
    kind: "line-unproved",
    about: "signal",
    find: signalsOf((route) => route.lever && route.entrance.role === "stop" && isUntracked(route)),
    words: naming("No track circuit proves the line clear beyond this signal"),
    remedy: "Give the line `tracks`, and list them in the lever's `tracksClear`.",
  },
  {
    kind: "line-partly-unproved",
    about: "signal",
    find: signalsOf(isPartlyUnproved),
    words: naming("Part of the line beyond this signal is not proved clear"),
    remedy: "Start a track circuit at the signal, and leave no gap before the next signal or the neighbour.",
  },
];
