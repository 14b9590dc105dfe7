import { routeState } from "../../../interlocking/interlocking.ts";
import { postAhead } from "../../../layout/box/roads.ts";
import { stopsTrains } from "../../../layout/box/signalling.ts";
import { at, byId } from "../../../layout/lists.ts";
import { liesOn } from "../../../railway/blades.ts";
import { leadingLeg } from "../../../railway/trains/train.ts";
import type { ShiftEvent } from "../../../shift/shift.ts";
import { entryFor } from "../../../staff/occurrences/occurrence-book.ts";
import { nameOf, type Rule, routeWorked, type Scene, SOURCES, trainNamed, trainsOn } from "../rule.ts";

function replacedInFace(event: ShiftEvent, { shift, plan }: Scene): string | null {
  const route = routeWorked(event, shift, "restored");
  if (!route || plan().dangers.some(({ routes }) => routes.has(route))) return null;
  const { post, id, head } = route.entrance;
  // A colour light that a failure has already put back is not the signaller's doing.
  const since = shift.events.slice(shift.events.lastIndexOf(event));
  if (head !== "semaphore" && !since.some((each) => each.kind === "signal" && each.id === id)) return null;
  const train = shift.railway.state.trains.find(
    ({ driver, speedMps }) => speedMps > 0 && driver.reliedOn.includes(post.index),
  );
  const next =
    train && postAhead(leadingLeg(shift.railway, train), liesOn(shift.railway), (each) => each === post);
  return train && next ? `You put ${id} back as ${nameOf(shift, train)} was running towards it.` : null;
}

export const SIGNAL_RULES: Rule[] = [
  {
    id: "signal-replaced",
    category: "safety",
    severity: "safety",
    statement: "Except in an emergency, do not put a signal back in the face of a moving train.",
    should: "Let the train pass, or wait until it has stopped and speak to its driver.",
    source: SOURCES.assumed,
    done: replacedInFace,
  },
  {
    id: "points-under-train",
    category: "safety",
    severity: "safety",
    statement: "Do not move points with a train on them.",
    should: "Look out of the window first. If a bolt will not go in, a train may be on its bar.",
    source: SOURCES.preston,
    done(event, { shift }) {
      const works = event.kind === "lever" && byId(shift.box.levers, event.id);
      if (!works || works.workedBy || works.works.kind !== "points") return null;
      const { points } = works.works;
      const beside = shift.box.legs.filter(
        ({ end }) => "points" in end && end.points === points && end.kind === "trailing",
      );
      const [train] = trainsOn(
        shift,
        beside.map(({ segment }) => segment),
      );
      return train ? `You moved points ${points.id} with ${nameOf(shift, train)} on them.` : null;
    },
  },
  {
    id: "arm-left-off",
    category: "procedure",
    severity: "minor",
    statement: "Put a semaphore back to danger behind each train.",
    should: "Put its lever back once the whole train is past the signal and clear of any points.",
    source: SOURCES.block,
    seconds: 120,
    *owed({ shift, plan }) {
      for (const route of shift.box.routes) {
        const { set, used, cleared } = routeState(shift.interlocking, route);
        if (!set || !used || cleared || route.entrance.head !== "semaphore" || route.lever?.workedBy)
          continue;
        if (!plan().sees(route.legs.map(({ segment }) => segment)))
          yield [route.id, `Signal ${route.entrance.id} was left off behind a train.`];
      }
    },
  },
  {
    id: "wrong-road",
    category: "procedure",
    severity: "major",
    statement: "Give each train a road that leads where it is going.",
    should: "Check the train list before you set a route at a junction.",
    source: SOURCES.assumed,
    done(event, { shift }) {
      if (event.kind !== "train" || !["wrong-road", "misrouted", "missed-call"].includes(event.state))
        return null;
      // An arm that has dropped by itself, or a driver's own overrun, can offer a wrong road too.
      const blameless =
        shift.staff.faults.begun.some(({ kind }) => kind === "wire-jammed" || kind === "low-adhesion") ||
        shift.railway.state.spads.some(({ train }) => train === (event.trainKey ?? event.id));
      return blameless ? null : `${event.id} was given the wrong road.`;
    },
  },
  {
    id: "wrong-selection",
    category: "procedure",
    severity: "minor",
    statement: "Select non-stopping only for a train that does not call beside the crossing.",
    should: "Leave the selector at Stopping, so that the road is not closed for the whole stop.",
    source: `${SOURCES.milford}, paragraph 5`,
    done(event, { shift }) {
      if (event.kind !== "train" || event.state !== "arrived") return null;
      const train = trainNamed(shift, event.trainKey ?? event.id);
      const post =
        train &&
        postAhead(leadingLeg(shift.railway, train), liesOn(shift.railway), (each) =>
          stopsTrains(each, false),
        );
      const { crossing } = post?.signals.find((signal) => signal.crossing) ?? {};
      // Failed controls may still be counting a train that has long gone.
      if (crossing && entryFor(shift.staff.state.book, "crossing-failed", crossing.id)) return null;
      const approach = crossing?.approaches.findIndex(({ stopping }) => stopping?.signal.post === post) ?? -1;
      const [counted] = crossing
        ? at(at(shift.interlocking.state.crossings, crossing.index).trains, approach)
        : [];
      return (
        counted?.stopping === false && `${event.id} called at ${crossing?.name} with non-stopping selected.`
      );
    },
  },
];
