import { describe, expect, test } from "vitest";
import { chance } from "../../src/common/hashing.ts";
import { FAULT_KINDS, FAULTS, targetsOf } from "../../src/layout/faults/catalogue.ts";
import { runTo } from "../../src/shift/running.ts";
import { now, openShift } from "../../src/shift/shift.ts";
import { assess } from "../../src/training/assessor.ts";
import { bundledSetup, scenarios, signaller } from "../support/sketch.ts";
import { sampled, sized } from "../support/sweep.ts";

/** How many pieces of equipment each kind of fault is tried on, at each box. Set TARGETS to try more. */
const TARGETS = Number(process.env.TARGETS ?? sized(1, 2));

/** Pairs of faults within ten minutes of each other, at each box. Set PAIRS to try more. */
const PAIRS = Number(process.env.PAIRS ?? sized(2, 10));

/** Cases that once left a box with no way forward. */
const PINNED = {
  "bridgeton-cross/shift": ["signal-stuck 14"],
  "earlswood/shift": ["track-flickering 29T"],
  "harrow-north/shift": ["track-flickering AK", "line-blockage PB", "line-blockage AT"],
};

/** These have the same equipment as Hollin Bridge, so `npm test` takes a smaller sample of their faults. */
const LIKE_HOLLIN_BRIDGE = ["stainby/afternoon", "westcote/market-day"];

function casesAt(id) {
  const shift = openShift(bundledSetup(id));
  return FAULT_KINDS.filter((kind) => FAULTS[kind].rightSide).flatMap((kind) =>
    targetsOf(kind, shift)
      .map((target) => target.id)
      .sort((a, b) => chance(1, kind, a) - chance(1, kind, b))
      .slice(0, TARGETS)
      .map((on) => `${kind} ${on}`),
  );
}

function pairAt(id, seed) {
  const shift = openShift(bundledSetup(id));
  const pick = (list, ...purpose) => list[Math.floor(list.length * chance(seed, id, ...purpose))];
  const kinds = FAULT_KINDS.filter((kind) => FAULTS[kind].rightSide && targetsOf(kind, shift).length > 0);
  return [0, 1].map((each) => {
    const kind = pick(kinds, "k", each);
    const afterS = 1 + Math.floor(1800 * chance(seed, id, "a") + 600 * chance(seed, id, "b", each));
    return `fault ${kind} ${pick(targetsOf(kind, shift), "t", each).id} after ${afterS}s`;
  });
}

function expectToComeThrough(box, assessor) {
  const { shift } = box;
  runTo(shift, shift.scenario.endTick, true);
  const unfinished = () => box.results().trains.due - box.results().trains.finished;
  while (unfinished() > 0 && now(shift) < 2 * shift.scenario.endTick) runTo(shift, now(shift) + 3000, true);
  expect([...box.results().accidents, ...box.events("run-through"), ...box.events("wrong-line")]).toEqual([]);
  expect(box.results().spads.filter(({ replaced }) => !replaced)).toEqual([]);
  expect(unfinished()).toBe(0);
  expect(assessor.examiner.breaches.map(({ at, text }) => `${at} ${text}`)).toEqual([]);
}

describe.each(scenarios)("%s under the automatic signaller", (id) => {
  const thinning = LIKE_HOLLIN_BRIDGE.includes(id) ? 5 : 1;
  test.each([...sampled(casesAt(id), 7 * thinning), ...(PINNED[id] ?? [])])(
    "has no accident, and traffic resumes, after %s",
    (fault) => {
      const box = signaller(openShift(bundledSetup(id, Math.floor(100 * chance(2, fault)))));
      const { shift } = box;
      const assessor = assess(shift);
      runTo(shift, Math.floor(12_000 * chance(3, fault)), true);
      box.work(`fault ${fault}`);
      expectToComeThrough(box, assessor);
    },
  );

  test.each(
    sampled(
      Array.from({ length: PAIRS }, (_, index) => index + 1),
      thinning,
    ),
  )("comes through pair of faults %i", (seed) => {
    const box = signaller(openShift(bundledSetup(id, seed)));
    const assessor = assess(box.shift);
    expectToComeThrough(box.work(...pairAt(id, seed)), assessor);
  });
});

// biome-ignore format: a table
test.each([
  ["points are not wound under a signal that is off", "milford", 112, "points-slow 12 after 650s", "lamp-out WZ5 after 891s"],
  ["a repair is not taken for a new failure", "shortlands", 173, "points-undetected 42 after 652s", "current-off crossover-47 after 786s"],
  ["a crossing is not reset open in front of a train", "milford", 260, "treadle-failed ME after 890s"],
  ["a crossing that is reset still lets a stopping train go", "milford", 171, "track-occupied YN after 1259s"],
  ["a crossing that is reset knows of a train beyond its failed treadle", "milford", 1320, "treadle-failed MC after 1540s", "barriers-stuck-down milford after 1832s"],
  ["a train that has long gone is not taken for a wrong selection", "milford", 315, "treadle-failed ME after 1913s"],
  ["a train is let out before the ganger has its line", "shortlands", 129, "line-blockage down-loop after 1762s"],
  ["a train at a disc is not heading for the ganger", "hollin-bridge", 670, "line-blockage up-main after 2115s"],
  ["an authority ends at the next signal", "shortlands", 88, "lamp-out A433 after 1771s", "points-undetected 47 after 1964s"],
  ["an authority ends when the train is put away", "hollin-bridge", 497, "signal-stuck 14 after 2046s"],
  ["the machine sets the road before a train is sent over it", "harrow-north", 418, "indicator-out JB21 after 1700s"],
  ["a train that has overrun keeps its junction", "harrow-north", 159, "track-flickering PD after 1748s"],
  ["a release runs out before the next Line Clear", "hollin-bridge", 116, "track-flickering T11 after 647s"],
  ["an arm that a flicker has marked as used is put back", "hollin-bridge", 271, "track-flickering T17 after 1366s", "line-blockage T12 after 1232s"],
  ["a signal that a flicker has put back is nobody's fault", "shortlands", 243, "track-flickering DF after 335s"],
  ["a signal stays off for a train that the describer has lost", "shortlands", 938, "track-flickering ED after 1170s"],
  ["two trains do not take a failed route from each other", "shortlands", 586, "points-undetected 45 after 1703s", "track-occupied DE after 1930s"],
  ["a silent neighbour's train is shown on the instrument", "bridgeton-cross", 648, "neighbour-silent dalmarnock after 1385s"],
  ["two offers do not take the junction from each other", "bridgeton-cross", 803, "points-stuck 9 after 990s"],
])("%s", (_, boxId, seed, ...faults) => {
  const id = scenarios.find((each) => each.startsWith(`${boxId}/`));
  const box = signaller(openShift(bundledSetup(id, seed)));
  const assessor = assess(box.shift);
  expectToComeThrough(box.work(...faults.map((fault) => `fault ${fault}`)), assessor);
  const moves = box.shift.commands.filter(({ text }) => /^(pull|restore|route|cancel) /.test(text));
  const dithering = moves.filter(({ tick, text }, index) =>
    [2, 4, 6].every((back) => moves[index - back]?.text === text && tick - moves[index - back].tick <= 10 * back),
  );
  expect(dithering).toEqual([]);
});
