import type { Command } from "../command.ts";
import { FACTS_OF, type FactName, type Facts } from "../facts.ts";
import { type PhoneMessage, subjectOf } from "../messages.ts";
import { type Party, SUBJECTS } from "../vocabulary.ts";
import {
  CAUSE_PHRASES,
  FITNESS_PHRASES,
  LIMIT,
  MESSAGE_PHRASES,
  PART_OF,
  PROTECTION,
  REASON_PHRASES,
} from "./phrases.ts";
import {
  finish,
  idsIn,
  onlyOne,
  refuse,
  type Sentence,
  take,
  takeEach,
  takeName,
  takeNumber,
} from "./sentence.ts";

/** A message of this box's own, with only the facts that were given. */

/** What a reason names is not what the message is about, unless nothing else is named. */
function takeReason(sentence: Sentence): { reason: string | undefined; words: string } {
  const found = Object.entries(REASON_PHRASES)
    .map(([reason, phrase]) => ({ reason, words: take(sentence, phrase) }))
    .filter(({ words }) => words);
  return onlyOne(found, "reason") ?? { reason: undefined, words: "" };
}

const FACT_READERS: Partial<Record<FactName, (sentence: Sentence) => string | undefined>> = {
  train: (sentence) => takeName(sentence, "train", "train"),
  limit: (sentence) => onlyOne(idsIn(sentence, take(sentence, LIMIT), "limit"), "limit"),
  protection: (sentence) => idsIn(sentence, take(sentence, PROTECTION), "protection").join(","),
  number: (sentence) => takeNumber(sentence, "number"),
  at: (sentence) => takeName(sentence, "site", "place"),
  signal: (sentence) => takeName(sentence, "signal", "signal"),
  yards: (sentence) => takeNumber(sentence, "yards"),
  vehicles: (sentence) => takeNumber(sentence, "vehicles"),
  cause: (sentence) => onlyOne(takeEach(sentence, CAUSE_PHRASES), "cause"),
  fit: (sentence) => onlyOne(takeEach(sentence, FITNESS_PHRASES), "answer on fitness"),
};

export function hasMessageFor({ kind }: Party, sentence: Sentence): boolean {
  return takeEach({ ...sentence }, MESSAGE_PHRASES[kind]).length > 0;
}

function takeMessage(sentence: Sentence, { kind, name }: Party): PhoneMessage {
  const [message, ...others] = takeEach(sentence, MESSAGE_PHRASES[kind]);
  if (!message) refuse(`That does not say what you want of ${name}. The Message list has what can be said.`);
  onlyOne([message, ...others.filter((other) => !PART_OF[message]?.includes(other))], "message");
  return message;
}

export function readMessage(sentence: Sentence, party: Party): Command {
  const message = takeMessage({ ...sentence }, party);
  // Only a train can have passed a signal.
  const wanted = message === "incident" && !sentence.rest.includes("@train") ? [] : (FACTS_OF[message] ?? []);
  const { reason, words } = party.kind === "driver" ? takeReason(sentence) : { reason: undefined, words: "" };
  const facts: Facts = reason && wanted.includes("reason") ? { reason } : {};
  for (const name of wanted) {
    const value = FACT_READERS[name]?.(sentence);
    if (value) facts[name] = value;
  }
  takeEach(sentence, MESSAGE_PHRASES[party.kind]);
  if (party.kind === "driver") takeName(sentence, "train", "train");
  if (message === "explain") take(sentence, /@bell\d+/);

  const subject = subjectOf(party.kind, message);
  const what = subject ? SUBJECTS[subject][0] : "";
  const about =
    subject &&
    (takeName(sentence, subject, what) ?? idsIn(sentence, words, subject)[0] ?? refuse(`Say which ${what}.`));
  finish(sentence);
  return { verb: "phone", party: party.id, message, about, facts };
}
