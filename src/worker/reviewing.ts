import { causesOf } from "../shift/debrief/causes.ts";
import { type Recording, record, seek } from "../shift/debrief/recording.ts";
import { plotTrains } from "../shift/debrief/train-graph.ts";
import { saveShift } from "../shift/running.ts";
import { now, type Shift } from "../shift/shift.ts";
import { describeGround, describeGroundPlan } from "../shift/view/describe-ground.ts";
import { describeShift } from "../shift/view/describe-shift.ts";
import { storyOf } from "../shift/words/event-words.ts";
import type { ReviewRequest, SessionReply } from "./protocol.ts";

/** A debrief winds a copy of the shift, and leaves the shift itself as it stands. */
export function beginReview(shift: Shift, send: (reply: SessionReply) => void): Recording {
  const [graph, sample] = plotTrains(shift, now(shift));
  const recording = record(shift, sample);
  send({
    kind: "review",
    review: {
      endTick: recording.endTick,
      story: storyOf(recording.events),
      plan: describeGroundPlan(shift.box),
      graph,
    },
  });
  return recording;
}

export function answerReview(recording: Recording, request: ReviewRequest): SessionReply {
  const shift = seek(recording, request.tick);
  if (request.kind === "take-over")
    return { kind: "taken-over", text: saveShift({ ...shift, setup: { ...shift.setup, assessed: false } }) };
  const causes = request.asked ? causesOf(shift, request.asked) : [];
  return {
    kind: "moment",
    moment: { view: describeShift(shift, true), ground: describeGround(shift), causes },
  };
}
