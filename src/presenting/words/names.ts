import { byId, last } from "../../common/lists.ts";
import type { BlockPosition } from "../../layout/box/block.ts";
import type { Box, Control, Equipment } from "../../layout/box/box.ts";
import type { ElectricLock, Lever, LeverLie, Route } from "../../layout/box/signalling.ts";
import { headcodeOf } from "../../layout/scenario/headcodes.ts";
import type { Part } from "../views/shift-view.ts";

/** How things are called in a sentence. */

export const POSITION_NAMES: Record<BlockPosition, string> = {
  normal: "Normal",
  "line-clear": "Line Clear",
  "train-on-line": "Train on Line",
};

export function partOf({ kind, id }: Control | Equipment): Part {
  return { kind, id };
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function controlName(control: Control): string {
  return { lever: "lever", signal: "button", points: "the switch for points" }[control.kind].concat(
    " ",
    control.id,
  );
}

export function leverName({ id, works }: Lever): string {
  const role = works.kind === "signal" && works.signal.role === "distant" ? "distant" : "signal";
  return `${{ signal: role, points: "points", bolt: "facing point lock", placer: "detonator lever", routes: "route lever", slot: "slot", release: "release", spare: "lever" }[works.kind]} ${id}`;
}

export function moveName({ lever, lie }: LeverLie): string {
  return lie === "reverse" ? `pull ${lever.id}` : `put ${lever.id} back`;
}

export function exitName(route: Route): string {
  if (route.exit.kind === "post") return route.exitId;
  const { segment, direction } = last(route.legs);
  const end = route.exitId === segment.line.id ? "" : `${capitalised(direction)} end of the `;
  return `the ${end}${segment.line.name}`;
}

export function routeName(route: Route): string {
  return `the route from ${route.entrance.id} to ${exitName(route)}`;
}

/** What people would call whatever has an id. Equipment and trains go by their numbers, and places by name. */
export function spokenName(box: Box, id: string): string {
  const [crossing, line] = [byId(box.crossings, id), byId(box.lines, id)];
  if (crossing) return `${crossing.name} crossing`;
  if ([box.tracks, box.points, box.signals].some((numbered) => byId<{ id: string }>(numbered, id))) return id;
  return line && line.name !== line.id
    ? `the ${line.name}`
    : (byId(box.neighbours, id)?.name ?? headcodeOf(id));
}

export function electricLockText({ tracksClear, tracksOccupied, lineClear }: ElectricLock): string {
  const tracks = (some: readonly { id: string }[], state: string): string[] =>
    some.length > 0 ? [`${some.map(({ id }) => id).join(", ")} ${state}`] : [];
  return [
    ...tracks(tracksClear, "clear"),
    ...tracks(tracksOccupied, "occupied"),
    ...(lineClear ? [`Line Clear from ${lineClear.name}`] : []),
  ].join(" and ");
}
