import { at, last, least, listed, unique } from "../../common/lists.ts";
import type { Box } from "./box.ts";
import type { Line, Segment, Site } from "./track.ts";

/** Where a site is, by things that can be seen from the track. Nobody there can see a track circuit. */

interface Landmark {
  atM: number;
  name: string;
}

/** How a number is put, which on the telephone is digit by digit. */
type Numbering = (id: string) => string;

function landmarksOn({ segments }: Line, say: Numbering): Landmark[] {
  return segments.flatMap((segment) =>
    Object.values(segment.legs).flatMap(({ direction, end, post }): Landmark[] => {
      const atM = direction === "down" ? segment.toM : segment.fromM;
      if (post && post.role !== "distant") return [{ atM, name: `signal ${say(post.id)}` }];
      if (end.kind === "boundary") return [{ atM, name: end.boundary.neighbour.name }];
      if (end.kind === "buffers") return segment.outside ? [] : [{ atM, name: "the buffers" }];
      return "points" in end ? [{ atM, name: `points ${say(end.points.id)}` }] : [];
    }),
  );
}

export function lineWords({ id, name }: Line): string {
  return name === id ? `the ${id.replaceAll("-", " ")}` : `the ${name}`;
}

function stretchWords(line: Line, segments: Segment[], say: Numbering): string {
  const [fromM, toM] = [at(segments, 0).fromM, last(segments).toM];
  const marks = landmarksOn(line, say);
  const ends = [
    least(
      marks.filter(({ atM }) => atM <= fromM + 1),
      ({ atM }) => -atM,
    ),
    least(
      marks.filter(({ atM }) => atM >= toM - 1),
      ({ atM }) => atM,
    ),
  ].flatMap((mark) => mark?.name ?? []);
  const names = unique(line.running === "up" ? ends.toReversed() : ends);
  if (names.length === 0) return lineWords(line);
  return `${lineWords(line)} ${names.length === 1 ? "at" : "between"} ${listed(names)}`;
}

export function siteWords({ crossing, line, section, segments }: Site, say: Numbering = String): string {
  if (crossing) return `${crossing.name} crossing`;
  if (section) return `the section to ${section.name}`;
  if (line) return lineWords(line);
  const main = at(segments, 0).line;
  const along = segments.filter((segment) => segment.line === main).sort((a, b) => a.fromM - b.fromM);
  const within = along
    .slice(0, -1)
    .flatMap(({ legs: { down } }, index) =>
      [down.end, at(along, index + 1).legs.up.end].flatMap((end) => ("points" in end ? end.points.id : [])),
    );
  return within.length > 0
    ? `${lineWords(main)} at points ${listed(unique(within).map(say))}`
    : stretchWords(main, along, say);
}

/** Sites that are described in the same words are one place to everyone on the telephone. */
export function isSamePlace({ sites }: Box, one: string, other: string): boolean {
  const [first, second] = [one, other].map((id) => sites.find((site) => site.id === id));
  return (
    one === other || (first !== undefined && second !== undefined && siteWords(first) === siteWords(second))
  );
}
