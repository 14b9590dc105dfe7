import { findSetup } from "../../src/cli/find-setup.ts";
import { perform } from "../../src/shift/perform.ts";
import { adviceFor } from "../../src/shift/running.ts";
import { openShift } from "../../src/shift/shift.ts";
import { assess, assessedResults } from "../../src/training/assessor.ts";
import { light, through } from "./plans.ts";
import { boxFile, signaller, source, train, UNIT } from "./sketch.ts";

/** Railways of several boxes. Each function gives the boxes by id, every one with its own examiner. */

export function everyBox(setup) {
  const { shifts } = openShift({ seed: 1, ...setup }).run;
  const entries = shifts.map((shift) => {
    const assessor = assess(shift);
    const breaches = () => assessedResults(assessor).marks.breaches;
    return [shift.box.id, Object.assign(signaller(shift), { assessor, breaches })];
  });
  return Object.fromEntries(entries);
}

/** The examiner leaves a box that has been handed over, so this signs on at each and takes its hints instead. */
export function takeHintsEverywhere(boxes, seconds) {
  const all = Object.values(boxes);
  for (const box of all) if (box.shift.staff.state.automatic) box.work("sign-on");
  for (let second = 0; second < seconds; second++) {
    all[0].work("+1s");
    for (const { shift } of all) {
      const advice = adviceFor(shift);
      if (advice) perform(shift, advice.command, { by: "auto" });
    }
  }
}

export function timetable(railway, trains, more = {}) {
  const head = { format: 1, railway, name: "Test", start: "12:00", end: "13:00" };
  return source("test.yaml", { ...head, stock: { unit: UNIT }, trains, ...more });
}

/** The Stainby line with a person at one box, and a timetable of the test's own. */
export const stainbyLine = (worked, trains, more) =>
  everyBox({
    ...findSetup("stainby-line/morning", worked),
    scenario: timetable("stainby-line", trains, more),
  });

export const downTrain = (id, at = "12:00") =>
  train(id, {
    enters: { from: "aldersyke", at },
    through: ["stainby", "hollin-bridge", "westcote"].map((box) => ({ box })),
    leaves: { to: "norbeck" },
  });

/** Three colour lights on one line, the last of them automatic, with no bell to either side. */
export const panelBox = (id, more = {}) => ({
  id,
  name: id,
  lines: {
    main: through({
      end: { at: 3600, neighbour: "east" },
      tracks: { 0: "A", 600: "B", 800: "C", 1800: "D", 2000: "E", 3000: "F", 3200: "G" },
    }),
  },
  signals: { S1: light(600), S2: light(1800), S3: light(3000, { worked: "automatic" }) },
  ...more,
});

export function twoBoxesSetup(first, second, trains = [], more = {}) {
  const boxes = [first, second].map(boxFile);
  const railway = { format: 1, id: "pair", name: "Pair", boxes: ["a", "b"], joins: [["a/east", "b/west"]] };
  const scenario = timetable("pair", trains, more);
  return { box: boxes[0], scenario, railway: { source: source("railway.yaml", railway), boxes } };
}

export const overBoth = (id, at = "12:00") =>
  train(id, { enters: { from: "west", at }, through: [{ box: "a" }, { box: "b" }] });
