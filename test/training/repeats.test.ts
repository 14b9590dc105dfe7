import { expect, test } from "vitest";
import { assessedResults } from "../../src/training/assessor.ts";
import { toldOf, until } from "./rule-cases/situations.ts";

const toldClear = () => until(toldOf("obstruction T7").work("mend obstruction T7"), "ringing").work("answer");
const breachesOf = ({ assessor }) =>
  assessedResults(assessor).marks.breaches.filter(({ rule }) => /repeat/.test(rule));
const WRONGLY = "repeat-back saying gist line-blocked about T7";

test.each([
  ["repeated", ["+100s", "repeat-back", "+10m"], []],
  ["repeated late", ["+3m", "repeat-back", "+10m"], ["no-repeat-back"]],
  ["left with the receiver off", ["+7m"], ["no-repeat-back", "all-clear-not-repeated"]],
  ["left, and then hung up", ["+7m", "hang-up"], ["no-repeat-back", "all-clear-not-repeated"]],
  ["hung up", ["hang-up", "+10m"], ["no-repeat-back", "all-clear-not-repeated"]],
  ["repeated wrongly, and then rightly", [WRONGLY, "repeat-back", "+10m"], ["repeated-wrongly"]],
  [
    "repeated wrongly, and left",
    [WRONGLY, "+7m"],
    ["repeated-wrongly", "no-repeat-back", "all-clear-not-repeated"],
  ],
])("word that the line is clear is %s", (_, steps, rules) => {
  expect(breachesOf(toldClear().work(...steps)).map(({ rule }) => rule)).toEqual(rules);
});

test("a late repeat is called late", () => {
  expect(breachesOf(toldClear().work("+3m", "repeat-back"))[0].text).toMatch(
    /repeated back late, after 3 min/,
  );
});
