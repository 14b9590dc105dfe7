import { describe, expect, test } from "vitest";
import { light, through } from "../support/plans.ts";
import { sketch, train } from "../support/sketch.ts";

const oneSignal = (fitted = {}, more = {}, scenario = {}) =>
  sketch(
    {
      lines: { main: through({ speeds: { 0: 25 }, tracks: { 0: "A", 1000: "B" } }) },
      signals: { S: light(1000, fitted) },
      ...more,
    },
    [train("1A01")],
    scenario,
  );
const spads = (box) => box.work("+4m").results().spads.length;

describe("AWS", () => {
  test("rings for a clear signal and sounds the horn for any other", () => {
    expect(oneSignal({ aws: true }).work("route S main", "+3m").events("aws")).toMatchObject([
      { state: "bell" },
    ]);
    expect(oneSignal({ aws: true }).work("+3m").events("aws")).toMatchObject([{ state: "horn" }]);
  });

  test("rouses an inattentive driver, who would otherwise pass the signal", () => {
    expect(spads(oneSignal().work("fault driver-inattentive 1A01"))).toBe(1);
    expect(spads(oneSignal({ aws: true }).work("fault driver-inattentive 1A01"))).toBe(0);
  });

  test("applies the brakes if the horn is not acknowledged", () => {
    const box = oneSignal({ aws: true }).work("fault driver-unresponsive 1A01");
    const hornAt = box.until("aws 1A01 horn");
    expect(box.until("aws-brake") - hornAt).toBeCloseTo(2.5);
    expect(spads(box)).toBe(0);
  });
});

describe("a train stop", () => {
  test("stops a train that passes at danger, whatever its driver does", () => {
    expect(oneSignal().work("fault driver-unresponsive 1A01", "+3m").mph()).toBeGreaterThan(20);
    const box = oneSignal({ trainStop: true }).work("fault driver-unresponsive 1A01", "+3m");
    expect([box.events("tripped").length, box.mph()]).toEqual([1, 0]);
  });

  test("trips a train that has authority too, which then resets and goes on", () => {
    const box = oneSignal({ trainStop: true });
    box.until("train 1A01 waiting");
    box.say("1A01 pass S").until("track B occupied");
    expect(box.work("+20s").mph()).toBe(0);
    expect(box.work("+60s").mph()).toBeGreaterThan(10);
  });
});

test("detonators stop a train under clear signals, until the signaller sends it on", () => {
  const box = oneSignal({}, { detonators: { D: { line: "main", at: 1500 } } }).work(
    "route S main",
    "detonators D on",
  );
  box.until("detonator 1A01");
  expect(box.listen()).toMatch(/exploding a detonator/);
  expect(box.mph()).toBe(0);
  box.say("1A01 proceed").until("train 1A01 left");
});

describe("the window", () => {
  const withWindow = (hidden = [], scenario = {}) =>
    oneSignal({}, { window: { at: 900, reach: 400, hidden } }, scenario).work("route S main");
  /** The places, in yards from the box, at which the tail lamp could be seen. */
  const tailLampSeen = (box) =>
    Array.from(
      { length: 150 },
      () =>
        box
          .work("+1s")
          .view()
          .window.vehicles.find(({ tailLamp }) => tailLamp)?.backM / 0.9144,
    ).filter(Number.isFinite);

  test("shows a train's tail lamp within its reach, and the arms in sight", () => {
    const box = withWindow();
    expect(box.view().window.aspects).toEqual(["clear"]);
    const seen = tailLampSeen(box);
    expect([Math.min(...seen), Math.max(...seen)].map((yards) => Math.round(yards / 50))).toEqual([-8, 8]);
  });

  test("hides what is in a tunnel, and an arm beyond a bridge", () => {
    expect(Math.min(...tailLampSeen(withWindow([{ by: "tunnel", from: 0, to: 800 }])))).toBeGreaterThan(-101);
    expect(withWindow([{ by: "bridge", from: 940, to: 950 }]).view().window.aspects).toEqual([null]);
  });

  test("shows no further than the fog allows", () => {
    const box = withWindow([], { visibility: 60 });
    expect(box.view().window.aspects).toEqual([null]);
    expect(Math.max(...tailLampSeen(box).map(Math.abs))).toBeLessThanOrEqual(60);
  });
});
