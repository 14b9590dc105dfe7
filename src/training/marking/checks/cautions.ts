import { routeState } from "../../../interlocking/interlocking.ts";
import { conflict } from "../../../interlocking/routes/conflicts.ts";
import type { Post } from "../../../layout/box/signalling.ts";
import { occurrenceText } from "../../../presenting/words/occurrence-words.ts";
import type { Train } from "../../../railway/trains/train.ts";
import { ledgerOf } from "../../../staff/block/ledger.ts";
import { authorityIn } from "../authorities.ts";
import type { Check, Checks, Evidence, Verdict } from "../check.ts";
import {
  isCalledFor,
  isOurSignal,
  meets,
  nameOf,
  railsBeyond,
  railsOpenTo,
  routeLyingFrom,
  trainsOn,
} from "../ground.ts";
import { type Caution, isClosure, type LineHazard } from "../hazards.ts";
import { isNextButOne, standing } from "../notebook.ts";
import { isSilent } from "./block.ts";
import { owedFor } from "./calls.ts";

/** Assumed: the time that it takes to react to a trouble, and to stop a train that has not yet come in. */
const REACTION_S = 20;
const INCOMING_S = 60;

/** A driver who had been given the road before the box could act is not the signaller's to answer for. */
function wasAlreadyGiven(
  { shift, notes }: Evidence,
  train: Train,
  post: Post,
  { sinceS }: LineHazard,
  seconds: number,
): boolean {
  const setS = post.routesOut.flatMap((route) => notes.setSinceS.get(route) ?? [])[0] ?? sinceS;
  const enteredS = notes.trains.get(train.serial)?.enteredS ?? sinceS;
  return (
    routeLyingFrom(shift, post) !== undefined &&
    setS <= sinceS + Math.max(seconds, REACTION_S) &&
    enteredS <= sinceS + INCOMING_S
  );
}

function judgeCautions(evidence: Evidence, hazards: LineHazard[], train: Train, deed: string): Verdict {
  const { shift } = evidence;
  const untold = hazards.find(({ kind, site }) => {
    const isToldOf = (each: Train, examine: boolean): boolean =>
      each.driver.cautions.some((caution) => caution.site === site?.index && (caution.examine || !examine));
    return (
      !isToldOf(train, false) ||
      (kind === "not-examined" && !shift.railway.state.trains.some((each) => isToldOf(each, true)))
    );
  });
  if (!untold) return hazards.length > 0;
  const omission = untold.kind === "not-examined" ? "having the line examined" : "cautioning its driver";
  return `${occurrenceText(shift.box, untold.trouble)} ${deed} without ${omission}.`;
}

/** Each train is judged as it goes beyond the last signal at which its driver could have been spoken to. */
function cautionCheck(kind: Caution): Check {
  return {
    passing({ train, post }, evidence, seconds) {
      const { shift } = evidence;
      const hazards = evidence.hazards.filter((hazard) => hazard.kind === kind);
      const signalled =
        post.signals.some(isOurSignal) &&
        train.driver.sentOver === null &&
        post.routesOut.some(
          (route) => isCalledFor(shift, route) || routeState(shift.interlocking, route).used,
        );
      if (hazards.length === 0 || !signalled) return null;
      const ahead = hazards.filter(
        (hazard) =>
          meets(railsBeyond(shift, post), hazard.stretch) &&
          !wasAlreadyGiven(evidence, train, post, hazard, seconds),
      );
      return judgeCautions(evidence, ahead, train, `You signalled ${nameOf(shift, train)} past ${post.id}`);
    },
    event(event, evidence) {
      const { route, train, sent } = authorityIn(event, evidence) ?? {};
      if (!route || !train || !sent) return null;
      const rails = isOurSignal(route.entrance)
        ? railsBeyond(evidence.shift, route.entrance.post)
        : route.legs;
      const ahead = evidence.hazards.filter(
        ({ kind: each, stretch }) => each === kind && rails.some(({ segment }) => stretch.has(segment)),
      );
      // An authority is itself a caution for the whole of the section.
      return kind === "section-not-cautioned"
        ? ahead.length > 0
        : judgeCautions(evidence, ahead, train, sent);
    },
  };
}

export const CAUTION_CHECKS: Checks<Caution | "failure-unprotected" | "failed-lock-trusted"> = {
  "not-examined": cautionCheck("not-examined"),
  "adjacent-not-cautioned": cautionCheck("adjacent-not-cautioned"),
  "not-cautioned": cautionCheck("not-cautioned"),
  "section-not-cautioned": cautionCheck("section-not-cautioned"),
  "opposite-not-cautioned": cautionCheck("opposite-not-cautioned"),
  "failure-unprotected": {
    *owed(evidence) {
      const { shift, hazards } = evidence;
      for (const { kind, trouble, routes, senders, site } of hazards.filter(
        (each) => each.kind === "unsafe" || !isClosure(each.kind),
      )) {
        for (const route of routes) {
          const { post, id } = route.entrance;
          const off = isCalledFor(shift, route) && !routeState(shift.interlocking, route).used;
          // A route that is set for a train may have to stay, and whether that train was rightly let go is judged apart.
          const inUse = (): boolean =>
            shift.railway.state.trains.some(
              (train) =>
                railsOpenTo(shift, train).includes(post.leg) ||
                (isNextButOne(evidence.notes, train, post) &&
                  train.driver.cautions.some((caution) => caution.site === site?.index)),
            ) ||
            trainsOn(
              shift,
              route.legs.map(({ segment }) => segment),
            ).length > 0;
          if (off)
            yield owedFor(evidence, trouble, { subject: `Signal ${id}`, deed: "put back", excused: inUse() });
        }
        for (const neighbour of senders) {
          const { blocked, cautioning, coming } = ledgerOf(shift.staff, neighbour);
          // A box that works by bell sends nothing that has not been accepted.
          if (kind === "unsafe" && neighbour.block && coming?.stage !== "accepted" && !blocked) continue;
          const done =
            blocked !== null || (kind !== "unsafe" && site !== undefined && cautioning.includes(site.index));
          yield owedFor(evidence, trouble, {
            subject: neighbour.name,
            deed: "told",
            done,
            excused: isSilent(evidence, neighbour),
          });
        }
      }
    },
  },
  "failed-lock-trusted": {
    command(command, { shift, notes, nowS }) {
      const known = standing(notes, "lock-failed").some(
        ({ sinceS, about }) => nowS - sinceS > REACTION_S || notes.said?.about === about,
      );
      if (!known || (command.verb !== "pull" && command.verb !== "push")) return null;
      const route = shift.box.workedRoutes.find(
        (each) =>
          (each.lever?.calledBy?.lever ?? each.lever)?.id === command.lever && isCalledFor(shift, each),
      );
      if (!route) return null;
      const [train] = shift.box.routes
        .filter((other) => [route, route.onward].some((claim) => claim && conflict(claim, other)))
        .flatMap(({ legs }) =>
          trainsOn(
            shift,
            legs.map(({ segment }) => segment),
          ).filter(
            (each) =>
              each.speedMps > 0 && each.wheels.some(({ leg }) => legs.some(({ index }) => index === leg)),
          ),
        );
      return train
        ? `You called the road from ${route.entrance.id} with ${nameOf(shift, train)} on one that conflicts, and a lock known to have failed.`
        : true;
    },
  },
};
