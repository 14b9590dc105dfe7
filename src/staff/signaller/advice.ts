import { leverState, routeState } from "../../interlocking/interlocking.ts";
import { workBlock } from "./block/bells.ts";
import { closeOrOpen, whileSwitchedOut } from "./block/switching.ts";
import { selectForCrossing } from "./crossings.ts";
import { giveUpRoute, holdNeighbour } from "./look-ahead/acting.ts";
import { towardsLever, towardsRestoring } from "./moves.ts";
import type { Outlook } from "./outlook.ts";
import { type Advice, because, type Plan, planOf } from "./plan.ts";
import { signalTrains } from "./roads.ts";
import { answerTelephone, instructCrews, tidyUp } from "./telephoning.ts";
import { afterLifting, clearAway, controlsUsedBy, withCollarsLifted } from "./trouble/collars.ts";
import { protectLine, standDown } from "./trouble/protecting.ts";
import { reportTrouble } from "./trouble/reporting.ts";

/** The automatic signaller. It remembers nothing, so it can take over from a person at any moment. */
export function advise(outlook: Outlook): Advice | null {
  const plan = planOf(outlook);
  if (plan.switchedOut) return whileSwitchedOut(plan);
  const call = answerTelephone(plan);
  if (call) return call;
  // Ordinary moves are found as if collars were off, so that one is lifted only for a move that is known to be safe.
  const lifted = plan.reminders.length > 0 ? withCollarsLifted(plan) : plan;
  const behind = protectBehind(lifted);
  const ordinary =
    giveUpRoute(lifted) ??
    workBlock(lifted) ??
    closeOrOpen(lifted) ??
    selectForCrossing(lifted) ??
    signalTrains(lifted) ??
    holdNeighbour(lifted) ??
    instructCrews(lifted);
  return (
    protectLine(
      plan,
      plan.dangers.length > 0 ? controlsUsedBy(plan.interlocking, (behind ?? ordinary)?.command) : [],
    ) ??
    afterLifting(plan, behind) ??
    reportTrouble(plan) ??
    clearAway(plan) ??
    standDown(plan) ??
    followLocalInstruction(plan) ??
    afterLifting(plan, ordinary) ??
    tidyUp(plan)
  );
}

function followLocalInstruction({ localDue: [instruction] }: Plan): Advice | null {
  return instruction ? because({ why: "local", rule: instruction.id }, instruction.due) : null;
}

function protectBehind(plan: Plan): Advice | null {
  for (const route of plan.interlocking.box.workedRoutes) {
    const { lever } = route;
    const caught = lever && !lever.workedBy && leverState(plan.interlocking, lever).checked;
    const command = caught
      ? towardsLever(plan, { lever, lie: "normal" })
      : routeState(plan.interlocking, route).used && towardsRestoring(plan, route);
    if (command) return { command, why: caught ? "lock-freed" : "train-has-passed", route };
  }
  return null;
}
