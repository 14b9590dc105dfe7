import { collarOn } from "../../../interlocking/collars.ts";
import { isPulled, pointsState, routeState, trackState } from "../../../interlocking/interlocking.ts";
import { conflict } from "../../../interlocking/routes/conflicts.ts";
import type { Route } from "../../../layout/box/signalling.ts";
import type { Points, Setting } from "../../../layout/box/track.ts";
import { at, byId } from "../../../layout/lists.ts";
import { bladesOf } from "../../../railway/blades.ts";
import { segmentsUnder } from "../../../railway/trains/axles.ts";
import type { Train } from "../../../railway/trains/train.ts";
import type { Shift, ShiftEvent } from "../../../shift/shift.ts";
import { deskOf } from "../../../staff/neighbours/desk.ts";
import { failureOn } from "../../../staff/occurrences/failures-on.ts";
import type { Check, Checks, Evidence, Verdict } from "../check.ts";
import {
  isTrackLocked,
  keyOfTrain,
  nameOf,
  railsOpenTo,
  routeWorked,
  trainsOn,
  trainThat,
  withFouling,
} from "../ground.ts";
import { isTroubled, lastSince } from "../notebook.ts";
import { awaitedTrains } from "./block.ts";
import { confirmed } from "./calls.ts";

/** A train that has just been sent past a signal at danger, or on from beyond one, and the road that the blades give it. */
export interface Authority {
  train: Train;
  route: Route | null;
  /** Such as "You sent 1A41 past EH14". */
  sent: string;
  overran: boolean;
}

export function authorityIn(event: ShiftEvent, { shift, notes }: Evidence): Authority | null {
  const train = trainThat(event, shift, "authorised");
  const overran = train !== undefined && notes.overran.has(keyOfTrain(shift, train));
  if (!train || event.kind !== "train" || !(event.place || overran)) return null;
  const route = shift.box.routes[train.driver.sentOver ?? -1] ?? null;
  return {
    train,
    route,
    overran,
    sent: `You sent ${nameOf(shift, train)} ${overran ? "on" : `past ${event.place}`}`,
  };
}

/** A check that is made of each authority over a road. */
function atAuthority(judge: (authority: Authority & { route: Route }, evidence: Evidence) => Verdict): Check {
  return {
    event(event, evidence) {
      const authority = authorityIn(event, evidence);
      return authority?.route && judge({ ...authority, route: authority.route }, evidence);
    },
  };
}

/** Detected, or clipped as the technician has said. */
export function isSecure({ shift, notes }: Evidence, { points, lie }: Setting): boolean {
  const { called, detected } = pointsState(shift.interlocking, points);
  const blades = bladesOf(shift.railway, points);
  const word = notes.heard.findLast(({ topic, about }) => about === points.id && topic.includes("clipped"));
  return blades.clipped
    ? (blades.lie === lie && word?.topic === `clipped-${lie}`) || (detected === lie && called === lie)
    : detected === lie && called === lie;
}

function facingIn({ entrance, legs }: Route): Points[] {
  return [entrance.post.leg, ...legs.slice(0, -1)].flatMap(({ end }) =>
    end.kind === "facing" ? end.points : [],
  );
}

/** Of the points in a route, those that the train has yet to clear. */
function stillNeeded({ railway }: Shift, train: Train, route: Route): Setting[] {
  const under = segmentsUnder(railway, train);
  const path = [route.entrance.post.leg, ...route.legs];
  const tail = Math.max(
    0,
    path.findIndex(({ segment }) => segment === under.at(-1)),
  );
  const ahead = path.slice(tail).flatMap(({ end }) => ("points" in end ? end.points : []));
  return route.settings.filter(({ points }) => ahead.includes(points));
}

/** Whether something stops points in a road from moving. After an overrun, the machine's lever cannot be had. */
function isHeld(
  { interlocking, railway }: Shift,
  route: Route,
  { points, lie }: Setting,
  overran: boolean,
): boolean {
  const { lever, boltLevers } = points;
  if (routeState(interlocking, route).set || bladesOf(railway, points).clipped) return true;
  if (!lever) return pointsState(interlocking, points).position === lie;
  if (lever.workedBy) return lever.workedBy !== "machine" || overran;
  return (
    !facingIn(route).includes(points) ||
    boltLevers.length === 0 ||
    boltLevers.some((bolt) => isPulled(interlocking, bolt))
  );
}

/** Each train that is running by authority, with the points that it has yet to clear. */
export function authoritiesRunning(shift: Shift): { name: string; route: Route; needed: Setting[] }[] {
  return shift.railway.state.trains.flatMap((train) => {
    const route = shift.box.routes[train.driver.sentOver ?? -1];
    return route ? { name: nameOf(shift, train), route, needed: stillNeeded(shift, train, route) } : [];
  });
}

function whyUnsafe(
  { train, route, overran }: Authority & { route: Route },
  evidence: Evidence,
): string | false {
  const { shift } = evidence;
  const others = shift.railway.state.trains.filter((each) => each !== train);
  const ahead = trainsOn(shift, withFouling(route.legs)).find((each) => each !== train);
  if (ahead) return `${nameOf(shift, ahead)} was ahead of it`;
  const across = shift.box.workedRoutes.find((other) => {
    const { set, cleared, used } = routeState(shift.interlocking, other);
    const authorised = others.some(({ driver }) => driver.sentOver === other.index);
    return (
      other.entrance.post !== route.entrance.post &&
      ((set && cleared && !used) || authorised) &&
      conflict(route, other)
    );
  });
  if (across) return `a train could come across its road from ${across.entrance.id}`;
  const crossing = others.find(
    (other) =>
      other.speedMps > 0 &&
      railsOpenTo(shift, other).some(({ segment, opposite }) =>
        route.legs.some((leg) => leg === opposite || leg.segment.fouls.includes(segment)),
      ),
  );
  if (crossing) return `${nameOf(shift, crossing)} was running towards its road`;
  const kept = awaitedTrains(evidence).find(
    ({ rear, service }) =>
      service !== train.service && rear.clearingRoads.every((road) => conflict(route, road)),
  );
  if (kept) return `the line was being kept for ${kept.name}`;
  const next = route.exit.kind === "boundary" ? route.exit.boundary.neighbour : null;
  const { going, shunting } = next?.block ? deskOf(shift.staff, next) : {};
  return (
    Boolean(next?.block) &&
    !shunting &&
    !(overran ? going : going?.stage === "accepted") &&
    `${next?.name} had not accepted it`
  );
}

function isProvedComplete({ shift, notes }: Evidence, key: string, sinceS: number): boolean {
  const byWord = lastSince(
    notes.heard,
    sinceS,
    ({ topic, about }) => (topic === "complete" || topic === "examined") && about === key,
  );
  const byBell = lastSince(
    shift.events,
    sinceS,
    (event) =>
      event.kind === "block" &&
      event.section === "ahead" &&
      event.state === "out" &&
      (event.trainKey ?? event.train) === key,
  );
  return byWord !== undefined || byBell !== undefined;
}

export const AUTHORITY_CHECKS: Checks<
  | "no-need-to-pass"
  | "authority-unsafe"
  | "unsecured-points"
  | "points-not-held"
  | "points-not-keyed"
  | "points-without-reminders"
  | "authority-misworded"
  | "moved-under-authority"
  | "last-train-not-proved"
  | "control-not-matched"
> = {
  "no-need-to-pass": atAuthority(({ route, sent, overran }, { shift, notes }) => {
    // Two arms on one post can read to the same road.
    const sameRoad = route.entrance.post.routesOut.filter(({ legs }) => legs.at(-1) === route.legs.at(-1));
    const wound = route.settings.some(({ points }) => bladesOf(shift.railway, points).clipped);
    const entries = notes.troubles.map(({ kind, about }) => ({ kind, about, done: [] }));
    return (
      !overran &&
      (wound ||
        sameRoad.some((each) => failureOn({ entries }, each)) ||
        `${sent} when nothing had failed that would hold it at danger.`)
    );
  }),
  "authority-unsafe": atAuthority((authority, evidence) => {
    const why = whyUnsafe(authority, evidence);
    return why ? `${authority.sent} when ${why}.` : true;
  }),
  "unsecured-points": {
    event(event, evidence) {
      const { route, sent } = authorityIn(event, evidence) ?? {};
      if (!sent || route?.settings.length === 0) return null;
      const loose = route?.settings.find((setting) => !isSecure(evidence, setting));
      return route && !loose
        ? true
        : `${sent} with ${loose ? `points ${loose.points.id} not secured` : "no road set"}.`;
    },
  },
  "points-not-held": atAuthority(({ route, sent, overran }, { shift }) => {
    const free = route.settings.find((setting) => !isHeld(shift, route, setting, overran));
    return (
      route.settings.length > 0 && (free ? `${sent} with nothing holding points ${free.points.id}.` : true)
    );
  }),
  "points-not-keyed": atAuthority(({ route, sent }, { shift }) => {
    const switched = route.settings.filter(({ points }) => !points.lever && !isTrackLocked(shift, points));
    const centred = switched.find(
      ({ points, lie }) => pointsState(shift.interlocking, points).position !== lie,
    );
    return switched.length > 0 && (centred ? `${sent} with points ${centred.points.id} not keyed.` : true);
  }),
  "points-without-reminders": atAuthority(({ route, sent }, { shift }) => {
    const ours = route.settings.map(({ points }) => points).filter(({ lever }) => !lever?.workedBy);
    const bare = ours.find(
      (points) =>
        ![points.lever ?? points, ...points.boltLevers].some((control) =>
          collarOn(shift.interlocking, control),
        ),
    );
    return ours.length > 0 && (bare ? `${sent} with no reminder on points ${bare.id}.` : true);
  }),
  "authority-misworded": {
    event(event, evidence) {
      const { shift, notes } = evidence;
      const { said } = notes;
      if (
        event.kind === "heard" &&
        event.state === "not-at-that-signal" &&
        !byId(byId(shift.box.posts, event.about)?.signals ?? [], said?.about ?? "")
      )
        return `You told the driver of ${event.id} to pass ${said?.about}, when the train was at ${event.about}.`;
      const { route, sent } = authorityIn(event, evidence) ?? {};
      if (!route || !said) return null;
      const { exit, exitId } = route;
      const limits = [
        exitId,
        ...(exit.kind === "post"
          ? exit.post.signals.map(({ id }) => id)
          : exit.kind === "boundary"
            ? [exit.boundary.neighbour.id]
            : []),
      ];
      const { limit } = said.facts;
      return (
        limits.includes(limit ?? "") ||
        `${sent} ${limit ? `as far as ${limit}, when its road ended at ${exitId}` : "without saying how far"}.`
      );
    },
  },
  "moved-under-authority": {
    command(command, { shift }) {
      if (!["route", "cancel", "switch", "pull", "push", "restore"].includes(command.verb)) return null;
      for (const { name, route, needed } of authoritiesRunning(shift)) {
        const moved = needed.find(
          ({ points, lie }) =>
            pointsState(shift.interlocking, points).called !== lie &&
            !bladesOf(shift.railway, points).clipped,
        );
        if (moved)
          return `You called points ${moved.points.id} over while ${name} had authority across them.`;
        const freed = needed.find(
          (setting) => !isHeld(shift, route, setting, true) && !isTrackLocked(shift, setting.points),
        );
        if (freed)
          return `You left nothing holding points ${freed.points.id} while ${name} had authority across them.`;
      }
      return null;
    },
    event(event, { shift }) {
      const set = routeWorked(event, shift, "set");
      const train = shift.railway.state.trains.find(({ driver, wheels }) => {
        const route = set && shift.box.routes[driver.sentOver ?? -1];
        const legs =
          route?.legs.slice(
            Math.max(
              0,
              route.legs.findIndex(({ index }) => index === wheels.at(-1)?.leg),
            ),
          ) ?? [];
        return set && route !== set && conflict(set, { legs, settings: [] });
      });
      return (
        set &&
        train &&
        `You cleared ${set.entrance.id} across the road that ${nameOf(shift, train)} had authority over.`
      );
    },
  },
  "last-train-not-proved": atAuthority(({ route, train, sent }, evidence) => {
    const { railway, interlocking, scenario } = evidence.shift;
    const earlier = route.tracks.flatMap((track) => {
      const service = scenario.services[railway.state.lastOnTrack[track.index] ?? -1];
      const failed =
        isTroubled(evidence.notes, track.id, "track-failed") && trackState(interlocking, track).occupied;
      // One that has been put away, or has become another train, has been looked over.
      const putAway =
        service && !service.exit && at(railway.state.running, service.index).stage === "finished";
      return failed && service && service.index !== train.service && !putAway ? { track, service } : [];
    });
    const unproved = earlier.find(
      ({ track, service }) =>
        !isProvedComplete(evidence, service.key, evidence.notes.clearedS.get(track.id) ?? 0),
    );
    return (
      earlier.length > 0 &&
      (unproved
        ? `${sent} without proving that ${unproved.service.id} had left ${unproved.track.id} complete.`
        : true)
    );
  }),
  "control-not-matched": {
    event(event, evidence) {
      const { shift } = evidence;
      const said = confirmed(event, evidence);
      const points = said?.message.startsWith("clip-") && byId(shift.box.points, said.about);
      // A lever that is rodded to stuck points cannot be moved to match, nor a control that a track circuit locks.
      if (!points || points.worked === "rodding" || isTrackLocked(shift, points)) return null;
      const { called } = pointsState(shift.interlocking, points);
      return (
        said?.message === `clip-${called}` ||
        `You asked for points ${points.id} to be wound against your own control, which was ${called}.`
      );
    },
  },
};
