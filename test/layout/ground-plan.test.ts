import { describe, expect, test } from "vitest";
import { Shift } from "../../src/index.ts";
import { readBox } from "../../src/layout/box/read-box.ts";
import { stepsFrom } from "../../src/layout/box/roads.ts";
import { groundPlanOf } from "../../src/layout/ground-plan/ground-plan.ts";
import { junction } from "../support/plans.ts";
import { SHAPES } from "../support/shapes.ts";
import { boxFile, bundledSetup } from "../support/sketch.ts";

const apart = ([x, y], [toX, toY]) => Math.hypot(toX - x, toY - y);
const BOXES = [
  ...Object.entries(SHAPES).map(([name, { box }]) => [name, boxFile(box)]),
  ...["shortlands", "westcote"].map((id) => [id, bundledSetup(id).box]),
];

describe.each(BOXES)("the plan of %s", (_, source) => {
  const box = readBox(source);
  const plan = groundPlanOf(box);
  /** The last two places of a leg, in the order that a train meets them. */
  const endOf = ({ segment: { line, fromM, toM }, direction }) => {
    const places = plan.get(line).filter(({ atM }) => atM >= fromM && atM <= toM);
    return (direction === "down" ? places : places.toReversed()).slice(-2).map(({ place }) => place);
  };
  const headingOf = ([[x, y], [toX, toY]]) => Math.atan2(toY - y, toX - x);

  test("has true lengths", () => {
    for (const places of plan.values())
      places.slice(1).forEach(({ atM, place }, index) => {
        const lengthM = atM - places[index].atM;
        expect(Math.abs(apart(places[index].place, place) - lengthM)).toBeLessThan(0.1 + lengthM / 100);
      });
  });

  test("has no gap or corner where a train runs on", () => {
    for (const leg of box.legs.filter(({ segment }) => !segment.outside))
      for (const { leg: next } of stepsFrom(leg)) {
        const [from, onward] = [endOf(leg), endOf(next.opposite).toReversed()];
        expect(apart(from[1], onward[0])).toBe(0);
        expect(Math.cos(headingOf(from) - headingOf(onward))).toBeGreaterThan(Math.cos(Math.PI / 8));
      }
  });
});

test("adjacent lines are straight, and at the usual spacing", () => {
  const [down, up] = Shift.open("stainby").plan();
  for (const { atM, xM, yM } of down.places)
    expect([xM - atM, yM].map(Math.abs)).toEqual([expect.closeTo(0), expect.closeTo(0)]);
  for (const { yM } of up.places) expect(yM).toBeCloseTo(3.4);
});

describe("a plan that is given", () => {
  const surveyed = (main, branch) => {
    const { lines, ...rest } = junction();
    return boxFile({
      ...rest,
      lines: { main: { ...lines.main, plan: main }, branch: { ...lines.branch, plan: branch } },
    });
  };
  const main = { 0: [0, 0], 2500: [0, 2500], 5000: [2500, 2500] };

  test("is followed, and a line starts from the one that it leaves", () => {
    const [first, second] = groundPlanOf(readBox(surveyed(main, { 5000: [0, 5000] }))).values();
    const yards = ({ atM, place }) => [atM, ...place].map((metres) => Math.round(metres / 0.9144) + 0);
    expect(first.map(yards)).toEqual(
      expect.arrayContaining([
        [1000, 0, 1000],
        [2500, 0, 2500],
        [3200, 700, 2500],
      ]),
    );
    expect(yards(second[0])).toEqual([2300, 0, 2300]);
  });

  test("must place every loose end", () => {
    expect(() => readBox(surveyed(main, {}))).toThrow(/branch needs one at 5000 yd/);
  });
});
