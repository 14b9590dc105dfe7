import { present } from "../../common/lists.ts";
import { InputError } from "../../input/input-error.ts";
import { headcodeOf } from "../../layout/scenario/headcodes.ts";
import type { Command } from "../command.ts";
import type { Thing } from "../directory.ts";
import { messagesTo } from "../messages.ts";
import type { Party } from "../vocabulary.ts";
import { QUESTIONING } from "./phrases.ts";
import { hasMessageFor, readMessage } from "./read-message.ts";
import { readRepeat } from "./read-repeat.ts";
import { idsIn, refuse, type Sentence, sentenceOf, take } from "./sentence.ts";
import { wordsOf } from "./words.ts";

/** Reads what a signaller types in ordinary words. It knows nothing of the railway's state, so it can supply no fact. */

export interface Conversation {
  boxName: string;
  directory: readonly Thing[];
  /** Whoever can be called. */
  parties: readonly Party[];
  /** Who is being spoken to, unless the words begin with someone else. */
  chosen: Party | undefined;
  /** Set if they are on the line. */
  call: { awaiting: "repeat-back" | "check" | "instruction" | null } | null;
}

export type Reading = { command: Command; problem?: undefined } | { command?: undefined; problem: string };

export function readWords(text: string, conversation: Conversation): Reading {
  return attempt(() => commandIn(withoutOwnName(text, conversation.boxName), conversation));
}

function attempt(read: () => Command): Reading {
  try {
    return { command: read() };
  } catch (error) {
    if (error instanceof InputError) return { problem: error.message };
    throw error;
  }
}

/** Saying who we are names nothing, though the box may be called after its crossing. */
function withoutOwnName(text: string, boxName: string): string {
  const name = boxName.replace(/[^\p{L}\p{N}]/gu, ".");
  return text.replace(new RegExp(`\\b(from|this is) ${name}\\b|\\b${name} (box|signaller)\\b`, "gi"), ",");
}

function shortAnswer(text: string, { call }: Conversation): Command | undefined {
  const said = wordsOf(text)
    .flatMap((word) => (word.text === "," ? [] : word.text))
    .join(" ");
  if (call && /^(hang up|goodbye|bye)$/.test(said)) return { verb: "hang-up" };
  if (call?.awaiting !== "check") return undefined;
  // As a word it agrees, and as a command it does the opposite.
  if (said === "correct") refuse("Say “that is correct” or “that is wrong”.");
  if (/^(yes|confirm|confirmed|(yes )?(that is |thats )?(correct|right))$/.test(said))
    return { verb: "confirm" };
  if (/^(no|(no )?(that is |thats )?(wrong|incorrect|not (correct|right)))$/.test(said))
    return { verb: "correct" };
  return undefined;
}

const GREETING = /^(?:(?:hello|call|ring|phone|tell|to|driver|of|,) )*(\S+)/;

/** Whoever the words begin with. */
function addressedIn(sentence: Sentence, parties: readonly Party[]): Party | undefined {
  const [, first = ""] = GREETING.exec(sentence.rest) ?? [];
  const [id = first] = idsIn(sentence, first, "trouble");
  return parties.find((party) => headcodeOf(party.id) === id);
}

function commandIn(text: string, conversation: Conversation): Command {
  const { directory, parties, chosen, call } = conversation;
  const answer = shortAnswer(text, conversation);
  if (answer) return answer;
  const sentenceFor = (party: Party): Sentence => sentenceOf(text, directory, party.kind === "neighbour");
  if (chosen && call?.awaiting === "repeat-back") {
    const canQuestion = messagesTo(chosen.kind).some(([message]) => message === "where");
    return canQuestion && take(sentenceFor(chosen), QUESTIONING)
      ? { verb: "phone", party: chosen.id, message: "where", about: null, facts: {} }
      : readRepeat(sentenceFor(chosen));
  }

  const addressed = addressedIn(sentenceOf(text, directory, true), parties);
  const likely = likelyParties(addressed, conversation);
  const fitting = likely.filter((party) => hasMessageFor(party, sentenceFor(party)));
  const readings = (fitting.length > 0 ? fitting : likely).map((party) =>
    attempt(() => {
      const sentence = sentenceFor(party);
      if (party === addressed && party.kind === "neighbour")
        sentence.rest = sentence.rest.replace(GREETING, ",");
      return readMessage(sentence, party);
    }),
  );
  return (
    readings.find(({ command }) => command)?.command ??
    refuse(
      readings.at(-1)?.problem ??
        "Begin with who it is for: a train that is here, a box, Control, the technician or the ganger.",
    )
  );
}

function likelyParties(addressed: Party | undefined, { chosen, call }: Conversation): Party[] {
  if (!addressed || !chosen) return [addressed ?? chosen].filter(present);
  // A driver on the line who is called by another train's number is still the one who hears it.
  if (addressed.kind === chosen.kind) return [call && chosen.kind === "driver" ? chosen : addressed];
  // A train or a box that comes first may only be what the message is about.
  return addressed.kind === "driver" || addressed.kind === "neighbour" ? [chosen, addressed] : [addressed];
}
