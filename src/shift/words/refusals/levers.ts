import type { LeverBlock, LeverRefusal } from "../../../interlocking/refusal.ts";
import type { Lever, LeverLie } from "../../../layout/box/signalling.ts";
import { at, last, unique } from "../../../layout/lists.ts";
import { secondsIn } from "../../../layout/units.ts";
import type { Explanation } from "../../view/shift-view.ts";
import { capitalised, leverName, moveName, partOf } from "../names.ts";
import { nothingToDo } from "./plain.ts";

export function explainLever(refusal: LeverRefusal): Explanation {
  switch (refusal.kind) {
    case "lever-unchanged":
      return nothingToDo(
        `Lever ${refusal.move.lever.id} is already ${refusal.move.lie === "normal" ? "normal" : "reversed"}.`,
      );
    case "train-on-bar":
      return {
        why: `A train is on the locking bar at points ${refusal.points.id}, so the bolt cannot move.`,
        remedy: "Wait until its last wheels have passed.",
        culprits: [partOf(refusal.points)],
      };
    case "lever-locked":
      return leverLocked(refusal.move, refusal.blocks, refusal.freedBy);
    case "no-line-clear": {
      const { lever, neighbour, spent } = refusal;
      return {
        why: spent
          ? `Each Line Clear frees lever ${lever.id} for one pull, and that pull has been used.`
          : `Lever ${lever.id} is locked until ${neighbour.name} gives Line Clear.`,
        remedy: spent
          ? `If the train has not gone, cancel it to ${neighbour.name} (3-5) and offer it again.`
          : `Call ${neighbour.name}'s attention with one beat, then offer the train.`,
        culprits: [{ kind: "bell", id: neighbour.id }],
      };
    }
    case "back-locked":
      return backLocked(refusal.lever);
    case "no-such-stroke":
      return nothingToDo(`Lever ${refusal.lever.id} has no ${refusal.stroke} stroke.`);
    case "stroke-unchanged":
      return nothingToDo(`Lever ${refusal.lever.id} is already there.`);
    case "route-selected":
      return {
        why: `Lever ${refusal.against.id} has selected a route that this one cannot stand with.`,
        remedy: `Put ${refusal.against.id} back to the middle first. You can then select this route, and it will set when it is free.`,
        culprits: [partOf(refusal.against)],
      };
    case "machine-worked":
      return {
        why: `Lever ${refusal.lever.id} is moved by an air motor in the machine room.`,
        remedy: refusal.lever.calledBy
          ? `Use route lever ${refusal.lever.calledBy.lever.id}.`
          : "It follows the route levers.",
        culprits: refusal.lever.calledBy ? [partOf(refusal.lever.calledBy.lever)] : [],
      };
  }
}

function backLocked({ id, backLock }: Lever): Explanation {
  const why = `The signal is at danger, but lever ${id} is caught on its ${backLock?.kind === "check" ? "check" : "back"} lock`;
  if (backLock?.kind !== "route") {
    const name = backLock?.neighbour.name;
    return {
      why: `${why}.`,
      remedy: `It goes fully back once ${name} has acknowledged Train entering Section, or the train is cancelled.`,
      culprits: [],
    };
  }
  const track = last(backLock.tracks);
  return {
    why: `${why}, because a train has approached it.`,
    remedy: `It is freed when the train is clear of ${track.id}, or after ${secondsIn(backLock.ticks)} seconds if it has stopped short.`,
    culprits: [partOf(track)],
  };
}

function leverLocked(move: LeverLie, blocks: LeverBlock[], freedBy: LeverLie[] | null): Explanation {
  const reasons = unique(blocks.map((block) => blockText(move, block)));
  const remedy = freedBy
    ? `First ${freedBy.map(moveName).join(", then ")}.`
    : "No order of the other levers was found that frees it.";
  const culprits = unique(blocks.map(({ waysOut }) => at(waysOut, 0).lever)).map(partOf);
  return { why: reasons.join(" "), remedy, culprits };
}

function blockText({ lever, lie }: LeverLie, { kind, waysOut }: LeverBlock): string {
  const way = at(waysOut, 0);
  const other = leverName(way.lever);
  switch (kind) {
    case "sequential":
      return `Signals are cleared in running order, and ${other} ahead is already off.`;
    case "needs":
      return `Lever ${lever.id} needs ${other} ${way.lie === "normal" ? "normal" : "reversed"}.`;
    case "held":
      if (way.lever.works.kind === "bolt") return `${capitalised(other)} bolts these points.`;
      return `Lever ${lever.id} is held ${lie === "normal" ? "reversed" : "normal"} by ${other}, which ${way.lever.works.kind === "points" ? "are" : "is"} ${way.lie === "normal" ? "reversed" : "normal"}.`;
  }
}
