import { Graphics } from "pixi.js";
import type { Part } from "../../presenting/views/shift-view.ts";
import type { InputState } from "../engine/input.ts";
import type { OpenShift } from "../engine/shift-store.ts";
import { partNamed, partsInCommand } from "./command-parts.ts";
import type { Area, Highlight, Scene } from "./scene.ts";

/** Outlines round whatever the pointer, a hint or a refusal is about. */

export function highlightsOf(
  { answer, view, progress: { lesson } }: OpenShift,
  { pointedAt }: InputState,
  hints: boolean,
  mentioned: Part[],
): Highlight[] {
  const as = (style: Highlight["as"], parts: Part[] = []): Highlight[] =>
    parts.map((part) => ({ part, as: style }));
  const refused = answer?.refusal && answer.command ? partsInCommand(answer.command) : [];
  return [
    ...as("culprit", answer?.refusal?.culprits),
    ...as("refused", refused),
    ...as("mentioned", lesson?.command ? partsInCommand(lesson.command) : []),
    ...as(lesson?.command ? "pointed" : "mentioned", lesson?.show.map(partNamed)),
    ...as("hinted", hints && view.hint && !lesson ? partsInCommand(view.hint.command) : []),
    ...as("mentioned", mentioned),
    ...as("pointed", pointedAt?.parts),
  ];
}

const COLOURS: Record<Highlight["as"], number> = {
  pointed: 0x6cc4ff,
  hinted: 0xffc83d,
  mentioned: 0xffe94a,
  refused: 0xff6a55,
  culprit: 0xff6a55,
};

export function drawHighlights(scene: Scene): void {
  const pen = scene.add(new Graphics());
  scene.watch(
    ({ highlights }) =>
      Object.fromEntries(highlights.toReversed().map(({ part, as }) => [`${part.kind} ${part.id}`, as])),
    (styles) => {
      pen.clear();
      scene.outlines.forEach(({ part, area }) => {
        const style = styles[`${part.kind} ${part.id}`];
        if (!style) return;
        const weight = style === "mentioned" ? 1.4 : 1;
        // A dark edge keeps the outline visible on a pale diagram.
        for (const stroke of [
          { color: 0x14120c, width: 5 * weight, alpha: 0.55 },
          { color: COLOURS[style], width: 2.5 * weight },
        ]) {
          if (style === "culprit") dashes(pen, area);
          else pen.roundRect(area.x, area.y, area.width, area.height, 7);
          pen.stroke(stroke);
        }
      });
    },
  );
}

const DASH = 6;

function dashes(pen: Graphics, { x, y, width, height }: Area): void {
  for (let along = 0; along < width; along += 2 * DASH) {
    for (const edge of [y, y + height])
      pen.moveTo(x + along, edge).lineTo(x + Math.min(along + DASH, width), edge);
  }
  for (let along = 0; along < height; along += 2 * DASH) {
    for (const edge of [x, x + width])
      pen.moveTo(edge, y + along).lineTo(edge, y + Math.min(along + DASH, height));
  }
}
