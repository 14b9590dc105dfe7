import { present } from "../../common/lists.ts";
import type { Route } from "../../layout/box/signalling.ts";
import { FOR_TECHNICIAN, type Occurrence, type OccurrenceBook } from "./occurrence-book.ts";

/** The failure, if any, that would keep a route's signal at danger. */
export function failureOn(
  { entries }: Pick<OccurrenceBook, "entries">,
  route: Route,
): Occurrence | undefined {
  const { entrance, legs, sections, overlaps, lever, exit } = route;
  const things = [
    entrance,
    entrance.crossing,
    lever,
    lever?.lineClear,
    exit.kind === "boundary" ? exit.boundary.neighbour : null,
    ...legs.flatMap(({ post }) => post?.signals ?? []),
    ...[route, route.alsoClear, ...overlaps].flatMap(({ tracks }) => tracks),
    ...(lever ? [lever, ...lever.anyOf] : []).flatMap(({ tracksClear, tracksOccupied }) => [
      ...tracksClear,
      ...tracksOccupied,
    ]),
    ...[...sections, ...overlaps].flatMap(({ settings }) => settings.map(({ points }) => points)),
  ].filter(present);
  return entries.find(
    ({ kind, about }) =>
      FOR_TECHNICIAN.includes(kind) && kind !== "lever-sticking" && things.some(({ id }) => id === about),
  );
}
