import type { BoxView } from "../../presenting/views/box-view.ts";
import type { Scene } from "../stage/scene.ts";
import { drawFrame } from "./frame/draw-frame.ts";
import { drawPanel } from "./panel/draw-panel.ts";

export function drawBox(box: BoxView): Scene {
  return box.kind === "panel" ? drawPanel(box) : drawFrame(box);
}
