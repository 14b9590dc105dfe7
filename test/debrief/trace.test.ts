import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { chance } from "../../src/common/hashing.ts";
import { FAULT_KINDS, targetsOf } from "../../src/layout/faults/catalogue.ts";
import { describeGround } from "../../src/presenting/views/describe-ground.ts";
import { describeShift } from "../../src/presenting/views/describe-shift.ts";
import { accountOf, subjectsOf } from "../../src/records/debrief/causes.ts";
import { indexNewEvents, openHistory } from "../../src/records/debrief/history.ts";
import { startTracing } from "../../src/records/debrief/tracer.ts";
import { applyChange, changesBetween, isSame } from "../../src/records/trace/changes.ts";
import { causesOf, momentAt, openPlayback } from "../../src/records/trace/playback.ts";
import { accountKey } from "../../src/records/trace/trace.ts";
import { beginPerformance, performTick } from "../../src/shift/as-recorded.ts";
import { step } from "../../src/shift/running.ts";
import { now, openShift } from "../../src/shift/shift.ts";
import { everyCommand } from "../support/meddling.ts";
import { bundledSetup, scenarios, scenariosOf, seeds, signaller } from "../support/sketch.ts";
import { sized } from "../support/sweep.ts";

/** The trace describes only what has changed. These describe everything afresh from the engine, and compare. */

const LOOK_EVERY_TICKS = sized(53, 3);
const TOLERANCES = { atM: 0.03, frontM: 0.03, backM: 0.03, row: 0.15, depth: 0.01, speedMph: 0.11, yards: 1 };

function differences(played, truth, path = "") {
  if (isSame(played, truth)) return [];
  if (played && truth && typeof truth === "object")
    return Object.keys({ ...played, ...truth }).flatMap((key) =>
      differences(played[key], truth[key], `${path}/${key}`),
    );
  const near = Math.abs(played - truth) <= TOLERANCES[path.split("/").at(-1)];
  return near ? [] : [`${path} is ${JSON.stringify(played)}, not ${JSON.stringify(truth)}`];
}

/** A vehicle that is within the tolerance of going out of sight may be seen in one and not in the other. */
function comparable({ view, ground, accounts }, other) {
  const inBoth = view.window.vehicles.filter(({ key }) =>
    other.view.window.vehicles.some((each) => each.key === key),
  );
  const vehicles = Object.fromEntries(inBoth.map(({ tailLamp, ...vehicle }) => [vehicle.key, vehicle]));
  return {
    view: { ...view, window: { ...view.window, vehicles } },
    ground: { ...ground, trains: ground.trains.toSorted((a, b) => a.key - b.key) },
    accounts,
  };
}

function truthOf(shift, history) {
  indexNewEvents(history);
  const { services, register, hint, tally, handover, awaitedBox, blockSwitch, ...view } = describeShift(
    shift,
    true,
  );
  const accounts = subjectsOf(shift.box).map((subject) => [accountKey(subject), accountOf(history, subject)]);
  return { view, ground: describeGround(shift), accounts: Object.fromEntries(accounts) };
}

/** Runs a shift by `advance`, and holds its trace to the engine as it goes and again afterwards, out of order. */
function expectTrue(shift, endTick, advance) {
  const [trace, history, kept] = [startTracing(shift), openHistory(shift), []];
  let playback = openPlayback(trace, endTick);
  const check = (tick, { accounts, ...truth }) => {
    const { view, ground } = momentAt(playback, tick, null);
    const played = { view, ground, accounts: playback.open.frame.accounts };
    const wrong = differences(comparable(played, truth), comparable({ ...truth, accounts }, played));
    if (Math.abs(view.window.vehicles.length - truth.view.window.vehicles.length) > 1)
      wrong.push("in the window");
    if (wrong.length > 0) throw new Error(`At tick ${tick}: ${wrong.join("; ")}`);
  };
  for (let events = 0; now(shift) < endTick; events = shift.events.length) {
    advance();
    const tick = now(shift);
    if (tick % LOOK_EVERY_TICKS !== 0 && (shift.events.length === events || tick % sized(5, 1) !== 0))
      continue;
    if (playback.open && playback.open.steps !== trace.steps) playback = openPlayback(trace, endTick);
    const truth = truthOf(shift, history);
    check(tick, truth);
    if (tick % (53 * 9) === 0 && shift.commands.at(-1)?.tick !== tick) kept.push([tick, truth]);
  }
  playback = openPlayback(JSON.parse(JSON.stringify(trace)), endTick);
  for (const [tick, truth] of kept.toReversed())
    if (!shift.commands.some((each) => each.tick === tick)) check(tick, truth);
  expect(kept.length).toBeGreaterThan(0);
}

describe.each(scenarios)("%s", (id) => {
  test.each(seeds(sized(1, 2)))("is traced as it was, through faults and mistakes: seed %i", (seed) => {
    const box = signaller(openShift(bundledSetup(id, seed)));
    const { shift } = box;
    const pick = (list) => list[Math.floor(list.length * chance(seed, id, now(shift)))];
    const faults = FAULT_KINDS.flatMap((kind) =>
      targetsOf(kind, shift)
        .slice(0, 3)
        .map((on) => `fault ${kind} ${on.id} for 3m`),
    );
    expectTrue(shift, sized(5000, 15_000), () => {
      if (now(shift) % 1500 === 1301) box.refusal(pick(faults));
      if (now(shift) % 250 === 101) box.refusal(pick(everyCommand(shift.box)));
      step(shift, true);
    });
  });
});

test.each(scenariosOf("reenactment"))("the trace of %s follows every vehicle through the accident", (id) => {
  const shift = openShift(bundledSetup(id));
  const performance = beginPerformance(shift);
  expectTrue(shift, shift.scenario.endTick, () => performTick(performance));
});

test("equipment whose causes lead back to it is explained once", () => {
  const accounts = {
    "lever 1": { text: "One", because: ["lever 2"] },
    "lever 2": { text: "Two", because: ["lever 1", { text: "A hand", because: [] }] },
  };
  expect(causesOf(accounts, { kind: "lever", id: "1" })).toEqual([
    { depth: 0, text: "One" },
    { depth: 1, text: "Two" },
    { depth: 2, text: "A hand" },
  ]);
});

test("the changes between any two trees turn the one into the other", () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { depthSize: "small" },
      fc.constantFrom(null, 0, 1, "a", true),
      fc.array(tie("tree"), { maxLength: 6 }),
      fc.dictionary(fc.constantFrom("a", "b", "0"), tie("tree"), { noNullPrototype: true }),
    ),
  }));
  const property = fc.property(tree, tree, (before, after) => {
    const [root, changes] = [{ top: structuredClone(before) }, []];
    changesBetween(before, after, "top", changes);
    for (const change of JSON.parse(JSON.stringify(changes))) applyChange(root, change);
    expect(root.top).toEqual(after);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("a change cannot reach outside its frame", () => {
  for (const path of ["__proto__/x", "a/__proto__", "a/constructor/prototype/x"])
    expect(() => applyChange({ a: {} }, [path, 1])).toThrow("Nothing is at");
});
