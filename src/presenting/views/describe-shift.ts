import { happenedAt } from "../../railway/changing-boxes.ts";
import { trainsFinished, trainsToDealWith } from "../../railway/railway.ts";
import { adviceFor } from "../../shift/running.ts";
import { now, type Shift } from "../../shift/shift.ts";
import { ledgerOf } from "../../staff/block/ledger.ts";
import { registerOf } from "../register.ts";
import { hintOf } from "../words/advice-words.ts";
import { handoverNote } from "../words/handover-words.ts";
import { describeIndications } from "./describe-indications.ts";
import { statusOf } from "./describe-trains.ts";
import { describeWindow } from "./describe-window.ts";
import type { ShiftView } from "./shift-view.ts";

/** Without aids there is nothing that the real box had not: no hints, and nothing to say where a train is. */
export function describeShift(shift: Shift, aided = shift.scenario.aids): ShiftView {
  const { scenario, railway, staff } = shift;
  const advice = aided && !shift.setup.assessed ? adviceFor(shift) : null;
  const services = scenario.services.map((service) => statusOf(shift, service, aided));
  return {
    tick: now(shift),
    aided,
    ...describeIndications(staff, aided),
    services,
    register: registerOf(shift),
    window: describeWindow(railway, shift.box),
    hint: advice && hintOf(advice, staff),
    handover: staff.state.automatic ? handoverNote(shift) : null,
    awaitedBox: shift.box.neighbours.find((neighbour) => ledgerOf(staff, neighbour).awaiting)?.name ?? null,
    blockSwitch:
      shift.box.blockSwitch && railway.layout.boxes.length > 1
        ? staff.state.switchedOut
          ? "out"
          : "in"
        : null,
    tally: {
      trains: trainsToDealWith(railway, scenario).length,
      finished: trainsFinished(railway, scenario),
      lateMinutes: services.reduce((sum, service) => sum + service.lateMinutes, 0),
      spads: happenedAt(shift.box, railway.state.spads).length,
      accidents: happenedAt(shift.box, railway.state.accidents).length,
    },
  };
}
