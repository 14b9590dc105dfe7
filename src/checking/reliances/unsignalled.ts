import { roadsFrom } from "../../layout/box/roads.ts";
import { stopsTrains } from "../../layout/box/signalling.ts";
import { type Leg, type Place, runsWith } from "../../layout/box/track.ts";
import { isPointwork } from "../stretches.ts";
import { type BoxFacts, type Finder, naming } from "./finder.ts";

/** The search puts every train in front of a signal. These are the ways in which one can move without. */

/** Whether a train on a leg can meet pointwork or an opposing movement before a signal would stop it. */
function isUnprotected({ box }: BoxFacts, from: Leg, shunting: boolean): boolean {
  const stops = ({ post }: Leg): boolean => post !== null && stopsTrains(post, shunting);
  if (stops(from)) return false;
  const opposed = (leg: Leg): boolean =>
    !shunting && box.routes.some(({ legs }) => legs.includes(leg.opposite));
  const legs = roadsFrom(from, stops).flatMap((road) => road.map(({ leg }) => leg));
  return "points" in from.end || legs.some((leg) => isPointwork(leg) || opposed(leg));
}

/** The leg at each end of a place, for a train that could leave by it. */
function waysOut(place: Place): Leg[] {
  const segments = place.line.segments.filter(({ places }) => places.includes(place));
  return [segments.at(-1)?.legs.down, segments[0]?.legs.up].filter(
    (leg): leg is Leg => leg !== undefined && runsWith(leg),
  );
}

export const UNSIGNALLED_RELIANCES: Finder[] = [
  {
    kind: "unsignalled-entry",
    about: "neighbour",
    find: (facts) =>
      facts.box.boundaries
        .filter(({ inward }) => runsWith(inward) && isUnprotected(facts, inward, false))
        .map(({ neighbour }) => neighbour),
    words: naming("A train from this box can meet points, or a train going the other way, before any signal"),
    remedy:
      "Put a stop signal in front of the first pointwork, and give each direction its own line to the neighbour.",
  },
  {
    kind: "unsignalled-start",
    about: "place",
    find: (facts) =>
      facts.box.places.filter((place) => waysOut(place).some((leg) => isUnprotected(facts, leg, true))),
    words: naming("A train that starts or reverses here can reach points before any signal"),
    remedy: "Put a signal between the place and the points.",
  },
];
