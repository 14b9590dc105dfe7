import "pixi.js/events";
import { CanvasRenderer, Ticker } from "pixi.js";

/** WebGL is several times slower than this where there is no GPU, and a box is too still to need it where there is. */
export async function createRenderer(): Promise<CanvasRenderer> {
  // Text is painted into textures, so its font must have arrived first.
  await document.fonts.load("16px Cabin").catch(() => undefined);
  const renderer = new CanvasRenderer();
  await renderer.init({
    antialias: true,
    autoDensity: true,
    resolution: window.devicePixelRatio,
    backgroundAlpha: 0,
    skipExtensionImports: true,
  });
  // Pixi's housekeeping need not wake the page sixty times a second.
  Ticker.system.maxFPS = 1;
  return renderer;
}
