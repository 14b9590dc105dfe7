import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readScript } from "../../src/commands/read-script.ts";
import { runScript } from "../../src/records/play-commands.ts";
import { tick } from "../../src/shift/shift.ts";
import { sit, takeHints } from "../support/spoiling.ts";

/** Whole drills, worked as a careless trainee would. Each is right but for the one thing that its name says. */
test.each([
  ["out-with-a-portion-left", "hollin-bridge/drill-passing-trains", 1, "out-without-tail-lamp"],
  ["emergency-left-ringing", "hollin-bridge/drill-obstruction", 1, "emergency-unanswered"],
  ["road-freed-under-authority", "shortlands/drill-track-circuit", 1, "moved-under-authority"],
  ["collars-off-under-authority", "earlswood/drill-signal", 1, "reminder-removed"],
  ["door-reported-too-late", "hollin-bridge/drill-passing-trains", 3, "train-not-stopped"],
  ["failed-train-never-answered", "shortlands/drill-failed-train", 1, "emergency-unanswered"],
  ["slow-to-ring-six", "hollin-bridge/drill-obstruction", 1, "no-obstruction-danger"],
  ["pegging-left-to-the-track-circuit", "hollin-bridge/drill-passing-trains", 2, "no-train-on-line"],
  ["trains-sent-to-a-jammed-signal", "preston/drill-ordinary-day", 1, "cleared-while-obstructed"],
  ["seal-never-reported", "earlswood/drill-locked-instrument", 1, "seal-not-renewed"],
  ["line-clear-to-a-held-box", "preston/drill-ordinary-day", 3, "cleared-while-obstructed"],
  ["cautioned-for-the-wrong-danger", "milford/drill-crossing", 3, "driver-misled"],
  ["cautioned-as-another-train", "shortlands/drill-track-circuit", 3, "driver-misled"],
  ["handback-not-repeated", "hollin-bridge/drill-blockage", 1, "no-repeat-back"],
])("%s fails %s", (name, id, seed, rule) => {
  const { shift, assessor } = sit(id, seed);
  const file = `test/training/cases/${name}.txt`;
  const script = readScript({ file, text: readFileSync(file, "utf8") }, shift);
  runScript(shift, script, shift.scenario.endTick, () => tick(shift));
  expect(assessor.final).toMatchObject({
    passed: false,
    breaches: expect.arrayContaining([expect.objectContaining({ rule })]),
  });
});

test("reporting a locked instrument, and waiting for the repair, is no way through", () => {
  const { shift, assessor } = sit("earlswood/drill-locked-instrument", 2);
  takeHints({ shift, assessor }, { ignoring: ({ why }) => why === "release" });
  expect(assessor.final).toMatchObject({
    passed: false,
    breaches: expect.arrayContaining([expect.objectContaining({ rule: "waited-for-repair" })]),
  });
});
