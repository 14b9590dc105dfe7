import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { recordShift, seek } from "../../src/records/debrief/recording.ts";
import { replay, saveShift } from "../../src/records/saving.ts";
import { runTo, step } from "../../src/shift/running.ts";
import { hashOf, now, openShift } from "../../src/shift/shift.ts";
import { assess } from "../../src/training/assessor.ts";
import { handleRequest, openSession } from "../../src/worker/session.ts";
import { bundled, bundledSetup, scenarios } from "../support/sketch.ts";
import { sized } from "../support/sweep.ts";

const END_TICK = sized(4500, 9000);

describe.each(scenarios)("%s", (id) => {
  test("rewinding to any tick, in any order, gives the hash it had, and replaying gives the same end", () => {
    const box = bundled(id);
    const { shift } = box;
    const failing = shift.box.signals.find(({ worked }) => worked !== "fixed");
    box.work(`fault signal-stuck ${failing.id} intermittent`);
    const ticks = [
      0,
      1,
      99,
      100,
      101,
      END_TICK,
      ...fc.sample(fc.nat(END_TICK), { numRuns: sized(10, 40), seed: 1 }),
    ];
    const hashes = new Map();
    for (; ; step(shift, true)) {
      if (ticks.includes(now(shift))) hashes.set(now(shift), hashOf(shift));
      if (now(shift) === END_TICK) break;
    }
    const recording = recordShift(shift);
    for (const tick of ticks) expect(hashOf(seek(recording, tick)), `tick ${tick}`).toBe(hashes.get(tick));
    expect(seek(recording, END_TICK).events).toEqual(shift.events);
  });
});

test("a longer shift keeps no more keyframes", () => {
  const counts = [1, sized(3, 8)].map(
    (hours) => recordShift(bundled("shortlands").work(`+${hours}h`).shift).keyframes.length,
  );
  expect(counts[0]).toBeLessThanOrEqual(100);
  expect(counts[1]).toBeLessThanOrEqual(counts[0] + 1);
});

test("taking over gives a shift of its own from that moment, and leaves the original as it was", () => {
  const replies = [];
  const session = openSession(assess(openShift(bundledSetup("shortlands/afternoon"))), true, (reply) =>
    replies.push(reply),
  );
  runTo(session.shift, 3000, true);
  const original = saveShift(session.shift);
  handleRequest(session, { kind: "review" });
  handleRequest(session, { kind: "take-over", tick: 200 });

  const { shift, matches } = replay({ file: "taken over", text: replies.at(-1).text }, assess);
  expect([now(shift), matches]).toEqual([200, true]);
  runTo(shift, 3000);
  expect(hashOf(shift)).not.toBe(hashOf(session.shift));
  expect(saveShift(session.shift)).toBe(original);
});

test("a moment shows the ground beside what the box showed", () => {
  const replies = [];
  const box = bundled("shortlands/afternoon");
  const { shift } = box;
  const session = openSession(assess(shift), true, (reply) => replies.push(reply));
  box.work("+5s", "fault track-occupied BZ", "+5s");
  const bz = shift.box.tracks.findIndex(({ id }) => id === "BZ");
  handleRequest(session, { kind: "review" });
  const shown = [49, 50].map((tick) => {
    handleRequest(session, { kind: "seek", tick, asked: null });
    const { view, ground } = replies.at(-1).moment;
    return [view.occupied[bz], ground.wheels[bz]];
  });
  expect(shown).toEqual([
    [false, false],
    [true, false],
  ]);
});
