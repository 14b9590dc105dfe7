import { type Frame, moved, movesTo } from "../interlocking/frame/locking.ts";
import { conflict } from "../interlocking/routes/conflicts.ts";
import type { Box } from "../layout/box/box.ts";
import type { Claim, Lever, LeverLie, Route } from "../layout/box/signalling.ts";
import { otherLie } from "../layout/box/track.ts";
import { listed, unique } from "../layout/lists.ts";
import { holdsForDriver } from "./runners.ts";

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

/** Whether a movement that is no danger to a colour light's train would put it back, by standing on a track circuit that it proves. */
function isUpsetByAnotherRoad(routes: readonly Route[], route: Route): boolean {
  if (route.entrance.head === "semaphore") return false;
  return (route.overlaps.length > 0 ? route.overlaps : [null]).some((overlap) => {
    const claim = joined(overlap ? [...route.sections, overlap] : route.sections);
    const proved = [...route.tracks, ...(overlap?.tracks ?? [])];
    return routes.some(
      ({ legs, sections }) =>
        legs.some(({ segment: { track } }) => track && proved.includes(track)) &&
        !legs.some((leg) => claim.legs.includes(leg)) &&
        !conflict(claim, joined(sections)),
    );
  });
}

function joined(claims: readonly Claim[]): Claim {
  return { legs: claims.flatMap(({ legs }) => legs), settings: claims.flatMap(({ settings }) => settings) };
}

/** What a box's equipment does not guard against. The search takes it that the signaller does. */
export function reliancesOf({ routes, levers, neighbours, crossings }: Box): string[] {
  const worked = routes.filter(({ lever, entrance }) => lever && entrance.role === "stop");
  const signalsOf = (wanted: (route: Route) => unknown): string[] =>
    unique(worked.filter(wanted).map(({ entrance }) => entrance.id));
  const blocks = neighbours.flatMap(({ name, block }) => (block?.rear ? { name, ...block.rear } : []));
  const lists: [string[], string][] = [
    [
      signalsOf((route) => route.settings.length > 0 && !holdsForDriver(route)),
      "Nothing holds the road for an approaching train once this signal is put back",
    ],
    [
      signalsOf(
        ({ legs, settings, berth }) =>
          settings.length > 0 && [null, berth].includes(legs[0]?.segment.track ?? null),
      ),
      "No track circuit shows at once that a train has passed this signal",
    ],
    [
      unique(routes.filter((route) => isLeftToDetector(levers, route)).map(({ entrance }) => entrance.id)),
      "The locking lets this signal's lever be over with its points wrong or unbolted, and only the detector holds the arm",
    ],
    [
      unique(
        routes.filter((route) => isUpsetByAnotherRoad(routes, route)).map(({ entrance }) => entrance.id),
      ),
      "A train on another road can put this signal back in a driver's face, through a track circuit that both use or foul",
    ],
    [
      signalsOf(({ legs }) => legs.every(({ segment }) => !segment.track)),
      "No track circuit proves the line clear beyond this signal",
    ],
    [
      signalsOf(
        ({ exit, lever }) => exit.kind === "boundary" && exit.boundary.neighbour.block && !lever?.lineClear,
      ),
      "This signal can be cleared into the section ahead without Line Clear",
    ],
    [
      blocks.filter(({ homeNormal }) => homeNormal.length === 0).map(({ name }) => name),
      "Line Clear can be given to this box with the home signal off",
    ],
    [
      blocks.filter(({ proving }) => !proving).map(({ name }) => name),
      "A second train can be accepted from this box before the first has arrived",
    ],
    [crossings.map(({ name }) => name), "This level crossing is not searched"],
  ];
  return lists.filter(([ids]) => ids.length > 0).map(([ids, text]) => `${text}: ${listed(ids)}.`);
}
