import { at, listed } from "../common/lists.ts";
import { type Frame, leverBlocks, moved, movesTo } from "../interlocking/frame/locking.ts";
import type { Lever, LeverLie, Lock } from "../layout/box/signalling.ts";
import { otherLie } from "../layout/box/track.ts";

/** What is wrong with a locking table in itself, with no track to judge it by. */

const MOST_FRAMES = 20_000;

export interface Contradiction {
  locks: [Lock, Lock];
  text: string;
}

function lieText({ lever, lie }: LeverLie): string {
  return `${lever.id} ${lie === "reverse" ? "reversed" : "normal"}`;
}

/** Two locks that want one lever both ways whenever the second is in force, or levers that each wait for the other. */
export function contradictionsIn(levers: readonly Lever[]): Contradiction[] {
  const locks = [...new Set(levers.flatMap((lever) => lever.locks))].filter(
    ({ held }) => held !== "both-ways",
  );
  const within = (some: LeverLie[], all: LeverLie[]): boolean =>
    some.every((one) => all.some(({ lever, lie }) => lever === one.lever && lie === one.lie));
  const order = new Map(locks.map((lock, index) => [lock, index]));
  return locks.flatMap((one, index) =>
    one.lever.locks
      .filter((other) => (order.get(other) ?? -1) > index)
      .flatMap((other): Contradiction | [] => {
        const [narrow, wide] = one.when.length > other.when.length ? [one, other] : [other, one];
        if (other.lever === one.lever && other.held !== one.held && within(wide.when, narrow.when))
          return {
            locks: [one, other],
            text: `With ${listed(narrow.when.map(lieText))}, lever ${one.lever.id} must be both normal and reversed.`,
          };
        const [first, second] = [at(one.when, 0), at(other.when, 0)];
        const mutual =
          one.when.length + other.when.length === 2 &&
          first.lever === other.lever &&
          second.lever === one.lever;
        if (
          !mutual ||
          first.lie !== "reverse" ||
          second.lie !== "reverse" ||
          (one.held === "normal" && other.held === "normal")
        )
          return [];
        const how =
          one.held === other.held ? "each need the other reversed first" : "both release and lock each other";
        return { locks: [one, other], text: `Levers ${first.lever.id} and ${second.lever.id} ${how}.` };
      }),
  );
}

/** Tries every order of the levers that its locking reaches. Null if there are too many to tell. */
function canBePulled(rest: Frame, lever: Lever): boolean | null {
  if (movesTo(rest, { lever, lie: "reverse" })) return true;
  // Only a lever that something needs out of its normal position can be of help.
  const helpers = new Set([lever]);
  for (const each of helpers) {
    for (const { when, lever: other, held } of each.locks) {
      if (held === "reverse" && when.some((part) => part.lever === each)) helpers.add(other);
      for (const part of when) if (part.lie === "normal") helpers.add(part.lever);
    }
  }
  const frames = new Map([[rest.join(), rest]]);
  for (const frame of frames.values()) {
    if (frames.size > MOST_FRAMES) return null;
    for (const helper of helpers) {
      const move = { lever: helper, lie: otherLie(at(frame, helper.index)) };
      if (leverBlocks(frame, move).length > 0) continue;
      if (helper === lever) return true;
      frames.set(moved(frame, move).join(), moved(frame, move));
    }
  }
  return false;
}

export function immovableIn(levers: readonly Lever[]): string[] {
  const rest: Frame = levers.map(() => "normal");
  return levers.flatMap((lever) => {
    const can = canBePulled(rest, lever);
    return can
      ? []
      : can === false
        ? `Lever ${lever.id} can never move.`
        : `No way was found to pull lever ${lever.id}.`;
  });
}

export function frameProblems(levers: readonly Lever[]): string[] {
  return [...contradictionsIn(levers).map(({ text }) => text), ...immovableIn(levers)];
}
