import { byId } from "../../../common/lists.ts";
import { crossingState, routeState } from "../../../interlocking/interlocking.ts";
import { postAhead } from "../../../layout/box/roads.ts";
import { type Post, type Route, stopsTrains } from "../../../layout/box/signalling.ts";
import { liesOn } from "../../../railway/blades.ts";
import { happenedAt } from "../../../railway/changing-boxes.ts";
import { hasPower } from "../../../railway/drivers/hazards.ts";
import { nextStopPost } from "../../../railway/drivers/passing-signals.ts";
import { signalOff } from "../../../railway/lineside.ts";
import { isOn } from "../../../railway/trains/axles.ts";
import { leadingLeg, type Train } from "../../../railway/trains/train.ts";
import type { Shift, ShiftEvent } from "../../../shift/shift.ts";
import type { Checks, Evidence } from "../check.ts";
import {
  isOurSignal,
  keyOfTrain,
  nameOf,
  railsAfter,
  routeLyingFrom,
  routeWorked,
  trainsOn,
  trainThat,
  withFouling,
} from "../ground.ts";
import { isClosure } from "../hazards.ts";
import { isTroubled, lastSince, standing } from "../notebook.ts";
import { metresTo } from "../watching-trains.ts";

/** A route whose signal was off until the signaller put it back just now, with no emergency to call for that. */
function takenAway(event: ShiftEvent, { shift, hazards, notes }: Evidence): Route | undefined {
  const route = routeWorked(event, shift, "restored");
  if (!route) return undefined;
  const unsafe = hazards.some(
    ({ kind, routes }) =>
      (isClosure(kind) || kind === "not-cautioned" || kind === "not-examined") && routes.includes(route),
  );
  if (unsafe || standing(notes, "accident", "overrun", "running-away").length > 0) return undefined;
  const { id, head, post } = route.entrance;
  // A colour light that a failure has already put back is not the signaller's doing.
  const since = shift.events.slice(shift.events.lastIndexOf(event));
  const wasOff =
    head === "semaphore"
      ? signalOff(shift.railway, post) === route.entrance
      : since.some((each) => each.kind === "signal" && each.id === id);
  return wasOff ? route : undefined;
}

/** The driver has seen it off, or the last signal said that it was. */
function isExpectingClear({ railway }: Shift, train: Train, post: Post): boolean {
  const { reliedOn, promised } = train.driver;
  return reliedOn.includes(post.index) || (promised > 0 && nextStopPost(railway, train) === post);
}

function hasOverrun(shift: Shift, train: Train): boolean {
  return happenedAt(shift.box, shift.railway.state.spads).some(
    (spad) => spad.train === keyOfTrain(shift, train),
  );
}

/** Assumed: how long a driver's being told to wait holds good. */
const WAITS_S = 600;

export const SIGNAL_CHECKS: Checks<
  | "wrong-road"
  | "not-checked"
  | "signal-replaced"
  | "road-changed-unannounced"
  | "points-under-train"
  | "arm-left-off"
  | "wrong-selection"
> = {
  "wrong-road": {
    event(event, { shift }) {
      const train = trainThat(event, shift, "wrong-road");
      const route =
        train &&
        event.kind === "train" &&
        byId(shift.box.posts, event.place)?.routesOut.find(
          (each) => routeState(shift.interlocking, each).set,
        );
      return (
        train &&
        route &&
        isOurSignal(route.entrance) &&
        `${nameOf(shift, train)} was given the wrong road at ${route.entrance.id}.`
      );
    },
    passing({ train, post }, { shift, notes }) {
      const onItsWay = notes.trains.get(train.serial)?.onItsWay ?? [];
      const taken = routeLyingFrom(shift, post);
      // An arm that has dropped by itself, or a driver's own overrun, can give a wrong road too.
      const chosen =
        taken &&
        isOurSignal(taken.entrance) &&
        !hasOverrun(shift, train) &&
        !shift.staff.faults.begun.some(({ kind }) => kind === "wire-jammed");
      if (!chosen || onItsWay.length === 0 || post.routesOut.length < 2) return null;
      const isRight = onItsWay.some(({ legs }) => legs.at(-1) === taken.legs.at(-1));
      return isRight || `${nameOf(shift, train)} was given the wrong road at ${taken.entrance.id}.`;
    },
  },
  "not-checked": {
    passing({ train, post }, { shift, notes }) {
      const arm = signalOff(shift.railway, post);
      const { exit } = routeLyingFrom(shift, post) ?? {};
      if (arm?.head !== "semaphore" || arm.role !== "stop" || !isOurSignal(arm) || exit?.kind !== "post")
        return null;
      const next = exit.post;
      const isHeld =
        next.signals.some((each) => each.head === "semaphore" && isOurSignal(each)) &&
        !next.routesOut.some((route) => routeState(shift.interlocking, route).set);
      // The next may have been put back, or held on, for some trouble that came after this one was pulled.
      if (!isHeld || notes.troubles.length > 0) return null;
      return (
        notes.trains.get(train.serial)?.checked ||
        `${nameOf(shift, train)} ran past ${arm.id} unchecked, with ${next.id} at danger.`
      );
    },
  },
  "signal-replaced": {
    event(event, evidence) {
      const { shift } = evidence;
      const { post, id } = takenAway(event, evidence)?.entrance ?? {};
      const train = shift.railway.state.trains.find(
        (each) => post && each.speedMps > 0 && isExpectingClear(shift, each, post),
      );
      const ahead =
        train && postAhead(leadingLeg(shift.railway, train), liesOn(shift.railway), (each) => each === post);
      return train && ahead && `You put ${id} back as ${nameOf(shift, train)} was running towards it.`;
    },
  },
  "road-changed-unannounced": {
    event(event, evidence) {
      const { shift, notes, nowS } = evidence;
      const { railway } = shift;
      const { post, id } = takenAway(event, evidence)?.entrance ?? {};
      const train = railway.state.trains.find((each) => {
        const { duty, plan } = each.driver;
        const mightStart =
          duty.kind === "at-call"
            ? !duty.toReverse
            : duty.kind === "driving" && plan.stop?.reason.kind !== "wrong-road";
        const inSight =
          post &&
          each.speedMps === 0 &&
          nextStopPost(railway, each) === post &&
          metresTo(shift, each, post) <= post.sightingM;
        return mightStart && inSight && hasPower(railway, each);
      });
      if (!train) return null;
      const told = lastSince(
        notes.told,
        nowS - WAITS_S,
        ({ party, message }) => party === keyOfTrain(shift, train) && message === "wait",
      );
      return (
        told !== undefined ||
        `You put ${id} back in front of ${nameOf(shift, train)} without telling its driver.`
      );
    },
  },
  "points-under-train": {
    event(event, { shift }) {
      const lever = event.kind === "lever" && byId(shift.box.levers, event.id);
      if (!lever || lever.workedBy || lever.works.kind !== "points") return null;
      const { points } = lever.works;
      const leading = shift.box.legs.filter(({ end }) => "points" in end && end.points === points);
      const [on] = trainsOn(
        shift,
        leading.filter(({ end }) => end.kind === "trailing").map(({ segment }) => segment),
      );
      if (on) return `You moved points ${points.id} with ${nameOf(shift, on)} on them.`;
      const coming = shift.railway.state.trains.find((train) => {
        const front = leadingLeg(shift.railway, train);
        const stops = ({ post }: typeof front): boolean =>
          post !== null && stopsTrains(post, train.driver.onSight);
        const ahead = stops(front) ? [] : [front, ...railsAfter(shift, front, stops).slice(0, -1)];
        return (
          train.speedMps > 0 &&
          !["call", "shunt"].includes(train.driver.plan.stop?.reason.kind ?? "") &&
          !hasOverrun(shift, train) &&
          ahead.some((leg) => leading.includes(leg))
        );
      });
      return coming
        ? `You moved points ${points.id} with ${nameOf(shift, coming)} past its signal and running up to them.`
        : true;
    },
  },
  "arm-left-off": {
    *owed({ shift }) {
      for (const route of shift.box.levers.length > 0 ? shift.box.workedRoutes : []) {
        const { set, used, cleared } = routeState(shift.interlocking, route);
        if (!set || !used || cleared || route.entrance.head !== "semaphore" || route.lever?.workedBy)
          continue;
        const excused = shift.railway.state.trains.some((train) =>
          isOn(shift.railway, train, withFouling(route.legs)),
        );
        yield {
          key: route.id,
          subject: `Signal ${route.entrance.id}`,
          deed: "put back behind a train",
          excused,
        };
      }
    },
  },
  "wrong-selection": {
    event(event, { shift, notes }) {
      const train = trainThat(event, shift, "arrived");
      const post =
        train &&
        postAhead(leadingLeg(shift.railway, train), liesOn(shift.railway), (each) =>
          stopsTrains(each, false),
        );
      const crossing = post?.signals.find((signal) => signal.crossing)?.crossing;
      // Failed controls may still be counting a train that has long gone.
      if (!train || !crossing || isTroubled(notes, crossing.id, "crossing-failed")) return null;
      const approach = crossing.approaches.findIndex(({ stopping }) => stopping?.signal.post === post);
      const [counted] = crossingState(shift.interlocking, crossing).trains[approach] ?? [];
      return (
        counted &&
        (counted.stopping || `${nameOf(shift, train)} called at ${crossing.name} with non-stopping selected.`)
      );
    },
  },
};
