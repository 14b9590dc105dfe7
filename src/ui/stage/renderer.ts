import { CanvasRenderer, Ticker } from "pixi.js";

// Left to itself, Pixi's housekeeping asks for every frame. That drains a battery, and while a frame is pending
// Chromium holds back the worker's answer to a click.
const HOUSEKEEPING_MS = 10_000;
Ticker.system.autoStart = false;
setInterval(() => Ticker.system.update(), HOUSEKEEPING_MS);

/** WebGL is several times slower than this where there is no GPU, and a box is too still to need it where there is. */
export async function createRenderer(lettering: string): Promise<CanvasRenderer> {
  // Text is painted into textures, so the font for its letters must have arrived first.
  await document.fonts.load("16px Cabin", lettering).catch(() => undefined);
  const renderer = new CanvasRenderer();
  await renderer.init({
    antialias: true,
    autoDensity: true,
    resolution: window.devicePixelRatio,
    backgroundAlpha: 0,
    skipExtensionImports: true,
  });
  return renderer;
}
