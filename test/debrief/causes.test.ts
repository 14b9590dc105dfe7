import { describe, expect, test } from "vitest";
import { readSavedShift } from "../../src/records/read-saved-shift.ts";
import { saveShift } from "../../src/records/saving.ts";
import { momentAt, openPlayback } from "../../src/records/trace/playback.ts";
import { junction, leverJunction } from "../support/plans.ts";
import { bundled, scenarios, sketch, train } from "../support/sketch.ts";

/** Asks at the end of the shift, as saved. */
function askerOf({ shift }) {
  const { trace, tick } = readSavedShift({ file: "saved", text: saveShift(shift) });
  const playback = openPlayback(trace, tick);
  return (kind, id) =>
    momentAt(playback, tick, { kind, id }).causes.map(({ depth, text }) => `${"  ".repeat(depth)}${text}`);
}

const why = (box, kind, id) => askerOf(box)(kind, id);

test("a signal at danger is traced through its track circuit to the fault", () => {
  const box = sketch(junction()).work("route S1 S2", "+10s", "fault track-occupied C", "+1s");
  expect(why(box, "signal", "S1")).toMatchInlineSnapshot(`
    [
      "Signal S1 is at danger, since 12:00:10.",
      "  Track circuit C is occupied.",
      "    Track circuit C shows occupied.",
      "      A fault began at 12:00:10: C shows occupied.",
      "      No train is on it.",
      "  The route from S1 to S2 is set.",
      "    The signaller gave “route S1 S2” at 12:00:00.",
    ]
  `);
});

test("a yellow is traced to the signal ahead, and that to its used route", () => {
  const box = sketch(junction(), [train("1A01")]).work("route S1 S2", "route S2 S3");
  box.until("track C clear");
  box.work("+20s", "cancel S1", "route S1 S2", "+1s");
  expect(why(box, "signal", "S1")).toMatchInlineSnapshot(`
    [
      "Signal S1 is at caution, since 12:01:31.",
      "  The route from S1 to S2 is set.",
      "    The signaller gave “route S1 S2” at 12:01:31.",
      "  Signal S2 is at danger, since 12:01:08.",
      "    A train has used the route, so it must be put back and set again.",
      "      Track circuit F shows occupied.",
      "        1A01 is on it, since 12:01:22.",
      "    The route from S2 to S3 is set.",
      "      The signaller gave “route S2 S3” at 12:00:00.",
    ]
  `);
});

test("a locked lever is traced through the levers that lock it to the hand that pulled them", () => {
  const box = sketch(leverJunction()).work("pull 5", "+3s", "pull 2", "+3s");
  expect(why(box, "lever", "4")).toMatchInlineSnapshot(`
    [
      "Lever 4 is normal.",
      "  Lever 4 is held normal while signal 2 is off. Facing point lock 5 bolts these points.",
      "    Lever 2 is reversed, since 12:00:03.",
      "      The signaller gave “pull 2” at 12:00:03.",
      "    Lever 5 is reversed.",
      "      The signaller gave “pull 5” at 12:00:00.",
      "      Lever 5 is held reversed while signal 2 is off.",
    ]
  `);
});

describe.each(scenarios)("%s", (id) => {
  test("every signal, lever and set of points has a reason, in the middle of a shift", () => {
    const box = bundled(id).auto(420);
    const { signals, levers, points } = box.shift.box;
    const ask = askerOf(box);
    for (const { kind, id: part } of [...signals, ...levers, ...points]) {
      const chain = ask(kind, part);
      expect(chain[0]).toContain(part);
      expect(chain.join()).not.toMatch(/undefined|null|NaN/);
      if (kind !== "lever") expect(chain.length, chain[0]).toBeGreaterThan(1);
    }
  });
});
