import { expect, test } from "vitest";
import { bundled } from "../support/sketch.ts";

const withLineClear = () => {
  const box = bundled("stainby");
  for (const neighbour of ["aldersyke", "hollin-bridge"]) box.ring(neighbour, "1", "3-1");
  return box;
};

test("every signal can be off both ways at once, as when the box is closed", () => {
  const signals = ["2", "3", "1", "7", "6", "8"];
  const box = withLineClear().work(...signals.map((id) => `pull ${id}`), "+3s");
  expect(signals.map(box.aspect)).toEqual(signals.map(() => "clear"));
});

test.each([
  ["Down", 2, 3, 1],
  ["Up", 7, 6, 8],
])("the %s signals clear only with Line Clear, and in running order", (_, home, starting, distant) => {
  expect(bundled("stainby").refusal(`pull ${starting}`)).toMatch(/Line Clear/);
  expect(withLineClear().work(`pull ${home}`).refusal(`pull ${distant}`)).toContain(`signal ${starting}`);
  expect(withLineClear().work(`pull ${starting}`).refusal(`pull ${home}`)).toMatch(/running order/);
});
