import { expect, test } from "vitest";
import { junction } from "../support/plans.ts";
import { bundled, sketch, train } from "../support/sketch.ts";

const outcomes = (box) => box.results().accidents.map(({ kind, place }) => `${kind} ${place}`);
const toBranch = train("1A01", { leaves: { to: "north" } });

/** A train stands at S2, with its points failed on their way to the branch. */
function atFailedPoints(fault) {
  const box = sketch(junction(), [toBranch]).work(`fault ${fault} 1`, "route S1 S2", "route S2 S4");
  box.until("train 1A01 waiting");
  return box;
}

test("a train sent over failed points goes the way they really lie, unless they are wound and clipped first", () => {
  const unsecured = atFailedPoints("points-stuck").say("1A01 pass S2").work("+3m");
  expect([unsecured.events("track F occupied").length, unsecured.events("track H occupied").length]).toEqual([
    1, 0,
  ]);

  const secured = atFailedPoints("points-stuck").say("technician clip-reverse 1").work("+5m");
  secured.work("mend points-stuck 1", "+3m");
  expect([secured.events("track F occupied").length, secured.events("track H occupied").length]).toEqual([
    0, 1,
  ]);
});

test("a train signalled onto an obstruction hits it, and one that has been cautioned stops short", () => {
  const towards = () => {
    const box = sketch(junction(), [train("1A01")]).work("fault obstruction C", "fault fog");
    box.until("train 1A01 waiting");
    return box;
  };
  expect(outcomes(towards().work("route S1 S2", "+5m"))).toEqual(["collision C"]);
  const cautioned = towards().say("1A01 caution C").work("route S1 S2", "+5m");
  expect(outcomes(cautioned)).toEqual([]);
  expect(cautioned.events("track B occupied")).toHaveLength(1);
});

test("track displaced by a bridge strike derails a train at speed, and bears one at caution", () => {
  const fast = sketch(junction(), [train("1A01")]).work("fault bridge-strike C", "route S1 S2", "+5m");
  expect(outcomes(fast)).toEqual(["derailment C"]);
  const slow = sketch(junction(), [train("1A01")]).work("fault bridge-strike C");
  slow.until("train 1A01 waiting");
  expect(outcomes(slow.say("1A01 caution C").work("route S1 S2", "+8m"))).toEqual([]);
  expect(slow.events("train 1A01 waiting").map(({ place }) => place)).toEqual(["S1", "S2"]);
});

test("a line given to the ganger without protecting it lets a train into the blockage", () => {
  const box = sketch(junction(), [train("1A01")]).work("fault line-blockage C", "route S1 S2", "+2s");
  expect(outcomes(box.say("ganger grant C").work("+4m"))).toEqual(["collision C"]);
});

test("a track circuit that fails to show a train lets a second in behind it", () => {
  const trains = [train("1A01"), train("1A02", { enters: { from: "west", at: "12:04" } })];
  const box = sketch(junction(), trains).work("fault track-blind C", "route S1 S2", "+4m");
  expect(outcomes(box.work("cancel S1", "+5s", "route S1 S2", "+4m"))).toEqual(["collision main"]);
});

test("after an accident the shift goes on, and the automatic signaller protects the line and calls for help", () => {
  const box = bundled("shortlands/afternoon").work("fault driver-expecting 1A40");
  box.until("spad 1A40 EH14");
  box.work("+17s", "route EH14 EH8");
  const derailedS = box.until("derailment");
  const said = box.auto(600).shift.commands.map(({ text }) => text);
  expect(said).toEqual(
    expect.arrayContaining([
      "bell beckenham 6",
      "bell chislehurst 6",
      "bell nunhead 6",
      "collar EH14",
      "phone control emergency",
      "phone control current-off down-main",
    ]),
  );
  expect(box.events("train").filter(({ state, at }) => state === "entered" && at > derailedS + 30)).toEqual(
    [],
  );
  expect(outcomes(box)).toEqual(["derailment 41"]);
});

test("points that have come right are not wound back until the train signalled over them has gone", () => {
  const box = sketch(junction(), [train("1A01", { enters: { from: "west", at: "12:06" } })]);
  box.work("route S1 S2", "route S2 S3").say("technician clip-reverse 1").work("+15m");
  expect(box.events("run-through")).toEqual([]);
  expect(box.times("points 1 reverse")[0]).toBeGreaterThan(box.times("track F occupied")[0]);
});
