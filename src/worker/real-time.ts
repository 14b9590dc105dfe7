import { ticksIn } from "../common/units.ts";
import { blockLedgers } from "../shift/running.ts";
import { now, type Shift } from "../shift/shift.ts";

/** Assumed: long enough to answer a bell, or to peg the instrument after one. */
const ANSWERING_TICKS = ticksIn(8);
/** A neighbour who has been ignored this often no longer slows the clock. */
const MOST_TRIES = 2;

/** Whether bells or a telephone call need the clock to run in real time. */
export function needsRealTime(shift: Shift): boolean {
  const { telephone } = shift.staff.state;
  const ringing = blockLedgers(shift).some(
    ({ quietTick, asking }) =>
      quietTick > 0 && now(shift) < quietTick + ANSWERING_TICKS && (asking?.tries ?? 0) <= MOST_TRIES,
  );
  return ringing || Boolean(telephone.call?.awaiting);
}
