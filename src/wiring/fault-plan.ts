import { chance } from "../common/hashing.ts";
import { at, remove } from "../common/lists.ts";
import { type Cued, fits } from "../layout/cues.ts";
import type { Scenario } from "../layout/scenario/scenario.ts";
import { whoseTurn } from "../railway/whose-turn.ts";
import type { FaultState } from "./faults.ts";
import { ageFaults, beginFault, targetOf } from "./set-fault.ts";
import type { Wiring } from "./wiring.ts";

/** Faults to come: each at a time, on an event, or where and when the seed says. */

export function planFaults(scenario: Scenario, seed: number): FaultState {
  const planned = scenario.faults.map(({ window: [from, to], trigger, delayTicks }, row) =>
    trigger ? "waiting" : from + Math.round((to - from) * chance(seed, "fault time", row)) + delayTicks,
  );
  return { begun: [], armed: [], planned };
}

export function noticeEvent({ faults, railway, scenario }: Wiring, event: Cued): void {
  scenario.faults.forEach(({ trigger, delayTicks }, row) => {
    if (faults.planned[row] === "waiting" && trigger && fits(trigger, event))
      faults.planned[row] = railway.state.tick + delayTicks;
  });
  for (const armed of faults.armed)
    if (armed.trigger && fits(armed.trigger, event)) armed.dueTick ??= railway.state.tick + armed.delayTicks;
}

export function tickFaults(wiring: Wiring): void {
  const { faults, railway, scenario } = wiring;
  if (faults.begun.length > 0) ageFaults(wiring);
  scenario.faults.forEach((plan, row) => {
    const due = faults.planned[row];
    if (typeof due !== "number" || due > railway.state.tick) return;
    faults.planned[row] = "done";
    const {
      kind,
      target,
      namesakes = [],
    } = at(plan.candidates, Math.floor(plan.candidates.length * chance(railway.seed, "fault place", row)));
    beginFault(wiring, kind, whoseTurn(railway, namesakes) ?? target, plan);
  });
  if (faults.armed.length > 0) springArmed(wiring);
}

function springArmed(wiring: Wiring): void {
  const { faults, railway } = wiring;
  for (const armed of faults.armed.filter(
    ({ dueTick }) => dueTick !== null && dueTick <= railway.state.tick,
  )) {
    remove(faults.armed, armed);
    const target = targetOf(wiring, armed);
    if (target) beginFault(wiring, armed.kind, target, armed);
  }
}
