import type { Facts, Gist } from "../../commands/facts.ts";
import { byId } from "../../common/lists.ts";
import { isSamePlace } from "../../layout/box/site-words.ts";
import { headcodeOf } from "../../layout/scenario/headcodes.ts";
import type { Staff } from "../staff.ts";
import type { Call, Speech, Topic } from "./speech.ts";

/** Repeating a caller's message. Anything with no gist, such as a neighbour's query, needs only acknowledging. */

const GISTS: Partial<Record<Topic, Gist>> = {
  obstruction: "line-blocked",
  "bridge-struck": "line-blocked",
  "vehicle-stalled": "line-blocked",
  "line-clear-again": "line-clear",
  "examined-line": "line-clear",
  "gives-up-blockage": "line-clear",
  "portion-removed": "line-clear",
  "wants-blockage": "line-wanted",
  "current-tripped": "failed",
  "work-by-telephone": "failed",
  "cannot-raise": "failed",
  mended: "put-right",
  "dealt-with": "put-right",
  "current-restored": "put-right",
  "needs-parts": "not-put-right",
  "clipped-normal": "clipped-normal",
  "clipped-reverse": "clipped-reverse",
  examined: "complete",
  incomplete: "incomplete",
  "portion-left": "incomplete",
  "authority-to-move": "may-move",
  "block-message": "block-message",
};

export type Heard = Extract<Speech, { kind: "heard" }>;

/** The caller's message, as they last gave it. */
export function messageToRepeat({ transcript }: Call): Heard | undefined {
  return transcript.findLast(
    (speech): speech is Heard => speech.kind === "heard" && speech.state !== "say-again",
  );
}

/** A true repeat. With `asSpoken`, it has whatever the caller left out or got wrong. */
export function repeatOf({ box }: Staff, { state, about, facts, unclear }: Heard, asSpoken = false): Facts {
  const gist = GISTS[state];
  if (!gist) return {};
  const code = state === "block-message" ? box.bells.find(({ name }) => name === about)?.code : undefined;
  const repeat: Facts = { gist, about: code ?? about, ...(facts?.number && { number: facts.number }) };
  return asSpoken && unclear ? { ...repeat, [unclear.fact]: unclear.as } : repeat;
}

/** Whether the caller will agree to a repeat. One who has not said where takes whatever place is given. */
export function isAgreed(staff: Staff, heard: Heard, given: Facts): boolean {
  const { box } = staff;
  const agrees = ({ gist, about, number }: Facts): boolean =>
    !gist ||
    (given.gist === gist &&
      (!about ||
        headcodeOf(about) === headcodeOf(given.about ?? "") ||
        (byId(box.sites, about) !== undefined && isSamePlace(box, about, given.about ?? ""))) &&
      (!number || given.number === number));
  return agrees(repeatOf(staff, heard)) || agrees(repeatOf(staff, heard, true));
}
