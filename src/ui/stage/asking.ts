import type { Part } from "../../shift/view/shift-view.ts";
import type { Control, Scene } from "./scene.ts";

/** Controls that work nothing, but pick out a part: each one that `pressOf` has an action for. */
export function controlsToAsk(
  { outlines }: Scene,
  verb: string,
  pressOf: (part: Part) => (() => void) | undefined,
): Control[] {
  const counts = new Map<string, number>();
  return outlines.flatMap(({ part, area }) => {
    const press = pressOf(part);
    const plain = `${verb} ${part.kind} ${part.id}`;
    const count = (counts.get(plain) ?? 0) + 1;
    counts.set(plain, count);
    const name = count > 1 ? `${plain} (${count})` : plain;
    return press ? { name, area, parts: [part], state: () => "", press } : [];
  });
}
