import {
  at,
  between,
  byHand,
  DOWN,
  entered,
  hollin,
  inTunnel,
  late,
  rung,
  SECOND,
  signalled,
  unlocked,
  until,
} from "./situations.ts";

export default {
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
  "no-train-on-line": (wrong) =>
    until(
      at("bridgeton-cross", [between("2P01", "dalmarnock", "glasgow-green")]).accept("dalmarnock"),
      "train 2P01 entered",
    ).work(late(wrong, 60), "block dalmarnock train-on-line", "+30s"),
  "sent-unaccepted": (wrong) => {
    const box = at("preston", [], { onTheDay: { "neighbours/slow/busy": 0 } }).work("pull 108", "pull 113");
    return rung(box, "slow", "1", ...(wrong ? [] : ["3-1"])).work("pull 118");
  },
  "no-entering-section": (wrong) =>
    until(signalled(hollin()), "track T7 occupied").work(late(wrong, 45), "bell westcote 2", "+30s"),
  "out-too-soon": (wrong) =>
    rung(until(signalled(hollin()), wrong ? "track T1 occupied" : "track T4 clear"), "stainby", "1", "2-1"),
  "no-out-of-section": (wrong) =>
    rung(until(signalled(hollin()), "track T4 clear").work(late(wrong, 165)), "stainby", "1", "2-1").work(
      "+30s",
    ),
  "bell-unanswered": (wrong) =>
    until(hollin(), "bell-heard stainby 1").work(wrong ? "+120s" : "+60s", "bell stainby 1", "+20s"),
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
  "release-misused": (wrong) => {
    const box = inTunnel().work("fault treadle-failed DT", "pull 2", "pull 3", "+3m");
    if (!wrong)
      rung(box, "glasgow-green", "1", "3-1")
        .work("pull 4", "+2m", "bell glasgow-green 2", "+2m")
        .ring("glasgow-green", "1", "2-1");
    return unlocked(box).work("release dalmarnock");
  },
  "seal-not-renewed": (wrong) =>
    at("earlswood", [between("2T01", "redhill-b", "salfords", {}, "12:50")])
      .work("block redhill-b line-clear", "release redhill-b", late(wrong, 300))
      .say("technician reseal")
      .work("+30s"),
  "instrument-forced": (wrong) => (wrong ? inTunnel().work("relieve force") : unlocked(inTunnel())),
  "register-omitted": (wrong) =>
    byHand().work(
      late(wrong, 300),
      "enter 1A01 rear-offered 12:00",
      "enter 1A01 rear-entering 12:00",
      "+30s",
    ),
  "register-wrong": (wrong) => byHand().work(`enter 1A01 rear-entering ${wrong ? "12:02" : "12:01"}`, "+3m"),
};
