import { describe, expect, test } from "vitest";
import { canBeWorked, randomRailway, STOCK } from "../support/random-railways.ts";
import { bundled, seeds, sketch } from "../support/sketch.ts";
import { sized } from "../support/sweep.ts";

const WORKABLE = seeds(sized(12, 400)).filter((seed) => canBeWorked(randomRailway(seed)));

test.each(WORKABLE)("the automatic signaller gets every train through random railway %i", (seed) => {
  const { box: plan, services } = randomRailway(seed);
  const box = sketch(plan, services, { stock: STOCK, end: "15:00" });
  const { state } = box.shift.railway;
  while (box.seconds() < 3 * 3600 && state.finished < services.length) box.auto(60);
  expect({ ...box.results(), stuck: box.events("stuck") }).toMatchObject({
    trains: { finished: services.length },
    ...{ spads: [], accidents: [], stuck: [] },
  });
});

describe("an engine that is to stay in a siding which a later goods needs", () => {
  const neck = { at: "up-neck", reverse: true };
  const engine = {
    ...{ id: "0Z01", name: "Engine", stock: "light-engine", enters: { from: "stainby", at: "12:01" } },
    calls: [{ at: "down-platform", reverse: true }, neck, { at: "siding" }],
  };
  const goods = (at) => ({
    ...{ id: "9T02", name: "Goods", stock: "goods", enters: { from: "westcote", at } },
    calls: [neck, { at: "siding", reverse: true }],
    leaves: { to: "stainby" },
  });
  const worked = (at) => bundled("hollin-bridge", [engine, goods(at)], { end: "14:00" }).auto(3600);

  test("waits while the goods uses it", () => {
    const box = worked("12:20");
    expect(box.results()).toMatchObject({ trains: { finished: 2 }, spads: [], accidents: [] });
    expect(box.times("train 0Z01 stabled")[0]).toBeGreaterThan(box.times("train 9T02 arrived")[1]);
  });

  test("is not left on the main line for one that is an hour away", () => {
    expect(worked("13:00").times("train 0Z01 stabled")[0]).toBeLessThan(900);
  });
});
