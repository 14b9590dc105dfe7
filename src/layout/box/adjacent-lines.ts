import { least } from "../../common/lists.ts";
import type { Box } from "./box.ts";
import type { Segment, Site } from "./track.ts";

/**
 * Which lines run beside which. A layout has no widths, so this is assumed from the diagram: two lines are
 * adjacent where they are drawn about as close together as any pair is.
 */

const LEEWAY = 1.3;

function rowOf({ drawn: [[, fromRow], [, toRow]] }: Segment): number {
  return (fromRow + toRow) / 2;
}

function isLevel({ drawn: [[, fromRow], [, toRow]] }: Segment): boolean {
  return fromRow === toRow;
}

function overlapM(one: Segment, other: Segment): number {
  return Math.min(one.toM, other.toM) - Math.max(one.fromM, other.fromM);
}

function alongside({ segments }: Box, segment: Segment): Segment[] {
  return segments.filter(
    (other) =>
      other.line !== segment.line && !other.outside && isLevel(other) && overlapM(segment, other) > 1,
  );
}

function spacingOf(box: Box): number {
  const longest = box.lines.flatMap(
    ({ segments }) =>
      least(
        segments.filter((each) => isLevel(each) && !each.outside),
        ({ lengthM }) => -lengthM,
      ) ?? [],
  );
  const gaps = longest.flatMap((segment) =>
    alongside(box, segment).map((other) => Math.abs(rowOf(other) - rowOf(segment))),
  );
  return (
    least(
      gaps.filter((gap) => gap > 0),
      (gap) => gap,
    ) ?? 0
  );
}

const BESIDE = new WeakMap<Site, Segment[]>();

/** The stretches of other lines that run beside a site. */
export function besideOf(box: Box, site: Site): Segment[] {
  const known = BESIDE.get(site);
  if (known) return known;
  const reach = spacingOf(box) * LEEWAY;
  const found = (site.line ? site.spots : site.section || site.crossing ? [] : site.segments)
    .filter(isLevel)
    .flatMap((segment) =>
      alongside(box, segment).filter((other) => Math.abs(rowOf(other) - rowOf(segment)) <= reach),
    );
  const beside = [...new Set(found)].filter(({ line }) => !site.segments.some((own) => own.line === line));
  BESIDE.set(site, beside);
  return beside;
}
