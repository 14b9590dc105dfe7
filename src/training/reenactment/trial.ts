import { at, byId, least } from "../../common/lists.ts";
import { secondsIn, ticksIn, YARD_M } from "../../common/units.ts";
import type { Story } from "../../layout/reenactment/story-schema.ts";
import { describeGround, describeGroundPlan } from "../../presenting/views/describe-ground.ts";
import type { CloseUp, Trial } from "../../presenting/views/reenactment-view.ts";
import { placeOn } from "../../presenting/views/vehicles.ts";
import { storyOf } from "../../presenting/words/event-words.ts";
import { explainRefusal } from "../../presenting/words/refusals/explain.ts";
import { type Recording, recordShift, seek } from "../../records/debrief/recording.ts";
import { performRecorded } from "../../shift/as-recorded.ts";
import type { Setup } from "../../shift/setup.ts";
import { openShift } from "../../shift/shift.ts";
import { factsOf, tickOfCue } from "./facts.ts";
import { outcomeOf } from "./outcome.ts";

/** One whole run of a reenactment as recorded, with whatever what-ifs and parameters its setup has. */
export function tryOut(setup: Setup): Trial {
  const shift = openShift(setup);
  const { refusals } = performRecorded(shift);
  const recording = recordShift(shift);
  const { story } = shift.scenario;
  const refused = refusals
    .filter(({ refusal }) => refusal.kind !== "lever-unchanged")
    .map(({ tick, refusal }) => ({
      at: secondsIn(tick),
      tone: "warning" as const,
      text: `Refused: ${explainRefusal(refusal).why}`,
    }));
  const missedCalls = shift.events.filter((event) => event.kind === "train" && event.state === "missed-call");
  const incidents = [
    ...storyOf(shift.events).filter(({ tone }) => tone === "alarm"),
    ...storyOf(missedCalls),
  ];
  return {
    outcome: outcomeOf(shift),
    incidents: [...refused, ...incidents].sort((a, b) => a.at - b.at),
    facts: factsOf(recording),
    stepTicks: (story?.steps ?? []).map(({ when, after }) => tickOfCue(recording, when, after)),
    closeUp: story && closeUpOf(recording, story.closeUp),
  };
}

const FRAME_TICKS = 2;

function closeUpOf(
  recording: Recording,
  { from, after, seconds, at: yards, yards: span, line }: Story["closeUp"],
): CloseUp {
  const { box } = recording.shift;
  const fromTick = tickOfCue(recording, from, after) ?? recording.endTick - ticksIn(seconds);
  const atM = yards * YARD_M;
  const segments = byId(box.lines, line)?.segments ?? box.segments;
  const nearest = least(segments, ({ fromM, toM }) => Math.max(fromM - atM, atM - toM)) ?? at(segments, 0);
  return {
    plan: describeGroundPlan(box),
    middle: { atM, row: placeOn(nearest, Math.max(nearest.fromM, Math.min(nearest.toM, atM))).row },
    spanYd: span,
    fromTick,
    everyTicks: FRAME_TICKS,
    frames: Array.from({ length: ticksIn(seconds) / FRAME_TICKS + 1 }, (_, frame) =>
      describeGround(seek(recording, fromTick + frame * FRAME_TICKS)),
    ),
  };
}
