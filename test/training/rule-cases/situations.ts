import { assess } from "../../../src/training/assessor.ts";
import { bundled, train } from "../../support/sketch.ts";

/** Situations that the cases start from. */

export function at(id, trains, more = {}) {
  const box = bundled(id, trains, more);
  return Object.assign(box, { assessor: assess(box.shift) });
}

export const between = (id, from, to, more = {}, time = "12:00") =>
  train(id, { enters: { from, at: time }, leaves: { to }, ...more });
export const DOWN = between("2B01", "stainby", "westcote");
export const SECOND = between("2B02", "stainby", "westcote", {}, "12:01");
export const hollin = (...trains) => at("hollin-bridge", trains.length > 0 ? trains : [DOWN]);

export const toSlow = (id, time = "12:00") =>
  train(id, { enters: { from: "beckenham", at: time }, leaves: { to: "chislehurst", line: "down-slow" } });
export const shortlands = (...trains) => at("shortlands", trains.length > 0 ? trains : [toSlow("1A01")]);

export function until(box, ...events) {
  for (const event of events) box.until(event);
  return box;
}

export function rung(box, neighbour, ...codes) {
  box.ring(neighbour, ...codes);
  return box;
}

/** A train has been accepted from a box, and has entered the section. */
export function entered(box, from = "stainby") {
  until(box.accept(from), `bell-heard ${from} 2`);
  return box.work("+2s", `bell ${from} 2`, `block ${from} train-on-line`, "+2s");
}

export const signalled = (box, code = "3-1") =>
  rung(entered(box), "westcote", "1", code).work("pull 11", "pull 2", "pull 3", "pull 4");

export function heard(box) {
  box.listen();
  return box.work("repeat-back");
}

/** 1A01 stands at EH14, with a fault in its way and its route set. */
export const atFailure = (fault, box = shortlands()) =>
  until(box.work(`fault ${fault}`, "route EH14 EH8"), "train 1A01 waiting");
export const obstructed = () =>
  heard(shortlands(toSlow("1A01", "12:30")).work("route EH8 A620", "fault obstruction AE"));
export const late = (wrong, seconds) => `+${seconds + (wrong ? 10 : -10)}s`;
export const inTunnel = () =>
  entered(
    at("bridgeton-cross", [between("2P01", "dalmarnock", "glasgow-green")], {
      onTheDay: { "neighbours/glasgow-green/busy": 0 },
    }),
    "dalmarnock",
  );
export const unlocked = (box) =>
  rung(box.say("glasgow-green release"), "glasgow-green", "1", "5-3-1").work("relieve key", "relieve open");
export const stopper = between("2P01", "guildford", "haslemere", { calls: [{ at: "milford-down" }] });
export const byHand = () => until(shortlands().work("register by-hand"), "train 1A01 entered");

/** Each point in the road from EH14 to EH8 is keyed and collared, except as `leaveOut` says. */
export function secured(box, leaveOut = /^$/) {
  const steps = ["41 reverse", "42 normal", "44 normal"].flatMap((each) => [
    `switch ${each}`,
    `collar ${each.slice(0, 2)}`,
  ]);
  return box.work(...steps.filter((step) => !leaveOut.test(step)));
}

/** 1A01 has run past EH14, and its driver has been told to wait. */
export function overrun(...others) {
  const box = until(
    shortlands(toSlow("1A01"), ...others).work("fault driver-misjudging 1A01"),
    "train 1A01 overran",
  );
  box.listen();
  return box.say("1A01 wait saying");
}

export const questioned = () => overrun().work("phone 1A01 question", "hang-up");

/** At Hollin Bridge, with no train about, the box has been told of some trouble. */
export const toldOf = (fault) => heard(quiet().work(`fault ${fault}`));
export const quiet = () => hollin(between("2B01", "stainby", "westcote", {}, "12:50"));

/** A message is given again until the other end mishears it. */
export function misheard(box, message) {
  do box.work("+0.1s", `phone ${message}`);
  while (box.events("repeated").at(-1).about === message.split(" ")[2]);
  return box;
}

export const unless = (wrong, ...steps) => (wrong ? [] : steps);
