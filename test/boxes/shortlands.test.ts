import { expect, test } from "vitest";
import { bundled } from "../support/sketch.ts";

// The figures are those of the Report on the Derailment that occurred on 12th February 1976 at Shortlands Junction.

test("a route over points 41 takes 6 s to set (¶6)", () => {
  expect(bundled("shortlands").work("route EH14 EH8").until("signal EH14 caution")).toBe(6);
});

test("approach locking holds EH14's routes for 120 s (¶4)", () => {
  const box = bundled("shortlands").work("route EH14 EH16", "fault track-occupied CA", "cancel EH14");
  expect(box.until("route EH14B released")).toBe(120);
});

test("BY covers both sides of EH14, ends two yards short of 41, and locks nothing (¶5)", () => {
  const box = bundled("shortlands");
  const { tracks, signals, points } = box.shift.box;
  const yards = (metres) => Math.round(metres / 0.9144);
  const by = tracks.find(({ id }) => id === "BY").segments;
  const signalAt = yards(signals.find(({ id }) => id === "EH14").post.leg.segment.toM);
  expect(yards(by[0].fromM)).toBeLessThan(signalAt);
  expect(yards(by.at(-1).toM) - signalAt).toBe(213);
  expect(yards(points.find(({ id }) => id === "41").toes[0].segment.toM) - signalAt).toBe(215);
  expect(box.work("fault track-occupied BY").refusal("route EH14 EH8")).toBeNull();
});

test("BZ locks points 41 (¶5)", () => {
  expect(bundled("shortlands").work("fault track-occupied BZ").refusal("switch 41 reverse")).toMatch(/BZ/);
});

test("with EH14 at danger, A616 shows one yellow and EG14 two (¶2)", () => {
  expect(["EG14", "A616", "EH14"].map(bundled("shortlands").aspect)).toEqual([
    "preliminary-caution",
    "caution",
    "danger",
  ]);
});

test.each([
  ["normal", "reverse"],
  ["reverse", "normal"],
])("a route to EH16 is set with points 47 %s, and then holds them (¶4)", (lie, other) => {
  const box = bundled("shortlands").work(`switch 47 ${lie}`, "+7s", "switch 47 centre", "route EH14 EH16");
  expect(box.aspect("EH14")).toBe("caution");
  expect(box.refusal(`switch 47 ${other}`)).toMatch(/Points 47 are locked by .*EH14 to EH16/);
});
