import type { Route } from "../../layout/box/signalling.ts";
import type { Neighbour, Segment } from "../../layout/box/track.ts";
import { byId } from "../../layout/lists.ts";
import { isOn } from "../../railway/trains/axles.ts";
import { serviceOf, type Train } from "../../railway/trains/train.ts";
import type { Shift, ShiftEvent } from "../../shift/shift.ts";
import type { RuleView } from "../../shift/view/training-view.ts";
import type { Occurrence } from "../../staff/occurrences/occurrence-book.ts";
import type { Plan } from "../../staff/signaller/plan.ts";

/** What a rule is given. Trouble counts only once it is in the occurrence book, where the signaller could know of it. */
export interface Scene {
  shift: Shift;
  /** Worked out when first asked for. */
  plan(): Plan;
  /** How long something has been in the occurrence book. */
  knownForS(entry: Occurrence): number;
  registerByHand: boolean;
}

/** A thing that is owed: a key that stays the same while it is, and what to say if it stays too long. */
export type Duty = [key: string, text: string];

/** A rule is broken either by something done, or by something left undone for longer than its `seconds`. */
export type Rule = Omit<RuleView, "seconds"> &
  (
    | { seconds?: number; done(event: ShiftEvent, scene: Scene, seconds: number): string | null | false }
    | { seconds: number; owed(scene: Scene): Iterable<Duty> }
  );

export const SOURCES = {
  assumed: "assumed",
  block: "Secondary accounts of absolute block, such as signalbox.org",
  bridgeton: "Report on the Collision between Dalmarnock and Bridgeton Cross, 1952: Appendix A",
  preston: "assumed, after the report on the accident at Preston, 1931",
  milford: "Report on the Accident at Milford Level Crossing, 1978",
  repeatBack: "Commission Decision 2012/757/EU, Annex I, Appendix C",
} as const;

export function trainsOn({ railway }: Shift, segments: readonly Segment[]): Train[] {
  return railway.state.trains.filter((train) => isOn(railway, train, segments));
}

export function nameOf({ railway }: Shift, train: Train): string {
  return serviceOf(railway, train).id;
}

export function trainNamed({ railway }: Shift, key: string): Train | undefined {
  return railway.state.trains.find(
    (train) => train.portion !== "rear" && serviceOf(railway, train).key === key,
  );
}

/** The route that one of this box's own controls has just set, or put back. */
export function routeWorked(event: ShiftEvent, { box }: Shift, way: "set" | "restored"): Route | undefined {
  if (event.kind === "route")
    return event.state !== "released" && (event.state === "set") === (way === "set")
      ? byId(box.routes, event.id)
      : undefined;
  if (event.kind !== "lever" || (event.state === "reverse") !== (way === "set")) return undefined;
  const { works, workedBy } = byId(box.levers, event.id) ?? {};
  return works?.kind === "signal" && (workedBy === null || workedBy === "machine")
    ? (works.route ?? undefined)
    : undefined;
}

/** The neighbour that a block event is with, if it is the one asked about. */
export function blockNews(
  event: ShiftEvent,
  { box }: Shift,
  section: "rear" | "ahead",
  state: string,
): Neighbour | undefined {
  return event.kind === "block" && event.section === section && event.state === state
    ? byId(box.neighbours, event.id)
    : undefined;
}
