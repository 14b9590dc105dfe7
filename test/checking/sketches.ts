import { arm, light, through } from "../support/plans.ts";
import { boxFile, scenarioFile, train } from "../support/sketch.ts";

/**
 * Safe boxes with what the templates lack. Their signals are close to pointwork and have no overlaps, which would
 * cover for most weaknesses.
 */

const westbound = (id, more) =>
  train(id, { enters: { from: "east", at: "12:00" }, leaves: { to: "west" }, ...more });
const lights = (head, signals) =>
  Object.fromEntries(
    Object.entries(signals).map(([id, [at, more]]) => [id, light(at, { head, overlap: 0, ...more })]),
  );

/** Four aspects, a platform loop, and a halt between two signals. */
const station = {
  speed: 70,
  lines: {
    main: through({
      tracks: {
        0: "A",
        700: "B",
        900: "C",
        1300: "D",
        1500: "E",
        1900: "F",
        2000: "G",
        2400: "H",
        2600: "J",
        3400: "K",
      },
    }),
    loop: {
      ...{ running: "down", speeds: { 1940: 25 }, tracks: { 1940: "F", 2000: "L", 2400: "H" } },
      ...{ start: { at: 1940, points: 1, on: "main" }, end: { at: 2460, points: 2, on: "main" } },
    },
  },
  points: { 1: {}, 2: {} },
  signals: lights("4-aspect", {
    S1: [700],
    S2: [1300],
    S3: [1900],
    S4: [2400],
    S5: [2400, { line: "loop" }],
    S6: [3400],
  }),
  places: {
    halt: { name: "Halt", line: "main", from: 1550, to: 1700 },
    loop: { name: "Loop", line: "loop", from: 2100, to: 2380 },
  },
};

/** Two lines that cross on the flat, with no points to lock. */
const crossingLines = {
  main: through({ tracks: { 0: "A", 1000: "B", 2000: "C", 2100: "D", 3000: "E" } }),
  cross: through({
    ...{ start: { at: 0, neighbour: "north" }, end: { at: 5000, neighbour: "south" } },
    tracks: { 0: "P", 1000: "Q", 2000: "R", 2100: "S", 3000: "T" },
  }),
};
const crossing = {
  neighbours: Object.fromEntries(["west", "east", "north", "south"].map((name) => [name, { name }])),
  lines: crossingLines,
  diamonds: [{ at: 2040, lines: ["main", "cross"] }],
};
const onCross = { line: "cross" };
const crossingTrains = [
  train("2A01"),
  train("2B01", { enters: { from: "north", at: "12:00" }, leaves: { to: "south" } }),
];

const crossingPanel = {
  ...crossing,
  signals: lights("3-aspect", {
    S1: [1000],
    S2: [2000],
    S3: [3000],
    S4: [1000, onCross],
    S5: [2000, onCross],
    S6: [3000, onCross],
  }),
};

const crossingFrame = {
  ...crossing,
  signals: {
    ...{ 1: arm(1000, { kind: "distant" }), 2: arm(2000) },
    ...{ 3: arm(1000, { kind: "distant", ...onCross }), 4: arm(2000, onCross) },
  },
  levers: {
    1: { name: "Distant", signal: 1, releasedBy: 2 },
    2: { name: "Home", signal: 2, locks: 4, tracksClear: [..."CDER"], backLock: { tracks: [..."ABC"] } },
    3: { name: "Distant", signal: 3, releasedBy: 4 },
    4: { name: "Home", signal: 4, tracksClear: [..."RSTC"], backLock: { tracks: [..."PQR"] } },
  },
};

/** Two lines that share a single track for half a mile. */
const singleLine = {
  neighbours: { west: { name: "West" }, east: { name: "East" } },
  lines: {
    main: { start: { at: 1900 }, end: { at: 3100 }, tracks: { 1900: "C", 2100: "D", 2900: "E" } },
    "down-in": {
      running: "down",
      start: { at: 0, neighbour: "west" },
      end: { at: 2050, points: 1, on: "main" },
      tracks: { 0: "A", 1000: "B", 1990: "C" },
    },
    "up-out": {
      running: "up",
      start: { at: 0, neighbour: "west" },
      end: { at: 1980, points: 2, on: "main" },
      tracks: { 0: "P", 1900: "C" },
    },
    "down-out": {
      running: "down",
      start: { at: 3020, points: 3, on: "main" },
      end: { at: 5000, neighbour: "east" },
      tracks: { 3020: "E", 3100: "F" },
    },
    "up-in": {
      running: "up",
      start: { at: 2950, points: 4, on: "main" },
      end: { at: 5000, neighbour: "east" },
      tracks: { 2950: "E", 3010: "R", 4000: "S" },
    },
  },
  points: { 1: {}, 2: {}, 3: {}, 4: {} },
  signals: lights("3-aspect", {
    S1: [1000, { line: "down-in" }],
    S2: [1990, { line: "down-in" }],
    S3: [4000, { line: "up-in" }],
    S4: [3010, { line: "up-in" }],
  }),
  routes: [
    { from: "S2", to: "down-out" },
    { from: "S4", to: "up-out" },
  ],
};

const setup = (box, trains) => ({ box: boxFile(box), scenario: scenarioFile(trains), seed: 1 });

export const SKETCHES = {
  station: setup(station, [
    train("1A01"),
    train("2A02", { calls: [{ at: "halt" }] }),
    train("2A03", { calls: [{ at: "loop" }] }),
  ]),
  "crossing-panel": setup(crossingPanel, crossingTrains),
  "crossing-frame": setup(crossingFrame, crossingTrains),
  "single-line": setup(singleLine, [train("2A01"), westbound("2B01")]),
};
