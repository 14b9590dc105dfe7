import type { PhoneMessage } from "../../commands/messages.ts";
import { byId, include } from "../../common/lists.ts";
import type { Neighbour } from "../../layout/box/track.ts";
import { isComplete } from "../../railway/trains/dividing.ts";
import { hasFault } from "../../wiring/faults.ts";
import { enter } from "../occurrences/occurrence-book.ts";
import { type Staff, serviceAt } from "../staff.ts";
import type { Reply, Topic } from "../telephone/speech.ts";
import { actOn, obstruct } from "./answering.ts";
import { nextTrainAt } from "./calling.ts";
import { blockHasFailed, deskOf, noteBlock } from "./desk.ts";
import { accept, meaningOf } from "./hearing.ts";

/** A neighbour on the telephone, which is also how the block is worked when its bell or instruments fail. */

const say = (topic: Topic, about = ""): Reply => ({ topic, about });

/** An answer or an objection. Null means that they take the message. */
export function neighbourReplies(
  staff: Staff,
  neighbour: Neighbour,
  message: PhoneMessage,
  about: string,
): Reply | null {
  const { going, coming, byTelephone, received } = deskOf(staff, neighbour);
  const awaited = going && going.stage !== "arrived" ? going : null;
  if (hasFault(staff.faults, "neighbour-silent", neighbour)) return say("no-reply", neighbour.id);
  switch (message) {
    case "release":
      if (staff.box.relievingInstrument?.helper !== neighbour) return say("no-relieving-instrument");
      return awaited && say("release-refused", awaited.train);
    case "by-telephone":
      deskOf(staff, neighbour).unanswered = 0;
      return blockHasFailed(staff, neighbour) ? null : say("block-in-order");
    case "signal":
      return byTelephone ? null : say("block-in-order");
    case "accept":
      return !byTelephone
        ? say("block-in-order")
        : coming?.stage === "offered"
          ? null
          : say("nothing-offered");
    case "arrived-complete":
      return say(
        received.includes(about)
          ? isComplete(staff.railway, about)
            ? "complete"
            : "incomplete"
          : "not-arrived",
        about,
      );
    case "ask": {
      const next = nextTrainAt(staff, neighbour);
      if (coming?.stage === "entered") return say("sent-train", serviceAt(staff, coming.service).id);
      if (awaited) return say("awaiting-train", awaited.train);
      return next ? say("has-train", serviceAt(staff, next.service).id) : say("nothing-about");
    }
    default:
      return null;
  }
}

export function neighbourDoes(
  staff: Staff,
  neighbour: Neighbour,
  message: PhoneMessage,
  about: string,
): Reply | null {
  const desk = deskOf(staff, neighbour);
  const site = byId(staff.box.sites, about);
  if (message === "release" && desk.helping === "no") desk.helping = "agreed";
  if (message === "hold-trains") obstruct(staff, neighbour, desk);
  if (message === "caution-trains" && site) include(desk.cautioning, site.index);
  if (message === "accept") accept(staff, neighbour, desk);
  if (message === "by-telephone") {
    Object.assign(desk, { byTelephone: true, asking: null });
    enter(staff.state.book, "block-failed", neighbour.id);
  }
  if (message === "send-trains") {
    if (desk.blocked) noteBlock(staff, neighbour, "rear", "obstruction-removed");
    Object.assign(desk, { blocked: null, cautioning: [] });
  }
  const bell = message === "signal" && meaningOf(staff, desk, about);
  if (!bell) return null;
  const agreed = actOn(staff, neighbour, bell);
  return bell.meaning === "offer"
    ? say(agreed || desk.going?.atCaution ? "offer-accepted" : "offer-refused")
    : null;
}
