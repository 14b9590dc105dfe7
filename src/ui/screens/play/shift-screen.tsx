import { sendCommand } from "../../engine/input.ts";
import { Handover, WatchingCard } from "./dialogs/handover.tsx";
import "../../styles/play.css";
import "../../styles/cards.css";
import "../../styles/register.css";
import "../../styles/training.css";
import { lazy, type ReactElement, Suspense, useEffect, useState } from "react";
import type { ShiftAddress } from "../../address.ts";
import { useShortcuts } from "../../components/shortcuts.ts";
import { ringBells } from "../../engine/bells.ts";
import { useDebrief } from "../../engine/debrief.ts";
import { cancelInput, dismissAnswer, NO_INPUT, useInput } from "../../engine/input.ts";
import { pauseUntilResumed, setPace } from "../../engine/pace.ts";
import { currentShift, shiftStore, useShift } from "../../engine/shift-store.ts";
import { sendToWorker } from "../../engine/shift-worker.ts";
import { listenToBox } from "../../sound/box-sounds.ts";
import { Announcer } from "../../speech/announcer.tsx";
import { BoxStage } from "../../stage/box-stage.tsx";
import { StatusBar } from "../../stage/status-bar.tsx";
import { CommunicationsCard } from "./cards/communications.tsx";
import { Alerts, AssessedNotice, NextMoveCard } from "./cards/guidance.tsx";
import { Lesson } from "./cards/lesson.tsx";
import { TrainsCard } from "./cards/trains.tsx";
import { YourTurn } from "./cards/your-turn.tsx";
import { BoxNotes } from "./dialogs/box-notes.tsx";
import { Briefing } from "./dialogs/briefing.tsx";
import { EndOfShift } from "./dialogs/end-of-shift.tsx";
import { Faults } from "./dialogs/faults.tsx";
import { Register } from "./dialogs/register.tsx";
import { ResultDialog } from "./dialogs/result.tsx";
import { Timetable } from "./dialogs/timetable.tsx";
import { loadOnDemand } from "./on-demand.ts";
import { TopBar } from "./top-bar.tsx";

const loadDebrief = (): Promise<typeof import("../debrief/debrief.tsx")> => import("../debrief/debrief.tsx");
const DebriefScreen = lazy(loadDebrief);
const AFTER_OPENING_MS = 2000;

/** The open shift: its box, or its debrief. */
export function ShiftScreen({ place }: { place: ShiftAddress }): ReactElement {
  const open = shiftStore(({ shift }) => shift !== null);
  const debriefing = useDebrief((debrief) => debrief.open);
  // Fetched while it can be, in case the network has gone by the end of the shift.
  useEffect(() => {
    if (!open) return undefined;
    const timer = setTimeout(() => {
      void Promise.allSettled([loadDebrief(), loadOnDemand()]);
      sendToWorker({ kind: "prefetch" });
    }, AFTER_OPENING_MS);
    return () => clearTimeout(timer);
  }, [open]);
  if (debriefing)
    return (
      <Suspense>
        <DebriefScreen />
      </Suspense>
    );
  return open ? <Box place={place} /> : <p className="notice quiet">Opening the box…</p>;
}

function usePauseWhenHidden(): void {
  useEffect(() => {
    let release = (): void => {};
    const onChange = (): void => {
      // The instructor may be at another tab of the same browser.
      if (currentShift().inClass) return;
      if (document.hidden) release = pauseUntilResumed();
      else release();
    };
    onChange();
    document.addEventListener("visibilitychange", onChange);
    return () => document.removeEventListener("visibilitychange", onChange);
  }, []);
}

/** Whatever tells the signaller what is wanted, in this kind of scenario. */
function Guide({ place }: { place: ShiftAddress }): ReactElement {
  const reenactment = useShift(({ scenario }) => scenario.reenactment);
  const lesson = useShift(({ progress }) => progress.lesson);
  const silent = useShift(({ setup }) => setup.assessed);
  if (reenactment) return <YourTurn place={place} turn={reenactment.turn} />;
  return lesson ? <Lesson {...lesson} /> : silent ? <AssessedNotice /> : <NextMoveCard />;
}

function Box({ place }: { place: ShiftAddress }): ReactElement {
  const box = useShift((shift) => shift.box);
  const kind = useShift(({ scenario }) => scenario.kind);
  const inClass = useShift((shift) => shift.inClass);
  const started = useShift(({ view }) => view.tick > 0);
  const ended = useShift(
    ({ view, scenario, progress }) =>
      progress.finished || (kind === "shift" && view.tick > 0 && view.tick === scenario.endTick),
  );
  const result = useShift(({ progress }) => (progress.finished ? progress.marks : null));
  const watching = useShift(({ view }) => view.handover !== null);
  const blockSwitch = useShift(({ view }) => view.blockSwitch);
  const [dialog, setDialog] = useState<
    "briefing" | "notes" | "timetable" | "register" | "faults" | "handover" | "end" | null
  >(
    watching
      ? "handover"
      : (kind === "drill" || inClass) && currentShift().view.tick === 0
        ? "briefing"
        : null,
  );
  const close = (): void => setDialog(null);
  const begin = (): void => {
    close();
    setPace({ paused: false });
  };

  useEffect(() => {
    document.title = `${box.name} · Line Clear`;
    useInput.setState(NO_INPUT);
    return listenToBox();
  }, [box]);
  useEffect(() => (dialog ? pauseUntilResumed() : undefined), [dialog]);
  useEffect(() => {
    if (ended) setDialog("end");
  }, [ended]);
  useEffect(() => {
    if (started) setDialog((open) => (open === "briefing" ? null : open));
  }, [started]);
  useEffect(ringBells, []);
  usePauseWhenHidden();
  useShortcuts({
    "?": () => setDialog("notes"),
    t: () => setDialog("timetable"),
    r: () => setDialog("register"),
    escape: () => {
      cancelInput();
      dismissAnswer();
    },
  });

  return (
    <div className={`play ${box.kind}`}>
      <TopBar onNotes={() => setDialog("notes")} onEnd={() => setDialog("end")} />
      <Announcer />
      <main>
        <BoxStage box={box} title={box.kind === "panel" ? "Panel" : "Lever frame"}>
          <StatusBar />
          {blockSwitch && (
            <button
              type="button"
              onClick={() =>
                sendCommand({ verb: "block-switch", setting: blockSwitch === "in" ? "out" : "in" })
              }
            >
              {blockSwitch === "in" ? "Switch out" : "Switch in"}
            </button>
          )}
          {kind === "shift" && !inClass && (
            <button type="button" onClick={() => setDialog("faults")}>
              Faults
            </button>
          )}
        </BoxStage>
        <div className="cards">
          {watching ? <WatchingCard onRelieve={() => setDialog("handover")} /> : <Guide place={place} />}
          <div className="middle scrolls">
            <Alerts />
            <TrainsCard onTimetable={() => setDialog("timetable")} onRegister={() => setDialog("register")} />
          </div>
          <CommunicationsCard />
        </div>
      </main>
      {dialog === "notes" && <BoxNotes onClose={close} />}
      {dialog === "timetable" && <Timetable onClose={close} />}
      {dialog === "register" && <Register onClose={close} />}
      {dialog === "faults" && <Faults onClose={close} />}
      {dialog === "handover" && <Handover onClose={close} />}
      {dialog === "briefing" && <Briefing place={place} onClose={begin} />}
      {dialog === "end" &&
        (result ? (
          <ResultDialog place={place} marks={result} onClose={close} />
        ) : (
          <EndOfShift place={place} onClose={close} />
        ))}
    </div>
  );
}
