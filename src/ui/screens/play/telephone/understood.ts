import type { Command } from "../../../../commands/command.ts";
import { nameIn, type Thing } from "../../../../commands/directory.ts";
import { FACT_NAMES, type Facts, wantedAfter } from "../../../../commands/facts.ts";
import { subjectOf } from "../../../../commands/messages.ts";
import type { Party } from "../../../../commands/vocabulary.ts";
import { FACT_LABELS, factName } from "../../../forms/fact-words.ts";
import { MESSAGE_LABELS } from "./message-words.ts";

function factsText({ about, gist, ...facts }: Facts, directory: Thing[]): string[] {
  const given: Facts = facts;
  const what = about ? `: ${nameIn(directory, wantedAfter(gist), about)}` : "";
  return [
    ...(gist ? [`${factName(directory, "gist", gist)}${what}`] : []),
    ...FACT_NAMES.flatMap((name) =>
      given[name] ? `${FACT_LABELS[name]}: ${factName(directory, name, given[name])}` : [],
    ),
  ];
}

function partsOf(command: Command, directory: Thing[], parties: Party[]): string[] {
  switch (command.verb) {
    case "phone": {
      const party = parties.find(({ id }) => id === command.party);
      const subject = party && subjectOf(party.kind, command.message);
      const about = subject && command.about ? `: ${nameIn(directory, subject, command.about)}` : "";
      const facts = factsText(command.facts ?? {}, directory);
      const topic = command.message === "incident" && facts.length > 0 ? "spad" : command.message;
      return [`To ${party?.name}`, `${MESSAGE_LABELS[topic]}${about}`, ...facts];
    }
    case "repeat-back":
      return command.facts?.gist ? ["Repeat", ...factsText(command.facts, directory)] : ["Understood"];
    case "confirm":
      return ["That is correct"];
    default:
      return [command.verb === "correct" ? "That is wrong" : "Hang up"];
  }
}

/** What typed words were taken to mean, so that it can be checked before it is said. */
export function understoodText(command: Command, directory: Thing[], parties: Party[]): string {
  return partsOf(command, directory, parties).join(" · ");
}
