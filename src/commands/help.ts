import { FACTS_OF } from "./facts.ts";

/** A short form has its particulars filled in. Most incidents have none to give. */
function isShortForm(text: string): boolean {
  const [verb, , message = ""] = text.split(" ");
  const hasFacts = verb === "phone" && message !== "incident" && Object.hasOwn(FACTS_OF, message);
  return (hasFacts || verb === "repeat-back") && !text.includes(" saying");
}

/** How many moves were made for the trainee. Where the words of a call are being assessed, a short form is one. */
export function countHelp(commands: readonly { text: string; by: string }[], assessed = false): number {
  return commands.filter(
    ({ text, by }) => by === "auto" || (assessed && by === "signaller" && isShortForm(text)),
  ).length;
}
