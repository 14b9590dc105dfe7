import type { Neighbour } from "../../layout/box/track.ts";
import { AREA } from "../../layout/faults/catalogue.ts";
import { byId, include, least, remove } from "../../layout/lists.ts";
import type { PhoneMessage } from "../../layout/script/messages.ts";
import type { Party } from "../../layout/script/vocabulary.ts";
import { secondsIn, ticksIn } from "../../layout/units.ts";
import { authorise, awaitsAuthority, caution, waitingAt } from "../../railway/drivers/duties.ts";
import { serviceOf, type Train } from "../../railway/trains/train.ts";
import { placeObstacles } from "../../wiring/fault-effects.ts";
import { faultOn } from "../../wiring/faults.ts";
import { readyTickOf } from "../neighbours/dispatch.ts";
import { neighbourDoes, neighbourReplies } from "../neighbours/on-the-telephone.ts";
import { enter, noteDone, strikeOut } from "../occurrences/occurrence-book.ts";
import { type Staff, serviceAt, tickOf } from "../staff.ts";
import { plightOf } from "./callers.ts";
import { startJob } from "./jobs.ts";
import type { Reply } from "./speech.ts";

/** What the other end makes of a message. */

const RUNNING_TICKS = ticksIn(30 * 60);

export function trainOf({ railway }: Staff, party: Party): Train | undefined {
  return railway.state.trains.find(
    (train) =>
      party.kind === "driver" && train.portion !== "rear" && serviceOf(railway, train).key === party.id,
  );
}

function neighbourOf({ railway }: Staff, party: Party): Neighbour | undefined {
  return party.kind === "neighbour" ? byId(railway.box.neighbours, party.id) : undefined;
}

/** An answer or an objection. Null means that they take the message, and repeat it back. */
export function replyTo(staff: Staff, party: Party, message: PhoneMessage, about: string): Reply | null {
  const train = trainOf(staff, party);
  const neighbour = neighbourOf(staff, party);
  if (neighbour) return neighbourReplies(staff, neighbour, message);
  if (train && message === "pass") {
    const post = waitingAt(staff.railway, train);
    if (!post) return plightOf(staff, train);
    return byId(post.signals, about) ? null : { topic: "not-at-that-signal", about: post.id };
  }
  if (train && message === "proceed")
    return awaitsAuthority(train) ? null : { topic: "not-stopped-in-emergency", about: "" };
  if (message === "grant") {
    const site = byId(staff.railway.box.sites, about);
    return site && faultOn(staff.faults, "line-blockage", site)
      ? null
      : { topic: "no-blockage-wanted", about };
  }
  return message === "running" ? runningOf(staff) : null;
}

function runningOf(staff: Staff): Reply {
  const { later, described } = staff.state;
  const soon = [...described, ...later].filter(({ dueTick }) => dueTick < tickOf(staff) + RUNNING_TICKS);
  const worst = least(soon, (coming) => coming.dueTick - readyTickOf(staff, coming));
  const minutes = worst ? Math.floor(secondsIn(readyTickOf(staff, worst) - worst.dueTick) / 60) : 0;
  if (!worst || minutes === 0) return { topic: "running-to-time", about: "" };
  return { topic: "running-late", about: `${serviceAt(staff, worst.service).id}, by ${minutes} min` };
}

/** Acts on a message that has been confirmed, or objects to it as it was heard. */
export function carryOut(staff: Staff, party: Party, message: PhoneMessage, heard: string): Reply | null {
  const objection = replyTo(staff, party, message, heard);
  if (objection) return objection;
  const { railway, state } = staff;
  const train = trainOf(staff, party);
  const neighbour = neighbourOf(staff, party);
  const site = byId(railway.box.sites, heard);
  noteDone(state.book, heard || (neighbour?.id ?? AREA.id), message);
  if (neighbour) return neighbourDoes(staff, neighbour, message, heard);
  switch (message) {
    case "pass":
    case "proceed":
      if (train) authorise(railway, train, message === "pass" ? waitingAt(railway, train) : null);
      break;
    case "caution":
    case "examine":
      if (train && site) caution(train, site, message === "examine");
      break;
    case "weather":
      railway.state.weather.warned = true;
      break;
    case "current-off":
      include(railway.state.switchedOff, heard);
      break;
    case "current-on":
      remove(railway.state.switchedOff, heard);
      break;
    case "grant": {
      const blockage = site && faultOn(staff.faults, "line-blockage", site);
      if (blockage) blockage.latched = true;
      placeObstacles(staff);
      strikeOut(state.book, heard, ["blockage-wanted"]);
      enter(state.book, "blockage-granted", heard);
      staff.emit({ kind: "blockage", id: heard, state: "granted" });
      startJob(staff, message, heard);
      break;
    }
    case "attend":
    case "reseal":
    case "clip-normal":
    case "clip-reverse":
    case "unclip":
    case "incident":
    case "attendant":
      startJob(staff, message, heard);
      break;
    case "emergency":
      return { topic: "help-coming", about: "" };
  }
  return null;
}
