import { describe, expect, test } from "vitest";
import { changed } from "../../src/input/changes.ts";
import { everyBox, overBoth, panelBox, takeHintsEverywhere, twoBoxesSetup } from "../support/railways.ts";

/** Two boxes with no bell between them. A person is at `a`, unless a test signs on at `b`. */

const pair = (trains, more) => everyBox(twoBoxesSetup(panelBox("a"), panelBox("b"), trains, more));
const rulesOf = (box) => box.breaches().map(({ rule }) => rule);

test("the last signal of one box warns of the first of the next", () => {
  const { a, b } = pair();
  b.work("sign-on", "+3s");
  expect(a.aspect("S3")).toBe("caution");
  b.work("route S1 S2", "+3s");
  expect(a.aspect("S3")).toBe("clear");
});

test.each([
  ["A", "danger"],
  ["B", "danger"],
  ["C", "caution"],
])("with the next box's track circuit %s occupied, it shows %s", (track, aspect) => {
  const { a, b } = pair();
  b.work("sign-on", `fault track-occupied ${track}`, "+3s");
  expect(a.aspect("S3")).toBe(aspect);
});

test.each([
  [(b) => b.work("fault track-occupied A"), /a track circuit at East is occupied/],
  [(b) => b.say("west hold-trains"), /East has blocked the line/],
])("a two-aspect signal is held too, and says why (%#)", (atNextBox, why) => {
  const twoAspect = changed(panelBox("a"), { "signals/S3/head": "2-aspect" });
  const { a, b } = everyBox(twoBoxesSetup(twoAspect, panelBox("b")));
  expect(a.aspect("S3")).toBe("danger");
  expect(a.work("+1s").aspect("S3")).toBe("clear");
  atNextBox(b.work("sign-on")).work("+1s");
  expect([a.aspect("S3"), a.shows("signals", "S3").held]).toEqual(["danger", expect.stringMatching(why)]);
});

test("it is held at danger while the next box has the line blocked", () => {
  const { a, b } = pair();
  b.work("sign-on").say("west hold-trains").work("+3s");
  expect(a.aspect("S3")).toBe("danger");
  b.say("west send-trains").work("+3s");
  expect(a.aspect("S3")).toBe("caution");
});

test("trains are described to the next box in order, and run through unchecked", () => {
  const { a, b } = pair([overBoth("2A01"), overBoth("2A02", "12:03")]);
  takeHintsEverywhere({ a, b }, 900);
  expect(a.results()).toMatchObject({ trains: { finished: 2 }, spads: [], accidents: [] });
  const news = b.events("train").filter(({ state }) => ["described", "entered", "waiting"].includes(state));
  expect(news.map(({ id, state }) => `${id} ${state}`)).toEqual([
    "2A01 described",
    "2A01 entered",
    "2A02 described",
    "2A02 entered",
  ]);
  expect([rulesOf(a), rulesOf(b)]).toEqual([[], []]);
});

describe("with a train standing at the next box's first signal", () => {
  function queue() {
    const boxes = pair([overBoth("2A01"), overBoth("2A02", "12:02")]);
    boxes.b.work("sign-on");
    boxes.a.auto(900);
    return boxes;
  }

  test("the one behind is held, and the box that holds it is not blamed", () => {
    const { a, b } = queue();
    expect(a.events("train 2A02 waiting").at(-1).place).toBe("S3");
    expect([b.events("train 2A02 entered"), rulesOf(a)]).toEqual([[], []]);
  });

  test("to send it past the signal is unsafe", () => {
    const { a } = queue();
    a.say("2A02 pass S3").work("+5s");
    expect(rulesOf(a)).toContain("authority-unsafe");
  });
});

test("the line cannot be given to the ganger with a train past the other box's last signal", () => {
  const { a, b } = pair([overBoth("2A01")]);
  a.until("track F occupied", true);
  b.work("sign-on", "fault line-blockage A").listen();
  b.work("repeat-back").say("west hold-trains").say("ganger grant A");
  expect(b.events("train 2A01 entered")).toEqual([]);
  expect(b.breaches().map(({ text }) => text)).toContainEqual(
    expect.stringMatching(/2A01 could still run into it/),
  );
});

test.each([
  [{ "signals/S3/head": "semaphore", "signals/S3/worked": null }, {}, /colour-light|lever/],
  [{ "lines/main/tracks/3200": "none" }, {}, /a's main needs track circuits all the way/],
  [{}, { "lines/main/tracks/0": "none" }, /b's main needs track circuits all the way/],
  [{}, { signals: {} }, /b's main needs a stop signal/],
  [{ "lines/main/running": "both", signals: {} }, {}, /single line/],
])("boxes that could not keep trains apart are not joined (%#)", (first, second, why) => {
  const setup = twoBoxesSetup(changed(panelBox("a"), first), changed(panelBox("b"), second));
  expect(() => everyBox(setup)).toThrow(why);
});
