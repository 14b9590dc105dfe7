import { expect, test } from "vitest";
import { assess, assessedResults } from "../../src/training/assessor.ts";
import { sketch, train } from "../support/sketch.ts";
import { between, DOWN, entered, heard, hollin, rung, until } from "./rule-cases/situations.ts";
import { beyondCrossing, blockedBack, RAILCAR, trapped } from "./rule-cases/wrong-direction.ts";

const breachesOf = ({ assessor }) =>
  assessedResults(assessor).marks.breaches.filter(({ rule }) => /set-back|blocking-back|message/.test(rule));
const broken = (box) => breachesOf(box).map(({ rule }) => rule);

test("a train is drawn back from a blocked line, and waits at the signal", () => {
  const box = until(trapped().say("2K01 set-back 2"), "train 2K01 set-back", "train 2K01 waiting");
  expect(box.events("train").at(-1).place).toBe("2");
  expect(broken(box)).toEqual([]);
});

test.each([
  ["obstruction", []],
  ["wrong-road", ["message-incomplete"]],
])("the driver of a train that has met an obstruction is given the reason %s", (reason, rules) => {
  expect(broken(trapped().say(`2K01 set-back 2 saying train 2K01 reason ${reason}`))).toEqual(rules);
});

test.each([
  ["westcote", []],
  ["kelderby", ["set-back-needless"]],
])("a train for %s that stands on the branch is set back", (to, rules) => {
  const box = hollin({ ...RAILCAR, leaves: { to } }).work("+1m");
  box.work("pull 12", "+5s", "pull 11", "+5s").say("2K01 pass 5");
  blockedBack(until(box, "train 2K01 waiting")).say("2K01 set-back 5");
  expect(box.events("train").at(-1).state).toBe("setting-back");
  expect(broken(box)).toEqual(rules);
});

test("a train goes back more than a mile, at caution", () => {
  const box = beyondCrossing().say("2P01 set-back WZ203");
  const [train] = box.shift.railway.state.trains;
  box.work("+2m");
  expect(train.speedMps).toBeCloseTo(6.7, 0);
  until(box, "train 2P01 set-back");
  expect(box.events("train 2P01 set-back")).toMatchObject([{ place: "WZ203" }]);
});

test("a crossing needs the driver cautioned, as well as an attendant", () => {
  expect(broken(beyondCrossing(true).say("2P01 set-back WZ205"))).toContain("set-back-over-crossing");
});

test("a driver stops short of a train that is standing behind, and the signaller still fails", () => {
  const box = until(entered(hollin(RAILCAR, DOWN).work("+1s")), "train 2B01 waiting");
  box.say("2K01 set-back 2").work("+10m");
  expect(box.shift.railway.state.accidents).toEqual([]);
  expect(box.shift.railway.state.trains.map(({ speedMps }) => speedMps)).toEqual([0, 0]);
  expect(broken(box)).toContain("set-back-unsafe");
});

test.each(["obstruction T2", "line-blockage T2"])("a train is not set back towards %s", (fault) => {
  const box = blockedBack(hollin(RAILCAR).work("+1m", `fault ${fault}`));
  heard(box);
  if (fault.startsWith("line")) box.say("ganger grant T2");
  expect(broken(box.say("2K01 set-back 2"))).toContain("set-back-unsafe");
});

test("the section is kept until the train has stopped", () => {
  const box = rung(trapped().say("2K01 set-back 2"), "stainby", "1", "2-1");
  expect(broken(box)).toContain("set-back-unprotected");
});

test("an attendant who has been stood down no longer counts", () => {
  const box = beyondCrossing(true).say("technician attend milford").work("+30m");
  expect(broken(box.say("2P01 caution milford").say("2P01 set-back WZ205"))).toContain(
    "set-back-over-crossing",
  );
});

test("the automatic signaller sets back a train that has overrun on to the wrong road", () => {
  const box = sketch(
    {
      lines: {
        main: {
          running: "down",
          start: { at: 0, neighbour: "west" },
          end: { at: 4000, neighbour: "east" },
          tracks: { 0: "A", 800: "B", 2000: "P", 2200: "C" },
        },
        branch: {
          running: "down",
          start: { at: 2015, points: 1, on: "main" },
          end: { at: 4000, neighbour: "north" },
          tracks: { 2015: "P", 2200: "D" },
        },
      },
      points: { 1: {} },
      signals: {
        S1: { line: "main", at: 800, head: "3-aspect" },
        S2: { line: "main", at: 2000, head: "3-aspect" },
      },
    },
    [train("2A01", { leaves: { to: "north" } })],
  );
  const assessor = assess(box.shift);
  until(box.work("route S1 S2", "fault driver-misjudging 2A01"), "train 2A01 overran").auto(1500);
  expect(box.events("train 2A01 set-back")).toMatchObject([{ place: "S2" }]);
  expect(box.events("train 2A01 left")).toMatchObject([{ place: "North" }]);
  expect(assessedResults(assessor).marks.breaches).toEqual([]);
});

/** 2B01 has been signalled through to the section signal, which is beyond the clearing point. */
function pastTheClearingPoint() {
  const box = entered(hollin(DOWN, between("2B02", "stainby", "westcote", {}, "12:20")));
  box.work("pull 11", "pull 2", "pull 3");
  return until(box, "track T6 occupied", "train 2B01 waiting").work("restore 3", "restore 2");
}

test("a section is not given up, or hinted to be, while its train sets back inside the clearing point", () => {
  const box = pastTheClearingPoint().say("2B01 set-back 3");
  box.auto(600);
  const [back] = box.events("train 2B01 set-back");
  expect(box.events("block stainby out").filter(({ at }) => at <= back.at)).toEqual([]);
  const careless = rung(pastTheClearingPoint().say("2B01 set-back 3"), "stainby", "1", "2-1");
  expect(broken(careless)).toContain("set-back-unprotected");
});

test.each([
  [[], true],
  [["1", "2-4"], false],
])("a train that is out of section is set back inside the clearing point after %j", (codes, isBreach) => {
  const box = rung(pastTheClearingPoint(), "stainby", "1", "2-1").work("block stainby normal");
  if (codes.length > 0) rung(box, "stainby", ...codes).work("block stainby train-on-line");
  expect(broken(box.say("2B01 set-back 3")).includes("no-blocking-back")).toBe(isBreach);
});

test("a train is not set back inside the clearing point of one that has been accepted", () => {
  const box = rung(pastTheClearingPoint(), "stainby", "1", "2-1").work("block stainby normal");
  expect(broken(box.accept("stainby").say("2B01 set-back 3"))).toContain("set-back-unsafe");
});
