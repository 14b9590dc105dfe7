import { chance } from "../common/hashing.ts";
import { remove } from "../common/lists.ts";
import { ticksIn } from "../common/units.ts";
import { type FaultKind, type Target, targetsOf } from "../layout/faults/catalogue.ts";
import { journeyOf } from "../layout/joining/journeys.ts";
import { keyOf } from "../layout/scenario/headcodes.ts";
import type { Service } from "../layout/scenario/scenario.ts";
import { bladesOf } from "../railway/blades.ts";
import { applyFault, recount } from "./fault-effects.ts";
import { type Fault, faultOn, type Manner } from "./faults.ts";
import type { Wiring } from "./wiring.ts";

/** Faults begin, come and go, and are mended. The log records it; the box is told nothing. */

/** Assumed: the seconds that an intermittent fault stays, and stays away. */
const SPELLS_S = {
  flicker: { on: [0.5, 3], off: [15, 60] },
  other: { on: [30, 120], off: [40, 160] },
} as const;
/** Assumed: when standby batteries go flat, and when a crew short of steam give up. */
const WORSENS_TICKS: Partial<Record<FaultKind, number>> = {
  "crossing-power-off": ticksIn(20 * 60),
  "short-of-steam": ticksIn(10 * 60),
};

export function targetOf(wiring: Wiring, { kind, index }: Pick<Fault, "kind" | "index">): Target | undefined {
  return targetsOf(kind, wiring).find((target) => target.index === index);
}

function nextTurn({ railway: { seed, state } }: Wiring, { kind, id, inForce }: Fault): number {
  const [least, most] = SPELLS_S[kind === "track-flickering" ? "flicker" : "other"][inForce ? "on" : "off"];
  return state.tick + ticksIn(least + (most - least) * chance(seed, "spell", kind, id, state.tick));
}

function announce(
  wiring: Wiring,
  { kind, id }: Fault,
  target: Target,
  state: "began" | "lifted" | "returned" | "mended",
): void {
  applyFault(wiring, kind, target);
  wiring.emit({ kind: "fault", id, state, fault: kind });
}

/** Says whether the fault is new. */
export function beginFault(
  wiring: Wiring,
  kind: FaultKind,
  target: Target,
  { intermittent, lastsTicks, lasting = false }: Manner,
): boolean {
  if (faultOn(wiring.faults, kind, target)) return false;
  const { tick } = wiring.railway.state;
  const fault: Fault = {
    kind,
    index: target.index,
    id: keyOf(target),
    sinceTick: tick,
    endTick: lastsTicks === null ? null : tick + lastsTicks,
    turnTick: null,
    inForce: true,
    latched: false,
    lasting,
  };
  if (intermittent || kind === "track-flickering") fault.turnTick = nextTurn(wiring, fault);
  wiring.faults.begun.push(fault);
  announce(wiring, fault, target, "began");
  return true;
}

/** Says whether there was such a fault. */
export function mendFault(wiring: Wiring, kind: FaultKind, target: Target): boolean {
  const fault = faultOn(wiring.faults, kind, target);
  if (!fault) return false;
  remove(wiring.faults.begun, fault);
  announce(wiring, fault, target, "mended");
  return true;
}

export function ageFaults(wiring: Wiring): void {
  const { tick } = wiring.railway.state;
  for (const fault of [...wiring.faults.begun]) {
    const worse = tick - fault.sinceTick === WORSENS_TICKS[fault.kind];
    const target = (tick === fault.endTick || tick === fault.turnTick || worse) && targetOf(wiring, fault);
    if (!target) continue;
    fault.latched ||= worse;
    if (tick === fault.endTick) mendFault(wiring, fault.kind, target);
    else if (tick === fault.turnTick) {
      fault.inForce = !fault.inForce;
      fault.turnTick = nextTurn(wiring, fault);
      announce(wiring, fault, target, fault.inForce ? "returned" : "lifted");
    } else applyFault(wiring, fault.kind, target);
  }
}

/** Mends whichever of some faults a thing has, and any damage to it. Says whether anything was wrong. */
export function repair(wiring: Wiring, target: Target, mendable: (kind: FaultKind) => boolean): boolean {
  const { railway, interlocking } = wiring;
  if (target.kind === "service") return repairTrain(wiring, target, mendable);
  const treadles =
    target.kind === "crossing"
      ? target.approaches.flatMap(({ warning, strikeIn, strikeOut, stopping }) => [
          warning,
          strikeIn,
          strikeOut,
          stopping?.treadle,
          stopping?.overrun,
        ])
      : [];
  const faults = wiring.faults.begun.filter(
    (fault) => mendable(fault.kind) && [target, ...treadles].some((each) => each === targetOf(wiring, fault)),
  );
  for (const fault of faults) mendFault(wiring, fault.kind, targetOf(wiring, fault) ?? target);
  if (target.kind === "crossing") recount(wiring, target);
  if (target.kind !== "points" || !bladesOf(railway, target).burst) return faults.length > 0;
  bladesOf(railway, target).burst = false;
  railway.changed.add(target);
  interlocking.ordered.add(target);
  return true;
}

/** Its fault may have begun at any box on its journey. */
function repairTrain(
  { everyBox }: Wiring,
  service: Service,
  mendable: (kind: FaultKind) => boolean,
): boolean {
  const journey: (Target | undefined)[] = journeyOf(service);
  const mended = everyBox.flatMap((wiring) =>
    wiring.faults.begun
      .filter((fault) => mendable(fault.kind) && journey.includes(targetOf(wiring, fault)))
      .map((fault) => mendFault(wiring, fault.kind, targetOf(wiring, fault) ?? service)),
  );
  return mended.length > 0;
}
