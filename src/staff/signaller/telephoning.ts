import type { Command } from "../../layout/script/command.ts";
import { TECHNICIAN } from "../../layout/script/vocabulary.ts";
import type { Call } from "../telephone/speech.ts";
import { type Advice, because, type Plan } from "./plan.ts";

export function answerTelephone(plan: Plan): Advice | null {
  const { call, ringing } = plan.telephone;
  return because({ why: "telephone" }, call ? goOnWith(plan, call) : ringing[0] && { verb: "answer" });
}

function goOnWith(plan: Plan, { party, awaiting, message }: Call): Command {
  if (awaiting === "repeat-back") return { verb: "repeat-back" };
  if (awaiting === "instruction") return { verb: "phone", party: party.id, message: "wait", about: null };
  // An authority to pass a signal that someone else began is not one to finish unchecked.
  if (!message || message.message === "pass" || plan.accident) return { verb: "hang-up" };
  return { verb: message.heard === message.about ? "confirm" : "correct" };
}

/** Calls that can wait until the trains have been seen to. */
export function tidyUp({ halted: [service], interlocking, telephone }: Plan): Advice | null {
  if (service)
    return {
      command: { verb: "phone", party: service.id, message: "proceed", about: null },
      why: "halted",
      service,
    };
  const unsealed =
    interlocking.state.blocks.some(({ sealBroken }) => sealBroken) &&
    !telephone.jobs.some(({ about }) => about === null);
  return unsealed
    ? { command: { verb: "phone", party: TECHNICIAN.id, message: "reseal", about: null }, why: "reseal" }
    : null;
}
