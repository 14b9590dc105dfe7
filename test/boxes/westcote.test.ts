import { expect, test } from "vitest";
import { assess } from "../../src/training/assessor.ts";
import { bundled, train } from "../support/sketch.ts";

test.each([
  ["the loop signal needs its points bolted", [8], 6, 7],
  ["the bolt holds the loop inlet", [7], 8, 7],
  ["the inner home holds the loop outlet, which lies just beyond the starting signal", [7, 3], 9, 3],
  ["the Up home holds the yard connection, which lies just beyond the starting signal", [23], 14, 23],
  ["nothing leaves the loop while the crossover is in use", [19], 9, 19],
  ["the discs into and out of the Coal Road oppose each other", [14, 15, 13], 17, 13],
  ["a train cannot be set back along the Up Main towards one that is signalled in", [23], 11, 23],
  ["the discs at each end of the crossover oppose each other", [19, 18], 20, 18],
])("%s", (_, pulled, lever, cause) => {
  const box = bundled("westcote").work(...pulled.flatMap((id) => [`pull ${id}`, "+2s"]));
  expect(box.refusal(`pull ${lever}`)).toMatch(new RegExp(`\\b${cause}\\b`));
});

test("the loop points lie beyond the Down clearing point, and only the crossover within the Up one", () => {
  const pointsWithin = ({ block }) =>
    block.rear.clearingRoads.flatMap(({ settings }) => settings.map(({ points }) => points.id));
  expect(bundled("westcote").shift.box.neighbours.map(pointsWithin)).toEqual([[], ["19"]]);
});

test("the express passes the goods in the loop, and the pick-up is put into the yard", () => {
  const events = bundled("westcote/market-day").auto(1500).events("train");
  const timeOf = (id, state, place) =>
    events.find((event) => event.id === id && event.state === state && event.place === place).at;
  expect(timeOf("9T32", "arrived", "Down Goods Loop")).toBeLessThan(
    timeOf("1S34", "entered", "Hollin Bridge"),
  );
  expect(timeOf("9T32", "departed", "Down Goods Loop")).toBeGreaterThan(timeOf("1S34", "left", "Norbeck"));
  expect(timeOf("9P33", "arrived", "Shed Road")).toBeLessThan(22 * 60);
});

test("a train from the Coal Road can be crossed to the Down Main and sent away", () => {
  const goods = train("9P01", {
    stock: "pick-up",
    enters: undefined,
    stands: { at: "coal-road", facing: "up" },
    calls: [{ at: "up-neck", reverse: true }],
    leaves: { to: "norbeck" },
  });
  const box = bundled("westcote", [goods]).auto(900);
  expect(box.events("train 9P01 left")).toMatchObject([{ place: "Norbeck" }]);
  expect(box.events("bell-sent norbeck 2-4")).toHaveLength(1);
});

test.each([
  ["is not charged while a disc is off for a train in the yard", ["pull 14", "+2s", "pull 16"], false],
  ["is charged if the yard points were only left reversed", ["pull 14"], true],
])("delay at the Up home, which locks the yard points, %s", (_, moves, charged) => {
  const box = bundled("westcote", [
    train("9P01", {
      stock: "pick-up",
      enters: undefined,
      stands: { at: "shed-road", facing: "up" },
      calls: [{ at: "shed-road", depart: "12:08" }],
      leaves: { to: "hollin-bridge" },
    }),
    train("1M02", { enters: { from: "norbeck", at: "12:01" }, leaves: { to: "hollin-bridge" } }),
  ]);
  const { examiner } = assess(box.shift);
  box.accept("norbeck").work(...moves, "+7m");
  expect(box.events("train 1M02 waiting")).toMatchObject([{ place: "23" }]);
  expect(examiner.breaches.some(({ text }) => text.startsWith("1M02 was kept at 23"))).toBe(charged);
});
