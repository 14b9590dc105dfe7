import { expect, test } from "vitest";
import { sketch } from "../support/sketch.ts";

function frameWith(lock) {
  return sketch({
    neighbours: {
      west: { name: "West", block: "absolute" },
      east: { name: "East", block: "absolute", busy: 0 },
    },
    lines: {
      main: {
        running: "down",
        start: { at: 0, neighbour: "west" },
        end: { at: 3000, neighbour: "east" },
        tracks: { 0: "none", 1000: "T1", 1200: "T2", 1700: "T3" },
      },
    },
    signals: { 2: { line: "main", at: 1200, head: "semaphore" } },
    levers: { 2: { name: "Starting", signal: 2, ...lock } },
  });
}

const isFreeWith = (lock, occupied) =>
  frameWith(lock)
    .work(...occupied.map((track) => `fault track-occupied ${track}`), "+1s")
    .refusal("pull 2") === null;

const STATES = [[], ["T1"], ["T2"], ["T1", "T2"]];

test.each([
  [{ tracksOccupied: "T1" }, [false, true, false, true]],
  [{ tracksOccupied: ["T1", "T2"] }, [false, false, false, true]],
  [{ tracksOccupied: "T1", tracksClear: "T2" }, [false, true, false, false]],
  [{ anyOf: [{ tracksClear: "T2" }, { tracksOccupied: "T1" }] }, [true, true, false, true]],
  [
    { tracksClear: "T2", anyOf: [{ lineClear: "east" }, { tracksOccupied: "T1" }] },
    [false, true, false, false],
  ],
])("%j", (lock, free) => {
  expect(STATES.map((occupied) => isFreeWith(lock, occupied))).toEqual(free);
});

test("Line Clear is one way of freeing a lever, for one pull", () => {
  const box = frameWith({ anyOf: [{ lineClear: "east" }, { tracksOccupied: "T1" }] });
  expect(box.refusal("pull 2")).toMatch(/needs Line Clear from East, or else T1 occupied/);
  box.ring("east", "1", "3-1");
  expect(box.work("pull 2", "restore 2").refusal("pull 2")).toMatch(/electrically locked/);
});

test("a signal can be put back when its train has gone", () => {
  const box = frameWith({ tracksOccupied: "T1" });
  expect(box.refusal("pull 2")).toMatch(/only while a train is on T1/);
  box.work("fault track-occupied T1", "+1s", "pull 2", "mend track-occupied T1", "+5s", "restore 2");
  expect(box.lever("2")).toBe("normal");
});

test.each([
  [{ tracksOccupied: "T1", tracksClear: "T1" }, /both clear and occupied/],
  [{ anyOf: [{}] }, /always be free/],
  [{ anyOf: [{ lineClear: "west" }] }, /no block section leads to West/],
])("%j is refused", (lock, problem) => expect(() => frameWith(lock)).toThrow(problem));
