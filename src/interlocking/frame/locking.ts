import { at } from "../../common/lists.ts";
import type { Lever, LeverLie, LeverWorks, Lock } from "../../layout/box/signalling.ts";
import { type Lie, otherLie } from "../../layout/box/track.ts";
import type { LeverBlock } from "../refusal.ts";

/**
 * The tappets. A lever moves only if no lock in force holds it both ways, and no lock is broken once it
 * has moved. Every converse follows from that, so a locking table states each lock once.
 */

/** How each lever lies, by index. */
export type Frame = readonly Lie[];

export function moved(frame: Frame, { lever, lie }: LeverLie): Frame {
  return frame.with(lever.index, lie);
}

export function leverBlocks(frame: Frame, move: LeverLie): LeverBlock[] {
  const after = moved(frame, move);
  const blocks = move.lever.locks.flatMap((lock) => blockBy(lock, frame, after, move.lever) ?? []);
  if (move.lie === "reverse") {
    for (const lever of move.lever.sequential) {
      if (at(frame, lever.index) === "reverse")
        blocks.push({ kind: "sequential", waysOut: [{ lever, lie: "normal" }] });
    }
  }
  return blocks.sort((a, b) => turnOf(at(a.waysOut, 0)) - turnOf(at(b.waysOut, 0)));
}

function blockBy(lock: Lock, before: Frame, after: Frame, lever: Lever): LeverBlock | null {
  const inForce = (frame: Frame): boolean =>
    lock.when.every((part) => at(frame, part.lever.index) === part.lie);
  const lifted = lock.when
    .filter((part) => part.lever !== lever)
    .map((part) => ({ ...part, lie: otherLie(part.lie) }));
  if (lock.held === "both-ways")
    return lock.lever === lever && inForce(before) ? { kind: "held", waysOut: lifted } : null;
  if (!inForce(after) || at(after, lock.lever.index) === lock.held) return null;
  if (lock.lever === lever) return { kind: "held", waysOut: lifted };
  const met = { lever: lock.lever, lie: lock.held };
  return at(lock.when, 0).lever === lever
    ? { kind: "needs", waysOut: [met, ...lifted] }
    : { kind: "held", waysOut: [...lifted, met] };
}

const TURN: Record<LeverWorks["kind"], Record<Lie, number>> = {
  signal: { normal: 0, reverse: 4 },
  bolt: { normal: 1, reverse: 3 },
  points: { normal: 2, reverse: 2 },
  slot: { normal: 0, reverse: 4 },
  placer: { normal: 2, reverse: 2 },
  routes: { normal: 2, reverse: 2 },
  spare: { normal: 2, reverse: 2 },
  release: { normal: 2, reverse: 2 },
};

/** The order a signaller works in: signals back, bolts out, points, bolts in, signals off. */
function turnOf({ lever, lie }: LeverLie): number {
  return TURN[lever.works.kind][lie];
}

const MOST_FRAMES_TRIED = 5000;

/** A short run of moves that ends with `goal`, using only those allowed; null if none is found. */
export function movesTo(
  frame: Frame,
  goal: LeverLie,
  allowed: (move: LeverLie) => boolean = () => true,
): LeverLie[] | null {
  if (at(frame, goal.lever.index) !== goal.lie && leverBlocks(frame, goal).length === 0)
    return allowed(goal) ? [goal] : null;
  const inTurn = searchMoves(frame, goal, allowed, 1);
  // Taking the locks in turn can go round in a circle, as when a bolt goes in before its points are over.
  return inTurn.moves ?? (inTurn.circled ? searchMoves(frame, goal, allowed, Infinity).moves : null);
}

/** `breadth` is how many of the locks on a lever are worked on at once. */
function searchMoves(
  frame: Frame,
  goal: LeverLie,
  allowed: (move: LeverLie) => boolean,
  breadth: number,
): { moves: LeverLie[] | null; circled: boolean } {
  const reached = new Map([[frame.join(), { frame, moves: [] as LeverLie[] }]]);
  let circled = false;
  for (const { frame: from, moves } of reached.values()) {
    if (at(from, goal.lever.index) === goal.lie) return { moves, circled };
    if (reached.size > MOST_FRAMES_TRIED) break;
    for (const move of firstMoves(from, goal, breadth, new Set()).filter(allowed)) {
      const next = moved(from, move);
      const key = next.join();
      if (reached.has(key)) circled = true;
      else reached.set(key, { frame: next, moves: [...moves, move] });
    }
  }
  return { moves: null, circled };
}

/** The free levers at the root of whatever blocks a move. */
function firstMoves(frame: Frame, move: LeverLie, breadth: number, asked: Set<Lever>): LeverLie[] {
  if (asked.has(move.lever)) return [];
  asked.add(move.lever);
  const blocks = leverBlocks(frame, move).slice(0, breadth);
  if (blocks.length === 0) return [move];
  return blocks.flatMap(({ waysOut }) => waysOut).flatMap((way) => firstMoves(frame, way, breadth, asked));
}
