import type { Neighbour } from "../../../layout/box/track.ts";
import { at } from "../../../layout/lists.ts";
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

function workWith(plan: Plan, neighbour: Neighbour): Advice | null {
  if (entryFor(plan.book, "no-answer", neighbour.id)) return null;
  const { asking, blocked, quietTick, byTelephone } = at(plan.ledgers, neighbour.index);
  if (asking && byTelephone) return null;
  if (asking && (asking.stage === "attention" || asking.bell.meaning !== "offer")) {
    const bell = asking.stage === "code" ? asking.bell : null;
    const command = bell
      ? ({ verb: "bell", neighbour: neighbour.id, code: bell.code } as const)
      : towardsSending(plan, neighbour, "call-attention");
    return plan.tick < quietTick ? null : because({ why: "acknowledge", neighbour, bell }, command);
  }
  const { rear, ahead } = neighbour.block ?? {};
  if (!rear && blocked && !isShutTo(plan, neighbour))
    return because(
      { why: "unblock", neighbour, train: "" },
      towardsSending(plan, neighbour, "obstruction-removed"),
    );
  return (rear && workRear(plan, neighbour, rear)) || (ahead && workAhead(plan, neighbour, ahead)) || null;
}
