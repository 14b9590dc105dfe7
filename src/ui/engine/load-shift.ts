import { flushSync } from "react-dom";
import { create } from "zustand";
import { ticksIn } from "../../common/units.ts";
import type { Source } from "../../input/input-error.ts";
import type { Log } from "../../shift/log.ts";
import { eventsAt } from "../../shift/log.ts";
import type { Setup } from "../../shift/setup.ts";
import type { SessionReply } from "../../worker/protocol.ts";
import { goToFile, type OpenedFile, type ShiftAddress } from "../address.ts";
import { keptShift, noteAutosaveFailure } from "../storage/kept-shifts.ts";
import { useSettings } from "../storage/settings.ts";
import { startAutosave } from "./autosave.ts";
import {
  forgetDebrief,
  openDebrief,
  receiveMoment,
  receiveReview,
  reviewAfresh,
  useDebrief,
} from "./debrief.ts";
import { NO_INPUT, showAnswer, useInput } from "./input.ts";
import { recordFinishedAttempt } from "./record-attempt.ts";
import { randomSeed } from "./seeds.ts";
import { applyUpdate, currentShift, setShift, shiftStore } from "./shift-store.ts";
import { connect, disconnect, sendToWorker } from "./shift-worker.ts";
import { forgetTrials, receiveTrial } from "./trials.ts";

/** Opens and closes the page's one shift: a new one, or one from this browser's storage or a file. */

interface LoadState {
  /** The saved shift being resumed, as it was. */
  source: Source | null;
  problem: string | null;
}

export const useLoadState = create<LoadState>(() => ({ source: null, problem: null }));

let stopSaving: (() => void) | null = null;
let loadNumber = 0;

export function closeShift(): void {
  loadNumber++;
  stopSaving?.();
  stopSaving = null;
  disconnect();
  forgetDebrief();
  forgetTrials();
  shiftStore.setState({ shift: null });
  useLoadState.setState({ source: null, problem: null });
}

/** `file` is a saved shift to open instead of the autosaved one. */
export async function loadShift(place: ShiftAddress, file: OpenedFile | null): Promise<void> {
  closeShift();
  const mine = loadNumber;
  const source = file ?? (await keptShift(place.slot).catch(noteAutosaveFailure));
  if (mine !== loadNumber) return;
  if (!source) return startNewShift(place);
  useLoadState.setState({ source });
  connect({ kind: "resume", source }, (reply) => {
    receive(place, reply);
    if (reply.kind !== "opened" || !file?.atLastBookmark || useDebrief.getState().open) return;
    openDebrief(ticksIn(reply.update.record.events.findLast(({ kind }) => kind === "bookmark")?.at ?? 0));
  });
}

export function startNewShift(place: ShiftAddress): void {
  closeShift();
  if (place.id === null) {
    useLoadState.setState({ problem: "This browser is not keeping that shift." });
    return;
  }
  const seed = place.seed ?? randomSeed();
  connect(
    {
      kind: "open",
      id: place.id,
      box: place.box,
      seed,
      assessed: place.assessed,
      rules: useSettings.getState().rules,
    },
    (reply) => receive(place, reply),
  );
}

/** Opens a reenactment as it happened, in the debrief. It is not saved. */
export function loadReenactment(id: string): void {
  closeShift();
  connect({ kind: "reenact", id }, (reply) => {
    receive(null, reply);
    if (reply.kind === "opened") openDebrief(0);
  });
}

/** Opens a shift that an instructor has set. The class keeps it, not this browser's list of shifts. */
export function loadClassShift(setup: Setup, log: Log): void {
  closeShift();
  connect({ kind: "open-for-class", setup, log }, (reply) => receive(null, reply));
}

function receive(place: ShiftAddress | null, reply: SessionReply): void {
  switch (reply.kind) {
    case "unopened":
      useLoadState.setState({ problem: reply.problem });
      return;
    case "answer":
      showAnswer(reply.answer);
      return;
    case "review":
      receiveReview(reply.review);
      return;
    case "moment":
      receiveMoment(reply.moment);
      return;
    case "tried":
      receiveTrial(reply.trial);
      return;
    case "taken-over":
      goToFile({ file: "The shift taken over", text: reply.text }, "taken-over");
      return;
    case "opened": {
      const { opened, update } = reply;
      // Whatever is drawn of the last box, or pointed at in it, must go before the next one's view comes.
      if (shiftStore.getState().shift)
        flushSync(() => {
          shiftStore.setState({ shift: null });
          reviewAfresh();
        });
      useInput.setState(NO_INPUT);
      setShift({ ...opened, ...update, events: eventsAt(opened.box.id, update.record.events), answer: null });
      // One that does not replay as it was is never written over.
      if (place && !opened.difference) stopSaving ??= startAutosave(place.slot);
      break;
    }
    case "update": {
      const finishing = reply.update.progress.finished && !currentShift().progress.finished;
      setShift(
        applyUpdate(currentShift(), {
          ...reply.update,
          view: useDebrief.getState().moment?.view ?? reply.update.view,
        }),
      );
      if (finishing && place?.id) recordFinishedAttempt(place.id, currentShift());
      break;
    }
  }
  afterPaint(() => sendToWorker({ kind: "seen" }));
}

const HIDDEN_FRAME_MS = 250;

/** A hidden page has no frames, but a shift in a class must go on reporting. */
function afterPaint(action: () => void): void {
  const frame = requestAnimationFrame(() => {
    clearTimeout(timer);
    action();
  });
  const timer = setTimeout(() => {
    cancelAnimationFrame(frame);
    action();
  }, HIDDEN_FRAME_MS);
}
