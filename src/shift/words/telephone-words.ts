import type { Box } from "../../layout/box/box.ts";
import type { PhoneMessage } from "../../layout/script/messages.ts";
import type { Speech, Topic } from "../../staff/telephone/speech.ts";
import { spokenName } from "./names.ts";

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
    said: (what) => `I have trouble with ${what}. Please send help.`,
    repeated: (what) => `I am to send help for ${what}.`,
  },
  emergency: {
    said: () => "This is an emergency call. There has been an accident, and I need the emergency services.",
    repeated: () => "There has been an accident at your box, and you need the emergency services.",
  },
  weather: {
    said: () =>
      "Conditions are bad here. Please warn all drivers, and call out the fogsignalmen if it is thick.",
    repeated: () => "I am to warn all drivers of the conditions.",
  },
  attendant: {
    said: (crossing) => `Please send an attendant to take ${crossing} under local control.`,
    repeated: (crossing) => `I am to send an attendant to ${crossing}.`,
  },
  "current-off": {
    said: (line) => `Switch off the traction current on ${line}.`,
    repeated: (line) => `I am to switch off the current on ${line}.`,
  },
  "current-on": {
    said: (line) => `Everyone is clear. Restore the traction current on ${line}.`,
    repeated: (line) => `I am to restore the current on ${line}.`,
  },
  caution: {
    said: (site) => `Go at caution over ${site}, able to stop short of anything.`,
    repeated: (site) => `I am to go at caution over ${site}.`,
  },
  examine: {
    said: (site) => `Examine the line over ${site} at caution, and tell me what you find.`,
    repeated: (site) => `I am to examine the line over ${site}, and report.`,
  },
  "caution-trains": {
    said: (site) => `Stop each train, and caution its driver for ${site}.`,
    repeated: (site) => `I am to caution every driver for ${site}.`,
  },
  "by-telephone": {
    said: () => "I cannot work the block with you. Shall we work by telephone?",
    repeated: () => "We are to work by telephone, and caution every driver.",
  },
  signal: { said: (code) => `Block message: ${code}.`, repeated: (code) => `Your block message is ${code}.` },
  accept: {
    said: () => "The line is clear for your train.",
    repeated: () => "The line is clear for my train.",
  },
  "clip-normal": {
    said: (points) => `Please wind points ${points} normal, and clip them.`,
    repeated: (points) => `I am to clip points ${points} normal.`,
  },
  "clip-reverse": {
    said: (points) => `Please wind points ${points} reverse, and clip them.`,
    repeated: (points) => `I am to clip points ${points} reverse.`,
  },
  unclip: {
    said: (points) => `Please take the clip off points ${points}.`,
    repeated: (points) => `I am to unclip points ${points}.`,
  },
  grant: {
    said: (site) => `The line over ${site} is blocked and protected. It is yours.`,
    repeated: (site) => `I have the line over ${site}.`,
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
  "wrong-line": "being turned onto the wrong line",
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
  "clipped-normal": (points) => `Points ${points} are wound normal and clipped.`,
  "clipped-reverse": (points) => `Points ${points} are wound reverse and clipped.`,
  unclipped: (points) => `The clip is off points ${points}.`,
  "in-local-control": (crossing) =>
    `I have ${crossing} under local control, and will work the barriers by hand.`,
  "dealt-with": (what) => `The trouble with ${what} has been dealt with.`,
  "help-coming": () => "The emergency services are on their way. Keep all lines blocked.",
  "in-accident": () =>
    "This is an emergency call. My train has been in an accident, and the line is blocked.",
  failed: () => "My train has failed, and I cannot move. I need assistance.",
  "no-current": () => "I have no traction current.",
  obstructed: (site) => `I have stopped short of an obstruction at ${site}.`,
  "poor-adhesion": () => "The rails are very slippery. I slid badly when I braked.",
  "examined-line": (site) => `I have examined the line over ${site}, and it is safe for trains.`,
  obstruction: (site) => `This is an emergency call. The line is reported obstructed at ${site}.`,
  "bridge-struck": (site) =>
    `A lorry has struck the bridge under the line at ${site}. Stop all trains over it until it has been examined.`,
  "vehicle-stalled": (crossing) => `My lorry has broken down on ${crossing}, across the rails.`,
  "line-clear-again": (site) => `The line at ${site} is clear and fit for trains.`,
  "current-tripped": (line) => `The traction current has tripped on ${line}.`,
  "weather-cleared": () => "The weather has cleared. Drivers are running normally.",
  "current-restored": (line) => `The traction current is back on ${line}.`,
  "wants-blockage": (site) => `I need the line over ${site} for a few minutes, when you can protect it.`,
  "no-blockage-wanted": (site) => `I have not asked for the line over ${site}.`,
  "gives-up-blockage": (site) => `Everyone is clear of ${site}. I give up the line.`,
  "portion-left": (train) =>
    `I am the guard of ${train}. We have divided, and the rear of the train is standing on the line.`,
  "portion-removed": (train) => `The rear portion of ${train} has been drawn clear.`,
  incomplete: (train) => `${train} has arrived without its rear portion.`,
  "work-by-telephone": () =>
    "The block between us has failed. We must work by telephone, and caution every driver.",
  "block-in-order": () => "My bell and instruments are in order. Please use them.",
  "block-message": (meaning) => `Block message: ${meaning}`,
  "nothing-offered": () => "I have not offered you a train.",
  "offer-accepted": () => "The line is clear for your train.",
  "offer-refused": () => "No, I cannot take it yet.",
  "cannot-raise": (box) => `Nobody can get an answer from ${box}. Tell me if you want someone sent there.`,
  "own-words": (text) => text,
  "no-reply": () => "(It rings, and nobody answers.)",
  resealed: () => "Your release has been resealed.",
};

const RESPONSES = {
  "repeat-back": "(You repeat the message back.)",
  confirm: "That is correct.",
  correct: "That is wrong. I say again:",
};

export function messageText(box: Box, message: PhoneMessage, about: string): string {
  return MESSAGES[message].said(spokenName(box, about));
}

export function speechText(box: Box, speech: Speech): string {
  const about = speech.state === "own-words" ? speech.about : spokenName(box, speech.about);
  if (speech.kind === "heard") return TOPICS[speech.state](about);
  const { state } = speech;
  if (state === "repeat-back" || state === "confirm") return RESPONSES[state];
  if (state === "correct") return `${RESPONSES[state]} ${about || "the same"}.`;
  return (speech.kind === "said" ? MESSAGES[state].said : MESSAGES[state].repeated)?.(about) ?? "";
}
