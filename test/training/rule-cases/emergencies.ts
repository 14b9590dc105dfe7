import { assess } from "../../../src/training/assessor.ts";
import { sketch, train, UNIT } from "../../support/sketch.ts";
import {
  at,
  between,
  DOWN,
  heard,
  hollin,
  late,
  obstructed,
  overrun,
  questioned,
  rung,
  shortlands,
  signalled,
  toldOf,
  toSlow,
  unless,
  until,
} from "./situations.ts";

export default {
  "slow-to-protect": (wrong) => obstructed().work(late(wrong, 30), "cancel EH8", "+30s"),
  "no-obstruction-danger": (wrong) =>
    toldOf("obstruction T3").work(late(wrong, 45), "bell stainby 6", "+30s"),
  "obstruction-not-pegged": (wrong) =>
    toldOf("obstruction T3").work("bell stainby 6", late(wrong, 150), "block stainby train-on-line", "+30s"),
  "adjacent-unprotected": (wrong) =>
    toldOf("obstruction T3").work(late(wrong, 150), "phone control other-lines T3", "+30s"),
  "obstruction-without-reminders": (wrong) =>
    toldOf("obstruction T7").work(
      "phone control other-lines T7",
      ...["4", "21", "6", "20"].slice(wrong ? 1 : 0).map((lever) => `collar ${lever}`),
      "+5m",
    ),
  "obstruction-not-explained": (wrong) =>
    toldOf("obstruction T1")
      .work("phone control other-lines T1", "bell stainby 6", late(wrong, 300))
      .say("stainby explain T1")
      .work("+30s"),
  "no-emergency-call": (wrong) =>
    until(shortlands().work("fault bridge-strike CA"), "derailment")
      .work(late(wrong, 180))
      .say("control emergency")
      .work("+30s"),
  "current-left-on": (wrong) => {
    const stock = { unit: { ...UNIT, electric: true } };
    const box = until(
      at("shortlands", [toSlow("1A01")], { stock }).work("fault bridge-strike CA"),
      "derailment",
    );
    return box.work(late(wrong, 300)).say("control current-off down-main").work("+30s");
  },
  "sent-into-danger": (wrong) =>
    obstructed().work("cancel EH8", "+30s", wrong ? "route EH8 A620" : "route EH16 A622"),
  "cleared-while-obstructed": (wrong) => {
    const box = toldOf("obstruction T3").work("bell stainby 6", "block stainby train-on-line", "+30s");
    return rung(wrong ? box : heard(box.work("mend obstruction T3")), "stainby", "1", "2-1");
  },
  "spad-unprotected": (wrong) => {
    const plan = {
      lines: {
        main: {
          running: "down",
          start: { at: 0, neighbour: "west" },
          end: { at: 5000, neighbour: "east" },
          tracks: { 0: "A" },
        },
        branch: {
          running: "down",
          start: { at: 0, neighbour: "north" },
          end: { at: 2030, points: 1, on: "main" },
        },
      },
      points: { 1: { worked: "rodding", lockedBy: [] } },
      signals: {
        1: { line: "main", at: 1990, head: "semaphore" },
        2: { line: "branch", at: 1990, head: "semaphore" },
      },
      levers: {
        1: { name: "Main home", signal: 1, locks: 3 },
        2: { name: "Branch home", signal: 2, releasedBy: 3 },
        3: { name: "Points", points: 1 },
      },
    };
    const box = sketch(plan, [train("1A01")]);
    Object.assign(box, { assessor: assess(box.shift) }).work(
      "fault driver-misjudging 1A01",
      "pull 3",
      "+3s",
      "pull 2",
    );
    return until(box, "train 1A01 overran").work(late(wrong, 60), "restore 2", "+30s");
  },
  "spad-not-questioned": (wrong) => overrun().work(late(wrong, 295), "phone 1A01 question", "+30s"),
  "spad-unreported": (wrong) => questioned().work(late(wrong, 290)).say("control incident 1A01").work("+30s"),
  "spad-misreported": (wrong) =>
    questioned().say(`control incident 1A01 saying signal ${wrong ? "EH8" : "EH14"} yards 1 fit yes`),
  "spad-form-wrong": (wrong) => {
    const box = questioned();
    const { yards } = box.events("heard 1A01 spad-account")[0].facts;
    return box.say(
      `control incident 1A01 saying signal EH14 yards ${yards} cause ${wrong ? "slid" : "misjudged"} fit yes`,
    );
  },
  "moved-without-control": (wrong) => {
    const box = questioned().say("control incident 1A01");
    while (!wrong && box.events("heard control authority-to-move").length === 0) box.listen();
    return box.say("1A01 proceed");
  },
  "train-not-stopped": (wrong) =>
    rung(
      until(signalled(hollin().work("fault door-open 2B01")), "track T3 clear").work(
        wrong ? "+110s" : "+30s",
      ),
      "westcote",
      "1",
      "7",
    ).work("+30s"),
  "rear-not-told": (wrong) =>
    rung(
      until(signalled(hollin().work("fault no-tail-lamp 2B01")), "track T3 clear").work(late(wrong, 145)),
      "stainby",
      "1",
      "4-5",
    ).work("+30s"),
  "out-without-tail-lamp": (wrong) =>
    rung(
      until(signalled(hollin().work(`fault ${wrong ? "no-tail-lamp" : "door-open"} 2B01`)), "track T6 clear"),
      "stainby",
      "1",
      "2-1",
    ),
  "opposite-not-cautioned": (wrong) => {
    const up = between("1A02", "westcote", "stainby", {}, "12:02");
    const box = hollin(DOWN, up).work("fault no-tail-lamp 2B01");
    box.until("said 1A02 caution", true);
    return wrong ? box.work("hang-up", "uncollar 18", "pull 18", "+1m") : box.auto(60);
  },
  "lamp-taken-for-missing": (wrong) =>
    rung(
      until(signalled(hollin().work("fault tail-lamp-out 2B01")), "track T4 clear"),
      "stainby",
      "1",
      wrong ? "4-5" : "2-1",
    ),
  "blockage-unprotected": (wrong) =>
    heard(shortlands(toSlow("1A01", "12:30")).work("route EH8 A620", "fault line-blockage AE"))
      .work(...(wrong ? [] : ["cancel EH8"]))
      .say("ganger grant AE"),
  "blockage-without-reminders": (wrong) =>
    toldOf("line-blockage T7")
      .work(wrong ? "collar 3" : "collar 4")
      .say("ganger grant T7"),
  "blockage-not-advised": (wrong) =>
    rung(toldOf("line-blockage T1"), "stainby", ...unless(wrong, "1", "3-3"))
      .work("block stainby train-on-line")
      .say("ganger grant T1"),
  "blockage-misworded": (wrong) =>
    toldOf("line-blockage T7")
      .work("collar 4")
      .say(`ganger grant T7 saying protection ${wrong ? 3 : 4} number 1`),
};
