import type { Party } from "../commands/vocabulary.ts";
import { byId, include, remove } from "../common/lists.ts";
import type { Neighbour } from "../layout/box/track.ts";
import { nextSignal, ringAsking } from "./neighbours/calling.ts";
import { deskOf } from "./neighbours/desk.ts";
import { acknowledge, meaningOf } from "./neighbours/hearing.ts";
import { isPlayed, type Staff } from "./staff.ts";
import { giveReply, unansweredCall } from "./telephone/calls.ts";

/** An instructor takes someone's part. A neighbour's instruments still follow the bells, whoever rings them. */

export function takePart(staff: Staff, { id }: Party): void {
  include(staff.state.played, id);
  const neighbour = byId(staff.box.neighbours, id);
  const desk = neighbour && deskOf(staff, neighbour);
  if (desk?.asking?.stage === "attention") desk.asking = null;
}

/** Whatever was waiting for the instructor is answered as usual. */
export function giveUpPart(staff: Staff, { id }: Party): void {
  remove(staff.state.played, id);
  if (unansweredCall(staff)?.party.id === id) giveReply(staff);
  const neighbour = byId(staff.box.neighbours, id);
  const heard = neighbour && deskOf(staff, neighbour).heard;
  if (heard) repeat(staff, neighbour, heard);
}

export function awaitsInstructor(staff: Staff): boolean {
  return (
    staff.state.played.length > 0 &&
    (unansweredCall(staff) !== null || staff.state.desks.some(({ heard }) => heard))
  );
}

/** The neighbours, played by the instructor, who would by now have rung the box. */
export function dueToRing(staff: Staff): Neighbour[] {
  return staff.box.neighbours.filter(
    (neighbour) =>
      isPlayed(staff, neighbour) && !deskOf(staff, neighbour).asking && nextSignal(staff, neighbour),
  );
}

/** A code that repeats the box's own acknowledges it. Any other is a signal for the box to repeat. */
export function ringAs(staff: Staff, neighbour: Neighbour, code: string): void {
  const desk = deskOf(staff, neighbour);
  if (desk.heard === code) {
    desk.busyUntil = 0;
    repeat(staff, neighbour, code);
    return;
  }
  const due = nextSignal(staff, neighbour);
  const bell = due?.code === code ? due : meaningOf(staff, desk, code);
  desk.heard = null;
  desk.asking = {
    bell: { code, name: bell?.name ?? "Not a known code", meaning: bell?.meaning ?? "testing" },
    stage: "code",
    tries: 0,
    againTick: 0,
  };
  ringAsking(staff, neighbour, desk.asking);
}

function repeat(staff: Staff, neighbour: Neighbour, code: string): void {
  const desk = deskOf(staff, neighbour);
  const bell = meaningOf(staff, desk, code);
  desk.heard = null;
  if (bell) acknowledge(staff, neighbour, bell);
}
