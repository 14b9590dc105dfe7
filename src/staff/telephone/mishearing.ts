import type { Facts } from "../../commands/facts.ts";
import { type PhoneMessage, subjectOf } from "../../commands/messages.ts";
import { type Party, SUBJECTS } from "../../commands/vocabulary.ts";
import { chance } from "../../common/hashing.ts";
import { byId } from "../../common/lists.ts";
import { isSamePlace } from "../../layout/box/site-words.ts";
import { headcodeOf, keyOf } from "../../layout/scenario/headcodes.ts";
import { type Staff, tickOf } from "../staff.ts";
import type { OutgoingMessage, Ringing, Unclear } from "./speech.ts";

/** People mishear, and callers are vague or mistaken. How often is assumed. */

const MISHEARD = 0.2;
const UNCLEAR = 0.3;

/** A name is taken for its neighbour in the box's list, as EH14 might be for EH16. It always sounds different. */
function mistakenFor({ box }: Staff, id: string, ids: string[]): string {
  const place = ids.indexOf(id);
  const others = [...ids.slice(place + 1), ...ids.slice(0, place).toReversed()];
  return others.find((other) => !isSamePlace(box, id, other) && headcodeOf(other) !== headcodeOf(id)) ?? id;
}

function wrongNumber(number: string): string {
  return String(Number(number) + 1);
}

/** Only the subject of a short form is misheard, since a script that gives one can correct nothing else. */
export function asHeard(
  staff: Staff,
  party: Party,
  message: PhoneMessage,
  { about, facts, inFull }: Pick<OutgoingMessage, "about" | "facts" | "inFull">,
): { heard: string; heardFacts: Facts | undefined } {
  const { box } = staff;
  const { seed } = staff.railway;
  const luck = chance(seed, "hearing", tickOf(staff));
  const subject = subjectOf(party.kind, message);
  if (luck >= MISHEARD) return { heard: about, heardFacts: facts };
  if (inFull && (luck < MISHEARD / 2 || !subject)) {
    if (facts?.number) return { heard: about, heardFacts: { ...facts, number: wrongNumber(facts.number) } };
    if (facts?.limit && byId(box.signals, facts.limit)) {
      const limit = mistakenFor(staff, facts.limit, box.signals.map(keyOf));
      return { heard: about, heardFacts: { ...facts, limit } };
    }
  }
  const heard = subject ? mistakenFor(staff, about, SUBJECTS[subject][1](staff).map(keyOf)) : about;
  return { heard, heardFacts: facts };
}

/** What a caller gets wrong or leaves out. It is always something that the box can check, or plainly lacks. */
export function unclearIn(
  staff: Staff,
  { topic, about, sinceTick }: Ringing,
  facts: Facts | undefined,
): Unclear | undefined {
  const { box, scenario } = staff;
  const { seed } = staff.railway;
  const luck = chance(seed, "clarity", topic, about, sinceTick);
  if (luck >= UNCLEAR || scenario.kind === "lesson" || scenario.kind === "reenactment") return undefined;
  switch (topic) {
    case "obstruction":
    case "bridge-struck":
    case "wants-blockage":
      return { fact: "about", as: "" };
    case "at-signal":
      return {
        fact: "about",
        as: luck < UNCLEAR / 2 ? "" : mistakenFor(staff, about, box.signals.map(keyOf)),
      };
    case "gives-up-blockage":
      return facts?.number ? { fact: "number", as: wrongNumber(facts.number) } : undefined;
    default:
      return undefined;
  }
}
