import { blockState, routeState } from "../../../interlocking/interlocking.ts";
import { isProceed } from "../../../layout/box/signalling.ts";
import type { Leg } from "../../../layout/box/track.ts";
import { linesideOf } from "../../../railway/lineside.ts";
import { segmentsUnder } from "../../../railway/trains/axles.ts";
import { leadingLeg, type Train } from "../../../railway/trains/train.ts";
import type { Shift } from "../../../shift/shift.ts";
import { deskOf } from "../../../staff/neighbours/desk.ts";
import { isInReach } from "../../../staff/telephone/callers.ts";
import type { Topic } from "../../../staff/telephone/speech.ts";
import { isSecure } from "../authorities.ts";
import type { Checks, Evidence } from "../check.ts";
import {
  keyOfTrain,
  meets,
  nameOf,
  railsAfter,
  railsOpenTo,
  routeWorked,
  trainsOn,
  trainThat,
  trainWithKey,
  withFouling,
} from "../ground.ts";
import { isTroubled, lastSince, standing } from "../notebook.ts";
import { confirmed, owedFor, wasTold } from "./calls.ts";

function hasControlsWord({ notes }: Evidence, key: string): boolean {
  const overranS = notes.overran.get(key) ?? 0;
  const word = lastSince(
    notes.heard,
    overranS,
    ({ topic, about }) => topic === "authority-to-move" && about === key,
  );
  return word !== undefined && !isTroubled(notes, key, "overrun", "running-away");
}

/** The margin that is kept clear behind a train that is set back. */
const MARGIN_M = 400;

/** The track that a train will be set back over, and then some metres more. It has already been turned round. */
function railsBack(shift: Shift, train: Train, moreM: number): Leg[] {
  const front = leadingLeg(shift.railway, train);
  let leftM = (train.driver.plan.stop?.atM ?? 0) - (train.wheels[0]?.exitM ?? 0) + moreM;
  const isFarEnough = ({ segment }: Leg): boolean => {
    leftM -= segment.lengthM;
    return leftM <= 0;
  };
  return [front, ...(leftM > 0 ? railsAfter(shift, front, isFarEnough) : [])];
}

export const SPAD_CHECKS: Checks<
  | "spad-unprotected"
  | "spad-not-questioned"
  | "spad-unreported"
  | "spad-form-wrong"
  | "moved-without-control"
  | "set-back-unsafe"
  | "no-blocking-back-outside"
> = {
  "spad-unprotected": {
    *owed(evidence) {
      const { shift, notes } = evidence;
      for (const trouble of standing(notes, "overrun")) {
        const train = trainWithKey(shift, trouble.about);
        const under = new Set(train ? segmentsUnder(shift.railway, train) : []);
        for (const route of shift.box.workedRoutes) {
          const { set, used } = routeState(shift.interlocking, route);
          const own =
            train?.driver.duty.kind === "overrun" && train.driver.duty.post === route.entrance.post.index;
          if (
            set &&
            !used &&
            !own &&
            isProceed(linesideOf(shift.railway, route.entrance).aspect) &&
            meets(route.legs, under)
          )
            yield owedFor(evidence, trouble, { subject: `Signal ${route.entrance.id}`, deed: "put back" });
        }
      }
    },
  },
  "spad-not-questioned": {
    event(event, { shift, notes }) {
      const post = routeWorked(event, shift, "set")?.entrance.post;
      const train =
        trainThat(event, shift, "authorised") ??
        (post && shift.railway.state.trains.find(({ serial }) => notes.trains.get(serial)?.next === post));
      const hasHeard = (topic: Topic): boolean =>
        notes.heard.some(
          (heard) => train && heard.topic === topic && heard.about === keyOfTrain(shift, train),
        );
      const unasked =
        train && hasHeard("authority-to-move") && !hasHeard("spad-account") && isInReach(shift.staff, train);
      return unasked && `You sent ${nameOf(shift, train)} on without questioning its driver.`;
    },
    *owed(evidence) {
      const { shift, notes } = evidence;
      for (const trouble of standing(notes, "overrun", "running-away")) {
        const account = lastSince(
          notes.heard,
          trouble.sinceS - 1,
          ({ topic, about }) => topic === "spad-account" && about === trouble.about,
        );
        const train = trainWithKey(shift, trouble.about);
        const stopped =
          trouble.kind === "overrun"
            ? train?.driver.duty.kind === "overrun"
            : train && isInReach(shift.staff, train);
        yield owedFor(evidence, trouble, {
          subject: "Its driver",
          deed: "questioned",
          done: account !== undefined,
          excused: !stopped,
        });
      }
    },
  },
  "spad-unreported": {
    *owed(evidence) {
      const { notes } = evidence;
      for (const trouble of standing(notes, "overrun", "running-away")) {
        const account = notes.heard.find(
          ({ at, topic, about }) =>
            at >= trouble.sinceS && topic === "spad-account" && about === trouble.about,
        );
        yield owedFor(evidence, trouble, {
          subject: "It",
          deed: "reported to Control",
          done: wasTold(evidence, { ...trouble, deedsFromS: account?.at ?? trouble.deedsFromS }, "incident"),
        });
      }
    },
  },
  "spad-form-wrong": {
    event(event, evidence) {
      const { notes } = evidence;
      const said = confirmed(event, evidence);
      if (said?.message !== "incident") return null;
      const account = notes.heard.findLast(
        ({ topic, about }) => topic === "spad-account" && about === said.about,
      );
      const ranAway = account && isTroubled(notes, said.about, "running-away");
      if (!notes.overran.has(said.about) && !ranAway) return null;
      const wrong = (["signal", "yards", "cause", "fit"] as const).find(
        (fact) => !said.facts[fact] || said.facts[fact] !== account?.facts[fact],
      );
      const names = {
        signal: "the signal",
        yards: "the distance",
        cause: "the cause",
        fit: "the driver's fitness",
      };
      return !notes.inFull || !wrong || `The form does not have ${names[wrong]} as the driver gave it.`;
    },
  },
  "moved-without-control": {
    event(event, evidence) {
      const { shift, notes, nowS } = evidence;
      const moved = trainThat(event, shift, "authorised") ?? trainThat(event, shift, "setting-back");
      const key = moved && keyOfTrain(shift, moved);
      if (moved && key && (notes.overran.has(key) || isTroubled(notes, key, "running-away")))
        return (
          hasControlsWord(evidence, key) ||
          `You moved ${nameOf(shift, moved)} after it had passed a signal at danger, without Control's authority.`
        );
      const route = routeWorked(event, shift, "set");
      const runaway = (route ? standing(notes, "running-away") : [])
        .map(({ about, sinceS }) => nowS - sinceS > NOTICING_S && trainWithKey(shift, about))
        .find((train) => train && notes.trains.get(train.serial)?.next === route?.entrance.post);
      return (
        runaway &&
        `You cleared ${route?.entrance.id} for ${nameOf(shift, runaway)} after it had passed a signal at danger, without Control's authority.`
      );
    },
  },
  "set-back-unsafe": {
    event(event, evidence) {
      const { shift } = evidence;
      const train = trainThat(event, shift, "setting-back");
      if (!train) return null;
      const path = railsBack(shift, train, 0);
      const margin = new Set(railsBack(shift, train, MARGIN_M).map(({ segment }) => segment));
      const others = shift.railway.state.trains.filter(
        (other) => other !== train && other.portion !== "rear",
      );
      const inTheWay = trainsOn(shift, withFouling(path)).find((other) => other !== train);
      const coming =
        others.find((other) => other.speedMps > 0 && meets([leadingLeg(shift.railway, other)], margin)) ??
        others.find((other) => other.speedMps > 0 && isOpenWithoutAutomatics(shift, other, path));
      const loose = path
        .slice(0, -1)
        .find(
          ({ end }) =>
            "points" in end &&
            !(end.kind === "facing" ? (["normal", "reverse"] as const) : [end.lie]).some((lie) =>
              isSecure(evidence, { points: end.points, lie }),
            ),
        );
      const why = inTheWay
        ? `${nameOf(shift, inTheWay)} behind it`
        : coming
          ? `${nameOf(shift, coming)} coming up behind it`
          : loose && "points behind it not secure";
      return why ? `You set ${nameOf(shift, train)} back with ${why}.` : true;
    },
  },
  "no-blocking-back-outside": {
    event(event, { shift }) {
      const train = trainThat(event, shift, "setting-back");
      const path = train ? railsBack(shift, train, 0) : [];
      const neighbour = shift.box.neighbours.find(({ block }) =>
        path.some(({ segment }) => block?.rear?.approach.includes(segment)),
      );
      if (!train || !neighbour) return null;
      const { blocked, coming } = deskOf(shift.staff, neighbour);
      const held =
        (blocked !== null || coming?.serial === train.serial) &&
        blockState(shift.interlocking, neighbour).accepting === "train-on-line";
      return (
        held ||
        `You set ${nameOf(shift, train)} back into the section without blocking back to ${neighbour.name}.`
      );
    },
  },
};

/** Assumed: how long it takes to make out from the indications that a train is not stopping. */
const NOTICING_S = 20;

/** Whether a train could reach some track with no signal at danger in its way, automatic ones included. */
function isOpenWithoutAutomatics(shift: Shift, train: Train, path: Leg[]): boolean {
  const rails = railsOpenTo(shift, train);
  const red = rails.findIndex(
    ({ post }) =>
      post?.role === "stop" &&
      !post.signals.some((signal) => isProceed(linesideOf(shift.railway, signal).aspect)),
  );
  return meets(red < 0 ? rails : rails.slice(0, red + 1), new Set(path.map(({ segment }) => segment)));
}
