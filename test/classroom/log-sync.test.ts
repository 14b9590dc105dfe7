import fc from "fast-check";
import { expect, test } from "vitest";
import { EMPTY_LOG, logChunk, mergeReport, outstandingOrders } from "../../src/classroom/log-sync.ts";
import { runTo } from "../../src/shift/running.ts";
import { hashOf, now, openShift } from "../../src/shift/shift.ts";
import { assess } from "../../src/training/assessor.ts";
import { replayTo, standingOf } from "../../src/training/supervision/trainee-replay.ts";
import { traineeStatusOf } from "../../src/training/supervision/trainee-status.ts";
import { handleRequest, openSession } from "../../src/worker/session.ts";
import { bundledSetup } from "../support/sketch.ts";
import { sized } from "../support/sweep.ts";

const SETUP = { ...bundledSetup("shortlands/drill-points"), supervised: true };
const logOf = (shift) => structuredClone({ tick: now(shift), commands: shift.commands });

function attend(setup = SETUP) {
  const replies = [];
  const session = openSession(assess(openShift(setup)), false, (reply) => replies.push(reply));
  session.inClass = true;
  return { session, replies, shift: session.shift };
}

test("whatever is lost or repeated, each order is carried out once and the desk ends with the same shift", () => {
  const steps = fc.constantFrom(
    "order",
    "work",
    "run",
    "report",
    "lose-report",
    "brief",
    "repeat-brief",
    "reconnect",
  );
  fc.assert(
    fc.property(fc.array(steps, { minLength: 30, maxLength: 60 }), (happenings) => {
      const { session, shift } = attend();
      let [work, sent, lastBrief, replay] = [EMPTY_LOG, 0, [], undefined];
      const report = (arrives) => {
        const chunk = logChunk(logOf(shift), sent);
        sent = chunk.from + chunk.commands.length;
        const collected = arrives ? mergeReport(work, chunk) : work;
        [work, sent] = collected ? [collected, sent] : [work, 0];
        replay = replayTo(replay, SETUP, work.log);
      };
      const deliver = (orders) => {
        for (const order of orders) handleRequest(session, { kind: "order", ...order });
        lastBrief = orders;
      };
      for (const happening of [...happenings, "brief", "report", "report", "report", "report"]) {
        if (happening === "order")
          work = { ...work, orders: [...work.orders, `tell number ${work.orders.length}`] };
        else if (happening === "work")
          for (let notes = 0; notes < 15; notes++)
            handleRequest(session, { kind: "command", text: "note hello" });
        else if (happening === "run") runTo(shift, now(shift) + 100);
        else if (happening === "reconnect") sent = 0;
        else if (happening.endsWith("report")) report(happening === "report");
        else deliver(happening === "brief" ? outstandingOrders(work) : lastBrief);
      }
      expect(shift.commands.filter(({ by }) => by === "instructor").map(({ text }) => text)).toEqual(
        work.orders,
      );
      expect(work).toMatchObject({ log: logOf(shift), rewound: 0 });
      expect(hashOf(replay.shift)).toBe(hashOf(shift));
    }),
    { seed: 7, numRuns: sized(10, 60) },
  );
});

test("a trainee who has lost the end of their log gets the order again, and the desk notes it", () => {
  const order = { tick: 5, text: "fault fog area", by: "instructor" };
  const work = { log: { tick: 9, commands: [order] }, orders: [order.text], rewound: 0 };
  expect(outstandingOrders(work)).toEqual([]);
  const after = mergeReport(work, logChunk({ tick: 3, commands: [] }, 0));
  expect([outstandingOrders(after), after.rewound]).toEqual([[{ number: 1, text: order.text }], 1]);
  expect(replayTo(replayTo(undefined, SETUP, work.log), SETUP, after.log).shift.commands).toEqual([]);
});

test.each(["fault fog", "mend points-stuck 41", "tell well done", "delay 1A40 5m", "play control on"])(
  "a trainee cannot type %s",
  (text) => {
    const { session, replies, shift } = attend({ ...bundledSetup("shortlands/afternoon"), supervised: true });
    handleRequest(session, { kind: "command", text });
    expect(shift.commands).toEqual([]);
    expect(replies[0].answer.refusal.why).toMatch(/Only the instructor/);
  },
);

test("a trainee has no debrief until handing in, and cannot skip while the clock is held", () => {
  const { session, replies, shift } = attend();
  handleRequest(session, { kind: "pace", pace: { held: true } });
  handleRequest(session, { kind: "skip" });
  handleRequest(session, { kind: "review" });
  expect([now(shift), replies.some(({ kind }) => kind === "review")]).toEqual([0, false]);
  handleRequest(session, { kind: "order", number: 1, text: "hand-in" });
  handleRequest(session, { kind: "review" });
  expect(replies.some(({ kind }) => kind === "review")).toBe(true);
});

test("the desk's marks come from the log, and a log that has been tampered with cannot pass", () => {
  const { session, shift } = attend();
  while (!session.assessor.final) runTo(shift, now(shift) + 1, true);
  const log = logOf(shift);
  const standing = (commands, orders = [], setup = SETUP) =>
    standingOf(replayTo(undefined, setup, { ...log, commands }), orders);
  expect(standing(log.commands)).toEqual({
    finished: true,
    marks: session.assessor.final,
    helped: log.commands.length,
  });
  expect(session.assessor.final.passed).toBe(true);

  const withFirst = (text, by) => [{ tick: 0, text, by }, ...log.commands];
  expect(standing(withFirst("tell hello", "instructor"), ["tell hello"]).marks.passed).toBe(true);
  for (const [doubted, why] of [
    [standing(withFirst("tell hello", "instructor"), ["fault fog area"]), /did not give/],
    [standing(withFirst("mend fog area", "signaller")), /did not give/],
    [standing(withFirst("route EH99 EH8", "signaller")), /cannot be replayed.*EH99/],
    [standing(log.commands.toReversed()), /out of order/],
    [standing(log.commands, [], { ...SETUP, assessed: true }), /help in an assessed/],
  ])
    expect(doubted.marks).toMatchObject({
      passed: false,
      shortfalls: expect.arrayContaining([expect.stringMatching(why)]),
    });
});

test("the desk sees who is stuck", () => {
  const watchAt = (tick) => traineeStatusOf(replayTo(undefined, SETUP, { tick, commands: [] }), []);
  expect(watchAt(600)).toMatchObject({ attention: [], waiting: [], faults: [{ inForce: true }] });
  expect(watchAt(6000).waiting).toContain("1A41");
  expect(watchAt(6000).attention).toContain("A train has been kept waiting");
});
