import { oneOrMore, text } from "../input/fields.ts";
import { headcodeOf } from "./scenario/headcodes.ts";

/**
 * A moment named by what happens: an event's kind, id, state and place, or as many of those as are given.
 * With several, each is looked for after the one before.
 */
export type Cue = string[];

export const eventPattern = text.transform((written) => written.toLowerCase().trim().replaceAll(/\s+/g, " "));

export const cue = oneOrMore(eventPattern);

export interface Cued {
  kind: string;
  id?: string | undefined;
  state?: string | undefined;
  place?: string | undefined;
  trainKey?: string | undefined;
}

export function fits(pattern: string, { kind, id, state, place, trainKey }: Cued): boolean {
  const fitsAs = (name: string | undefined): boolean =>
    `${[kind, name, state, place].filter(Boolean).join(" ")} `.toLowerCase().startsWith(`${pattern} `);
  return fitsAs(id) || (trainKey !== undefined && headcodeOf(trainKey) === id && fitsAs(trainKey));
}

/** The index of the event that completes a cue, or -1. */
export function findCue(wanted: Cue, events: readonly Cued[], from = 0): number {
  let met = 0;
  for (let index = from; index < events.length; index++) {
    const [event, pattern] = [events[index], wanted[met]];
    if (event && pattern && fits(pattern, event) && ++met === wanted.length) return index;
  }
  return -1;
}
