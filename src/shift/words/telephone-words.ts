import type { PhoneMessage } from "../../layout/script/command.ts";
import type { Speech, Topic } from "../../staff/telephone/speech.ts";

/** The wording is this project's own, in the manner of the rule book. */

type Words = (about: string) => string;

const MESSAGES: Record<PhoneMessage, { said: Words; repeated?: Words }> = {
  wait: {
    said: () => "Wait where you are until the signal clears or I call you.",
    repeated: () => "I am to wait here.",
  },
  pass: {
    said: (signal) =>
      `Pass signal ${signal} at danger. Go at caution as far as the next stop signal, and obey it.`,
    repeated: (signal) =>
      `I am to pass signal ${signal} at danger, and go at caution to the next stop signal.`,
  },
  proceed: {
    said: () => "You may go on at caution as far as the next stop signal, and obey it.",
    repeated: () => "I am to go on at caution to the next stop signal.",
  },
  ask: { said: () => "How does the block stand with you?" },
  "hold-trains": {
    said: () => "The line is blocked here. Send me no more trains.",
    repeated: () => "The line is blocked, and I am to send no more trains.",
  },
  "send-trains": {
    said: () => "The line is clear again. You may send trains.",
    repeated: () => "The line is clear, and I may send trains.",
  },
  release: {
    said: () => "My block is locked for a train that is not coming. I need a release.",
    repeated: () => "Your block is locked with no train in the section. I will release you on 5-3-1.",
  },
  running: { said: () => "How are the trains running?" },
  incident: {
    said: () => "I have an incident to report, and trains will be delayed.",
    repeated: () => "You have an incident, and trains will be delayed. It is logged.",
  },
  attend: {
    said: (thing) => `Please attend to ${thing}.`,
    repeated: (thing) => `I am to attend to ${thing}.`,
  },
  reseal: {
    said: () => "I have broken the seal on a release. Please renew it.",
    repeated: () => "I am to renew the seal on your release.",
  },
};

const HALTS: Record<string, string> = {
  detonator: "exploding a detonator",
  "aws-brake": "an AWS brake application",
  tripped: "being tripped",
};

const TOPICS: Record<Topic, Words> = {
  "at-signal": (signal) => `I am standing at signal ${signal}, which is at danger.`,
  "wrong-road": (signal) => `I have stopped at signal ${signal}. It is off for the wrong road.`,
  overrun: (signal) => `I have passed signal ${signal} at danger, and have stopped.`,
  halted: (by) => `I have stopped after ${HALTS[by] ?? "an emergency brake application"}.`,
  "not-at-that-signal": (signal) => `That is not my signal. I am at ${signal}, and I am staying here.`,
  "not-stopped-in-emergency": () =>
    "I am at a signal at danger. I need your authority to pass it, by its number.",
  "no-answer": () => "I have been ringing you. Please answer your bell.",
  "wrong-repeat": (code) => `You have not repeated my code. I rang ${code}.`,
  "unknown-code": (code) => `I heard ${code}, which means nothing to me. Call attention and ring it again.`,
  "no-such-section": (code) => `You rang ${code}, but we do not work that line by bell.`,
  "nothing-accepted": (code) => `You rang ${code}, but I am not expecting a train from you.`,
  "nothing-in-section": (code) => `You rang ${code}, but I have no train in your section.`,
  "train-accepted": () => "You cannot block back: you have accepted a train from me.",
  "no-line-clear": () => "You accepted my train, but your instrument is not at Line Clear.",
  "no-train-on-line": () => "My train is in your section. Put your instrument to Train on Line.",
  "still-train-on-line": () => "I have a train to offer, but your instrument is still at Train on Line.",
  "where-is-train": (train) => `I have not had Train out of Section for ${train}. Has it cleared?`,
  "unsignalled-train": (train) => `${train} has arrived here without being accepted.`,
  "no-entering-section": (train) => `${train} has arrived, and you did not send Train entering Section.`,
  "wrongly-described": (train) => `${train} was not the kind of train that you offered.`,
  "will-stop-train": () => "I will stop the train and have it examined.",
  "will-caution": () => "I will stop the next train and caution its driver.",
  examined: (train) => `${train} has been examined here. It is complete and in order.`,
  "release-not-agreed": () => "Telephone first, and tell me why you need a release.",
  "release-refused": (train) =>
    `No. I accepted ${train || "a train"} from you, and it has not reached me. Find it, or cancel it.`,
  "no-relieving-instrument": () => "I have no relieving instrument with you.",
  "needs-release": () => "My block is locked for the train you cancelled. I will ring 5-3-1 for a release.",
  "needs-commutator": () => "Please turn your relieving instrument to Release.",
  "awaiting-train": (train) => `I have accepted ${train || "a train"} from you, and it has not reached me.`,
  "has-train": (train) => `I have ${train} for you.`,
  "sent-train": (train) => `I sent you ${train}, and have not had Train out of Section.`,
  "nothing-about": () => "Nothing is in section, and I have nothing for you.",
  "running-late": (news) => `The latest in the next half hour is ${news}.`,
  "running-to-time": () => "Everything in the next half hour is near time.",
  mended: (thing) => `I have put ${thing} right. You can use it normally.`,
  "nothing-wrong": (thing) => `I can find nothing wrong with ${thing}.`,
  resealed: () => "Your release has been resealed.",
};

const RESPONSES = {
  "repeat-back": "(You repeat the message back.)",
  confirm: "That is correct.",
  correct: "That is wrong. I say again:",
};

export function speechText(speech: Speech): string {
  if (speech.kind === "heard") return TOPICS[speech.state](speech.about);
  const { state, about } = speech;
  if (state === "repeat-back" || state === "confirm") return RESPONSES[state];
  if (state === "correct") return `${RESPONSES[state]} ${about || "the same"}.`;
  return (speech.kind === "said" ? MESSAGES[state].said : MESSAGES[state].repeated)?.(about) ?? "";
}
