import { spelt } from "../../../commands/phonetics.ts";
import { byId } from "../../../common/lists.ts";
import type { Box } from "../../../layout/box/box.ts";
import { siteWords } from "../../../layout/box/site-words.ts";
import { headcodeOf } from "../../../layout/scenario/headcodes.ts";

/** How things are named aloud: letters phonetically, digits singly, and places by what can be seen there. */

export interface Names {
  box: Box;
  signal(id: string): string;
  points(id: string): string;
  train(key: string): string;
  /** A stretch of line, a crossing or a section. */
  place(id: string): string;
  /** A place, a train or a box. */
  trouble(id: string): string;
  /** As a technician knows it. */
  equipment(id: string): string;
}

export function namesAt(box: Box): Names {
  const signal = (id: string): string => `signal ${spelt(id)}`;
  const points = (id: string): string => `points ${spelt(id)}`;
  const train = (key: string): string => spelt(headcodeOf(key));
  const place = (id: string): string => {
    const site = byId(box.sites, id);
    return site ? siteWords(site, spelt) : id;
  };
  const trouble = (id: string): string =>
    byId(box.neighbours, id)?.name ?? (byId(box.sites, id) ? place(id) : train(id));
  const equipment = (id: string): string => {
    const neighbour = byId(box.neighbours, id);
    if (neighbour) return `the block to ${neighbour.name}`;
    if (byId(box.crossings, id)) return place(id);
    const kinds = {
      "track circuit": box.tracks,
      points: box.points,
      signal: box.signals,
      treadle: box.treadles,
    };
    const [kind = "lever"] = Object.entries(kinds).find(([, all]) => byId<{ id: string }>(all, id)) ?? [];
    return `${kind} ${spelt(id)}`;
  };
  return { box, signal, points, train, place, trouble, equipment };
}
