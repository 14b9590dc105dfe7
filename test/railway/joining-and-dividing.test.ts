import { describe, expect, test } from "vitest";
import { arriving, BAY, intoBay, leaving, station, TERMINUS } from "../support/stations.ts";

function expectWorked(box, finished) {
  const { trains, spads, accidents } = box.auto(3000).results();
  expect({ trains, spads, accidents, stuck: box.events("stuck"), breaches: box.breaches() }).toEqual({
    trains: { due: finished, entered: finished, finished },
    ...{ spads: [], accidents: [], stuck: [], breaches: [] },
  });
}

const leftInOrder = (box) => box.events("train").flatMap(({ id, state }) => (state === "left" ? id : []));

describe("a shared platform", () => {
  const trains = (first, second, stock = "pair") => [
    intoBay("2A01", stock, "12:01", "2B01"),
    intoBay("2A02", stock, "12:05", "2B02"),
    leaving("2B01", "bay", first),
    leaving("2B02", "bay", second),
  ];

  test("the second train is called on, makes its call behind the first, and leaves before it", () => {
    const box = station(BAY, trains("12:25", "12:14"));
    expectWorked(box, 2);
    expect(box.events("signal C1 clear")).toHaveLength(1);
    expect(leftInOrder(box)).toEqual(["2B02", "2B01"]);
    expect(box.times("train 2B02 departed")[0]).toBeCloseTo(840, -1);
  });

  test("it is not called on in front of a train that is due out first", () => {
    const box = station(BAY, trains("12:14", "12:25"));
    expectWorked(box, 2);
    expect([box.events("signal C1 clear"), leftInOrder(box)]).toEqual([[], ["2B01", "2B02"]]);
  });

  test("it is not called on where there is no room", () => {
    const long = trains("12:20", "12:14").with(0, intoBay("2A01", "unit", "12:01", "2B01"));
    const box = station({ ...BAY, places: { bay: { ...BAY.places.bay, from: 1920 } } }, long);
    expectWorked(box, 2);
    expect(box.events("signal C1 clear")).toEqual([]);
  });

  test("the driver behind does not take the signal that is cleared for the one in front", () => {
    const box = station(BAY, trains("12:12", "12:12"));
    box.work("route S1 up", "+4m", "cancel S1", "+3m", "route C1 up", "+4m", "cancel C1", "+2m");
    box.work("route S2 up", "+6m");
    expect([leftInOrder(box), box.results().spads]).toEqual([["2B02"], []]);
    expect(box.news("2B01").at(-1)).toBe("waiting");
  });
});

test("a train divides, and each portion leaves in turn", () => {
  const box = station(BAY, [
    intoBay("2A01", "unit", "12:01", ["2B01", "2B02"]),
    leaving("2B01", "bay", "12:10", { vehicles: 1 }),
    leaving("2B02", "bay", "12:14"),
  ]);
  box.until("train 2A01 divided", true);
  expect(box.formations()).toEqual(["unit", "unit unit unit"]);
  expectWorked(box, 2);
  expect(leftInOrder(box)).toEqual(["2B01", "2B02"]);
});

test.each([2, 3])("%i trains join, and leave as one", (count) => {
  const parts = ["12:01", "12:05", "12:09"]
    .slice(0, count)
    .map((at, n) => intoBay(`2A0${n}`, "pair", at, "2B01"));
  const box = station(BAY, [...parts, leaving("2B01", "bay", "12:20")]);
  box.until("train 2B01 formed", true);
  expect(box.formations()).toEqual([
    Array(2 * count)
      .fill("unit")
      .join(" "),
  ]);
  expect(box.events("train").filter(({ state }) => state === "joined")).toHaveLength(count - 1);
  expectWorked(box, count);
  expect(box.shift.railway.state.wheelsOnTrack.every((wheels) => wheels === 0)).toBe(true);
});

test("an engine runs round, and leaves at the head of its train", () => {
  const box = station(TERMINUS, [
    arriving("2A01", "hauled", "12:01", { calls: [{ at: "platform", runRound: true }], forms: "2B01" }),
    leaving("2B01", "platform", "12:20"),
  ]);
  box.until("train 2B01 departed", true);
  expect(box.formations()).toEqual(["steam coach coach coach"]);
  expect(box.events("track L occupied")).toHaveLength(1);
  expect(box.events("track M clear")).toEqual([]);
  expectWorked(box, 1);
});

test("a second train is kept out of the way while the first runs round", () => {
  const turning = (id, time, forms) =>
    arriving(id, "hauled", time, { calls: [{ at: "platform", runRound: true }], forms });
  const box = station(TERMINUS, [
    turning("2A01", "12:01", "2B01"),
    turning("2A02", "12:07", "2B02"),
    leaving("2B01", "platform", "12:16"),
    leaving("2B02", "platform", "12:35"),
  ]);
  expectWorked(box, 2);
});

test("a fresh engine takes the coaches out, and the old one is released", () => {
  const box = station(BAY, [
    arriving("2A01", "hauled", "12:01", { calls: [{ at: "bay" }], forms: ["0A01", "5A01"] }, "down"),
    leaving("0A01", "bay", "12:25", { vehicles: 1, calls: [{ at: "bay", reverse: true, depart: "12:25" }] }),
    { id: "5A01", name: "Coaches", calls: [{ at: "bay" }], forms: "2B01" },
    intoBay("0A02", "engine", "12:07", "2B01"),
    leaving("2B01", "bay", "12:18"),
  ]);
  box.until("train 2B01 departed", true);
  expect(box.formations()).toEqual(["steam", "steam coach coach coach"]);
  expectWorked(box, 3);
});

test.each([
  [
    [
      intoBay("2A01", "hauled", "12:01", ["2B01", "2B02"]),
      leaving("2B01", "bay", "12:10"),
      leaving("2B02", "bay", "12:14"),
    ],
    /2B01 has no engine/,
  ],
  [
    [
      intoBay("2A01", "unit", "12:01", ["2B01", "2B02"]),
      leaving("2B01", "bay", "12:10", { vehicles: 4 }),
      leaving("2B02", "bay", "12:14"),
    ],
    /2A01 has 4 vehicles/,
  ],
  [
    [intoBay("2A01", "unit", "12:01", "2B01"), leaving("2B01", "bay", "12:10", { vehicles: 2 })],
    /only a portion/,
  ],
  [[intoBay("2A01", "unit", "12:01", ["2B01", "2B01"]), leaving("2B01", "bay", "12:10")], /given twice/],
  [
    [arriving("2A01", "hauled", "12:01", { calls: [{ at: "bay", runRound: true }] }, "down")],
    /no signals take an engine round/,
  ],
  [
    [arriving("2A01", "unit", "12:01", { calls: [{ at: "bay", runRound: true }] }, "down")],
    /needs an engine/,
  ],
])("a timetable that cannot be made up is refused: %#", (trains, problem) => {
  expect(() => station(BAY, trains)).toThrow(problem);
});
