import { storyOf } from "../presenting/words/event-words.ts";
import type { ShiftRecord } from "../records/saved-shift.ts";
import { saveLog } from "../records/saving.ts";
import { graphOf, momentAt, type Playback } from "../records/trace/playback.ts";
import type { Log } from "../shift/log.ts";
import type { Setup } from "../shift/setup.ts";
import type { ReviewRequest, SessionReply } from "./protocol.ts";

/** A debrief plays a shift's trace. Only taking over needs the engine. */
export interface ReviewedShift {
  setup: Setup;
  record: Pick<ShiftRecord, "commands" | "events">;
  playback: Playback;
}

export function answerReview(
  { setup, record, playback }: ReviewedShift,
  request: ReviewRequest,
): SessionReply {
  switch (request.kind) {
    case "review": {
      const { plan, missing } = playback.backdrop;
      const [story, graph] = [storyOf(record.events), graphOf(playback)];
      return { kind: "review", review: { endTick: playback.endTick, story, plan, graph, missing } };
    }
    case "seek":
      return { kind: "moment", moment: momentAt(playback, request.tick, request.asked) };
    case "take-over": {
      const tick = Math.max(0, Math.min(playback.endTick, Math.round(request.tick)));
      const log: Log = { tick, commands: record.commands.filter((command) => command.tick <= tick) };
      return { kind: "taken-over", text: saveLog({ ...setup, assessed: false }, log) };
    }
  }
}
