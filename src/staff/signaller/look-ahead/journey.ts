import { at, last } from "../../../common/lists.ts";
import { YARD_M } from "../../../common/units.ts";
import { legBeyond } from "../../../layout/box/roads.ts";
import { type Post, stopsTrains } from "../../../layout/box/signalling.ts";
import type { Leg } from "../../../layout/box/track.ts";
import type { BookedCall, Service } from "../../../layout/scenario/scenario.ts";

/** Where a train next comes to need the signaller, once it has made the calls and reversals on its way. */

export interface JourneyStage {
  service: Service;
  callsMade: number;
}

export interface Standstill extends JourneyStage {
  /** Rear first. None once it has left. */
  under: Leg[];
  /** Null once it can go no further. */
  post: Post | null;
  finished: boolean;
  /** Where it will be once its engine has run round, if that is what it is waiting to do. */
  afterRunRound?: Standstill;
}

/** Assumed: how far short of a signal a train stands. */
const SHORT_OF_SIGNAL_M = 12 * YARD_M;
/** A timetable can have a train shuttle between two places with no signal between them. */
const MOST_REVERSALS = 20;

/** `path` runs from the train's rear to a signal or the end of the line, and its front is on the leg at `front`. */
export function runAlong(
  from: JourneyStage,
  path: Leg[],
  front: number,
  turned = false,
  reversals = 0,
): Standstill {
  let { service, callsMade } = from;
  let hasTurned = turned;
  for (let index = front; index < path.length; index++) {
    for (let call = service.calls[callsMade]; call; call = service.calls[callsMade]) {
      if (!hasTurned && !stopsOn(call, path, index)) break;
      const under = legsAtCall(call, path.slice(0, index + 1), service);
      if (call.reverse && !hasTurned && reversals < MOST_REVERSALS) {
        const back = reverse({ service, callsMade }, path.slice(0, index + 1), under, reversals);
        return call.runRound
          ? { service, callsMade, under, post: null, finished: false, afterRunRound: back }
          : back;
      }
      hasTurned = false;
      if (++callsMade < service.calls.length || service.exit) continue;
      if (!service.forms) return { service, callsMade, under, post: null, finished: true };
      [service, callsMade] = [service.forms, 0];
    }
  }
  const { end, post, segment } = last(path);
  if (end.kind === "boundary" || (segment.outside && end.kind === "buffers"))
    return { service, callsMade, under: [], post: null, finished: true };
  const under = lastOf(path, service.stock.lengthM + SHORT_OF_SIGNAL_M);
  return { service, callsMade, under, post, finished: false };
}

function stopsOn({ allowed: { legs } }: BookedCall, path: Leg[], index: number): boolean {
  const next = path[index + 1];
  return legs.has(at(path, index)) && !(next && legs.has(next));
}

/** A train draws up to the far end of a platform, but may stand anywhere inside a standage. */
function legsAtCall({ place, allowed }: BookedCall, path: Leg[], { stock }: Service): Leg[] {
  const outside = path.findLastIndex((leg) => !allowed.legs.has(leg));
  const inside = path.slice(outside + 1);
  return place.kind === "standage" && inside.length > 0 ? inside : lastOf(path, stock.lengthM);
}

function lastOf(path: Leg[], lengthM: number): Leg[] {
  let first = path.length;
  for (let leftM = lengthM; leftM > 0 && first > 0; ) leftM -= at(path, --first).segment.lengthM;
  return path.slice(first);
}

/** It goes back the way that it came, and obeys ground signals. One that overhangs its signal still waits for it. */
function reverse(progress: JourneyStage, came: Leg[], under: Leg[], reversals: number): Standstill {
  const back = came.map((leg) => leg.opposite).reverse();
  const front = under.length - 1;
  const hasSignal = ({ post }: Leg): boolean => post !== null && stopsTrains(post, true);
  const overhung = back.slice(0, front).findLastIndex(hasSignal);
  if (overhung >= 0 && !hasSignal(at(back, front))) {
    const stop = runAlong(progress, back.slice(0, overhung + 1), overhung, true, reversals + 1);
    return { ...stop, under: back.slice(0, front + 1) };
  }
  const path = back.slice(0, front + 1);
  while (!hasSignal(last(path)) && last(path).end.kind !== "boundary") {
    const next = back[path.length] ?? legBeyond(last(path), () => "normal");
    if (!next || path.includes(next)) break;
    path.push(next);
  }
  return runAlong(progress, path, front, true, reversals + 1);
}
