import { at, last, listed, unique } from "../../../common/lists.ts";
import { secondsIn } from "../../../common/units.ts";
import type { LeverBlock, LeverRefusal } from "../../../interlocking/refusal.ts";
import type { Lever, LeverLie } from "../../../layout/box/signalling.ts";
import { otherLie } from "../../../layout/box/track.ts";
import type { Explanation } from "../../views/shift-view.ts";
import { capitalised, electricLockText, leverName, moveName, partOf } from "../names.ts";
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
    case "track-not-occupied":
      return {
        why: `Lever ${refusal.lever.id} is free only while a train is on ${refusal.track.id}.`,
        remedy: `Wait until ${refusal.track.id} shows occupied.`,
        culprits: [partOf(refusal.track)],
      };
    case "no-way-free": {
      const { id, anyOf } = refusal.lever;
      return {
        why: `Lever ${id} is electrically locked. It needs ${anyOf.map(electricLockText).join(", or else ")}.`,
        remedy: "Any one of those will free it.",
        culprits: anyOf.flatMap((way) => [...way.tracksClear, ...way.tracksOccupied]).map(partOf),
      };
    }
    case "lever-jammed":
      return {
        why: `Lever ${refusal.lever.id} is free of the locking, but will not go over. Something is holding the points.`,
        remedy: "Do not force it. Send for the technician.",
        culprits: [],
      };
    case "approach-controlled":
      return {
        why: `Lever ${refusal.lever.id} is approach controlled, and no train has yet been timed on ${refusal.track.id}.`,
        remedy: `Wait until the train has been slowed on ${refusal.track.id}.`,
        culprits: [partOf(refusal.track)],
      };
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
    case "worked-elsewhere":
      if (refusal.lever.workedBy && refusal.lever.workedBy !== "machine")
        return {
          why: `Lever ${refusal.lever.id} is in ${refusal.lever.workedBy.name}'s frame.`,
          remedy: "Telephone them, if it must be kept normal.",
          culprits: [],
        };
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
  const needs = blocks.filter(({ kind }) => kind === "needs").map(({ waysOut }) => needText(at(waysOut, 0)));
  const reasons = [
    ...(needs.length > 0 ? [`Lever ${move.lever.id} needs ${listed(unique(needs))}.`] : []),
    ...unique(blocks.filter(({ kind }) => kind !== "needs").map((block) => holdText(move, block))),
  ];
  const remedy = freedBy
    ? `First ${freedBy.map(moveName).join(", then ")}.`
    : "No order of the other levers was found that frees it.";
  const culprits = unique(blocks.map(({ waysOut }) => at(waysOut, 0).lever)).map(partOf);
  return { why: reasons.join(" "), remedy, culprits };
}

/** Levers are normal or reversed, but a signal is on or off. */
function lieName({ lever, lie }: LeverLie): string {
  if (lever.works.kind === "signal") return lie === "normal" ? "on" : "off";
  return lie === "normal" ? "normal" : "reversed";
}

function needText(way: LeverLie): string {
  return `${leverName(way.lever)} ${lieName(way)}`;
}

function holdText({ lever, lie }: LeverLie, { kind, waysOut }: LeverBlock): string {
  const way = at(waysOut, 0);
  const other = leverName(way.lever);
  if (kind === "sequential")
    return `Signals are cleared in running order, and ${other} ahead is already off.`;
  if (way.lever.works.kind === "bolt") return `${capitalised(other)} bolts these points.`;
  const lying = `${way.lever.works.kind === "points" ? "are" : "is"} ${lieName({ ...way, lie: otherLie(way.lie) })}`;
  return `Lever ${lever.id} is held ${lie === "normal" ? "reversed" : "normal"} while ${other} ${lying}.`;
}
