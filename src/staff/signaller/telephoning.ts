import type { Command } from "../../commands/command.ts";
import { TECHNICIAN } from "../../commands/vocabulary.ts";
import { last } from "../../common/lists.ts";
import { pointsState } from "../../interlocking/interlocking.ts";
import { conflict } from "../../interlocking/routes/conflicts.ts";
import { runsWith } from "../../layout/box/track.ts";
import { messageToRepeat } from "../telephone/repeating.ts";
import type { Call } from "../telephone/speech.ts";
import { isRepeatedRightly } from "../telephone/speech.ts";
import { type Advice, because, type Plan, phoning } from "./plan.ts";
import { isClosed } from "./trouble/danger.ts";
import { isClearFor } from "./trouble/passing.ts";

export function answerTelephone(plan: Plan): Advice | null {
  const { call, ringing } = plan.telephone;
  // A message that has had no answer yet can only be waited on.
  if (call?.message && !call.awaiting) return null;
  return because({ why: "telephone" }, call ? goOnWith(plan, call) : ringing[0] && { verb: "answer" });
}

function goOnWith(plan: Plan, call: Call): Command {
  const { party, awaiting, message } = call;
  if (awaiting === "repeat-back")
    return messageToRepeat(call)?.unclear ? phoning(party.id, "where") : { verb: "repeat-back" };
  if (awaiting === "instruction") return { verb: "phone", party: party.id, message: "wait", about: null };
  // An authority that someone else began is finished only if this signaller would have given it.
  const wouldGive = (): boolean =>
    plan.roads.some(
      ({ train, road: [route] }) => train.service.key === party.id && route && isClearFor(plan, train, route),
    );
  if (!message || (message.message === "pass" && !wouldGive())) return { verb: "hang-up" };
  return { verb: isRepeatedRightly(message) ? "confirm" : "correct" };
}

/** With no signal to hold others off, a train is sent only over a line that is clear, lies its way, and is not wanted. */
export function instructCrews(plan: Plan): Advice | null {
  const { interlocking } = plan;
  for (const { service, serial, message, legs } of plan.needingOrders()) {
    const claim = { legs, settings: [] };
    const liesWrong = legs.some(
      (leg) =>
        (leg.end.kind === "trailing" && pointsState(interlocking, leg.end.points).detected !== leg.end.lie) ||
        (leg.end.kind === "boundary" && leg.end.boundary.neighbour.block),
    );
    const isWanted =
      plan.seesAnother(
        legs.flatMap(({ segment }) => [segment, ...segment.fouls]),
        serial,
      ) ||
      plan.kept.some((kept) => kept.service !== service && conflict(claim, kept.claim)) ||
      [...plan.given()].some((route) => conflict(claim, route));
    const isSafe = !liesWrong && !isWanted && (legs.length === 0 || runsWith(last(legs)) || last(legs).post);
    if (isSafe && !plan.dangers.some(isClosed))
      return {
        command: phoning(service.key, message),
        why: message === "proceed" ? "no-signal" : "astray",
        service,
      };
  }
  return null;
}

/** Calls that can wait until the trains have been seen to. */
export function tidyUp({ halted: [service], interlocking, telephone, dangers }: Plan): Advice | null {
  if (service && !dangers.some(isClosed))
    return {
      command: { verb: "phone", party: service.key, message: "proceed", about: null },
      why: "halted",
      service,
    };
  const unsealed =
    interlocking.state.blocks.some(({ sealBroken }) => sealBroken) &&
    !telephone.jobs.some(({ task }) => task === "reseal");
  return unsealed
    ? {
        command: { verb: "phone", party: TECHNICIAN.id, message: "reseal", about: null },
        why: "reseal",
        rule: "seal-not-renewed",
      }
    : null;
}
