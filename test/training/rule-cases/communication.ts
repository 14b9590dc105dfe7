import { atFailure, late, misheard, quiet, shortlands, toldOf, unless, until } from "./situations.ts";

export default {
  "telephone-unanswered": (wrong) =>
    until(quiet().work("fault line-blockage T7"), "ringing").work(wrong ? "+85s" : "+75s", "answer", "+20s"),
  "emergency-unanswered": (wrong) =>
    until(quiet().work("fault obstruction T7"), "ringing").work(late(wrong, 80), "answer", "+20s"),
  "caller-not-questioned": (wrong) => {
    for (let seconds = 1; ; seconds++) {
      const box = quiet().work(`+${seconds}s`, "fault line-blockage T7");
      box.listen();
      if (box.events("heard")[0].unclear)
        return box.work(
          ...unless(wrong, "phone ganger where"),
          "repeat-back saying gist line-wanted about T7",
        );
    }
  },
  "no-repeat-back": (wrong) =>
    until(shortlands().work("fault obstruction DA"), "ringing").work(
      "answer",
      wrong ? "hang-up" : "repeat-back",
    ),
  "all-clear-not-repeated": (wrong) =>
    until(toldOf("obstruction T7").work("mend obstruction T7"), "ringing").work(
      "answer",
      wrong ? "hang-up" : "repeat-back",
    ),
  "repeated-wrongly": (wrong) =>
    until(quiet().work("fault obstruction T7"), "ringing").work(
      "answer",
      `repeat-back saying gist ${wrong ? "line-clear" : "line-blocked"} about T7`,
    ),
  "message-incomplete": (wrong) =>
    atFailure("signal-stuck EH14").say(
      `1A01 pass EH14 saying train 1A01 reason ${wrong ? "points" : "signal"}-failed limit EH8`,
    ),
  "driver-misled": (wrong) =>
    atFailure("signal-stuck EH14").say(
      `1A01 caution AE saying train 1A01 reason ${wrong ? "no-tail-lamp" : "signal-failed"}`,
    ),
  "wrong-repeat-confirmed": (wrong) =>
    misheard(atFailure("signal-stuck EH14"), "1A01 pass EH14").work(...unless(wrong, "correct"), "confirm"),
  "wrong-detail-confirmed": (wrong) =>
    misheard(shortlands(), "technician attend DB").work(...unless(wrong, "correct"), "confirm"),
  unreported: (wrong) =>
    shortlands().work("fault track-occupied DA", late(wrong, 303)).say("technician attend DA").work("+30s"),
};
