import { at, listed } from "../../../common/lists.ts";
import { numbered } from "../../../common/numbering.ts";
import { ticksIn } from "../../../common/units.ts";
import { blockState, liesAsCalled, routeState, trackState } from "../../../interlocking/interlocking.ts";
import { conflict, excludes } from "../../../interlocking/routes/conflicts.ts";
import { isLocked } from "../../../interlocking/routes/release.ts";
import type { Claim, Route } from "../../../layout/box/signalling.ts";
import type { Service } from "../../../layout/scenario/scenario.ts";
import { trainsAt, trainsOnTrackOf } from "../../../railway/changing-boxes.ts";
import { waitingAt } from "../../../railway/drivers/duties.ts";
import { hasPower } from "../../../railway/drivers/hazards.ts";
import { isOn } from "../../../railway/trains/axles.ts";
import type { Train } from "../../../railway/trains/train.ts";
import { now, type Shift } from "../../../shift/shift.ts";
import { ledgerOf, ledgersOf } from "../../../staff/block/ledger.ts";
import { failureOn } from "../../../staff/occurrences/failures-on.ts";
import type { Checks, Evidence, Owed } from "../check.ts";
import { isOurSignal, keyOfTrain, nameOf, railsOpenTo, trainsOn, withFouling } from "../ground.ts";
import { isClosure } from "../hazards.ts";
import { leversLockEachOther } from "../lever-locking.ts";
import { isNextButOne, isTroubled, standing } from "../notebook.ts";
import { awaitedTrains, isSilent } from "./block.ts";

/** Time counts against the signaller only while nothing stands in a train's way. Any doubt goes in their favour. */

/** Assumed: how soon a refused offer should be made again, and how long trains may be held to make room for the ganger. */
const OFFER_AGAIN_TICKS = ticksIn(90);
const MAKING_ROOM_S = 600;

function waitingTrains(
  { shift, notes }: Evidence,
  way: "onItsWay" | "asBooked",
): { train: Train; signal: string; routes: Route[] }[] {
  return trainsAt(shift).flatMap((train) => {
    const post = train.speedMps === 0 && train.driver.authority === null && waitingAt(shift.railway, train);
    return post && hasPower(shift.railway, train)
      ? { train, signal: post.id, routes: notes.trains.get(train.serial)?.[way] ?? [] }
      : [];
  });
}

function othersOn({ railway }: Shift, route: Route, train: Train): Train[] {
  const tracks = [route, route.alsoClear, ...route.overlaps]
    .flatMap((each) => each.tracks)
    .concat(route.lever?.tracksClear ?? []);
  const segments = [
    ...withFouling([...route.legs, ...(route.onward?.legs ?? [])]),
    ...tracks.flatMap((track) => track.segments),
  ];
  return railway.state.trains.filter((other) => other !== train && isOn(railway, other, segments));
}

/** Whether some other train has, or is being kept, a road that rules this one out. */
function isWantedByAnother(evidence: Evidence, clashes: (claim: Claim) => boolean, service: number): boolean {
  const { shift } = evidence;
  const others = trainsOnTrackOf(shift.railway, shift.box).filter((train) => train.service !== service);
  const isExpected = shift.staff.state.described.some((coming) => coming.service !== service && !coming.held);
  const inUse = (route: Route): boolean => {
    const { set, cleared, approachLocked } = routeState(shift.interlocking, route);
    const isMeant = (train: Train): boolean =>
      train.driver.sentOver === route.index ||
      isOn(shift.railway, train, withFouling(route.legs)) ||
      ((set || cleared) &&
        (railsOpenTo(shift, train).includes(route.entrance.post.leg) ||
          isNextButOne(evidence.notes, train, route.entrance.post)));
    return approachLocked || (set ? isExpected : isLocked(shift.interlocking, route)) || others.some(isMeant);
  };
  return (
    shift.box.workedRoutes.some((route) => clashes(route) && inUse(route)) ||
    awaitedTrains(evidence).some(
      (awaited) => awaited.service !== service && awaited.rear.clearingRoads.some(clashes),
    )
  );
}

function isLineClosed(
  { notes, hazards, nowS }: Evidence,
  affects: (hazard: Evidence["hazards"][number]) => boolean,
): boolean {
  return (
    standing(notes, "accident").length > 0 ||
    standing(notes, "blockage-wanted").some(({ sinceS }) => nowS - sinceS < MAKING_ROOM_S) ||
    hazards.some((hazard) => isClosure(hazard.kind) && affects(hazard))
  );
}

function isSectionFree(evidence: Evidence, { exit }: Route): boolean {
  const ahead = exit.kind === "boundary" ? exit.boundary.neighbour : null;
  if (!ahead?.block) return true;
  const { going, refusedTick, blockedAhead, isClosing, awaiting } = ledgerOf(evidence.shift.staff, ahead);
  const { sending, dead } = blockState(evidence.shift.interlocking, ahead);
  // Another box of the railway may accept a train, and then be slow to give Line Clear.
  const isGiven = sending === "line-clear" || dead || !evidence.shift.railway.layout.joined.has(ahead);
  const refused = refusedTick !== null && now(evidence.shift) < refusedTick + OFFER_AGAIN_TICKS;
  return (
    !isSilent(evidence, ahead) &&
    !refused &&
    !blockedAhead &&
    !isClosing &&
    !awaiting &&
    (!going || (going.stage === "accepted" && !going.departed && isGiven))
  );
}

function isFree(evidence: Evidence, train: Train, route: Route): boolean {
  const { shift, notes } = evidence;
  // An outer signal's lever also claims the junction beyond it.
  const withOnward = (claim: Claim): Claim[] => [claim, (claim as Partial<Route>).onward ?? []].flat();
  const rulesOut = (other: Route): boolean =>
    excludes(route, other) ||
    (routeState(shift.interlocking, other).set && leversLockEachOther(route, other));
  const clashes = (claim: Claim): boolean =>
    claim !== route &&
    (("sections" in claim && rulesOut(claim as Route)) ||
      withOnward(claim).some((theirs) => withOnward(route).some((ours) => conflict(ours, theirs))));
  // A shunt may have to wait for a section to empty before it can be blocked back for.
  const awaitsSection =
    route.entrance.role === "shunt" &&
    ledgersOf(shift.staff).some(
      ({ coming }) => coming && coming.stage !== "offered" && coming.service !== train.service,
    );
  // A collar for a closed line can stop another road from the same signal.
  const closed = isLineClosed(evidence, ({ routes }) =>
    routes.some(
      ({ entrance }) =>
        entrance.post === route.entrance.post ||
        (route.exit.kind === "post" && entrance.post === route.exit.post),
    ),
  );
  return (
    othersOn(shift, route, train).length === 0 &&
    !awaitsSection &&
    !closed &&
    !isTroubled(notes, keyOfTrain(shift, train), "overrun", "running-away") &&
    isSectionFree(evidence, route) &&
    !isWantedByAnother(evidence, clashes, train.service)
  );
}

/** Whether a failed track circuit locks some of a route's points the wrong way. */
function mustBeWound({ shift, notes }: Evidence, { settings }: Route): boolean {
  return settings.some(
    (setting) =>
      !liesAsCalled(shift.interlocking, [setting]) &&
      setting.points.lockedBy.some(({ id }) => isTroubled(notes, id, "track-failed")),
  );
}

/** Whether the signaller has to wait for someone else before the points can be made safe. */
function awaitsPoints(evidence: Evidence, route: Route): boolean {
  const { shift, notes } = evidence;
  // It is fair to wait for the technician's first look before having sound points wound.
  if (
    mustBeWound(evidence, route) &&
    !notes.heard.some(({ topic }) => topic === "needs-parts") &&
    shift.staff.state.telephone.jobs.length > 0
  )
    return true;
  const winding = shift.staff.state.telephone.jobs.some(({ task }) => task.startsWith("clip"));
  const levers = route.settings.flatMap(({ points }) =>
    points.lever ? [points.lever, ...points.boltLevers] : [],
  );
  const locked = levers.some(({ tracksClear }) =>
    tracksClear.some((track) => trackState(shift.interlocking, track).occupied),
  );
  return winding || locked || (levers.length > 0 && !liesAsCalled(shift.interlocking, route.settings));
}

function* keptWaiting(evidence: Evidence, atFailure: boolean): Generator<Owed> {
  const { shift, notes } = evidence;
  const entries = standing(notes).map(({ kind, about }) => ({ kind, about, done: [] }));
  for (const { train, signal, routes } of waitingTrains(evidence, "asBooked")) {
    const failed = routes.some((route) => failureOn({ entries }, route) || mustBeWound(evidence, route));
    const ours = routes.filter((route) => failed || isOurSignal(route.entrance));
    if (failed !== atFailure || ours.length === 0) continue;
    // With its route set and nothing wrong, a train is waiting for the interlocking or for another box.
    const held =
      !failed &&
      ours.some(
        (route) => routeState(shift.interlocking, route).set && !routeState(shift.interlocking, route).used,
      );
    const name = nameOf(shift, train);
    if (held) continue;
    yield {
      key: `${train.serial} ${signal}`,
      subject: name,
      deed: "sent on",
      delay: failed
        ? `${name} was left standing at ${signal} when it could have been passed by authority.`
        : `${name} was kept at ${signal} when it could have gone.`,
      excused: !ours.some(
        (route) => isFree(evidence, train, route) && !(failed && awaitsPoints(evidence, route)),
      ),
    };
  }
}

/** An instrument that stays locked with its section empty has a release, and need not wait for the technician. */
function* leftLocked(evidence: Evidence): Generator<Owed> {
  const { shift } = evidence;
  for (const neighbour of shift.box.neighbours) {
    const rear = neighbour.block?.rear;
    if (!rear?.release || blockState(shift.interlocking, neighbour).proof === "proved") continue;
    const { coming, blocked } = ledgerOf(shift.staff, neighbour);
    if (!coming) continue;
    const segments = [...rear.approach, ...rear.clearingRoads.flatMap(({ legs }) => withFouling(legs))];
    yield {
      key: `${neighbour.id} ${coming.service}`,
      subject: "It",
      deed: "released",
      delay: `The ${neighbour.name} instrument was left locked when it could have been released.`,
      excused:
        blocked !== null ||
        coming.stage === "accepted" ||
        (coming.stage === "entered" &&
          coming.serial === null &&
          shift.railway.layout.joined.has(neighbour)) ||
        isSilent(evidence, neighbour) ||
        standing(evidence.notes, "no-tail-lamp", "train-divided").length > 0 ||
        isLineClosed(evidence, ({ senders }) => senders.includes(neighbour)) ||
        trainsOn(shift, segments).length > 0,
    };
  }
}

function shunts({ calls }: Service): boolean {
  return calls.some(({ reverse }) => reverse);
}

export const DELAY_CHECKS: Checks<
  "train-kept-waiting" | "waited-for-repair" | "offer-kept-waiting" | "deadlock"
> = {
  "train-kept-waiting": {
    owed: (evidence) => keptWaiting(evidence, false),
    passing: ({ train, post }, { notes }) =>
      post.signals.some(isOurSignal) && notes.trains.get(train.serial)?.checked === false,
  },
  "waited-for-repair": { owed: (evidence) => [...keptWaiting(evidence, true), ...leftLocked(evidence)] },
  "offer-kept-waiting": {
    *owed(evidence) {
      const { shift, notes } = evidence;
      const { railway, scenario, interlocking } = shift;
      for (const neighbour of shift.box.neighbours) {
        const rear = neighbour.block?.rear;
        const { coming, blocked, shuntingInRear, closed } = ledgerOf(shift.staff, neighbour);
        if (
          !rear ||
          !coming ||
          coming.stage === "entered" ||
          blockState(interlocking, neighbour).accepting === "line-clear"
        )
          continue;
        const segments = [...rear.approach, ...rear.clearingRoads.flatMap(({ legs }) => withFouling(legs))];
        // Two trains that shunt over the same ground may have to take turns.
        const takingTurns =
          shunts(numbered(scenario.services, coming.service)) &&
          scenario.services.some(
            (other) =>
              other.index !== coming.service &&
              shunts(other) &&
              at(railway.state.running, other.index).stage !== "finished",
          );
        const excused =
          blocked !== null ||
          shuntingInRear ||
          closed ||
          takingTurns ||
          isSilent(evidence, neighbour) ||
          blockState(interlocking, neighbour).proof !== "proved" ||
          standing(notes, "track-failed", "points-failed", "treadle-failed", "signal-stays-off").length > 0 ||
          isLineClosed(
            evidence,
            ({ stretch, senders }) =>
              senders.includes(neighbour) || segments.some((segment) => stretch.has(segment)),
          ) ||
          railway.state.trains.some((train) => isOn(railway, train, segments)) ||
          isWantedByAnother(
            evidence,
            (claim) => rear.clearingRoads.some((road) => conflict(road, claim)),
            coming.service,
          );
        const delay = `A train was kept at ${neighbour.name} when it could have been accepted.`;
        yield { key: `${neighbour.id} ${coming.service}`, subject: "It", deed: "accepted", delay, excused };
      }
    },
  },
  deadlock: {
    *owed(evidence) {
      const { shift } = evidence;
      // A train that can be called on, or is shunting up to vehicles, is not shut out by them.
      let stuck = waitingTrains(evidence, "onItsWay").filter(
        ({ train, routes }) =>
          routes.some(({ entrance }) => isOurSignal(entrance)) &&
          train.driver.orders[0]?.kind !== "couple" &&
          !routes.some(({ entrance, exit }) => entrance.under && exit.kind !== "boundary"),
      );
      for (let count = stuck.length + 1; stuck.length < count && stuck.length > 0; ) {
        count = stuck.length;
        const fixed = (other: Train): boolean =>
          stuck.some(({ train }) => train === other) ||
          (other.driver.duty.kind === "stabled" && other.portion !== "rear");
        stuck = stuck.filter(({ train, routes }) =>
          routes.every((route) => othersOn(shift, route, train).some(fixed)),
        );
      }
      const names = listed(stuck.map(({ train }) => nameOf(shift, train)));
      if (stuck.length > 0)
        yield {
          key: "deadlock",
          about: `${names} could not move for other trains that could not move either.`,
          subject: "The way",
          deed: "cleared",
          done: false,
        };
    },
  },
};
