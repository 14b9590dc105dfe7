import { describedAt } from "../../interlocking/describer.ts";
import type { Interlocking } from "../../interlocking/interlocking.ts";
import type { Post } from "../../layout/box/signalling.ts";
import type { Segment } from "../../layout/box/track.ts";
import { at } from "../../layout/lists.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import { MPH_MPS } from "../../layout/units.ts";
import { awaitsAuthority } from "../../railway/drivers/duties.ts";
import { serviceOf, type Train } from "../../railway/trains/train.ts";
import type { Ledger } from "../neighbours/desk.ts";
import { boundaryOf, firstPost } from "../neighbours/dispatch.ts";
import { type Coming, type Staff, serviceAt, tickOf } from "../staff.ts";
import type { Telephone } from "../telephone/speech.ts";

/**
 * All that the automatic signaller is given: the box's own controls and indications, the timetable, what
 * has been rung and said, and where trains stand within station limits. No fault is in it.
 */
export interface Outlook {
  interlocking: Interlocking;
  tick: number;
  services: readonly Service[];
  trains: Sighting[];
  /** For each neighbour. */
  ledgers: readonly Ledger[];
  telephone: Pick<Telephone, "call" | "ringing" | "jobs">;
  /** Trains standing after an emergency stop that was not at a signal. */
  halted: Service[];
  accident: boolean;
  /** Whether a train, or one in particular, is on any of some segments. This stands for the window. */
  sees(segments: readonly Segment[], serial?: number | null): boolean;
  /** Whether a train has yet to leave the box's area or be stabled. */
  isAbout(serial: number | null): boolean;
}

/** A train that is next to arrive at a post. */
export interface Sighting {
  service: Service;
  post: Post;
  callsMade: number;
  /** What was last heard of it. */
  word: "coming" | "running" | "at-call" | "to-reverse" | "wrong-road" | "overrun";
  /** Brought quite or nearly to a stand. */
  checked: boolean;
}

const CHECKED = { speedMps: 12 * MPH_MPS, withinM: 150 };

export function outlookOf(staff: Staff): Outlook {
  const { railway, interlocking, state } = staff;
  const trains: Sighting[] = [];
  for (const train of railway.state.trains) {
    const service = serviceOf(railway, train);
    const { duty } = train.driver;
    const described = railway.box.posts.find((post) => describedAt(interlocking, post)[0] === service.id);
    const post =
      duty.kind === "overrun" && train.speedMps === 0 ? at(railway.box.posts, duty.post) : described;
    if (post && duty.kind !== "wrecked")
      trains.push({
        service,
        post,
        callsMade: train.callsMade,
        word: wordOf(train),
        checked: isChecked(train),
      });
  }
  for (const coming of state.described) {
    const post = isExpected(staff, coming) && firstPost(railway, boundaryOf(staff, coming));
    if (!post || trains.some((other) => other.post === post)) continue;
    trains.push({
      service: serviceAt(staff, coming.service),
      post,
      callsMade: 0,
      word: "coming",
      checked: false,
    });
  }
  const halted = railway.state.trains.filter(
    (train) => train.driver.duty.kind === "halted" && awaitsAuthority(train),
  );
  return {
    interlocking,
    tick: tickOf(staff),
    services: railway.scenario.services,
    trains,
    ledgers: state.desks,
    telephone: state.telephone,
    halted: halted.map((train) => serviceOf(railway, train)),
    accident: railway.state.accidents.length > 0,
    sees: (segments, serial) =>
      segments.some(({ index }) =>
        at(railway.state.wheels, index).some((wheel) => serial === undefined || wheel === serial),
      ),
    isAbout: (serial) =>
      railway.state.trains.some((train) => train.serial === serial && train.driver.duty.kind !== "stabled"),
  };
}

/** Described, or accepted on the block. */
function isExpected(staff: Staff, coming: Coming): boolean {
  const { index, block } = boundaryOf(staff, coming).neighbour;
  const offered = at(staff.state.desks, index).coming;
  if (!block) return true;
  return (
    offered?.service === coming.service &&
    offered.stage === "accepted" &&
    at(staff.interlocking.state.blocks, index).accepting === "line-clear"
  );
}

function isChecked({ speedMps, odometerM, driver: { plan, duty } }: Train): boolean {
  if (duty.kind !== "driving") return true;
  return speedMps < CHECKED.speedMps && plan.stop !== null && plan.stop.atM - odometerM < CHECKED.withinM;
}

function wordOf({ driver: { duty, plan }, speedMps }: Train): Sighting["word"] {
  if (duty.kind === "at-call") return duty.toReverse ? "to-reverse" : "at-call";
  if (speedMps > 0) return "running";
  if (duty.kind === "overrun") return "overrun";
  return plan.stop?.reason.kind === "wrong-road" ? "wrong-road" : "running";
}
