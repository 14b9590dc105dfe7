import type { Command } from "../../../commands/command.ts";
import { at } from "../../../common/lists.ts";
import { numbered } from "../../../common/numbering.ts";
import { blockRefusal } from "../../../interlocking/block/instruments.ts";
import {
  blockState,
  firstOccupied,
  liesAsCalled,
  pointsState,
  routeState,
} from "../../../interlocking/interlocking.ts";
import { conflict } from "../../../interlocking/routes/conflicts.ts";
import { timerOn } from "../../../interlocking/timers.ts";
import type { BlockPosition, RearSection } from "../../../layout/box/block.ts";
import { opposed } from "../../../layout/box/roads.ts";
import { tracksProving } from "../../../layout/box/route-parts.ts";
import type { Claim, LeverLie } from "../../../layout/box/signalling.ts";
import type { Neighbour } from "../../../layout/box/track.ts";
import type { Service } from "../../../layout/scenario/scenario.ts";
import { entryFor } from "../../occurrences/occurrence-book.ts";
import { towardsLever } from "../moves.ts";
import { type Advice, type BlockReason, because, type Plan } from "../plan.ts";
import { roadBooked } from "../regulating.ts";
import { mustWaitItsTurn } from "../shunting.ts";
import { isClosed } from "../trouble/danger.ts";
import { isShutTo } from "../trouble/protecting.ts";
import { standsInside, withinClearingPoint } from "./blocking-back.ts";
import { towardsRelease } from "./releasing.ts";
import { towardsAccepting, towardsSending } from "./sending.ts";

/** The section in rear: accepting trains, clearing them, and blocking back. */
export function workRear(plan: Plan, neighbour: Neighbour, rear: RearSection): Advice | null {
  const { interlocking } = plan;
  const { coming, blocked, shuntingInRear, listeningUntil, quietTick } = at(plan.ledgers, neighbour.index);
  const { accepting } = blockState(interlocking, neighbour);
  const service = coming && numbered(plan.services, coming.service);
  const advise = (why: BlockReason, command: Command | null): Advice | null =>
    because({ why, neighbour, train: service?.id ?? "" }, command);
  const peg = (why: BlockReason, position: BlockPosition): Advice | null =>
    blockRefusal(interlocking, neighbour, position)
      ? free(plan, neighbour, position)
      : advise(why, { verb: "block", neighbour: neighbour.id, position });

  // A release that ran out after the next Line Clear would undo the proving of that train.
  if (coming?.stage !== "entered" && timerOn(interlocking, "winding", neighbour)) return null;
  if (coming?.stage === "entered") {
    if (accepting !== "train-on-line")
      return plan.tick < quietTick ? null : peg("train-on-line", "train-on-line");
    if (coming.serial === null || plan.sees(withinClearingPoint(rear), coming.serial))
      return keepClear(plan, neighbour, rear);
    // Without its tail lamp, a train may have left part of itself in the section.
    if (
      (["no-tail-lamp", "train-divided"] as const).some((kind) =>
        entryFor(plan.book, kind, service?.id ?? ""),
      )
    )
      return null;
    if (isShutTo(plan, neighbour, "stop")) return null;
    if (blockRefusal(interlocking, neighbour, "normal")) return free(plan, neighbour, "normal");
    return advise("out-of-section", towardsSending(plan, neighbour, "out-of-section"));
  }
  if (plan.tick < quietTick && coming?.stage !== "accepted") return null;
  if (shuntingInRear) return accepting === "train-on-line" ? null : peg("keep-blocked", "train-on-line");
  const shunting = [...plan.given(), ...plan.roads.flatMap(({ road }) => road)].some((route) =>
    standsInside(rear, route),
  );
  if (blocked) {
    if (accepting !== "train-on-line") return peg("keep-blocked", "train-on-line");
    const inUse = interlocking.box.routes.some(
      (route) =>
        routeState(interlocking, route).set &&
        standsInside(rear, route) &&
        routeState(interlocking, route).used,
    );
    if (shunting || inUse || isShutTo(plan, neighbour) || plan.sees(withinClearingPoint(rear))) return null;
    return advise("unblock", towardsSending(plan, neighbour, "obstruction-removed"));
  }
  if (coming?.stage === "accepted") {
    if (accepting === "line-clear") return keepClear(plan, neighbour, rear);
  } else if (accepting === "line-clear" && service && clearingRoadFor(plan, rear, service)) {
    return advise("accept", towardsAccepting(plan, neighbour));
  } else if (accepting !== "normal") return peg("normal", "normal");
  else if (shunting) return advise("block-back", towardsSending(plan, neighbour, "blocking-back-inside"));
  if (
    !coming ||
    !service ||
    (coming.stage === "offered" && (plan.tick < listeningUntil || plan.ledgers.some(({ closed }) => closed)))
  )
    return null;

  const claim = clearingRoadFor(plan, rear, service);
  if (!claim || (coming.stage === "offered" && mustWaitItsTurn(plan, service))) return null;
  const wrong = wrongLever(plan, claim);
  if (wrong) {
    const inVain = isBerthOccupied(plan, neighbour) || isLyingForAnother(plan, neighbour, claim);
    return inVain ? null : advise("clear-to-accept", towardsLever(plan, wrong, service));
  }
  if (coming.stage === "accepted" || blockRefusal(interlocking, neighbour, "line-clear"))
    return peg("line-clear", "line-clear");
  return advise("accept", towardsAccepting(plan, neighbour));
}

function isBerthOccupied({ interlocking }: Plan, neighbour: Neighbour): boolean {
  return blockRefusal(interlocking, neighbour, "line-clear")?.kind === "berth-occupied";
}

/** Of two offers that want the junction different ways, the one that it lies for is taken first. */
function isLyingForAnother(plan: Plan, neighbour: Neighbour, claim: Claim): boolean {
  return plan.interlocking.box.neighbours.some((other) => {
    const { coming } = at(plan.ledgers, other.index);
    const rear = other.block?.rear;
    if (other === neighbour || !rear || !coming || coming.stage === "entered") return false;
    const service = numbered(plan.services, coming.service);
    const theirs =
      !isBerthOccupied(plan, other) &&
      !mustWaitItsTurn(plan, service) &&
      clearingRoadFor(plan, rear, service);
    return theirs && conflict(claim, theirs) && !wrongLever(plan, theirs);
  });
}

function wrongLever({ interlocking }: Plan, { settings }: Claim): LeverLie | undefined {
  return settings.flatMap(({ points, lie }) => {
    const { lever } = points;
    return lever && !lever.workedBy && pointsState(interlocking, points).called !== lie
      ? [{ lever, lie }]
      : [];
  })[0];
}

/** Points that have been moved across the clearing point of an accepted train go straight back. */
function keepClear(plan: Plan, neighbour: Neighbour, rear: RearSection): Advice | null {
  const train = plan.trains.find(
    ({ service }) => service.index === at(plan.ledgers, neighbour.index).coming?.service,
  );
  const lying = rear.clearingRoads.some(({ settings }) => liesAsCalled(plan.interlocking, settings));
  const [claim] = rear.clearingRoads;
  const wrong = train?.post === rear.home && !train.checked && !lying && claim && wrongLever(plan, claim);
  return wrong
    ? because(
        { why: "keep-clear", neighbour, train: train.service.id },
        towardsLever(plan, wrong, train.service),
      )
    : null;
}

/** The line to the clearing point by the train's booked road, if it is clear and nothing else is signalled over it. */
function clearingRoadFor(plan: Plan, rear: RearSection, service: Service): Claim | null {
  const { interlocking } = plan;
  const booked = roadBooked(rear.home, service).flatMap((route) => route.settings);
  const claim = rear.clearingRoads.find(
    ({ settings }) => !settings.some((one) => booked.some((other) => opposed(one, other))),
  );
  if (
    !claim ||
    isShutTo(plan, rear.boundary.neighbour) ||
    plan.dangers.some(
      (danger) => isClosed(danger) && claim.legs.some((leg) => danger.segments.includes(leg.segment)),
    )
  )
    return null;
  const segments = claim.legs.flatMap(({ segment }) => [segment, ...segment.fouls]);
  const within = tracksProving(claim.legs, null).filter((track) =>
    track.segments.every((segment) => segments.includes(segment)),
  );
  if (
    plan.sees([...rear.approach, ...segments]) ||
    firstOccupied(
      interlocking,
      within.filter(({ id }) => !entryFor(plan.book, "track-failed", id)),
    )
  )
    return null;
  const inUse = interlocking.box.routes.filter(
    (route) => plan.given().has(route) || routeState(interlocking, route).used,
  );
  const others = [
    ...inUse,
    ...plan.kept.filter((kept) => kept.service !== service).map((kept) => kept.claim),
  ];
  return others.some((other) => conflict(claim, other)) ? null : claim;
}

/** Whatever would let the instrument turn. A release is the last resort, and only with the last train well away. */
function free(plan: Plan, neighbour: Neighbour, position: BlockPosition): Advice | null {
  const refusal = blockRefusal(plan.interlocking, neighbour, position);
  if (refusal?.kind === "home-not-normal") {
    return because(
      { why: "clear-to-accept", neighbour, train: "" },
      towardsLever(plan, { lever: refusal.lever, lie: "normal" }),
    );
  }
  if (refusal?.kind !== "train-not-proved" || plan.isAbout(at(plan.ledgers, neighbour.index).lastSerial))
    return null;
  return because({ why: "release", neighbour, train: "" }, towardsRelease(plan, neighbour));
}
