import type { BoxView } from "../../presenting/views/box-view.ts";
import type { Scene } from "../stage/scene.ts";

/** A box needs the code for a panel or for a frame, and only that is fetched. */
export async function loadDrawing({ kind }: BoxView): Promise<(box: BoxView) => Scene> {
  return kind === "panel"
    ? (await import("./panel/draw-panel.ts")).drawPanel
    : (await import("./frame/draw-frame.ts")).drawFrame;
}
