import { assess } from "../../src/training/assessor.ts";
import { bundled, train } from "../support/sketch.ts";

/** For every rule, one way of working that breaks it when `wrong`, and comes as near as it can when not. */

function at(id, trains, more = {}) {
  const box = bundled(id, trains, more);
  return Object.assign(box, { assessor: assess(box.shift) });
}

const between = (id, from, to, more = {}, time = "12:00") =>
  train(id, { enters: { from, at: time }, leaves: { to }, ...more });
const DOWN = between("2B01", "stainby", "westcote");
const SECOND = between("2B02", "stainby", "westcote", {}, "12:01");
const hollin = (...trains) => at("hollin-bridge", trains.length > 0 ? trains : [DOWN]);

const toSlow = (id, time = "12:00") =>
  train(id, { enters: { from: "beckenham", at: time }, leaves: { to: "chislehurst", line: "down-slow" } });
const shortlands = (...trains) => at("shortlands", trains.length > 0 ? trains : [toSlow("1A01")]);

function until(box, ...events) {
  for (const event of events) box.until(event);
  return box;
}

function rung(box, neighbour, ...codes) {
  box.ring(neighbour, ...codes);
  return box;
}

/** A train has been accepted from a box, and has entered the section. */
function entered(box, from = "stainby") {
  until(box.accept(from), `bell-heard ${from} 2`);
  return box.work("+2s", `bell ${from} 2`, `block ${from} train-on-line`, "+2s");
}

const signalled = (box, code = "3-1") =>
  rung(entered(box), "westcote", "1", code).work("pull 11", "pull 2", "pull 3", "pull 4");

function heard(box) {
  box.listen();
  return box.work("repeat-back");
}

/** 1A01 stands at EH14, with a fault in its way and its route set. */
const atFailure = (fault, box = shortlands()) =>
  until(box.work(`fault ${fault}`, "route EH14 EH8"), "train 1A01 waiting");
const obstructed = () =>
  heard(shortlands(toSlow("1A01", "12:30")).work("route EH8 A620", "fault obstruction AE"));
const late = (wrong, seconds) => `+${seconds + (wrong ? 10 : -10)}s`;
const inTunnel = () =>
  entered(
    at("bridgeton-cross", [between("2P01", "dalmarnock", "glasgow-green")], {
      onTheDay: { "neighbours/glasgow-green/busy": 0 },
    }),
    "dalmarnock",
  );
const unlocked = (box) =>
  rung(box.say("glasgow-green release"), "glasgow-green", "1", "5-3-1").work("relieve key", "relieve open");
const stopper = between("2P01", "guildford", "haslemere", { calls: [{ at: "milford-down" }] });
const byHand = () => until(shortlands().work("register by-hand"), "train 1A01 entered");

export const CASES = {
  "accepted-fouled": (wrong) => {
    const box = wrong
      ? until(entered(hollin(DOWN, SECOND)).work("pull 2"), "train 2B01 waiting")
      : until(signalled(hollin(DOWN, SECOND)), "track T4 clear");
    box.work("restore 2", "bell stainby 1", "+3s", "bell stainby 2-1", "block stainby normal");
    return rung(until(box, "bell-heard stainby 1"), "stainby", "1", "3-1");
  },
  "clearing-point-not-kept": (wrong) => {
    const box = at("bridgeton-cross", [between("2P01", "dalmarnock", "glasgow-green")]).accept("dalmarnock");
    return until(box, wrong ? "train 2P01 entered" : "train 2P01 waiting").work("pull 9", "pull 7");
  },
  "out-too-soon": (wrong) =>
    rung(until(signalled(hollin()), wrong ? "track T1 occupied" : "track T4 clear"), "stainby", "1", "2-1"),
  "out-without-tail-lamp": (wrong) =>
    rung(
      until(signalled(hollin().work(`fault ${wrong ? "no-tail-lamp" : "door-open"} 2B01`)), "track T6 clear"),
      "stainby",
      "1",
      "2-1",
    ),
  "sent-unaccepted": (wrong) => {
    const box = at("preston", [], { onTheDay: { "neighbours/slow/busy": 0 } }).work("pull 108", "pull 113");
    return rung(box, "slow", "1", ...(wrong ? [] : ["3-1"])).work("pull 118");
  },
  "release-misused": (wrong) => {
    const box = inTunnel().work("fault treadle-failed DT", ...(wrong ? [] : ["pull 2", "pull 3", "+3m"]));
    return unlocked(box).work("release dalmarnock");
  },
  "instrument-forced": (wrong) => (wrong ? inTunnel().work("relieve force") : unlocked(inTunnel())),
  "no-blocking-back": (wrong) => {
    const railcar = {
      id: "2K01",
      name: "Railcar",
      stock: "unit",
      stands: { at: "up-neck", facing: "down" },
      calls: [{ at: "down-platform" }],
    };
    const box = hollin(railcar).work("+1s");
    if (!wrong) rung(box, "stainby", "1", "2-4").work("block stainby train-on-line");
    return box.work("pull 9", "pull 10");
  },
  "no-train-on-line": (wrong) =>
    until(
      at("bridgeton-cross", [between("2P01", "dalmarnock", "glasgow-green")]).accept("dalmarnock"),
      "train 2P01 entered",
    ).work(late(wrong, 60), "block dalmarnock train-on-line", "+30s"),
  "no-entering-section": (wrong) =>
    until(signalled(hollin()), "track T7 occupied").work(late(wrong, 45), "bell westcote 2", "+30s"),
  "no-out-of-section": (wrong) =>
    rung(until(signalled(hollin()), "track T4 clear").work(late(wrong, 165)), "stainby", "1", "2-1").work(
      "+30s",
    ),

  "signal-replaced": (wrong) =>
    until(shortlands().work("route EH14 EH8"), wrong ? "track BY occupied" : "track BZ occupied").work(
      "cancel EH14",
    ),
  "points-under-train": (wrong) => {
    const through = () => rung(inTunnel(), "glasgow-green", "1", "3-1").work("pull 2", "pull 3", "pull 4");
    const box = through();
    const toTreadleS = Math.round(through().until("treadle DT") - box.seconds());
    return box.work(`+${toTreadleS + (wrong ? -5 : 5)}s`, "restore 3", "pull 9");
  },
  "arm-left-off": (wrong) =>
    until(signalled(hollin()), "track T3 clear").work(
      late(wrong, 120),
      "restore 2",
      "restore 3",
      "restore 4",
      "+30s",
    ),
  "wrong-road": (wrong) =>
    shortlands(
      train("1A01", {
        enters: { from: "chislehurst", line: "up-slow", at: "12:00" },
        leaves: { to: "nunhead" },
      }),
    ).work("route EH3 EH5", `route EH5 ${wrong ? "A617" : "A433"}`, "+4m"),
  "wrong-selection": (wrong) =>
    until(
      at("milford", [stopper]).work(
        "route WZ1 WZ3",
        "route WZ3 WZ5",
        "route WZ5 WZ201",
        `select milford ${wrong ? "non-stopping" : "stopping"}`,
      ),
      "train 2P01 arrived",
    ),

  "unsecured-points": (wrong) =>
    atFailure("points-undetected 41")
      .say("technician clip-reverse 41")
      .work(late(!wrong, 240))
      .say("1A01 pass EH14"),
  "authority-unsafe": (wrong) => {
    const box = shortlands(toSlow("1A01"), toSlow("1A02", "12:02")).work(
      "route EH14 EH8",
      ...(wrong ? [] : ["route EH8 A620"]),
    );
    until(box, "track BZ clear").work("cancel EH14", "fault signal-stuck EH14", "+5s", "route EH14 EH8");
    return until(box, "train 1A02 waiting").say("1A02 pass EH14");
  },
  "slow-to-protect": (wrong) => obstructed().work(late(wrong, 90), "cancel EH8", "+30s"),
  "sent-into-danger": (wrong) =>
    obstructed().work("cancel EH8", "+30s", wrong ? "route EH8 A620" : "route EH16 A622"),
  "not-cautioned": (wrong) => {
    const box = until(
      at("milford", [stopper]).work("fault crossing-power-off milford", "route WZ1 WZ3", "route WZ3 WZ5"),
      "train 2P01 waiting",
    );
    return (wrong ? box : box.say("2P01 caution milford")).work("route WZ5 WZ201");
  },
  "blockage-unprotected": (wrong) =>
    heard(shortlands(toSlow("1A01", "12:30")).work("route EH8 A620", "fault line-blockage AE"))
      .work(...(wrong ? [] : ["cancel EH8"]))
      .say("ganger grant AE"),
  "failure-unprotected": (wrong) =>
    at("milford", [])
      .work("fault crossing-power-off milford", "+31s", late(wrong, 180))
      .say("haslemere caution-trains milford")
      .work("+30s"),
  "no-collar": (wrong) =>
    heard(hollin(between("2B01", "stainby", "westcote", {}, "12:30")).work("fault obstruction T7")).work(
      late(wrong, 180),
      "collar 4",
      "+30s",
    ),
  "not-examined": (wrong) => {
    const box = atFailure("track-occupied AA");
    return (wrong ? box : box.say("1A01 examine AA")).say("1A01 pass EH14");
  },
  "train-not-stopped": (wrong) =>
    rung(
      until(signalled(hollin().work("fault door-open 2B01")), "track T3 clear").work(late(wrong, 115)),
      "westcote",
      "1",
      "7",
    ).work("+30s"),
  "no-emergency-call": (wrong) => {
    const box = until(shortlands().work("fault bridge-strike CA"), "derailment");
    return box.work(late(wrong, 240)).say("control emergency").work("+30s");
  },
  unreported: (wrong) =>
    shortlands().work("fault track-occupied DA", late(wrong, 303)).say("technician attend DA").work("+30s"),

  "no-call-attention": (wrong) =>
    rung(
      hollin(between("2B01", "stainby", "westcote", {}, "12:30")),
      "westcote",
      ...(wrong ? [] : ["1"]),
      "3-1",
    ),
  "wrong-repeat": (wrong) =>
    rung(until(hollin(), "bell-heard stainby 1"), "stainby", "1", wrong ? "4" : "3-1"),
  "wrongly-described": (wrong) => {
    const box = signalled(hollin(), "4");
    return until(wrong ? box : rung(box, "westcote", "1", "5-3", "1", "3-1"), "train 2B01 left");
  },
  "bell-unanswered": (wrong) =>
    until(hollin(), "bell-heard stainby 1").work(wrong ? "+120s" : "+60s", "bell stainby 1", "+20s"),
  "telephone-unanswered": (wrong) =>
    until(shortlands().work("fault obstruction DA"), "ringing").work(
      wrong ? "+85s" : "+75s",
      "answer",
      "+20s",
    ),
  "no-repeat-back": (wrong) =>
    until(shortlands().work("fault obstruction DA"), "ringing").work(
      "answer",
      wrong ? "hang-up" : "repeat-back",
    ),
  "wrong-repeat-confirmed": (wrong) => {
    const box = shortlands();
    while (box.events("repeated").every(({ about }) => about === "DB"))
      box.work("+0.1s", "phone technician attend DB");
    return box.work(...(wrong ? [] : ["correct"]), "confirm");
  },
  "register-wrong": (wrong) => byHand().work(`enter 1A01 rear-entering ${wrong ? "12:02" : "12:01"}`, "+3m"),
  "register-omitted": (wrong) =>
    byHand().work(
      late(wrong, 300),
      "enter 1A01 rear-offered 12:00",
      "enter 1A01 rear-entering 12:00",
      "+30s",
    ),

  "train-kept-waiting": (wrong) =>
    until(shortlands(), "train 1A01 waiting").work(late(wrong, 180), "route EH14 EH8", "+30s"),
  "offer-kept-waiting": (wrong) => {
    const box = rung(until(hollin(), "bell-heard stainby 1"), "stainby", "1").work(wrong ? "+220s" : "+150s");
    return box.auto(60);
  },
};
