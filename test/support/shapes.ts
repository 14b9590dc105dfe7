import { light, through } from "./plans.ts";
import { train } from "./sketch.ts";

/** Track that is not a row of parallel lines, each with trains that use every road of it. */

const trip = (id, from, at, to, more = {}) => train(id, { enters: { from, at }, leaves: { to }, ...more });
const named = (...ids) => Object.fromEntries(ids.map((id) => [id, { name: id }]));
const facing = (way, line, at, more = {}) => light(at, { line, facing: way, ...more });
const halt = (line, from) => ({ name: `Halt at ${from}`, line, from, to: from + 150 });
const laps = (...places) =>
  train("2A01", {
    enters: undefined,
    leaves: undefined,
    stands: { at: places[0], facing: "down" },
    calls: places.slice(1).map((at) => ({ at })),
  });
const diagram = { size: [1100, 420] };

const branch = (points, neighbour, track, row) =>
  through({
    start: { at: 1500, points, on: "main" },
    end: { at: 3000, neighbour },
    tracks: { 1500: "X", 1600: track },
    draw: { 1700: row },
  });

const threeWay = {
  box: {
    neighbours: named("west", "east", "north", "south"),
    lines: {
      main: through({
        end: { at: 3000, neighbour: "east" },
        tracks: { 0: "A", 1200: "X", 1600: "B" },
        draw: { 0: 100 },
      }),
      left: branch(10, "north", "C", 60),
      right: branch(11, "south", "D", 140),
    },
    points: { 10: {}, 11: {} },
    signals: { S1: light(1200) },
  },
  trains: [
    trip("2A01", "west", "12:00", "east"),
    trip("2A02", "west", "12:04", "north"),
    trip("2A03", "west", "12:08", "south"),
  ],
};

const crossing = (slip, points, trains) => ({
  box: {
    neighbours: named("west", "east", "north", "south"),
    speed: 30,
    diagram: { ...diagram, columns: { 0: 40, 700: 350, 985: 480, 1015: 620, 1300: 750, 2000: 1060 } },
    lines: {
      main: through({
        end: { at: 2000, neighbour: "east" },
        tracks: { 0: "A", 700: "B", 950: "X", 1050: "C" },
        draw: { 0: 200 },
      }),
      cross: through({
        start: { at: 0, neighbour: "north" },
        end: { at: 2000, neighbour: "south" },
        tracks: { 0: "D", 700: "E", 950: "X", 1050: "F" },
        draw: { 985: 120, 1015: 280 },
      }),
    },
    diamonds: [{ at: 1000, lines: ["main", "cross"], ...slip }],
    points,
    signals: { S1: light(700), S2: light(700, { line: "cross" }) },
  },
  trains: [
    trip("2A01", "west", "12:00", "east"),
    trip("2A02", "north", "12:00", "south"),
    trip("2A03", "west", "12:04", "south"),
    ...trains,
  ],
});

/** The main line's yardage runs from the west, and that of the curves towards the north. */
const triangle = {
  box: {
    speed: 30,
    diagram,
    lines: {
      main: {
        start: { at: 0, neighbour: "west" },
        end: { at: 3000, neighbour: "east" },
        tracks: { 0: "A", 700: "B", 950: "C", 1100: "D", 1900: "E", 2050: "F", 2300: "G" },
        draw: { 0: [40, 340], 3000: [1060, 340] },
      },
      branch: {
        start: { at: 1000, points: 1, on: "main" },
        end: { at: 3000, neighbour: "north" },
        tracks: { 1000: "C", 1100: "H", 1700: "J", 1850: "K", 2100: "L" },
        draw: { 1800: [550, 170], 1850: [570, 150], 3000: [1060, 150] },
      },
      curve: {
        start: { at: 1000, points: 2, on: "main", there: 2000, facing: "up" },
        end: { at: 1800, points: 3, on: "branch" },
        tracks: { 1000: "E", 1100: "M", 1700: "J" },
        draw: { 1400: [560, 270], 1700: [520, 230] },
      },
    },
    points: { 1: {}, 2: {}, 3: {} },
    signals: {
      W: facing("down", "main", 700),
      E: facing("up", "main", 2300),
      N: facing("up", "branch", 2100),
    },
  },
  trains: [
    ["west", "east"],
    ["west", "north"],
    ["east", "north"],
    ["east", "west"],
    ["north", "west"],
    ["north", "east"],
  ].map(([from, to], index) => trip(`2A0${index}`, from, `12:${String(6 * index).padStart(2, "0")}`, to)),
};

/** The loop's signal stands so near the points that its overlap would need them the other way. */
const balloon = {
  box: {
    speed: 30,
    diagram,
    lines: {
      main: {
        start: { at: 0, neighbour: "west" },
        end: { at: 2400, points: 1, on: "main", there: 1000, facing: "down" },
        tracks: { 0: "A", 700: "B", 950: "P", 1050: "C", 2300: "D", 2350: "P" },
        draw: { 0: [40, 300], 1000: [450, 300], 1600: [1000, 300], 1750: [1000, 140], 2350: [560, 140] },
      },
    },
    points: { 1: {} },
    places: { halt: halt("main", 1700) },
    signals: { S1: facing("down", "main", 700), S2: facing("down", "main", 2300) },
  },
  trains: [trip("2A01", "west", "12:00", "west", { calls: [{ at: "halt" }] })],
};

const oval = {
  box: {
    diagram,
    lines: {
      oval: {
        start: { at: 0 },
        end: { at: 3000, points: 1, on: "oval", there: 500, facing: "up" },
        tracks: { 0: "A", 400: "P", 600: "B", 2900: "P" },
        draw: { 0: [40, 300], 500: [300, 300], 1500: [900, 300], 2200: [900, 100], 3000: [300, 300] },
      },
    },
    points: { 1: {} },
    places: { one: halt("oval", 1000), two: halt("oval", 2000) },
    signals: { S1: facing("down", "oval", 2900, { head: "2-aspect" }) },
  },
  trains: [laps("one", "two", "one", "two", "one")],
};

/** Two halves, whose yardages both run from the same place. */
const circle = {
  box: {
    speed: 40,
    diagram,
    lines: {
      near: {
        running: "down",
        start: { at: 0, on: "far" },
        end: { at: 1500, on: "far" },
        tracks: { 0: "D", 300: "A", 600: "B", 1200: "C" },
        draw: { 0: [100, 210], 150: [200, 320], 1350: [900, 320], 1500: [1000, 210] },
      },
      far: {
        running: "up",
        start: { at: 0 },
        end: { at: 1500 },
        tracks: { 0: "D", 600: "E", 900: "C" },
        draw: { 0: [100, 210], 150: [200, 100], 1350: [900, 100], 1500: [1000, 210] },
      },
    },
    places: { one: halt("near", 800), two: halt("far", 1000) },
    signals: {
      S1: light(300, { line: "near", worked: "automatic" }),
      S2: light(1200, { line: "near" }),
      S3: light(900, { line: "far" }),
    },
  },
  trains: [laps("one", "two", "one", "two", "one")],
};

/** Two railways that each count from their own end, so the Down line of one runs on as the Up line of the other. */
const endToEnd = {
  box: {
    diagram,
    lines: {
      "west-down": through({
        end: { at: 2000, on: "east-up", there: 9000 },
        tracks: { 0: "A", 1500: "B", 1700: "C" },
        draw: { 0: [40, 160], 2000: [550, 160] },
      }),
      "west-up": through({
        running: "up",
        end: { at: 2000, on: "east-down", there: 9000 },
        tracks: { 0: "H", 1500: "G" },
        draw: { 0: [40, 260], 2000: [550, 260] },
      }),
      "east-up": {
        running: "up",
        start: { at: 7000, neighbour: "east" },
        end: { at: 9000 },
        tracks: { 7000: "D", 8500: "C" },
        draw: { 7000: [1060, 160], 9000: [550, 160] },
      },
      "east-down": {
        running: "down",
        start: { at: 7000, neighbour: "east" },
        end: { at: 9000 },
        tracks: { 7000: "E", 8500: "F", 8700: "G" },
        draw: { 7000: [1060, 260], 9000: [550, 260] },
      },
    },
    places: { halt: halt("east-up", 8850) },
    signals: {
      S1: light(1500, { line: "west-down" }),
      S2: light(8500, { line: "east-up" }),
      S3: light(8500, { line: "east-down" }),
      S4: light(1500, { line: "west-up" }),
    },
  },
  trains: [
    trip("2A01", "west", "12:00", "east", { calls: [{ at: "halt" }] }),
    trip("2A02", "east", "12:00", "west"),
  ],
};

export const SHAPES = {
  "three-way": threeWay,
  "single slip": crossing({ singleSlip: { from: "main", points: 1 } }, { 1: {} }, []),
  "double slip": crossing({ doubleSlip: { points: [1, 2] } }, { 1: {}, 2: {} }, [
    trip("2A04", "north", "12:04", "east"),
  ]),
  triangle,
  "reversing loop": balloon,
  oval,
  circle,
  "lines end to end": endToEnd,
};
