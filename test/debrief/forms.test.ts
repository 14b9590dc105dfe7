import { expect, test } from "vitest";
import { formsIn } from "../../src/ui/forms/forms.ts";

const entry = (form, id, state, fields) => ({ at: 0, kind: "form", form, id, state, fields });

test("a form gathers its own entries, and a place that is asked for again has a new one", () => {
  const forms = formsIn([
    entry("line-blockage", "T7", "opened", { asked: "10:00:00" }),
    entry("spad", "1A40", "opened", { yards: "25" }),
    entry("line-blockage", "T7", "filled-in", { number: "1" }),
    entry("line-blockage", "T7", "opened", { asked: "10:20:00" }),
    entry("line-blockage", "T7", "filled-in", { number: "2" }),
  ]);
  expect(forms.map(({ number, id, fields }) => [number, id, fields])).toEqual([
    [1, "T7", { asked: "10:00:00", number: "1" }],
    [2, "1A40", { yards: "25" }],
    [3, "T7", { asked: "10:20:00", number: "2" }],
  ]);
});

test("a damaged entry in a saved shift is passed over", () => {
  expect(formsIn([entry("spad", "1A40", "opened", null), { at: 0, kind: "form" }])).toEqual([]);
});
