import type { Command } from "../../commands/command.ts";
import type { PhoneMessage } from "../../commands/messages.ts";
import { at } from "../../common/lists.ts";
import { leverState, liesAsCalled } from "../../interlocking/interlocking.ts";
import type { BellCode } from "../../layout/bells/bell-codes.ts";
import type { Crossing } from "../../layout/box/crossing.ts";
import type { Claim, Route, Signal } from "../../layout/box/signalling.ts";
import type { Neighbour } from "../../layout/box/track.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import type { Occurrence } from "../occurrences/occurrence-book.ts";
import type { Decision } from "./look-ahead/deciding.ts";
import { avoidLockUps } from "./look-ahead/look-ahead.ts";
import type { Outlook, Sighting } from "./outlook.ts";
import { inOrderOfPrecedence, roadWanted, routesGiven } from "./regulating.ts";
import { type Danger, dangersOf } from "./trouble/danger.ts";

/** The outlook, with what follows from it worked out once. */
export interface Plan extends Outlook {
  decision: Decision;
  /** Each train with the routes it needs next, in order of precedence. */
  roads: { train: Sighting; road: Route[] }[];
  /** Seldom wanted, so worked out on asking. */
  given(): ReadonlySet<Route>;
  /** The line to the clearing point, kept for each train that has been accepted, and each route that a train is bound to take. */
  kept: { service: Service; claim: Claim }[];
  dangers: Danger[];
}

/** A command, and the reason for it. */
export type Advice = { command: Command } & MoveReason;

/** `rule` is the id of the step of a procedure that the command carries out. */
export type MoveReason = { rule?: string } & Occasion;

type Occasion =
  | { why: "train-has-passed" | "lock-freed"; route: Route }
  | {
      why: "give-road" | "call-on" | "beyond-signal" | "divert" | "hold" | "send-on" | "set-back";
      route: Route;
      service: Service;
    }
  | { why: "give-up"; route: Route; service: Service | null }
  | { why: "clear-run"; distant: Signal; service: Service }
  | { why: "select"; crossing: Crossing; service: Service }
  | { why: "detonators" | "halted" | "no-signal" | "astray"; service: Service }
  | {
      why:
        | "telephone"
        | "reseal"
        | "stand-down"
        | "lift-collar"
        | "local"
        | "switch-out"
        | "switch-in"
        | "leave-signals-off";
    }
  | { why: "protect" | "report"; entry: Occurrence }
  | { why: "caution"; entry: Occurrence; service: Service }
  | { why: "pass-at-danger"; entry: Occurrence; service: Service; route: Route }
  | { why: "unanswered"; neighbour: Neighbour }
  | { why: "acknowledge"; neighbour: Neighbour; bell: Pick<BellCode, "code" | "name"> | null }
  | { why: BlockReason; neighbour: Neighbour; train: string };

export type BlockReason =
  | "accept"
  | "clear-to-accept"
  | "keep-clear"
  | "line-clear"
  | "train-on-line"
  | "out-of-section"
  | "normal"
  | "block-back"
  | "keep-blocked"
  | "unblock"
  | "withdraw-shunt"
  | "offer"
  | "entering-section"
  | "cancel"
  | "redescribe"
  | "ring-again"
  | "already-gone"
  | "closing"
  | "opening"
  | "release"
  | "finish-release"
  | "help-release";

export function because(reason: MoveReason, command: Command | null | undefined): Advice | null {
  return command ? { ...reason, command } : null;
}

export function phoning(party: string, message: PhoneMessage, about: string | null = null): Command {
  return { verb: "phone", party, message, about };
}

export function planOf(outlook: Outlook): Plan {
  let given: Set<Route> | undefined;
  const dangers = dangersOf(outlook);
  const decision = avoidLockUps(outlook);
  // Added to, not copied: it is made every second, and copying it is slow.
  return Object.assign(outlook, {
    decision,
    roads: inOrderOfPrecedence(outlook.trains).map((train) => ({
      train,
      road: roadWanted(outlook, train, decision.roads.get(train.service)?.diversion),
    })),
    given() {
      given ??= routesGiven(outlook, dangers, decision);
      return given;
    },
    kept: [
      ...outlook.interlocking.box.neighbours.flatMap((neighbour) => keptFor(outlook, neighbour)),
      ...outlook.authorities,
      ...(outlook.interlocking.box.levers.length > 0 ? outlook.trains : []).flatMap((train) =>
        committedTo(outlook, train),
      ),
    ],
    dangers,
  });
}

/** It is kept until the train has passed the home signal, or has been brought to a stand there. */
function keptFor({ interlocking, ledgers, trains }: Outlook, { index, block }: Neighbour): Plan["kept"] {
  const rear = block?.rear;
  const train = trains.find(({ service }) => service.index === at(ledgers, index).coming?.service);
  if (
    !rear ||
    !train ||
    !rear.approach.includes(train.post.leg.segment) ||
    (train.checked && train.post === rear.home)
  )
    return [];
  const claim =
    rear.clearingRoads.find(({ settings }) => liesAsCalled(interlocking, settings)) ?? rear.clearingRoads[0];
  return claim ? [{ service: train.service, claim }] : [];
}

/** The lever that brought a train to its signal holds the junction for one road, so nothing must be selected against it. */
function committedTo({ interlocking }: Outlook, { service, post }: Sighting): Plan["kept"] {
  return post.routesIn.flatMap(({ lever, onward }) =>
    lever && onward && leverState(interlocking, lever).checked ? [{ service, claim: onward }] : [],
  );
}
