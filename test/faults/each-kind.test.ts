import { describe, expect, test } from "vitest";
import { FAULT_KINDS } from "../../src/layout/faults/catalogue.ts";
import { bundled } from "../support/sketch.ts";
import { CASES } from "./cases.ts";

/** The second at which something is first seen under the automatic signaller, or null. */
function watchFor(box, seen, untilS) {
  for (; box.seconds() <= untilS; box.auto(1)) if (seen(box)) return box.seconds();
  return null;
}

/** The longest start of a procedure that the commands contain, in order. */
function followed(procedure, commands) {
  const done = [];
  for (const { text } of commands) if (text === procedure[done.length]) done.push(text);
  return done;
}

describe.each(FAULT_KINDS)("%s", (kind) => {
  const { at, on, besides, symptom, procedure, mendedBy } = CASES[kind];
  const open = () => bundled(at).work(...(besides ? [`fault ${besides}`] : []));
  const faulty = () => open().work(`fault ${kind} ${on}`);

  test("has a symptom that a sound railway does not show", () => {
    const seenS = watchFor(faulty(), symptom, 1500);
    expect(seenS).not.toBeNull();
    expect(watchFor(open(), symptom, seenS + 60)).toBeNull();
  });

  test("is worked through and mended, with no accident and nothing left protected", () => {
    const box = faulty().auto(1200);
    if (mendedBy === "command") box.work(`mend ${kind} ${on}`);
    box.auto(1500);
    const { faults, state } = box.shift.staff;
    expect(followed(procedure, box.shift.commands)).toEqual(procedure);
    expect([...box.results().accidents, ...box.events("wrong-line")]).toEqual([]);
    expect(faults.begun).toEqual([]);
    expect(state.book).toMatchObject({ entries: [], told: [] });
    expect(state.book.clipped).toEqual({});
    expect(JSON.stringify(box.view())).not.toContain('"collared":true');
    expect(box.results().trains.finished).toBeGreaterThanOrEqual(open().auto(1800).results().trains.finished);
  });

  test("leaves no trace once mended", () => {
    const later = (box) =>
      box.auto(900).shift.events.filter((event) => event.at > 30 && event.kind !== "fault");
    const mended = faulty().work("+0.5s", `mend ${kind} ${on}`);
    expect(later(mended)).toEqual(later(open().work("+0.5s")));
  });
});
