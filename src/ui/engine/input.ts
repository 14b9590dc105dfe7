import { create } from "zustand";
import { type Command, commandText } from "../../commands/command.ts";
import { byId } from "../../common/lists.ts";
import type { Part, ShiftView } from "../../presenting/views/shift-view.ts";
import type { Answer } from "../../worker/protocol.ts";
import { currentShift, setShift } from "./shift-store.ts";
import { sendToWorker } from "./shift-worker.ts";

/** Input that is not yet a command, such as an entrance button waiting for its exit. */
export interface InputState {
  /** The panel button that is waiting for an exit. */
  entrance: string | null;
  /** The next control touched gets a collar, or loses it. */
  holdingCollar: boolean;
  /** The control under the pointer or with the keyboard's focus. */
  pointedAt: ControlDescription | null;
  picker: Picker | null;
}

export interface ControlDescription {
  name: string;
  /** What pointing at it highlights. */
  parts: Part[];
  state(view: ShiftView): string;
  collar?: { id: string; isOn(view: ShiftView): boolean };
}

/** A form field that is filled by pointing. While it is active, a press picks the equipment and does not work it. */
export interface Picker {
  label: string;
  /** Undefined for a part that the field cannot take. */
  nameOf(part: Part): string | undefined;
  /** Fills the field with the first part that it can take. */
  take(parts: readonly Part[]): void;
  stop(): void;
}

export const NO_INPUT: InputState = { entrance: null, holdingCollar: false, pointedAt: null, picker: null };

export const useInput = create<InputState>(() => NO_INPUT);

export function sendCommand(given: Command): void {
  sendToWorker({ kind: "command", text: commandText(given) });
  cancelInput();
}

export function cancelInput(): void {
  useInput.getState().picker?.stop();
  useInput.setState({ entrance: null, holdingCollar: false });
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
  const { entrance } = useInput.getState();
  const pressed = byId(box.signals, id);
  const from = box.signals.findIndex((signal) => signal.id === entrance);
  const isExit = pressed?.isExit ?? true;
  const awaitsExit = view.signals[from]?.setTo === null || box.signals[from]?.exits.includes(id);
  if (entrance === id) useInput.setState({ entrance: null });
  else if (entrance !== null && isExit && awaitsExit) sendCommand({ verb: "route", entrance, exit: id });
  else if (pressed?.worked === "panel") useInput.setState({ entrance: id });
  else {
    const refusal = {
      why: `${id} is only an exit.`,
      remedy: "Press the button where the route starts first, then this one.",
      culprits: [],
    };
    showAnswer({ command: null, refusal });
  }
}
