import { at } from "../../../common/lists.ts";
import { numbered } from "../../../common/numbering.ts";
import { blockRefusal } from "../../../interlocking/block/instruments.ts";
import { bellFor } from "../../../layout/bells/bell-codes.ts";
import type { Neighbour } from "../../../layout/box/track.ts";
import { entryFor } from "../../occurrences/occurrence-book.ts";
import { type Advice, because, type Plan } from "../plan.ts";
import { isShutTo } from "../trouble/protecting.ts";
import { workRear } from "./accepting.ts";
import { workAhead } from "./offering.ts";
import { finishReleases } from "./releasing.ts";
import { towardsSending } from "./sending.ts";

/** Block working by the book: acknowledge first, then see to the trains coming, then to those going. */
export function workBlock(plan: Plan): Advice | null {
  for (const neighbour of plan.interlocking.box.neighbours) {
    const advice = workWith(plan, neighbour);
    if (advice) return advice;
  }
  return finishReleases(plan);
}

/** The instrument needs nobody at the other end. */
function showTrainOnLine({ ledgers, interlocking, services }: Plan, neighbour: Neighbour): Advice | null {
  const { coming } = at(ledgers, neighbour.index);
  if (coming?.stage !== "entered" || blockRefusal(interlocking, neighbour, "train-on-line")) return null;
  const command = { verb: "block", neighbour: neighbour.id, position: "train-on-line" } as const;
  return { command, why: "train-on-line", neighbour, train: numbered(services, coming.service).id };
}

function workWith(plan: Plan, neighbour: Neighbour): Advice | null {
  if (entryFor(plan.book, "no-answer", neighbour.id)) return showTrainOnLine(plan, neighbour);
  const { asking, awaiting, blocked, quietTick, byTelephone, shunting } = at(plan.ledgers, neighbour.index);
  if (asking && byTelephone) return null;
  if (asking && (asking.stage === "attention" || asking.bell.meaning !== "offer")) {
    const bell = asking.stage === "code" ? asking.bell : null;
    const command = bell
      ? ({ verb: "bell", neighbour: neighbour.id, code: bell.code } as const)
      : ({
          verb: "bell",
          neighbour: neighbour.id,
          code: bellFor(plan.interlocking.box.bells, "call-attention").code,
        } as const);
    return plan.tick < quietTick ? null : because({ why: "acknowledge", neighbour, bell }, command);
  }
  if (awaiting && awaiting.bell.meaning !== "offer" && plan.tick >= Math.max(awaiting.againTick, quietTick))
    return {
      command: { verb: "bell", neighbour: neighbour.id, code: awaiting.bell.code },
      why: "ring-again",
      neighbour,
      train: "",
    };
  const { rear, ahead } = neighbour.block ?? {};
  if (!rear && blocked && !isShutTo(plan, neighbour))
    return because(
      { why: "unblock", neighbour, train: "" },
      towardsSending(plan, neighbour, "obstruction-removed"),
    );
  if (ahead && shunting && !plan.sees(ahead.segments))
    return because(
      { why: "withdraw-shunt", neighbour, train: "" },
      towardsSending(plan, neighbour, "shunt-withdrawn"),
    );
  return (rear && workRear(plan, neighbour, rear)) || (ahead && workAhead(plan, neighbour, ahead)) || null;
}
