import { expect, test } from "vitest";
import { arm, junction, leverJunction, light, through } from "../support/plans.ts";
import { bundled, sketch, train } from "../support/sketch.ts";

const cleared = (trains = [train("1A01")], more = {}) =>
  sketch(junction(), trains, more).work("route S1 S2", "route S2 S3", "route S3 main");

test("a driver stops at a red, says so, and goes on when it clears", () => {
  const box = sketch(junction(), [train("1A01")]);
  box.until("train 1A01 waiting");
  expect(box.work("+5m").events("track B occupied")).toEqual([]);
  box.work("route S1 S2").until("track B occupied");
  expect(box.results().spads).toEqual([]);
});

test("a driver acts on the aspect sighted, not on what the signal shows out of sight", () => {
  const speedAtSighting = (...levers) => {
    const plan = leverJunction();
    plan.signals[1] = arm(1500, { kind: "distant" });
    plan.signals[2] = arm(2250, { sighting: 50 });
    plan.signals[3] = plan.signals[2];
    const box = sketch(plan, [train("1A01")]).work("pull 5", "pull 2", ...levers);
    box.until("track E occupied");
    return box.mph();
  };
  expect(speedAtSighting("pull 1")).toBeGreaterThan(55);
  expect(speedAtSighting()).toBeLessThan(25);
});

test("a signal replaced in a driver's face is passed at danger, and recorded as replaced", () => {
  const box = cleared();
  box.until("track C occupied");
  box.work("+22s", "cancel S2", "+2m");
  expect(box.results().spads).toMatchObject([{ train: "1A01", signal: "S2", replaced: true }]);
  expect(box.mph()).toBe(0);
  box.say("1A01 proceed").until("train 1A01 left");
});

test("low adhesion lengthens an emergency stop", () => {
  const stopsInM = (adhesion) => {
    const box = cleared(undefined, { adhesion });
    box.until("track C occupied");
    box.work("+22s", "cancel S2");
    const [running] = box.shift.railway.state.trains;
    const before = running.odometerM;
    return box.work("+3m") && running.odometerM - before;
  };
  // From 60 mph at 0.85 m/s² is 423 m, before reaction and build-up.
  expect(stopsInM(0.25)).toBeGreaterThan(423);
  expect(stopsInM(0.25)).toBeLessThan(480);
  expect(stopsInM(0.04)).toBeGreaterThan(780);
});

test("neither a train's tail nor a train going the other way passes a signal at danger", () => {
  const plan = {
    lines: { main: through({ running: "both", tracks: { 0: "A", 1000: "B" } }) },
    signals: { D: light(1000, { facing: "down" }), U: light(3000, { facing: "up" }) },
  };
  const box = sketch(plan, [train("1A01")]).work("route D main");
  box.until("train 1A01 left");
  expect(box.results().spads).toEqual([]);
});

test("a train keeps to a speed limit until its tail is clear of it", () => {
  const plan = {
    lines: {
      main: through({ speeds: { 0: 60, 2000: 20, 2200: 60 }, tracks: { 2000: "SLOW", 2200: "none" } }),
    },
  };
  const box = sketch(plan, [train("1A01")]);
  box.until("track SLOW occupied");
  expect(box.mph()).toBeLessThan(20.5);
  box.until("track SLOW clear");
  expect(box.mph()).toBeLessThan(20.5);
  expect(box.work("+20s").mph()).toBeGreaterThan(30);
});

test("a rising gradient slows a train", () => {
  const takes = (oneIn) =>
    sketch({ lines: { main: through() }, gradients: { 0: oneIn } }, [train("1A01")]).until("train 1A01 left");
  expect(takes(30)).toBeGreaterThan(takes(0) + 20);
});

test("a train calls at its platform and does not leave before time", () => {
  const plan = {
    lines: { main: through() },
    places: { halt: { name: "Halt", line: "main", from: 2000, to: 2200 } },
  };
  const box = sketch(plan, [train("2A01", { calls: [{ at: "halt", depart: "12:05" }] })]);
  expect(box.until("train 2A01 arrived")).toBeLessThan(150);
  expect(box.until("train 2A01 departed")).toBeCloseTo(301, -0.5);
});

test("a driver stops to query the wrong road", () => {
  const box = sketch(junction(), [train("1A01")]);
  box.work("route S1 S2").until("train 1A01 waiting");
  box.work("route S2 S4").until("train 1A01 wrong-road");
  expect(box.events("track D occupied")).toEqual([]);
});

test("a terminating train shunts across and forms the next service", () => {
  const box = bundled("hollin-bridge/morning");
  box.until("train 2K04 left", true);
  const news = box.events("train").filter(({ id }) => ["2K03", "2K04"].includes(id));
  expect(news.map(({ state }) => state)).toEqual(expect.arrayContaining(["reversed", "formed"]));
  expect(news.at(-1).place).toBe("Kelderby");
});
