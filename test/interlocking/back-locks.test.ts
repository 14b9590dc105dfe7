import { describe, expect, test } from "vitest";
import { noticed } from "../support/noticed.ts";
import { occupy, runOver, vacate } from "../support/occupying.ts";
import { arm, light, through } from "../support/plans.ts";
import { sketch } from "../support/sketch.ts";

/**
 *           1         T    2
 * west ─ A ─┴─ B ── C ┴ D ─┴─ E east      Lever 9 stands for the points that lever 1 locks.
 * west ─ K ─┴─ L ───────────── east
 *           3
 */
const locked = (backLock = {}, signal = light) =>
  sketch({
    lines: {
      main: through({ tracks: { 0: "Z", 500: "A", 1000: "B", 1300: "C", 1600: "D", 2000: "E" } }),
      other: through({ tracks: { 0: "K", 1000: "L" } }),
    },
    signals: { 1: signal(1000), 2: light(2000), 3: light(1000, { line: "other" }) },
    treadles: { T: { line: "main", at: 1600 }, U: { line: "other", at: 1600 } },
    levers: {
      1: {
        name: "Home",
        signal: 1,
        locks: 9,
        backLock: { tracks: ["A", "B", "C"], seconds: 60, ...backLock },
      },
      2: { name: "Starting", signal: 2 },
      3: { name: "Other home", signal: 3 },
      9: {},
    },
  });
const approached = (...more) => locked(...more).work("pull 1", ...occupy("A"));
const strike = (id) => [`fault treadle-worked ${id}`, `mend treadle-worked ${id}`];
const isHeld = (box) => box.shows("levers", "1").backLocked;

describe("a back lock", () => {
  test("lets the lever right back when nothing has approached", () => {
    expect(locked().work("pull 1", "restore 1").lever("1")).toBe("normal");
  });

  test("lets the signal to danger in front of a train, but keeps the road locked", () => {
    const box = approached().work("restore 1");
    expect([box.aspect("1"), box.lever("1"), box.events("lever 1 checked").length]).toEqual([
      "danger",
      "checked",
      1,
    ]);
    expect(box.refusal("restore 1")).toMatch(/caught on its back lock/);
    expect(box.refusal("pull 9")).toMatch(/First put 1 back/);
  });

  test("lets the signal be cleared again from the check position", () => {
    const box = approached().work("restore 1", "pull 1");
    expect([box.aspect("1"), box.lever("1")]).toEqual(["caution", "reverse"]);
  });

  test("does not fall if the signal never cleared", () => {
    expect(
      locked()
        .work(...occupy("D", "A"), "pull 1", "restore 1")
        .lever("1"),
    ).toBe("normal");
  });

  test("does not fall for a train that passes the signal at danger", () => {
    expect(isHeld(locked().work(...occupy("B"), "pull 1"))).toBe(false);
  });

  test("falls behind a semaphore too", () => {
    expect(approached({}, arm).work("restore 1").lever("1")).toBe("checked");
  });

  test("lifts when the train has passed the signal and cleared its track circuits", () => {
    const box = approached().work(...runOver("A", "B", "C"), "restore 1");
    expect(isHeld(box)).toBe(true);
    expect(box.work(...runOver("C", "D"), "restore 1").lever("1")).toBe("normal");
  });

  test("lifts although a second train has come up to the signal at danger", () => {
    const box = approached().work(...runOver("A", "B"), ...occupy("A"), ...runOver("B", "C", "D"));
    expect(isHeld(box)).toBe(false);
  });

  test("does not lift for a train that vanishes from the approach", () => {
    expect(isHeld(approached().work(...vacate("A")))).toBe(true);
  });

  test("does not lift for a moment's occupation ahead of a train that is still approaching", () => {
    expect(isHeld(approached().work(...occupy("B"), ...vacate("B")))).toBe(true);
  });

  test("lifts when the signal has been at danger long enough for the train to stop", () => {
    const box = approached().work("+5m", "restore 1", "+59s");
    expect(isHeld(box)).toBe(true);
    expect(box.work("+1s", "restore 1").lever("1")).toBe("normal");
  });

  test("is not timed out while the train is on the route", () => {
    expect(isHeld(approached().work("restore 1", ...occupy("B"), "+5m"))).toBe(true);
  });

  test("that has failed lets the lever right back, which the signaller is left to notice", () => {
    const box = approached().work("fault lock-failed 1", "+5s");
    expect(noticed(box, "lock-failed")).toEqual([]);
    expect(box.work("restore 1", "+5s").lever("1")).toBe("normal");
    expect(noticed(box, "lock-failed")).toEqual(["1"]);
  });

  test("can hold another signal at danger until its train is clear", () => {
    const box = approached({ holds: "3-other" }).work("pull 3");
    expect(box.shows("signals", "3").held).toMatch(/the train that lever 1 signalled/);
    expect(box.work(...runOver("A", "B", "C", "D")).aspect("3")).toBe("clear");
  });
});

describe("a back lock with a treadle", () => {
  const passed = () => approached({ treadle: "T" }).work(...runOver("A", "B", "C", "D"));

  test("is not lifted by the track circuits alone, nor by another treadle", () => {
    const box = passed().work(...strike("U"));
    expect(isHeld(box)).toBe(true);
    expect(isHeld(box.work(...strike("T")))).toBe(false);
  });

  test("is not lifted by the treadle until the track circuits are clear", () => {
    const box = approached({ treadle: "T" }).work(...runOver("A", "B", "C"), ...strike("T"));
    expect(isHeld(box)).toBe(true);
    expect(isHeld(box.work(...vacate("C")))).toBe(false);
  });

  test("is not made to fall by the treadle", () => {
    expect(isHeld(locked({ treadle: "T" }).work(...occupy("C"), "pull 1", ...strike("T")))).toBe(false);
  });
});
