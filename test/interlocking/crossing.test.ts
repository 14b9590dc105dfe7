import { describe, expect, test } from "vitest";
import { detectTreadle } from "../../src/interlocking/detection.ts";
import { carry } from "../../src/wiring/wiring.ts";
import { occupy, vacate } from "../support/occupying.ts";
import { light, through } from "../support/plans.ts";
import { sketch } from "../support/sketch.ts";

/**
 * main   warning W ── strike-in I, track Y ── stopping treadle P ── S ─ overrun O ─╫─ strike-out X
 * other  warning W2 ─ strike-in I2 ────────────────────────────────────────────────╫─ strike-out X2
 */
function crossing({ held = 40, barriersDown = 5, platform = true } = {}) {
  const stopping = { treadle: "P", delay: 10, signal: "S", held, barriersDown, overrun: "O" };
  const on = (line, spots) => Object.entries(spots).map(([id, at]) => [id, { line, at }]);
  const box = sketch({
    lines: { main: through({ tracks: { 0: "A", 1500: "Y", 2950: "Z" } }), other: through() },
    signals: { S: light(2950, { worked: "automatic" }) },
    treadles: Object.fromEntries([
      ...on("main", { W: 1000, I: 1500, P: 2700, O: 2970, X: 3020 }),
      ...on("other", { W2: 1000, I2: 1500, X2: 3020 }),
    ]),
    crossings: {
      lane: {
        name: "Lane",
        at: 3000,
        lines: ["main", "other"],
        seconds: { amber: 3, red: 5, lowering: 7, raising: 6, alarm: 180 },
        carsPerHour: 0,
        approaches: [
          { warning: "W", strikeIn: "I", track: "Y", strikeOut: "X", ...(platform ? { stopping } : {}) },
          { warning: "W2", strikeIn: "I2", strikeOut: "X2" },
        ],
      },
    },
  });
  // Treadles are worked directly, because mending a fault on one resets the crossing's count of trains.
  const { work, shift } = box;
  box.work = (...steps) => {
    for (const step of steps) {
      const treadle = shift.box.treadles.find(({ id }) => id === step.treadle);
      if (treadle) detectTreadle(shift.interlocking, treadle, step.struck);
      else work(step);
      carry(shift.staff);
    }
    return box;
  };
  return box;
}
const wheelOn = (treadle) => ({ treadle, struck: true });
const wheelOff = (treadle) => ({ treadle, struck: false });
const strike = (...ids) => ids.flatMap((id) => [wheelOn(id), wheelOff(id)]);
const FAST = "select lane non-stopping";
const isOpen = (box) => box.work("+30s").shows("crossings", "lane").raised;
const saysAnotherTrain = (box) => box.shift.railway.state.crossings[0].anotherTrain;

describe("for a train that does not stop", () => {
  test("the road closes at the strike-in, and opens when the last wheel is off the strike-out", () => {
    const box = crossing().work(...strike("W2"));
    expect(isOpen(box)).toBe(true);
    expect(isOpen(box.work(...strike("I2")))).toBe(false);
    expect(isOpen(box.work(wheelOn("X2")))).toBe(false);
    expect(isOpen(box.work(wheelOff("X2")))).toBe(true);
  });

  test("the strike-in closes the road even if the warning treadle has missed the train", () => {
    expect(isOpen(crossing().work(...strike("I2")))).toBe(false);
  });

  test.each([
    ["the track circuit", occupy("Y")],
    ["the stopping treadle", strike("P")],
    ["the overrun treadle", strike("O")],
  ])("%s closes the road if the strike-in has missed the train", (_, steps) => {
    expect(
      crossing()
        .work(FAST, ...strike("W"), ...steps)
        .times("crossing lane amber"),
    ).toEqual([0]);
  });

  test("the track circuit clearing behind it does not count another train in", () => {
    const box = crossing({ platform: false }).work(
      ...strike("W"),
      ...occupy("Y"),
      ...strike("X"),
      ...vacate("Y"),
    );
    expect(isOpen(box)).toBe(true);
  });

  test("a track circuit that stays occupied counts one train only", () => {
    const box = crossing({ platform: false }).work(...occupy("Y"), ...strike("X"), "fault track-blind Y");
    expect(isOpen(box)).toBe(true);
  });

  test("a strike-out on the other line does not open the road", () => {
    expect(isOpen(crossing().work(...strike("W2", "I2", "X")))).toBe(false);
  });
});

describe("for a second train", () => {
  test("the road stays closed if it has passed its warning treadle, and the sign says why", () => {
    const box = crossing().work(...strike("W2", "I2"), "+20s", FAST, ...strike("W"));
    expect(saysAnotherTrain(box)).toBe(false);
    expect([isOpen(box.work(...strike("X2"))), saysAnotherTrain(box)]).toEqual([false, true]);
    expect(saysAnotherTrain(box.work(...strike("I")))).toBe(true);
    expect([isOpen(box.work(...strike("X"))), saysAnotherTrain(box)]).toEqual([true, false]);
  });

  test("the road stays closed if it follows on the same line", () => {
    const box = crossing().work(...strike("W2", "I2", "W2", "X2"));
    expect(isOpen(box)).toBe(false);
    expect(isOpen(box.work(...strike("I2", "X2")))).toBe(true);
  });

  test("the road opens if it is to stop, unless it has reached the platform", () => {
    expect(isOpen(crossing().work(...strike("W2", "I2", "W", "I", "X2")))).toBe(true);
    const box = crossing().work(...strike("W2", "I2"), "+20s", ...strike("W", "P", "X2"), "+30s");
    expect(box.events("crossing lane raising")).toEqual([]);
  });

  test("the strike-in is put down to the train behind, when the one in front is standing at the platform", () => {
    const box = crossing().work(...strike("W", "I"), FAST, ...strike("W", "I"));
    expect(box.times("crossing lane amber")).toEqual([0]);
  });
});

describe("for a stopping train", () => {
  test("the road stays open until it has been timed from the platform treadle", () => {
    const box = crossing().work(...strike("W", "I"), "+1m", ...strike("P"));
    expect(box.until("crossing lane amber")).toBe(70);
  });

  test("the platform treadle times it even if no other has seen it", () => {
    expect(
      crossing()
        .work(...strike("P"))
        .until("crossing lane amber"),
    ).toBe(10);
  });

  test("the road does not open again if the platform treadle is struck after it has closed", () => {
    const box = crossing().work(...strike("W", "O", "P"), "+9s");
    expect([box.times("crossing lane red"), isOpen(box)]).toEqual([[3], false]);
  });

  test("the signal is held for its time, and until the barriers have been down for theirs", () => {
    const clearsAt = (times) =>
      crossing(times)
        .work(...strike("W", "P"))
        .until("signal S clear");
    expect(crossing().shows("signals", "S").held).toBe("held by the stopping controls of Lane crossing");
    expect(clearsAt({ held: 40, barriersDown: 5 })).toBe(40);
    expect(clearsAt({ held: 20, barriersDown: 5 })).toBe(30);
  });

  test("the signal stays on if the barriers do not come down", () => {
    const box = crossing().work("fault barriers-stuck-up lane", ...strike("W", "P"), "+2m");
    expect(box.aspect("S")).toBe("danger");
  });

  test("the road closes at once if it runs past the signal", () => {
    expect(
      crossing()
        .work(...strike("O"))
        .times("crossing lane amber"),
    ).toEqual([0]);
  });
});

describe("the selector", () => {
  test("clears the signal for a non-stopping train, and can be turned back", () => {
    const box = crossing();
    expect([box.aspect("S"), box.work(FAST).aspect("S")]).toEqual(["danger", "clear"]);
    expect(box.work("select lane stopping").aspect("S")).toBe("danger");
    expect(box.events("selection lane").map(({ state }) => state)).toEqual(["non-stopping", "stopping"]);
  });

  test("serves one train on its own line, and then reverts to stopping", () => {
    const box = crossing().work(FAST, ...strike("W2"));
    expect(box.shows("crossings", "lane").nonStopping).toBe(true);
    expect([box.work(...strike("W")).shows("crossings", "lane").nonStopping, box.aspect("S")]).toEqual([
      false,
      "clear",
    ]);
    expect(box.work(...strike("I", "X", "W")).aspect("S")).toBe("danger");
    expect(box.events("selection lane").map(({ state }) => state)).toEqual(["non-stopping", "stopping"]);
  });

  test("is not fitted where no train stops", () => {
    expect(crossing({ platform: false }).refusal(FAST)).toMatch(/no stopping controls/);
  });
});

test("the box is alarmed once, when the barriers have not been raised for three minutes", () => {
  const box = crossing().work("+5m", ...strike("I2"), "+10m");
  expect(box.times("crossing-alarm lane Lane")).toEqual([box.times("crossing lane lowering")[0] + 180]);
});

test("the box is shown a power failure", () => {
  const isPowered = (box) => box.shows("crossings", "lane").powered;
  expect([isPowered(crossing()), isPowered(crossing().work("fault crossing-power-off lane"))]).toEqual([
    true,
    false,
  ]);
});
