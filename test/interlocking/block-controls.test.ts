import { describe, expect, test } from "vitest";
import { flickClear, occupy, vacate } from "../support/occupying.ts";
import { arm, through } from "../support/plans.ts";
import { sketch } from "../support/sketch.ts";

/**
 *         1 (home)   T  U   2 (starting)
 * west ── A ─┴── B ──┴──┴───┴── east
 */
const blockPost = (west = {}, more = {}, starting = {}) =>
  sketch({
    neighbours: {
      west: { name: "West", block: "absolute", ...west },
      east: { name: "East", block: "absolute" },
      north: { name: "North" },
    },
    lines: { main: through({ tracks: { 800: "A", 1000: "B", 2000: "none" } }) },
    signals: { 1: arm(1000), 2: arm(2000) },
    treadles: { T: { line: "main", at: 1500 }, U: { line: "main", at: 1700 } },
    levers: {
      1: { name: "Home", signal: 1 },
      2: { name: "Starting", signal: 2, lineClear: "east", ...starting },
      3: {},
    },
    ...more,
  });
const [NORMAL, LINE_CLEAR, ON_LINE] = ["normal", "line-clear", "train-on-line"].map(
  (to) => `block west ${to}`,
);
const strike = (id) => [`fault treadle-worked ${id}`, `mend treadle-worked ${id}`];
const shown = (box, id) => box.events(`instrument ${id}`).map(({ state, section }) => `${state} ${section}`);

describe("a plain instrument", () => {
  test("turns freely, and each turn is recorded", () => {
    const box = blockPost().work(LINE_CLEAR, ON_LINE, NORMAL, LINE_CLEAR, ...occupy("A"), ...strike("T"));
    expect(shown(box, "west")).toEqual([
      "line-clear rear",
      "train-on-line rear",
      "normal rear",
      "line-clear rear",
    ]);
    expect(box.refusal(LINE_CLEAR)).toMatch(/already shows Line Clear/);
    expect(box.refusal("release west")).toMatch(/is not locked/);
  });

  test.each(["block east line-clear", "release east", "block north line-clear", "release north"])(
    "is not there for '%s', where no block section leads in",
    (command) => {
      expect(blockPost().refusal(command)).toMatch(/no block instrument/);
    },
  );

  test("with home normal control, withholds only Line Clear while the home signal is off", () => {
    const box = blockPost({ homeNormal: 1 }).work("pull 1", ON_LINE, NORMAL);
    expect(box.refusal(LINE_CLEAR)).toMatch(/signal 1 is off/);
    expect(box.work("restore 1").refusal(LINE_CLEAR)).toBeNull();
  });
});

describe("Welwyn control", () => {
  const welwyn = (more = {}) => blockPost({ welwyn: "A", ...more });

  test("puts the instrument to Train on Line when the berth is occupied, and holds it there", () => {
    const box = welwyn().work(...occupy("B"));
    expect(box.block("west").accepting).toBe("normal");
    expect(box.work(...occupy("A")).refusal(NORMAL)).toMatch(/Track circuit A is occupied/);
    box.work(...flickClear("A"), ...occupy("A"), ...flickClear("A"), NORMAL, "+5s");
    expect(shown(box, "west")).toEqual(["train-on-line rear", "normal rear"]);
  });

  test("allows no second Line Clear until the train has occupied the berth, and cleared it", () => {
    const box = welwyn().work(LINE_CLEAR, NORMAL, "pull 1", "restore 1", ...strike("T"));
    expect(box.refusal(LINE_CLEAR)).toMatch(/Welwyn control/);
    expect(box.work(...occupy("A"), ...flickClear("A"), "+1.9s").refusal(LINE_CLEAR)).toMatch(
      /Welwyn control/,
    );
    expect(box.work("+0.1s").refusal(LINE_CLEAR)).toBeNull();
  });

  test("does not count the last train's leaving the berth for the next", () => {
    const box = welwyn().work(...occupy("A"), ...flickClear("A"), LINE_CLEAR, "+5s", NORMAL);
    expect(box.refusal(LINE_CLEAR)).toMatch(/Welwyn control/);
  });

  test("takes no account of the signals", () => {
    const box = welwyn().work(LINE_CLEAR, ...occupy("A"), "pull 1", "restore 1", ...flickClear("A"), NORMAL);
    expect(box.refusal(LINE_CLEAR)).toMatch(/Welwyn control/);
  });

  test("is not brought on by Train on Line alone, as when blocking back", () => {
    expect(welwyn().work(ON_LINE, NORMAL).refusal(LINE_CLEAR)).toBeNull();
  });

  test("is released by half a minute's winding, which breaks no seal", () => {
    const box = welwyn().work(LINE_CLEAR, NORMAL, "release west", "+29s");
    expect(box.refusal(LINE_CLEAR)).toMatch(/Welwyn control/);
    expect(box.work("+1s").refusal(LINE_CLEAR)).toBeNull();
    expect([box.work("+5s").times("release west West"), box.block("west").sealBroken]).toEqual([[30], false]);
  });

  test("is released at once by breaking a seal, which stays broken", () => {
    const box = welwyn({ release: "sealed" }).work(LINE_CLEAR, NORMAL);
    expect(box.block("west").sealBroken).toBe(false);
    expect(box.work("release west", LINE_CLEAR).block("west").sealBroken).toBe(true);
  });
});

describe("lock and block", () => {
  const accepted = (treadle) =>
    blockPost({ block: "sykes", treadle: { id: "T", ...treadle } }).work(LINE_CLEAR, ON_LINE);

  test("holds the instrument until the train has worked its own treadle", () => {
    const box = accepted().work(...strike("U"), ...occupy("A"), ...vacate("A"), "pull 1");
    for (const turn of [NORMAL, LINE_CLEAR]) expect(box.refusal(turn)).toMatch(/worked treadle T/);
    expect(box.work(...strike("T")).refusal(NORMAL)).toBeNull();
  });

  test("counts the treadle only after a signal has been pulled for the train", () => {
    const box = accepted({ after: [1, 3] }).work(...strike("T"));
    expect(box.refusal(NORMAL)).toMatch(/been signalled past 1 or 3/);
    expect(box.work("pull 1").refusal(NORMAL)).toMatch(/worked treadle T/);
    expect(box.work(...strike("T")).refusal(NORMAL)).toBeNull();
  });

  test("does not count a wheel that was already on the treadle", () => {
    const box = accepted({ after: 1 }).work("fault treadle-worked T", "pull 1", "fault treadle-failed T");
    expect(box.work("mend treadle-worked T").refusal(NORMAL)).toMatch(/worked treadle T/);
  });

  test("then holds it until the signals are back behind the train", () => {
    const box = accepted({ after: 1, restored: [1, 3] }).work("pull 1");
    expect(box.refusal(NORMAL)).toMatch(/worked treadle T/);
    expect(box.work(...strike("T")).refusal(NORMAL)).toMatch(/signal 1 is off/);
    expect(box.work("restore 1").refusal(NORMAL)).toBeNull();
  });

  test("once freed, is not locked again by pulling the signal", () => {
    const box = accepted({ after: 1, restored: 1 }).work("pull 1", ...strike("T"), "restore 1", "pull 1");
    expect(box.work(...strike("T")).refusal(NORMAL)).toBeNull();
  });
});

describe("the starting signal", () => {
  function withLineClear(starting) {
    const box = blockPost({}, {}, starting);
    box.ring("east", "1", "3-1");
    return box;
  }

  test("is locked until the box ahead gives Line Clear, which is good for one pull", () => {
    expect(blockPost().refusal("pull 2")).toMatch(/locked until East gives Line Clear/);
    const box = withLineClear().work("pull 1", "pull 2", "restore 2");
    expect(shown(box, "east")).toEqual(["line-clear ahead"]);
    expect(box.refusal("pull 2")).toMatch(/that pull has been used/);
  });

  test("keeps a new Line Clear for its next pull, if it was still off when that was given", () => {
    const box = withLineClear().work("pull 2");
    box.ring("east", "1", "3-5");
    box.work("+10s").ring("east", "1", "3-1");
    expect(box.work("restore 2").refusal("pull 2")).toBeNull();
  });

  test("is locked again at Train on Line, even if it was never pulled", () => {
    const box = withLineClear();
    box.ring("east", "2");
    expect(box.refusal("pull 2")).toMatch(/locked until East gives Line Clear/);
  });

  test("is not released over a failed block circuit", () => {
    const box = withLineClear().work("fault block-failed east");
    expect(box.refusal("pull 2")).toMatch(/locked until East gives Line Clear/);
  });

  test("is free without Line Clear if its lock has failed", () => {
    expect(blockPost().work("fault lock-failed 2").refusal("pull 2")).toBeNull();
  });

  test("is caught on a check lock, and can be pulled again, until the train is on line", () => {
    const box = withLineClear({ checkLock: true }).work("pull 2", "restore 2");
    expect(box.refusal("restore 2")).toMatch(/check lock/);
    expect(box.work("pull 2", "+2s").aspect("2")).toBe("clear");
    box.ring("east", "2");
    expect(box.work("restore 2").lever("2")).toBe("normal");
  });
});

describe("a relieving instrument", () => {
  const locked = (more = {}) =>
    blockPost(
      { welwyn: "A", release: "co-operative" },
      { relievingInstrument: { with: "east", ...more } },
    ).work(LINE_CLEAR, NORMAL);
  function helped() {
    const box = locked().say("east release");
    box.ring("east", "1", "5-3-1");
    return box;
  }

  test("is not in every box", () => {
    expect(blockPost().refusal("relieve key")).toMatch(/no relieving instrument/);
  });

  test("keeps the release behind a door, which needs both boxes' commutators", () => {
    expect(locked().refusal("release west")).toMatch(/behind the door/);
    expect(locked().work("relieve key").refusal("relieve open")).toMatch(/East has not turned/);
    expect(helped().refusal("relieve open")).toMatch(/Turn the commutator to Key/);
    expect(helped().work("relieve key", "relieve open", "release west").refusal(LINE_CLEAR)).toBeNull();
  });

  test("holds its commutator while the door is open", () => {
    const box = helped().work("relieve key", "relieve open");
    expect(box.refusal("relieve normal")).toMatch(/Close it first/);
    expect(box.work("relieve close").view().relief).toEqual({ commutator: "key", open: false });
    expect(
      box
        .work("relieve normal")
        .events("relieving-instrument east")
        .map(({ state }) => state),
    ).toEqual(["key", "open", "close", "normal"]);
  });

  test("can be forced, unless it is tamper-proof", () => {
    expect(locked().work("relieve force").view().relief).toEqual({ commutator: "normal", open: true });
    expect(locked({ tamperProof: true }).work("relieve key").refusal("relieve force")).toMatch(
      /cannot be forced/,
    );
  });
});
