import { describe, expect, test } from "vitest";
import { junction } from "../support/plans.ts";
import { bundled, sketch, train } from "../support/sketch.ts";

function waitingAtS1() {
  const box = sketch(junction(), [train("1A01")]);
  box.until("train 1A01 waiting");
  return box;
}

describe("the telephone", () => {
  test("a driver rings after two minutes at a signal", () => {
    const box = waitingAtS1();
    const stoppedAt = box.seconds();
    expect(box.listen()).toMatch(/standing at signal Sierra one/);
    expect(box.seconds() - stoppedAt).toBeCloseTo(120, -0.5);
  });

  test("a moving train's driver cannot be reached", () => {
    expect(
      sketch(junction(), [train("1A01")])
        .work("+5s")
        .refusal("phone 1A01 wait"),
    ).toMatch(/not at a telephone/);
  });

  test("an authority takes effect only once its repeat is confirmed, and is good for one signal", () => {
    const box = waitingAtS1().work("phone 1A01 pass S1", "+1m");
    expect(box.mph()).toBe(0);
    box.say("1A01 pass S1").until("track C occupied");
    expect(box.mph()).toBeLessThan(15.5);
    box.until("train 1A01 waiting");
    expect(box.events("train 1A01 waiting").at(-1).place).toBe("S2");
    expect(box.results().spads).toEqual([]);
  });

  test("a driver will not take an authority for the wrong signal", () => {
    const box = waitingAtS1().work("phone 1A01 pass S2");
    expect(box.view().telephone.call.lines.at(-1).text).toMatch(/I am at signal Sierra one/);
    expect(box.refusal("confirm")).toMatch(/Nobody has repeated/);
  });

  test("a wrong repeat that is confirmed leaves the train where it is, and a corrected one sends it on", () => {
    const misheard = () => {
      const box = waitingAtS1();
      do box.work("+0.1s", "phone 1A01 pass S1");
      while (box.events("repeated").at(-1).about === "S1");
      return box;
    };
    expect(misheard().work("confirm", "+1m").mph()).toBe(0);
    expect(misheard().work("correct", "confirm", "+1m").mph()).toBeGreaterThan(0);
  });

  test("the technician takes time, mends the fault and reports back", () => {
    const box = sketch(junction()).work("fault track-occupied E").say("technician attend E").work("+5m");
    expect(box.refusal("switch 1 reverse")).toMatch(/E shows occupied/);
    expect(box.listen()).toMatch(/I have put .*Echo right/);
    expect(box.work("repeat-back", "+3s").refusal("switch 1 reverse")).toBeNull();
  });

  test("a neighbour says how the block stands, and Control how trains are running", () => {
    const box = bundled("hollin-bridge/morning").work("+1s", "phone stainby ask");
    expect(box.view().telephone.call.lines.at(-1).text).toBe("I have two Bravo one four for you.");
    expect(box.work("phone control running").view().telephone.call.lines.at(-1).text).toMatch(
      /next half hour/,
    );
  });
});

describe("the train register", () => {
  test("fills itself in, rounding thirty seconds up", () => {
    const box = bundled("hollin-bridge/morning");
    box.until("block westcote out", true);
    const minute = (at) => `07:${30 + Math.round(at / 60)}`;
    const { direction, bell, times } = box.view().register.rows[0];
    expect([direction, bell, Object.keys(times).length]).toEqual(["down", "3-1", 10]);
    expect(times["rear-entering"]).toEqual([minute(box.times("block stainby entering")[0])]);
    expect(times["ahead-out"]).toEqual([minute(box.seconds())]);
  });

  test("kept by hand, holds only what is written, with mistakes struck through", () => {
    const box = bundled("hollin-bridge/morning").work("register by-hand");
    box.until("train 2B14 entered", true);
    box.work(
      "enter 2B14 rear-offered 7:29",
      "enter 2B14 rear-offered 07:30",
      "note =1+1 <b>Lamp</b> trimmed",
    );
    const { rows, notes } = box.view().register;
    expect(rows[0].times).toEqual({ "rear-offered": ["07:29", "07:30"] });
    expect(notes).toEqual([{ time: "07:32", text: "=1+1 <b>Lamp</b> trimmed" }]);
  });
});

test.each([
  ["milford", "phone technician attend milford", "a failure of Milford crossing. Please attend."],
  ["milford", "phone control current-off down-main", "Switch off the traction current on the Down line."],
  ["earlswood", "phone technician attend redhill-b", "a failure of the block to Redhill B."],
  ["earlswood", "phone technician attend 24t", "a failure of track circuit two four Tango."],
])("at %s, `%s` is put in the words that people use", (id, command, words) => {
  expect(bundled(id).work(command).view().telephone.call.lines[1].text).toContain(words);
});
