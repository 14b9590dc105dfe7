import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkBox } from "../../src/checking/check.ts";
import { readScript } from "../../src/commands/read-script.ts";
import { runScript } from "../../src/records/play-commands.ts";
import { replay } from "../../src/records/saving.ts";
import { setupOf } from "../../src/shift/setup.ts";
import { openShift, tick } from "../../src/shift/shift.ts";
import { bundled, train } from "../support/sketch.ts";
import { explanationOf, watch } from "./inquiry.ts";
import { template } from "./weakening.ts";

/** Boxes that derail a train with nothing refused. */

const check = (box) => checkBox(setupOf(box, null), { goOn: () => true });
const file = (name, part) => ({
  file: part,
  text: readFileSync(`test/checking/cases/${name}/${part}`, "utf8"),
});

function accidentOf(name, setup) {
  const shift = openShift(setup);
  const inquiry = watch(shift);
  runScript(shift, readScript(file(name, "script.txt"), shift), 3000, () => tick(shift));
  return inquiry.accident();
}

test.each(["frame", "panel"])("the %s template leaves nothing to the signaller", (kind) => {
  const clean = { verdict: "safe", reliances: [] };
  expect(check(template(kind).box)).toMatchObject(clean);
  expect(checkBox(template(kind), { goOn: () => true })).toMatchObject(clean);
});

test("facing points with no locking bar are named, and that is what explains the derailment", () => {
  const box = file("no-locking-bar", "box.yaml");
  const { reliances, relianceDetails } = check(box);
  expect(reliances).toContain("Nothing holds points 5 under a train, once its signal is put back.");
  expect(explanationOf(accidentOf("no-locking-bar", { ...template("frame"), box }), relianceDetails)).toBe(
    "points-unheld",
  );

  const barred = { ...box, text: box.text.replace("rodding", "rodding, barFeet: 50") };
  expect(check(barred).reliances).toEqual(reliances.slice(1));
  expect(accidentOf("no-locking-bar", { ...template("frame"), box: barred })).toBe(null);
});

test("approach locking that looks only at a short berth is unsafe, with steps that lead there", () => {
  const box = file("short-approach-lock", "box.yaml");
  expect(accidentOf("short-approach-lock", { ...template("panel"), box })).toMatchObject({ place: "101" });
  const { verdict, problems } = check(box);
  expect(verdict).toBe("unsafe");
  expect(problems[0].summary).toBe(
    "Points 101 move just ahead of the train, which is too close to stop at signal J3.",
  );
  expect(problems[0].steps.slice(-3)).toEqual([
    "The train passes signal A1.",
    "Cancel the route from J3.",
    "Turn the switch of 101 to reverse, and back.",
  ]);
  const { saved } = replay({ file: "counterexample", text: problems[0].shift }, () => null);
  expect(saved.events.filter(({ kind }) => kind === "refused")).toEqual([]);
  expect(saved.events).toContainEqual(
    expect.objectContaining({ kind: "points", id: "101", state: "reverse" }),
  );
});

test("at Shortlands, the blind spot that is reported is what lets points move ahead of an express", () => {
  const fast = train("1A01", {
    stock: "12-car",
    enters: { from: "beckenham", at: "12:00" },
    leaves: { to: "chislehurst" },
  });
  const box = bundled("shortlands", [fast]).work("route EH14 EH16", "route EH16 A622");
  const inquiry = watch(box.shift);
  box.until("track BY occupied");
  box.work("+16s", "cancel EH14", "cancel EH16", "+45s", "switch 47 reverse", "+60s");
  const { relianceDetails } = checkBox(box.shift.setup, { goOn: () => false });
  expect(inquiry.accident()).toMatchObject({ place: "47" });
  expect(explanationOf(inquiry.accident(), relianceDetails)).toBe("approach-blind-spot");
});

test.each([
  ["[AX, AB], seconds: 120", "safe"],
  ["[AX, AB], seconds: 45", "unsafe"],
])("with approach locking by %s, that box is %s", (locking, verdict) => {
  const box = file("short-approach-lock", "box.yaml");
  const text = box.text.replaceAll("[AX], seconds: 120", locking);
  expect(check({ ...box, text }).verdict).toBe(verdict);
});
