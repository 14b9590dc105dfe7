import type { Command } from "../../commands/command.ts";
import { TECHNICIAN } from "../../commands/vocabulary.ts";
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
