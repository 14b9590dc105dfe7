import { byId, last } from "../../common/lists.ts";
import type { Path } from "../../input/yaml-file.ts";
import type { Box } from "../box/box.ts";
import { roadsFrom } from "../box/roads.ts";
import { stopsTrains } from "../box/signalling.ts";
import { type Boundary, type Leg, type Neighbour, runsWith } from "../box/track.ts";
import { type Layout, layoutOf } from "./layout.ts";
import type { RailwayFile } from "./railway-schema.ts";

/** Lays boxes end to end. Two boxes meet where each has the other for a neighbour, or where `joins` says. */

type Side = { box: Box; neighbour: Neighbour };
type Join = { sides: [Side, Side]; path: Path };

export function joinBoxes(file: RailwayFile, boxes: Box[]): Layout {
  const written = writtenJoins(file, boxes);
  const joined = new Map<Neighbour, Neighbour>();
  for (const join of [...written, ...joinsByName(file, boxes, written)]) {
    const [one, other] = join.sides;
    const twice = join.sides.find(({ neighbour }) => joined.has(neighbour));
    if (twice) file.fail(join.path, `${twice.box.id}/${twice.neighbour.id} is joined twice`);
    const problem = mismatchOf(one, other) ?? mismatchOf(other, one);
    if (problem) file.fail(join.path, `${one.box.name} cannot be joined to ${other.box.name}: ${problem}`);
    layRails(file, join);
    joined.set(one.neighbour, other.neighbour).set(other.neighbour, one.neighbour);
  }
  const apart = boxes.findIndex(({ neighbours }) => !neighbours.some((each) => joined.has(each)));
  if (boxes.length > 1 && apart >= 0)
    file.fail(["boxes", apart], `${boxes[apart]?.name} has none of the other boxes for a neighbour`);
  return layoutOf(boxes, joined, file.data.name);
}

function writtenJoins(file: RailwayFile, boxes: Box[]): Join[] {
  return file.data.joins.map(([first, second], row) => {
    const path = ["joins", row];
    const sideOf = (written: string): Side => {
      const [boxId = "", neighbourId] = written.split("/");
      if (!neighbourId)
        file.fail(path, `write a box and its neighbour, such as north/south, not "${written}"`);
      const box = file.find(boxes, boxId, "box in this railway", path);
      return {
        box,
        neighbour: file.find(box.neighbours, neighbourId ?? "", `neighbour of ${box.name}`, path),
      };
    };
    return { sides: [sideOf(first), sideOf(second)], path };
  });
}

function joinsByName(file: RailwayFile, boxes: Box[], written: Join[]): Join[] {
  const taken = written.flatMap(({ sides }) => sides.map(({ neighbour }) => neighbour));
  const entryFor = (box: Box, { id }: Box): Neighbour | undefined =>
    byId(
      box.neighbours.filter((neighbour) => !taken.includes(neighbour)),
      id,
    );
  return boxes.flatMap((box, row) =>
    boxes.slice(0, row).flatMap((earlier): Join[] => {
      const [theirs, ours] = [entryFor(earlier, box), entryFor(box, earlier)];
      const path = ["boxes", row];
      if (!theirs && !ours) return [];
      if (theirs && ours)
        return [
          {
            sides: [
              { box: earlier, neighbour: theirs },
              { box, neighbour: ours },
            ],
            path,
          },
        ];
      const [lacking, other] = ours ? [earlier, box] : [box, earlier];
      return file.fail(
        path,
        `${lacking.name} has no neighbour called ${other.id}; say which it is under \`joins\``,
      );
    }),
  );
}

function mismatchOf({ box, neighbour }: Side, other: Side): string | null {
  const { block } = neighbour;
  if (box === other.box) return "a box cannot be its own neighbour";
  if (!block !== !other.neighbour.block) return "one works to the other by bell, and the other does not";
  const boundaries = boundariesOf({ box, neighbour });
  const single = boundaries.find(({ line }) => line.running === "both");
  if (single) return `${box.name}'s ${single.line.id} is a single line, and only double lines can be joined`;
  const unsignalled = block
    ? null
    : boundaries.map((each) => unfitForTrackCircuitBlock(box, each)).find(Boolean);
  if (unsignalled) return `under track circuit block, ${unsignalled}`;
  if (box.levers.some(({ workedBy }) => workedBy === neighbour))
    return `${box.name} has levers that ${neighbour.name} works, which belong in that box's own file`;
  if (box.relievingInstrument?.helper === neighbour)
    return "a relieving instrument between two boxes of a railway is not modelled";
  const unlike = box.bells.find(({ id, code }) => byId(other.box.bells, id)?.code !== code);
  return unlike ? `they have different bell codes for ${unlike.id}` : null;
}

/** With no bell, only colour lights and track circuits keep trains apart. */
function unfitForTrackCircuitBlock(box: Box, boundary: Boundary): string | null {
  const line = `${box.name}'s ${boundary.line.id}`;
  const isStop = ({ post }: Leg): boolean => post !== null && stopsTrains(post, false);
  const routes = box.routes.filter(({ exit }) => exit.kind === "boundary" && exit.boundary === boundary);
  const roads = runsWith(boundary.outward)
    ? routes.map(({ legs }) => legs)
    : roadsFrom(boundary.inward, isStop).map((road) => road.map(({ leg }) => leg));
  const isSignalled = runsWith(boundary.outward)
    ? routes.length > 0 && routes.every(({ entrance }) => entrance.head !== "semaphore")
    : roads.every((legs) => isStop(last(legs)));
  if (!isSignalled)
    return `${line} needs a ${runsWith(boundary.outward) ? "colour-light " : ""}stop signal near the join`;
  const hasGap = roads.flat().some(({ segment }) => !segment.track && !segment.outside);
  return hasGap ? `${line} needs track circuits all the way between the join and its signal` : null;
}

function boundariesOf({ box, neighbour }: Side): Boundary[] {
  return box.boundaries.filter((boundary) => boundary.neighbour === neighbour);
}

/** A line runs on to the one that takes trains the same way. Where several do, it is the one with the same id. */
function layRails(file: RailwayFile, { sides: [one, other], path }: Join): void {
  for (const [from, to] of [
    [one, other],
    [other, one],
  ] as const)
    for (const boundary of boundariesOf(from)) {
      const alike = boundariesOf(to).filter(
        ({ inward, outward }) =>
          runsWith(inward) === runsWith(boundary.outward) && runsWith(outward) === runsWith(boundary.inward),
      );
      const isOnly = alike.length === 1 && boundariesOf(from).length === boundariesOf(to).length;
      const beyond =
        (isOnly ? alike[0] : alike.find(({ line }) => byId([line], boundary.line.id))) ??
        file.fail(path, `${to.box.name} has no line for ${from.box.name}'s ${boundary.line.id} to run on to`);
      boundary.leaving.end = { kind: "boundary", boundary, next: beyond.leaving.opposite };
    }
}
