import { expect, test } from "vitest";
import { describeBox } from "../../src/presenting/views/describe-box.ts";
import { describeGround, describeGroundPlan } from "../../src/presenting/views/describe-ground.ts";
import { messagesOf } from "../../src/presenting/words/event-words.ts";
import { newsBetween, nextToSay, repliesBetween } from "../../src/ui/speech/announcements.ts";
import { graphInWords } from "../../src/ui/speech/graph-in-words.ts";
import { groundInWords } from "../../src/ui/speech/ground-in-words.ts";
import { lineInWords } from "../../src/ui/speech/line-in-words.ts";
import { junction } from "../support/plans.ts";
import { bundled, sketch, train } from "../support/sketch.ts";

const heard = (box, speed = 1) => ({
  box: describeBox(box.shift.box),
  view: box.view(),
  messages: messagesOf(box.shift.events),
  events: [...box.shift.events],
  pace: { speed, auto: false },
});

test("a line is described in the order that a driver meets it", () => {
  const box = sketch(junction(), [train("1A01")]).work("route S2 S4", "+10s");
  const main = lineInWords(describeBox(box.shift.box), box.view()).find(({ heading }) =>
    heading.startsWith("main"),
  );
  expect(main.sentences.join(" ")).toBe(
    "A is occupied. 1A01 is approaching. Signal S1 is at danger. B is clear. C is clear. Signal S2 is off, set to S4. " +
      "D is clear. E is clear. Points 1 are reverse. F is clear. Signal S3 is at danger. G is clear.",
  );
});

test("a bell is spoken by its code, and routine changes only when the clock is slow", () => {
  const box = bundled("hollin-bridge/morning");
  const before = heard(box);
  box.work("pull 2").until("bell-heard stainby");
  const said = (speed) => newsBetween(before, heard(box, speed), false).map(({ text }) => text);
  expect(said(1)).toEqual(expect.arrayContaining(["Stainby rings 1.", "Signal 2 off."]));
  expect(said(60)).toContain("Stainby rings 1.");
  expect(said(60)).not.toContain("Signal 2 off.");
});

test("in a rush, an alarm comes first, calls wait their turn and news is dropped", () => {
  const many = (rank, count) =>
    Array.from({ length: count }, (_, index) => ({ rank, text: `${rank}${index}` }));
  const first = nextToSay([...many("news", 50), ...many("hint", 2), ...many("call", 3), ...many("alarm", 1)]);
  expect(first.text).toBe("alarm0 call0 call1");
  expect(nextToSay(first.left)).toEqual({ text: "call2 hint1", left: [] });
});

test("a repeat on the telephone is spoken at once, and only once", () => {
  const box = bundled("shortlands/afternoon");
  const before = heard(box);
  const after = heard(box.work("phone technician attend AA"));
  expect(repliesBetween(before, after)).toEqual([
    expect.stringMatching(/^Technician says: This is the technician/),
    expect.stringMatching(/^Technician says: I am to attend to/),
  ]);
  expect(repliesBetween(after, heard(box.work("+1s")))).toEqual([]);
});

test("the ground is described with what the box has wrong first", () => {
  const box = sketch(junction(), [train("1A01")]).work("fault track-occupied G", "route S2 S4", "+300s");
  const words = groundInWords(describeGroundPlan(box.shift.box), describeGround(box.shift));
  expect(words).toBe(
    "G shows occupied with no train on it. 1A01 is standing on the main, 12 yards from signal S1. " +
      "Points 1: reverse, bolted. Signal S2: caution. All other points are normal, and all other signals are on.",
  );
});

test("the train graph gives each train's times beside its booked ones", () => {
  const minutes = (points) => points.map(([minute, atM]) => [minute * 600, atM]);
  const graph = {
    marks: [
      { name: "Halt", atM: 1000 },
      { name: "Box", atM: 3000 },
    ],
    trains: [
      {
        id: "2A01",
        booked: minutes([
          [0, 4000],
          [3, 1000],
          [4, 1000],
        ]),
        ran: minutes([
          [2, 4000],
          [4, 2000],
          [6, 950],
          [9, 950],
          [10, 0],
        ]),
      },
      { id: "2A02", booked: minutes([[30, 1000]]), ran: [] },
    ],
  };
  expect(graphInWords(graph, 7 * 3600)).toEqual([
    "2A01: Box 07:03, booked 07:01; Halt 07:06 to 07:09, booked 07:03 to 07:04.",
  ]);
});
