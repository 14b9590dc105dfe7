import { chance } from "../../common/hashing.ts";
import { include, remove } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import { blockState } from "../../interlocking/interlocking.ts";
import type { BellCode } from "../../layout/bells/bell-codes.ts";
import type { ReleaseKind } from "../../layout/box/block.ts";
import type { Neighbour } from "../../layout/box/track.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import { noteDone } from "../occurrences/occurrence-book.ts";
import { type Staff, serviceAt, tickOf } from "../staff.ts";
import { query } from "../telephone/callers.ts";
import type { Topic } from "../telephone/speech.ts";
import { type Desk, deskOf, noteBlock } from "./desk.ts";

/** What a neighbour does about a signal from this box. Each says whether they repeat it. */

/** Assumed: how long a neighbour stays unable to accept, and takes to free their own instrument. */
const BUSY_TICKS = ticksIn(70);
const RELEASE_S: Record<ReleaseKind, number> = { wound: 10, sealed: 45, "co-operative": 0 };

export function actOn(staff: Staff, neighbour: Neighbour, bell: BellCode): boolean {
  const desk = deskOf(staff, neighbour);
  const object = (topic: Topic): false => {
    query(staff, neighbour, topic, bell.code);
    return false;
  };
  const { coming, going } = desk;
  switch (bell.meaning) {
    case "offer":
      return neighbour.block?.ahead ? considerOffer(staff, neighbour, bell) : object("no-such-section");
    case "entering-section":
      if (!going || going.stage === "cancelled") return object("nothing-accepted");
      going.announced = true;
      if (going.stage === "accepted") {
        Object.assign(going, { stage: "entered", sinceTick: tickOf(staff) });
        noteBlock(staff, neighbour, "ahead", "entering", going.train);
      }
      return true;
    case "cancelling":
      return going && going.stage !== "arrived"
        ? cancel(staff, neighbour, going)
        : object("nothing-accepted");
    case "wrongly-described":
      if (!going) return object("nothing-accepted");
      going.code = null;
      return true;
    case "out-of-section":
      if (coming?.stage !== "entered") return object("nothing-in-section");
      // They cannot see whether it is true.
      noteBlock(staff, neighbour, "rear", "out", serviceAt(staff, coming.service).key);
      remove(desk.toSend, "entering-section");
      Object.assign(desk, { coming: null, offerTick: tickOf(staff) + ticksIn(8) });
      return true;
    case "blocking-back-inside":
    case "blocking-back-outside":
    case "wrong-direction":
      if (!neighbour.block?.rear) return object("no-such-section");
      if (coming && coming.stage !== "offered") return object("train-accepted");
      Object.assign(desk, { coming: null, blocked: desk.blocked ?? "blocking-back" });
      noteBlock(staff, neighbour, "rear", "blocked-back");
      return true;
    case "obstruction-danger":
      obstruct(staff, neighbour, desk);
      return true;
    case "obstruction-removed":
    case "clear-of-section":
      if (!desk.blocked) return object("nothing-in-section");
      Object.assign(desk, { blocked: null, offerTick: tickOf(staff) + ticksIn(8) });
      noteBlock(staff, neighbour, "rear", "obstruction-removed");
      return true;
    case "stop-and-examine":
    case "no-tail-lamp-ahead":
    case "divided":
    case "running-away":
      desk.askedToStop = true;
      noteDone(staff.state.book, null, bell.meaning);
      query(staff, neighbour, "will-stop-train");
      return true;
    case "no-tail-lamp-rear":
    case "long-in-section":
    case "running-away-wrong-line":
      noteDone(staff.state.book, null, bell.meaning);
      query(staff, neighbour, "will-caution");
      return true;
    case "release-wanted":
      if (desk.helping === "no") return object("release-not-agreed");
      desk.helping = "turned";
      return true;
    case "release-finished":
      if (desk.helping === "no") return object("release-not-agreed");
      desk.helping = "no";
      return true;
    case "shunt-forward":
      if (!neighbour.block?.ahead) return object("no-such-section");
      // Like an offer, it is refused by silence.
      if (going) return false;
      desk.shunting = true;
      noteBlock(staff, neighbour, "ahead", "shunting-forward");
      return true;
    case "shunt-withdrawn":
      if (!desk.shunting) return object("nothing-in-section");
      desk.shunting = false;
      noteBlock(staff, neighbour, "ahead", "shunt-withdrawn");
      return true;
    case "telephone":
    case "police":
      query(staff, neighbour, bell.meaning === "police" ? "will-call-police" : "you-wanted-me");
      return true;
    case "token-wanted":
    case "token-replaced":
    case "warning-acceptance":
    case "opening":
    case "closing":
    case "closing-with-line-clear":
      return object("not-in-use-here");
    case "line-occupied":
      return object("nothing-accepted");
    case "call-attention":
    case "testing":
      return true;
  }
}

/** The train most likely meant by an offer: the register needs a name for it, though the bell gives none. */
export function trainFor(staff: Staff, neighbour: Neighbour, code: string): Service | undefined {
  const accepted = staff.state.desks.flatMap(({ coming }) =>
    coming?.stage === "accepted" ? [coming.service] : [],
  );
  const bound = [...staff.railway.state.trains.map((train) => train.service), ...accepted]
    .map((index) => serviceAt(staff, index))
    .filter(({ exit }) => exit?.permitted.some((boundary) => boundary.neighbour === neighbour));
  return bound.find(({ bell }) => bell.code === code) ?? bound[0];
}

function considerOffer(staff: Staff, neighbour: Neighbour, { code }: BellCode): boolean {
  const desk = deskOf(staff, neighbour);
  const tick = tickOf(staff);
  if (
    desk.going &&
    (desk.going.code === null || (desk.going.code === code && desk.going.stage === "accepted"))
  ) {
    desk.going.code = code;
    return true;
  }
  const train = trainFor(staff, neighbour, code)?.key ?? "";
  noteBlock(staff, neighbour, "ahead", "offered", train);
  const { busy = 0, permissive = false } = neighbour.block?.ahead ?? {};
  const free =
    !desk.going && !desk.shunting && blockState(staff.interlocking, neighbour).sending === "normal";
  if (free)
    desk.busyUntil ??= chance(staff.railway.seed, "busy", neighbour.id, train) < busy ? tick + BUSY_TICKS : 0;
  const atCaution = tick < (desk.busyUntil ?? 0);
  if (!free || (atCaution && !permissive)) {
    desk.refusedTick = tick;
    noteBlock(staff, neighbour, "ahead", "refused", train);
    return false;
  }
  desk.going = {
    code,
    train,
    stage: "accepted",
    atCaution,
    departed: false,
    announced: false,
    sinceTick: tick,
  };
  Object.assign(desk, { busyUntil: null, refusedTick: null });
  noteBlock(staff, neighbour, "ahead", "accepted", train);
  if (atCaution) desk.toSend.unshift("line-occupied");
  return !atCaution;
}

function cancel(staff: Staff, neighbour: Neighbour, going: NonNullable<Desk["going"]>): true {
  if (going.stage === "cancelled") return true;
  const desk = deskOf(staff, neighbour);
  const release = neighbour.block?.ahead?.release ?? "wound";
  going.stage = "cancelled";
  desk.doneTick = desk.quietTick + ticksIn(RELEASE_S[release]);
  noteBlock(staff, neighbour, "ahead", "cancelled", going.train);
  if (release === "co-operative") {
    desk.relieving = "asking";
    query(staff, neighbour, "needs-release");
    include(desk.toSend, "release-wanted");
  }
  return true;
}

/** They stop the train that has been accepted if they still can, and say so if they cannot. */
export function obstruct(staff: Staff, neighbour: Neighbour, desk: Desk): void {
  const { coming } = desk;
  desk.blocked = "obstruction";
  noteBlock(staff, neighbour, "rear", "obstructed");
  if (coming?.stage === "entered") include(desk.toSend, "running-away");
  else desk.coming = null;
  if (coming?.stage !== "accepted") return;
  include(desk.toSend, "cancelling");
  noteBlock(staff, neighbour, "rear", "cancelled", serviceAt(staff, coming.service).key);
}
