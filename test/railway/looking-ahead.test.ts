import { expect, test } from "vitest";
import { canBeWorked, randomRailway, STOCK } from "../support/random-railways.ts";
import { seeds, sketch } from "../support/sketch.ts";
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
