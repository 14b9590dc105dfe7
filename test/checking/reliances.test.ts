import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { checkBox } from "../../src/checking/check.ts";
import { setupOf } from "../../src/shift/setup.ts";
import { source } from "../support/sketch.ts";
import { template } from "./weakening.ts";

/** The templates draw no warning, so each one here is the work of its change, and undoing that mends it. */

function checkChanged(kind, change) {
  const data = parse(template(kind).box.text);
  change(data);
  return checkBox(setupOf(source("box.yaml", data), null), { goOn: () => true });
}

function withoutTracks({ lines, levers, neighbours }) {
  for (const line of Object.values(lines)) delete line.tracks;
  for (const lever of Object.values(levers)) Object.assign(lever, { tracksClear: [], backLock: undefined });
  delete neighbours.aston.welwyn;
}

const bothArms = (change) => (box) => [3, 6].map((id) => change(box.levers[id]));
const set = (thing, fields) => Object.assign(thing, fields);

/** J3 stands 30 yd from its points, with a joint beside it. */
function closeToPoints(box) {
  box.signals.J3.at = 1870;
  box.lines["down-main"].tracks = { 0: "AA", 800: "AB", 1600: "AC", 1870: "AD", 1915: "AX", 2080: "AE" };
}

const approachLocking = (box, locking) =>
  set(box, {
    routes: ["down-main", "down-branch"].map((to) => ({ from: "J3", to, approachLocking: locking })),
  });

const WARNINGS = [
  ["put-back", "3 6", "frame", bothArms((lever) => delete lever.backLock)],
  ["short-back-lock", "3 6", "frame", bothArms((lever) => lever.backLock.tracks.shift())],
  ["short-release", "3 6", "frame", bothArms((lever) => set(lever.backLock, { seconds: 60 }))],
  ["passed-unseen", "3 6", "frame", withoutTracks],
  ["line-unproved", "2 3 6", "frame", withoutTracks],
  ["short-bar", "5", "frame", (box) => set(box.points[5], { barFeet: 30 })],
  [
    "short-track",
    "C",
    "frame",
    (box) => {
      box.lines.main.tracks = { 0: "A", 1200: "B", 1660: "F", 1695: "C", 1705: "D" };
      box.lines.branch.tracks = { 1700: "C", 1705: "E" };
      bothArms((lever) => set(lever, { tracksClear: [..."CDEF"], backLock: { tracks: [..."ABCDEF"] } }))(box);
    },
  ],
  [
    "no-facing-point-lock",
    "5",
    "frame",
    ({ levers }) => [
      set(levers, { 4: {} }),
      set(levers[3], { releasedBy: [] }),
      set(levers[6], { releasedBy: 5 }),
    ],
  ],
  ["line-partly-unproved", "3", "frame", ({ lines }) => set(lines.main.tracks, { 2500: "none" })],
  ["short-braking", "2", "frame", ({ signals }) => set(signals[1], { at: 700 })],
  ["short-braking", "2", "frame", (box) => set(box, { gradients: { 0: -70 } })],
  ["short-braking", "J3", "panel", (box) => set(box, { speed: 70 })],
  [
    "false-promise",
    "7",
    "frame",
    ({ signals, lines, routes }) => {
      routes[0].to = 7;
      signals[7] = { line: "main", at: 2800, head: "2-aspect", worked: "automatic" };
      lines.main.tracks[2800] = "F";
    },
  ],
  ["short-overlap", "J3", "panel", (box) => [closeToPoints(box), set(box.signals.J3, { overlap: 0 })]],
  ["left-to-detector", "6", "frame", ({ levers }) => set(levers[6], { releasedBy: 5, bothWays: 5 })],
  ["no-line-clear", "6", "frame", ({ levers }) => set(levers[6], { lineClear: "barton" })],
  ["home-not-proved", "aston", "frame", ({ neighbours }) => set(neighbours.aston, { homeNormal: 1 })],
  ["arrival-not-proved", "aston", "frame", ({ lines }) => set(lines.main.tracks, { 1100: "Z" })],
  ["left-at-line-clear", "aston", "frame", ({ lines }) => set(lines.main.tracks, { 0: "none", 300: "A" })],
  ["unsignalled-entry", "carlton", "panel", ({ signals }) => delete signals.J6],
  [
    "unsignalled-start",
    "halt",
    "panel",
    (box) => set(box, { places: { halt: { name: "Halt", line: "down-main", from: 1650, to: 1800 } } }),
  ],
  [
    "approach-blind-spot",
    "J3",
    "panel",
    (box) => [closeToPoints(box), set(box.signals.A1, { at: 700, worked: "box" })],
  ],
  [
    "called-on-at-speed",
    "C3",
    "panel",
    ({ signals }) =>
      set(signals, { C3: { ...signals.J3, kind: "calling-on", head: "2-aspect", under: "J3" } }),
  ],
  [
    "shunt-released",
    "C3 C4",
    "panel",
    ({ signals }) => {
      signals.C3 = { ...signals.J3, kind: "shunt", head: "2-aspect", at: 1650 };
      signals.C4 = { ...signals.C3, at: 1850, facing: "up" };
    },
  ],
];

test.each(WARNINGS)("%s is reported against %s", (kind, ids, box, change) => {
  const { relianceDetails, reliances } = checkChanged(box, change);
  expect(relianceDetails.find((warning) => warning.kind === kind)?.ids).toEqual(ids.split(" "));
  expect(reliances).toEqual(relianceDetails.map(({ text }) => text));
});

test("a short braking distance is given with the distance that is needed", () => {
  // 60 mph is 26.82 m/s: 3 s to react and apply is 80 m, and 0.6 m/s² takes 600 m more.
  expect(checkChanged("frame", ({ signals }) => set(signals[1], { at: 700 })).reliances).toEqual([
    expect.stringMatching(/braking distance.*: 2 \(500 yd, needs 744\)\.$/),
  ]);
});

describe("what a simplified train could hide", () => {
  const summaries = (kind, change) => checkChanged(kind, change).problems.map(({ summary }) => summary);

  test("an overrun across a diamond, with no points to move", () => {
    const crossing = (tracks) => (box) => {
      closeToPoints(box);
      delete box.lines["down-branch"];
      delete box.points[101];
      box.routes = [{ from: "J3", to: "down-main", approachLocking: { tracks } }];
    };
    expect(summaries("panel", crossing(["AB", "AC"]))).toEqual([]);
    expect(summaries("panel", crossing(["AC"]))).toContain("The trains can collide on track circuit AX.");
  });

  test("a train with a weak brake, which the box's own stock names", () => {
    const stock = (emergencyBrake) => (box) => {
      closeToPoints(box);
      approachLocking(box, { tracks: ["AC"] });
      box.signals.J3.sighting = 260;
      const { electric } = parse(template("panel").scenario.text).stock;
      box.stock = { goods: { ...electric, mph: 30, serviceBrake: 0.2, emergencyBrake } };
    };
    expect(summaries("panel", stock(0.85))).toEqual([]);
    expect(summaries("panel", stock(0.25))).toEqual([
      expect.stringContaining("too close to stop at signal J3"),
    ]);
  });

  test("a train that calls just past its signal, unseen until the timed release has run", () => {
    const unseen = (places) => (box) => (set(box, { places }).lines["down-main"].tracks[1600] = "AB");
    expect(summaries("panel", unseen({}))).toEqual([]);
    const halt = { name: "Halt", line: "down-main", from: 1650, to: 1800 };
    expect(summaries("panel", unseen({ halt }))).toContain("Points 101 move just ahead of the train.");
  });

  test("rodding that is still moving when a signal with no detector clears", () => {
    const slow =
      (move) =>
      ({ points, signals }) => {
        points[5].seconds = { relay: 0, unbolt: 0.4, move, bolt: 0.4 };
        signals[6].detects = [];
      };
    expect(summaries("frame", slow(1))).toEqual([]);
    expect(summaries("frame", slow(20))).toContain("Signal 6 is off while points 5 are moving.");
  });
});
