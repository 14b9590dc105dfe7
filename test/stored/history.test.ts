import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { Shift } from "../../src/index.ts";
import { replay } from "../../src/records/saving.ts";
import { assess } from "../../src/training/assessor.ts";
import { markAgain, withTrace } from "../../src/training/reopening.ts";
import { scratchFile } from "../support/command-line.js";
import { debriefOf } from "../support/debrief-of.js";

/** What happened in a shift, and the marks that it was given, do not change when the engine or the rules do. */

const released = (name) => readFileSync(new URL(`4c7d590/${name}.shift.json`, import.meta.url), "utf8");
const edited = (text, changes) => JSON.stringify({ ...JSON.parse(text), ...changes });
const source = (text) => ({ file: "saved.json", text });

describe("when drivers brake 5% less", () => {
  const TICKS = Array.from({ length: 60 }, (_, index) => index * 997);
  const untraced = released("hollin-bridge");
  let [today, laterTraced, laterUntraced] = [];
  beforeAll(() => {
    const traced = withTrace(source(untraced));
    today = debriefOf(traced, TICKS);
    const loaders = ["strip-types", "weaker-brakes"].flatMap((name) => [
      "--import",
      `./test/support/${name}.js`,
    ]);
    const files = [traced, untraced].map((text) => scratchFile("shift.json", text));
    const words = [...loaders, "test/support/debrief-of.js", JSON.stringify(TICKS), ...files];
    [laterTraced, laterUntraced] = JSON.parse(execFileSync(process.execPath, words, { maxBuffer: 1e8 }));
  });

  test("a traced shift no longer replays, and has the same marks, box, ground and causes", () => {
    expect(today.difference).toBeNull();
    expect(laterTraced.difference.trueToTick).toBeLessThan(10_000);
    expect(today.moments.flatMap(({ ground }) => ground.trains).length).toBeGreaterThan(30);
    expect(laterTraced.progress.marks).toEqual(JSON.parse(untraced).marks);
    expect([laterTraced.review, laterTraced.moments]).toEqual([today.review, today.moments]);
  });

  test("one with no trace is debriefed from its events, which says what is missing", () => {
    const equipment = ({ view, ground }) => ({
      aspects: ground.aspects,
      wheels: ground.wheels,
      occupied: view.occupied,
      levers: view.levers.map(({ position }) => position),
      blocks: view.blocks.map(({ accepting, sending }) => [accepting, sending]),
    });
    expect(laterUntraced.review.missing).toMatch(/trains' places.*causes were not recorded/);
    expect(laterUntraced.progress.marks).toEqual(JSON.parse(untraced).marks);
    expect(laterUntraced.review.story).toEqual(today.review.story);
    expect(laterUntraced.moments.map(equipment)).toEqual(today.moments.map(equipment));
    expect(laterUntraced.moments.flatMap(({ ground }) => ground.trains)).toEqual([]);
  });
});

describe("marks that today's rules would not give", () => {
  const drill = Shift.open("earlswood/drill-signal");
  drill.command("hand-in");
  const marks = { ...drill.results().marks, passed: true, shortfalls: [] };
  const generous = edited(drill.save(), { marks });

  test("stand when the shift is opened, run on and saved again", () => {
    expect(debriefOf(generous, []).progress).toMatchObject({ finished: true, marks });
    const resumed = Shift.resume(generous);
    resumed.run(600);
    expect(JSON.parse(resumed.save()).marks).toEqual(marks);
  });

  test("are marked again only on request, by the rules asked for", () => {
    expect(markAgain(source(generous), {}).passed).toBe(false);
    const idle = Shift.open("shortlands/afternoon");
    idle.run(900);
    const rulesBroken = (rules) => markAgain(source(idle.save()), rules).breaches.map(({ rule }) => rule);
    expect(rulesBroken({})).toContain("telephone-unanswered");
    expect(rulesBroken({ "telephone-unanswered": "off" })).not.toContain("telephone-unanswered");
  });

  test("are not marked again on a replay that is not what happened", () => {
    expect(() => markAgain(source(edited(generous, { commands: [] })), {})).toThrow("cannot be marked again");
  });

  test("stay with a shift that is carried on, ahead of any new breaches", () => {
    const shift = Shift.open("shortlands/afternoon");
    shift.run(900);
    const given = {
      ...shift.results().marks,
      breaches: [{ ...shift.results().marks.breaches[0], text: "As given." }],
    };
    const resumed = Shift.resume(edited(shift.save(), { marks: given }));
    expect(resumed.results().marks).toEqual(given);
    resumed.run(900);
    const [first, ...later] = resumed.results().marks.breaches;
    expect([first.text, later.length > 0, later.every(({ at }) => at > 900)]).toEqual([
      "As given.",
      true,
      true,
    ]);
  });
});

describe("a trace", () => {
  const shift = Shift.open("milford/shift");
  shift.run(600, { auto: true });
  const whole = shift.save();
  const TICKS = [0, 1500, 3000, 5999];

  test("that is damaged is made again, if the shift still replays", () => {
    const { trace } = JSON.parse(whole);
    const damaged = edited(whole, { trace: { ...trace, backdrop: trace.backdrop.slice(0, -9) } });
    expect(debriefOf(damaged, TICKS)).toEqual(debriefOf(whole, TICKS));
  });

  test("plays even when the box's own file will not load", () => {
    const { scenario } = JSON.parse(whole);
    const { difference, moments } = debriefOf(
      edited(whole, { scenario: { ...scenario, text: "nonsense" } }),
      TICKS,
    );
    expect([difference.problem, moments]).toEqual([
      expect.stringContaining(scenario.file),
      debriefOf(whole, TICKS).moments,
    ]);
  });

  test("of a newer version is refused by name", () => {
    expect(() => replay(source(edited(whole, { trace: { version: 99 } })), assess)).toThrow(
      "newer Line Clear",
    );
  });
});
