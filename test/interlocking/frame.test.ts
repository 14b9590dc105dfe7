import { expect, test } from "vitest";
import { describeBox } from "../../src/shift/view/describe-box.ts";
import { leverJunction, through } from "../support/plans.ts";
import { bundled, sketch, train } from "../support/sketch.ts";

const frame = (levers) => sketch({ lines: { main: through() }, levers: { 1: {}, 2: {}, 3: {}, ...levers } });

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
  expect(box.refusal("pull 1")).toMatch(/running order/);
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
  while (box.shift.railway.state.wheelsOnBar.normal[0] === 0) box.work("+0.1s");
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
