import { at, include, present, unique } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import { frameOf, moveLever } from "../../interlocking/frame/levers.ts";
import { movesTo } from "../../interlocking/frame/locking.ts";
import { isPulled } from "../../interlocking/interlocking.ts";
import type { RearSection } from "../../layout/box/block.ts";
import type { Lever } from "../../layout/box/signalling.ts";
import { goalOf, type Service } from "../../layout/scenario/scenario.ts";
import { ledgerOf } from "../block/ledger.ts";
import { type Staff, tickOf } from "../staff.ts";
import { firstPost, isClearIn } from "./dispatch.ts";
import { standInState } from "./stand-in.ts";

/** Some of a neighbour's own signals, slots and points can stand in this box's plan. They work them for each train. */

const PULL_TICKS = ticksIn(2);
/** Assumed: how long they take to notice that a lever they pulled has gone back. */
const CHECK_TICKS = ticksIn(60);

function leversFor(staff: Staff, { boundary }: RearSection, service: Service): Lever[] {
  const post = firstPost(staff.railway, boundary);
  const booked = goalOf(service, 0)?.booked.routesToGo;
  const routes = post ? post.routesOut.filter((route) => booked?.has(route)) : [];
  const levers = routes.flatMap((route) => [route.lever, ...route.entrance.slots]).filter(present);
  return unique(levers).filter(({ workedBy }) => workedBy === boundary.neighbour);
}

/** `service` is the train they are sending, if any. Says whether their signals are off for it. */
export function workOwnLevers(staff: Staff, rear: RearSection, service: Service | null): boolean {
  const { interlocking, railway } = staff;
  const { neighbour } = rear.boundary;
  const state = standInState({ staff, neighbour });
  if (!service && state.pulled.length === 0) return false;
  if (!staff.box.levers.some(({ workedBy }) => workedBy === neighbour)) return true;
  const waiting = service && ledgerOf(staff, neighbour).coming?.stage === "accepted";
  if (!waiting && isClearIn(railway, rear.boundary, 0)) {
    for (const index of state.pulled.splice(0))
      moveLever(interlocking, { lever: at(staff.box.levers, index), lie: "normal" });
    state.leverTick = 0;
    return false;
  }
  const lever = service && leversFor(staff, rear, service).find((each) => !isPulled(interlocking, each));
  if (!lever) return true;
  if (tickOf(staff) < state.leverTick) return false;
  const [move] =
    movesTo(frameOf(interlocking), { lever, lie: "reverse" }, (step) => step.lever.workedBy === neighbour) ??
    [];
  if (move) moveLever(interlocking, move);
  if (move?.lever === lever) include(state.pulled, lever.index);
  state.leverTick = tickOf(staff) + (move?.lever === lever ? CHECK_TICKS : PULL_TICKS);
  return false;
}
