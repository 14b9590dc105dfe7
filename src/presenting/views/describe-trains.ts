import { at } from "../../common/lists.ts";
import { numbered } from "../../common/numbering.ts";
import { secondsIn } from "../../common/units.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import { waitingAt } from "../../railway/drivers/duties.ts";
import type { Train } from "../../railway/trains/train.ts";
import { hasDriver } from "../../railway/trains/train.ts";
import { now, type Shift } from "../../shift/shift.ts";
import { ledgerOf } from "../../staff/block/ledger.ts";
import type { Coming, Staff } from "../../staff/staff.ts";
import { boundaryOf } from "../../staff/stand-in/dispatch.ts";
import { plightOf } from "../../staff/telephone/callers.ts";
import type { ServiceStatus } from "./shift-view.ts";

function minutesIn(ticks: number): number {
  return Math.max(0, Math.floor(secondsIn(ticks) / 60));
}

/** How a train that has not yet entered stands, as far as the box has been told. Null if it has not been. */
export function newsOf(staff: Staff, coming: Coming): string | null {
  const { neighbour } = boundaryOf(staff, coming);
  const { name, block } = neighbour;
  const offered = ledgerOf(staff, neighbour).coming;
  if (offered?.service === coming.service)
    return `${offered.stage === "offered" ? "Offered by" : offered.stage === "accepted" ? "Accepted from" : "In the section from"} ${name}`;
  if (coming.held) return `Held at ${name}`;
  return block ? null : `Coming from ${name}`;
}

export function statusOf(shift: Shift, service: Service, aided: boolean): ServiceStatus {
  const { railway, staff } = shift;
  const { stage, lateTicks } = at(railway.state.running, service.index);
  const coming = staff.state.described.find((each) => each.service === service.index);
  const news = coming && newsOf(staff, coming);
  if (coming && news) {
    return {
      stage: "described",
      where: news,
      lateMinutes: minutesIn(Math.max(coming.readyTick, now(shift)) - coming.dueTick),
      driver: null,
    };
  }
  const train =
    stage === "running"
      ? railway.state.trains.find((each) => each.service === service.index && hasDriver(each))
      : undefined;
  const overdue = train?.driver.leaving?.dueTick ?? now(shift);
  const heldTicks =
    train && waitingAt(railway, train) && !train.driver.leaving ? now(shift) - train.movedTick : 0;
  const plight = train && plightOf(staff, train);
  return {
    stage,
    where: train && aided ? whereabouts(shift, service, train) : "",
    lateMinutes: minutesIn(Math.max(lateTicks + heldTicks, now(shift) - overdue)),
    driver: plight
      ? {
          atSignal: plight.topic === "at-signal" || plight.topic === "wrong-road" ? plight.about : null,
          awaitsAuthority: plight.topic === "overrun" || plight.topic === "halted",
        }
      : null,
  };
}

/** As far as the describer and the crew have told the box. */
function whereabouts({ box, interlocking }: Shift, service: Service, { driver, speedMps }: Train): string {
  const { duty, plan } = driver;
  if (duty.kind === "wrecked") return "In an accident";
  if (duty.kind === "overrun" && speedMps === 0)
    return `Passed ${numbered(box.posts, duty.post).id} at danger`;
  if (duty.kind === "halted" && speedMps === 0)
    return duty.by === "no-signal" ? "Waiting for authority" : "Stopped in an emergency";
  if (duty.kind === "to-join") return `To be joined at the ${duty.place}`;
  if (duty.kind === "preparing") return driver.orders[0]?.kind === "uncouple" ? "Uncoupling" : "Reversing";
  if (duty.kind === "at-call") return `At the ${duty.place}`;
  const post = box.posts[interlocking.state.berths.findIndex((berth) => berth.includes(service.key))];
  if (!post) return "Beyond your last signal";
  const standing = speedMps === 0 ? plan.stop?.reason.kind : undefined;
  const names = post.signals.filter(({ under }) => !under).map((signal) => signal.id);
  return `${standing === "wrong-road" ? "Wrong road at" : standing === "signal" ? "Waiting at" : "Approaching"} ${names.join("/")}`;
}
