import { expect, test } from "vitest";
import { bundled, train } from "../support/sketch.ts";

// The controls are those of the Report on the Collision which occurred on 18th August 1952 between Dalmarnock and Bridgeton Cross.

const down = (id) =>
  train(id, { enters: { from: "dalmarnock", at: "12:01", mph: 0 }, leaves: { to: "glasgow-green" } });

function signalled() {
  const box = bundled("bridgeton-cross", [down("2P01"), down("2P02")]).accept("dalmarnock");
  box.ring("glasgow-green", "1", "3-1");
  if (box.block("glasgow-green").sending !== "line-clear") box.work("+70s").ring("glasgow-green", "1", "3-1");
  return box.work("pull 2", "pull 3", "pull 4", "pull 1");
}

function inTunnel() {
  const box = signalled();
  box.until("bell-heard dalmarnock 2");
  return box.work("bell dalmarnock 2", "block dalmarnock train-on-line");
}

/** The instrument is locked for a train that never came. */
const locked = () => bundled("bridgeton-cross").work("block dalmarnock line-clear");

test("there is no second acceptance before the treadle, nor until the starting signal is back", () => {
  const box = inTunnel();
  for (const position of ["normal", "line-clear"])
    expect(box.refusal(`block dalmarnock ${position}`)).toMatch(/treadle DT/);
  box.until("treadle DT");
  expect(box.refusal("block dalmarnock normal")).toMatch(/signal 4 is off/);
  box.work("restore 1", "restore 2", "restore 4", "block dalmarnock normal");
  expect(box.refusal("block dalmarnock line-clear")).toBeNull();
});

test("the starting signal stays on its check lock, and can be pulled again, until Glasgow Green has the train entering section", () => {
  const box = inTunnel().work("restore 1", "restore 4", "+1s");
  expect([box.lever("4"), box.aspect("4")]).toEqual(["checked", "danger"]);
  expect(box.refusal("restore 4")).toMatch(/check lock/);
  expect(box.work("pull 4", "+1s").aspect("4")).toBe("clear");
  box.ring("glasgow-green", "2");
  expect(box.work("restore 4").refusal("pull 4")).toMatch(/Line Clear/);
});

test("the distant is slotted on Dalmarnock's starting signal", () => {
  const box = signalled().work("+1s");
  expect([box.aspect("DS"), box.aspect("1")]).toEqual(["clear", "clear"]);
  box.until("signal DS danger");
  expect([box.lever("1"), box.aspect("1")]).toEqual(["reverse", "caution"]);
});

test("there is no release without Glasgow Green", () => {
  const box = locked();
  expect(box.refusal("release dalmarnock")).toMatch(/behind the door/);
  expect(box.work("relieve key").refusal("relieve open")).toMatch(/Glasgow Green has not turned/);
  expect(box.ring("glasgow-green", "1", "5-3-1")).toEqual(["1"]);
  expect(box.refusal("relieve open")).toMatch(/electrically locked/);
});

test("Glasgow Green will not agree to a release while a train they accepted has not arrived", () => {
  const box = inTunnel().work("phone glasgow-green release");
  expect(box.view().telephone.call.lines.at(-1).text).toMatch(/No\. I accepted two Papa zero one/);
});

test("the relieving instrument frees the block by the procedure of Appendix A, and it goes in the register", () => {
  const box = locked().say("glasgow-green release");
  expect(box.ring("glasgow-green", "1", "5-3-1")).toEqual(["1", "5-3-1"]);
  expect(box.refusal("relieve open")).toMatch(/to Key/);
  expect(box.work("relieve key", "relieve open").view().relief.open).toBe(true);
  box.work("release dalmarnock", "relieve close");
  expect(box.ring("glasgow-green", "1", "3-1-5")).toEqual(["1", "3-1-5"]);
  expect(box.refusal("relieve open")).toMatch(/electrically locked/);
  box.work("relieve normal", "block dalmarnock normal");
  expect(
    box
      .view()
      .register.notes.map(({ text }) => text)
      .join(" "),
  ).toMatch(/5-3-1 sent.*release has been used on the Dalmarnock.*3-1-5 sent/);
});

function cancelledTo(neighbour) {
  const box = bundled("bridgeton-cross");
  while (box.block(neighbour).sending === "normal") box.ring(neighbour, "1", "3-1");
  box.ring(neighbour, "1", "3-5");
  return box;
}

test("after a cancellation Dalmarnock breaks a seal to free their block, which takes time", () => {
  const box = cancelledTo("dalmarnock");
  expect(box.block("dalmarnock").sending).toBe("line-clear");
  box.until("block dalmarnock seal-broken");
  expect(box.work("+1s").block("dalmarnock").sending).toBe("normal");
});

test("after a cancellation Glasgow Green needs this box's commutator to free theirs", () => {
  const box = cancelledTo("glasgow-green");
  expect(box.ring("glasgow-green", "1", "5-3-1")).toEqual(["5-3-1"]);
  expect(box.work("+2m").block("glasgow-green").sending).toBe("line-clear");
  box.work("relieve release").until("bell-heard glasgow-green 1");
  expect(box.ring("glasgow-green", "1")).toEqual(["3-1-5"]);
  expect(box.block("glasgow-green").sending).toBe("normal");
});

test("the tunnel rises at 1 in 130, 1 in 750 and 1 in 642, and is 766 yards to the home signal", () => {
  const { lines, signals } = bundled("bridgeton-cross").shift.box;
  const yardsAt = (oneIn) =>
    lines[0].segments
      .filter(({ legs }) => legs.down.rise === 1 / oneIn)
      .reduce((sum, { lengthM }) => sum + lengthM / 0.9144, 0);
  expect([130, 750, 642].map(yardsAt).map(Math.round)).toEqual([198, 308, 396]);
  expect(signals.find(({ id }) => id === "2").post.leg.segment.toM / 0.9144).toBeCloseTo(766);
});
