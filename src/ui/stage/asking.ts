import type { Part } from "../../shift/view/shift-view.ts";
import type { Control, Scene } from "./scene.ts";

/** Controls that work nothing, but pick out a part: each one that `pressOf` has an action for. */
export function controlsToAsk(
  { outlines }: Scene,
  verb: string,
  pressOf: (part: Part) => (() => void) | undefined,
): Control[] {
  return outlines.flatMap(({ part, area }, index) => {
    const press = pressOf(part);
    const again = outlines
      .slice(0, index)
      .filter((other) => other.part.kind === part.kind && other.part.id === part.id).length;
    const name = `${verb} ${part.kind} ${part.id}${again > 0 ? ` (${again + 1})` : ""}`;
    return press ? { name, area, parts: [part], state: () => "", press } : [];
  });
}
