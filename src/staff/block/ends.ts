import { at } from "../../common/lists.ts";
import type { BellCode } from "../../layout/bells/bell-codes.ts";
import type { Neighbour } from "../../layout/box/track.ts";
import { hasFault } from "../../wiring/faults.ts";
import type { Staff } from "../staff.ts";

/** The two ends of a block section. Each is a box of the railway, or the stand-in for a neighbour beyond its edge. */

export interface End {
  staff: Staff;
  neighbour: Neighbour;
  /** The stand-in for `neighbour`, and not the box that `staff` works. */
  isStandIn: boolean;
}

/** One line between two boxes. There is one of these for both of them, kept at the end that accepts its trains. */
export interface BlockSection {
  signalled: SignalledTrain | null;
  /** The last train to come in by it. */
  lastSerial: number | null;
  /** The accepting box has closed it. */
  blocked: "blocking-back" | "obstruction" | null;
  /** The sending box has been allowed to shunt into it. */
  shunting: boolean;
  /** When an offer was last refused. */
  refusedTick: number | null;
}

export interface SignalledTrain {
  /** Null after 5-3, until the right one is rung. */
  code: string | null;
  /** Its key. The bell gives none, so until it departs this is the train most likely meant. */
  train: string;
  /** What it runs as at the accepting box. Null at a stand-in. */
  service: number | null;
  /** Null until it has come on to the accepting box's track. */
  serial: number | null;
  /** Only a stand-in takes time over the last two. */
  stage: "offered" | "accepted" | "entered" | "arrived" | "cancelled";
  atCaution: boolean;
  /** The sending box has seen it go. */
  departed: boolean;
  /** Train entering Section has been sent for it. */
  announced: boolean;
  sinceTick: number;
}

/** What an end has rung, and is waiting to hear repeated. */
export interface Asking {
  bell: Pick<BellCode, "code" | "meaning" | "name">;
  stage: "attention" | "code";
  tries: number;
  againTick: number;
}

export interface EndState {
  rear: BlockSection;
  asking: Asking | null;
  /** Its call for attention has been answered, and holds until then. */
  listeningUntil: number;
  /** The bell is in use until then. Both ends have the same. */
  quietTick: number;
  /** Codes that it has rung with no answer. */
  unanswered: number;
  byTelephone: boolean;
  /** The other box's sites that it has been asked to caution drivers for. */
  cautioning: number[];
  /** The keys of the trains that have reached it. */
  received: string[];
  /** It has sent 7-5-5, and not yet 5-5-5. */
  closed: boolean;
  /** When it was last telephoned about each thing. */
  queriedAt: Record<string, number>;
}

export function emptyEnd(): EndState {
  return {
    rear: { signalled: null, lastSerial: null, blocked: null, shunting: false, refusedTick: null },
    asking: null,
    listeningUntil: 0,
    quietTick: 0,
    unanswered: 0,
    byTelephone: false,
    cautioning: [],
    received: [],
    closed: false,
    queriedAt: {},
  };
}

export function ownEnd(staff: Staff, neighbour: Neighbour): End {
  return { staff, neighbour, isStandIn: false };
}

export function endState({ staff: { state }, neighbour, isStandIn }: End): EndState {
  return at(isStandIn ? state.standIns : state.ends, neighbour.index);
}

function nextEnd({ staff, neighbour, isStandIn }: End): End {
  const { layout } = staff.railway;
  const joined = !isStandIn && layout.joined.size > 0 && layout.joined.get(neighbour);
  if (!joined) return { staff, neighbour, isStandIn: !isStandIn };
  return ownEnd(at(staff.everyBox, layout.boxes.indexOf(layout.boxOf(joined))), joined);
}

/** Who hears an end's bell. A box that is switched out connects the boxes on either side of it. */
export function farEnd(end: End): End {
  let far = nextEnd(end);
  while (!far.isStandIn && far.staff.state.switchedOut && (end.isStandIn || far.staff !== end.staff))
    far = nextEnd(ownEnd(far.staff, at(far.staff.box.neighbours, 1 - far.neighbour.index)));
  return far;
}

/** The section by which an end sends trains. */
export function sectionAheadOf(end: End): BlockSection {
  return endState(farEnd(end)).rear;
}

/** Whether either end has a fault on the wires between them. */
export function hasLineFault(end: End, kind: "bell-failed" | "block-failed" | "neighbour-silent"): boolean {
  return [end, farEnd(end)].some(({ staff, neighbour }) => hasFault(staff.faults, kind, neighbour));
}

export function blockHasFailed(end: End): boolean {
  return hasLineFault(end, "bell-failed") || hasLineFault(end, "block-failed");
}

export function occupyBell(end: End, untilTick: number): void {
  endState(end).quietTick = untilTick;
  endState(farEnd(end)).quietTick = untilTick;
}

export function workByTelephone(end: End, byTelephone: boolean): void {
  for (const each of [end, farEnd(end)]) Object.assign(endState(each), { byTelephone, asking: null });
}
