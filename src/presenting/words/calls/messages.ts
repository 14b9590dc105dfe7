import type { Facts, Gist, Reason, SpadCause } from "../../../commands/facts.ts";
import type { PhoneMessage } from "../../../commands/messages.ts";
import { spelt } from "../../../commands/phonetics.ts";
import { byId, listed } from "../../../common/lists.ts";
import type { Box } from "../../../layout/box/box.ts";
import { lineWords } from "../../../layout/box/site-words.ts";
import { capitalised } from "../names.ts";
import { type Names, namesAt } from "./spelling.ts";

/** What this box says, and how it is repeated: the facts, and then the action. The wording is this project's own. */

type Words = (about: string, names: Names, facts: Facts) => string;

const REASONS: Record<Reason, string> = {
  "track-failed": "A track circuit has failed.",
  "points-failed": "Points have failed, and are secured for you.",
  "signal-failed": "The signal has failed.",
  "block-failed": "The block has failed.",
  "crossing-failed": "The level crossing has failed.",
  obstruction: "The line may be obstructed.",
  "no-tail-lamp": "A train has passed the other way with no tail lamp.",
  overrun: "You have passed a signal at danger.",
  "emergency-stop": "You have made an emergency stop.",
  "wrong-road": "You are on the wrong road.",
  "no-signal": "No signal can be cleared for you.",
};

export const CAUSES: Record<SpadCause, string> = {
  misjudged: "misjudged the braking",
  distracted: "was not attending to it",
  "expected-to-clear": "expected it to clear",
  slid: "slid on the rails",
  "went-back": "saw it go back too late to stop",
};

const sentences = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(" ");

function opening({ train }: Names, facts: Facts): string {
  return sentences(facts.train && `Driver of ${train(facts.train)}:`, REASONS[facts.reason as Reason]);
}

function asFarAs(names: Names, { limit }: Facts): string {
  if (!limit) return "";
  const line = byId(names.box.lines, limit);
  const place =
    byId(names.box.neighbours, limit)?.name ?? (line ? `the end of ${lineWords(line)}` : names.signal(limit));
  return ` as far as ${place}`;
}

function protectionOf(names: Names, { protection, number }: Facts): string {
  const each = (protection?.split(",") ?? []).map(
    (id) => byId(names.box.neighbours, id)?.name ?? names.signal(id),
  );
  return sentences(
    each.length > 0 && `It is protected by ${listed(each)}.`,
    number && `The authority number is ${spelt(number)}.`,
  );
}

function spadReport(names: Names, { signal, yards, cause, fit }: Facts): string {
  return sentences(
    signal && `It has passed ${names.signal(signal)} at danger.`,
    yards && `It is ${yards} yards beyond.`,
    cause && `The driver ${CAUSES[cause as SpadCause]}.`,
    fit && `The driver is ${fit === "yes" ? "fit" : "unfit"} to go on.`,
  );
}

function blockMessage({ box }: Names, code: string): string {
  const name = box.bells.find((bell) => bell.code === code)?.name ?? code;
  return name.endsWith("?") ? name : `${name}.`;
}

function lineNamed({ box }: Names, id: string): string {
  const line = byId(box.lines, id);
  return line ? lineWords(line) : id;
}

/** None of these is an authority to pass a signal. */
function shunting(deed: Words): { said: Words; repeated: Words } {
  return {
    said: (...given) => `${capitalised(deed(...given))}. Obey all signals.`,
    repeated: (...given) => `I am to ${deed(...given)}, obeying all signals.`,
  };
}

const MESSAGES: Record<PhoneMessage, { said: Words; repeated?: Words }> = {
  wait: {
    said: () => "Wait where you are until the signal clears or I call you.",
    repeated: () => "I am to wait here.",
  },
  pass: {
    said: (id, names, facts) =>
      sentences(
        opening(names, facts),
        `Pass ${names.signal(id)} at danger, and go at caution${asFarAs(names, facts)}.`,
      ),
    repeated: (id, names, facts) =>
      `I am to pass ${names.signal(id)} at danger, and go at caution${asFarAs(names, facts)}.`,
  },
  proceed: {
    said: (_, names, facts) => sentences(opening(names, facts), `Go on at caution${asFarAs(names, facts)}.`),
    repeated: (_, names, facts) => `I am to go on at caution${asFarAs(names, facts)}.`,
  },
  "set-back": {
    said: (id, names, facts) =>
      sentences(
        opening(names, facts),
        `Set back at caution until you are behind ${names.signal(id)}, checking any points.`,
      ),
    repeated: (id, { signal }) => `I am to set back at caution until I am behind ${signal(id)}.`,
  },
  reverse: shunting(() => "change ends, and be ready to go the other way"),
  propel: shunting(() => "be ready to propel the other way, keeping a good look-out"),
  shunt: shunting((id, { signal }) => `draw forward behind ${signal(id)}, and be ready to come back`),
  divide: shunting(
    (_, __, { vehicles }) =>
      `uncouple${vehicles ? ` behind ${vehicles} ${vehicles === "1" ? "vehicle" : "vehicles"}` : ""}, and leave the rest secured`,
  ),
  join: shunting(() => "move up to the vehicles ahead, and couple on"),
  "run-round": shunting(() => "uncouple, run round the train, and couple on again"),
  caution: {
    said: (id, names, facts) =>
      sentences(
        opening(names, facts),
        `Go at caution at ${names.place(id)}, able to stop short of anything.`,
      ),
    repeated: (id, { place }) => `I am to go at caution at ${place(id)}.`,
  },
  examine: {
    said: (id, names, facts) =>
      sentences(opening(names, facts), `Examine ${names.place(id)} at caution, and tell me what you find.`),
    repeated: (id, { place }) => `I am to examine ${place(id)}, and report.`,
  },
  question: { said: () => "Which signal have you passed, by how far, and why? Are you fit to go on?" },
  where: { said: () => "Give me that again, exactly." },
  "is-complete": { said: () => "Is your train complete?" },
  ask: { said: () => "How does the block stand with you?" },
  "arrived-complete": {
    said: (key, { train }) => `Has ${train(key)} reached you complete, with its tail lamp?`,
  },
  explain: {
    said: (id, { place }) => `I sent Obstruction Danger because of ${place(id)}, which is blocked.`,
    repeated: (id, { place }) => `${capitalised(place(id))} is blocked.`,
  },
  "hold-trains": {
    said: () => "The line is blocked here. Send me no more trains.",
    repeated: () => "The line is blocked, and I am to send no more trains.",
  },
  "send-trains": {
    said: () => "The line is clear again. You may send trains.",
    repeated: () => "The line is clear, and I may send trains.",
  },
  "caution-trains": {
    said: (id, { place }) => `Stop each train, and caution its driver for ${place(id)}.`,
    repeated: (id, { place }) => `I am to caution every driver for ${place(id)}.`,
  },
  release: {
    said: () => "My block is locked for a train that is not coming. I need a release.",
    repeated: () => "Your block is locked with no train in the section. I will release you on 5-3-1.",
  },
  "by-telephone": {
    said: () => "I cannot work the block with you. Shall we work by telephone?",
    repeated: () => "We are to work by telephone, and caution every driver.",
  },
  signal: {
    said: (code, names) => `Block message from ${names.box.name}: ${blockMessage(names, code)}`,
    repeated: (code, names) => `Your block message is: ${blockMessage(names, code)}`,
  },
  accept: {
    said: () => "The line is clear for your train.",
    repeated: () => "The line is clear for my train.",
  },
  running: { said: () => "How are the trains running?" },
  incident: {
    said: (id, names, facts) =>
      sentences(
        `I am reporting an incident with ${names.trouble(id)}.`,
        spadReport(names, facts) || "Please send help.",
      ),
    repeated: (id, names, facts) =>
      sentences(`You report an incident with ${names.trouble(id)}.`, spadReport(names, facts)),
  },
  "other-lines": { said: (id, { place }) => `Is any other line affected beside ${place(id)}?` },
  emergency: {
    said: (_, { place }, { at }) =>
      `This is an emergency call. A train has had an accident${at ? ` on ${place(at)}` : ""}. All lines are blocked. I need fire, police and ambulance.`,
    repeated: (_, { place }, { at }) =>
      `An accident${at ? ` on ${place(at)}` : ""}, all lines blocked, and you need fire, police and ambulance.`,
  },
  weather: {
    said: () =>
      "Conditions are bad here. Please warn all drivers, and call out the fogsignalmen if it is thick.",
    repeated: () => "I am to warn all drivers of the conditions.",
  },
  attendant: {
    said: (id, { place }) => `Please send an attendant to take ${place(id)} under local control.`,
    repeated: (id, { place }) => `I am to send an attendant to ${place(id)}.`,
  },
  "current-off": {
    said: (id, names) => `Switch off the traction current on ${lineNamed(names, id)}.`,
    repeated: (id, names) => `I am to switch off the current on ${lineNamed(names, id)}.`,
  },
  "current-on": {
    said: (id, names) => `Everyone is clear. Restore the traction current on ${lineNamed(names, id)}.`,
    repeated: (id, names) => `I am to restore the current on ${lineNamed(names, id)}.`,
  },
  attend: {
    said: (id, { equipment }) => `I have a failure of ${equipment(id)}. Please attend.`,
    repeated: (id, { equipment }) => `I am to attend to ${equipment(id)}.`,
  },
  "clip-normal": {
    said: (id, { points }) => `Trains are stopped. Please wind ${points(id)} normal, and clip them.`,
    repeated: (id, { points }) => `I am to clip ${points(id)} normal.`,
  },
  "clip-reverse": {
    said: (id, { points }) => `Trains are stopped. Please wind ${points(id)} reverse, and clip them.`,
    repeated: (id, { points }) => `I am to clip ${points(id)} reverse.`,
  },
  unclip: {
    said: (id, { points }) => `Please take the clip off ${points(id)}.`,
    repeated: (id, { points }) => `I am to unclip ${points(id)}.`,
  },
  reseal: {
    said: () => "I have broken the seal on a release. Please renew it.",
    repeated: () => "I am to renew the seal on your release.",
  },
  grant: {
    said: (id, names, facts) =>
      sentences(`${capitalised(names.place(id))} is blocked for you.`, protectionOf(names, facts)),
    repeated: (id, names, facts) => sentences(`I have ${names.place(id)}.`, protectionOf(names, facts)),
  },
};

export function messageText(box: Box, message: PhoneMessage, about: string, facts: Facts = {}): string {
  return MESSAGES[message].said(about, namesAt(box), facts);
}

export function theirRepeatText(box: Box, message: PhoneMessage, about: string, facts: Facts = {}): string {
  return MESSAGES[message].repeated?.(about, namesAt(box), facts) ?? "";
}

const GISTS: Record<Gist, (thing: string) => string> = {
  "line-blocked": (thing) => `${thing} is blocked.`,
  "line-clear": (thing) => `${thing} is clear.`,
  "line-wanted": (thing) => `you want ${thing}.`,
  failed: (thing) => `there is a failure of ${thing}.`,
  "put-right": (thing) => `${thing} has been put right.`,
  "not-put-right": (thing) => `${thing} cannot be put right today.`,
  "clipped-normal": (thing) => `${thing} are clipped normal.`,
  "clipped-reverse": (thing) => `${thing} are clipped reverse.`,
  complete: (thing) => `${thing} is complete.`,
  incomplete: (thing) => `${thing} is not complete.`,
  "may-move": (thing) => `${thing} may be moved.`,
  "block-message": (thing) => `your block message is: ${thing}`,
};

/** This box's repeat of a caller's message. */
export function ourRepeatText(box: Box, { gist, about, number }: Facts, toTechnician: boolean): string {
  const names = namesAt(box);
  const thing = !about
    ? "it"
    : gist === "block-message"
      ? blockMessage(names, about)
      : toTechnician
        ? names.equipment(about)
        : names.trouble(about);
  const words = gist ? GISTS[gist as Gist](thing) : about && `it is about ${thing}.`;
  return words
    ? sentences(`I repeat: ${words}`, number && `Authority number ${spelt(number)}.`)
    : "Understood.";
}
