import { assess, assessedResults } from "../../src/training/assessor.ts";
import { sketch, UNIT } from "./sketch.ts";

/** Small stations at which trains are shunted, and their stock. */

const engine = { kind: "steam", feet: 40, wheelbase: 28, axles: 4 };
const coach = { kind: "coach", feet: 60, bogieCentres: 40, wheelbase: 9 };

export const STOCK = {
  unit: UNIT,
  pair: { ...UNIT, vehicles: [{ ...UNIT.vehicles[0], count: 2 }] },
  long: { ...UNIT, vehicles: [{ ...UNIT.vehicles[0], count: 20 }] },
  hauled: { ...UNIT, acceleration: 0.3, vehicles: [engine, { ...coach, count: 3 }] },
  engine: { ...UNIT, vehicles: [engine] },
  coaches: { ...UNIT, acceleration: 0, vehicles: [{ ...coach, count: 3 }] },
};

/** One platform at the end of a double line, with a calling-on signal. */
export const BAY = {
  lines: {
    down: {
      running: "down",
      start: { at: 0, neighbour: "west" },
      end: { at: 1700, points: 10, on: "up" },
      tracks: { 0: "A", 1400: "B", 1650: "P" },
    },
    up: {
      running: "both",
      start: { at: 0, neighbour: "west" },
      end: { at: 2050 },
      speeds: { 0: 50, 1600: 15 },
      tracks: { 0: "U", 1650: "P", 1750: "T" },
    },
  },
  points: { 10: {} },
  signals: {
    S1: { line: "down", at: 1400, head: "3-aspect" },
    C1: { line: "down", at: 1400, head: "2-aspect", kind: "calling-on", under: "S1" },
    S2: { line: "up", at: 1750, facing: "up", head: "3-aspect" },
  },
  places: { bay: { name: "Bay", line: "up", from: 1760, to: 2045 } },
};

const shunt = (line, at, facing) => ({ line, at, facing, head: "2-aspect", kind: "shunt" });

/** A single line ends in a platform, with a loop beside it and a short spur beyond. */
export const TERMINUS = {
  lines: {
    main: {
      running: "both",
      start: { at: 0, neighbour: "west" },
      end: { at: 2420 },
      speeds: { 0: 40, 1800: 15 },
      tracks: { 0: "A", 1600: "B", 1950: "P", 2050: "M", 2290: "Q", 2350: "H" },
    },
    loop: {
      running: "both",
      start: { at: 2000, points: 10, on: "main" },
      end: { at: 2340, points: 11, on: "main" },
      speeds: { 2000: 15 },
      tracks: { 2000: "P", 2050: "L", 2290: "Q" },
    },
  },
  points: { 10: {}, 11: {} },
  signals: {
    S1: { line: "main", at: 1600, facing: "down", head: "3-aspect" },
    S2: { line: "main", at: 2050, facing: "up", head: "3-aspect", overlap: 0 },
    S3: { line: "main", at: 2290, facing: "down", head: "2-aspect", overlap: 0 },
    G4: shunt("main", 2350, "up"),
    G6: shunt("loop", 2050, "up"),
    G7: shunt("main", 1950, "down"),
  },
  routes: [
    { from: "S1", to: "S3" },
    { from: "G4", to: "G6" },
    { from: "G7", to: "S3", tracks: ["P"] },
  ],
  places: {
    platform: { name: "Platform", line: "main", from: 2060, to: 2280 },
    spur: { name: "Spur", kind: "standage", line: "main", from: 2355, to: 2418 },
  },
};

export const arriving = (id, stock, time, more, line) => ({
  id,
  name: id,
  stock,
  enters: { from: "west", at: time, ...(line && { line }) },
  ...more,
});

export const leaving = (id, at, depart, more = {}) => ({
  id,
  name: id,
  calls: [{ at, depart }],
  leaves: { to: "west" },
  ...more,
});

export const intoBay = (id, stock, time, forms) =>
  arriving(id, stock, time, { calls: [{ at: "bay", reverse: true }], ...(forms && { forms }) }, "down");

export function station(plan, trains) {
  const box = sketch(plan, trains, { stock: STOCK });
  const assessor = assess(box.shift);
  return Object.assign(box, {
    assessor,
    breaches: () => assessedResults(assessor).marks.breaches,
    news: (id) => box.events(`train ${id}`).map(({ state }) => state),
    /** The kinds of vehicle in each train on the line, front first. */
    formations: () =>
      box.shift.railway.state.trains.map(({ stock, service, turned }) => {
        const kinds = (stock ?? box.shift.scenario.services[service].stock).vehicles.map(({ kind }) => kind);
        return (turned ? kinds.toReversed() : kinds).join(" ");
      }),
  });
}
