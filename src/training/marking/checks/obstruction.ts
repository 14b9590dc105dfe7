import { byId, unique } from "../../../common/lists.ts";
import { blockState, routeState } from "../../../interlocking/interlocking.ts";
import { bellFor } from "../../../layout/bells/bell-codes.ts";
import type { Route } from "../../../layout/box/signalling.ts";
import type { Neighbour } from "../../../layout/box/track.ts";
import { occurrenceText } from "../../../presenting/words/occurrence-words.ts";
import { trainsAt } from "../../../railway/changing-boxes.ts";
import { segmentsUnder } from "../../../railway/trains/axles.ts";
import { ledgerOf } from "../../../staff/block/ledger.ts";
import { authorityIn } from "../authorities.ts";
import type { Checks, Evidence } from "../check.ts";
import { blockNews, isCalledFor, meets, routeWorked } from "../ground.ts";
import { isClosure, type LineHazard } from "../hazards.ts";
import { lastSince, standing } from "../notebook.ts";
import { isSilent } from "./block.ts";
import { owedFor, wasTold } from "./calls.ts";

/** Assumed: what was already in hand when the news came cannot be helped. */
const IN_HAND_S = 20;

function obstructed({ hazards }: Evidence): LineHazard[] {
  return hazards.filter(({ kind }) => kind === "obstructed");
}

/** Assumed: how long it takes to hear an emergency out and repeat it. */
const HEARING_S = 30;

function isStillHearing({ shift, nowS }: Evidence, { sinceS }: LineHazard): boolean {
  return nowS - sinceS < HEARING_S && shift.staff.state.telephone.call?.awaiting === "repeat-back";
}

function stillOff({ shift }: Evidence, { routes }: LineHazard): Route | undefined {
  return routes.find((route) => isCalledFor(shift, route) && !routeState(shift.interlocking, route).used);
}

/** Ringing is all that can be done if nobody answers. */
function isWarned(evidence: Evidence, { sinceS }: LineHazard, neighbour: Neighbour): boolean {
  const { shift, notes } = evidence;
  const { code } = bellFor(shift.box.bells, "obstruction-danger");
  const rung = lastSince(notes.rung, sinceS, (each) => each.neighbour === neighbour.id && each.code === code);
  return ledgerOf(shift.staff, neighbour).blocked === "obstruction" || rung !== undefined;
}

function known(evidence: Evidence, seconds: number): LineHazard[] {
  return evidence.hazards.filter(
    ({ kind, sinceS }) => isClosure(kind) && (kind === "blockage" || evidence.nowS - sinceS >= seconds),
  );
}

export const OBSTRUCTION_CHECKS: Checks<
  | "slow-to-protect"
  | "no-obstruction-danger"
  | "obstruction-not-pegged"
  | "adjacent-unprotected"
  | "obstruction-not-explained"
  | "no-emergency-call"
  | "current-left-on"
  | "sent-into-danger"
  | "cleared-while-obstructed"
> = {
  "slow-to-protect": {
    *owed(evidence) {
      for (const hazard of obstructed(evidence).filter(({ routes }) => routes.length > 0)) {
        const off = stillOff(evidence, hazard);
        const owed = owedFor(evidence, hazard.trouble, {
          subject: `Signal ${off?.entrance.id}`,
          deed: "put back",
          done: !off,
          excused: isStillHearing(evidence, hazard),
        });
        yield { ...owed, key: `${hazard.trouble.about} ${hazard.sinceS} ${hazard.routes[0]?.id}` };
      }
    },
  },
  "no-obstruction-danger": {
    *owed(evidence) {
      for (const hazard of obstructed(evidence))
        for (const neighbour of hazard.senders)
          yield owedFor(evidence, hazard.trouble, {
            subject: "Obstruction Danger",
            deed: `sent to ${neighbour.name}`,
            done: isWarned(evidence, hazard, neighbour),
            excused: isSilent(evidence, neighbour) || isStillHearing(evidence, hazard),
          });
    },
  },
  "obstruction-not-pegged": {
    *owed(evidence) {
      for (const { trouble, senders } of obstructed(evidence))
        for (const neighbour of senders.filter(({ block }) => block?.rear)) {
          const { accepting, dead } = blockState(evidence.shift.interlocking, neighbour);
          yield owedFor(evidence, trouble, {
            subject: `The ${neighbour.name} instrument`,
            deed: "put to Train on Line",
            done: accepting === "train-on-line",
            excused: dead || isSilent(evidence, neighbour),
          });
        }
    },
  },
  "adjacent-unprotected": {
    *owed(evidence) {
      for (const hazard of evidence.hazards.filter(({ kind }) => kind === "doubtful")) {
        const open =
          stillOff(evidence, hazard) ||
          hazard.senders.some((neighbour) => !isWarned(evidence, hazard, neighbour));
        if (open)
          yield owedFor(evidence, hazard.trouble, {
            subject: "The line beside it",
            deed: "protected or asked about",
          });
      }
    },
    event: (event) => event.kind === "heard" && event.state.startsWith("other-lines"),
  },
  "obstruction-not-explained": {
    *owed(evidence) {
      for (const { trouble, senders } of obstructed(evidence).filter(
        (each) => each.trouble.kind === "obstruction",
      ))
        for (const neighbour of senders) {
          const done = lastSince(
            evidence.notes.told,
            trouble.sinceS,
            ({ party, message, about }) =>
              party === neighbour.id &&
              ((message === "explain" && about === trouble.about) || message === "hold-trains"),
          );
          yield owedFor(evidence, trouble, {
            subject: neighbour.name,
            deed: "told why",
            done: done !== undefined,
            excused: isSilent(evidence, neighbour),
          });
        }
    },
  },
  "no-emergency-call": {
    *owed(evidence) {
      for (const { trouble, stretch } of evidence.hazards.filter(
        (hazard) => hazard.trouble.kind === "accident",
      )) {
        const isThere = (id = ""): boolean =>
          byId(evidence.shift.box.sites, id)?.segments.some((segment) => stretch.has(segment)) === true;
        const call = lastSince(
          evidence.notes.told,
          trouble.sinceS - 1,
          ({ message, facts }) => message === "emergency" && isThere(facts.at),
        );
        yield owedFor(evidence, trouble, {
          subject: "An emergency call, saying where,",
          deed: "made",
          done: call !== undefined,
        });
      }
    },
  },
  "current-left-on": {
    *owed(evidence) {
      const { railway, scenario } = evidence.shift;
      for (const trouble of scenario.services.some(({ stock }) => stock.electric)
        ? standing(evidence.notes, "accident")
        : []) {
        const wrecks = trainsAt(evidence.shift).filter(({ accident }) => accident !== null);
        for (const line of unique(
          wrecks.flatMap((train) => segmentsUnder(railway, train).map((segment) => segment.line)),
        ))
          yield owedFor(evidence, trouble, {
            subject: `The current on the ${line.name}`,
            deed: "switched off",
            done: wasTold(evidence, trouble, "current-off", line.id),
          });
      }
    },
  },
  "sent-into-danger": {
    event(event, evidence, seconds) {
      const { shift } = evidence;
      if (evidence.hazards.length === 0) return null;
      const given = authorityIn(event, evidence)?.route;
      const route = given ?? routeWorked(event, shift, "set");
      const from = blockNews(event, shift, "rear", "accepted");
      const hazard = known(evidence, seconds).find(({ routes, senders, stretch }) =>
        route
          ? routes.includes(route) || (given && meets(given.legs, stretch))
          : from && senders.includes(from),
      );
      const deed = route
        ? `gave a train the road from ${route.entrance.id}`
        : `accepted a train from ${from?.name}`;
      const where =
        hazard?.kind === "doubtful"
          ? " on the line beside it, with no word that it was clear"
          : " all the same";
      return hazard && `${occurrenceText(shift.box, hazard.trouble)} You ${deed}${where}.`;
    },
  },
  "cleared-while-obstructed": {
    event(event, evidence) {
      const { shift, notes } = evidence;
      const removed = blockNews(event, shift, "rear", "obstruction-removed");
      const turned =
        event.kind === "instrument" && event.section === "rear" && event.state !== "train-on-line";
      const neighbour =
        removed ??
        blockNews(event, shift, "rear", "out") ??
        (turned ? byId(shift.box.neighbours, event.id) : undefined);
      if (!neighbour) return null;
      const invited =
        turned && event.state === "line-clear" && ledgerOf(shift.staff, neighbour).blocked !== null;
      const hazard = known(evidence, IN_HAND_S).find(
        ({ kind, senders }) =>
          (removed || invited || kind === "obstructed" || kind === "blockage") && senders.includes(neighbour),
      );
      if (hazard)
        return `${occurrenceText(shift.box, hazard.trouble)} You cleared the block to ${neighbour.name} all the same.`;
      return removed !== undefined && notes.troubles.length > 0;
    },
  },
};
