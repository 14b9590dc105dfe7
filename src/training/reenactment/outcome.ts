import { listed } from "../../common/lists.ts";
import { headcodeOf } from "../../layout/scenario/headcodes.ts";
import type { Outcome } from "../../presenting/views/reenactment-view.ts";
import type { Accident } from "../../railway/railway.ts";
import type { Shift } from "../../shift/shift.ts";
import { vehiclesText } from "./facts.ts";

export function outcomeOf({ railway, events }: Shift): Outcome {
  const { accidents, spads } = railway.state;
  const [spad] = spads;
  if (accidents.length > 0) return { kind: "accident", text: accidents.map(accidentText).join(" ") };
  const astray = events.find((event) => event.kind === "wrong-line");
  if (astray && "id" in astray)
    return { kind: "near-miss", text: `No accident, though ${astray.id} is turned onto the wrong line.` };
  return spad
    ? {
        kind: "near-miss",
        text: `No accident, though ${headcodeOf(spad.train)} passes ${spad.signal} at danger.`,
      }
    : { kind: "safe", text: "No accident, and no signal is passed at danger." };
}

function accidentText({ kind, trains, vehicles, place, speedMph }: Accident): string {
  const speed = `${Math.round(speedMph)} mph`;
  switch (kind) {
    case "derailment":
      return `${vehiclesText(vehicles)} of ${trains[0]} ${vehicles.length > 1 ? "are" : "is"} derailed at ${place}, at ${speed}.`;
    case "collision":
      return trains.length > 1
        ? `${listed(trains)} collide at ${speed}.`
        : `${trains[0]} is in a collision at ${speed}.`;
    case "crossing-collision":
      return `${trains[0]} meets a road vehicle on the crossing at ${speed}.`;
  }
}
