import { at, include, listed, unique } from "../common/lists.ts";
import { ticksIn } from "../common/units.ts";
import { routeState } from "../interlocking/interlocking.ts";
import { lockedSections } from "../interlocking/routes/release.ts";
import { type Route, stopsTrains } from "../layout/box/signalling.ts";
import type { Leg, Segment } from "../layout/box/track.ts";
import { partnersOf } from "../layout/scenario/formations.ts";
import { legAhead } from "../railway/blades.ts";
import { trainsAt } from "../railway/changing-boxes.ts";
import { waitingAt } from "../railway/drivers/duties.ts";
import { goalNow } from "../railway/drivers/errands.ts";
import { hasDrawnUp } from "../railway/drivers/handling.ts";
import { trainBeforeSignal } from "../railway/drivers/passing-signals.ts";
import type { Railway } from "../railway/railway.ts";
import { isOn } from "../railway/trains/axles.ts";
import { hasDriver, leadingLeg, serviceOf, type Train } from "../railway/trains/train.ts";
import { callingOnFor } from "./signaller/calling-on.ts";
import type { Staff, StuckEvent } from "./staff.ts";

/** Says when trains wait only for one another, so that no signal could ever move them. */

/** Assumed: long enough for any lock that is timing out to have done so. */
const STOOD_TICKS = ticksIn(120);
const LOOK_TICKS = ticksIn(30);

/** For each way that a train could go, the trains that are in it. With no way at all, nothing can free it. */
interface Wait extends Pick<StuckEvent, "state" | "place"> {
  ways: Train[][];
}

export function noticeStuckTrains(staff: Staff): void {
  const { railway, state } = staff;
  const { tick, trains } = railway.state;
  if (tick % LOOK_TICKS !== 0) return;
  const waits = new Map<Train, Wait>();
  for (const train of trains) {
    const wait = tick - train.movedTick >= STOOD_TICKS && waitOf(staff, train);
    if (wait) waits.set(train, wait);
  }
  const staysPut = (train: Train): boolean =>
    waits.has(train) || (train.driver.duty.kind === "stabled" && train.portion !== "rear");
  for (let count = -1; count !== waits.size; ) {
    count = waits.size;
    for (const [train, { ways }] of waits) if (!ways.every((way) => way.some(staysPut))) waits.delete(train);
  }
  state.stuck = state.stuck.filter((serial) => [...waits.keys()].some((train) => train.serial === serial));
  for (const train of trainsAt(staff)) {
    const wait = waits.get(train);
    if (!wait || state.stuck.includes(train.serial)) continue;
    include(state.stuck, train.serial);
    const others = wait.ways
      .flat()
      .filter(staysPut)
      .map((other) => nameOf(railway, other));
    const { key } = serviceOf(railway, train);
    staff.emit({
      kind: "stuck",
      id: key,
      state: wait.state,
      place: wait.place,
      train: listed(unique(others)),
    });
  }
}

function nameOf(railway: Railway, train: Train): string {
  return `${hasDriver(train) ? "" : "the rear of "}${serviceOf(railway, train).id}`;
}

/** The route that brought a train in lets go only behind it, or once it has stood at the far end. */
function isLockedIn({ railway, everyBox }: Staff, train: Train, { legs, entrance }: Route): boolean {
  const { interlocking } = at(everyBox, railway.layout.boxes.indexOf(railway.layout.boxOf(entrance)));
  return interlocking.box.workedRoutes.some((inward) => {
    const [rear] = inward.entrance.worked === "panel" ? lockedSections(interlocking, inward) : [];
    const under = rear?.legs.map(({ segment }) => segment) ?? [];
    const isAgainst = rear?.legs.some(({ opposite }) => legs.includes(opposite));
    return (
      isAgainst && !rear?.standing && !routeState(interlocking, inward).set && isOn(railway, train, under)
    );
  });
}

function waitOf(staff: Staff, train: Train): Wait | null {
  const { railway } = staff;
  const { duty, plan, overhangs } = train.driver;
  const front = leadingLeg(railway, train);
  if (duty.kind === "to-join") {
    const partners = partnersOf(serviceOf(railway, train));
    const here = railway.state.trains.filter((other) => partners.includes(serviceOf(railway, other)));
    return { state: "apart", place: duty.place, ways: [here] };
  }
  const post = waitingAt(railway, train);
  if (post) {
    const toGo = goalNow(railway, train)?.allowed.routesToGo;
    const onItsWay = post.routesOut.filter((route) => toGo?.has(route));
    if (overhangs !== null && !onItsWay.some(({ legs }) => legs.includes(front)))
      return { state: "beyond-signal", place: post.id, ways: [] };
    if (callingOnFor(railway, train, post)) return null;
    const routes = onItsWay.length > 0 ? onItsWay : post.routesOut;
    if (routes.length > 0 && routes.every((route) => isLockedIn(staff, train, route)))
      return { state: "locked-in", place: post.id, ways: [] };
    const ways = routes.flatMap((route) => trainsAgainst(railway, train, route));
    return routes.length > 0 ? { state: "blocked", place: `signal ${post.id}`, ways } : null;
  }
  if (duty.kind !== "driving" || plan.stop?.reason.kind !== "obstruction" || !hasDrawnUp(train)) return null;
  const ahead = trainBeforeSignal(railway, train)?.other;
  const { name } = front.segment.line;
  if (ahead) return { state: "blocked", place: `the ${name}`, ways: [[ahead]] };
  return front.end.kind === "buffers" ? { state: "end-of-line", place: name, ways: [] } : null;
}

/** One list for each way that the route's overlap can lie. */
function trainsAgainst(railway: Railway, train: Train, route: Route): Train[][] {
  const others = railway.state.trains.filter((other) => other !== train);
  const on = (segments: Segment[]): Train[] => others.filter((other) => isOn(railway, other, segments));
  const along = [...route.legs, ...legsIntoNextBox(railway, route)];
  const opposing = route.ways.flatMap(({ legs }) =>
    legs.slice(legs.indexOf(route.entrance.post.leg) + 1).map(({ opposite }) => opposite),
  );
  const inTheWay = [
    ...on(along.flatMap(({ segment }) => [segment, ...segment.fouls])),
    ...on(route.tracks.flatMap(({ segments }) => segments)),
    ...others.filter((other) => opposing.includes(leadingLeg(railway, other))),
  ];
  return route.overlaps.length === 0
    ? [inTheWay]
    : route.overlaps.map(({ legs }) => [...inTheWay, ...on(legs.map(({ segment }) => segment))]);
}

function legsIntoNextBox(railway: Railway, { exit, legs }: Route): Leg[] {
  const beyond: Leg[] = [];
  let leg = exit.kind === "boundary" ? legAhead(railway, at(legs, legs.length - 1)) : null;
  for (; leg && !leg.segment.outside && !beyond.includes(leg); leg = legAhead(railway, leg)) {
    beyond.push(leg);
    if (leg.post && stopsTrains(leg.post, false)) break;
  }
  return beyond;
}
