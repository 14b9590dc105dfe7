import type { Facts, Reason, SpadCause } from "../../commands/facts.ts";
import type { PhoneMessage } from "../../commands/messages.ts";
import type { Party } from "../../commands/vocabulary.ts";
import { at, byId, present } from "../../common/lists.ts";
import { YARD_M } from "../../common/units.ts";
import type { Route } from "../../layout/box/signalling.ts";
import { exitPlaceId } from "../../layout/box/signalling.ts";
import { trainsOnTrackOf } from "../../railway/changing-boxes.ts";
import { waitingAt } from "../../railway/drivers/duties.ts";
import { nextStopPost, routeLying } from "../../railway/drivers/passing-signals.ts";
import { FURTHEST_M, metresBeyond } from "../../railway/drivers/setting-back.ts";
import { hasDriver, leadingLeg, serviceOf, type Train } from "../../railway/trains/train.ts";
import { approachesTo } from "../occurrences/approaches.ts";
import { failureOn } from "../occurrences/failures-on.ts";
import { entryFor, type OccurrenceKind } from "../occurrences/occurrence-book.ts";
import type { Staff } from "../staff.ts";
import { isInReach } from "./callers.ts";
import { trainOf } from "./parties.ts";
import { usualVehiclesToKeep } from "./shunting-orders.ts";

/** The full and correct particulars of a message, for which its short form stands. */
export function rightFacts(
  staff: Staff,
  party: Party,
  message: PhoneMessage,
  about: string,
): Facts | undefined {
  const train = trainOf(staff, party);
  switch (message) {
    case "pass":
    case "proceed":
      return train && authorityFacts(staff, train);
    case "set-back":
      return { train: party.id, reason: reasonToSetBack(staff, train) };
    case "divide":
      return train && { vehicles: String(usualVehiclesToKeep(staff, train)) };
    case "caution":
    case "examine":
      return { train: party.id, ...optional("reason", reasonToCaution(staff, about)) };
    case "grant":
      return blockageFacts(staff, about);
    case "emergency":
      return optional("at", siteOfAccident(staff));
    case "incident":
      return spadFacts(staff, about);
    default:
      return undefined;
  }
}

function optional(name: keyof Facts, value: string | undefined): Facts {
  return value ? { [name]: value } : {};
}

const REASONS: Partial<Record<OccurrenceKind, Reason>> = {
  "track-failed": "track-failed",
  "track-blind": "track-failed",
  "points-failed": "points-failed",
  "signal-failed": "signal-failed",
  "signal-stays-off": "signal-failed",
  "lock-failed": "signal-failed",
  "treadle-failed": "signal-failed",
  "block-failed": "block-failed",
  "crossing-failed": "crossing-failed",
  obstruction: "obstruction",
  "section-to-caution": "obstruction",
};

const BLOCKING: readonly OccurrenceKind[] = ["obstruction", "accident", "train-failed", "train-divided"];

function authorityFacts({ railway, state }: Staff, train: Train): Facts {
  const { duty, unsignalled, overhangs } = train.driver;
  const from = duty.kind === "overrun" ? at(railway.layout.posts, duty.post) : waitingAt(railway, train);
  const route = from?.signals.map((signal) => routeLying(railway, signal)).find(present);
  const failure = route && failureOn(state.book, route);
  const wound = route?.settings.some(({ points }) => points.id in state.book.clipped)
    ? "points-failed"
    : undefined;
  const halted = duty.kind === "halted" ? "emergency-stop" : undefined;
  const stopped =
    duty.kind === "overrun" ? "overrun" : unsignalled || overhangs !== null ? "no-signal" : halted;
  return {
    train: serviceOf(railway, train).key,
    ...optional("reason", stopped ?? (failure ? REASONS[failure.kind] : wound)),
    ...optional(
      "limit",
      route
        ? limitOf(route)
        : (nextStopPost(railway, train)?.id ?? leadingLeg(railway, train).segment.line.id),
    ),
  };
}

function reasonToSetBack({ state }: Staff, train: Train | undefined): Reason {
  if (train?.driver.duty.kind === "overrun") return "overrun";
  return state.book.entries.some(({ kind }) => BLOCKING.includes(kind)) ? "obstruction" : "wrong-road";
}

function limitOf(route: Route): string {
  return route.exit.kind === "boundary" ? route.exit.boundary.neighbour.id : exitPlaceId(route);
}

function reasonToCaution({ state: { book } }: Staff, site: string): Reason | undefined {
  const own = book.entries.find(({ about, kind }) => about === site && kind in REASONS);
  if (own) return REASONS[own.kind];
  return book.entries.some(({ kind }) => kind === "no-tail-lamp" || kind === "train-divided")
    ? "no-tail-lamp"
    : undefined;
}

function blockageFacts({ box, state }: Staff, about: string): Facts {
  const { routes, boundaries } = approachesTo(box, byId(box.sites, about)?.segments ?? []);
  const protection = new Set([
    ...[...routes].map(({ entrance }) => entrance.id),
    ...boundaries.map(({ neighbour }) => neighbour.id),
  ]);
  const numbers = state.telephone.blockages.map(({ number }) => Number(number) || 0);
  return {
    ...optional("protection", [...protection].join(",")),
    number: String(Math.max(0, ...numbers) + 1),
  };
}

function siteOfAccident({ box, railway }: Staff): string | undefined {
  const wreck = trainsOnTrackOf(railway, box).find(({ accident }) => accident !== null);
  const { segment } = wreck ? leadingLeg(railway, wreck) : {};
  return box.sites.find((site) => segment && site.segments.includes(segment))?.id;
}

/** What the driver would say of a signal passed at danger, if that train has stopped after one. */
export function spadFacts(staff: Staff, key: string): Facts | undefined {
  const { box, railway, state } = staff;
  const train = railway.state.trains.find((each) => serviceOf(railway, each).key === key && hasDriver(each));
  const spad = railway.state.spads.findLast((each) => each.train === key);
  const post = spad && byId(box.posts, spad.signal);
  if (!train || !post) return undefined;
  const overran = train.driver.duty.kind === "overrun" && entryFor(state.book, "overrun", key);
  const ranAway = entryFor(state.book, "running-away", key) && isInReach(staff, train);
  if (!overran && !ranAway) return undefined;
  const { troubles } = at(railway.state.running, train.service);
  const causes: [boolean, SpadCause][] = [
    [spad.replaced, "went-back"],
    [troubles.includes("driver-expecting"), "expected-to-clear"],
    [troubles.includes("driver-inattentive") || troubles.includes("driver-unresponsive"), "distracted"],
    [train.driver.slid, "slid"],
  ];
  const yards = (metresBeyond(railway, train, post) ?? FURTHEST_M) / YARD_M;
  return {
    signal: post.id,
    yards: String(Math.max(5, 5 * Math.round(yards / 5))),
    cause: causes.find(([holds]) => holds)?.[1] ?? "misjudged",
    fit: "yes",
  };
}
