import { blockState, liesAsCalled } from "../../../interlocking/interlocking.ts";
import { conflict } from "../../../interlocking/routes/conflicts.ts";
import type { RearSection } from "../../../layout/box/block.ts";
import type { Segment } from "../../../layout/box/track.ts";
import { at, byId } from "../../../layout/lists.ts";
import { headcodeOf } from "../../../layout/scenario/headcodes.ts";
import type { Shift } from "../../../shift/shift.ts";
import { deskOf } from "../../../staff/neighbours/desk.ts";
import { entryFor } from "../../../staff/occurrences/occurrence-book.ts";
import { mustBlockBack, withinClearingPoint } from "../../../staff/signaller/block/blocking-back.ts";
import { blockNews, nameOf, type Rule, routeWorked, SOURCES, trainsOn } from "../rule.ts";

/** From the box in rear to the clearing point, as the points now lie. */
function toClearingPoint({ interlocking }: Shift, { approach, clearingRoads }: RearSection): Segment[] {
  const road = clearingRoads.find(({ settings }) => liesAsCalled(interlocking, settings)) ?? clearingRoads[0];
  return [...approach, ...(road?.legs ?? []).map(({ segment }) => segment)];
}

/** Part of a divided train can be left where nobody in the box knows of it. */
function knownOn(shift: Shift, segments: Segment[]): string[] {
  return trainsOn(shift, segments)
    .filter(({ portion }) => portion !== "rear")
    .map((train) => nameOf(shift, train));
}

function mayBeIncomplete({ staff }: Shift, train: string): boolean {
  return (["no-tail-lamp", "train-divided"] as const).some((kind) => entryFor(staff.state.book, kind, train));
}

export const BLOCK_RULES: Rule[] = [
  {
    id: "accepted-fouled",
    category: "safety",
    severity: "safety",
    statement: "Accept a train only with the line clear to the clearing point.",
    should: "Leave the offer unanswered until the train ahead has passed the clearing point.",
    source: SOURCES.block,
    done(event, { shift }) {
      const { name, block } = blockNews(event, shift, "rear", "accepted") ?? {};
      const [train] = block?.rear ? knownOn(shift, toClearingPoint(shift, block.rear)) : [];
      return train ? `You accepted a train from ${name} with ${train} inside the clearing point.` : null;
    },
  },
  {
    id: "clearing-point-not-kept",
    category: "safety",
    severity: "safety",
    statement:
      "Having accepted a train, keep the line clear to the clearing point until it has stopped or passed.",
    should:
      "Wait until the accepted train is standing at the home signal before you signal anything across its road.",
    source: SOURCES.block,
    done(event, { shift, plan }) {
      const route = routeWorked(event, shift, "set");
      const accepted = shift.staff.state.desks.map(({ coming }) => coming?.service);
      const homes = shift.box.neighbours.map(({ block }) => block?.rear?.home);
      const kept =
        route &&
        plan().kept.find(({ service, claim }) => {
          const { post } = route.entrance;
          const onItsWay = claim.legs.includes(post.leg) || homes[accepted.indexOf(service.index)] === post;
          return accepted.includes(service.index) && !onItsWay && conflict(route, claim);
        });
      return kept
        ? `You cleared ${route.entrance.id} across the line that was being kept for ${kept.service.id}.`
        : null;
    },
  },
  {
    id: "out-too-soon",
    category: "safety",
    severity: "safety",
    statement: "Send Train out of Section only once the train has passed the clearing point.",
    should:
      "Watch the whole train go beyond the clearing point first. If you have not seen it, it is still there.",
    source: SOURCES.block,
    done(event, { shift }) {
      const rear = blockNews(event, shift, "rear", "out")?.block?.rear;
      const train =
        "train" in event &&
        rear &&
        knownOn(shift, toClearingPoint(shift, rear)).find((id) => id === event.train);
      return train ? `You gave Train out of Section while ${train} was short of the clearing point.` : null;
    },
  },
  {
    id: "out-without-tail-lamp",
    category: "safety",
    severity: "safety",
    statement: "Do not send Train out of Section for a train with no tail lamp.",
    should:
      "Ring 9 ahead and 4-5 back, and keep the instrument at Train on Line until you hear that it is complete.",
    source: SOURCES.block,
    done: (event, { shift }) =>
      "train" in event &&
      blockNews(event, shift, "rear", "out") !== undefined &&
      mayBeIncomplete(shift, event.trainKey ?? event.train) &&
      `You gave Train out of Section for ${event.train}, which had passed with no tail lamp.`,
  },
  {
    id: "sent-unaccepted",
    category: "safety",
    severity: "safety",
    statement: "Clear a signal into a block section only for a train that the box ahead has accepted.",
    should: "Offer the train, and wait for its code to be repeated.",
    source: SOURCES.block,
    done(event, { shift }) {
      const route = routeWorked(event, shift, "set");
      const ahead = route?.exit.kind === "boundary" ? route.exit.boundary.neighbour : null;
      if (!route || !ahead?.block || deskOf(shift.staff, ahead).going?.stage === "accepted") return null;
      return `You cleared ${route.entrance.id} before ${ahead.name} had accepted a train.`;
    },
  },
  {
    id: "release-misused",
    category: "safety",
    severity: "safety",
    statement: "Use a block release only when you are certain that the section is empty.",
    should:
      "Take a locked instrument to mean that the train is still there. Ask the boxes on both sides, and wait.",
    source: SOURCES.bridgeton,
    done(event, { shift }) {
      const rear = event.kind === "release" && byId(shift.box.neighbours, event.id)?.block?.rear;
      const [train] = rear ? knownOn(shift, rear.approach) : [];
      return train ? `You released the block with ${train} still in the section.` : null;
    },
  },
  {
    id: "instrument-forced",
    category: "safety",
    severity: "safety",
    statement: "Never force a relieving instrument.",
    should: "Telephone for a release, ring 5-3-1, and let the other signaller unlock the door.",
    source: SOURCES.bridgeton,
    done: (event) =>
      event.kind === "relieving-instrument" &&
      event.state === "force" &&
      "You forced the door of the relieving instrument.",
  },
  {
    id: "no-blocking-back",
    category: "procedure",
    severity: "major",
    statement: "Block back before a shunt stands between the home signal and the clearing point.",
    should:
      "Ring 2-4 to the box in rear, and put the instrument to Train on Line, before you clear the disc.",
    source: SOURCES.block,
    done(event, { shift, plan }) {
      const route = routeWorked(event, shift, "set");
      const train = route && plan().trains.find(({ post }) => post === route.entrance.post);
      return route && train && mustBlockBack(plan(), route, train.service)
        ? `You cleared ${route.entrance.id} for ${train.service.id} without blocking back.`
        : null;
    },
  },
  {
    id: "no-train-on-line",
    category: "procedure",
    severity: "major",
    statement: "Put the instrument to Train on Line when a train enters the section.",
    should: "Repeat the two beats, and turn the instrument at once.",
    source: SOURCES.block,
    seconds: 60,
    *owed({ shift }) {
      for (const neighbour of shift.box.neighbours) {
        const { coming, byTelephone } = deskOf(shift.staff, neighbour);
        if (
          coming?.stage === "entered" &&
          !byTelephone &&
          blockState(shift.interlocking, neighbour).accepting !== "train-on-line"
        )
          yield [
            neighbour.id,
            `The ${neighbour.name} instrument did not show the train that was in the section.`,
          ];
      }
    },
  },
  {
    id: "no-entering-section",
    category: "procedure",
    severity: "major",
    statement: "Send Train entering Section as a train goes into the section ahead.",
    should: "Ring two beats to the box ahead as the train passes. It needs no call for attention.",
    source: SOURCES.block,
    seconds: 45,
    *owed({ shift }) {
      for (const neighbour of shift.box.neighbours) {
        const { going } = deskOf(shift.staff, neighbour);
        const silent =
          entryFor(shift.staff.state.book, "no-answer", neighbour.id) ||
          deskOf(shift.staff, neighbour).unanswered > 0;
        if (going?.departed && !going.announced && !silent)
          yield [
            neighbour.id,
            `${neighbour.name} was not told that ${headcodeOf(going.train)} had entered the section.`,
          ];
      }
    },
  },
  {
    id: "no-out-of-section",
    category: "procedure",
    severity: "minor",
    statement: "Send Train out of Section once a train has passed the clearing point complete.",
    should: "Call attention, ring 2-1, and put the instrument to Normal.",
    source: SOURCES.block,
    seconds: 180,
    *owed({ shift, plan }) {
      for (const neighbour of shift.box.neighbours) {
        const { coming } = deskOf(shift.staff, neighbour);
        const rear = neighbour.block?.rear;
        if (!rear || coming?.stage !== "entered" || plan().sees(withinClearingPoint(rear), coming.serial))
          continue;
        const { id, key } = at(shift.scenario.services, coming.service);
        const excused =
          mayBeIncomplete(shift, key) ||
          entryFor(plan().book, "no-answer", neighbour.id) ||
          blockState(shift.interlocking, neighbour).proof !== "proved" ||
          plan().sees(rear.approach);
        if (!excused)
          yield [neighbour.id, `${neighbour.name} was not told that ${id} was out of the section.`];
      }
    },
  },
];
