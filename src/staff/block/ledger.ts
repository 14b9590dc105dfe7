import { at } from "../../common/lists.ts";
import type { Neighbour } from "../../layout/box/track.ts";
import type { Staff } from "../staff.ts";
import type { StandInState } from "../stand-in/stand-in.ts";
import { type BlockSection, type EndState, endState, farEnd, ownEnd, type SignalledTrain } from "./ends.ts";

/** What has passed between a box and one neighbour, as that box sees it. Both signallers know all of it. */
export interface Ledger
  extends Pick<EndState, "listeningUntil" | "quietTick" | "unanswered" | "byTelephone" | "closed">,
    Pick<StandInState, "helping" | "relieving"> {
  /** They are beyond the edge of the railway. */
  isStandIn: boolean;
  /** The train offered to this box. */
  coming: (SignalledTrain & { service: number }) | null;
  /** The train that they have accepted. */
  going: SignalledTrain | null;
  /** The last train that they sent. */
  lastSerial: number | null;
  /** This box has closed the section in rear, and they the one ahead. */
  blocked: BlockSection["blocked"];
  blockedAhead: BlockSection["blocked"];
  /** This box may shunt into the section ahead, and they into the one in rear. */
  shunting: boolean;
  shuntingInRear: boolean;
  /** When they last refused an offer. */
  refusedTick: number | null;
  /** What they have rung and wait to hear repeated, and what this box has. */
  asking: EndState["asking"];
  awaiting: EndState["asking"];
  /** They have this box's attention, and a code to send, until then. */
  calledUntil: number;
  /** They have sent 7-5-5, and can take no trains. */
  isClosing: boolean;
  /** The sites that they are cautioning drivers for. */
  cautioning: number[];
  /** The keys of the trains that have reached them. */
  received: string[];
}

function isForUs(signalled: SignalledTrain | null): signalled is Ledger["coming"] {
  return signalled?.service !== null;
}

export function ledgerOf(staff: Staff, neighbour: Neighbour): Readonly<Ledger> {
  const own = at(staff.state.ends, neighbour.index);
  const far = farEnd(ownEnd(staff, neighbour));
  const theirs = endState(far);
  const { helping, relieving } = at(staff.state.standIns, neighbour.index);
  const [rear, ahead] = [own.rear, theirs.rear];
  return {
    isStandIn: far.isStandIn,
    listeningUntil: own.listeningUntil,
    quietTick: own.quietTick,
    unanswered: own.unanswered,
    byTelephone: own.byTelephone,
    closed: own.closed,
    helping,
    relieving,
    coming: isForUs(rear.signalled) ? rear.signalled : null,
    going: ahead.signalled?.stage === "offered" ? null : ahead.signalled,
    lastSerial: rear.lastSerial,
    blocked: rear.blocked,
    blockedAhead: ahead.blocked,
    shunting: ahead.shunting,
    shuntingInRear: rear.shunting,
    refusedTick: ahead.refusedTick,
    asking: theirs.asking,
    awaiting: own.asking,
    calledUntil: theirs.listeningUntil,
    isClosing: theirs.closed,
    cautioning: theirs.cautioning,
    received: theirs.received,
  };
}

export function ledgersOf(staff: Staff): Readonly<Ledger>[] {
  return staff.box.neighbours.map((neighbour) => ledgerOf(staff, neighbour));
}
