import { ticksIn } from "../common/units.ts";
import { storyOf } from "../presenting/words/event-words.ts";
import type { ShiftRecord } from "../records/saved-shift.ts";
import { saveLog } from "../records/saving.ts";
import { momentAt, type Playback } from "../records/trace/playback.ts";
import { railwayGraphOf } from "../records/trace/railway-graph.ts";
import { eventsAt, type Log } from "../shift/log.ts";
import type { Setup } from "../shift/setup.ts";
import type { ReviewRequest, SessionReply } from "./protocol.ts";

/** A debrief plays a shift's trace. Only taking over needs the engine. */
export interface ReviewedShift {
  setup: Setup;
  record: Pick<ShiftRecord, "commands" | "events">;
  /** Of the box that is being looked at, and of every box. */
  playback: Playback;
  playbacks: Playback[];
}

export function answerReview(
  { setup, record, playback, playbacks }: ReviewedShift,
  request: Exclude<ReviewRequest, { kind: "go-to-box" }>,
): SessionReply {
  switch (request.kind) {
    case "review": {
      const { box, plan, missing } = playback.backdrop;
      const [story, graph] = [storyOf(eventsAt(box.id, record.events)), railwayGraphOf(playbacks)];
      return { kind: "review", review: { endTick: playback.endTick, story, plan, graph, missing } };
    }
    case "seek":
      return { kind: "moment", moment: momentAt(playback, request.tick, request.asked) };
    case "take-over": {
      const tick = Math.max(0, Math.min(playback.endTick, Math.round(request.tick)));
      const before = record.commands.filter((command) => command.tick <= tick);
      const moving = movingTo(playback, playbacks, record.events, tick);
      const log: Log = {
        tick,
        commands: [...before, ...moving.map((text) => ({ tick, text, by: "signaller" as const }))],
      };
      return { kind: "taken-over", text: saveLog({ ...setup, assessed: false }, log) };
    }
  }
}

/** The commands that leave a person at the box being looked at, and at no other. The first playback is the setup's own box. */
function movingTo(
  wanted: Playback,
  playbacks: Playback[],
  events: ShiftRecord["events"],
  tick: number,
): string[] {
  if (playbacks.length === 1 || wanted.backdrop.scenario.kind !== "shift") return [];
  return playbacks.flatMap((playback, place) => {
    const { id } = playback.backdrop.box;
    const latest = eventsAt(id, events).findLast(
      ({ kind, at }) => kind === "handover" && ticksIn(at) <= tick,
    );
    const isSignedOn = latest ? latest.state === "signed-on" : place === 0;
    if (isSignedOn === (playback === wanted)) return [];
    return `${place === 0 ? "" : `@${id} `}${isSignedOn ? "sign-off" : "sign-on"}`;
  });
}
