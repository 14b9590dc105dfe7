import fc from "fast-check";
import { expect, test } from "vitest";
import { bellCodesOf, ERAS, meaningsOf } from "../../src/layout/bells/bell-codes.ts";
import { beatsOf, readTaps } from "../../src/layout/bells/rhythm.ts";

const known = bellCodesOf("1960").map(({ code }) => code);

test.each(ERAS)("in %s, no other codes than these are shared", (era) => {
  const bells = bellCodesOf(era);
  const shared = bells.filter((bell) => bells.some((other) => other !== bell && other.code === bell.code));
  expect(shared.map(({ id }) => id)).toEqual([
    ...(era === "modern" ? [] : ["out-of-section", "obstruction-removed"]),
    ...["clear-of-section", "token-wanted"],
  ]);
});

test("what 5-2 means depends on the kind of section", () => {
  const meant = (section) => meaningsOf(bellCodesOf("modern"), "5-2", section).map(({ id }) => id);
  expect([meant("double"), meant("token")]).toEqual([["clear-of-section"], ["token-wanted"]]);
});

test("every code is read rightly at any tempo from a hand that wavers by a sixth", () => {
  const waver = fc.array(fc.double({ min: 0.84, max: 1.16, noNaN: true }), { minLength: 20, maxLength: 20 });
  const tempo = fc.double({ min: 0.6, max: 1.8, noNaN: true });
  const readsRightly = (code, pace, wavers) => {
    const beats = beatsOf(code);
    let tapMs = 0;
    const taps = beats.map((beatMs, beat) => {
      tapMs += (beatMs - (beats[beat - 1] ?? 0)) * pace * wavers[beat];
      return tapMs;
    });
    expect(readTaps(taps, known)).toBe(code);
  };
  fc.assert(fc.property(fc.constantFrom(...known), tempo, waver, readsRightly), { seed: 1, numRuns: 1000 });
});

test.each([
  ["a hurried pause", [0, 300, 600, 900, 1200, 1650, 1950, 2250, 2550, 2850], "5-5"],
  ["a stumble", [0, 300, 600, 1100, 1400, 1700, 2000], "7"],
  ["a plainly wrong code", [0, 900, 1200, 1500, 1800, 2100, 2400], "1-6"],
])("%s is read as a signaller would read it", (_, taps, code) => {
  expect(readTaps(taps, known)).toBe(code);
});
