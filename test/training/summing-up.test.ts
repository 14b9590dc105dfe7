import { expect, test } from "vitest";
import { dutiesColumns, marksColumns } from "../../src/ui/training-record/csv.ts";
import { allDuties, workedAttempts } from "../../src/ui/training-record/progress.ts";

const duty = (rule, met) => ({ at: 0, rule, met });
const released = { passed: true, breaches: [], shortfalls: [], scores: { safety: 100 } };
const marks = {
  ...released,
  duties: [duty("a", true), duty("b", false), duty("a", true), duty("b", true)],
  untested: ["c"],
  statements: { a: "Do A.", b: "Do B.", c: "Do C." },
};

test("duties are counted by rule, with those missed first", () => {
  expect(dutiesColumns(marks)).toEqual({
    "duties met": 3,
    "duties missed": 1,
    duties: "Do B. (1 of 2 met) Do A. (2 of 2 met)",
    "skills not tested": "Do C.",
  });
  expect(marksColumns(marks)).toMatchObject({ safety: 100, procedure: "not tested" });
});

test("the first release's marks claim no duties", () => {
  expect(Object.values(dutiesColumns(released))).toEqual(["", "", "", ""]);
});

test("an untouched attempt is left out of the trends, and a helped one out of the duties", () => {
  const alone = { kind: "drill", helped: 0, marks };
  const helped = { ...alone, helped: 2 };
  const untouched = { ...alone, marks: { ...marks, shortfalls: ["Nothing was done."] } };
  expect(workedAttempts([alone, untouched, helped])).toEqual([alone, helped]);
  expect(allDuties([alone, untouched, helped]).duties).toEqual(marks.duties);
});
