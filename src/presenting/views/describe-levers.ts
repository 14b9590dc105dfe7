import { present } from "../../common/lists.ts";
import { positionOf } from "../../common/numbering.ts";
import { movesTo } from "../../interlocking/frame/locking.ts";
import type { Box } from "../../layout/box/box.ts";
import type { Lever } from "../../layout/box/signalling.ts";
import { partOf } from "../words/names.ts";
import type { LeverView } from "./box-view.ts";
import type { Part } from "./shift-view.ts";

export function describeLever(box: Box, lever: Lever): LeverView {
  const { id, name, works, workedBy } = lever;
  const moves =
    movesTo(
      box.levers.map(() => "normal"),
      { lever, lie: "reverse" },
    ) ?? [];
  return {
    id,
    name,
    room: workedBy === null ? "box" : workedBy === "machine" ? "machine" : "elsewhere",
    colour: colourOf(lever),
    banded: lever.lineClear !== null,
    shortened:
      (works.kind === "signal" && works.signal.head !== "semaphore") ||
      (works.kind === "points" && works.points.worked === "motor"),
    works: partsWorked(lever),
    pulls: moves.slice(0, -1).map((move) => move.lever.id),
    strokes: works.kind === "routes" ? { push: callOf(works.push), pull: callOf(works.pull) } : null,
  };
}

function callOf(lever: Lever | null): NonNullable<LeverView["strokes"]>["push"] {
  const route = lever?.works.kind === "signal" && lever.works.route;
  return lever && route
    ? { route: route.id, name: lever.name, lever: lever.index, signal: positionOf(route.entrance) }
    : null;
}

function partsWorked({ works, slots }: Lever): Part[] {
  switch (works.kind) {
    case "signal":
      return [partOf(works.signal)];
    case "points":
    case "bolt":
      return [partOf(works.points)];
    case "release":
      return works.points.map(partOf);
    case "placer":
      return [partOf(works.placer)];
    case "routes":
      return [works.push, works.pull]
        .filter(present)
        .flatMap((called) => [partOf(called), ...partsWorked(called)]);
    case "slot":
    case "spare":
      return slots.map(partOf);
  }
}

function colourOf({ works }: Lever): LeverView["colour"] {
  switch (works.kind) {
    case "signal":
      return works.signal.role === "distant" ? "yellow" : "red";
    case "routes":
    case "slot":
      return "red";
    case "points":
      return works.points.worked === "motor" ? "blue-black" : "black";
    case "bolt":
    case "release":
      return "blue";
    case "placer":
      return `chevrons-${works.placer.legs[0]?.direction ?? "down"}`;
    case "spare":
      return works.paint ?? "white";
  }
}
