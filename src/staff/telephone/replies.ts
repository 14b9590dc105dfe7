import { byId, least } from "../../layout/lists.ts";
import type { PhoneMessage } from "../../layout/script/command.ts";
import type { Party } from "../../layout/script/vocabulary.ts";
import { secondsIn, ticksIn } from "../../layout/units.ts";
import { authorise, awaitsAuthority, waitingAt } from "../../railway/drivers/duties.ts";
import { serviceOf, type Train } from "../../railway/trains/train.ts";
import { obstruct } from "../neighbours/answering.ts";
import { nextTrainAt } from "../neighbours/calling.ts";
import { deskOf, noteBlock } from "../neighbours/desk.ts";
import { type Staff, serviceAt, tickOf } from "../staff.ts";
import { plightOf } from "./callers.ts";
import type { Topic } from "./speech.ts";

/** What the other end makes of a message. */

export interface Reply {
  topic: Topic;
  about: string;
}

/** Assumed: to walk out and put one thing right. */
const JOB_TICKS = ticksIn(6 * 60);
const RUNNING_TICKS = ticksIn(30 * 60);

export function trainOf({ railway }: Staff, party: Party): Train | undefined {
  return party.kind === "driver"
    ? railway.state.trains.find((train) => serviceOf(railway, train).id === party.id)
    : undefined;
}

/** An answer or an objection. Null means that they take the message, and repeat it back. */
export function replyTo(staff: Staff, party: Party, message: PhoneMessage, about: string): Reply | null {
  const train = trainOf(staff, party);
  const neighbour = party.kind === "neighbour" ? byId(staff.railway.box.neighbours, party.id) : undefined;
  const say = (topic: Topic, of = ""): Reply => ({ topic, about: of });
  if (train && message === "pass") {
    const post = waitingAt(staff.railway, train);
    if (!post) return plightOf(staff, train);
    return byId(post.signals, about) ? null : say("not-at-that-signal", post.id);
  }
  if (train && message === "proceed") return awaitsAuthority(train) ? null : say("not-stopped-in-emergency");
  if (message === "running") return runningOf(staff);
  if (!neighbour) return null;
  const { going, coming } = deskOf(staff, neighbour);
  const awaited = going && going.stage !== "arrived" ? going : null;
  if (message === "release") {
    if (staff.railway.box.relievingInstrument?.helper !== neighbour) return say("no-relieving-instrument");
    return awaited && say("release-refused", awaited.train);
  }
  if (message !== "ask") return null;
  const next = nextTrainAt(staff, neighbour);
  if (coming?.stage === "entered") return say("sent-train", serviceAt(staff, coming.service).id);
  if (awaited) return say("awaiting-train", awaited.train);
  return next ? say("has-train", serviceAt(staff, next.service).id) : say("nothing-about");
}

function runningOf(staff: Staff): Reply {
  const { later, described } = staff.state;
  const soon = [...described, ...later].filter(({ dueTick }) => dueTick < tickOf(staff) + RUNNING_TICKS);
  const worst = least(soon, ({ dueTick, readyTick }) => dueTick - readyTick);
  const minutes = worst ? Math.floor(secondsIn(worst.readyTick - worst.dueTick) / 60) : 0;
  if (!worst || minutes === 0) return { topic: "running-to-time", about: "" };
  return { topic: "running-late", about: `${serviceAt(staff, worst.service).id}, by ${minutes} min` };
}

/** Acts on a message that has been confirmed, or objects to it as it was heard. */
export function carryOut(staff: Staff, party: Party, message: PhoneMessage, heard: string): Reply | null {
  const objection = replyTo(staff, party, message, heard);
  if (objection) return objection;
  const { railway, state } = staff;
  const train = trainOf(staff, party);
  if (train && message !== "wait")
    authorise(railway, train, message === "pass" ? waitingAt(railway, train) : null);
  if (party.kind === "technician") {
    const startTick = Math.max(tickOf(staff), ...state.telephone.jobs.map((job) => job.doneTick));
    state.telephone.jobs.push({
      about: message === "attend" ? heard : null,
      doneTick: startTick + JOB_TICKS,
    });
  }
  const neighbour = party.kind === "neighbour" && byId(railway.box.neighbours, party.id);
  if (!neighbour) return null;
  const desk = deskOf(staff, neighbour);
  if (message === "release" && desk.helping === "no") desk.helping = "agreed";
  if (message === "hold-trains") obstruct(staff, neighbour, desk);
  if (message === "send-trains" && desk.blocked) {
    desk.blocked = null;
    noteBlock(staff, neighbour, "rear", "obstruction-removed");
  }
  return null;
}
