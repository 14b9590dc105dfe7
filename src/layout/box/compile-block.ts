import { at } from "../../common/lists.ts";
import { ticksIn, YARD_M } from "../../common/units.ts";
import type { Path } from "../../input/yaml-file.ts";
import type { Block, Proving, RearSection, SectionAhead } from "./block.ts";
import type { TrackPlan } from "./box.ts";
import type { BoxYaml, NeighbourData } from "./box-schema.ts";
import { claimOf, roadsFrom } from "./roads.ts";
import { type Lever, type Post, stopsTrains } from "./signalling.ts";
import { type Boundary, type Leg, type Neighbour, runsWith, type Segment } from "./track.ts";

interface Entry {
  yaml: BoxYaml;
  plan: TrackPlan;
  levers: Lever[];
  data: NeighbourData;
  path: Path;
}

export function compileBlocks(yaml: BoxYaml, plan: TrackPlan, levers: Lever[]): void {
  Object.values(yaml.data.neighbours).forEach((data, index) => {
    const neighbour = at(plan.neighbours, index);
    neighbour.block = compileBlock(
      { yaml, plan, levers, data, path: ["neighbours", neighbour.id] },
      neighbour,
    );
  });
  for (const { id, lineClear } of levers.flatMap((lever) => [
    lever,
    ...lever.anyOf.map((way) => ({ ...way, id: lever.id })),
  ])) {
    if (lineClear && !lineClear.block?.ahead) {
      yaml.fail(
        ["levers", id, "lineClear"],
        `no block section leads to ${lineClear.name}, so it cannot release a lever`,
      );
    }
  }
}

function compileBlock(entry: Entry, neighbour: Neighbour): Block | null {
  const { yaml, plan, data, path } = entry;
  const fail = (problem: string): never => yaml.fail([...path, "block"], problem);
  if (data.block === "track-circuit") {
    return data.welwyn || data.treadle || data.homeNormal.length > 0
      ? fail("track circuit block has no instrument to control")
      : null;
  }
  const [inward, outward] = (["inward", "outward"] as const).map((way) => {
    const found = plan.boundaries.filter(
      (boundary) => boundary.neighbour === neighbour && runsWith(boundary[way]),
    );
    if (found.length > 1)
      fail(`one bell serves one pair of lines; give ${neighbour.name} an entry for each pair`);
    return found[0];
  });
  if (inward === outward)
    fail(
      `block working needs one-way lines to or from ${neighbour.name}; tokens are not modelled, so leave out \`block\` for a single line`,
    );
  if ([data.release, data.theirRelease].includes("co-operative") && !yaml.data.relievingInstrument) {
    fail("a co-operative release needs `relievingInstrument`");
  }
  return {
    instrument: data.block === "absolute" ? "three-position" : data.block,
    rear: inward ? rearSection(entry, inward) : null,
    ahead: outward ? sectionAhead(data, outward) : null,
  };
}

function isOurs(post: Post): boolean {
  return (
    stopsTrains(post, false) && post.signals.some(({ role, lever }) => role === "stop" && !lever?.workedBy)
  );
}

function rearSection(entry: Entry, boundary: Boundary): RearSection {
  const { yaml, levers, data, path } = entry;
  const approach = roadsFrom(boundary.inward, ({ post }) => post !== null && isOurs(post))[0] ?? [];
  const home =
    approach.at(-1)?.leg.post ?? yaml.fail([...path, "block"], `${boundary.line.id} needs a home signal`);
  const roads = roadsFrom(home.leg, (_, lengthM) => lengthM > data.clearingPoint * YARD_M - 0.01);
  return {
    boundary,
    home,
    approach: [boundary.inward, ...approach.map(({ leg }) => leg)].map((leg) => leg.segment),
    clearingRoads: roads
      .filter((road) => road.every(({ leg }) => leg.segment.line.running === leg.direction))
      .map(claimOf),
    homeNormal: data.homeNormal.map((id) => yaml.find(levers, id, "lever", [...path, "homeNormal"])),
    proving: provingOf(entry),
    release: data.release,
    patienceTicks: ticksIn(data.asksAfter),
  };
}

function provingOf({ yaml, plan, levers, data: { welwyn, treadle }, path }: Entry): Proving | null {
  if (welwyn && treadle)
    yaml.fail([...path, "welwyn"], "an instrument is proved by a track circuit or a treadle, not both");
  if (welwyn)
    return { kind: "welwyn", berth: yaml.find(plan.tracks, welwyn, "track circuit", [...path, "welwyn"]) };
  if (!treadle) return null;
  const lever = (id: string): Lever => yaml.find(levers, id, "lever", [...path, "treadle"]);
  return {
    kind: "treadle",
    treadle: yaml.find(plan.treadles, treadle.id, "treadle", [...path, "treadle"]),
    after: treadle.after.map(lever),
    restored: treadle.restored.map(lever),
  };
}

function sectionAhead({ permissive, busy, theirRelease }: NeighbourData, boundary: Boundary): SectionAhead {
  const segments: Segment[] = [];
  for (let back: Leg = boundary.inward; ; back = back.end.next) {
    segments.push(back.segment);
    if (back.end.kind !== "plain") break;
    const { post } = back.end.next.opposite;
    if (post && stopsTrains(post, false)) break;
  }
  return { boundary, segments, permissive, busy, release: theirRelease };
}
