import { at, least } from "../../../common/lists.ts";
import { ticksIn } from "../../../common/units.ts";
import { blockState, routeState } from "../../../interlocking/interlocking.ts";
import type { SectionAhead } from "../../../layout/box/block.ts";
import type { Route } from "../../../layout/box/signalling.ts";
import type { Neighbour } from "../../../layout/box/track.ts";
import { entryFor } from "../../occurrences/occurrence-book.ts";
import { towardsRestoring } from "../moves.ts";
import { type Advice, type BlockReason, because, type Plan } from "../plan.ts";
import { couldHave } from "../roads.ts";
import { towardsSending } from "./sending.ts";

/** Assumed. */
const OFFER_AGAIN_TICKS = ticksIn(40);

/** The section ahead: offering trains on, and sending them. */
export function workAhead(plan: Plan, neighbour: Neighbour, { boundary }: SectionAhead): Advice | null {
  const { interlocking } = plan;
  const { going, refusedTick, quietTick, blockedAhead, isClosing } = at(plan.ledgers, neighbour.index);
  const { sending, onePull } = blockState(interlocking, neighbour);
  const leadsThere = ({ exit }: Route): boolean => exit.kind === "boundary" && exit.boundary === boundary;
  const routes = interlocking.box.routes.filter(leadsThere);
  const wanting = plan.roads.filter(({ road }) => road.some(leadsThere));
  const send = (
    why: BlockReason,
    signal: Parameters<typeof towardsSending>[2],
    train: string,
  ): Advice | null => because({ why, neighbour, train }, towardsSending(plan, neighbour, signal));

  if (plan.tick < quietTick) return null;

  if (!going) {
    if (
      wanting.length === 0 ||
      sending !== "normal" ||
      blockedAhead ||
      isClosing ||
      (refusedTick !== null && plan.tick < refusedTick + OFFER_AGAIN_TICKS)
    )
      return null;
    const ready = wanting.filter(({ train, road }) => couldHave(plan, road.slice(0, -1), train));
    const { service } =
      least(ready, ({ road }) => road.filter((route) => !plan.given().has(route)).length)?.train ?? {};
    return service ? send("offer", service.bell, service.key) : null;
  }
  if (going.stage === "arrived" || going.stage === "cancelled") return null;
  const obstructed = entryFor(plan.book, "section-obstructed", neighbour.id);
  if (going.departed && going.stage === "accepted")
    return send("entering-section", "entering-section", going.train);
  if (going.departed)
    return obstructed && going.serial === null && !obstructed.done.includes("running-away")
      ? send("already-gone", "running-away", going.train)
      : null;

  // The train that was accepted is past the last signal, and not yet in the section.
  if (going.code !== null && routes.some((route) => plan.sees(route.legs.map((leg) => leg.segment))))
    return null;
  const certain = wanting.find(({ road }) => road.slice(0, -1).every((route) => plan.given().has(route)))
    ?.train.service;
  if (certain && !wanting.some(({ train }) => train.service.bell.code === going.code))
    return send("redescribe", going.code === null ? certain.bell : "wrongly-described", certain.id);
  const set = routes.find((route) => routeState(interlocking, route).set);
  // The box ahead has been told of a train that is not coming, so its signal goes back before it is cancelled.
  if (set && going.stage === "entered" && wanting.length === 0)
    return because({ why: "cancel", neighbour, train: going.train }, towardsRestoring(plan, set));
  if (set) return null;
  const spent =
    going.stage === "entered" ||
    (sending === "line-clear" && !onePull && routes.some(({ lever }) => lever?.lineClear));
  const expected =
    wanting.length > 0 || plan.trains.some(({ service }) => service.exit?.boundaries.includes(boundary));
  return spent || obstructed || !expected ? send("cancel", "cancelling", going.train) : null;
}
