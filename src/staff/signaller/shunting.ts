import type { Service } from "../../layout/scenario/scenario.ts";
import type { Sighting } from "./outlook.ts";
import type { Plan } from "./plan.ts";

/** Two trains that shunt over the same ground can each come to stand where the other must go, so they take turns. */

function shunts({ calls }: Service): boolean {
  return calls.some(({ reverse }) => reverse);
}

/** Whether a train should be left with the box in rear until another has finished shunting. */
export function mustWaitItsTurn({ trains, services, isToCome, decision }: Plan, service: Service): boolean {
  if (!shunts(service)) return false;
  const meets = (other: Service): boolean =>
    other !== service &&
    shunts(other) &&
    other.calls.some(({ place }) => service.calls.some((call) => call.place === place));
  // One that is being held may be waiting for this very train to use its siding first.
  const isHeld = ({ service: other, waitingS }: Sighting): boolean =>
    waitingS > 0 && decision.roads.get(other)?.routes.length === 0;
  return (
    trains.some((train) => meets(train.service) && !isHeld(train)) ||
    services.some((other) => isToCome(other) && needsBerthFirst(other, service))
  );
}

/** A train that is put away stays there, so it must not go in ahead of one that was booked to use the place first. */
function needsBerthFirst(other: Service, { origin, calls, exit, forms }: Service): boolean {
  return (
    !exit &&
    !forms &&
    origin.kind === "enters" &&
    other.origin.kind === "enters" &&
    other.origin.tick < origin.tick &&
    // One that is behind it on the same line could never come first.
    other.origin.boundary !== origin.boundary &&
    other.calls.some(({ place }) => place === calls.at(-1)?.place)
  );
}
