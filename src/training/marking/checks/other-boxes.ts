import { bellFor } from "../../../layout/bells/bell-codes.ts";
import { runsWith } from "../../../layout/box/track.ts";
import { signalOff } from "../../../railway/lineside.ts";
import { ledgerOf } from "../../../staff/block/ledger.ts";
import type { Checks } from "../check.ts";
import { isOurSignal, railsAfter } from "../ground.ts";
import { keyIn, lastSince, standing } from "../notebook.ts";
import { isSilent } from "./block.ts";
import { owedFor } from "./calls.ts";

/** Assumed: with less warning than this, a train could not have been stopped at the section signal. */
const TO_STOP_S = 120;

/** What a box owes to the boxes on either side when they are real, and when it closes. */
export const OTHER_BOX_CHECKS: Checks<
  | "sent-on-unexamined"
  | "obstruction-danger-unanswered"
  | "switched-with-train"
  | "closed-with-signals-on"
  | "opening-not-sent"
> = {
  "sent-on-unexamined": {
    event(event, { notes, nowS }) {
      if (event.kind === "heard" && event.state === "examined")
        return notes.troubles.some(
          ({ kind, about }) => kind === "train-to-examine" && about === keyIn(event, event.about),
        );
      if (event.kind !== "train" || event.state !== "left") return null;
      const asked = standing(notes, "train-to-examine").find(({ about }) => about === keyIn(event, event.id));
      return (
        asked &&
        nowS - asked.sinceS > TO_STOP_S &&
        `You sent ${event.id} on, although the box in rear had asked for it to be stopped.`
      );
    },
  },
  "obstruction-danger-unanswered": {
    *owed(evidence) {
      const { shift, notes } = evidence;
      for (const trouble of standing(notes, "section-obstructed")) {
        const neighbour = shift.box.neighbours.find(({ id }) => id === trouble.about);
        const going = neighbour && ledgerOf(shift.staff, neighbour).going;
        if (!neighbour || !going || going.serial !== null) continue;
        const { code } = bellFor(shift.box.bells, "running-away");
        const warned = lastSince(
          notes.rung,
          trouble.sinceS,
          (each) => each.neighbour === neighbour.id && each.code === code,
        );
        if (!warned)
          yield owedFor(evidence, trouble, {
            subject: "The train that they had accepted",
            deed: going.departed ? "reported as having gone" : "cancelled",
            excused: isSilent(evidence, neighbour),
          });
      }
    },
  },
  "switched-with-train": {
    whileSwitchedOut: true,
    event(event) {
      if (event.kind !== "block-switch") return null;
      if (event.inUse) return `You switched ${event.state} with a train signalled, or the line blocked.`;
      return event.state === "in" || event.agreed || "You switched out before both boxes had repeated 7-5-5.";
    },
  },
  "closed-with-signals-on": {
    whileSwitchedOut: true,
    *owed({ shift }) {
      if (!shift.staff.state.switchedOut) return;
      const running = shift.box.boundaries.filter(({ inward }) => runsWith(inward));
      const on = running
        .flatMap(({ inward }) => railsAfter(shift, inward, ({ end }) => end.kind === "boundary"))
        .flatMap(({ post }) => post?.signals ?? [])
        .find(
          (signal) => signal.role === "stop" && isOurSignal(signal) && !signalOff(shift.railway, signal.post),
        );
      yield {
        key: "closed",
        subject: on ? `Signal ${on.id}` : "Every signal",
        deed: "cleared for the box to be closed",
        done: !on,
      };
    },
  },
  "opening-not-sent": {
    *owed(evidence) {
      const { shift, notes } = evidence;
      for (const neighbour of shift.box.neighbours)
        if (notes.toldOfOpening?.includes(neighbour.id) === false)
          yield {
            key: neighbour.id,
            subject: neighbour.name,
            deed: "told that the box was open",
            excused: isSilent(evidence, neighbour),
          };
    },
  },
};
