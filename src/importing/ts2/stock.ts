import { FOOT_M } from "../../common/units.ts";
import { idFrom, idMaker, type Notes } from "../imported.ts";
import type { Simulation } from "./simulation.ts";
import { speedLimitMph } from "./track-plan.ts";

/** TS2's train types as stock. */

const VEHICLE_M = 20;

/** The range that each figure must be in, and what is assumed if it is missing. */
const FIGURES = {
  length: { least: 10, most: 990, usual: 10 },
  maxSpeed: { least: 0.45, most: 89, usual: 30 },
  stdAccel: { least: 0.01, most: 3, usual: 0.5 },
  stdBraking: { least: 0.1, most: 3, usual: 0.5 },
  emergBraking: { least: 0.1, most: 3, usual: 0.5 },
};

type Figures = Record<keyof typeof FIGURES, number>;

export function figureOf(type: Figures, name: keyof Figures): number {
  const { least, most, usual } = FIGURES[name];
  return Math.max(least, Math.min(most, type[name] || usual));
}

export function stockIds({ trainTypes }: Simulation): Map<string, string> {
  const makeId = idMaker();
  return new Map([...trainTypes.keys()].map((code) => [code, makeId(idFrom(`type ${code}`))]));
}

/** Axles are evenly spaced, so that even the shortest track circuit always has one on it. */
export function stockEntries(simulation: Simulation, notes: Notes): object {
  const ids = stockIds(simulation);
  return Object.fromEntries(
    [...simulation.trainTypes].map(([code, type]) => {
      const figure = (name: keyof Figures, least = 0): number => {
        const value = Math.max(least, figureOf(type, name));
        if (value !== type[name])
          notes.add(
            "Train types' figures that were missing or out of range were changed",
            `${code} ${name} to ${value}`,
          );
        return value;
      };
      const count = Math.ceil(figure("length") / VEHICLE_M);
      const feet = Math.floor((10 * figure("length")) / count / FOOT_M) / 10;
      const [mph, serviceBrake] = [speedLimitMph(figure("maxSpeed")), figure("stdBraking")];
      const stock = {
        vehicles: [{ kind: "unit", count, feet, wheelbase: Math.round(0.75 * feet), axles: 4 }],
        mph,
        acceleration: figure("stdAccel"),
        fullPowerMph: mph,
        serviceBrake,
        emergencyBrake: figure("emergBraking", serviceBrake),
        buildUp: 2,
      };
      return [ids.get(code), stock];
    }),
  );
}
