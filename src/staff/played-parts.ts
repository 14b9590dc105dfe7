import type { Party } from "../commands/vocabulary.ts";
import { byId, include, remove } from "../common/lists.ts";
import type { Neighbour } from "../layout/box/track.ts";
import { meaningOf } from "./block/bell-signals.ts";
import { type End, farEnd } from "./block/ends.ts";
import { isPlayed, type Staff } from "./staff.ts";
import { acknowledge } from "./stand-in/answering.ts";
import { nextSignal, ringAsking } from "./stand-in/calling.ts";
import { standInFor, standInState } from "./stand-in/stand-in.ts";
import { giveReply, unansweredCall } from "./telephone/calls.ts";

/** An instructor takes someone's part. A stand-in's instruments still follow the bells, whoever rings them. */

/** A neighbour that is a box of the railway is taken by signing on there. */
export function canBePlayed({ box, railway }: Staff, { id }: { id: string }): boolean {
  const neighbour = byId(box.neighbours, id);
  return !neighbour || !railway.layout.joined.has(neighbour);
}

export function takePart(staff: Staff, { id }: Party): void {
  include(staff.state.played, id);
  const neighbour = byId(staff.box.neighbours, id);
  const state = neighbour && standInState({ staff, neighbour });
  if (state?.asking?.stage === "attention") state.asking = null;
}

/** Whatever was waiting for the instructor is answered as usual. */
export function giveUpPart(staff: Staff, { id }: Party): void {
  remove(staff.state.played, id);
  if (unansweredCall(staff)?.party.id === id) giveReply(staff);
  const neighbour = byId(staff.box.neighbours, id);
  const heard = neighbour && standInState({ staff, neighbour }).heard;
  if (heard) repeat(standInFor(staff, neighbour), heard);
}

export function awaitsInstructor(staff: Staff): boolean {
  return (
    staff.state.played.length > 0 &&
    (unansweredCall(staff) !== null || staff.state.standIns.some(({ heard }) => heard))
  );
}

/** The neighbours, played by the instructor, who would by now have rung the box. */
export function dueToRing(staff: Staff): Neighbour[] {
  return staff.box.neighbours.filter(
    (neighbour) =>
      isPlayed(staff, neighbour) &&
      !standInState({ staff, neighbour }).asking &&
      nextSignal(standInFor(staff, neighbour)),
  );
}

/** A code that repeats the box's own acknowledges it. Any other is a signal for the box to repeat. */
export function ringAs(staff: Staff, neighbour: Neighbour, code: string): void {
  const standIn = standInFor(staff, neighbour);
  const state = standInState(standIn);
  if (state.heard === code) {
    state.busyUntil = 0;
    repeat(standIn, code);
    return;
  }
  const due = nextSignal(standIn);
  const bell = due?.code === code ? due : meaningOf(farEnd(standIn), code);
  state.heard = null;
  state.asking = {
    bell: { code, name: bell?.name ?? "Not a known code", meaning: bell?.meaning ?? "testing" },
    stage: "code",
    tries: 0,
    againTick: 0,
  };
  ringAsking(standIn, state.asking);
}

function repeat(standIn: End, code: string): void {
  const bell = meaningOf(farEnd(standIn), code);
  standInState(standIn).heard = null;
  if (bell) acknowledge(standIn, bell);
}
