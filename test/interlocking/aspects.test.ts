import { expect, test } from "vitest";
import { junction, light, through } from "../support/plans.ts";
import { sketch, train } from "../support/sketch.ts";

/** Three automatic signals, then a controlled one. */
function plainLine(head) {
  const automatic = (at) => light(at, { head, worked: "automatic" });
  return {
    lines: {
      main: through({
        tracks: { 0: "A", 1000: "B", 1200: "B2", 2000: "C", 2200: "C2", 3000: "D", 3200: "D2", 4000: "E" },
      }),
    },
    signals: {
      A1: automatic(1000),
      A2: automatic(2000),
      A3: automatic(3000),
      S4: light(4000, { head, autoButton: true }),
    },
  };
}
const aspects = (box) => ["A1", "A2", "A3", "S4"].map(box.aspect);

test.each([
  ["4-aspect", ["clear", "preliminary-caution", "caution", "danger"]],
  ["3-aspect", ["clear", "clear", "caution", "danger"]],
  ["2-aspect", ["clear", "clear", "clear", "danger"]],
])("%s signals lead up to a red as %j", (head, expected) => {
  expect(aspects(sketch(plainLine(head)))).toEqual(expected);
});

test("a distant repeats the two-aspect signal ahead of it", () => {
  const plan = plainLine("2-aspect");
  const box = sketch({
    ...plan,
    signals: { R: light(3300, { kind: "distant", head: "2-aspect" }), S4: plan.signals.S4 },
  });
  expect(box.aspect("R")).toBe("caution");
  expect(box.work("route S4 main").aspect("R")).toBe("clear");
});

test("signals in rear step down when the route beyond is cancelled", () => {
  const box = sketch(plainLine("4-aspect")).work("route S4 main");
  expect(aspects(box)).toEqual(["clear", "clear", "clear", "clear"]);
  expect(aspects(box.work("cancel S4"))).toEqual(["clear", "preliminary-caution", "caution", "danger"]);
});

test("an automatic signal goes back behind a train, and stays on until the overlap is clear", () => {
  const box = sketch(plainLine("3-aspect"), [train("1A01")]);
  box.until("track B occupied");
  expect(box.aspect("A1")).toBe("danger");
  box.until("track B2 clear");
  expect(box.work("+3s").aspect("A1")).toBe("danger");
  box.until("track C clear");
  expect(box.work("+3s").aspect("A1")).toBe("caution");
});

test("a controlled signal stays at danger after its train, unless it is working automatically", () => {
  const after = (...commands) => {
    const box = sketch(plainLine("3-aspect"), [train("1A01")]).work(...commands);
    box.until("train 1A01 left");
    return box.work("+5s").aspect("S4");
  };
  expect(after("route S4 main")).toBe("danger");
  expect(after("route S4 main", "auto S4 on")).toBe("clear");
});

test("a signal with its lamp out holds the one in rear at danger", () => {
  const box = sketch(plainLine("3-aspect")).work("fault lamp-out A3");
  expect(aspects(box)).toEqual(["caution", "danger", "dark", "danger"]);
  expect(box.work("mend lamp-out A3").aspect("A2")).toBe("clear");
});

const diverging = (more) =>
  junction({
    routes: [
      { from: "S2", to: "S3" },
      { from: "S2", to: "S4", indicator: 4, ...more },
    ],
  });

test("a junction signal needs its indicator lit for the diverging route alone", () => {
  const box = sketch(diverging()).work("fault indicator-out S2", "route S2 S3");
  expect(box.aspect("S2")).toBe("caution");
  expect(box.work("cancel S2", "route S2 S4", "+10s").aspect("S2")).toBe("danger");
  box.work("mend indicator-out S2");
  expect(box.view().signals[1]).toMatchObject({ shows: "off", indicator: 4 });
});

test("approach control holds a signal until the train has been timed on its track circuit", () => {
  const plan = diverging({ approachControl: { track: "C", seconds: 20 } });
  const box = sketch(plan, [train("1A01", { leaves: { to: "north" } })]).work("route S1 S2", "route S2 S4");
  const occupiedAt = box.until("track C occupied");
  expect(box.view().signals[1].held).toMatch(/approach controlled/);
  expect(box.until("signal S2 caution") - occupiedAt).toBeCloseTo(20);
});

test("a signal clears only when its points are detected, and goes back if a track circuit fails", () => {
  const box = sketch(junction()).work("route S2 S4");
  expect(box.view().points[0].detected).toBeNull();
  expect(box.until("signal S2 caution")).toBe(5);
  expect(box.work("fault track-occupied J").aspect("S2")).toBe("danger");
});
