import { byId } from "../../common/lists.ts";
import type { BoxView } from "../../presenting/views/box-view.ts";
import type { Part, ShiftView } from "../../presenting/views/shift-view.ts";
import type { Hotspot, Scene } from "./scene.ts";

/** Hotspots that select a part and do not work it: one for each part that `pressOf` has an action for. */
export function selectionHotspots(
  scene: Scene,
  box: BoxView,
  verb: string,
  pressOf: (part: Part) => (() => void) | undefined,
): Hotspot[] {
  const counts = new Map<string, number>();
  return scene.outlines.flatMap(({ part, area }) => {
    const press = pressOf(part);
    const plain = `${verb} ${part.kind} ${nameOf(box, part)}`;
    const count = (counts.get(plain) ?? 0) + 1;
    counts.set(plain, count);
    const name = count > 1 ? `${plain} (${count})` : plain;
    return press ? { name, area, parts: [part], state: stateOf(scene, box, part), press } : [];
  });
}

function nameOf(box: BoxView, { kind, id }: Part): string {
  if (kind === "crossing") return byId(box.crossings, id)?.name ?? id;
  return kind === "bell" || kind === "instrument" ? (byId(box.neighbours, id)?.name ?? id) : id;
}

/** What the part's own control would say of it, or else its indication. */
function stateOf({ controls }: Scene, box: BoxView, { kind, id }: Part): (view: ShiftView) => string {
  const own = controls.find(({ parts: [first] }) => first?.kind === kind && first.id === id);
  if (own) return own.state;
  const indexIn = (list: readonly { id: string }[]): number => list.findIndex((each) => each.id === id);
  switch (kind) {
    case "track": {
      const index = indexIn(box.tracks);
      return ({ occupied }) => (occupied[index] ? "occupied" : "clear");
    }
    case "signal": {
      const index = indexIn(box.signals);
      return ({ signals }) => signals[index]?.shows ?? "";
    }
    case "points": {
      const index = indexIn(box.points);
      return ({ points }) => points[index]?.detected ?? "out of correspondence";
    }
    default:
      return () => "";
  }
}
