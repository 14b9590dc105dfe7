import { type ReactElement, type ReactNode, useEffect, useState } from "react";
import { clockText } from "../../../common/clock.ts";
import { at } from "../../../common/lists.ts";
import { secondsIn } from "../../../common/units.ts";
import type { Trial } from "../../../presenting/views/reenactment-view.ts";
import { Card } from "../../components/card.tsx";
import { ScrollArea } from "../../components/scroll-area.tsx";
import { useShift } from "../../engine/shift-store.ts";
import { GroundPicture } from "../debrief/ground-picture.tsx";

export interface ComparedRun {
  title: string;
  detail: string;
  trial: Trial;
  /** A newer run is on its way. */
  stale: boolean;
}

/** Frames are a fifth of a second apart, so this is twice real time. */
const FRAME_MS = 100;

function Result({
  run: { title, detail, trial, stale },
  frame,
}: {
  run: ComparedRun;
  frame: number;
}): ReactElement {
  const startS = useShift(({ scenario }) => scenario.startS);
  const { outcome, incidents, closeUp } = trial;
  return (
    <Card
      title={title}
      className="run"
      tools={
        closeUp && (
          <time className="quiet">
            {clockText(startS + secondsIn(closeUp.fromTick + frame * closeUp.everyTicks))}
          </time>
        )
      }
    >
      <div>
        <ScrollArea aria-live="polite" aria-busy={stale}>
          <p className={`outcome ${outcome.kind}`}>{outcome.text}</p>
          {detail && <p>{detail}.</p>}
          {incidents.map(({ at: seconds, text }) => (
            <p key={`${seconds} ${text}`} className="quiet">
              {clockText(startS + seconds)} {text}
            </p>
          ))}
        </ScrollArea>
        {closeUp && <GroundPicture {...closeUp} ground={closeUp.frames[frame]} />}
      </div>
    </Card>
  );
}

/** Runs one above another, to the same scale, and played together. */
export function Comparison({ runs, children }: { runs: ComparedRun[]; children: ReactNode }): ReactElement {
  const lastFrame = (at(runs, 0).trial.closeUp?.frames.length ?? 1) - 1;
  const [frame, setFrame] = useState(lastFrame);
  const [asked, setPlaying] = useState(false);
  const playing = asked && frame < lastFrame;
  useEffect(() => {
    if (!playing) return setPlaying(false);
    const timer = setInterval(() => setFrame((shown) => Math.min(lastFrame, shown + 1)), FRAME_MS);
    return () => clearInterval(timer);
  }, [playing, lastFrame]);
  const play = (): void => {
    if (frame === lastFrame) setFrame(0);
    setPlaying(!playing);
  };
  return (
    <div className="comparison">
      <div className="playback">
        <button type="button" className="pause" onClick={play}>
          {playing ? "Pause" : "▸ Play"}
        </button>
        <div className="scrubber">
          <input
            type="range"
            aria-label="Moment in the comparison"
            min={0}
            max={lastFrame}
            value={frame}
            onChange={({ target }) => setFrame(target.valueAsNumber)}
          />
        </div>
        {children}
      </div>
      <div className="runs scrolls">
        {runs.map((run) => (
          <Result key={run.title} run={run} frame={frame} />
        ))}
      </div>
    </div>
  );
}
