import { describe, expect, test } from "vitest";
import { resultsOf } from "../../src/records/results.ts";
import { runTo } from "../../src/shift/running.ts";
import { openShift } from "../../src/shift/shift.ts";
import { blunder, meddle } from "../support/meddling.ts";
import { bundledSetup, scenarios, seeds } from "../support/sketch.ts";
import { sized } from "../support/sweep.ts";

describe.each(scenarios)("%s", (id) => {
  test.each(seeds(sized(2, 6)))(
    "after any run of mistakes on the bells, every train can still be got through, seed %i",
    (seed) => {
      const shift = blunder(bundledSetup(id, seed));
      runTo(shift, shift.scenario.endTick + 18_000, true);
      const { trains, accidents } = resultsOf(shift);
      expect(accidents).toEqual([]);
      expect(trains.finished).toBe(trains.due);
    },
  );
});

// Bridgeton Cross and Preston have no track circuits, so nothing but the signaller keeps trains apart there.
describe.each(scenarios.filter((id) => openShift(bundledSetup(id)).box.tracks.length > 0))(
  "%s, with its track circuits",
  (id) => {
    test.each(seeds(sized(1, 4)))(
      "random commands cause no accident while no signal is put back in a driver's face, seed %i",
      (seed) => {
        const shift = meddle(bundledSetup(id, seed), { careful: true });
        const { trains, spads, accidents, events } = resultsOf(shift);
        expect(trains.finished).toBeGreaterThan(2);
        expect([...spads, ...accidents, ...events.filter(({ kind }) => kind === "run-through")]).toEqual([]);
      },
    );

    test.each(seeds(sized(1, 4)))(
      "with any commands at all, trouble starts only from a replaced signal, seed %i",
      (seed) => {
        const { spads, accidents, trains } = resultsOf(meddle(bundledSetup(id, seed), { careful: false }));
        expect(trains.entered).toBeGreaterThan(1);
        expect(spads.filter(({ replaced }) => !replaced)).toEqual([]);
        for (const accident of accidents) {
          expect(spads.some(({ train, at }) => at <= accident.at && accident.trains.includes(train))).toBe(
            true,
          );
        }
      },
    );
  },
);
