import type { RearSection } from "../../layout/box/block.ts";
import type { Neighbour } from "../../layout/box/track.ts";
import { type BoxFacts, type Finder, naming, signalsOf } from "./finder.ts";

/** The search takes each block section to hold one train at most. These are the ways in which it might not. */

function sendersOf(wanted: (rear: RearSection) => unknown): (facts: BoxFacts) => Neighbour[] {
  return ({ box }) => box.neighbours.filter(({ block }) => block?.rear && wanted(block.rear));
}

/** Whether the instrument waits for something that a train works only once it has come to the home signal. */
function provesArrival({ proving, home, approach }: RearSection): boolean {
  if (!proving) return false;
  const segments =
    proving.kind === "welwyn" ? proving.berth.segments : proving.treadle.legs.map((leg) => leg.segment);
  return (
    segments.some((segment) => !approach.includes(segment)) ||
    (proving.kind === "welwyn" && segments.includes(home.leg.segment))
  );
}

export const BLOCK_RELIANCES: Finder[] = [
  {
    kind: "no-line-clear",
    about: "signal",
    find: signalsOf(
      ({ entrance, exit, lever }) =>
        lever &&
        entrance.role === "stop" &&
        exit.kind === "boundary" &&
        exit.boundary.neighbour.block &&
        lever.lineClear !== exit.boundary.neighbour,
    ),
    words: naming("This signal can be cleared into the section ahead without Line Clear"),
    remedy: "Name the box ahead in its lever's `lineClear`.",
  },
  {
    kind: "home-not-proved",
    about: "neighbour",
    find: sendersOf(({ home, homeNormal }) =>
      home.routesOut.some(
        ({ lever, entrance }) => lever && entrance.role === "stop" && !homeNormal.includes(lever),
      ),
    ),
    words: naming("Line Clear can be given to this box with the home signal off"),
    remedy: "List each lever of the home signal in the neighbour's `homeNormal`.",
  },
  {
    kind: "arrival-not-proved",
    about: "neighbour",
    find: sendersOf((rear) => !provesArrival(rear)),
    words: naming("A second train can be accepted from this box before the first has arrived"),
    remedy: "Name the home signal's berth track circuit as the neighbour's `welwyn`.",
  },
  {
    kind: "left-at-line-clear",
    about: "neighbour",
    find: sendersOf(({ approach, proving }) =>
      approach.some(
        ({ outside, track }) => !outside && (proving?.kind !== "welwyn" || track !== proving.berth),
      ),
    ),
    words: naming(
      "Nothing turns the instrument as a train enters the section, so one Line Clear can bring a second train from this box",
    ),
    remedy: "Run one track circuit from the neighbour to the home signal, and name it as their `welwyn`.",
  },
];
