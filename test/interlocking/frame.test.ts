import { expect, test } from "vitest";
import { describeBox } from "../../src/presenting/views/describe-box.ts";
import { occupy, vacate } from "../support/occupying.ts";
import { arm, leverJunction, light, through } from "../support/plans.ts";
import { bundled, sketch, train } from "../support/sketch.ts";

const frame = (levers) => sketch({ lines: { main: through() }, levers: { 1: {}, 2: {}, 3: {}, ...levers } });

function runOntoBar(box) {
  while (box.shift.railway.state.wheelsOnBar.normal[0] === 0 && box.seconds() < 600) box.work("+0.1s");
}

/** Every state that the levers can be got into, found by trying them. */
function reachable(levers) {
  const states = new Map([["NNN", []]]);
  for (const [state, moves] of states) {
    for (const index of [0, 1, 2]) {
      const move = `${state[index] === "N" ? "pull" : "restore"} ${index + 1}`;
      const next = [...state].with(index, state[index] === "N" ? "R" : "N").join("");
      if (
        !states.has(next) &&
        !frame(levers)
          .work(...moves)
          .refusal(move)
      )
        states.set(next, [...moves, move]);
    }
  }
  return [...states.keys()].sort().join(" ");
}

test.each([
  ["no locking", {}, "NNN NNR NRN NRR RNN RNR RRN RRR"],
  ["1 locks 2", { 1: { locks: 2 } }, "NNN NNR NRN NRR RNN RNR"],
  ["1 released by 2", { 1: { releasedBy: 2 } }, "NNN NNR NRN NRR RRN RRR"],
  [
    "1 released by 3 when 2 normal",
    { 1: { conditional: { when: { 2: "normal" }, releasedBy: 3 } } },
    "NNN NNR NRN NRR RNR RRN RRR",
  ],
  [
    "1 locks 3 when 2 reverse",
    { 1: { conditional: { when: { 2: "reverse" }, locks: 3 } } },
    "NNN NNR NRN NRR RNN RNR RRN",
  ],
])("%s allows just the states it should, converses included", (_, levers, expected) => {
  expect(reachable(levers)).toBe(expected);
});

test("both-ways locking holds a lever wherever it lies", () => {
  const box = frame({ 1: { bothWays: 2 } }).work("pull 1");
  expect(box.refusal("pull 2")).toMatch(/First put 1 back/);
  expect(box.work("restore 1", "pull 2", "pull 1").refusal("restore 2")).toMatch(/First put 1 back/);
});

test("sequential locking needs the signal ahead normal, and then leaves it free", () => {
  const box = frame({ 1: { sequential: 2 } }).work("pull 1", "pull 2", "restore 1");
  expect(box.refusal("pull 1")).toMatch(/running order.*First put 2 back\./);
});

test("a refusal gives the whole way out, in order", () => {
  const box = sketch(leverJunction()).work("pull 5", "pull 2", "pull 1");
  expect(box.refusal("pull 4")).toMatch(/First put 1 back, then put 2 back, then put 5 back\./);
});

test("a plate lists the levers to pull first", () => {
  const { levers } = describeBox(sketch(leverJunction()).shift.box);
  expect(levers.map(({ pulls }) => pulls.join())).toEqual(["5,2", "5", "4,5", "", ""]);
});

test("a train on the locking bar stops the bolt moving", () => {
  const box = sketch(leverJunction(), [train("1A01")]).work("pull 5", "pull 2");
  box.until("track E occupied");
  runOntoBar(box);
  expect(box.work("restore 2").refusal("restore 5")).toMatch(/locking bar/);
  box.until("track E clear");
  expect(box.refusal("restore 5")).toBeNull();
});

test("a detector keeps the arm on when the blades have not followed their lever", () => {
  const box = sketch(leverJunction()).work("fault rodding-broken 1", "pull 4", "pull 5", "pull 3", "+10s");
  expect(box.aspect("3")).toBe("danger");
  expect(sketch(leverJunction()).work("pull 4", "pull 5", "pull 3", "+10s").aspect("3")).toBe("clear");
});

test("an electric lock stops a signal being pulled, but never being put back", () => {
  const box = bundled("hollin-bridge").work("pull 2", "fault track-occupied T3", "restore 2");
  expect(box.refusal("pull 2")).toMatch(/electric lock holds lever 2 while track circuit T3/);
});

test("a semaphore stays off behind a train until it is put back", () => {
  const box = sketch(leverJunction(), [train("1A01")]).work("pull 5", "pull 2");
  box.until("train 1A01 left");
  expect(box.aspect("2")).toBe("clear");
  expect(box.work("restore 2", "+1s").aspect("2")).toBe("danger");
});

test("a lever cannot be moved to where it already is", () => {
  const box = frame({});
  expect(box.refusal("restore 1")).toMatch(/already normal/);
  expect(box.work("pull 1").refusal("pull 1")).toMatch(/already reversed/);
  expect(
    box
      .work("restore 1")
      .events("lever 1")
      .map(({ state }) => state),
  ).toEqual(["reverse", "normal"]);
});

test("sequential locking never stops a signal being put back", () => {
  expect(
    frame({ 1: { sequential: 2 } })
      .work("pull 1", "pull 2")
      .refusal("restore 1"),
  ).toBeNull();
});

test("both-ways locking does not hold the lever that applies it", () => {
  expect(
    frame({ 1: { bothWays: 2 } })
      .work("pull 1")
      .refusal("restore 1"),
  ).toBeNull();
});

test("a refusal tells a lever that needs another from one that is held by it", () => {
  const box = frame({ 1: { releasedBy: 2 } });
  expect(box.refusal("pull 1")).toMatch(/^Lever 1 needs lever 2 reversed\. First pull 2\.$/);
  expect(box.work("pull 2", "pull 1").refusal("restore 2")).toMatch(
    /^Lever 2 is held reversed while lever 1 is reversed\. First put 1 back\.$/,
  );
});

test("a conditional lock holds the lever that would bring it into force", () => {
  const box = frame({ 1: { conditional: { when: { 2: "reverse" }, locks: 3 } } }).work("pull 1", "pull 3");
  expect(box.refusal("pull 2")).toMatch(/held normal while lever 1 is reversed\. First put 1 back\./);
});

test("a refusal says so when no order of the levers will do", () => {
  expect(frame({ 1: { releasedBy: 2 }, 2: { releasedBy: 1 } }).refusal("pull 1")).toMatch(/No order/);
});

test("a way out is found even when the first lock must be met last", () => {
  const box = frame({ 1: { releasedBy: [2, 3] }, 2: { bothWays: 3 } });
  expect(box.refusal("pull 1")).toMatch(/First pull 3, then pull 2\./);
});

test("levers are asked for in a signaller's order: signals back, bolts out, points, bolts in, signals off", () => {
  const siding = (at, points) => through({ start: { at, points, on: "main" }, end: { at: at + 300 } });
  const rodded = { worked: "rodding" };
  const box = sketch({
    lines: { main: through(), a: siding(1000, "A"), b: siding(1500, "B"), c: siding(2000, "C") },
    points: { A: rodded, B: rodded, C: rodded },
    signals: { X: arm(3000), Y: arm(4000) },
    levers: {
      1: { releasedBy: [2, 3, 4], locks: [5, 6] },
      2: { name: "Signal off", signal: "X" },
      3: { name: "Bolt in", bolts: "A" },
      4: { name: "Points", points: "B" },
      5: { name: "Bolt out", bolts: "C" },
      6: { name: "Signal back", signal: "Y" },
      7: { name: "Points", points: "A" },
      8: { name: "Points", points: "C" },
    },
  }).work("pull 5", "pull 6");
  expect(box.refusal("pull 1")).toMatch(
    /First put 6 back, then put 5 back, then pull 4, then pull 3, then pull 2/,
  );
});

test("points follow their lever both ways", () => {
  const box = sketch(leverJunction());
  expect(["pull 4", "restore 4"].map((move) => box.work(move, "+5s").lie("1"))).toEqual([
    "reverse",
    "normal",
  ]);
});

test("a track circuit through points locks their lever both ways, unless the lock has failed", () => {
  const plan = leverJunction({ 4: { name: "Points", points: 1, tracksClear: "D" } }, { lockedBy: "E" });
  const box = sketch(plan).work(...occupy("E"));
  expect(box.refusal("pull 4")).toMatch(/holds lever 4 while track circuit E/);
  box.work(...vacate("E"), "pull 4", ...occupy("D"));
  expect(box.refusal("restore 4")).toMatch(/holds lever 4 while track circuit D/);
  expect(box.work("fault lock-failed 4").refusal("restore 4")).toBeNull();
});

test("a bolt for one road is held only by a train on that road's bar", () => {
  const boltFor = (road, ...moves) => {
    const plan = leverJunction(
      { 2: { name: "Main home", signal: 2 }, 5: { name: "Bolt", bolts: 1, road } },
      { bars: "inside" },
    );
    const box = sketch({ ...plan, signals: { ...plan.signals, 2: arm(2250, { detects: [] }) } }, [
      train("1A01"),
    ]);
    runOntoBar(box.work("fault rodding-broken 1", "pull 2", ...moves));
    return box.refusal("pull 5");
  };
  expect(boltFor("normal")).toMatch(/locking bar/);
  expect(boltFor("reverse", "pull 4")).toBeNull();
});

test("a lever whose points are stuck will not go over, however often it is tried, until they are freed", () => {
  const box = sketch(leverJunction()).work("fault points-stuck 1");
  for (const _ of [1, 2]) expect(box.refusal("pull 4")).toMatch(/will not go over/);
  expect(box.lever("4")).toBe("normal");
  expect(box.work("mend points-stuck 1").refusal("pull 4")).toBeNull();
});

test("a slotted arm is off only while both levers are over", () => {
  const levers = { 1: { name: "Home", signal: 1 }, 2: { name: "Slot", slots: 1 } };
  const box = sketch({ lines: { main: through() }, signals: { 1: arm(1000) }, levers });
  const after = (move) => box.work(move, "+2s").aspect("1");
  expect(["pull 1", "pull 2", "restore 2"].map(after)).toEqual(["danger", "clear", "danger"]);
});

test("a colour light worked by a lever still proves its track, and needs a fresh pull for each train", () => {
  const lines = { main: through({ tracks: { 0: "A", 1000: "B", 2000: "C" } }) };
  const box = sketch({ lines, signals: { 1: light(1000) }, levers: { 1: { name: "Home", signal: 1 } } });
  expect(box.work(...occupy("C"), "pull 1").aspect("1")).toBe("danger");
  expect(box.events("signal 1")).toEqual([]);
  expect(box.work(...vacate("C")).aspect("1")).toBe("clear");
  expect(box.work(...occupy("B"), ...vacate("B")).aspect("1")).toBe("danger");
  expect(box.work("restore 1", "pull 1").aspect("1")).toBe("clear");
  expect(box.work("restore 1").aspect("1")).toBe("danger");
});

test("detonators go on the rail with their lever, and come off with it", () => {
  const plan = {
    lines: { main: through() },
    detonators: { X: { line: "main", at: 1000 } },
    levers: { 1: { name: "Detonators", detonators: "X" } },
  };
  const explosions = (...moves) => {
    const box = sketch(plan, [train("1A01")]).work(...moves, "+2m");
    return box.events("detonator").length;
  };
  expect(sketch(plan).view().placers).toEqual([false]);
  expect([explosions("pull 1"), explosions("pull 1", "restore 1")]).toEqual([1, 0]);
});

test("a slot is worked in its turn as a signal is, and a placer or a spare lever with the points", () => {
  const box = sketch({
    lines: { main: through() },
    signals: { X: arm(3000) },
    detonators: { D: { line: "main", at: 1000 } },
    levers: {
      1: { releasedBy: [2, 3, 4], locks: 5 },
      2: { name: "Slot", slots: "X" },
      3: { name: "Placer", detonators: "D" },
      4: {},
      5: { name: "Home", signal: "X" },
    },
  }).work("pull 5");
  expect(box.refusal("pull 1")).toMatch(/First put 5 back, then pull 3, then pull 4, then pull 2\./);
});

test("a lever that has been found jammed is not blamed on a track circuit", () => {
  const box = sketch(leverJunction({}, { lockedBy: "E" })).work("fault points-stuck 1");
  box.refusal("pull 4");
  expect(box.work(...occupy("E")).refusal("pull 4")).toMatch(/will not go over/);
});

test.each([
  ["no track circuits", {}, []],
  ["track circuits", { 0: "A", 1000: "B" }, []],
  ["a failed track circuit beyond it", { 0: "A", 1000: "B" }, ["fault track-blind B"]],
])("with %s, an arm is due to be put back when the tail of its train has passed it", (_, tracks, faults) => {
  const plan = {
    lines: { main: through({ tracks }) },
    signals: { 1: arm(1000) },
    levers: { 1: { name: "Home", signal: 1 } },
  };
  const box = sketch(plan, [train("1A01")]).work("pull 1", ...faults);
  const tailPassesAt = sketch({ ...plan, lines: { main: through({ tracks: { 0: "A", 1000: "B" } }) } }, [
    train("1A01"),
  ])
    .work("pull 1")
    .until("track A clear");
  const isDueAfter = (seconds) => box.work(`+${seconds}s`).view().hint?.command.verb === "restore";
  expect([isDueAfter(Math.floor(tailPassesAt) - 1), isDueAfter(5)]).toEqual([false, true]);
});

/** The outer home, 6, reads up to the junction signals. Its row of the control table is given. */
function outerHome(row) {
  const plan = leverJunction({ 6: { name: "Outer home", signal: 6 } });
  const signals = { ...plan.signals, 6: arm(1200) };
  return sketch({ ...plan, signals, routes: [...plan.routes, { from: 6, to: 2, ...row }] });
}

test("a semaphore's lever is locked by a track circuit off its route, when the points lie as its row says", () => {
  const occupied = () =>
    outerHome({ alsoClear: { tracks: "H", when: { 1: "reverse" } } }).work(...occupy("H"));
  expect(occupied().work("pull 4").refusal("pull 6")).toMatch(/holds lever 6 while track circuit H/);
  expect(occupied().refusal("pull 6")).toBeNull();
});

test("approach control locks a semaphore's lever until the train has been timed, when the points lie as its row says", () => {
  const controlled = () =>
    outerHome({ approachControl: { track: "B", seconds: 20, when: { 1: "reverse" } } });
  const box = controlled().work("pull 4", ...occupy("B"), "+19s");
  expect(box.refusal("pull 6")).toMatch(/approach control/i);
  expect(box.work("+1s").refusal("pull 6")).toBeNull();
  expect(controlled().refusal("pull 6")).toBeNull();
});
