import { step } from "../../src/shift/running.ts";
import { now } from "../../src/shift/shift.ts";

/**
 * Runs a whole shift under the automatic signaller, and checks its block working against where the trains
 * really are. It shares none of that signaller's reasoning.
 */
export function breachesOf(shift) {
  const breaches = [];
  while (now(shift) < shift.scenario.endTick) {
    const seen = shift.events.length;
    step(shift, true);
    for (const event of shift.events.slice(seen)) {
      const breach = breachIn(shift, event);
      if (breach) breaches.push(`${event.at} s, ${event.id}: ${breach}`);
    }
  }
  return breaches;
}

/** What neighbours telephone about when nobody has done anything wrong. */
const BLAMELESS = ["at-signal", "where-is-train"];

export function breachIn(shift, { kind, id, state, section, train }) {
  if (kind === "heard" && !BLAMELESS.includes(state)) return `was queried: ${state}`;
  if (
    kind === "release" ||
    kind === "crossing-alarm" ||
    ["no-call-attention", "cancelled"].includes(kind === "block" && state)
  )
    return state ?? kind;
  const { rear, ahead } =
    (kind === "block" && shift.box.neighbours.find((neighbour) => neighbour.id === id).block) || {};
  if (section === "rear" && state === "accepted" && trainsOn(shift, toClearingPoint(shift, rear)).length > 0)
    return "accepted with the clearing point fouled";
  if (section === "rear" && state === "out" && trainsOn(shift, toClearingPoint(shift, rear)).includes(train))
    return "out of section too soon";
  if (section === "ahead" && state === "entering" && !trainsOn(shift, ahead.segments).includes(train))
    return "entering section with no train";
  if (kind === "train" && state === "left" && !wasAccepted(shift, id)) return "sent without being accepted";
  return null;
}

function wasAccepted({ events, scenario }, train) {
  const { block } = scenario.services.find(({ id }) => id === train).exit.boundaries[0].neighbour;
  return (
    !block ||
    events.some((event) => event.section === "ahead" && event.state === "entering" && event.train === train)
  );
}

function toClearingPoint({ railway }, { approach, clearingRoads }) {
  const road = clearingRoads.find(({ settings }) =>
    settings.every(({ points, lie }) => railway.state.points[points.index].called === lie),
  );
  const legs = (road ?? clearingRoads[0]).legs;
  return [...approach, ...legs.map(({ segment }) => segment)];
}

function trainsOn({ railway, scenario, box }, segments) {
  const on = railway.state.trains.filter(({ wheels }) =>
    wheels.some(({ leg }) => segments.includes(box.legs[leg].segment)),
  );
  return on.map(({ service }) => scenario.services[service].id);
}
