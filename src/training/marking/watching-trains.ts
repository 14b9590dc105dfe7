import { MPH_MPS, YARD_M } from "../../common/units.ts";
import type { Post } from "../../layout/box/signalling.ts";
import { trainsAt } from "../../railway/changing-boxes.ts";
import { goalNow } from "../../railway/drivers/errands.ts";
import { nextStopPost } from "../../railway/drivers/passing-signals.ts";
import { hasDriver, leadingLeg, legEndM, type Train } from "../../railway/trains/train.ts";
import type { Shift } from "../../shift/shift.ts";
import type { Passing } from "./check.ts";
import { railsAfter } from "./ground.ts";
import type { Notebook } from "./notebook.ts";

/** Assumed: "quite or nearly to a stand". */
const CHECKED = { speedMps: 15 * MPH_MPS, withinM: 200 * YARD_M };

export function metresTo(shift: Shift, train: Train, post: Post): number {
  const front = leadingLeg(shift.railway, train);
  const between = front === post.leg ? [] : railsAfter(shift, front, (leg) => leg === post.leg);
  return between.reduce(
    (sum, { segment }) => sum + segment.lengthM,
    legEndM(shift.railway, train) - train.odometerM,
  );
}

/** Looks at each train. One that has gone by a signal since the last look is judged before the notes on it move on. */
export function watchTrains(
  shift: Shift,
  notes: Notebook,
  nowS: number,
  judge: (passing: Passing) => void,
): void {
  const { railway } = shift;
  const trains = trainsAt(shift);
  for (const train of trains.filter(hasDriver)) {
    const before = notes.trains.get(train.serial);
    const next = nextStopPost(railway, train);
    const post = before?.next;
    if (post && post !== next && hasJustPassed(shift, train, post)) judge({ train, post });
    const slow = train.speedMps < CHECKED.speedMps && next !== null;
    const near =
      slow && (train.driver.duty.kind === "at-call" || metresTo(shift, train, next) < CHECKED.withinM);
    const goal = goalNow(railway, train);
    const [onItsWay = [], booked = []] = [goal?.allowed, goal?.booked].map((way) =>
      next?.routesOut.filter((route) => way?.routesToGo.has(route)),
    );
    notes.trains.set(train.serial, {
      enteredS: before?.enteredS ?? nowS,
      next,
      onItsWay,
      asBooked: booked.length > 0 ? booked : onItsWay,
      checked: near || (post === next && before?.checked === true),
    });
  }
  if (notes.trains.size <= trains.length) return;
  for (const serial of notes.trains.keys())
    if (!trains.some((train) => train.serial === serial)) notes.trains.delete(serial);
}

/** The next signal also changes when points move, or the train reverses. */
function hasJustPassed(shift: Shift, train: Train, post: Post): boolean {
  const behind = railsAfter(
    shift,
    leadingLeg(shift.railway, train).opposite,
    ({ opposite }) => opposite.post !== null && opposite.post.role !== "distant",
  );
  return (
    behind.some(({ opposite }) => opposite === post.leg) ||
    train.wheels.some(({ leg }) => leg === post.leg.index)
  );
}
