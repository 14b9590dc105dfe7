import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { previewOf } from "../../src/drafting/preview.ts";
import { Shift } from "../../src/index.ts";
import { readBundle } from "../../src/layout/bundle.ts";
import { HASH_VERSION } from "../../src/records/saved-shift.ts";
import { replay } from "../../src/records/saving.ts";
import { hashOf } from "../../src/shift/shift.ts";
import { assess } from "../../src/training/assessor.ts";
import { readBackup } from "../../src/ui/storage/backup-format.ts";
import { debriefOf } from "../support/debrief-of.js";

/** Files as users have stored them. They are never rewritten: a new format adds a file, and a migration. */

const stored = (file) => ({ file, text: readFileSync(new URL(file, import.meta.url), "utf8") });

test("a version 1 shift opens, with every command and all that was recorded", () => {
  const source = stored("shift-1.json");
  const { commands, events, tick } = JSON.parse(source.text);
  const { shift, saved } = replay(source, assess);
  expect([shift.commands, shift.railway.state.tick, saved.events]).toEqual([commands, tick, events]);
  expect(shift.railway.state.finished).toBe(1);
});

test("a version 1 shift on a railway opens, with what was done at each box", () => {
  const source = stored("shift-1-railway.json");
  const { shift, saved } = replay(source, assess);
  expect(shift.run.shifts.map(({ box }) => box.id)).toEqual(["stainby", "hollin-bridge", "westcote"]);
  expect(shift.run.commands).toEqual(JSON.parse(source.text).commands);
  expect(saved.events).toContainEqual(expect.objectContaining({ box: "westcote", text: "Signed on" }));
});

test("a version 1 box file opens, with its scenario", () => {
  const bundle = readBundle(JSON.parse(stored("box-1.json").text), "box-1.json");
  const { mistakes, snapshot } = previewOf(bundle);
  expect([mistakes, snapshot.box.signals.length, bundle.scenarios.length]).toEqual([[], 4, 1]);
});

test("a version 1 record opens, and so does the shift in it", () => {
  const source = stored("record-1.json");
  const backup = readBackup(source);
  expect(backup).toMatchObject(JSON.parse(source.text));
  expect(replay({ file: "attempt", text: backup.attempts[0].shift }, assess).watcher.final.passed).toBe(
    false,
  );
});

test("a shift is judged by its events alone if its hash is of another version", () => {
  const saved = JSON.parse(stored("shift-1.json").text);
  const reopen = (changes) =>
    replay({ file: "a.json", text: JSON.stringify({ ...saved, ...changes }) }, () => null);
  expect(reopen({}).matches).toBe(true);
  expect(reopen({ events: saved.events.slice(1) }).matches).toBe(false);
  expect(reopen({ hashVersion: HASH_VERSION }).matches).toBe(false);
  // If only this hash has changed, put HASH_VERSION up, or everyone's saved shifts will be said to differ.
  expect([HASH_VERSION, hashOf(reopen({}).shift)]).toEqual([4, "bcde1596c314461e"]);
});

describe("what the first release wrote", () => {
  const shifts = readdirSync(new URL("4c7d590", import.meta.url)).filter((name) =>
    name.endsWith(".shift.json"),
  );

  test.each(shifts)("%s opens with its marks as given, and can be debriefed", (name) => {
    const { text } = stored(`4c7d590/${name}`);
    const { marks, events, tick } = JSON.parse(text);
    const { progress, review, moments } = debriefOf(text, [tick]);
    expect([progress.marks, review.endTick]).toEqual([marks, tick]);
    const { signals } = review.plan;
    const lastAspects = signals.map(
      ({ id }) => events.findLast((event) => event.kind === "signal" && event.id === id)?.state,
    );
    expect(moments[0].ground.aspects).toEqual(lastAspects.map((aspect) => aspect ?? expect.any(String)));
  });

  test("its backup opens whole", () => {
    const source = stored("4c7d590/record.json");
    expect(readBackup(source)).toMatchObject(JSON.parse(source.text));
  });

  test("its exported box and drill open and run", () => {
    const bundle = readBundle(JSON.parse(stored("4c7d590/exported.box.json").text), "exported.box.json");
    expect(previewOf(bundle).snapshot.box.kind).toBe("panel");
    const drill = Shift.open(fileURLToPath(new URL("4c7d590/exported-drill.yaml", import.meta.url)));
    drill.run(3600, { auto: true });
    expect(drill.results()).toMatchObject({ trains: { finished: 1 }, marks: { passed: true } });
  });
});

describe("with traces and duties", () => {
  test("a drill opens with its marks, and is debriefed from its trace", () => {
    const { text } = stored("shift-1-trace-1.json");
    const { marks, tick } = JSON.parse(text);
    const { progress, review } = debriefOf(text, [tick]);
    expect([progress.marks, review.endTick, review.missing]).toEqual([marks, tick, null]);
  });

  test("a version 2 backup opens whole", () => {
    const source = stored("record-2.json");
    expect(readBackup(source)).toMatchObject(JSON.parse(source.text));
  });
});
