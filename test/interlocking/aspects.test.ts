import { expect, test } from "vitest";
import { occupy, runOver, vacate } from "../support/occupying.ts";
import { arm, junction, leverJunction, light, through } from "../support/plans.ts";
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

test("a signal is held on by any track circuit in its route, and clears again if no train has passed it", () => {
  const box = sketch(junction()).work("route S2 S3", ...occupy("F"));
  expect(box.shows("signals", "S2").held).toBe("track circuit F is occupied");
  expect(box.work(...vacate("F")).aspect("S2")).toBe("caution");
});

test("a signal goes back while its points have no detection", () => {
  const box = sketch(junction()).work("route S2 S3", "fault points-undetected 1");
  expect([box.aspect("S2"), box.shows("signals", "S2").held]).toEqual([
    "danger",
    "waiting for points 1 to be detected",
  ]);
});

test("a signal that a train has passed says that its route must be set again", () => {
  const box = sketch(junction()).work("route S2 S3", ...occupy("D"), ...vacate("D"));
  expect(box.shows("signals", "S2").held).toMatch(/a train has used the route/);
  expect(box.work("cancel S2", "route S2 S3").aspect("S2")).toBe("caution");
});

test("a train that takes the second of a signal's routes uses it up too", () => {
  const box = sketch(junction()).work("route S2 S4", "+10s", ...occupy("D"), ...vacate("D"));
  expect(box.aspect("S2")).toBe("danger");
});

test("a route set behind a train is not used up by that train", () => {
  const box = sketch(junction()).work(...occupy("D"), "route S2 S3", ...runOver("D", "E"), ...occupy("D"));
  expect(box.work(...vacate("D", "E")).aspect("S2")).toBe("caution");
});

test("a signal says which lamp or indicator is holding it", () => {
  const box = sketch(diverging()).work("route S2 S4", "+10s", "fault indicator-out S2");
  expect(box.shows("signals", "S2").held).toBe("its junction indicator is not lit");
  expect(box.work("fault lamp-out S4").shows("signals", "S2").held).toBe("signal S4 ahead is not lit");
});

test("a track circuit off the route must be clear too, when the points would let a train there foul it", () => {
  const routes = [{ from: "S1", to: "S2", alsoClear: { tracks: "H", when: { 1: "reverse" } } }];
  const box = sketch(junction({ routes })).work("route S1 S2", ...occupy("H"));
  expect(box.aspect("S1")).toBe("caution");
  expect(box.work("switch 1 reverse").aspect("S1")).toBe("danger");
});

const controlled = (more = {}) =>
  sketch(diverging({ approachControl: { track: "C", seconds: 20, ...more } })).work("route S2 S4", "+10s");

test("approach control times each train afresh", () => {
  const box = controlled().work("cancel S2", ...occupy("C"), "+30s", ...vacate("C"), "+30s", "route S2 S4");
  expect(box.work(...occupy("C"), "+19s").aspect("S2")).toBe("danger");
  expect(box.work("+1s").aspect("S2")).toBe("caution");
});

test("approach control counts the time that a train has stood before the route is set", () => {
  const box = controlled().work("cancel S2", ...occupy("C"), "+30s", "route S2 S4");
  expect(box.aspect("S2")).toBe("caution");
});

test("approach control does not put back a signal that it has released", () => {
  expect(
    controlled()
      .work(...occupy("C"), "+20s", ...vacate("C"))
      .aspect("S2"),
  ).toBe("caution");
});

test("approach control can depend on how points beyond the route lie", () => {
  const approachControl = { track: "A", seconds: 20, when: { 1: "reverse" } };
  const withPoints = (lie) =>
    sketch(junction({ routes: [{ from: "S1", to: "S2", approachControl }] }))
      .work(`switch 1 ${lie}`, "+10s", "route S1 S2")
      .aspect("S1");
  expect([withPoints("normal"), withPoints("reverse")]).toEqual(["caution", "danger"]);
});

test("a signal into buffer stops shows caution, and a ground signal is simply off", () => {
  const lines = { main: through({ end: { at: 2000 }, tracks: { 0: "A", 1000: "B" } }) };
  const aspect = (signal) =>
    sketch({ lines, signals: { S: signal } })
      .work("route S main")
      .aspect("S");
  expect([aspect(light(1000)), aspect(light(1000, { kind: "shunt" }))]).toEqual(["caution", "clear"]);
});

test("a ground signal off beneath a red does not improve the aspect in rear", () => {
  const plan = junction();
  const signals = { ...plan.signals, G: light(2000, { kind: "shunt", head: "2-aspect" }) };
  const box = sketch({ ...plan, signals }).work("route S1 S2", "route G S3");
  expect([box.aspect("G"), box.aspect("S1")]).toEqual(["clear", "caution"]);
});

test("a colour light reads to whichever arm of a junction signal is off", () => {
  const plan = leverJunction({ 1: { name: "Outer home", signal: 1 } });
  const box = sketch({ ...plan, signals: { ...plan.signals, 1: light(1000) } }).work("pull 1");
  expect(box.aspect("1")).toBe("caution");
  expect(box.work("pull 4", "+5s", "pull 5", "pull 3", "+10s").aspect("1")).toBe("clear");
});

test("a distant looks past a ground signal, and along the road that the points give", () => {
  const plan = junction();
  const { S3, S4 } = plan.signals;
  const signals = { R: light(1000, { kind: "distant" }), G: light(1200, { kind: "shunt" }), S3, S4 };
  const box = sketch({ ...plan, signals }).work("route S4 branch");
  expect(box.aspect("R")).toBe("caution");
  expect(box.work("route S3 main").aspect("R")).toBe("clear");
  expect(box.work("cancel S4", "switch 1 reverse", "+10s").aspect("R")).toBe("caution");
});

test("a distant beneath a stop signal repeats the next one, and not its own", () => {
  const signals = { 1: arm(1000), R: light(1000, { kind: "distant", worked: "automatic" }), 2: arm(2000) };
  const levers = { 1: { name: "Home", signal: 1 }, 2: { name: "Starting", signal: 2 } };
  const box = sketch({ lines: { main: through() }, signals, levers }).work("pull 1", "+2s");
  expect(box.aspect("R")).toBe("caution");
  expect(box.work("pull 2", "+2s").aspect("R")).toBe("clear");
  expect(box.work("restore 2", "+2s").aspect("R")).toBe("caution");
});

test("a distant with a lever of its own stays at caution until that is pulled", () => {
  const box = sketch(leverJunction()).work("pull 5", "pull 2", "+5s");
  expect([box.aspect("2"), box.aspect("1")]).toEqual(["clear", "caution"]);
  expect(box.work("pull 1", "+2s").aspect("1")).toBe("clear");
  expect(box.work("restore 1", "+2s").aspect("1")).toBe("caution");
});

test("a signal goes back as soon as points in its overlap are called away, before they have moved", () => {
  const plan = junction();
  const signals = { ...plan.signals, S1: light(1000, { worked: "automatic" }), S2: light(2000) };
  const siding = through({ start: { at: 1500 }, end: { at: 2100, points: 2, on: "main" } });
  const box = sketch({ lines: { ...plan.lines, siding }, points: { 1: {}, 2: {} }, signals });
  expect([box.aspect("S1"), box.work("switch 2 reverse").aspect("S1")]).toEqual(["caution", "danger"]);
});

test("a distant shows caution for a road that has no stop signal", () => {
  const box = sketch(junction({ signals: { R: light(1000, { kind: "distant" }), S3: light(3200) } }));
  expect(box.work("route S3 main", "switch 1 reverse", "+10s").aspect("R")).toBe("caution");
});

test("a colour light is not put back by a train that its track circuit fails to show", () => {
  const box = sketch(junction(), [train("1A01")]).work("route S1 S2", "fault track-blind B");
  box.until("track A clear");
  expect(box.aspect("S1")).toBe("caution");
});

test("a train authorised past a signal with no route set does not use up the next route", () => {
  const box = sketch(junction(), [train("1A01")]).work("route S2 S3", "route S3 main");
  box.until("train 1A01 waiting");
  box.say("1A01 pass S1").until("train 1A01 left");
  expect(box.work("route S1 S2").aspect("S1")).toBe("caution");
});

test("approach control holds a signal that is worked by a lever", () => {
  const box = sketch({
    lines: { main: through({ tracks: { 0: "A", 1000: "B" } }) },
    signals: { 1: light(1000) },
    routes: [{ from: 1, to: "main", approachControl: { track: "A", seconds: 20 } }],
    levers: { 1: { name: "Home", signal: 1 } },
  });
  expect(box.work("pull 1", "+1m").aspect("1")).toBe("danger");
  expect(box.work(...occupy("A"), "+20s").aspect("1")).toBe("clear");
});

test("approach control running its time releases neither the route nor its approach locking", () => {
  const box = controlled().work(...occupy("C"), "+20s");
  expect(box.refusal("switch 1 normal")).toMatch(/locked by the route from S2/);
  box.work(...vacate("C"), ...occupy("C"), "cancel S2", "+30s");
  expect(box.refusal("switch 1 normal")).toMatch(/approach locked/);
});

test("approach locking running its time does not cut approach control short", () => {
  const box = controlled().work(...occupy("C"), "+20s", "cancel S2", ...vacate("C"), "+115s");
  expect(box.work(...occupy("C"), "+5s", "route S2 S4").aspect("S2")).toBe("danger");
});

test("an automatic signal stays on for a train in its section while points move elsewhere", () => {
  const plan = junction();
  const box = sketch({ ...plan, signals: { ...plan.signals, S1: light(1000, { worked: "automatic" }) } });
  const shownBefore = box.work(...occupy("C")).events("signal S1");
  expect(box.work("switch 1 reverse", "+10s").events("signal S1")).toEqual(shownBefore);
});
