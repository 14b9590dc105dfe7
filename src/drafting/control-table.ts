import { unique } from "../common/lists.ts";
import { secondsIn } from "../common/units.ts";
import { excludes } from "../interlocking/routes/conflicts.ts";
import type { Box } from "../layout/box/box.ts";
import type { Overlap, Route } from "../layout/box/signalling.ts";
import type { Lie, Setting } from "../layout/box/track.ts";
import type { TableView } from "../presenting/views/workshop-view.ts";

function names(things: readonly { id: string }[]): string {
  return unique(things.map(({ id }) => id)).join(", ");
}

function lies(settings: readonly Setting[]): string {
  return unique(settings.map(({ points, lie }) => points.id + (lie === "normal" ? "N" : "R"))).join(" ");
}

function when(settings: readonly Setting[]): string {
  return settings.length > 0 ? ` w ${lies(settings)}` : "";
}

function overlapText({ tracks, settings }: Overlap): string {
  return names(tracks) + (settings.length > 0 ? ` [${lies(settings)}]` : "");
}

function holdingText({ holds }: Route): string {
  return holds
    ? `; holds ${holds.points.id} until ${holds.untilOccupied.id} occupied and ${holds.untilClear.id} clear`
    : "";
}

function approachLockingText({ entrance, lever, approachLocking: { tracks, ticks } }: Route): string {
  const back = lever?.backLock?.kind === "route" ? lever.backLock : null;
  if (back) return `${names(back.tracks)}; ${secondsIn(back.ticks)} s`;
  if (entrance.worked !== "panel") return "";
  return `${tracks ? names(tracks) || "When cleared" : "Routes in rear"}; ${secondsIn(ticks)} s`;
}

function rowOf(route: Route, routes: readonly Route[]): string[] {
  const { id, entrance, exitId, indicator, sections, tracks, alsoClear, overlaps, approachControl } = route;
  const settings = sections.flatMap((section) => section.settings);
  const lying = (lie: Lie): string =>
    names(settings.filter((setting) => setting.lie === lie).map(({ points }) => points));
  const also = alsoClear.tracks.length > 0 ? `, (${names(alsoClear.tracks)}${when(alsoClear.when)})` : "";
  return [
    id,
    entrance.id + (entrance.worked === "automatic" ? " (auto)" : ""),
    exitId + (indicator ? ` (position ${indicator})` : ""),
    lying("normal"),
    lying("reverse"),
    names(tracks) + also,
    unique(overlaps.map(overlapText)).join(" or ") + holdingText(route),
    names(routes.filter((other) => other !== route && excludes(route, other))),
    approachLockingText(route),
    approachControl
      ? `${approachControl.track.id} occupied ${secondsIn(approachControl.ticks)} s${when(approachControl.when)}`
      : "",
  ];
}

export function controlTable({ name, routes, levers }: Box): TableView {
  return {
    title: `${name}: control table`,
    headings: [
      ...["Route", "From", "To", "Points normal", "Points reverse", "Track circuits clear", "Overlap"],
      ...["Conflicting routes", "Approach locked by; released after", "Approach control"],
    ],
    rows: routes.map((route) => rowOf(route, routes)),
    key: `A draft, derived from the track plan and any rows under routes. Points include flank protection.${
      levers.length > 0 ? " In a frame, only the locking table keeps conflicting routes apart." : ""
    }`,
  };
}
