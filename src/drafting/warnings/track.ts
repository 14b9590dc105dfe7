import { byId } from "../../common/lists.ts";
import type { Box } from "../../layout/box/box.ts";
import { hasPanel } from "../../layout/box/box.ts";
import type { BoxData } from "../../layout/box/box-schema.ts";
import { knots } from "../../layout/box/written-lines.ts";
import type { Warner } from "./warner.ts";

/** Entries about lines, points, neighbours and appearance that their box has no use for. */

export function warnOfTrack({ warn, ignored }: Warner, data: BoxData, box: Box): void {
  const lines = Object.entries(data.lines);
  for (const [id, line] of lines) {
    for (const side of ["start", "end"] as const)
      if (line[side].points === undefined)
        ignored(
          ["lines", id, side],
          [...(line[side].on ? [] : ["there"]), "facing", "fouls"],
          `${id} does not ${side} at points`,
        );
    for (const profile of ["speeds", "gradients", "tracks"] as const)
      for (const [yards] of knots<unknown>(line[profile] ?? {}).filter(([from]) => from >= line.end.at))
        warn(
          ["lines", id, profile, yards],
          `nothing starts at ${yards} yd, as ${id} ends at ${line.end.at} yd`,
        );
  }
  if (lines.every(([, line]) => line.gradients))
    ignored([], ["gradients"], "no line takes the box's gradients");
  for (const { id, boltLevers, toes } of box.points) {
    const path = ["points", id];
    if (boltLevers.length === 0 || toes.length === 0)
      ignored(path, ["barFeet"], `a bar holds a facing point lock's lever, and points ${id} have none`);
    if (!data.points[id]?.barFeet) ignored(path, ["bars"], "there is no `barFeet`");
  }
  for (const { id, lines: crossed, approaches } of box.crossings) {
    if (approaches.length === 0 || crossed.length === 0)
      warn(["crossings", id], `${id} needs \`lines\` and \`approaches\`, or it never closes for a train`);
    approaches.forEach(({ stopping }, row) => {
      const signal = stopping?.signal;
      if (signal && (signal.head === "semaphore" || signal.routes.length === 0))
        warn(
          ["crossings", id, "approaches", row, "stopping", "signal"],
          `the crossing cannot hold ${signal.id}, which is not a worked colour-light stop signal`,
        );
    });
  }
}

export function warnOfNeighbours({ warn, ignored, isGiven }: Warner, data: BoxData, box: Box): void {
  for (const { id, name, block } of box.neighbours) {
    const path = ["neighbours", id];
    const why = (way: string): string =>
      block ? `no line runs ${way} ${name}` : `${name} has no \`block\` instruments`;
    if (!block?.rear)
      ignored(
        path,
        ["clearingPoint", "homeNormal", "welwyn", "treadle", "release", "asksAfter"],
        why("from"),
      );
    else if (!block.rear.proving) ignored(path, ["release"], "no `welwyn` or `treadle` locks the instrument");
    if (!block?.ahead) ignored(path, ["theirRelease", "permissive", "busy"], why("to"));
    else if (!isGiven([...path, "busy"])) ignored(path, ["permissive"], `${name} is never \`busy\``);
  }
  const releases = box.neighbours.flatMap(({ block }) => [block?.rear?.release, block?.ahead?.release]);
  if (!releases.includes("co-operative"))
    ignored([], ["relievingInstrument"], "no release is `co-operative`");
  else if (!box.relievingInstrument?.helper.block)
    warn(
      ["relievingInstrument", "with"],
      "this neighbour has no `block`, and so no commutator to free it with",
    );
  for (const [id, code] of Object.entries(data.bells.codes)) {
    const other = box.bells.find((bell) => bell.code === code && !byId([bell], id));
    if (other)
      warn(["bells", "codes", id], `${code} also means ${other.id}, and the bell cannot tell them apart`);
  }
}

export function warnOfAppearance({ warn, ignored }: Warner, { diagram, window }: BoxData, box: Box): void {
  if (hasPanel(box)) {
    ignored(["look"], ["wall"], "only a lever frame stands against a wall");
    for (const { id } of box.neighbours.filter(({ block }) => block))
      warn(
        ["neighbours", id, "block"],
        "a panel is drawn with no block instruments, so they take typed commands only",
      );
  } else {
    ignored(["diagram"], ["switches"], "a box with levers has no panel");
    for (const { id } of box.crossings.filter(({ approaches }) =>
      approaches.some(({ stopping }) => stopping),
    ))
      warn(
        ["crossings", id],
        `a box with levers has no panel, so the selector for ${id} takes typed commands only`,
      );
    for (const { kind, id } of box.controls.filter((control) => control.kind !== "lever"))
      warn(
        [kind === "signal" ? "signals" : "points", id],
        `no lever works ${id}, and a box with levers has no panel, so it takes typed commands only`,
      );
  }
  if (Object.keys(diagram.columns).length === 1) ignored(["diagram"], ["columns"], "it needs two yardages");
  if (!box.signals.some(({ head }) => head === "semaphore"))
    ignored(["look"], ["lowerQuadrant"], "there are no semaphores");
  if (!window) ignored(["look"], ["livery", "landscape"], "there is no `window`");
  window?.hidden.forEach(({ from, to }, row) => {
    if (from >= to) warn(["window", "hidden", row], "this hides nothing: `from` comes before `to`");
  });
}
