import type { Facts } from "../../commands/facts.ts";
import type { PhoneMessage } from "../../commands/messages.ts";
import type { Party } from "../../commands/vocabulary.ts";
import { byId, include, least, remove } from "../../common/lists.ts";
import { secondsIn, ticksIn } from "../../common/units.ts";
import { AREA } from "../../layout/faults/catalogue.ts";
import { authorise, awaitsAuthority, caution, waitingAt } from "../../railway/drivers/duties.ts";
import { metresBeyond, setBack } from "../../railway/drivers/setting-back.ts";
import { isComplete } from "../../railway/trains/dividing.ts";
import { leadingLeg, serviceOf, type Train } from "../../railway/trains/train.ts";
import { foulsOtherLines, placeObstacles } from "../../wiring/fault-effects.ts";
import { faultOn } from "../../wiring/faults.ts";
import { neighbourDoes, neighbourReplies } from "../block/on-the-telephone.ts";
import { enter, entryFor, noteDone, strikeOut } from "../occurrences/occurrence-book.ts";
import { type Staff, serviceAt, tickOf } from "../staff.ts";
import { readyTickOf } from "../stand-in/dispatch.ts";
import { plightOf } from "./callers.ts";
import { fillIn } from "./forms.ts";
import { startJob } from "./jobs.ts";
import { neighbourOf, trainOf } from "./parties.ts";
import { spadFacts } from "./right-facts.ts";
import { isShuntMessage, ordersFor, sendShunting } from "./shunting-orders.ts";
import type { OutgoingMessage, Reply } from "./speech.ts";

/** What the other end makes of a message. */

const RUNNING_TICKS = ticksIn(30 * 60);

/** An answer or an objection. Null means that they take the message, and repeat it back. */
export function replyTo(
  staff: Staff,
  party: Party,
  message: PhoneMessage,
  about: string,
  facts?: Facts,
): Reply | null {
  const train = trainOf(staff, party);
  if (train && isShuntMessage(message)) {
    const orders = ordersFor(staff, train, message, about, facts);
    return typeof orders === "string" ? { topic: "cannot-shunt", about: orders } : null;
  }
  const neighbour = neighbourOf(staff, party);
  if (neighbour) return neighbourReplies(staff, neighbour, message, about);
  if (train) return driverReplies(staff, train, message, about);
  if (message === "other-lines") {
    const site = entryFor(staff.state.book, "obstruction", about) && byId(staff.box.sites, about);
    if (!site) return { topic: "nothing-reported", about };
    return { topic: foulsOtherLines(staff, site) ? "other-lines-blocked" : "other-lines-clear", about };
  }
  if (message === "where") {
    const [kind, topic] =
      party.kind === "ganger"
        ? (["blockage-wanted", "wants-blockage"] as const)
        : (["obstruction", "obstruction"] as const);
    const entry = staff.state.book.entries.findLast((each) => each.kind === kind);
    return entry ? { topic, about: entry.about } : { topic: "nothing-reported", about: "" };
  }
  if (message === "grant") {
    const site = byId(staff.box.sites, about);
    return site && faultOn(staff.faults, "line-blockage", site)
      ? null
      : { topic: "no-blockage-wanted", about };
  }
  return message === "running" ? runningOf(staff) : null;
}

function driverReplies(staff: Staff, train: Train, message: PhoneMessage, about: string): Reply | null {
  const { railway } = staff;
  const { key } = serviceOf(railway, train);
  const { duty } = train.driver;
  const where = (): Reply =>
    plightOf(staff, train) ?? {
      topic: "at-platform",
      about: "place" in duty ? duty.place : leadingLeg(railway, train).segment.line.name,
    };
  switch (message) {
    case "pass": {
      const post = waitingAt(railway, train);
      if (!post) return where();
      return byId(post.signals, about) ? null : { topic: "not-at-that-signal", about: post.id };
    }
    case "proceed":
      return awaitsAuthority(train) ? null : { topic: "not-stopped-in-emergency", about: "" };
    case "set-back": {
      const post = byId(staff.box.signals, about)?.post;
      const able =
        post &&
        duty.kind !== "wrecked" &&
        duty.kind !== "at-call" &&
        metresBeyond(railway, train, post) !== null;
      return able ? null : { topic: "cannot-set-back", about };
    }
    case "question": {
      const facts = spadFacts(staff, key);
      return facts ? { topic: "spad-account", about: key, facts } : where();
    }
    case "is-complete":
      return { topic: isComplete(railway, key) ? "complete" : "incomplete", about: key };
    case "where":
      return where();
    default:
      return null;
  }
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
export function carryOut(
  staff: Staff,
  party: Party,
  { message, heard, facts, heardFacts, inFull }: OutgoingMessage,
): Reply | null {
  const objection = replyTo(staff, party, message, heard, heardFacts);
  if (objection) return objection;
  const { railway, state } = staff;
  const train = trainOf(staff, party);
  const neighbour = neighbourOf(staff, party);
  const site = byId(staff.box.sites, heard);
  noteDone(
    state.book,
    heard || (neighbour?.id ?? AREA.id),
    message === "explain" ? `explain ${party.id}` : message,
  );
  if (neighbour) return neighbourDoes(staff, neighbour, message, heard);
  const orders = train && isShuntMessage(message) && ordersFor(staff, train, message, heard, heardFacts);
  if (train && Array.isArray(orders)) sendShunting(staff, train, orders);
  switch (message) {
    case "pass":
    case "proceed":
      if (train) authorise(railway, train, message === "pass" ? waitingAt(railway, train) : null);
      break;
    case "set-back": {
      const post = byId(staff.box.signals, heard)?.post;
      const beyondM = train && post && metresBeyond(railway, train, post);
      if (train && post && typeof beyondM === "number") setBack(railway, train, post, beyondM);
      break;
    }
    case "wait":
      state.telephone.toldToWait[party.id] = tickOf(staff);
      // The short form stands for all that is due to a driver who has overrun, which is to be questioned too.
      return !inFull && spadFacts(staff, party.id) ? replyTo(staff, party, "question", "") : null;
    case "incident": {
      const spad = (["overrun", "running-away"] as const).some((kind) => entryFor(state.book, kind, heard));
      if (spad) fillIn(staff, "spad", heard, "reported", facts);
      startJob(staff, spad ? "spad" : message, heard);
      break;
    }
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
      state.telephone.blockages.push({ site: heard, number: heardFacts?.number ?? "" });
      fillIn(staff, "line-blockage", heard, "granted", facts);
      startJob(staff, message, heard);
      break;
    }
    case "attend":
    case "reseal":
    case "clip-normal":
    case "clip-reverse":
    case "unclip":
    case "attendant":
      startJob(staff, message, heard);
      break;
    case "emergency":
      return { topic: "help-coming", about: "" };
  }
  return null;
}
