import { at } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import type { Signal } from "../../layout/box/signalling.ts";
import type { Fitting, Placer } from "../../layout/box/track.ts";
import { linesideOf } from "../lineside.ts";
import type { Railway } from "../railway.ts";
import { halt, lapseOf, serviceOf, type Train } from "./train.ts";

/** What a train does to the things fixed to the track, and they to it. */

/** Assumed: how long a driver has to acknowledge the horn. */
const AWS_TICKS = ticksIn(2.5);

export function reachFitting(railway: Railway, train: Train, fitting: Fitting): void {
  if (fitting.kind === "placer") runOverDetonators(railway, train, fitting);
  else if (fitting.kind === "aws") soundAws(railway, train, fitting.signal);
  else {
    railway.state.treadles[fitting.index] = true;
    railway.changed.add(fitting);
    railway.emit({ kind: "treadle", id: fitting.id, state: "struck" }, fitting);
  }
}

export function clearFitting(railway: Railway, fitting: Fitting): void {
  if (fitting.kind !== "treadle") return;
  railway.state.treadles[fitting.index] = false;
  railway.changed.add(fitting);
}

function runOverDetonators(railway: Railway, train: Train, placer: Placer): void {
  if (at(railway.state.detonators, placer.index) !== "placed") return;
  railway.state.detonators[placer.index] = "exploded";
  halt(railway, train, "detonator", placer.id);
}

function soundAws(railway: Railway, train: Train, signal: Signal): void {
  const clear = linesideOf(railway, signal).aspect === "clear";
  railway.emit(
    {
      kind: "aws",
      id: serviceOf(railway, train).key,
      state: clear ? "bell" : "horn",
      place: signal.id,
    },
    signal,
  );
  if (clear) return;
  if (lapseOf(railway, train) === "driver-unresponsive")
    train.driver.horn = { signal: signal.id, ticksLeft: AWS_TICKS };
  else Object.assign(train.driver, { roused: true, lookInTicks: 0 });
}

/** A horn that is not acknowledged applies the brakes. */
export function tickAws(railway: Railway, train: Train): void {
  const { horn } = train.driver;
  if (!horn || --horn.ticksLeft > 0) return;
  train.driver.horn = null;
  halt(railway, train, "aws-brake", horn.signal);
}
