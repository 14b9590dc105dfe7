import type { Thing, ThingKind } from "../../commands/directory.ts";
import type { Vocabulary } from "../../commands/vocabulary.ts";
import { at, byId, unique } from "../../common/lists.ts";
import { lineWords, siteWords } from "../../layout/box/site-words.ts";
import { AREA } from "../../layout/faults/catalogue.ts";

export function describeDirectory({ box, scenario }: Vocabulary): Thing[] {
  const all = <T extends { id: string }>(
    kind: ThingKind,
    list: readonly T[],
    nameOf: (each: T) => string = ({ id }) => `${kind} ${id}`,
  ): Thing[] => list.map((each) => ({ kind, id: each.id, name: nameOf(each) }));
  const tracks = all("track", box.tracks, ({ id }) => `track circuit ${id}`).map((track) => {
    const site = byId(box.sites, track.id);
    return site ? { ...track, line: lineWords(at(site.segments, 0).line), place: siteWords(site) } : track;
  });
  const headcodes = unique(scenario.services.map(({ id }) => id));
  const sections = box.sites.filter(({ section }) => section);
  const blocks = box.neighbours.filter(({ block }) => block);
  return [
    ...headcodes.map((id): Thing => ({ kind: "train", id, name: id })),
    ...tracks,
    ...all("points", box.points),
    ...all("signal", box.signals),
    ...all("lever", box.levers),
    ...all("treadle", box.treadles),
    ...all("crossing", box.crossings, ({ name }) => `${name} crossing`),
    ...all("line", box.lines, lineWords),
    ...all("neighbour", box.neighbours, ({ name }) => name),
    ...all("section", sections, (site) => siteWords(site)),
    ...all("block", blocks, ({ name }) => `the block to ${name}`),
    ...box.bells.map(({ code, name }): Thing => ({ kind: "bell", id: code, name })),
    { kind: "area", id: AREA.id, name: "the whole area" },
  ];
}
