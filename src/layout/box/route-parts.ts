import { at, last, present, unique } from "../../common/lists.ts";
import { YARD_M } from "../../common/units.ts";
import { claimOf, opposed, roadsFrom, type Step, stepsFrom } from "./roads.ts";
import type { Overlap, Post, Section } from "./signalling.ts";
import { type Leg, otherLie, runsWith, type Setting, type TrackCircuit } from "./track.ts";

/** What the control table would say of a road, worked out from the track plan. */

/** Assumed: how far along a converging line to look for points that would turn an overrun away. */
const FLANK_REACH_M = 200 * YARD_M;

/** The track circuits along some legs, and those of anything that could stand foul of them. */
export function tracksProving(legs: readonly Leg[], except: TrackCircuit | null): TrackCircuit[] {
  const along = legs.map(({ segment }) => segment);
  const tracks = [...along, ...along.flatMap((segment) => segment.fouls)].map((segment) => segment.track);
  return unique(tracks.filter(present)).filter((track) => track !== except);
}

/** Track beyond the signal that is still on its berth circuit, or on none, joins the section after. */
export function sectionsOf(road: readonly Step[], berth: TrackCircuit | null): Section[] {
  const runs: { track: TrackCircuit | null; steps: Step[] }[] = [];
  for (const step of road) {
    const track = step.leg.segment.track === berth ? null : step.leg.segment.track;
    const run = runs.at(-1);
    if (run && (track === null || run.track === null || run.track === track)) {
      run.track ??= track;
      run.steps.push(step);
    } else runs.push({ track, steps: [step] });
  }
  return runs.map(({ track, steps }, index) => ({
    ...claimOf(steps),
    track,
    standing: index === runs.length - 1,
  }));
}

/** A shunting movement may stop behind any signal that would take it back. */
export function allowSettingBack(sections: Section[]): void {
  for (const section of sections) section.standing ||= section.legs.some((leg) => leg.opposite.post !== null);
}

/** `held` is how the route's own points lie. On a reversing loop the overlap comes back to them, and ends there. */
export function overlapsBeyond(post: Post, held: readonly Setting[]): Overlap[] {
  const overlapM = Math.max(...post.signals.map((signal) => signal.overlapM));
  if (overlapM === 0) return [];
  // The tolerance keeps an overlap that ends on a joint from spilling onto the next track circuit.
  const roads = roadsFrom(post.leg, (_, lengthM) => lengthM > overlapM - 0.01);
  const rightRoads = roads.filter((road) => road.every(({ leg }) => runsWith(leg)));
  const ways = rightRoads.length > 0 ? rightRoads : roads;
  const blockedAt = (road: Step[]): number =>
    road.findIndex(({ setting }) => held.some((own) => opposed(own, setting)));
  const open = ways.filter((road) => blockedAt(road) < 0);
  return (open.length > 0 ? open : ways.map((road) => road.slice(0, blockedAt(road)))).map((road) => {
    const claim = claimOf(road);
    return { ...claim, tracks: tracksProving(claim.legs, null) };
  });
}

/** Points beside a leg's far end that can turn away a train running towards it. */
export function flankOf(leg: Leg, next: Leg): Setting[] {
  return sideRoads(leg, next).flatMap((side) => {
    let lengthM = 0;
    for (let along = side; runsWith(along.opposite); along = at(stepsFrom(along), 0).leg) {
      lengthM += along.segment.lengthM;
      if (lengthM > FLANK_REACH_M) break;
      if (along.end.kind === "trailing") return [{ points: along.end.points, lie: otherLie(along.end.lie) }];
      if (stepsFrom(along).length !== 1) break;
    }
    return [];
  });
}

/** The legs leading away from pointwork that a train going from `leg` to `next` does not use. */
function sideRoads(leg: Leg, next: Leg): Leg[] {
  return [leg.end, next.opposite.end].flatMap((end) => {
    if (end.kind === "facing")
      return [end.normal, end.reverse].filter((way) => way !== next && way !== leg.opposite);
    return end.kind === "diamond" || end.kind === "switch-diamond" ? [end.across] : [];
  });
}

export function exitIdOf(road: readonly Step[], shunting: boolean): string {
  const { post, segment } = last(road).leg;
  const stop = post?.signals.find(({ role }) => role === "stop" || (shunting && role === "shunt"));
  return stop?.id ?? segment.line.id;
}

/** Tells the two ends of a line apart, by the way that a train runs to reach each. */
export function lineEndId({ segment, direction }: Leg): string {
  return `${segment.line.id}/${direction}`;
}
