/**
 * Railways of single lines and passing loops, built from a short description, for a panel or a lever frame.
 *
 *            H1d          M1d                 I1d                H2d
 * west ───────┴──┬──┬──────┴──┬──┬─────────────┴──┬───────────────┴──┬── ...
 *                │ M1u        │ H1u              I1u
 *                └──┬──────┴──┘
 *                  L1u    L1d
 *
 * Station n has homes Hn, and starters Mn from its main line and Ln from its loop, each facing down or up.
 * Single line n leads from station n to the next, and may have intermediate signals In. Line 0 comes from West.
 */

const SINGLE_LINE_YD = 2400;
const HOME_YD = 400;
export const LOOP_YD = { short: 220, long: 520 };

/**
 * `stations` gives each one's loop, as "short" or "long". `intermediates` gives each single line's, as
 * "worked", "automatic" or null. A `terminus` ends at buffers, and has no line to its neighbour.
 */
export function singleLineBox({ stations, intermediates = [], termini = [], frame = false, overlap = 0 }) {
  const box = { lines: {}, points: {}, signals: {}, places: {}, routes: [], levers: {} };
  const main = { running: "both", tracks: {}, draw: { 0: 110 } };
  const signal = (id, line, at, more) => {
    const facing = id.endsWith("d") ? "down" : "up";
    box.signals[id] = { line, at, facing, head: "3-aspect", ...more };
  };
  const singleLine = (n, from) => {
    const to = from + SINGLE_LINE_YD;
    const cuts = [50, HOME_YD, 900, 1200, 1500, SINGLE_LINE_YD - HOME_YD];
    cuts.forEach((yards, part) => {
      main.tracks[n === 0 && part === 0 ? 0 : from + yards] = `T${n}${"ABCDEF"[part]}`;
    });
    if (n > 0) signal(`H${n}u`, "main", from + HOME_YD);
    if (n < stations.length) signal(`H${n + 1}d`, "main", to - HOME_YD);
    if (intermediates[n]) {
      const more = intermediates[n] === "automatic" ? { worked: "automatic" } : {};
      signal(`I${n}d`, "main", from + 900, more);
      signal(`I${n}u`, "main", from + 1500, more);
    }
    return to;
  };

  let yards = termini.includes("west") ? 0 : singleLine(0, 0);
  stations.forEach((size, index) => {
    const n = index + 1;
    const [from, to] = [yards, yards + LOOP_YD[size] + 100];
    const open = {
      west: n > 1 || !termini.includes("west"),
      east: n < stations.length || !termini.includes("east"),
    };
    const end = (side, at) => (open[side] ? { at, points: `${n}${side[0]}`, on: "main" } : { at });
    const tracks = (road) => ({
      ...(open.west && { [from + 50]: `${road}${n}` }),
      ...(open.east && { [to - 50]: `E${n}` }),
    });
    Object.assign(main.tracks, open.west ? { [from - 50]: `W${n}` } : { 0: `M${n}` }, tracks("M"));
    box.lines[`loop${n}`] = {
      running: "both",
      start: end("west", from),
      end: end("east", to),
      speeds: { [from]: 25 },
      tracks: { [from]: open.west ? `W${n}` : `L${n}`, ...tracks("L") },
      draw: { [from + 50]: 190 },
    };
    for (const [road, line] of [
      ["M", "main"],
      ["L", `loop${n}`],
    ]) {
      if (open.east) signal(`${road}${n}d`, line, to - 50, { overlap });
      if (open.west) signal(`${road}${n}u`, line, from + 50, { overlap });
      box.places[`${road}${n}`.toLowerCase()] = {
        name: `Station ${n} ${line === "main" ? "main" : "loop"}`,
        station: `Station ${n}`,
        line,
        from: from + 65,
        to: to - 65,
      };
    }
    for (const side of ["west", "east"]) if (open[side]) box.points[`${n}${side[0]}`] = {};
    yards = open.east ? singleLine(n, to) : to;
  });

  const edge = (side, at) => (termini.includes(side) ? { at } : { at, neighbour: side });
  box.lines = { main: { ...main, start: edge("west", 0), end: edge("east", yards) }, ...box.lines };
  if (frame) fitFrame(box);
  const neighbours = [
    ["west", "West"],
    ["east", "East"],
  ].filter(([id]) => !termini.includes(id));
  return {
    ...box,
    neighbours: Object.fromEntries(neighbours.map(([id, name]) => [id, { name }])),
    diagram: { size: [1100, 300], columns: { 0: 40, [yards]: 1060 } },
  };
}

/** Semaphores, with an arm for each road. The tappets lock what shares track, and leave direction to the electric locks. */
function fitFrame(box) {
  const arms = [];
  for (const [id, signal] of Object.entries(box.signals)) {
    const [kind, n, way] = id;
    if (signal.worked) continue;
    signal.head = "semaphore";
    const [near, far] = way === "d" ? ["w", "e"] : ["e", "w"];
    if (kind === "I") arms.push({ id });
    else if (kind !== "H") arms.push({ id, points: n + far, reversed: kind === "L" });
    else {
      box.signals[`${id}L`] = { ...signal };
      const toBuffers = !box.points[n + far];
      box.routes.push(
        { from: id, to: toBuffers ? "main" : `M${n}${way}` },
        { from: `${id}L`, to: toBuffers ? `loop${n}` : `L${n}${way}` },
      );
      arms.push(
        { id, points: n + near, reversed: false, into: `M${n}` },
        { id: `${id}L`, points: n + near, reversed: true, into: `L${n}` },
      );
    }
  }
  for (const id of Object.keys(box.points)) {
    box.points[id] = { worked: "rodding" };
    box.levers[`p${id}`] = { name: "Points", points: id };
  }
  for (const arm of arms) {
    const { id, points, reversed, into } = arm;
    const opposing = arms.filter(
      (other) =>
        other !== arm &&
        ((points && other.points === points && other.reversed === reversed) || (into && other.into === into)),
    );
    box.levers[id] = {
      name: "Signal",
      signal: id,
      releasedBy: reversed ? [`p${points}`] : [],
      locks: [...(points && !reversed ? [`p${points}`] : []), ...opposing.map((other) => other.id)],
    };
  }
}
