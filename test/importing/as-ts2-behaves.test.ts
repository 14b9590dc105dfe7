import { expect, test } from "vitest";
import { parse } from "yaml";
import { importFile } from "../../src/importing/import-file.ts";
import { changed } from "../../src/input/changes.ts";
import { readSetup } from "../../src/layout/read-setup.ts";
import { raw } from "../support/outside.ts";
import { simulation } from "./samples.ts";

function imported(changes, json = simulation()) {
  const { box, scenarios, notes } = importFile(raw("fork.json", JSON.stringify(changed(json, changes))));
  const [scenario] = scenarios;
  return { ...readSetup({ box, scenario }), trains: parse(scenario.text).trains, notes: notes.join("\n") };
}

const actions = (...codes) => ({
  "services/A1/postActions": codes.map((code) => ({
    actionCode: code.split(" ")[0],
    actionParam: code.split(" ")[1],
  })),
});
const PASSES = { "services/A1/lines/1/mustStop": false };
const SECOND = { "services/B2": { lines: [{ placeCode: "HLT", trackCode: "1", mustStop: true }] } };
const line = (previousTiId, nextTiId, x, y = 0) => ({
  __type__: "LineItem",
  previousTiId,
  nextTiId,
  x,
  y,
  xf: x + 20,
  yf: y,
  realLength: 50,
});

test("a train that passes its last place is not reversed, and leaves beyond that place", () => {
  const { trains, notes } = imported({ ...PASSES, ...actions("REVERSE") });
  expect(trains).toEqual([expect.not.objectContaining({ calls: expect.anything() })]);
  expect(trains[0].leaves).toEqual({ to: "to-hlt-1" });
  expect(notes).toMatch(/is not reversed, in services: A1/);
});

test("one that stops is reversed once for each action", () => {
  const reverses = (...codes) => imported(actions(...codes)).scenario.services[0].calls[0].reverse;
  expect([reverses("REVERSE"), reverses("REVERSE", "REVERSE")]).toEqual([true, false]);
});

test("a change of service forms a train at a stop, and does not stop one that is passing", () => {
  const ids = (changes) =>
    imported({ ...SECOND, ...actions("SET_SERVICE B2"), ...changes }).trains.map(({ id }) => id);
  expect([ids({}), ids(PASSES)]).toEqual([["A1", "B2"], ["A1"]]);
});

test("two trains with one service keep its headcode", () => {
  const [train] = simulation().trains;
  expect(
    imported({ trains: [train, { ...train, appearTime: "07:00:00" }] }).trains.map(({ id }) => id),
  ).toEqual(["A1", "A1"]);
});

test.each([
  ["00:00:00", "23:30:00", 23.5],
  ["06:00:00", "30:30:00", 24.5],
  ["06:00:00", "05:00:00", 0],
])("starting at %s, a train due at %s comes after %d hours", (start, due, hours) => {
  const { scenario } = imported({
    "options/currentTime": start,
    "trains/1/appearTime": due,
    "services/A1/lines": [],
  });
  expect(scenario.services[0].origin.tick).toBe(hours * 36_000);
  expect(scenario.endTick).toBeGreaterThan(hours * 36_000);
});

test("a fixed delay, the stop time and the speed over points are kept", () => {
  const { box, scenario } = imported({
    "trains/1/initialDelay": 30,
    "options/defaultMinimumStopTime": [
      [40, 60, 50],
      [80, 100, 50],
    ],
    "trackItems/5/maxSpeed": 4.47,
  });
  expect(scenario.services[0]).toMatchObject({ origin: { tick: 900 }, calls: [{ dwellTicks: 700 }] });
  expect(box.points[0].toes[0].segment.speedMps).toBeCloseTo(4.47);
});

test("train types whose names differ only in punctuation stay apart", () => {
  const { U } = simulation().trainTypes;
  const { scenario } = imported({
    trainTypes: { "8/1": U, "8-1": { ...U, length: 120 } },
    "trains/1/trainTypeCode": "8/1",
  });
  expect(scenario.services[0].stock.lengthM).toBeCloseTo(60, 0);
});

test("a route through more pointwork than could be searched follows its own directions", () => {
  const json = simulation();
  const items = json.trackItems;
  // Nine loops, one after another, make 512 ways through.
  for (let loop = 0; loop < 9; loop++) {
    const [split, main, side, join] = ["s", "m", "l", "j"].map((part) => part + loop);
    const points = (previousTiId, x) => ({
      __type__: "PointsItem",
      previousTiId,
      nextTiId: main,
      reverseTiId: side,
      x,
      y: 0,
    });
    const x = 110 + 40 * loop;
    items[split] = points(loop === 0 ? "3" : `j${loop - 1}`, x);
    items[main] = line(split, join, x + 5);
    items[side] = line(split, join, x + 5, 10);
    items[join] = points(loop === 8 ? "4" : `s${loop + 1}`, x + 30);
  }
  const { box } = imported(
    { "trackItems/3/nextTiId": "s0", "trackItems/4/previousTiId": "j8", "routes/1/directions/s4": 1 },
    json,
  );
  const reversed = box.routes[0].settings.filter(({ lie }) => lie === "reverse");
  expect(reversed.map(({ points }) => points.id)).toEqual(["s4", "j4", "P5"]);
});

test.each([
  [{ "trackItems/1/previousTiId": "3" }, "not returned were cut: 1 to 3"],
  [{ "trackItems/6/nextTiId": "99" }, "not there were cut: 6 to 99"],
  [{ "trackItems/6/nextTiId": "" }, "no end item"],
  [{ "trackItems/13/__type__": "Turntable" }, "unknown type were left out: 13"],
  [{ "trackItems/6/realLength": 0 }, "no length"],
  [{ "trackItems/6/maxSpeed": 999 }, "within 1 to 200 mph, at items: 6"],
  [{ "trackItems/6/conflictTiId": "99" }, "Conflicts that are not"],
  [{ "trackItems/5/pairedTiId": "6" }, "not a set of points"],
  [{ "trackItems/10/name": "S3" }, "renamed: S3 to S3-2"],
  [{ "routes/1/directions/99": 1 }, "Directions for points"],
  [{ "routes/1/beginSignal": "4" }, "do not begin at a signal"],
  [{ "trainTypes/U/length": 1200 }, "U length to 990"],
  [{ "trains/1/trainTypeCode": "V" }, "unknown type were given"],
  [{ "trains/1/serviceCode": "Z9" }, "no service stand still"],
  [{ "trains/1/appearTime": "01:00:00" }, "on the next day"],
  [actions("SET_SERVICE Z9"), "one that is not there"],
  [actions("SET_SERVICE A1"), "already run"],
  [actions("SPLIT 2"), "SPLIT does nothing"],
  [{ ...actions("REVERSE"), "services/A1/lines/1/scheduledDepartureTime": "" }, "never ends in TS2"],
])("%j is noted: %s", (changes, words) => {
  expect(imported({}).notes).not.toContain(words);
  expect(imported(changes).notes).toContain(words);
});
