import { create } from "zustand";
import { type Command, commandText } from "../../commands/command.ts";
import { byId } from "../../common/lists.ts";
import type { Part, ShiftView } from "../../presenting/views/shift-view.ts";
import type { Answer, Pace } from "../../worker/protocol.ts";
import { useDebrief } from "./debrief.ts";
import { send } from "./link.ts";
import { currentShift, setShift } from "./shift-store.ts";

/** What the signaller is in the middle of doing, and the commands it leads to. */
export interface Hands {
  /** The panel button that is waiting for an exit. */
  entrance: string | null;
  /** The next control touched gets a collar, or loses it. */
  holdingCollar: boolean;
  /** The control under the pointer or with the keyboard's focus. */
  pointedAt: Described | null;
  naming: Naming | null;
}

export interface Described {
  name: string;
  /** What pointing at it highlights. */
  parts: Part[];
  state(view: ShiftView): string;
  collar?: { id: string; isOn(view: ShiftView): boolean };
}

/** While a field waits to be pointed for, whatever is touched is named in it, and is not worked. */
export interface Naming {
  label: string;
  /** Undefined for a part that the field cannot take. */
  nameOf(part: Part): string | undefined;
  /** Takes the first of them that it can. */
  take(parts: readonly Part[]): void;
  stop(): void;
}

export const EMPTY_HANDS: Hands = { entrance: null, holdingCollar: false, pointedAt: null, naming: null };

export const useHands = create<Hands>(() => EMPTY_HANDS);

export function command(given: Command): void {
  send({ kind: "command", text: commandText(given) });
  emptyHands();
}

export function emptyHands(): void {
  useHands.getState().naming?.stop();
  useHands.setState({ entrance: null, holdingCollar: false });
}

export function setPace(pace: Partial<Pace>): void {
  send({ kind: "pace", pace });
}

/** Stops the clock while nobody can be watching, and starts it again if it was running. */
export function holdClock(): () => void {
  const running = !currentShift().pace.paused;
  setPace({ paused: true });
  return () => {
    if (running && !useDebrief.getState().open && !currentShift().progress.finished)
      setPace({ paused: false });
  };
}

let answers = 0;

export function showAnswer(answer: Answer): void {
  setShift({ ...currentShift(), answer: { ...answer, turn: ++answers } });
}

export function dismissAnswer(): void {
  setShift({ ...currentShift(), answer: null });
}

/** One button serves as both entrance and exit, so what a press means depends on the one before. */
export function pressButton(id: string): void {
  const { box, view } = currentShift();
  const { entrance } = useHands.getState();
  const pressed = byId(box.signals, id);
  const from = box.signals.findIndex((signal) => signal.id === entrance);
  const isExit = pressed?.isExit ?? true;
  const awaitsExit = view.signals[from]?.setTo === null || box.signals[from]?.exits.includes(id);
  if (entrance === id) useHands.setState({ entrance: null });
  else if (entrance !== null && isExit && awaitsExit) command({ verb: "route", entrance, exit: id });
  else if (pressed?.worked === "panel") useHands.setState({ entrance: id });
  else {
    const refusal = {
      why: `${id} is only an exit.`,
      remedy: "Press the button where the route starts first, then this one.",
      culprits: [],
    };
    showAnswer({ command: null, refusal });
  }
}
