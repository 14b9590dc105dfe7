import { at, byId } from "../../../common/lists.ts";
import { findNumbered } from "../../../common/numbering.ts";
import { collarOn } from "../../../interlocking/collars.ts";
import { pointsState, routeState, trackState } from "../../../interlocking/interlocking.ts";
import { conflict } from "../../../interlocking/routes/conflicts.ts";
import type { Route } from "../../../layout/box/signalling.ts";
import { exitPlaceId } from "../../../layout/box/signalling.ts";
import { bladesOf } from "../../../railway/blades.ts";
import { ledgerOf } from "../../../staff/block/ledger.ts";
import { failureOn } from "../../../staff/occurrences/failures-on.ts";
import { type Authority, authoritiesRunning, authorityIn, isHeld, isSecure } from "../authorities.ts";
import type { Check, Checks, Evidence, Verdict } from "../check.ts";
import {
  isTrackLocked,
  nameOf,
  railsAtNextBox,
  railsOpenTo,
  routeWorked,
  trainsOn,
  withFouling,
} from "../ground.ts";
import { isTroubled, lastSince } from "../notebook.ts";
import { awaitedTrains } from "./block.ts";
import { confirmed } from "./calls.ts";

/** A check that is made of each authority over a road. */
function atAuthority(judge: (authority: Authority & { route: Route }, evidence: Evidence) => Verdict): Check {
  return {
    event(event, evidence) {
      const authority = authorityIn(event, evidence);
      return authority?.route && judge({ ...authority, route: authority.route }, evidence);
    },
  };
}

function whyUnsafe(
  { train, route, overran }: Authority & { route: Route },
  evidence: Evidence,
): string | false {
  const { shift } = evidence;
  const others = shift.railway.state.trains.filter((each) => each !== train);
  const ahead = trainsOn(shift, withFouling([...route.legs, ...railsAtNextBox(shift, route)])).find(
    (each) => each !== train,
  );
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
  const { going, shunting } = next?.block ? ledgerOf(shift.staff, next) : {};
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
  | "unclipped-before-train"
  | "control-not-matched"
> = {
  "no-need-to-pass": atAuthority(({ route, sent, overran, train }, { shift, notes }) => {
    // Two arms on one post can read to the same road.
    const sameRoad = route.entrance.post.routesOut.filter(({ legs }) => legs.at(-1) === route.legs.at(-1));
    const wound = route.settings.some(({ points }) => bladesOf(shift.railway, points).clipped);
    const entries = notes.troubles.map(({ kind, about }) => ({ kind, about, done: [] }));
    return (
      !overran &&
      (wound ||
        train.driver.overhangs !== null ||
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
      const [{ exit }, exitId] = [route, exitPlaceId(route)];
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
        const route = set && findNumbered(shift.box.routes, driver.sentOver ?? -1);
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
    const { railway, interlocking } = evidence.shift;
    const earlier = route.tracks.flatMap((track) => {
      const service = railway.scenario.services[railway.state.lastOnTrack[track.index] ?? -1];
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
  "unclipped-before-train": {
    event(event, evidence) {
      const { shift } = evidence;
      const said = confirmed(event, evidence);
      const points = said?.message === "unclip" && byId(shift.box.points, said.about);
      if (!points || !bladesOf(shift.railway, points).clipped) return null;
      const train = shift.railway.state.trains.find((each) =>
        railsOpenTo(shift, each).some(({ end }) => "points" in end && end.points === points),
      );
      return (
        !train ||
        `You asked for the clip off points ${points.id} while ${nameOf(shift, train)} had the road over them.`
      );
    },
  },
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
