import { trainsToDealWith } from "../../railway/railway.ts";
import { adviceFor } from "../../shift/running.ts";
import { now, type Shift } from "../../shift/shift.ts";
import { registerOf } from "../register.ts";
import { hintOf } from "../words/advice-words.ts";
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
    tally: {
      trains: trainsToDealWith(railway).length,
      finished: railway.state.finished,
      lateMinutes: services.reduce((sum, service) => sum + service.lateMinutes, 0),
      spads: railway.state.spads.length,
      accidents: railway.state.accidents.length,
    },
  };
}
