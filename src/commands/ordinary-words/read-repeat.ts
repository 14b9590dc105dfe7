import type { Command } from "../command.ts";
import { wantedAfter } from "../facts.ts";
import { GIST_PHRASES } from "./phrases.ts";
import { finish, onlyOne, refuse, type Sentence, take, takeEach, takeName, takeNumber } from "./sentence.ts";

/** This box's repeat of a caller's message. */
export function readRepeat(sentence: Sentence): Command {
  const gists = takeEach(sentence, GIST_PHRASES);
  // "The failure has been put right" is one piece of news.
  const mended = gists.some((each) => each.endsWith("put-right"));
  const gist = onlyOne(
    gists.filter((each) => !mended || each !== "failed"),
    "piece of news",
  );
  if (!gist && !take(sentence, /understood|ok|okay|roger|right|noted|thanks|thank you/))
    refuse("Repeat what they said, such as “line blocked at…” or “… has been put right”.");
  const about = gist && takeName(sentence, wantedAfter(gist), "thing or place");
  const number = gist && takeNumber(sentence, "number");
  finish(sentence);
  return {
    verb: "repeat-back",
    facts: { ...(gist && { gist }), ...(about && { about }), ...(number && { number }) },
  };
}
