import type { Command } from "../../../commands/command.ts";
import type { PhoneMessage } from "../../../commands/messages.ts";
import { CONTROL, TECHNICIAN } from "../../../commands/vocabulary.ts";
import { at, byId, unique } from "../../../common/lists.ts";
import { isCalled } from "../../../interlocking/frame/route-levers.ts";
import { blockState, isPulled } from "../../../interlocking/interlocking.ts";
import type { Neighbour } from "../../../layout/box/track.ts";
import { byKey } from "../../../layout/scenario/headcodes.ts";
import type { RuleId } from "../../../rules/books.ts";
import { SLOW_TICKS } from "../../block/waiting.ts";
import { FOR_TECHNICIAN, type Occurrence } from "../../occurrences/occurrence-book.ts";
import { towardsSending } from "../block/sending.ts";
import { type Advice, because, type Plan, phoning } from "../plan.ts";

const RULES: Partial<Record<Occurrence["kind"], RuleId>> = {
  accident: "no-emergency-call",
  overrun: "spad-unreported",
  "running-away": "train-not-stopped",
  "no-tail-lamp": "train-not-stopped",
  "tail-lamp-out": "train-not-stopped",
  "door-open": "train-not-stopped",
};

/** Telling whoever must know about each thing in the occurrence book. */
export function reportTrouble(plan: Plan): Advice | null {
  for (const entry of plan.book.entries) {
    const advice = because(
      { why: "report", entry, rule: RULES[entry.kind] ?? "unreported" },
      reportOf(plan, entry),
    );
    if (advice) return advice;
  }
  const unanswered = plan.interlocking.box.neighbours.find(
    (neighbour) =>
      seemsToHaveFailed(plan, neighbour) && !plan.book.entries.some(({ about }) => about === neighbour.id),
  );
  return unanswered
    ? { command: phoning(unanswered.id, "by-telephone"), why: "unanswered", neighbour: unanswered }
    : null;
}

/** Its bell is not answered, or a train has been accepted and the needles still hang. A stand-in rings about that itself. */
function seemsToHaveFailed({ ledgers, interlocking, tick }: Plan, neighbour: Neighbour): boolean {
  const { unanswered, going, byTelephone, isStandIn } = at(ledgers, neighbour.index);
  const isWaiting = !isStandIn && going?.stage === "accepted" && tick > going.sinceTick + SLOW_TICKS;
  return unanswered >= 2 || (isWaiting && !byTelephone && blockState(interlocking, neighbour).dead);
}

function reportOf(plan: Plan, entry: Occurrence): Command | null {
  const { kind, about, done } = entry;
  const tell = (party: string, message: PhoneMessage, of: string | null = about): Command | null =>
    done.includes(message) ? null : phoning(party, message, of);
  if (FOR_TECHNICIAN.includes(kind)) {
    return (
      tell(TECHNICIAN.id, "attend") ??
      (kind === "crossing-failed"
        ? tell(CONTROL.id, "attendant")
        : kind === "lever-sticking"
          ? restroke(plan, about)
          : null)
    );
  }
  switch (kind) {
    case "accident":
      return tell(CONTROL.id, "emergency", null) ?? currentOff(plan);
    case "weather":
      return tell(CONTROL.id, "weather", null);
    case "no-tail-lamp":
    case "tail-lamp-out":
    case "door-open":
      return ringAbout(plan, entry);
    case "running-away": {
      const service = byKey(plan.services, about);
      const stopped = service && plan.whoHas(service) === "driver" && !done.includes("spad-account");
      return ringAbout(plan, entry) ?? (stopped ? phoning(about, "question") : tell(CONTROL.id, "incident"));
    }
    case "overrun": {
      const standing = plan.trains.some(({ service, word }) => service.key === about && word === "overrun");
      if (standing && !done.includes("spad-account")) return phoning(about, "question");
      return plan.isOverrunning(about) ? null : tell(CONTROL.id, "incident");
    }
    case "train-to-examine":
    case "section-obstructed":
    case "section-to-caution":
    case "blockage-wanted":
    case "blockage-granted":
      return null;
    default:
      return tell(CONTROL.id, "incident");
  }
}

function currentOff({ interlocking, services, isLive }: Plan): Command | null {
  const line = services.some(({ stock }) => stock.electric) && interlocking.box.lines.find(isLive);
  return line ? phoning(CONTROL.id, "current-off", line.id) : null;
}

/** Back to the middle. The train's need of its road then calls the route again. */
function restroke({ interlocking, stuckLevers }: Plan, id: string): Command | null {
  const lever = byId(interlocking.box.levers, id);
  const stuck =
    lever && isCalled(interlocking, lever) && !isPulled(interlocking, lever) && stuckLevers.includes(id);
  return stuck && lever.calledBy ? { verb: "restore", lever: lever.calledBy.lever.id } : null;
}

/** The box ahead is asked to stop the train, and the box in rear is told if it may not be complete. */
function ringAbout(plan: Plan, { kind, about, done }: Occurrence): Command | null {
  const service = byKey(plan.services, about);
  const ahead = unique(service?.exit?.boundaries.map(({ neighbour }) => neighbour) ?? [])[0];
  const rear =
    service?.origin.kind === "enters" && kind === "no-tail-lamp"
      ? service.origin.boundary.neighbour
      : undefined;
  const stop =
    kind === "running-away" ? kind : kind === "door-open" ? "stop-and-examine" : "no-tail-lamp-ahead";
  if (!ahead) return done.includes("incident") ? null : phoning(CONTROL.id, "incident", about);
  if (!done.includes(stop)) return towardsSending(plan, ahead, stop);
  return rear && !done.includes("no-tail-lamp-rear") ? towardsSending(plan, rear, "no-tail-lamp-rear") : null;
}
