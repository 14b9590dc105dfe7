import { chance } from "../common/hashing.ts";
import { at, last, least, remove, unique } from "../common/lists.ts";
import { YARD_M } from "../common/units.ts";
import { countTrain, reviewCrossing } from "../interlocking/crossing-controls.ts";
import type { CrossingTrain } from "../interlocking/interlocking.ts";
import { blockState, crossingState, leverState } from "../interlocking/interlocking.ts";
import { besideOf } from "../layout/box/adjacent-lines.ts";
import type { Crossing } from "../layout/box/crossing.ts";
import type { Points, Segment, Site, Treadle } from "../layout/box/track.ts";
import { AREA, type FaultKind, type Target } from "../layout/faults/catalogue.ts";
import { journeyOf } from "../layout/joining/journeys.ts";
import type { Service } from "../layout/scenario/scenario.ts";
import type { Obstacle, Railway } from "../railway/railway.ts";
import { recoverPortion } from "../railway/trains/dividing.ts";
import { faultOn, hasFault } from "./faults.ts";
import type { Wiring } from "./wiring.ts";

/**
 * Brings whatever a fault touches into line with the faults now in force. Each effect is worked out afresh
 * from that list, so mending one leaves nothing behind.
 */

/** Assumed. */

const FOG_M = 50 * YARD_M;

export function applyFault(wiring: Wiring, kind: FaultKind, target: Target): void {
  const { interlocking, railway, faults } = wiring;
  const has = (each: FaultKind): boolean => hasFault(faults, each, target);
  switch (target.kind) {
    case "lever":
      Object.assign(leverState(interlocking, target), {
        lockFailed: has("lock-failed"),
        sticky: has("lever-sticky") ? "stuck" : null,
      });
      return;
    case "neighbour":
      blockState(interlocking, target).dead = has("block-failed");
      return;
    case "service":
      troubleTrain(wiring, target, kind);
      return;
    case "area": {
      // The weather is the same at every box.
      const anywhere = (each: FaultKind): boolean =>
        wiring.everyBox.some((box) => hasFault(box.faults, each, AREA));
      const { adhesion, slippery, visibilityM } = railway.scenario;
      railway.state.weather.adhesion = anywhere("low-adhesion") ? Math.min(slippery, adhesion) : adhesion;
      railway.state.weather.visibilityM = anywhere("fog") ? FOG_M : visibilityM;
      return;
    }
    case "site":
      placeObstacles(wiring);
      return;
    case "points":
      jamLevers(wiring, target);
      break;
    case "signal":
      for (const { points } of target.detects) jamLevers(wiring, points);
      break;
    case "treadle":
      if (!has(kind)) for (const crossing of wiring.box.crossings) recount(wiring, crossing);
      break;
    case "crossing":
      placeObstacles(wiring);
      break;
  }
  railway.changed.add(target);
  interlocking.ordered.add(target);
}

/** What is wrong with a train at one box is still wrong with it at the next. */
function troubleTrain({ railway, everyBox }: Wiring, service: Service, kind: FaultKind): void {
  const begun = everyBox.flatMap(({ faults }) => faults.begun);
  const troubles: FaultKind[] = [];
  for (const { key, index } of journeyOf(service)) {
    for (const fault of begun.filter((each) => each.id === key && each.index === index && each.inForce))
      troubles.push(fault.kind === "short-of-steam" && fault.latched ? "train-stalled" : fault.kind);
    at(railway.state.running, index).troubles = [...troubles];
  }
  if (kind === "train-divided" && !troubles.includes(kind))
    for (const each of journeyOf(service)) recoverPortion(railway, each);
}

/** A wire caught off leaves its slide in the detector, which then holds the blades and their bolt. */
export function jamLevers({ interlocking, faults }: Wiring, points: Points): void {
  if (!points.lever || points.worked !== "rodding") return;
  const detained = points.detectedBy.some(
    (signal) => hasFault(faults, "wire-jammed", signal) && faultOn(faults, "wire-jammed", signal)?.latched,
  );
  for (const lever of [points.lever, ...points.boltLevers]) {
    const state = leverState(interlocking, lever);
    const held = detained || (lever === points.lever && hasFault(faults, "points-stuck", points));
    state.jammed = held ? (state.jammed ?? "unnoticed") : null;
  }
}

/** Assumed: how often an obstruction lies across the next line too. A bridge carries them all. */
const FOULING = 0.4;

export function foulsOtherLines(
  { railway, faults }: Pick<Wiring, "railway" | "faults">,
  site: Site,
): boolean {
  const across = hasFault(faults, "obstruction", site) && chance(railway.seed, "fouling", site.id) < FOULING;
  return (
    (across || hasFault(faults, "bridge-strike", site)) &&
    besideOf(railway.layout.boxOf(site), site).length > 0
  );
}

/** On each line beside a site, the stretch nearest to whatever is wrong there. */
function spotsBeside({ layout }: Railway, site: Site): Segment[] {
  const beside = besideOf(layout.boxOf(site), site);
  const middleOf = ({ fromM, toM }: Segment): number => (fromM + toM) / 2;
  return unique(beside.map(({ line }) => line)).flatMap(
    (line) =>
      least(
        beside.filter((segment) => segment.line === line),
        (segment) => Math.abs(middleOf(segment) - middleOf(at(site.spots, 0))),
      ) ?? [],
  );
}

export function placeObstacles({ railway, everyBox }: Wiring): void {
  const obstacles: Obstacle[] = [];
  const sites = everyBox.flatMap(({ box, faults }) => box.sites.map((site) => ({ site, faults })));
  for (const { site, faults } of sites) {
    const put = (what: Obstacle["what"], spots = site.spots): void => {
      for (const { index } of spots) obstacles.push({ what, site: site.index, segment: index });
    };
    const beside = foulsOtherLines({ railway, faults }, site) ? spotsBeside(railway, site) : [];
    put(hasFault(faults, "bridge-strike", site) ? "displaced-track" : "obstruction", beside);
    if (site.crossing && hasFault(faults, "vehicle-on-crossing", site.crossing)) put("vehicle");
    if (hasFault(faults, "obstruction", site) || faultOn(faults, "line-blockage", site)?.latched)
      put("obstruction");
    if (hasFault(faults, "bridge-strike", site)) put("displaced-track");
  }
  railway.state.obstacles = obstacles;
  railway.state.tripped = sites.flatMap(({ site, faults }) =>
    site.line && hasFault(faults, "current-off", site) ? [site.line.id] : [],
  );
}

const STAGES: CrossingTrain["stage"][] = ["warned", "timing", "closing", "passed"];

/** A failed treadle leaves a crossing's count of trains wrong, so it is reset to those that are really there. */
export function recount({ railway, interlocking }: Wiring, crossing: Crossing): void {
  const { legs } = railway.layout;
  crossing.approaches.forEach(({ warning, strikeOut, stopping }, index) => {
    const isPast = (treadle: Treadle, legIndex: number): boolean => {
      const [mark, leg] = [at(treadle.legs, 0), at(legs, legIndex)];
      const ahead = (leg.segment.fromM - mark.segment.fromM) * (mark.direction === "down" ? 1 : -1) > 0;
      return leg.segment.line === mark.segment.line && ahead;
    };
    const within = railway.state.trains.filter(
      ({ wheels }) => isPast(warning, at(wheels, 0).leg) && !isPast(strikeOut, last(wheels).leg),
    );
    const counted = at(crossingState(interlocking, crossing).trains, index);
    // What a real train struck may have been put down to one that was never there, so the furthest on are kept.
    const leastAdvanced = counted.toSorted((a, b) => STAGES.indexOf(a.stage) - STAGES.indexOf(b.stage));
    for (const extra of leastAdvanced.slice(0, Math.max(0, counted.length - within.length)))
      remove(counted, extra);
    if (stopping && within.some(({ wheels }) => isPast(stopping.treadle, at(wheels, 0).leg)))
      countTrain(interlocking, stopping.treadle, true);
  });
  reviewCrossing(interlocking, crossing);
}
