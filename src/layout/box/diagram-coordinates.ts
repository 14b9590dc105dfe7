import type { BoxYaml } from "./box-schema.ts";
import type { Join } from "./line-joins.ts";
import type { XY } from "./track.ts";
import { between, type Knot, knots, type WrittenLine } from "./written-lines.ts";

type Pen = (yards: number) => XY;

/** Gives the place on the diagram of any yardage on a line. An end that is not drawn goes to what it joins. */
export function diagramCoordinates(yaml: BoxYaml, joins: Join[]): (line: WrittenLine, yards: number) => XY {
  const columns = knots(yaml.data.diagram.columns);
  const drawing = new Set<WrittenLine>();
  const drawn = new Map<WrittenLine, Pen>();

  function penThrough(line: WrittenLine, places: WrittenLine["draw"]): Pen {
    const path = ["lines", line.id, "draw"];
    const given = knots(places);
    if (given.length === 0) yaml.fail(path, `${line.id} needs \`draw\` to say where it is on the diagram`);
    const free = columns.length < 2 || line.slip || Object.values(line.draw).some(Array.isArray);
    const xs = free
      ? given.flatMap(([yd, spot]): Knot[] => (typeof spot === "number" ? [] : [[yd, spot[0]]]))
      : columns;
    if (xs.length < 2) yaml.fail(path, `${line.id} needs two [x, y] places, or \`diagram.columns\``);
    const ys = given.map(([yd, spot]): Knot => [yd, typeof spot === "number" ? spot : spot[1]]);
    return (yards) => [between(xs, yards), between(ys, yards)];
  }

  function penFor(line: WrittenLine): Pen {
    const known = drawn.get(line);
    if (known) return known;
    // Its own ends are waiting on this answer, so it is given from the places that are written.
    if (drawing.has(line)) return penThrough(line, line.draw);
    drawing.add(line);
    const ends = joins
      .filter((join) => join.line === line && !(line[join.side].at in line.draw))
      .map(({ side, other, thereYd }) => [line[side].at, penFor(other)(thereYd)]);
    const pen = penThrough(line, { ...Object.fromEntries(ends), ...line.draw });
    drawn.set(line, pen);
    return pen;
  }
  return (line, yards) => penFor(line)(yards);
}
