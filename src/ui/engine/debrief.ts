import { create } from "zustand";
import type { Moment, Review } from "../../presenting/views/debrief-view.ts";
import type { Part } from "../../presenting/views/shift-view.ts";
import { currentShift, setShift } from "./shift-store.ts";
import { sendToWorker } from "./shift-worker.ts";

/** The debrief of the open shift. While it is up, the shift's view is of the moment being looked at. */
interface DebriefState {
  open: boolean;
  review: Review | null;
  moment: Moment | null;
  /** Where the playhead is. The moment shown follows as fast as the worker can answer. */
  tick: number;
  asked: Part | null;
  /** What a narration is speaking of. */
  mentioned: Part[];
  /** The train graph is shown in place of the timeline. */
  graph: boolean;
}

const CLOSED: DebriefState = {
  open: false,
  review: null,
  moment: null,
  tick: 0,
  asked: null,
  mentioned: [],
  graph: false,
};

export const useDebrief = create<DebriefState>(() => CLOSED);

let awaited: Pick<DebriefState, "tick" | "asked"> | null = null;

export function openDebrief(tick = Number.MAX_SAFE_INTEGER): void {
  useDebrief.setState({ ...CLOSED, open: true, tick });
  setShift({ ...currentShift(), answer: null });
  sendToWorker({ kind: "review" });
}

export function forgetDebrief(): void {
  awaited = null;
  clearInterval(gliding);
  useDebrief.setState(CLOSED);
}

/** Another box is to be looked at, at the same moment. */
export function reviewAfresh(): void {
  if (!useDebrief.getState().open) return;
  awaited = null;
  useDebrief.setState({ review: null, moment: null, asked: null });
  sendToWorker({ kind: "review" });
}

export function closeDebrief(): void {
  forgetDebrief();
  sendToWorker({ kind: "end-review" });
}

/** Only one seek is ever in flight, so scrubbing never builds a queue. */
function fetchMoment(): void {
  if (awaited) return;
  const { tick, asked } = useDebrief.getState();
  awaited = { tick, asked };
  sendToWorker({ kind: "seek", tick, asked });
}

let gliding: ReturnType<typeof setInterval> | undefined;

const GLIDE = { frames: 50, frameMs: 50 };

/** Runs on to a moment in the same short time however far off it is, so a split second is seen slowly. */
export function glideTo(tick: number): void {
  const from = useDebrief.getState().tick;
  let frame = matchMedia("(prefers-reduced-motion: reduce)").matches ? GLIDE.frames - 1 : 0;
  clearInterval(gliding);
  gliding = setInterval(() => {
    const left = 1 - ++frame / GLIDE.frames;
    if (left === 0) clearInterval(gliding);
    movePlayhead(Math.floor(tick - (tick - from) * left * left));
  }, GLIDE.frameMs);
}

export function seekTo(tick: number): void {
  clearInterval(gliding);
  movePlayhead(tick);
}

function movePlayhead(tick: number): void {
  const { review } = useDebrief.getState();
  useDebrief.setState({ tick: Math.max(0, Math.min(review?.endTick ?? 0, Math.round(tick))) });
  fetchMoment();
}

export function askWhy(asked: Part | null): void {
  useDebrief.setState({ asked });
  fetchMoment();
}

export function takeOver(tick: number): void {
  sendToWorker({ kind: "take-over", tick });
}

export function receiveReview(review: Review): void {
  if (!useDebrief.getState().open) return;
  useDebrief.setState({ review });
  seekTo(useDebrief.getState().tick);
}

export function receiveMoment(moment: Moment): void {
  const { open, tick, asked } = useDebrief.getState();
  const stale = awaited?.tick !== tick || awaited.asked !== asked;
  awaited = null;
  if (!open) return;
  useDebrief.setState({ moment });
  setShift({ ...currentShift(), view: { ...currentShift().view, ...moment.view } });
  if (stale) fetchMoment();
}
