import { openShift } from "../../../src/shift/shift.ts";
import { assess } from "../../../src/training/assessor.ts";
import { bundledSetup, signaller } from "../../support/sketch.ts";
import {
  at,
  atFailure,
  between,
  heard,
  hollin,
  late,
  secured,
  shortlands,
  stopper,
  toldOf,
  toSlow,
  unless,
  until,
} from "./situations.ts";

export default {
  "no-need-to-pass": (wrong) =>
    secured(wrong ? until(shortlands(), "train 1A01 waiting") : atFailure("signal-stuck EH14").work("+30s"))
      .work("+10s")
      .say("1A01 pass EH14"),
  "authority-unsafe": (wrong) => {
    const box = shortlands(toSlow("1A01"), toSlow("1A02", "12:02")).work(
      "route EH14 EH8",
      ...(wrong ? [] : ["route EH8 A620"]),
    );
    until(box, "track BZ clear").work("cancel EH14", "fault signal-stuck EH14", "+5s", "route EH14 EH8");
    return until(box, "train 1A02 waiting").say("1A02 pass EH14");
  },
  "unsecured-points": (wrong) => {
    const box = atFailure("points-undetected 41").say("technician clip-reverse 41").work(late(!wrong, 240));
    while (box.view().telephone.ringing.length > 0) box.work("answer", "hang-up");
    return box.say("1A01 pass EH14");
  },
  "points-not-held": (wrong) =>
    secured(until(shortlands().work("fault signal-stuck EH14"), "train 1A01 waiting"), wrong ? /4[24]/ : /^$/)
      .work("+10s")
      .say("1A01 pass EH14"),
  "points-not-keyed": (wrong) =>
    secured(atFailure("signal-stuck EH14"), wrong ? /switch 42/ : /^$/).say("1A01 pass EH14"),
  "points-without-reminders": (wrong) =>
    secured(atFailure("signal-stuck EH14"), wrong ? /collar 44/ : /^$/).say("1A01 pass EH14"),
  "authority-misworded": (wrong) =>
    atFailure("signal-stuck EH14").say(
      `1A01 pass EH14 saying train 1A01 reason signal-failed limit ${wrong ? "A620" : "EH8"}`,
    ),
  "moved-under-authority": (wrong) => {
    const box = secured(until(shortlands().work("fault signal-stuck EH14"), "train 1A01 waiting"), /collar/)
      .work("+10s")
      .say("1A01 pass EH14");
    return until(box, wrong ? "track BZ occupied" : "track AC clear").work("+3s", "switch 44 reverse");
  },
  "last-train-not-proved": (wrong) => {
    const box = until(
      shortlands(toSlow("1A01"), toSlow("1A02", "12:06")).work("route EH14 EH8", "route EH8 A620"),
      "track AA occupied",
    );
    until(box.work("fault track-occupied AA", "cancel EH14"), "train 1A02 waiting");
    return secured(box.work(...unless(wrong, "phone chislehurst arrived-complete 1A01", "hang-up"))).say(
      "1A02 pass EH14",
    );
  },
  "not-examined": (wrong) => {
    const box = atFailure("track-occupied AA");
    return (wrong ? box : box.say("1A01 examine AA")).say("1A01 pass EH14");
  },
  "adjacent-not-cautioned": (wrong) => {
    const box = until(shortlands().work("fault track-occupied BA"), "train 1A01 waiting");
    return until((wrong ? box : box.say("1A01 caution BA")).work("route EH14 EH8"), "track AA occupied");
  },
  "unclipped-before-train": (wrong) => {
    const box = shortlands(toSlow("1A01", "12:15")).work("fault points-stuck 41", "switch 41 reverse");
    heard(box.say("technician clip-reverse 41")).work("route EH14 EH8");
    return (wrong ? until(box, "train 1A01 entered").work("+20s") : box.work("cancel EH14")).say(
      "technician unclip 41",
    );
  },
  "control-not-matched": (wrong) =>
    shortlands()
      .work("fault points-stuck 41", ...unless(wrong, "switch 41 reverse"))
      .say("technician clip-reverse 41"),
  "failure-unprotected": (wrong) =>
    at("milford", [])
      .work("fault crossing-power-off milford", "+31s", late(wrong, 180))
      .say("haslemere caution-trains milford")
      .work("+30s"),
  "failed-lock-trusted": (wrong) => {
    const box = signaller(openShift(bundledSetup("harrow-north/drill-ordinary-day")));
    Object.assign(box, { assessor: assess(box.shift) }).until("said technician attend", true);
    return box.work("hang-up", wrong ? "+25s" : "+55s", "push 47");
  },
  "not-cautioned": (wrong) => {
    const box = until(
      at("milford", [stopper]).work("fault crossing-power-off milford", "route WZ1 WZ3", "route WZ3 WZ5"),
      "train 2P01 waiting",
    );
    return (wrong ? box : box.say("2P01 caution milford")).work("route WZ5 WZ201", "+2m");
  },
  "section-not-cautioned": (wrong) => {
    const box = hollin().work("fault bell-failed westcote");
    box.until("said 2B01 caution", true);
    return wrong ? box.work("hang-up", "uncollar 4", "pull 4", "+1m") : box.auto(60);
  },
  "no-collar": (wrong) =>
    hollin(between("2B01", "stainby", "westcote", {}, "12:50")).work(
      "fault track-occupied T7",
      late(wrong, 180),
      "collar 4",
      "+30s",
    ),
  "reminder-without-reason": (wrong) =>
    toldOf("obstruction T7").work("collar 4 for nothing", late(wrong, 180), "collar 4 for T7", "+30s"),
  "reminder-removed": (wrong) => {
    const box = heard(
      toldOf("line-blockage T7").work("collar 4").say("ganger grant T7").work("fault line-blockage T17"),
    );
    box.work("collar 18").say("ganger grant T17").work("mend line-blockage T7");
    return heard(box).work(`uncollar ${wrong ? 18 : 4}`);
  },
};
