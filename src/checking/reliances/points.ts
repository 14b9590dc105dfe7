import { listed } from "../../common/lists.ts";
import { FOOT_M } from "../../common/units.ts";
import { type Frame, moved, movesTo } from "../../interlocking/frame/locking.ts";
import type { Lever, LeverLie, Route } from "../../layout/box/signalling.ts";
import { type Leg, otherLie, type Points } from "../../layout/box/track.ts";
import { lengthOf } from "../approaches.ts";
import { type BoxFacts, type Finder, naming } from "./finder.ts";

/** Points that the equipment does not wholly hold. */

function isLeftToDetector(levers: readonly Lever[], { lever, entrance }: Route): boolean {
  const rest: Frame = levers.map(() => "normal");
  const pulled = lever && movesTo(rest, { lever, lie: "reverse" })?.reduce(moved, rest);
  if (!pulled || entrance.head !== "semaphore") return false;
  const canLie = (goal: LeverLie): boolean => movesTo(pulled, goal, (move) => move.lever !== lever) !== null;
  return entrance.detects.some(
    ({ points, lie }) =>
      (points.lever && canLie({ lever: points.lever, lie: otherLie(lie) })) ||
      (points.boltLevers.length > 0 &&
        points.boltLevers.every((bolt) => canLie({ lever: bolt, lie: "normal" }))),
  );
}

function facingPointsOf({ legs }: Route): Points[] {
  return legs.flatMap(({ end }) =>
    end.kind === "facing" || end.kind === "switch-diamond" ? end.points : [],
  );
}

function axleGapM({ trains }: BoxFacts): number {
  return Math.max(...trains.map((train) => train.axleGapM));
}

function gapWords(facts: BoxFacts): string {
  return `the ${Math.ceil(axleGapM(facts) / FOOT_M - 0.01)} ft between a vehicle's wheels`;
}

/** Whatever a route runs over for less than the gap between two wheels. `of` says what each leg is part of. */
function spannedBy<T>(facts: BoxFacts, of: (leg: Leg) => T | null | undefined): T[] {
  return facts.box.routes.flatMap(({ legs, entrance }) => {
    const road = [entrance.post.leg, ...legs];
    return road.flatMap((leg, start) => {
      const [thing, before] = [of(leg), road[start - 1]];
      if (!thing || !before || of(before) === thing) return [];
      const length = road.slice(start).findIndex((each) => of(each) !== thing);
      return length > 0 && lengthOf(road.slice(start, start + length)) < axleGapM(facts) - 0.01
        ? [thing]
        : [];
    });
  });
}

export const POINTS_RELIANCES: Finder[] = [
  {
    kind: "points-unheld",
    about: "points",
    find: ({ unheld }) => unheld,
    words: (names) => `Nothing holds points ${listed(names)} under a train, once its signal is put back.`,
    remedy: "Lay a track circuit over them, or give facing points a bolt and a locking bar (`barFeet`).",
  },
  {
    kind: "short-bar",
    about: "points",
    find: (facts) => spannedBy(facts, ({ segment }) => segment.bar?.points),
    words: (names, facts) =>
      `The locking bar of points ${listed(names)} is shorter than ${gapWords(facts)}, so it can rise under a train.`,
    remedy: "Lengthen `barFeet`.",
  },
  {
    kind: "short-track",
    about: "track",
    find: (facts) =>
      spannedBy(facts, ({ segment }) => segment.track).filter((track) =>
        facts.box.points.some(({ lockedBy }) => lockedBy.includes(track)),
      ),
    words: (names, facts) =>
      `This track circuit locks points but is shorter than ${gapWords(facts)}, so it can clear under a train: ${listed(names)}.`,
    remedy: "Move its joints further apart.",
  },
  {
    kind: "no-facing-point-lock",
    about: "points",
    find: ({ box }) =>
      box.routes
        .filter(({ entrance }) => entrance.role === "stop")
        .flatMap(facingPointsOf)
        .filter(({ worked, boltLevers }) => worked === "rodding" && boltLevers.length === 0),
    words: (names) =>
      `Facing points ${listed(names)} have no facing point lock, so nothing bolts them for a train under a running signal.`,
    remedy: "Add a lever that `bolts` them, and make each signal over them `releasedBy` it.",
  },
  {
    kind: "left-to-detector",
    about: "signal",
    find: ({ box }) =>
      box.routes.filter((route) => isLeftToDetector(box.levers, route)).map(({ entrance }) => entrance),
    words: naming(
      "The locking lets this signal's lever be over with its points wrong or unbolted, and only the detector holds the arm",
    ),
    remedy: "Add the levers of the points and their bolt to its `locks` or `releasedBy`.",
  },
];
