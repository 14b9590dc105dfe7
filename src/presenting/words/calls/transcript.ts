import type { Party } from "../../../commands/vocabulary.ts";
import type { Box } from "../../../layout/box/box.ts";
import type { Call, Speech } from "../../../staff/telephone/speech.ts";
import { messageText, ourRepeatText, theirRepeatText } from "./messages.ts";
import { reportText } from "./reports.ts";
import { namesAt } from "./spelling.ts";

/** A call line by line. Whoever picks up speaks first, and each end says who and where they are. */

function introduction(box: Box, { kind, id, name }: Party): string {
  switch (kind) {
    case "driver":
      return `This is the driver of ${namesAt(box).train(id)}.`;
    case "neighbour":
      return `${name} box, signaller speaking.`;
    case "control":
      return name === "Control" ? "This is Control." : `This is the ${name.toLowerCase()}.`;
    default:
      return `This is the ${name.toLowerCase()}, on the line at ${box.name}.`;
  }
}

function textOf(box: Box, { party, transcript }: Call, speech: Speech): string {
  const { about, facts } = speech;
  if (speech.kind === "repeated") return theirRepeatText(box, speech.state, about, facts);
  const before = transcript.slice(0, transcript.indexOf(speech));
  if (speech.kind === "heard") {
    const message = before.findLast((each) => each.kind === "heard" && each.state !== "say-again");
    const again = speech.state === "say-again" && message?.kind === "heard";
    return again ? `No, that is wrong. I say again: ${reportText(box, message)}` : reportText(box, speech);
  }
  if (speech.state === "confirm") return "That is correct.";
  if (speech.state === "repeat-back") return ourRepeatText(box, facts ?? {}, party.kind === "technician");
  if (speech.state !== "correct") return messageText(box, speech.state, about, facts);
  const repeat = before.findLast((each) => each.kind === "repeated");
  return `That is wrong. I say again: ${repeat?.kind === "repeated" ? messageText(box, repeat.state, about, facts) : ""}`;
}

export function linesOf(box: Box, call: Call): { ours: boolean; text: string }[] {
  const [first, second] = call.transcript;
  const ours = `${box.name} box, signaller speaking.`;
  const theirs = introduction(box, call.party);
  const lines = call.transcript.map((speech) => ({
    ours: speech.kind === "said",
    text: textOf(box, call, speech),
  }));
  const [opening, ...rest] = lines;
  if (!opening || (second?.kind === "heard" && second.state === "no-reply")) return lines;
  const weRang = first?.kind === "said";
  // An emergency is announced before anything else.
  const [, emergency = "", message] = /^(This is an emergency call\. )?(.*)$/s.exec(opening.text) ?? [];
  return [
    { ours: !weRang, text: weRang ? theirs : ours },
    { ours: weRang, text: `${emergency}${weRang ? ours : theirs} ${message}` },
    ...rest,
  ];
}
