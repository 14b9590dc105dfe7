import { expect, test } from "vitest";
import { runTo } from "../../src/shift/running.ts";
import { bundled } from "../support/sketch.ts";

test.each([
  ["the railcar and the light engine each want the other's place", "delay 2K03 45m"],
  ["the light engine comes for the siding while the goods is in it", "delay 9T31 34m"],
  ["the light engine would be put away where the goods has still to go", "delay 9T31 50m"],
])("the automatic signaller gets every train through when %s", (_, delay) => {
  const { shift } = bundled("hollin-bridge/morning").work(delay);
  runTo(shift, 2 * shift.scenario.endTick, true);
  const unfinished = shift.scenario.services.filter(
    ({ index, special }) => !special && shift.railway.state.running[index].stage !== "finished",
  );
  expect(unfinished.map(({ id }) => id)).toEqual([]);
});
