import type { Topic } from "../../../staff/telephone/speech.ts";
import type { Check, Checks } from "../check.ts";

/** Trains are sent on the strength of these. A warning that is misheard shows itself in what is left unprotected. */
const ALL_CLEARS: readonly Topic[] = [
  ...(["line-clear-again", "gives-up-blockage", "portion-removed", "examined-line", "examined"] as const),
  ...(["clipped-normal", "clipped-reverse", "in-local-control"] as const),
  ...(["authority-to-move", "block-message"] as const),
];

/** A repeat is owed for as long as the caller is on the line, and is missed if the call ends first. */
function repeatCheck(applies: (topic: Topic) => boolean, what: string): Check {
  return {
    event(event, { notes: { toRepeat }, nowS }, seconds) {
      if (event.kind !== "not-repeated" || !toRepeat || !applies(toRepeat.topic)) return null;
      const isMarked = nowS - toRepeat.at > seconds + 1;
      return !isMarked && `You ended a call without repeating ${what}: ${event.place}.`;
    },
    *owed({ notes: { toRepeat } }) {
      if (!toRepeat || !applies(toRepeat.topic)) return;
      yield {
        key: `${toRepeat.at} ${toRepeat.place} ${toRepeat.topic}`,
        about: `${toRepeat.place} had given you ${what}.`,
        subject: "It",
        deed: "repeated back",
        done: toRepeat.stage === "repeated",
        excused: toRepeat.stage === "dropped",
      };
    },
  };
}

export const REPEAT_CHECKS: Checks<"no-repeat-back" | "all-clear-not-repeated" | "repeated-wrongly"> = {
  "no-repeat-back": repeatCheck(() => true, "a message"),
  "all-clear-not-repeated": repeatCheck((topic) => ALL_CLEARS.includes(topic), "word that lets trains run"),
  "repeated-wrongly": {
    event(event, { shift }) {
      if (event.kind === "heard" && event.state === "say-again")
        return `Your repeat was not what had been said (${event.place}).`;
      return (
        event.kind === "said" && event.state === "repeat-back" && shift.staff.state.telephone.call === null
      );
    },
  },
};
