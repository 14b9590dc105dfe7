import { describe, expect, test } from "vitest";
import { tenBoxes } from "../../src/cli/bench/ten-boxes.ts";
import { findSetup } from "../../src/cli/find-setup.ts";
import { Shift } from "../../src/index.ts";
import { handoverNote } from "../../src/presenting/words/handover-words.ts";
import { downTrain, everyBox, stainbyLine, takeHintsEverywhere } from "../support/railways.ts";
import { seeds } from "../support/sketch.ts";
import { sized } from "../support/sweep.ts";

const faultsOf = (boxes) =>
  Object.values(boxes).flatMap((box) =>
    box
      .breaches()
      .filter(({ category }) => category !== "punctuality")
      .map(({ text }) => `${box.shift.box.id}: ${text}`),
  );

/** Found from the wheels alone: two trains between one box's last signal and the next box's first. */
function watchSections({ shift }) {
  const { layout, state } = shift.railway;
  const sections = [...layout.joined].flatMap(([ours, theirs]) => [
    new Set([...ours.block.ahead.segments, ...theirs.block.rear.approach]),
  ]);
  const seen = { most: 0 };
  shift.witnesses.push(() => {
    if (state.tick % 20 !== 0) return;
    for (const section of sections) {
      const inside = state.trains.filter(({ wheels }) =>
        wheels.some(({ leg }) => section.has(layout.legs[leg].segment)),
      );
      seen.most = Math.max(seen.most, inside.length);
    }
  });
  return seen;
}

describe.each(["morning", "evening"])("stainby-line/%s", (name) => {
  test.each(seeds(sized(1, 10)))(
    "is worked safely at every box, with seed %i",
    { timeout: 60_000 },
    (seed) => {
      const boxes = everyBox({ ...findSetup(`stainby-line/${name}`), seed });
      const sections = watchSections(boxes.stainby);
      takeHintsEverywhere(boxes, boxes.stainby.shift.scenario.endTick / 10);
      const { trains, spads, accidents } = boxes.stainby.results();
      expect([trains.finished, spads, accidents, sections.most]).toEqual([trains.entered, [], [], 1]);
      expect([trains.entered, faultsOf(boxes)]).toEqual([{ morning: 18, evening: 7 }[name], []]);
    },
  );
});

test.runIf(sized(false, true))("ten boxes hand their trains along", { timeout: 120_000 }, () => {
  const boxes = everyBox(tenBoxes());
  const { trains, spads, accidents } = boxes["box-0"].auto(3 * 3600).results();
  expect([trains.finished, spads, accidents]).toEqual([24, [], []]);
});

test("a train goes no further than a box that has not accepted it", () => {
  const { stainby, "hollin-bridge": hollin } = stainbyLine("hollin-bridge", [downTrain("2B01")]);
  hollin.work("+10m");
  expect(stainby.events("train 2B01").at(-1)).toMatchObject({ state: "waiting", place: "3" });
  expect(hollin.events("train 2B01 entered")).toEqual([]);
});

test("one box's commutator is the other's needle, and its bell the other's bell", () => {
  const { stainby, "hollin-bridge": hollin } = stainbyLine("hollin-bridge", [downTrain("2B01")]);
  hollin.accept("stainby").work("+1s");
  expect(stainby.block("hollin-bridge").sending).toBe("line-clear");
  hollin.work("+9s");
  const codes = (box, kind) => box.events(kind).map(({ state }) => state);
  expect(codes(stainby, "bell-heard hollin-bridge")).toEqual(["1", "3-1"]);
});

test("a breach is marked at its own box only", () => {
  const boxes = stainbyLine("hollin-bridge", [downTrain("2B01")]);
  boxes.westcote.work("sign-on", "+5m");
  expect(boxes["hollin-bridge"].breaches().map(({ rule }) => rule)).toContain("bell-unanswered");
  expect(boxes.westcote.breaches()).toEqual([]);
});

describe("a box changes hands", () => {
  test("with a note of what is signalled, and the relief carries on", () => {
    const { "hollin-bridge": hollin, westcote } = stainbyLine("hollin-bridge", [downTrain("2B01")]);
    hollin.accept("stainby").work("sign-off");
    expect(handoverNote(hollin.shift)).toContain("2B01 has been accepted from Stainby.");
    expect(hollin.refusal("sign-off")).toMatch(/automatic signaller/);
    westcote.until("train 2B01 left");
    expect(hollin.breaches()).toEqual([]);
  });

  test("and the person who signs on has no credit for what was done before", () => {
    const { stainby, "hollin-bridge": hollin } = stainbyLine("stainby", [downTrain("2B01")]);
    stainby.until("train 2B01 left", true);
    while (hollin.events("bell-sent westcote 2").length === 0) stainby.auto(1);
    expect(hollin.work("sign-on", "+1s").assessor.examiner.duties).toEqual([]);
  });

  test.each(seeds(sized(2, 12)))("at any moment, without a breach (%i)", (seed) => {
    const boxes = stainbyLine("stainby", [downTrain("2B01"), downTrain("2B02", "12:05")]);
    const { stainby } = boxes;
    for (let turn = 0; stainby.seconds() < 1200; turn++) {
      stainby.auto(5 + ((seed * 37 + turn * 11) % 60));
      stainby.refusal(turn % 2 === 0 ? "sign-off" : "sign-on");
    }
    expect([stainby.results().trains.finished, faultsOf(boxes)]).toEqual([2, []]);
  });
});

test("while a box is switched out, the next one works through it and its signals stay off", () => {
  const closed = { switchedOut: [{ box: "stainby", between: ["12:00", "12:20"] }] };
  const boxes = stainbyLine("westcote", [downTrain("2B01", "12:08")], closed);
  const { stainby, "hollin-bridge": hollin } = boxes;
  takeHintsEverywhere(boxes, 25 * 60);
  const [outS, inS] = stainby.times("block-switch");
  const meanwhile = (box, text) => box.events(text).filter(({ at }) => at > outS && at < inS);
  expect(meanwhile(stainby, "bell-heard")).toEqual([]);
  expect(meanwhile(stainby, "train 2B01 left")).toHaveLength(1);
  expect(meanwhile(hollin, "bell-heard stainby 3-1")).toHaveLength(1);
  expect(hollin.events("bell-heard stainby").map(({ state }) => state)).toEqual(
    expect.arrayContaining(["7-5-5", "5-5-5"]),
  );
  expect([stainby.lever("2"), faultsOf(boxes)]).toEqual(["normal", []]);
});

test("a saved run keeps what was done at every box", () => {
  const shift = Shift.open("stainby-line/morning", { box: "hollin-bridge" });
  shift.run(400, { auto: true });
  for (const text of ["@westcote sign-on", "sign-off", "@westcote note Signed on"])
    expect(shift.command(text)).toEqual({ ok: true });
  shift.run(60);
  const resumed = Shift.resume(shift.save());
  for (const each of [shift, resumed]) each.run(120);
  expect(resumed.results()).toEqual(shift.results());
  expect(() => shift.command("@norbeck sign-on")).toThrow(/no box called @norbeck.*@westcote/);
});

test.each([
  [
    { through: [{ box: "stainby" }] },
    /Stainby is the last box under `through`, and has no neighbour called norbeck/,
  ],
  [{ through: [{ box: "stainby" }, { box: "westcote" }] }, /Westcote is not next to Stainby/],
  [
    {
      through: [
        { box: "stainby", passes: "12:05" },
        { box: "hollin-bridge", due: "12:01" },
        { box: "westcote" },
      ],
    },
    /due at Hollin Bridge before/,
  ],
])("a journey that cannot be made is refused (%#)", (change, why) => {
  expect(() => stainbyLine("stainby", [{ ...downTrain("2B01"), ...change }])).toThrow(why);
});
