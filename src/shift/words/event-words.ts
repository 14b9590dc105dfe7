import type { RecordedEvent } from "../saved-shift.ts";
import type { Message } from "../view/shift-view.ts";

type Words = (train: string, place: string) => [Message["tone"], string];

/** By an event's `state` where it is news of a train, otherwise by its `kind`. */
const WORDS: Record<string, Words> = {
  described: (train, place) => ["call", `${place} has ${train} for you.`],
  held: (train, place) => [
    "warning",
    `${place} is holding ${train} until the line is clear and your first signal has been put back.`,
  ],
  entered: (train, place) => ["news", `${train} is approaching from ${place}.`],
  arrived: (train, place) => ["news", `${train} has arrived at the ${place}.`],
  departed: (train, place) => ["news", `${train} has left the ${place}.`],
  reversed: (train, place) => ["call", `${train} is ready to reverse from the ${place}.`],
  formed: (train, place) => ["news", `The train at the ${place} is now ${train}.`],
  stabled: (train, place) => ["news", `${train} has finished its work at the ${place}.`],
  left: (train, place) => ["news", `${train} has gone on to ${place}.`],
  misrouted: (train, place) => ["warning", `${train} has been sent the wrong way, to ${place}.`],
  "missed-call": (train, place) => ["warning", `${train} can no longer call at the ${place}.`],
  waiting: (train, place) => ["call", `${train} is waiting at signal ${place}.`],
  "wrong-road": (train, place) => [
    "warning",
    `The driver of ${train} has stopped at ${place}: the wrong road is set. Put it back and set the right one.`,
  ],
  "signal-replaced": (train, place) => [
    "warning",
    `The driver of ${train} reports that ${place} went back to danger as the train approached.`,
  ],
  authorised: (train, place) => ["news", `${train} is going on from ${place} at caution.`],
  spad: (train, place) => [
    "alarm",
    `${train} has passed signal ${place} at danger. It will stop and wait for your authority.`,
  ],
  "run-through": (train, place) => ["alarm", `${train} has run through points ${place} and damaged them.`],
  derailment: (train, place) => ["alarm", `${train} is derailed at points ${place}.`],
  collision: (train) => ["alarm", `${train} has been in a collision.`],
};

/** What the box hears of some events. */
export function messagesOf(events: readonly RecordedEvent[]): Message[] {
  return events.flatMap((event) => messageOf(event) ?? []);
}

function messageOf({ at, kind, id = "", state = "", place = "" }: RecordedEvent): Message | null {
  const key = kind === "train" ? state : kind;
  const words = Object.hasOwn(WORDS, key) ? WORDS[key]?.(id, place) : undefined;
  return words ? { at, tone: words[0], text: words[1] } : null;
}
