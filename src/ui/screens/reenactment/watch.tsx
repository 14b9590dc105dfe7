import { type ReactElement, useEffect, useState } from "react";
import type { ReenactmentView } from "../../../presenting/views/box-view.ts";
import type { Trial } from "../../../presenting/views/reenactment-view.ts";
import { Card } from "../../components/card.tsx";
import { ScrollArea } from "../../components/scroll-area.tsx";
import { useShortcuts } from "../../components/shortcuts.ts";
import { glideTo, seekTo, useDebrief } from "../../engine/debrief.ts";
import { useShift } from "../../engine/shift-store.ts";
import { Ground } from "../debrief/ground.tsx";
import { PlaybackButtons, Scrubber } from "../debrief/playback-controls.tsx";
import { NextChapterLink } from "./chapters.tsx";
import { ReadOnlyBox } from "./read-only-box.tsx";

export function WatchChapter({
  id,
  story,
  trial,
}: {
  id: string;
  story: ReenactmentView;
  trial: Trial;
}): ReactElement | null {
  const kind = useShift(({ box }) => box.kind);
  const review = useDebrief((debrief) => debrief.review);
  const steps = story.steps.flatMap((step, index) => {
    const tick = trial.stepTicks[index];
    return typeof tick === "number" ? [{ ...step, tick }] : [];
  });
  const reached = useDebrief(({ tick }) =>
    Math.max(
      0,
      steps.findLastIndex((step) => step.tick <= tick),
    ),
  );
  const [aimedAt, aim] = useState(0);
  const firstTick = steps[0]?.tick ?? 0;
  useEffect(() => seekTo(firstTick), [firstTick]);

  const [before, step, next] = [steps[reached - 1], steps[reached], steps[reached + 1]];
  const back = (): void => {
    aim(0);
    if (before) seekTo(before.tick);
  };
  // A second press cuts the wait short.
  const on = (): void => {
    if (!next) return;
    (aimedAt === next.tick ? seekTo : glideTo)(next.tick);
    aim(next.tick);
  };
  useShortcuts({ arrowleft: back, arrowright: on });
  if (!review || !step) return null;
  return (
    <div className={`play debrief watch ${kind}`}>
      <main>
        <ReadOnlyBox show={step.show}>What the box showed, with train labels added.</ReadOnlyBox>
        <Ground plan={review.plan} scene={trial.closeUp?.middle} />
        <Card title={`Step ${reached + 1} of ${steps.length}`} className="narration">
          <ScrollArea aria-live="polite">
            <p>{step.text}</p>
            <cite>{step.source}</cite>
          </ScrollArea>
          <div className="actions">
            <button type="button" disabled={!before} onClick={back}>
              Back a step
            </button>
            {next ? (
              <button type="button" className="primary" onClick={on}>
                Next step
              </button>
            ) : (
              <NextChapterLink id={id} chapter="your-turn" />
            )}
          </div>
        </Card>
        <div className="playback">
          <PlaybackButtons />
          <Scrubber review={review} />
        </div>
      </main>
    </div>
  );
}
