import type { Facts } from "../../../commands/facts.ts";
import { routeState } from "../../../interlocking/interlocking.ts";
import { isProceed } from "../../../layout/box/signalling.ts";
import { linesideOf } from "../../../railway/lineside.ts";
import { segmentsUnder } from "../../../railway/trains/axles.ts";
import { isInReach } from "../../../staff/telephone/callers.ts";
import type { Topic } from "../../../staff/telephone/speech.ts";
import type { Check, Checks, Evidence, Verdict } from "../check.ts";
import { keyOfTrain, meets, nameOf, routeWorked, trainThat, trainWithKey } from "../ground.ts";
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

const FACT_NAMES = {
  signal: "the signal",
  yards: "the distance",
  cause: "the cause",
  fit: "the driver's fitness",
};

/** A check of what Control is told of a signal passed at danger, against the driver's account. */
function atReport(judge: (given: Facts, account: Facts) => Verdict): Check {
  return {
    event(event, evidence) {
      const { notes } = evidence;
      const said = confirmed(event, evidence);
      if (said?.message !== "incident") return null;
      const account = notes.heard.findLast(
        ({ topic, about }) => topic === "spad-account" && about === said.about,
      );
      const ranAway = account && isTroubled(notes, said.about, "running-away");
      if (!notes.overran.has(said.about) && !ranAway) return null;
      return !notes.inFull || judge(said.facts, account?.facts ?? {});
    },
  };
}

export const SPAD_CHECKS: Checks<
  | "spad-unprotected"
  | "spad-not-questioned"
  | "spad-unreported"
  | "spad-misreported"
  | "spad-form-wrong"
  | "moved-without-control"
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
  "spad-misreported": atReport((given, account) => {
    const wrong = (["signal", "fit"] as const).find(
      (fact) => given[fact] && account[fact] && given[fact] !== account[fact],
    );
    return !wrong || `You did not give Control ${FACT_NAMES[wrong]} as the driver gave it.`;
  }),
  "spad-form-wrong": atReport((given, account) => {
    const wrong = (["signal", "yards", "cause", "fit"] as const).find(
      (fact) => !given[fact] || given[fact] !== account[fact],
    );
    return !wrong || `The form does not have ${FACT_NAMES[wrong]} as the driver gave it.`;
  }),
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
};

/** Assumed: how long it takes to make out from the indications that a train is not stopping. */
const NOTICING_S = 20;
