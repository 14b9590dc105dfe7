import { TICKS_PER_SECOND, ticksIn } from "../common/units.ts";
import { type Ledger, ledgersOf } from "../staff/block/ledger.ts";
import { advise } from "../staff/signaller/advice.ts";
import { outlookOf } from "../staff/signaller/outlook.ts";
import type { Advice } from "../staff/signaller/plan.ts";
import { perform } from "./perform.ts";
import { now, type Shift, tick } from "./shift.ts";

/** Runs a shift forward, with or without the automatic signaller. */

const LOOK_ROUND_TICKS = ticksIn(4);

export function adviceFor(shift: Shift): Advice | null {
  return advise(outlookOf(shift.staff));
}

/** One tick. The automatic signaller then makes at most one move each second, at each box that it has, and with `auto` at this one. */
export function step(shift: Shift, auto: boolean): void {
  tick(shift);
  if (now(shift) % TICKS_PER_SECOND !== 0) return;
  for (const each of shift.run.shifts) {
    const looks = (auto && each === shift) || (each.staff.state.automatic && looksRound(each));
    const advice = looks && adviceFor(each);
    if (advice) perform(each, advice.command, { by: "auto" });
  }
}

/** At a box that has been handed over to it, it looks round less often while nothing is happening. */
function looksRound(shift: Shift): boolean {
  const lastTick = Math.max(shift.commands.at(-1)?.tick ?? 0, ticksIn(shift.events.at(-1)?.at ?? 0));
  return now(shift) - lastTick <= TICKS_PER_SECOND || now(shift) % LOOK_ROUND_TICKS === 0;
}

export function runTo(shift: Shift, endTick: number, auto = false): void {
  while (now(shift) < endTick) step(shift, auto);
}

export function blockLedgers({ staff }: Shift): Readonly<Ledger>[] {
  return ledgersOf(staff);
}
