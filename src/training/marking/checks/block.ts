import { at, byId } from "../../../common/lists.ts";
import { numbered } from "../../../common/numbering.ts";
import { blockState, liesAsCalled, pointsState, routeState } from "../../../interlocking/interlocking.ts";
import { conflict } from "../../../interlocking/routes/conflicts.ts";
import type { RearSection } from "../../../layout/box/block.ts";
import type { Claim } from "../../../layout/box/signalling.ts";
import type { Neighbour, Segment } from "../../../layout/box/track.ts";
import { byKey, headcodeOf } from "../../../layout/scenario/headcodes.ts";
import { leadingLeg, type Train } from "../../../railway/trains/train.ts";
import type { Shift } from "../../../shift/shift.ts";
import { ledgerOf } from "../../../staff/block/ledger.ts";
import type { Checks, Evidence, Verdict } from "../check.ts";
import { blockNews, nameOf, routeWorked, trainsOn, trainThat } from "../ground.ts";
import { isTroubled, keyIn } from "../notebook.ts";
import { clearingPointsEntered, clearingPointsOn, railsBack, sectionEntered } from "../setting-back.ts";

/** The road to the clearing point that this box's own points are set for, if any. */
function clearingRoad({ interlocking }: Shift, { clearingRoads }: RearSection): Claim | undefined {
  const isOurs = ({ points }: Claim["settings"][number]): boolean => !points.lever?.workedBy;
  return (
    clearingRoads.find(({ settings }) => liesAsCalled(interlocking, settings)) ??
    clearingRoads.find(({ settings }) =>
      settings.filter(isOurs).every(({ points, lie }) => pointsState(interlocking, points).called === lie),
    )
  );
}

function toClearingPoint(shift: Shift, rear: RearSection): Segment[] {
  const road = clearingRoad(shift, rear) ?? rear.clearingRoads[0];
  return [...rear.approach, ...(road?.legs ?? []).map(({ segment }) => segment)];
}

/** Each train that has been accepted, and has neither passed the home signal nor nearly stopped at it. */
export function awaitedTrains({
  shift,
  notes,
}: Evidence): { neighbour: Neighbour; rear: RearSection; name: string; service: number }[] {
  return shift.box.neighbours.flatMap((neighbour) => {
    const { coming } = ledgerOf(shift.staff, neighbour);
    const rear = neighbour.block?.rear;
    if (!rear || !coming || coming.stage === "offered") return [];
    const train = shift.railway.state.trains.find(({ serial }) => serial === coming.serial);
    const progress = train && notes.trains.get(train.serial);
    const onItsWay =
      train &&
      rear.approach.includes(leadingLeg(shift.railway, train).segment) &&
      !(progress?.checked && progress.next === rear.home);
    return coming.serial === null || onItsWay
      ? {
          neighbour,
          rear,
          service: coming.service,
          name: numbered(shift.scenario.services, coming.service).id,
        }
      : [];
  });
}

export function isSilent({ shift, notes }: Evidence, neighbour: Neighbour): boolean {
  const { unanswered, awaiting } = ledgerOf(shift.staff, neighbour);
  return isTroubled(notes, neighbour.id, "no-answer") || unanswered > 0 || awaiting !== null;
}

/** Whether a section has been blocked back, or is still occupied by this train, and its instrument shows so. */
export function isHeldFor({ staff, interlocking }: Shift, neighbour: Neighbour, train: Train): boolean {
  const { blocked, coming } = ledgerOf(staff, neighbour);
  const held = blocked !== null || coming?.serial === train.serial;
  return held && blockState(interlocking, neighbour).accepting === "train-on-line";
}

/** Going back as far as the section itself has a rule of its own. */
function judgeSettingBack(shift: Shift, train: Train): Verdict {
  const fouled = sectionEntered(shift, train)
    ? []
    : clearingPointsOn(shift, railsBack(shift, train).slice(-1));
  const open = fouled.find((neighbour) => !isHeldFor(shift, neighbour, train));
  return open
    ? `You set ${nameOf(shift, train)} back inside the clearing point without blocking back to ${open.name}.`
    : fouled.length > 0;
}

export const BLOCK_CHECKS: Checks<
  | "accepted-fouled"
  | "clearing-point-not-kept"
  | "no-train-on-line"
  | "sent-unaccepted"
  | "no-entering-section"
  | "out-too-soon"
  | "no-out-of-section"
  | "no-blocking-back"
  | "release-misused"
  | "seal-not-renewed"
  | "instrument-forced"
> = {
  "accepted-fouled": {
    event(event, { shift }) {
      const { name, block } = blockNews(event, shift, "rear", "accepted") ?? {};
      if (!block?.rear) return null;
      const road = clearingRoad(shift, block.rear);
      const [train] = trainsOn(shift, toClearingPoint(shift, block.rear));
      const across =
        road &&
        shift.box.workedRoutes.find(
          (route) => routeState(shift.interlocking, route).cleared && conflict(route, road),
        );
      const why = train
        ? `${nameOf(shift, train)} inside the clearing point`
        : across
          ? `${across.entrance.id} off across its road`
          : !road &&
            block.rear.clearingRoads.length > 0 &&
            "the points not set for it as far as the clearing point";
      return why ? `You accepted a train from ${name} with ${why}.` : true;
    },
  },
  "clearing-point-not-kept": {
    event(event, evidence) {
      const { shift } = evidence;
      const route = routeWorked(event, shift, "set");
      const lever = event.kind === "lever" ? byId(shift.box.levers, event.id) : undefined;
      const points = lever?.works.kind === "points" && !lever.workedBy && lever.works.points;
      for (const { rear, name } of route || points ? awaitedTrains(evidence) : []) {
        const road = clearingRoad(shift, rear);
        const inIt = rear.clearingRoads.some(({ settings }) =>
          settings.some((setting) => setting.points === points),
        );
        if (points && inIt && !road)
          return `You moved points ${points.id} across the line that was being kept for ${name}.`;
        const post = route?.entrance.post;
        if (
          route &&
          post &&
          road &&
          post !== rear.home &&
          !road.legs.includes(post.leg) &&
          conflict(route, road)
        )
          return `You cleared ${route.entrance.id} across the line that was being kept for ${name}.`;
      }
      return null;
    },
  },
  "no-train-on-line": {
    *owed({ shift }) {
      for (const neighbour of shift.box.neighbours) {
        const { coming, byTelephone } = ledgerOf(shift.staff, neighbour);
        if (coming?.stage !== "entered" || byTelephone) continue;
        const done = blockState(shift.interlocking, neighbour).accepting === "train-on-line";
        // A track circuit can turn the instrument, but that is not the signaller's doing.
        const turned = (): boolean =>
          shift.commands
            .findLast(({ text }) => text.startsWith(`block ${neighbour.id} `))
            ?.text.endsWith("train-on-line") === true;
        yield {
          key: `${neighbour.id} ${coming.service}`,
          subject: `The ${neighbour.name} instrument`,
          deed: "put to Train on Line",
          done,
          overtaken: done && !turned(),
        };
      }
    },
  },
  "sent-unaccepted": {
    event(event, { shift }) {
      const route = routeWorked(event, shift, "set");
      const ahead = route?.exit.kind === "boundary" ? route.exit.boundary.neighbour : null;
      if (!route || !ahead?.block) return null;
      const { going, shunting } = ledgerOf(shift.staff, ahead);
      return (
        going?.stage === "accepted" ||
        shunting ||
        `You cleared ${route.entrance.id} before ${ahead.name} had accepted a train.`
      );
    },
  },
  "no-entering-section": {
    *owed(evidence) {
      for (const neighbour of evidence.shift.box.neighbours) {
        const { going } = ledgerOf(evidence.shift.staff, neighbour);
        if (!going?.departed || going.stage === "cancelled") continue;
        yield {
          key: `${neighbour.id} ${going.train}`,
          subject: neighbour.name,
          deed: `told that ${headcodeOf(going.train)} had entered the section`,
          done: going.announced,
          excused: isSilent(evidence, neighbour),
        };
      }
    },
  },
  "out-too-soon": {
    event(event, { shift }) {
      const rear = blockNews(event, shift, "rear", "out")?.block?.rear;
      if (!rear || event.kind !== "block") return null;
      const service = byKey(shift.scenario.services, keyIn(event, event.train));
      const isToCome = service && at(shift.railway.state.running, service.index).stage === "due";
      const short =
        isToCome ||
        trainsOn(shift, toClearingPoint(shift, rear)).some((train) => nameOf(shift, train) === event.train);
      return short
        ? `You gave Train out of Section while ${event.train} was short of the clearing point.`
        : true;
    },
  },
  "no-out-of-section": {
    *owed(evidence) {
      const { shift, notes, hazards } = evidence;
      for (const neighbour of shift.box.neighbours) {
        const { coming } = ledgerOf(shift.staff, neighbour);
        const rear = neighbour.block?.rear;
        if (!rear || coming?.stage !== "entered" || coming.serial === null) continue;
        const inside = [
          ...rear.approach,
          ...rear.clearingRoads.flatMap(({ legs }) => legs.map(({ segment }) => segment)),
        ];
        const returning = shift.railway.state.trains.filter((train) =>
          clearingPointsEntered(shift, train).includes(neighbour),
        );
        if ([...trainsOn(shift, inside), ...returning].some(({ serial }) => serial === coming.serial))
          continue;
        const { id, key } = numbered(shift.scenario.services, coming.service);
        const excused =
          isTroubled(notes, key, "no-tail-lamp", "train-divided") ||
          isSilent(evidence, neighbour) ||
          blockState(shift.interlocking, neighbour).proof !== "proved" ||
          rear.approach.some(({ index }) => at(shift.railway.state.trainsOn, index).length > 0) ||
          hazards.some(
            ({ kind, trouble, senders }) =>
              trouble.kind === "accident" ||
              ((kind === "obstructed" || kind === "doubtful") && senders.includes(neighbour)),
          );
        yield {
          key: `${neighbour.id} ${key}`,
          subject: neighbour.name,
          deed: `told that ${id} was out of the section`,
          excused,
        };
      }
    },
  },
  "no-blocking-back": {
    event(event, { shift, notes }) {
      const backing = trainThat(event, shift, "setting-back");
      if (backing) return judgeSettingBack(shift, backing);
      const route = routeWorked(event, shift, "set");
      if (route?.entrance.role !== "shunt" || route.entrance.under) return null;
      const shunter = shift.railway.state.trains.find(
        ({ serial }) => notes.trains.get(serial)?.next === route.entrance.post,
      );
      const fouled = clearingPointsOn(shift, route.legs.slice(-1));
      if (!shunter || fouled.length === 0) return null;
      const open = fouled.find((neighbour) => !isHeldFor(shift, neighbour, shunter));
      return open
        ? `You cleared ${route.entrance.id} for ${nameOf(shift, shunter)} without blocking back to ${open.name}.`
        : true;
    },
  },
  "release-misused": {
    event(event, { shift }) {
      const neighbour = event.kind === "release" ? byId(shift.box.neighbours, event.id) : undefined;
      const rear = neighbour?.block?.rear;
      if (!neighbour || !rear) return null;
      const { lastSerial } = ledgerOf(shift.staff, neighbour);
      const [inSection] = trainsOn(shift, rear.approach);
      const short = trainsOn(shift, toClearingPoint(shift, rear)).find(({ serial }) => serial === lastSerial);
      if (inSection) return `You released the block with ${nameOf(shift, inSection)} still in the section.`;
      return !short || `You released the block with ${nameOf(shift, short)} short of the clearing point.`;
    },
  },
  "seal-not-renewed": {
    *owed({ shift, notes }) {
      for (const neighbour of shift.box.neighbours) {
        if (!blockState(shift.interlocking, neighbour).sealBroken) continue;
        const asked = notes.told.findLast(({ message }) => message === "reseal")?.at ?? -1;
        const renewed = notes.heard.findLast(({ topic }) => topic === "resealed")?.at ?? -1;
        yield { key: neighbour.id, subject: "The broken seal", deed: "reported", done: asked > renewed };
      }
    },
  },
  "instrument-forced": {
    event: (event) =>
      event.kind === "relieving-instrument" &&
      (event.state === "force" ? "You forced the door of the relieving instrument." : event.state === "open"),
  },
};
