import type { ReactElement } from "react";
import { deskAddress } from "../../address.ts";
import { BoxChooser } from "../../components/box-chooser.tsx";
import { useShortcuts } from "../../components/shortcuts.ts";
import { openDebrief } from "../../engine/debrief.ts";
import { useLoadState } from "../../engine/load-shift.ts";
import { setPace } from "../../engine/pace.ts";
import { clockOf, isUnderSupervision, useShift } from "../../engine/shift-store.ts";
import { sendToWorker } from "../../engine/shift-worker.ts";
import { useSettings } from "../../storage/settings.ts";

const SPEEDS = [1, 5, 15, 60];

export function TopBar({ onNotes, onEnd }: { onNotes(): void; onEnd(): void }): ReactElement {
  const box = useShift((shift) => shift.box.name);
  const scenario = useShift((shift) => shift.scenario.name);
  const clock = useShift(clockOf);
  const held = useShift(({ pace }) => pace.held);
  const paused = useShift(({ pace }) => pace.paused) || held;
  const watched = useShift(isUnderSupervision);
  const speed = useShift(({ pace }) => pace.speed);
  const slowed = useShift(({ pace, progress }) => pace.slowed && pace.speed > 1 && !progress.lesson);
  const silent = useShift(({ setup, progress }) => setup.assessed && !progress.finished);
  const canMove = useShift((shift) => shift.railway !== null && shift.scenario.kind === "shift");
  const desk = deskAddress();
  const whose = useLoadState(({ source }) => source?.file);
  const muted = useSettings((settings) => settings.muted);

  const togglePause = (): void => setPace({ paused: !paused });
  const toggleSound = (): void => void useSettings.setState({ muted: !muted });
  const skip = (): void => sendToWorker({ kind: "skip" });
  const runAt = (chosen: number) => (): void => setPace({ speed: chosen, paused: false });
  useShortcuts({
    p: togglePause,
    m: toggleSound,
    n: skip,
    ...Object.fromEntries(SPEEDS.map((each, index) => [index + 1, runAt(each)])),
  });

  return (
    <header className="top-bar">
      <a className={desk ? "button" : "brand"} href={desk ?? "#/"}>
        {desk ? `Back to the ${desk.startsWith("#/desk") ? "desk" : "workshop"}` : "Line Clear"}
      </a>
      {canMove && <BoxChooser />}
      <h1>
        <b className={canMove ? "unseen" : ""}>{(desk && whose) || box}</b>{" "}
        <span className="quiet">{scenario}</span>
      </h1>
      {slowed && <span className="real-time">Real time until the bell or call is dealt with</span>}
      <time className={paused ? "clock paused" : "clock"} role="timer" aria-label="Clock">
        {clock}
      </time>
      <button
        type="button"
        className={paused ? "pause primary" : "pause"}
        disabled={held}
        onClick={togglePause}
      >
        {paused ? "Resume" : "Pause"}
      </button>
      <fieldset className="speeds" aria-label="Speed">
        {SPEEDS.map((each) => (
          <button key={each} type="button" aria-pressed={each === speed} onClick={runAt(each)}>
            {each}×
          </button>
        ))}
      </fieldset>
      <button
        type="button"
        disabled={silent || held}
        onClick={skip}
        title="Run on to the next thing that needs you"
      >
        Skip ahead
      </button>
      <button type="button" onClick={toggleSound}>
        {muted ? "Unmute" : "Mute"}
      </button>
      <button type="button" onClick={onNotes}>
        Help
      </button>
      <button type="button" disabled={silent || watched} onClick={() => openDebrief()}>
        Debrief
      </button>
      <button type="button" onClick={onEnd}>
        Save or end
      </button>
    </header>
  );
}
