import { describe, expect, test } from "vitest";
import { arm, through } from "../support/plans.ts";
import { bundled, sketch, train } from "../support/sketch.ts";

/**
 *         1 (home)      2 (starting)
 * west ── A ─┴── B ───────┴── east
 */
const plainBox = (east = {}, more = {}) => ({
  neighbours: {
    west: { name: "West", block: "absolute", homeNormal: 1, welwyn: "A" },
    east: { name: "East", block: "absolute", ...east },
  },
  lines: {
    main: through({ end: { at: 3000, neighbour: "east" }, tracks: { 800: "A", 1000: "B", 2000: "none" } }),
  },
  signals: { 1: arm(1000), 2: arm(2000) },
  levers: { 1: { name: "Home", signal: 1 }, 2: { name: "Starting", signal: 2, lineClear: "east" } },
  ...more,
});
const at = (id, time) => train(id, { enters: { from: "west", at: time } });
const oneTrain = (...more) => sketch(plainBox(...more), [at("2A01", "12:01")]);

describe("a train from the box in rear", () => {
  test("is offered after call attention, and sent only once the code is repeated and Line Clear given", () => {
    const box = oneTrain();
    box.until("bell-heard west 1");
    expect(box.ring("west", "1")).toEqual(["3-1"]);
    box.work("bell west 3-1", "+2m");
    expect(box.events("train 2A01 entered")).toEqual([]);
    expect(box.listen()).toMatch(/not at Line Clear/);
    box.work("block west line-clear").until("bell-heard west 2");
    expect(box.events("train 2A01 entered")).toHaveLength(1);
  });

  test("is refused by silence, and offered again", () => {
    const box = oneTrain();
    box.until("bell-heard west 1");
    box.ring("west", "1");
    box.until("block west refused");
    box.accept("west").until("train 2A01 entered");
  });

  test("is rung again if wrongly repeated, and then explained by telephone", () => {
    const box = oneTrain();
    box.until("bell-heard west 1");
    expect(box.ring("west", "1", "4", "1-3")).toEqual(["3-1", "3-1", "3-1"]);
    expect(box.listen()).toMatch(/I rang 3-1/);
  });

  test("brings a telephone call if the bell is never answered", () => {
    expect(oneTrain().listen()).toMatch(/answer your bell/);
  });

  test("cannot be given Line Clear while the home signal is off", () => {
    expect(oneTrain().work("pull 1").refusal("block west line-clear")).toMatch(/signal 1 is off.*Put 1 back/);
  });

  test("puts the instrument to Train on Line as it reaches the berth track circuit, and holds it there", () => {
    const box = oneTrain().accept("west");
    box.until("track A occupied");
    expect(box.block("west").accepting).toBe("train-on-line");
    expect(box.refusal("block west normal")).toMatch(/Track circuit A is occupied/);
  });

  test("is not followed by another Line Clear until it has come through, however the bells are misused", () => {
    const box = sketch(plainBox(), [at("2A01", "12:01"), at("2A02", "12:01")]).accept("west");
    box.until("bell-heard west 2");
    box.work("bell west 2", "+2s", "bell west 2-1", "block west normal");
    expect(box.refusal("block west line-clear")).toMatch(/Welwyn control/);
    box.work("pull 1").until("track A clear");
    expect(box.work("+3s", "restore 1").refusal("block west line-clear")).toBeNull();
  });

  test("is run into, where there is no Welwyn control, if it is cleared too soon and another accepted", () => {
    const plan = plainBox();
    plan.neighbours.west = { name: "West", block: "absolute" };
    const box = sketch(plan, [at("2A01", "12:01"), at("2A02", "12:01")]).accept("west");
    box.until("bell-heard west 2");
    box.ring("west", "2");
    box.work("bell west 2-1", "block west normal").accept("west").until("collision");
    expect(box.results().accidents).toMatchObject([{ kind: "collision", trains: ["2A02", "2A01"] }]);
  });

  test("the Welwyn release takes time to wind", () => {
    const box = sketch(plainBox()).work("block west line-clear", "block west normal", "release west", "+29s");
    expect(box.refusal("block west line-clear")).toMatch(/Welwyn/);
    expect(box.work("+1s").refusal("block west line-clear")).toBeNull();
  });
});

describe("a train for the box ahead", () => {
  test("needs Line Clear to free the starting signal, for one pull", () => {
    const box = sketch(plainBox());
    expect(box.refusal("pull 2")).toMatch(/locked until East gives Line Clear/);
    expect(box.ring("east", "1", "3-1")).toEqual(["1", "3-1"]);
    expect(box.work("pull 2", "restore 2").refusal("pull 2")).toMatch(/that pull has been used.*3-5/);
  });

  test("can be cancelled and offered afresh", () => {
    const box = sketch(plainBox());
    box.ring("east", "1", "3-1");
    box.work("pull 2", "restore 2");
    expect(box.ring("east", "1", "3-5")).toEqual(["1", "3-5"]);
    expect(box.work("+10s").block("east").sending).toBe("normal");
    box.ring("east", "1", "3-1");
    expect(box.refusal("pull 2")).toBeNull();
  });

  test("is refused while the box ahead is busy, or still has a train", () => {
    const box = sketch(plainBox({ busy: 1 }));
    expect(box.ring("east", "1", "3-1")).toEqual(["1"]);
    expect(box.work("+70s").ring("east", "1", "3-1", "2")).toEqual(["1", "3-1", "2"]);
    expect(box.ring("east", "1", "3-1")).toEqual(["1"]);
  });

  test("is cleared by the box ahead once it arrives, which queries a missing or wrong description", () => {
    const arrives = (offer, ...codes) => {
      const box = oneTrain().accept("west");
      box.ring("east", "1", offer);
      box.work("pull 1", "pull 2").ring("east", ...codes);
      box.until("train 2A01 left");
      box.until("bell-heard east 1");
      expect(box.ring("east", "1", "2-1")).toEqual(["2-1"]);
      expect(box.block("east").sending).toBe("normal");
      return box.shift.staff.state.telephone.ringing
        .filter(({ party }) => party.id === "east")
        .map(({ topic }) => topic);
    };
    expect(arrives("3-1", "2")).toEqual([]);
    expect(arrives("3-1")).toEqual(["no-entering-section"]);
    expect(arrives("4", "2")).toEqual(["wrongly-described"]);
  });

  test("can be described again after 5-3", () => {
    const box = sketch(plainBox());
    expect(box.ring("east", "1", "4", "1", "5-3", "1", "3-1")).toEqual(["1", "4", "1", "5-3", "1", "3-1"]);
    expect(box.block("east").sending).toBe("line-clear");
  });

  test("an offer without call attention is answered, and remarked on", () => {
    const box = sketch(plainBox());
    expect(box.ring("east", "3-1")).toEqual(["3-1"]);
    expect(box.events("block east no-call-attention")).toHaveLength(1);
  });

  test("a code that means nothing is not repeated, and is queried", () => {
    const box = sketch(plainBox());
    expect(box.ring("east", "1", "7-7")).toEqual(["1"]);
    expect(box.listen()).toMatch(/I heard 7-7/);
  });
});

describe("protecting the line", () => {
  test("blocking back stops offers until the obstruction is removed", () => {
    const box = sketch(plainBox(), [at("2A01", "12:04")]);
    expect(box.ring("west", "1", "2-4")).toEqual(["1", "2-4"]);
    box.work("block west train-on-line", "+6m");
    expect(box.events("block west offered")).toEqual([]);
    box.ring("west", "1", "2-1");
    box.work("block west normal").accept("west").until("train 2A01 entered");
  });

  test("blocking back is refused once a train has been accepted", () => {
    expect(oneTrain().accept("west").ring("west", "1", "2-4")).toEqual(["1"]);
  });

  test("obstruction danger stops a train that has been accepted, which is then cancelled", () => {
    const box = oneTrain().accept("west");
    expect(box.ring("west", "6", "1")).toEqual(["6", "1", "3-5"]);
    expect(box.work("+5m").events("train 2A01 entered")).toEqual([]);
  });

  test("obstruction danger is answered with running away if the train has gone", () => {
    const box = oneTrain().accept("west");
    box.until("bell-heard west 2");
    expect(box.ring("west", "2", "6")).toEqual(["6", "4-5-5"]);
  });

  test("a panel box holds trains by the emergency bell, in its own era's codes", () => {
    const box = sketch({ lines: { main: through() }, bells: { era: "modern" } }, [at("1A01", "12:01")]);
    expect(box.ring("west", "6")).toEqual(["6"]);
    expect(box.work("+5m").events("train 1A01 entered")).toEqual([]);
    expect(box.ring("west", "1", "2-1")).toEqual(["1"]);
    box.ring("west", "1", "2-1-2");
    expect(box.events("train 1A01 entered")).toHaveLength(1);
  });
});

test("at Hollin Bridge the automatic signaller blocks back before crossing the railcar", () => {
  const box = bundled("hollin-bridge/morning");
  const pulledAt = box.until("lever 10 reverse", true);
  expect(box.times("block stainby blocked-back")[0]).toBeLessThan(pulledAt);
  expect(box.block("stainby").accepting).toBe("train-on-line");
});

test("points moved across the clearing point of an accepted train are the next thing a trainee is told of", () => {
  const box = bundled("hollin-bridge/morning").accept("stainby").work("+3s", "pull 9");
  expect(box.view().hint).toMatchObject({
    why: expect.stringMatching(/clearing point/),
    command: { verb: "restore", lever: "9" },
  });
});
