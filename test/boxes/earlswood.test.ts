import { expect, test } from "vitest";
import { bundled, train } from "../support/sketch.ts";

// The figures are from ¶34 to ¶43 of the Report on the Derailment that occurred on 12th February 1976 at Shortlands Junction.

const fromRedhill = () =>
  bundled("earlswood", [
    train("1B01", { enters: { from: "redhill-b", at: "12:01", mph: 25 }, leaves: { to: "salfords" } }),
  ]).accept("redhill-b");

test("CR29 stands 54 ft from the tips of 57, and 25T starts 5 ft 5 in before them (¶38)", () => {
  const { signals, points, tracks } = bundled("earlswood").shift.box;
  const tipsM = points.find(({ id }) => id === "57").toes.find(({ direction }) => direction === "down")
    .segment.toM;
  const feetShort = (metres) => (tipsM - metres) / 0.3048;
  const signalM = signals.find(({ id }) => id === "CR29").post.leg.segment.toM;
  const jointM = tracks.find(({ id }) => id === "25T").segments[0].fromM;
  expect(feetShort(signalM)).toBeCloseTo(54);
  expect(feetShort(jointM)).toBeCloseTo(5 + 5 / 12, 1);
  expect(Math.round((jointM - signalM) / 0.3048)).toBe(49);
});

test("57 takes 4 s, and is locked by 25T but not by 24T (¶38)", () => {
  expect(bundled("earlswood").work("fault track-occupied 24T", "pull 57").until("points 57 reverse")).toBe(4);
  expect(bundled("earlswood").work("fault track-occupied 25T").refusal("pull 57")).toMatch(/25T/);
});

test("CR28 is approach controlled by 23T only while 22 is reversed (¶38)", () => {
  expect(bundled("earlswood").work("pull 28").aspect("CR28")).toBe("caution");
  const box = fromRedhill().work("pull 22", "pull 28");
  expect(box.until("signal CR28 caution")).toBeGreaterThan(box.times("track 23T occupied")[0]);
});

test("a colour light waits for its points, and stays on behind its train until the lever is put back", () => {
  const box = fromRedhill().work("pull 28", "pull 57", "pull 30", "pull 26");
  expect(box.aspect("CR29")).toBe("danger");
  box.until("train 1B01 left");
  expect([box.lever("30"), box.aspect("CR29")]).toEqual(["reverse", "danger"]);
  expect(box.work("restore 30", "pull 30").aspect("CR29")).toBe("caution");
});

test("a junction lever put back in front of a train goes on holding its points", () => {
  const box = fromRedhill().work("pull 28", "pull 29");
  box.until("track 24T occupied");
  expect(box.work("restore 29").lever("29")).toBe("checked");
  expect(box.refusal("pull 57")).toMatch(/signal 29/);
});

test("Sykes lock and block holds the instrument for the treadle, and its release is sealed (¶35)", () => {
  const box = fromRedhill();
  expect(box.refusal("block redhill-b normal")).toMatch(/treadle RB.*break the seal/);
  box.work("pull 28").until("treadle RB");
  expect(box.work("restore 28").refusal("block redhill-b normal")).toBeNull();
  expect(box.work("block redhill-b line-clear", "release redhill-b").block("redhill-b").sealBroken).toBe(
    true,
  );
  box.say("technician reseal").work("+7m");
  expect(box.block("redhill-b").sealBroken).toBe(false);
});
