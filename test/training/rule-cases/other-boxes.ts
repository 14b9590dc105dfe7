import { downTrain, stainbyLine } from "../../support/railways.ts";
import { entered, late, rung, until } from "./situations.ts";

const closing = { switchedOut: [{ box: "stainby", between: ["12:00", "12:10"] }] };
const stainby = () => stainbyLine("stainby", [downTrain("2B01", "12:40")], closing).stainby;
const toBoth = (box, code) => rung(rung(box, "aldersyke", "1", code), "hollin-bridge", "1", code);
const switchedOut = () => toBoth(stainby(), "7-5-5").work("block-switch out");
const CLEAR_RUN = ["2", "3", "1", "7", "6", "8"];

/** A person at Stainby has had 2B01 accepted by Hollin Bridge, where another has signed on. */
function acceptedAhead() {
  const boxes = stainbyLine("stainby", [downTrain("2B01")]);
  boxes.stainby.until("block hollin-bridge accepted", true);
  boxes["hollin-bridge"].work("+5s", "sign-on");
  return boxes;
}

export default {
  "obstruction-danger-unanswered": (wrong) => {
    const { stainby: box, "hollin-bridge": ahead } = acceptedAhead();
    ahead.work("bell stainby 6", "+4s");
    rung(box, "hollin-bridge", "6");
    if (wrong) return box.work("+120s");
    return rung(box, "hollin-bridge", "1").work("bell hollin-bridge 3-5", "+120s");
  },
  "sent-on-unexamined": (wrong) => {
    const { stainby: rear, "hollin-bridge": box } = stainbyLine("hollin-bridge", [downTrain("2B01")]);
    entered(box);
    rear.work("sign-on", "+3s", "bell hollin-bridge 1", "+3s");
    rung(box, "stainby", "1");
    rear.work("bell hollin-bridge 7", "+5s");
    rung(box, "stainby", "7");
    if (!wrong) return box.auto(900);
    rung(until(box, "train 2B01 waiting").work("+2m"), "westcote", "1", "3-1");
    return until(box.work("pull 11", "pull 2", "pull 3", "pull 4"), "train 2B01 left");
  },
  "switched-with-train": (wrong) => (wrong ? stainby().work("block-switch out") : switchedOut()),
  "closed-with-signals-on": (wrong) =>
    switchedOut().work(late(wrong, 90), ...CLEAR_RUN.map((lever) => `pull ${lever}`), "+30s"),
  "opening-not-sent": (wrong) => {
    const box = switchedOut().work("block-switch in");
    return (wrong ? box : toBoth(box, "5-5-5")).work("+150s");
  },
};
