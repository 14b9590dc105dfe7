import { expect, test } from "vitest";
import { checkBox } from "../../src/checking/check.ts";
import { bundledSetup, scenarios } from "../support/sketch.ts";

function upsetSignals(id, was = "", now = "") {
  const setup = bundledSetup(id);
  const box = { ...setup.box, text: setup.box.text.replace(was, now) };
  const { relianceDetails } = checkBox({ ...setup, box }, { goOn: () => false });
  return relianceDetails.find(({ kind }) => kind === "upset-by-another-road")?.ids ?? [];
}

test.each(scenarios)("at %s no signal is put back by a train that is no danger to it", (id) => {
  expect(upsetSignals(id)).toEqual([]);
});

test("a signal is pointed out if a loop's exit is on the track circuit of its overlap", () => {
  expect(upsetSignals("milford", "810: YW", "810: YH")).toEqual(["WZ3"]);
});

test("a signal is pointed out if the next line's track circuit comes within the fouling point", () => {
  expect(upsetSignals("earlswood", "on: up-main, fouls: 13", "on: up-main")).toEqual(["CR50"]);
});
