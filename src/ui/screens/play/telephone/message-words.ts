import type { PhoneMessage, Subject } from "../../../../commands/messages.ts";

/** A report of a signal passed at danger is an `incident` that has a form of its own. */
export type MessageChoice = PhoneMessage | "spad";

export const MESSAGE_LABELS: Record<MessageChoice, string> = {
  wait: "Wait there",
  pass: "Pass a signal at danger",
  proceed: "Go on at caution",
  caution: "Go at caution over",
  examine: "Examine the line over",
  "set-back": "Set back behind",
  question: "What happened?",
  where: "Where, exactly?",
  "is-complete": "Is your train complete?",
  ask: "How does the block stand?",
  "hold-trains": "Send no trains",
  "caution-trains": "Caution drivers for",
  "send-trains": "Send trains as usual",
  "by-telephone": "Work the block by telephone",
  signal: "Block message",
  accept: "I accept your train",
  release: "I need a release",
  "arrived-complete": "Has this train arrived complete?",
  explain: "The line is blocked at",
  running: "How are trains running?",
  incident: "Send help for",
  spad: "Report a signal passed at danger",
  emergency: "Emergency services",
  weather: "Warn drivers of the weather",
  attendant: "Send an attendant to",
  "current-off": "Switch off the current on",
  "current-on": "Restore the current on",
  "other-lines": "Are other lines blocked at",
  attend: "Attend to",
  "clip-normal": "Clip points normal",
  "clip-reverse": "Clip points reverse",
  unclip: "Unclip points",
  reseal: "Renew a seal",
  grant: "Grant a line blockage",
};

export const SUBJECT_LABELS: Record<Subject, string> = {
  signal: "Signal",
  site: "Place",
  line: "Line",
  points: "Points",
  crossing: "Crossing",
  equipment: "Equipment",
  trouble: "What or where",
  bell: "Block message",
  train: "Train",
};
