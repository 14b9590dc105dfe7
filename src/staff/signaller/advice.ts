import { leverState, routeState } from "../../interlocking/interlocking.ts";
import { workBlock } from "./block/bells.ts";
import { selectForCrossing } from "./crossings.ts";
import { towardsLever, towardsRestoring } from "./moves.ts";
import type { Outlook } from "./outlook.ts";
import { type Advice, type Plan, planOf } from "./plan.ts";
import { signalTrains } from "./roads.ts";
import { answerTelephone, tidyUp } from "./telephoning.ts";
import { protectLine, standDown } from "./trouble/protecting.ts";
import { reportTrouble } from "./trouble/reporting.ts";

/** The automatic signaller. It remembers nothing, so it can take over from a person at any moment. */
export function advise(outlook: Outlook): Advice | null {
  const plan = planOf(outlook);
  return (
    answerTelephone(plan) ??
    protectLine(plan) ??
    protectBehind(plan) ??
    reportTrouble(plan) ??
    standDown(plan) ??
    workBlock(plan) ??
    selectForCrossing(plan) ??
    signalTrains(plan) ??
    tidyUp(plan)
  );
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
