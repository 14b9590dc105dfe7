import { at, least } from "../../common/lists.ts";
import { YARD_M } from "../../common/units.ts";
import type { Post, Signal } from "../../layout/box/signalling.ts";
import { type Approach, lengthOf, signalApproaches } from "../approaches.ts";
import { clearRunM } from "../overruns.ts";
import { stopping } from "../trains.ts";
import { type BoxFacts, type Finder, naming } from "./finder.ts";

/** The search takes it that a driver is warned of each stop signal in time, and truly. */

/** From the first caution to the signal or, with none, from where it comes into sight. Null if the neighbour gives it. */
function warningM(post: Post, { warnings, warnedOutside }: Approach): number | null {
  const first = warnings.at(-1);
  if (warnedOutside && (!first || (warnings.length === 1 && first.signal.head === "4-aspect"))) return null;
  return first?.distanceM ?? post.sightingM;
}

/** A full service application from the speed allowed at the warning, on the mean gradient from there. */
function brakingM({ trains }: BoxFacts, { legs }: Approach, fromM: number): number {
  const start = legs.findLastIndex((_, index) => lengthOf(legs.slice(index)) > fromM - 0.01);
  const run = legs.slice(Math.max(0, start));
  const rise = run.reduce((sum, leg) => sum + leg.rise * leg.segment.lengthM, 0) / lengthOf(run);
  const speedAt = (index: number): number => at(run, index).segment.speedMps;
  return Math.max(
    ...trains.map((train) => {
      // A lower limit further on is already being braked for, so the distance counts from there.
      const distances = run.map(
        (_, index) =>
          lengthOf(run.slice(0, index)) +
          stopping(train, "serviceBrake", Math.min(train.topSpeedMps, speedAt(index)), rise).metres,
      );
      return Math.min(...distances);
    }),
  );
}

function shortBraking(facts: BoxFacts, post: Post): { id: string; note: string } | [] {
  const distances = signalApproaches(post)
    .filter(({ routes }) => routes.every(({ entrance }) => entrance.role === "stop"))
    .flatMap((approach) => {
      const hasM = warningM(post, approach);
      return hasM === null ? [] : { hasM, needsM: brakingM(facts, approach, hasM) };
    });
  const worst = least(distances, ({ hasM, needsM }) => hasM - needsM);
  if (!worst || worst.hasM >= worst.needsM) return [];
  const [has, needs] = [Math.round(worst.hasM / YARD_M), Math.ceil(worst.needsM / YARD_M)];
  const wanted = Number.isFinite(needs) ? `needs ${needs}` : "on too steep a fall to stop";
  return { id: post.id, note: `${has} yd, ${wanted}` };
}

/** Whether a warning signal at clear could promise a stop signal that is at danger, with nothing for the search to find. */
function isUnproved({ box }: BoxFacts, post: Post, warning: Signal, { legs }: Approach): boolean {
  if (warning.worked === "fixed") return false;
  const isOwnArm = ({ head, lever }: Signal): boolean => head === "semaphore" && !!lever && !lever.workedBy;
  if (warning.head === "semaphore")
    return !isOwnArm(warning) || !post.signals.some((signal) => signal.role === "stop" && isOwnArm(signal));
  // A colour light follows the next stop signal alone, and is not told when points change which that is.
  const between = legs
    .slice(legs.indexOf(warning.post.leg) + 1, -1)
    .flatMap((leg) => (leg.post?.role === "stop" ? leg.post.signals : []));
  return (
    between.some(({ role, head }) => role === "stop" && (head === "semaphore" || head === "2-aspect")) ||
    box.posts.filter(({ distants }) => distants.includes(warning)).length > 1
  );
}

/** Assumed: the usual overlap of a colour light. */
const USUAL_OVERLAP_M = 200 * YARD_M;

/** Pointwork that lies beyond a colour light's overlap, and yet within the usual length of one. */
function shortOverlap({ box }: BoxFacts, post: Post): { id: string; note: string } | [] {
  const overlapM = Math.max(...post.signals.map((signal) => signal.overlapM));
  const clearM = Math.min(...post.routesOut.map((route) => clearRunM(box.routes, route)));
  const lit = post.routesIn.some(({ entrance }) => entrance.role === "stop" && entrance.head !== "semaphore");
  if (!lit || clearM < overlapM - 0.01 || clearM > USUAL_OVERLAP_M - 0.01) return [];
  return { id: post.id, note: `${Math.round(clearM / YARD_M)} yd` };
}

function stopPosts({ box }: BoxFacts): Post[] {
  return box.posts.filter(({ role }) => role === "stop");
}

export const BRAKING_RELIANCES: Finder[] = [
  {
    kind: "short-braking",
    about: "signal",
    find: (facts) => stopPosts(facts).flatMap((post) => shortBraking(facts, post)),
    words: naming(
      "The braking distance to this signal is too short at the line's speed, so drivers must slow before they are warned",
    ),
    remedy: "Move the distant or the signal in rear further out, or lower the line's `speeds`.",
  },
  {
    kind: "short-overlap",
    about: "signal",
    find: (facts) => stopPosts(facts).flatMap((post) => shortOverlap(facts, post)),
    words: naming(
      "A driver who misjudges the stop at this signal soon reaches pointwork that its overlap does not cover",
    ),
    remedy: "Give it an `overlap` of 200 yards.",
  },
  {
    kind: "false-promise",
    about: "signal",
    find: (facts) =>
      stopPosts(facts).filter((post) =>
        signalApproaches(post).some((approach) =>
          approach.warnings.some(({ signal }) => isUnproved(facts, post, signal, approach)),
        ),
      ),
    words: naming(
      "A clear signal in rear tells a driver that this one is off, and nothing proves that it is",
    ),
    remedy: "Give it a colour-light distant of its own, or make the distant in rear `worked: fixed`.",
  },
];
