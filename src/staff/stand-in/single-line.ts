import { ticksIn } from "../../common/units.ts";
import { detectNeighbourClaim, isClaimedOutward } from "../../interlocking/single-lines/boundary-claim.ts";
import type { Way } from "../../layout/box/single-lines.ts";
import type { Boundary } from "../../layout/box/track.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import type { Railway } from "../../railway/railway.ts";
import { isOn } from "../../railway/trains/axles.ts";
import { leadingLeg, serviceOf } from "../../railway/trains/train.ts";
import { type Staff, serviceAt, tickOf } from "../staff.ts";

/** The far end of a single line at the railway's edge: when the neighbour takes the line, and gives it up. */

/** Assumed: from the line being given up until the neighbour has set a road on to it. */
const LINE_FREE_AFTER_TICKS = ticksIn(30);

export function workSingleLines(staff: Staff): void {
  for (const { ways } of staff.box.singleLines) {
    for (const way of ways) {
      // The neighbour has the line from sending a train until it has left the line, or turned back.
      if (way.from) detectNeighbourClaim(staff.interlocking, way.from, isTrainOn(staff.railway, way));
      if (way.to) holdNextTrain(staff, way, way.to);
    }
  }
}

/** Keeps the neighbour's next train back for as long as the line is not theirs to take. */
function holdNextTrain(staff: Staff, outward: Way, boundary: Boundary): void {
  const { interlocking, railway, state } = staff;
  const next = state.described.find((coming) => coming.boundary === boundary.index);
  if (!next) return;
  const isOurs = isClaimedOutward(interlocking, boundary) || isTrainOn(railway, outward);
  // Trains follow one another on to the line, unless one here is going to want it the other way.
  const isInUse = isTrainOn(railway, outward.opposite) || isOccupied(railway, outward);
  if (isOurs || (isInUse && isWantedOutward(staff, boundary, next.service)))
    next.lineFreeTick = tickOf(staff) + LINE_FREE_AFTER_TICKS;
}

function isTrainOn(railway: Railway, { legs, from, to }: Way): boolean {
  return railway.state.trains.some((train) => {
    const leg = leadingLeg(railway, train);
    const isOnIt = legs.includes(leg) || leg === from?.inward || leg === to?.outward;
    return isOnIt && train.driver.duty.kind !== "stabled";
  });
}

function isOccupied(railway: Railway, { legs }: Way): boolean {
  const segments = legs.flatMap(({ segment }) => segment.track?.segments ?? segment);
  return railway.state.trains.some(
    (train) => train.driver.duty.kind !== "stabled" && isOn(railway, train, segments),
  );
}

function isWantedOutward(staff: Staff, boundary: Boundary, except: number): boolean {
  const { railway, state } = staff;
  const leavesThere = ({ exit, forms }: Service): boolean =>
    forms ? leavesThere(forms) : (exit?.boundaries.includes(boundary) ?? false);
  return (
    railway.state.trains.some((train) => leavesThere(serviceOf(railway, train))) ||
    state.described.some(({ service }) => service !== except && leavesThere(serviceAt(staff, service)))
  );
}
