import type { FromRelay, RelayRefusal, ToRelay } from "../../classroom/protocol.ts";

/** Joins a desk and a trainee, either through the relay server or between two windows. */
export interface Connection {
  send<Event extends keyof ToRelay>(event: Event, ...message: Parameters<ToRelay[Event]>): void;
  close(): void;
}

export type ConnectionState = "connecting" | "connected" | "unreachable" | "replaced" | RelayRefusal;

export interface ConnectionHandlers extends Partial<Omit<FromRelay, "replaced">> {
  state(state: ConnectionState): void;
}

export const CONNECTION_WORDS: Record<ConnectionState, string> = {
  connecting: "Connecting…",
  connected: "Connected.",
  unreachable: "The classroom server cannot be reached. Still trying.",
  replaced: "This has been opened in another window, which has taken over.",
  "bad-pass": "The server did not understand this page. Reload it.",
  "no-such-class": "No class has that code. Check it with your instructor.",
  "desk-away": "The instructor's desk is not open. Still trying.",
  "too-many-tries": "Too many wrong codes have been tried. Wait a minute.",
  full: "There is no room for any more.",
  "code-taken": "Another class has this code. Choose New code.",
};
