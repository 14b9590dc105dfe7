import { AREA, FAULT_KINDS, FAULTS, type FaultKind } from "../../layout/faults/catalogue.ts";
import type { RecordedEvent } from "../../shift/log.ts";
import type { Message } from "../views/shift-view.ts";

type Words = (train: string, place: string) => [Message["tone"], string];

/** By an event's `kind`, with its `section` and `state` where those matter. */
const WORDS: Record<string, Words> = {
  "train described": (train, place) => ["call", `${place} has ${train} for you.`],
  "train held": (train, place) => [
    "warning",
    `${train} is being held at ${place}, waiting for you to take it.`,
  ],
  "train entered": (train, place) => ["news", `${train} is approaching from ${place}.`],
  "train arrived": (train, place) => ["news", `${train} has arrived at the ${place}.`],
  "train departed": (train, place) => ["news", `${train} has left the ${place}.`],
  "train reversed": (train, place) => ["call", `${train} is ready to reverse from the ${place}.`],
  "train formed": (train, place) => ["news", `The train at the ${place} is now ${train}.`],
  "train divided": (train, place) => ["news", `${train} has been divided at the ${place}.`],
  "train joined": (train, place) => ["news", `${train} has coupled up at the ${place}.`],
  "train shunting": (train, place) => ["call", `${train} is to draw forward behind signal ${place}.`],
  "train no-signal": (train) => [
    "call",
    `${train} has no signal to start it, and is waiting for your authority.`,
  ],
  "train stabled": (train, place) => ["news", `${train} has finished its work at the ${place}.`],
  "train left": (train, place) => ["news", `${train} has gone on to ${place}.`],
  "train misrouted": (train, place) => ["warning", `${train} has been sent the wrong way, to ${place}.`],
  "train missed-call": (train, place) => ["warning", `${train} can no longer call at the ${place}.`],
  "train waiting": (train, place) => ["call", `${train} is waiting at signal ${place}.`],
  "train wrong-road": (train, place) => [
    "warning",
    `The driver of ${train} has stopped at ${place}: the wrong road is set. Put it back and set the right one.`,
  ],
  "train signal-replaced": (train, place) => [
    "warning",
    `The driver of ${train} reports that ${place} went back to danger as the train approached.`,
  ],
  "train authorised": (train, place) => [
    "news",
    `${train} is going on at caution${place && `, past signal ${place} at danger`}.`,
  ],
  "train setting-back": (train, place) => ["news", `${train} is setting back behind signal ${place}.`],
  "train set-back": (train, place) => [
    "call",
    `${train} has set back, and is standing behind signal ${place}.`,
  ],
  "block ahead shunting-forward": (_, place) => ["news", `${place} has agreed to a shunt into the section.`],
  "block ahead shunt-withdrawn": (_, place) => [
    "news",
    `${place} has been told that the shunt is withdrawn.`,
  ],
  "block rear offered": (train, place) => ["news", `${place} offers ${train}.`],
  "block rear cancelled": (train, place) => [
    "warning",
    `${place} has stopped ${train}, and is cancelling it.`,
  ],
  "block rear blocked-back": (_, place) => ["news", `The line is blocked back to ${place}.`],
  "block rear obstructed": (_, place) => [
    "warning",
    `${place} has been told of an obstruction, and will send no trains.`,
  ],
  "block rear obstruction-removed": (_, place) => [
    "news",
    `${place} has been told that the line is clear again.`,
  ],
  "block ahead accepted": (train, place) => ["news", `${place} accepts ${train || "your offer"}.`],
  "block ahead refused": (_, place) => [
    "warning",
    `${place} does not repeat your offer, and so refuses it. Offer it again shortly.`,
  ],
  "block ahead cancelled": (train, place) => [
    "news",
    `${train || "The train"} has been cancelled to ${place}.`,
  ],
  "block ahead seal-broken": (_, place) => [
    "news",
    `${place} has broken the seal on their release to free the block, and sent for the lineman.`,
  ],
  "block ahead no-call-attention": (_, place) => [
    "warning",
    `You did not call ${place}'s attention first. Ring 1, and wait for the answer.`,
  ],
  "block rear wrongly-repeated": (_, place) => [
    "warning",
    `That was not the code that ${place} rang. Listen again, and repeat it.`,
  ],
  "block ahead blocked-back": (_, place) => ["news", `${place} has blocked back, and can take no trains.`],
  "block ahead obstructed": (_, place) => ["alarm", `${place} says that the line to them is obstructed.`],
  "block ahead obstruction-removed": (_, place) => ["news", `${place} says that the line is clear again.`],
  "block rear shunting-forward": (_, place) => ["news", `${place} is shunting into the section.`],
  "block rear closing": (_, place) => ["news", `${place} has agreed to your closing.`],
  "block rear opening": (_, place) => ["news", `${place} has been told that you are open.`],
  "block ahead closing": (_, place) => [
    "news",
    `${place} is closing. Its bell and instrument will work to the box beyond.`,
  ],
  "block ahead opening": (_, place) => ["news", `${place} has opened.`],
  "block-switch out": () => ["news", "The box is switched out."],
  "block-switch in": () => ["news", "The box is switched in."],
  "handover signed-on": () => ["news", "You have signed on, and relieved the automatic signaller."],
  "handover signed-off": () => ["news", "You have signed off, and the automatic signaller has the box."],
  stuck: (train, why) => ["alarm", `${train} is stuck for good: ${why}.`],
  "instructor-message": (_, text) => ["warning", `Instructor: ${text}`],
  release: (_, place) => ["warning", `The release has been used on the ${place} instrument.`],
  ringing: (_, place) => ["call", `The telephone is ringing: ${place}.`],
  "crossing-alarm": (_, place) => ["warning", `${place} crossing alarm: the barriers have not risen.`],
  detonator: (train) => ["alarm", `${train} has exploded a detonator, and is stopping.`],
  "train overran": (train, place) => [
    "alarm",
    `${train} has stopped after passing signal ${place} at danger.`,
  ],
  "run-through": (train, place) => ["alarm", `${train} has run through points ${place} and damaged them.`],
  derailment: (train, place) => ["alarm", `${train} is derailed at ${place}.`],
  collision: (train) => ["alarm", `${train} has been in a collision.`],
  "crossing-collision": (train) => ["alarm", `${train} has struck a vehicle on the level crossing.`],
};

/** What happened out of the box's sight, for a report or a debrief. */
const UNSEEN: Record<string, Words> = {
  "aws-brake": (train, place) => ["alarm", `AWS has applied the brakes of ${train}, approaching ${place}.`],
  tripped: (train, place) => ["alarm", `${train} has been tripped by the train stop at ${place}.`],
  spad: (train, place) => ["alarm", `${train} has passed signal ${place} at danger.`],
  "wrong-line": (train, place) => [
    "alarm",
    `${train} has been turned onto the ${place}, against the traffic.`,
  ],
  bookmark: (_, text) => ["warning", `Bookmark: ${text}`],
  "instructor-delay": (train, by) => ["warning", `The instructor has delayed ${train} by ${by}.`],
  "instructor-special": (train) => ["warning", `The instructor has added ${train}.`],
  "part-taken": (_, party) => ["warning", `The instructor has taken a part: ${party}.`],
  "part-given-up": (_, party) => ["warning", `The instructor has handed a part back: ${party}.`],
  divided: (train) => ["alarm", `${train} has divided.`],
};

/** Everything that happened, faults included, whether or not the box knew. */
export function storyOf(events: readonly RecordedEvent[]): Message[] {
  return events.flatMap(
    (event) => faultNews(event) ?? messageOf(event, UNSEEN) ?? messageOf(event, WORDS) ?? [],
  );
}

function faultNews({ at, kind, id = "", state, fault }: RecordedEvent): Message | null {
  const known = kind === "fault" && FAULT_KINDS.find((each) => each === fault);
  if (!known || (state !== "began" && state !== "mended")) return null;
  return {
    at,
    tone: "warning",
    text: state === "began" ? `Fault: ${faultText(known, id)}.` : `No longer: ${faultText(known, id)}.`,
  };
}

export function faultText(kind: FaultKind, id: string): string {
  return `${id === AREA.id ? "the area" : id} ${FAULTS[kind].name}`;
}

/** What the box hears of some events. */
export function messagesOf(events: readonly RecordedEvent[]): Message[] {
  return events.flatMap((event) => messageOf(event, WORDS) ?? []);
}

/** Whether an event's message points out the signaller's own slip. */
export function isCoaching({ state }: RecordedEvent): boolean {
  return state === "no-call-attention" || state === "wrongly-repeated";
}

function whyStuck({ state, place, train: others }: RecordedEvent): string {
  if (state === "end-of-line") return `it has come to the end of the ${place}, and must be told to go back`;
  if (state === "beyond-signal")
    return `it stands beyond signal ${place}, on a road that does not lead its way`;
  if (state === "locked-in")
    return `the route that brought it in is still locked, so ${place} cannot clear. The box needs a signal for that route to end at, where the train stops`;
  if (state === "apart") return `it is waiting at the ${place} to join ${others}, which cannot get to it`;
  return `its way on from ${place} is blocked by ${others}, which will not move either. A train must be set back or shunted`;
}

function keyOf({ kind, section, state }: RecordedEvent): string {
  return ["train", "block-switch", "handover"].includes(kind)
    ? `${kind} ${state}`
    : kind === "block"
      ? `${kind} ${section} ${state}`
      : kind;
}

function messageOf(event: RecordedEvent, table: Record<string, Words>): Message | null {
  const { at, id = "", train = id, text = "" } = event;
  const place = event.kind === "stuck" ? whyStuck(event) : (event.place ?? text);
  const key = keyOf(event);
  const words = Object.hasOwn(table, key)
    ? table[key]?.(event.kind === "stuck" ? id : train, place)
    : undefined;
  return words ? { at, tone: words[0], text: words[1] } : null;
}

const UNUSUAL =
  /^(release|crossing-alarm|handover|block-switch|train (authorised|setting-back)|block \w+ (cancelled|blocked-back|obstruct|seal-broken|closing|opening))/;

/** What is written across the page of the register, if an event is unusual. */
export function remarkOn(event: RecordedEvent): string | null {
  if (event.kind === "bell-sent" && event.meaning?.startsWith("Release"))
    return `${event.state} sent to ${event.place}.`;
  const message = messageOf(event, WORDS);
  return message && (message.tone === "alarm" || UNUSUAL.test(keyOf(event))) ? message.text : null;
}
