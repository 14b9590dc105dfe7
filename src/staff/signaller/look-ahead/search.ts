import { at } from "../../../common/lists.ts";
import type { Service } from "../../../layout/scenario/scenario.ts";
import type { BoardMove, Position } from "./positions.ts";

/** Whether there is still some order in which every train can finish its work. */

/** Each train's position. Those that are still with one neighbour come in the order that they stand here. */
export type Board = readonly Position[];

/** A search that has tried this many boards gives up, and counts as a lock-up. */
const MOST_BOARDS = 3000;

/** Trains that join are each followed as if they went on alone, and so are never in each other's way. */
function willBeOne(one: Position, other: Position): boolean {
  const later = ({ service }: Position): Service[] => {
    const services = [service];
    for (const { forms } of services) if (forms) services.push(forms);
    return services;
  };
  return (
    (one.service === other.service || one.service.forms !== null || other.service.forms !== null) &&
    later(one).some((each) => later(other).includes(each))
  );
}

export function isLegal(board: Board, train: number, { needsClear, overlaps, opposing }: BoardMove): boolean {
  const waitsAt = board[train]?.waitsAt;
  const isClear = (segments: BoardMove["needsClear"]): boolean =>
    board.every(
      (position, other) =>
        other === train ||
        !position.blocks.some((segment) => segments.has(segment)) ||
        willBeOne(position, at(board, train)),
    );
  return (
    !board.some(
      (position, other) =>
        (waitsAt && other < train && position.waitsAt === waitsAt) ||
        (other !== train && position.post !== null && opposing.has(position.post.leg)),
    ) &&
    isClear(needsClear) &&
    (overlaps.length === 0 || overlaps.some(isClear))
  );
}

/**
 * Gives a test of boards, which share what is learnt. Trains from `firstLater` on are not yet described,
 * and are tried one at a time.
 */
export function searchFor(firstLater: number): (board: Board) => boolean {
  const verdicts = new Map<string, boolean>();
  let boardsLeft = 0;
  const search = (given: Board): boolean => {
    const board = withoutFreeTrains(given);
    if (board.every(({ finished }) => finished)) return true;
    const key = board.map(({ id }) => id).join();
    const known = verdicts.get(key);
    if (known !== undefined || --boardsLeft < 0) return known ?? false;
    // A train can go round a circle, and come back to a board that is still being tried.
    verdicts.set(key, false);
    const isLaterIn = board.slice(firstLater).some(({ waitsAt, finished }) => !waitsAt && !finished);
    const verdict = board.some(
      (position, train) =>
        !(isLaterIn && train >= firstLater && position.waitsAt) &&
        position.moves().some((move) => isLegal(board, train, move) && search(board.with(train, move.to))),
    );
    if (verdict || boardsLeft >= 0) verdicts.set(key, verdict);
    else verdicts.delete(key);
    return verdict;
  };
  return (board) => {
    boardsLeft = MOST_BOARDS;
    return search(board);
  };
}

/** It can never be wrong to send away a train that can leave while the rest stand still. */
function withoutFreeTrains(given: Board): Board {
  const board = [...given];
  for (let freed = true; freed; ) {
    freed = false;
    board.forEach((position, train) => {
      const gone = !position.finished && endOfRun(board, train, position, ({ under }) => under.length === 0);
      if (!gone) return;
      board[train] = gone;
      freed = true;
    });
  }
  return board;
}

function endOfRun(
  board: Board,
  train: number,
  from: Position,
  isWanted: (end: Position) => boolean,
): Position | null {
  const reached = new Set([from]);
  for (const position of reached) {
    if (position.finished && isWanted(position)) return position;
    for (const move of position.moves())
      if (!reached.has(move.to) && isLegal(board, train, move)) reached.add(move.to);
  }
  return null;
}

/** A train that has lost its way could not, even with the railway to itself. */
export function canFinishAlone(position: Position): boolean {
  return endOfRun([position], 0, position, () => true) !== null;
}
