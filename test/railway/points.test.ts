import { expect, test } from "vitest";
import { junction, through, unprotected } from "../support/plans.ts";
import { sketch, train } from "../support/sketch.ts";

const story = (box) => box.events("points 1").map(({ at, state }) => [at, state]);

test("points unbolt, move and bolt over time", () => {
  expect(story(sketch(junction()).work("switch 1 reverse", "+10s"))).toEqual([
    [1, "moving"],
    [5, "reverse"],
  ]);
});

test("a stroke once begun is finished before the points go back", () => {
  const box = sketch(junction()).work("switch 1 reverse", "+2s", "switch 1 normal", "+20s");
  expect(story(box)).toEqual([
    [1, "moving"],
    [5, "reverse"],
    [6, "moving"],
    [10, "normal"],
  ]);
});

/** A four-car unit at 20 mph reaches the tips 0 s after B is occupied, and takes 9 s to pass. */
function movedAfter(seconds) {
  const box = sketch(unprotected(), [train("1A01")]);
  box.until("track B occupied");
  return box.work(`+${seconds}s`, "switch 1 reverse", "+60s").results().accidents;
}

test("points moved under a train derail the vehicle that is on them, and a later move derails a later one", () => {
  const [early] = movedAfter(1.5);
  const [late] = movedAfter(6);
  expect(early).toMatchObject({ kind: "derailment", trains: ["1A01"], place: "1" });
  expect(early.speedMph).toBeCloseTo(20, 0);
  expect(early.vehicles[0]).toBe(2);
  expect(late.vehicles[0]).toBe(4);
});

test("points moved behind a train do no harm", () => {
  expect(movedAfter(10)).toEqual([]);
});

test("a train takes the road the blades give it, not the one it is booked", () => {
  const box = sketch(unprotected(), [train("1A01")]).work("switch 1 reverse");
  box.until("train 1A01 misrouted");
  expect(box.events("train 1A01 misrouted")[0].place).toBe("North");
});

test("running through trailing points bursts them, so that they are no longer detected", () => {
  const plan = unprotected();
  plan.lines.branch = through({
    start: { at: 0, neighbour: "north" },
    end: { at: 500, points: 1, on: "main" },
  });
  const box = sketch(plan, [train("1A01")]).work("switch 1 reverse");
  box.until("run-through 1A01");
  expect(box.view().points[0].detected).toBeNull();
});

const crossing = (diamond, points = {}) => ({
  lines: {
    main: through({ speeds: { 0: 20 } }),
    other: through({
      start: { at: 0, neighbour: "north" },
      end: { at: 5000, neighbour: "north" },
      speeds: { 0: 20 },
    }),
  },
  points,
  diamonds: [{ at: 500, lines: ["main", "other"], ...diamond }],
});

test("switch diamonds lying the wrong way turn a train onto the other line", () => {
  const box = sketch(crossing({ points: 1 }, { 1: {} }), [train("1A01")]).work("switch 1 reverse", "+20m");
  expect(box.events("train 1A01 misrouted")).toHaveLength(1);
});

test("trains that meet on a diamond collide, and ones that miss each other do not", () => {
  const accidents = (at) => {
    const other = train("2B02", { enters: { from: "north", at }, leaves: { to: "north" } });
    return sketch(crossing({}), [train("1A01"), other])
      .work("+3m")
      .results().accidents;
  };
  expect(accidents("12:00:03")).toMatchObject([{ kind: "collision", trains: ["2B02", "1A01"] }]);
  expect(accidents("12:00:30")).toEqual([]);
});
