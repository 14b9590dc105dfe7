import { type ReactElement, useEffect, useState } from "react";
import { clockText } from "../../../common/clock.ts";
import { secondsIn, TICKS_PER_SECOND, ticksIn } from "../../../common/units.ts";
import type { Review } from "../../../presenting/views/debrief-view.ts";
import { deskAddress } from "../../address.ts";
import { BoxChooser } from "../../components/box-chooser.tsx";
import { useShortcuts } from "../../components/shortcuts.ts";
import { closeDebrief, seekTo, takeOver, useDebrief } from "../../engine/debrief.ts";
import { useLoadState } from "../../engine/load-shift.ts";
import { useShift } from "../../engine/shift-store.ts";

const SPEEDS = [
  { speed: 0.2, name: "Slow" },
  { speed: 1, name: "1×" },
  { speed: 10, name: "10×" },
];
const FRAME_MS = 100;

function move(ticks: number): void {
  seekTo(useDebrief.getState().tick + ticks);
}

function useClockText(): string {
  const tick = useDebrief((debrief) => debrief.tick);
  return useShift(
    ({ scenario }) => `${clockText(scenario.startS + secondsIn(tick))}.${tick % TICKS_PER_SECOND}`,
  );
}

/** The clock, and the ways of moving it. */
export function PlaybackButtons(): ReactElement {
  const clock = useClockText();
  const [speed, setSpeed] = useState(0);
  const atEnd = useDebrief(({ tick, review }) => tick === review?.endTick);
  const playing = atEnd ? 0 : speed;
  useEffect(() => {
    if (playing === 0) return setSpeed(0);
    const timer = setInterval(() => move(Math.max(1, playing)), FRAME_MS / Math.min(1, playing));
    return () => clearInterval(timer);
  }, [playing]);
  useShortcuts({
    ",": () => move(-1),
    ".": () => move(1),
    p: () => setSpeed(playing ? 0 : 1),
  });

  return (
    <>
      <time className="clock" role="timer" aria-label="Clock">
        {clock}
      </time>
      <fieldset className="speeds" aria-label="Step">
        <button type="button" aria-label="Back ten seconds" onClick={() => move(-ticksIn(10))}>
          −10 s
        </button>
        <button type="button" aria-label="Back a tick" onClick={() => move(-1)}>
          −0.1
        </button>
        <button type="button" aria-label="On a tick" onClick={() => move(1)}>
          +0.1
        </button>
        <button type="button" aria-label="On ten seconds" onClick={() => move(ticksIn(10))}>
          +10 s
        </button>
      </fieldset>
      <fieldset className="speeds" aria-label="Play">
        {SPEEDS.map((each) => (
          <button
            key={each.name}
            type="button"
            disabled={atEnd}
            aria-pressed={playing === each.speed}
            onClick={() => setSpeed(playing === each.speed ? 0 : each.speed)}
          >
            ▸ {each.name}
          </button>
        ))}
      </fieldset>
    </>
  );
}

export function PlaybackBar(): ReactElement {
  const name = useShift(({ box }) => box.name);
  const whose = useLoadState(({ source }) => source?.file);
  const difference = useShift((shift) => shift.difference);
  const parted = useDebrief(({ tick }) => difference !== null && tick > difference.trueToTick);
  useShortcuts({ escape: closeDebrief });
  return (
    <header className="top-bar">
      <button type="button" onClick={closeDebrief}>
        {difference ? "Back to the marks" : "Back to the box"}
      </button>
      <BoxChooser />
      <h1>
        {(deskAddress() && whose) || "Debrief"} <span className="quiet">{name}</span>
      </h1>
      <PlaybackButtons />
      <button
        type="button"
        className="primary"
        disabled={parted}
        title={parted ? "Today's Line Clear does not replay the shift truly as far as this" : undefined}
        onClick={() => takeOver(useDebrief.getState().tick)}
      >
        Take over from here
      </button>
    </header>
  );
}

/** The whole shift, with a mark at each fault, alarm and bookmark. */
export function Scrubber({ review: { endTick, story } }: { review: Review }): ReactElement {
  const tick = useDebrief((debrief) => debrief.tick);
  const clock = useClockText();
  const marks = story
    .map((message, number) => ({ ...message, number }))
    .filter(({ tone, text }) => tone === "alarm" || /^(Fault|Bookmark)/.test(text));
  return (
    <div className="scrubber">
      {marks.map(({ number, at, tone }) => (
        <i key={number} className={tone} style={{ left: `${(100 * ticksIn(at)) / Math.max(1, endTick)}%` }} />
      ))}
      <input
        type="range"
        aria-label="Moment in the shift"
        aria-valuetext={`${clock}. ${story.findLast(({ at }) => ticksIn(at) <= tick)?.text ?? ""}`}
        min={0}
        max={endTick}
        value={tick}
        onChange={({ target }) => seekTo(target.valueAsNumber)}
      />
    </div>
  );
}
