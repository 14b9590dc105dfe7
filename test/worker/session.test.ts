import { expect, test } from "vitest";
import { describeShift } from "../../src/presenting/views/describe-shift.ts";
import { hashOf, now, openShift } from "../../src/shift/shift.ts";
import { assess } from "../../src/training/assessor.ts";
import { handleRequest, openSession, runDueTicks } from "../../src/worker/session.ts";
import { bundledSetup } from "../support/sketch.ts";
import { sized } from "../support/sweep.ts";

function open(pace = {}, id = "shortlands/afternoon", setup = bundledSetup(id)) {
  const replies = [];
  const session = openSession(assess(openShift(setup)), false, (reply) => replies.push(reply));
  Object.assign(session.pace, pace);
  return { session, replies, shift: session.shift };
}

test("a whole shift gives one hash at any speed, and the clock stops at its end", () => {
  const id = "shortlands/afternoon";
  const { scenario, ...rest } = bundledSetup(id);
  const text = scenario.text.replace(/^end: .*/m, sized('end: "16:05"', "$&"));
  const hashes = [1, 5, 60].map((speed) => {
    const { session, shift } = open({ speed, auto: true }, id, { ...rest, scenario: { ...scenario, text } });
    for (let beats = 0; !session.pace.paused; beats++) runDueTicks(session, 7 + (beats % 90));
    expect(now(shift)).toBe(shift.scenario.endTick);
    return hashOf(shift);
  });
  expect(new Set(hashes).size).toBe(1);
});

test("time lost to a sleeping laptop is not made up", () => {
  const { session, shift } = open();
  runDueTicks(session, 3_600_000);
  expect(now(shift)).toBeLessThan(5);
});

test("only one update is in flight, and the next carries everything since", () => {
  const { session, replies, shift } = open({ speed: 60, auto: true });
  for (let beats = 0; beats < 20; beats++) runDueTicks(session, 100);
  expect(replies).toHaveLength(1);
  handleRequest(session, { kind: "seen" });
  expect(replies.flatMap(({ update }) => update.record.events)).toEqual(shift.events);
  expect(replies.flatMap(({ update }) => update.record.commands)).toEqual(shift.commands);
});

test("updates carry only what has changed, and add up to the whole view", () => {
  const { session, replies, shift } = open({ speed: 60, auto: true });
  for (let beats = 0; beats < 100; beats++) {
    runDueTicks(session, 100);
    handleRequest(session, { kind: "seen" });
  }
  const views = replies.map(({ update }) => update.view);
  expect(Object.assign({}, ...views)).toEqual(describeShift(shift));
  expect(views.filter((view) => "levers" in view)).toHaveLength(1);
});

test("skipping stops at the next thing that needs the signaller", () => {
  const { session, shift } = open();
  handleRequest(session, { kind: "skip" });
  expect(now(shift)).toBeGreaterThan(0);
  expect(shift.railway.state.finished).toBe(0);
  expect(shift.events.filter(({ state }) => state === "waiting")).toEqual([]);
});

test("a mistyped command is answered, and is not logged", () => {
  const { session, replies, shift } = open();
  handleRequest(session, { kind: "command", text: "route EH14 EH99" });
  expect(replies[0].answer.refusal.why).toMatch(/no signal or line called EH99/);
  expect(shift.commands).toEqual([]);
});

test("the clock eases to real time while bells are exchanged, and then picks up again", () => {
  const { session, shift } = open({ speed: 60 }, "hollin-bridge/morning");
  const ticksIn = (ms) => {
    const before = now(shift);
    for (let gone = 0; gone < ms; gone += 25) runDueTicks(session, 25);
    return now(shift) - before;
  };
  expect(ticksIn(5000)).toBeLessThan(55);
  expect(session.pace.slowed).toBe(true);
  while (session.pace.slowed) ticksIn(25);
  expect(ticksIn(1000)).toBeGreaterThan(100);
});
