import { listed, present, unique } from "../../common/lists.ts";
import { blockState, isPulled, routeState } from "../../interlocking/interlocking.ts";
import type { Neighbour } from "../../layout/box/track.ts";
import { headcodeOf } from "../../layout/scenario/headcodes.ts";
import { trainsAt } from "../../railway/changing-boxes.ts";
import { hasDriver, serviceOf } from "../../railway/trains/train.ts";
import type { Shift } from "../../shift/shift.ts";
import { ledgerOf } from "../../staff/block/ledger.ts";
import { serviceAt } from "../../staff/staff.ts";
import { statusOf } from "../views/describe-trains.ts";
import { occurrenceText } from "./occurrence-words.ts";

/** What a signaller tells their relief: anything wrong first, then each section, the trains, and what is pulled off. */
export function handoverNote(shift: Shift): string[] {
  const { box, staff, interlocking, railway } = shift;
  const { book, reminders, telephone, switchedOut } = staff.state;
  const collared = unique(reminders.map(({ control }) => control));
  const off = [
    ...box.workedRoutes
      .filter((route) => routeState(interlocking, route).set)
      .map(({ entrance }) => entrance),
    ...box.signals.filter(({ role, lever }) => role === "distant" && lever && isPulled(interlocking, lever)),
  ].map(({ id }) => id);
  const trains = trainsAt(shift).map((train) => {
    const service = serviceOf(railway, train);
    if (!hasDriver(train))
      return train.portion === "left" ? `Vehicles of ${service.id} have been left standing.` : null;
    const { where } = statusOf(shift, service, true);
    return `${service.id}: ${where ? where.replace(/^./, (first) => first.toLowerCase()) : "put away"}.`;
  });
  return [
    switchedOut ? "The box is switched out." : null,
    ...book.entries.map((entry) => occurrenceText(box, entry)),
    book.entries.length === 0 ? "Nothing has failed, and no line is blocked." : null,
    collared.length > 0 ? `There are collars on ${listed(collared)}.` : null,
    telephone.call ? `A call is in hand: ${telephone.call.party.name}.` : null,
    ...telephone.ringing.map(({ party }) => `The telephone is ringing: ${party.name}.`),
    ...(switchedOut ? [] : box.neighbours).flatMap((neighbour) => sectionNote(shift, neighbour)),
    ...trains,
    off.length > 0 ? `Pulled off or set: ${listed(off)}.` : "Every signal is on.",
  ].filter(present);
}

function sectionNote({ staff, interlocking }: Shift, neighbour: Neighbour): string[] {
  if (!neighbour.block) return [];
  const { name } = neighbour;
  const { coming, going, blocked, blockedAhead, asking, awaiting, byTelephone } = ledgerOf(staff, neighbour);
  const { accepting } = blockState(interlocking, neighbour);
  const theirs = coming && serviceAt(staff, coming.service).id;
  const ours = going && (headcodeOf(going.train) || "A train");
  const notes = [
    byTelephone && `The block to ${name} is being worked by telephone.`,
    blocked && `The line from ${name} is blocked at this end.`,
    blockedAhead && `${name} has blocked the line, and can take no trains.`,
    coming?.stage === "offered" && `${name} has offered ${theirs}, which has not been accepted.`,
    coming?.stage === "accepted" && `${theirs} has been accepted from ${name}.`,
    coming?.stage === "entered" && `${theirs} is in the section from ${name}, and has not been given out.`,
    !coming &&
      !blocked &&
      accepting !== "normal" &&
      `Our instrument from ${name} has not been put to Normal.`,
    going && !going.departed && `${name} has accepted ${ours}.`,
    going?.departed && `${ours} has gone towards ${name}${going.announced ? "" : ", who has not been told"}.`,
    asking && `${name} is waiting for an answer on the bell.`,
    awaiting && `${name} has yet to repeat our ${awaiting.bell.code}.`,
  ].filter((note) => typeof note === "string");
  return notes.length > 0 ? notes : [`No train is signalled to or from ${name}.`];
}
