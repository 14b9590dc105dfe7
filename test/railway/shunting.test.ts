import { describe, expect, test } from "vitest";
import { arriving, BAY, intoBay, leaving, station, TERMINUS } from "../support/stations.ts";

/** A train stands in the platform with half an hour to spare. */
function standing(stock) {
  const box = station(TERMINUS, [
    arriving("2A01", stock, "12:01", { calls: [{ at: "platform", depart: "12:40" }] }),
  ]);
  box.until("train 2A01 arrived", true);
  return box.auto(90);
}

const reply = (box, message) => box.work(`phone 2A01 ${message}`).view().telephone.call.lines.at(-1).text;
const facing = ({ shift }) => shift.box.legs[shift.railway.state.trains[0].wheels[0].leg].direction;

test.each([
  ["unit", "reverse", false],
  ["unit", "propel", true],
  ["hauled", "propel", true],
])("a %s train is told to %s", (stock, message, propelling) => {
  const box = standing(stock).say(`2A01 ${message}`).work("+3m");
  expect([facing(box), box.shift.railway.state.trains[0].driver.propelling]).toEqual(["up", propelling]);
});

test.each([
  ["hauled", "reverse", /no cab at the other end/],
  ["unit", "run-round", /engine at the front/],
  ["hauled", "divide saying vehicles 4", /cannot be uncoupled there/],
  ["hauled", "join", /nothing standing/],
  ["hauled", "shunt G7", /cannot get behind/],
])("the driver of a %s train objects to %s", (stock, message, objection) => {
  expect(reply(standing(stock), message)).toMatch(objection);
});

test("the signaller has an engine leave its coaches, draw forward, and come back on to them", () => {
  const box = standing("hauled").say("2A01 divide").work("+1m");
  expect(box.formations()).toEqual(["steam", "coach coach coach"]);
  box.say("2A01 shunt G4").work("+2m");
  expect([box.events("track Q occupied"), box.news("2A01").at(-1)]).toEqual([[], "waiting"]);
  box.work("route S3 main").until("train 2A01 reversed");
  expect(["M", "Q", "H"].map((track) => box.shows("tracks", track))).toEqual([true, false, true]);
  // No route leads back on to the coaches, so it must be authorised.
  box.work("cancel S3", "+2m", "switch 11 normal", "+10s").say("2A01 join").work("+10s").say("2A01 pass G4");
  box.until("train 2A01 joined");
  expect([box.formations(), box.results().accidents]).toEqual([["coach coach coach steam"], []]);
});

test("an engine that is told to run round is given its roads by the automatic signaller", () => {
  const box = standing("hauled").say("2A01 run-round");
  box.until("train 2A01 joined", true);
  box.work("+20s");
  expect([box.formations(), facing(box)]).toEqual([["steam coach coach coach"], "up"]);
});

test("a train that has been turned away from its road is turned back by the automatic signaller", () => {
  const box = station(TERMINUS, [arriving("2A01", "pair", "12:01", { calls: [{ at: "platform" }] })]);
  box.until("train 2A01 waiting");
  box.say("2A01 reverse").auto(1200);
  expect(box.results()).toMatchObject({ trains: { finished: 1 }, spads: [], accidents: [] });
});

describe("a train that has reversed never moves without a signal or an authority", () => {
  const trains = (stock) => [intoBay("2A01", stock, "12:01", "2B01"), leaving("2B01", "bay", "12:10")];
  const hasMoved = (box, seconds) => box.shift.railway.state.trains[0].movedTick > 10 * seconds;

  test("with its cab beyond the signal, on the wrong line, it is stuck and the shift says so", () => {
    const box = station(BAY, trains("long")).auto(1200);
    expect(hasMoved(box, 300)).toBe(false);
    expect(box.events("stuck")).toMatchObject([{ id: "2B01", state: "beyond-signal", place: "S2" }]);
  });

  test("with its cab beyond the signal, on the right road, it goes by authority", () => {
    const box = station(TERMINUS, [
      arriving("2A01", "long", "12:01", { calls: [{ at: "platform", reverse: true }], forms: "2B01" }),
      leaving("2B01", "platform", "12:10"),
    ]);
    box.until("train 2A01 reversed", true);
    const idleUntilS = box.work("+15m").seconds();
    expect(hasMoved(box, 400)).toBe(false);
    box.auto(900);
    expect(box.news("2B01")).toEqual(expect.arrayContaining(["authorised", "left"]));
    // Nobody answered the telephone for that quarter of an hour.
    const afterwards = box.breaches().filter(({ at }) => at > idleUntilS);
    expect(afterwards.filter(({ category }) => category !== "punctuality")).toEqual([]);
  });

  test("with no signal at all, it waits for the word", () => {
    const { S2: _, ...signals } = BAY.signals;
    const box = station({ ...BAY, signals }, trains("pair"));
    box.work("route S1 up", "+4m", "cancel S1", "+3m", "switch 10 normal", "+8m");
    expect([hasMoved(box, 300), box.news("2B01").at(-1)]).toEqual([false, "no-signal"]);
    box.auto(600);
    expect(box.news("2B01").at(-1)).toBe("left");
    expect(box.breaches().filter(({ category }) => category === "safety")).toEqual([]);
  });
});

test("two trains that block each other are reported, once, with the reason", () => {
  const box = station(TERMINUS, [
    arriving("2A01", "pair", "12:01", { calls: [{ at: "platform", reverse: true }], forms: "2B01" }),
    arriving("2A02", "pair", "12:05", { calls: [{ at: "platform" }] }),
    leaving("2B01", "platform", "12:10"),
  ]);
  box.work("route S1 S3", "+4m", "cancel S1", "+20m");
  expect(box.events("stuck")).toMatchObject([
    { id: "2B01", state: "blocked", train: "2A02" },
    { id: "2A02", state: "blocked", train: "2B01" },
  ]);
});

test("a train that is held by the route that brought it in is reported", () => {
  const { S1, S2 } = TERMINUS.signals;
  const signals = { S1, S2: { ...S2, at: 2058 } };
  const box = station({ ...TERMINUS, signals, routes: [{ from: "S1", to: "main", via: { 10: "normal" } }] }, [
    arriving("2A01", "pair", "12:01", { calls: [{ at: "platform", reverse: true }], leaves: { to: "west" } }),
  ]);
  expect(box.auto(900).events("stuck")).toMatchObject([{ id: "2A01", state: "locked-in", place: "S2" }]);
});

test("a train that only waits for its signal is not called stuck", () => {
  const box = station(BAY, [intoBay("2A01", "pair", "12:01"), intoBay("2A02", "pair", "12:03")]);
  expect(box.work("+30m").events("stuck")).toEqual([]);
});
